#include "tests/support/builders.h"

#include "core/model/lists.h"
#include "tests/support/paths.h"

namespace slotwise::test {
namespace {

std::string numbered(const char* prefix, std::size_t number) {
    return std::string(prefix).append(std::to_string(number));
}

} // namespace

SlotSet someSlots(const Week& week, Random& random) {
    return random.chance(0.3) ? setOf(someOf<SlotId>(week.slotCount(), 0.2, random)) : SlotSet();
}

InstanceData tiny(const std::vector<std::vector<int>>& studentsOfEvents, int rooms, int days, int periods) {
    InstanceData data{.week = Week::regular(days, periods), .rules = competitionDislikes()};
    for (const std::vector<int>& students : studentsOfEvents) {
        Event event{.name = numbered("E", data.events.size())};
        for (const int student : students) {
            event.students.emplace_back(student);
            while (static_cast<int>(data.students.size()) <= student)
                data.students.push_back({numbered("S", data.students.size())});
        }
        data.events.push_back(std::move(event));
    }
    for (int room = 0; room < rooms; ++room)
        data.rooms.push_back({.name = numbered("R", room), .capacity = 1000});
    return data;
}

InstanceData randomInstance(Random& random) {
    const bool wide = random.chance(0.25);
    const int days = random.between(1, limits::weekdays);
    const int periods = random.between(1, wide ? limits::periods : 10);
    const int events = random.between(1, std::min(90, 3 * days * periods));
    const int students = random.between(1, wide ? 700 : 60);
    const int rooms = random.chance(0.2) ? random.between(60, 140) : random.between(2, 6);
    InstanceData data = tiny(std::vector<std::vector<int>>(events), rooms, days, periods);
    data.features = {"F0", "F1"};
    for (int student = 0; student < students; ++student)
        data.students.push_back({numbered("S", student)});
    for (int teacher = 0; teacher < 4; ++teacher)
        data.teachers.push_back({numbered("T", teacher), someSlots(data.week, random)});
    const double share = std::min(0.3, (wide ? 2.0 : 5.0) / events);
    for (Event& event : data.events) {
        event.students = someOf<StudentId>(students, share, random);
        event.teachers = someOf<TeacherId>(4, 0.05, random);
        event.needs = someOf<FeatureId>(2, 0.15, random);
        event.closed = someSlots(data.week, random);
    }
    for (Room& room : data.rooms) {
        room.capacity = random.chance(0.6) ? students : static_cast<int>(students * share) + 1;
        room.features = someOf<FeatureId>(2, 0.7, random);
        room.closed = someSlots(data.week, random);
    }
    for (int count = random.below(events / 6 + 1); count > 0; --count) {
        const int first = random.below(events - 1);
        data.rules.push_back(ordering(EventId(first), EventId(random.between(first + 1, events - 1))));
    }
    if (random.chance(0.5))
        for (Rule& dislike : std::span(data.rules).first(3))
            dislike.weight = random.below(6);
    return data;
}

Place randomPlace(const Instance& instance, EventId event, Random& random) {
    if (!random.chance(0.9))
        return {};
    const int slot = random.below(instance.week().slotCount());
    return at(slot, random.between(instance.event(event).needsRoom ? 0 : -1, instance.roomCount() - 1));
}

Timetable randomTimetable(const Instance& instance, Random& random) {
    Timetable timetable;
    for (const EventId event : instance.eventIds())
        timetable.push_back(randomPlace(instance, event, random));
    return timetable;
}

Pins randomPins(const Timetable& timetable, Random& random) {
    Pins pins(timetable.size());
    for (std::size_t event = 0; event < pins.size(); ++event)
        if (timetable[event].valid() && random.chance(0.2))
            pins[event] = {random.chance(0.7), random.chance(0.7)};
    return pins;
}

bool keepsPins(const Timetable& start, const Pins& pins, const Timetable& result) {
    return allOf(differences(start, result), [&](const Move& move) {
        return (!pins[move.event].time || move.from.slot == move.to.slot) &&
               (!pins[move.event].room || move.from.room == move.to.room);
    });
}

std::filesystem::path sharedPath(const std::string& relative) {
    return sourcePath("../shared/" + relative);
}

} // namespace slotwise::test
