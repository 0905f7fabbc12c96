#include "core/analysis/drop_map.h"

#include <algorithm>
#include <optional>

namespace slotwise {
namespace {

/// The rooms of one slot that can be had, if their occupants move on to other rooms.
class FreeableRooms {
public:
    /// `entering` counts as gone from wherever it is.
    FreeableRooms(const Board& board, const Pins& pins, EventId entering, SlotId slot)
        : slot_(slot), occupant_(board.instance().roomCount()), movesTo_(occupant_.size()),
          freeable_(occupant_.size()) {
        std::vector<RoomId> held;
        for (const RoomId room : board.instance().roomIds()) {
            int count = 0;
            for (const EventId event : board.occupants({slot, room}))
                if (event != entering) {
                    ++count;
                    occupant_[room] = event;
                }
            if (count == 0)
                reach(room);
            else if (count == 1 && !pins[occupant_[room]].room)
                held.push_back(room);
        }
        for (std::size_t next = 0; next < nearestFirst_.size() && !held.empty(); ++next) {
            const RoomId free = nearestFirst_[next];
            std::erase_if(held, [&](RoomId room) {
                if (!board.canHost({slot, free}, occupant_[room]))
                    return false;
                movesTo_[room] = free;
                reach(room);
                return true;
            });
        }
    }

    [[nodiscard]] bool contains(RoomId room) const { return freeable_[room]; }
    [[nodiscard]] const std::vector<RoomId>& nearestFirst() const { return nearestFirst_; }

    void appendMoves(RoomId room, std::vector<Move>& moves) const {
        for (; occupant_[room].valid(); room = movesTo_[room])
            moves.push_back({occupant_[room], {slot_, room}, {slot_, movesTo_[room]}});
    }

private:
    void reach(RoomId room) {
        freeable_[room] = true;
        nearestFirst_.push_back(room);
    }

    SlotId slot_;
    std::vector<EventId> occupant_;
    std::vector<RoomId> movesTo_;
    std::vector<bool> freeable_;
    std::vector<RoomId> nearestFirst_;
};

/// Whether the event's orderings hold in the slot, when `partner`, if any, takes `partnerSlot`.
bool keepsOrder(const Board& board, EventId event, SlotId slot, EventId partner = {},
                SlotId partnerSlot = {}) {
    const auto slotOf = [&](EventId other) {
        return other == event ? slot : other == partner ? partnerSlot : board.timetable()[other].slot;
    };
    const std::vector<EventId>& earlier = board.instance().earlierThan(event);
    const std::vector<EventId>& later = board.instance().laterThan(event);
    return std::none_of(earlier.begin(), earlier.end(),
                        [&](EventId other) { return slotOf(other) >= slot; }) &&
           std::none_of(later.begin(), later.end(),
                        [&](EventId other) { return slotOf(other).valid() && slotOf(other) <= slot; });
}

/// What the dragged event meets in each slot, worked out once for all the rooms and partners there.
class DropSurvey {
public:
    DropSurvey(const Board& board, EventId event)
        : board_(board), instance_(board.instance()), event_(event), home_(board.timetable()[event]),
          clashes_(instance_.week().slotCount()), isNeighbour_(instance_.eventCount()),
          attends_(instance_.studentCount()), teacherStays_(instance_.teacherCount()),
          studentStays_(instance_.studentCount()) {
        for (const Board::Neighbour& neighbour : board.neighbours(event)) {
            isNeighbour_[neighbour.event] = true;
            if (const SlotId slot = board.timetable()[neighbour.event].slot; slot.valid())
                ++clashes_[slot];
        }
        for (const StudentId student : instance_.event(event).students)
            attends_[student] = true;
        for (const EventId other : instance_.eventIds()) {
            if (other == event || !home_.valid() || board.timetable()[other].slot != home_.slot)
                continue;
            for (const StudentId student : instance_.event(other).students)
                studentStays_[student] = true;
            for (const TeacherId teacher : instance_.event(other).teachers)
                teacherStays_[teacher] = true;
        }
    }

    /// Rooms apart.
    [[nodiscard]] bool fits(SlotId slot, EventId partner = {}) const {
        return instance_.openSlots(event_)[slot] &&
               clashes_[slot] == (partner.valid() && isNeighbour_[partner] && slot != home_.slot ? 1 : 0) &&
               keepsOrder(board_, event_, slot, partner, home_.slot);
    }

    [[nodiscard]] Penalty changeAlone(SlotId slot) const {
        Penalty change = 0;
        for (const StudentId student : instance_.event(event_).students)
            change += board_.studentChange(student, home_.slot, slot);
        return change;
    }

    /// A student of both events keeps the same busy slots, so their share of `alone` is taken back.
    [[nodiscard]] Penalty changeWith(EventId partner, SlotId slot, Penalty alone) const {
        for (const StudentId student : instance_.event(partner).students)
            alone += attends_[student] ? -board_.studentChange(student, home_.slot, slot)
                                       : board_.studentChange(student, slot, home_.slot);
        return alone;
    }

    [[nodiscard]] bool partnerFitsHome(EventId partner, SlotId slot) const {
        if (!board_.canHost(home_, partner) || board_.occupants(home_).size() > 1 ||
            !instance_.openSlots(partner)[home_.slot] ||
            !keepsOrder(board_, partner, home_.slot, event_, slot))
            return false;
        if (slot == home_.slot) {
            const auto& neighbours = board_.neighbours(partner);
            return std::none_of(neighbours.begin(), neighbours.end(),
                                [&](const auto& n) { return board_.timetable()[n.event].slot == slot; });
        }
        const Event& other = instance_.event(partner);
        return std::none_of(other.students.begin(), other.students.end(),
                            [&](StudentId s) { return studentStays_[s]; }) &&
               std::none_of(other.teachers.begin(), other.teachers.end(),
                            [&](TeacherId t) { return teacherStays_[t]; });
    }

private:
    const Board& board_;
    const Instance& instance_;
    EventId event_;
    Place home_;
    std::vector<int> clashes_;
    std::vector<bool> isNeighbour_;
    std::vector<bool> attends_;
    /// Busy in the dragged event's slot even when it has left.
    std::vector<bool> teacherStays_;
    std::vector<bool> studentStays_;
};

EventId partnerAt(const Board& board, EventId event, Place target) {
    const bool trades =
        target.valid() && board.timetable()[event].valid() && board.occupants(target).size() == 1;
    return trades ? board.occupants(target).front() : EventId();
}

} // namespace

std::vector<Move> dropMoves(const Board& board, EventId event, Place target) {
    const Place home = board.timetable()[event];
    if (target == home)
        return {};
    std::vector<Move> moves{{event, home, target}};
    if (const EventId partner = partnerAt(board, event, target); partner.valid())
        moves.push_back({partner, target, home});
    return moves;
}

std::vector<Move> rearrangement(const Board& board, const Pins& pins, EventId event, Place target) {
    if (!DropSurvey(board, event).fits(target.slot))
        return {};
    const FreeableRooms freeable(board, pins, event, target.slot);
    const auto serves = [&](RoomId room) {
        return freeable.contains(room) && board.canHost({target.slot, room}, event);
    };
    if (!serves(target.room)) {
        const auto other =
            std::find_if(freeable.nearestFirst().begin(), freeable.nearestFirst().end(), serves);
        if (other == freeable.nearestFirst().end())
            return {};
        target.room = *other;
    }
    if (target == board.timetable()[event])
        return {};
    std::vector<Move> moves{{event, board.timetable()[event], target}};
    freeable.appendMoves(target.room, moves);
    return moves;
}

DropMap::DropMap(const Board& board, const Pins& pins, EventId event) : rooms_(board.instance().roomCount()) {
    using Kind = DropOutcome::Kind;
    const DropSurvey survey(board, event);
    for (const SlotId slot : board.instance().week().slotIds()) {
        const Penalty alone = survey.changeAlone(slot);
        std::optional<FreeableRooms> freeable;
        if (survey.fits(slot))
            freeable.emplace(board, pins, event, slot);
        for (const RoomId room : board.instance().roomIds()) {
            const Place place{slot, room};
            DropOutcome& outcome = outcomes_.emplace_back();
            if (place == board.timetable()[event]) {
                outcome.kind = Kind::Stay;
                continue;
            }
            const EventId partner = partnerAt(board, event, place);
            outcome.change = partner.valid() ? survey.changeWith(partner, slot, alone) : alone;
            if (!board.canHost(place, event))
                continue;
            if (partner.valid() && survey.fits(slot, partner) && survey.partnerFitsHome(partner, slot))
                outcome.kind = Kind::Swap;
            else if (freeable && board.occupants(place).empty())
                outcome.kind = Kind::Move;
            else
                outcome.rearrangeable = freeable && freeable->contains(room);
        }
    }
}

} // namespace slotwise
