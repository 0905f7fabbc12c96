#pragma once

#include "core/rules/catalogue.h"

#include <map>

namespace slotwise::test {

/// One teacher's week of 4 days and 6 periods, drawn as text: "AA.B|#xC".
///
/// `|` starts the next day. A capital is a period of an event: a lecture before L, and a lab from L on. `#`
/// is a break, and `x` is closed to the teacher. One group of 12 attends everything. Rooms 0 and 1 share a
/// building, room 2 is in another, and room 3 in none. Room 1 has 10 seats, and the others enough.
class Sketch {
public:
    static constexpr int heads = 12;

    struct Details {
        /// The rule's events in its order, or all.
        std::string chosen;
        /// The rule counts only events of this kind: 0 for lectures, 1 for labs.
        std::optional<int> kind;
        /// The rule's times, drawn with `*`.
        std::string times;
        /// A digit for each event in the order of the alphabet, or `-` for no room.
        std::string rooms;
        std::string chosenRooms;
        /// A second drawing, for events that overlap those of the first.
        std::string atTheSameTime;
        /// A capital for each period of them.
        std::string unplaced;
    };

    Sketch(const std::string& week, Details details) : details_(std::move(details)) {
        data.rooms = {{.name = "0", .capacity = 20, .building = BuildingId(0)},
                      {.name = "1", .capacity = 10, .building = BuildingId(0)},
                      {.name = "2", .capacity = heads, .building = BuildingId(1)},
                      {.name = "3", .capacity = 20}};
        data.week.breaks = setOf(slotsWith('#', week));
        data.teachers = {{"Teacher", setOf(slotsWith('x', week))}};
        for (char letter = 'A'; letter <= 'Z'; ++letter) {
            std::vector<SlotId> periods = slotsWith(letter, week);
            if (periods.empty())
                periods = slotsWith(letter, details_.atTheSameTime);
            periods.resize(periods.size() +
                           std::count(details_.unplaced.begin(), details_.unplaced.end(), letter));
            if (!periods.empty())
                addEvent(letter, periods);
        }
    }

    [[nodiscard]] Rule rule(const RuleKind& kind, RuleNumbers numbers) const {
        Rule rule{.kind = &kind,
                  .numbers = numbers,
                  .people = {.allTeachers = true},
                  .times = slotsWith('*', details_.times)};
        for (const char letter : details_.chosen)
            rule.events.listed.push_back(ids_.at(letter));
        if (details_.kind)
            rule.events.kinds = {EventKindId(*details_.kind)};
        for (const char digit : details_.chosenRooms)
            rule.rooms.emplace_back(digit - '0');
        return rule;
    }

    InstanceData data{.week = Week::regular(4, 6),
                      .groups = {{"Group", heads}},
                      .kinds = {"lecture", "lab"},
                      .buildings = {"North", "South"}};
    Timetable timetable;

private:
    [[nodiscard]] std::vector<SlotId> slotsWith(char wanted, const std::string& drawing) const {
        std::vector<SlotId> found;
        int day = 0;
        int period = 0;
        for (const char mark : drawing) {
            if (mark == wanted)
                found.push_back(data.week.slot(day, period));
            day += mark == '|' ? 1 : 0;
            period = mark == '|' ? 0 : period + 1;
        }
        return found;
    }

    void addEvent(char letter, const std::vector<SlotId>& periods) {
        const std::size_t index = data.events.size();
        const bool hasRoom = index < details_.rooms.size() && details_.rooms[index] != '-';
        ids_[letter] = EventId(index);
        timetable.push_back({periods.front(), hasRoom ? RoomId(details_.rooms[index] - '0') : RoomId()});
        data.events.push_back({.name = std::string(1, letter),
                               .groups = {GroupId(0)},
                               .teachers = {TeacherId(0)},
                               .kinds = {EventKindId(letter < 'L' ? 0 : 1)},
                               .length = static_cast<int>(periods.size()),
                               .needsRoom = false});
    }

    Details details_;
    std::map<char, EventId> ids_;
};

} // namespace slotwise::test
