#include "core/search/general/room_choice.h"

#include "core/conflict/allowed_places.h"
#include "core/evaluator/incremental_evaluator.h"
#include "core/model/lists.h"
#include "core/score/room_ranking.h"

#include <map>
#include <utility>

namespace slotwise::search {
namespace {

constexpr int mostPasses = 4;
/// In rooms looked at: a few tenths of a second on the largest projects.
constexpr std::int64_t roomWorkAllowed = 12'000'000;

/// Improves each event's room in a few passes, and then gathers each course's meetings in one room.
class RoomChooser {
public:
    RoomChooser(const SearchProblem& problem, const Timetable& timetable, bool movedOnly)
        : problem_(problem), instance_(problem.instance), roomRanking_(instance_),
          evaluator_(std::make_shared<const Monitors>(instance_,
                                                      [](const Rule& rule) {
                                                          return rule.kind->readsRoom
                                                                     ? std::optional(rule.weight)
                                                                     : std::nullopt;
                                                      }),
                     timetable),
          settled_(problem.eventCount) {
        for (const EventId event : instance_.eventIds())
            settled_[event] = !timetable[event].room.valid() || problem.pins[event].room ||
                              (movedOnly && timetable[event] == problem.start[event]);
    }

    Timetable run() && {
        bool changed = true;
        for (int pass = 0; pass < mostPasses && std::exchange(changed, false); ++pass)
            for (const EventId event : problem_.events)
                changed = improve(event) || changed;
        for (const CourseId course : IdRange<CourseId>(static_cast<int>(instance_.data().courses.size())))
            gatherCourse(course);
        return evaluator_.timetable();
    }

private:
    /// Above any waste.
    static constexpr std::int64_t leavingOldRoom = std::int64_t{1} << 50;

    [[nodiscard]] std::int64_t dislike(EventId event, RoomId room) const {
        return (room == problem_.start[event].room ? 0 : leavingOldRoom) + roomRanking_.waste(event, room);
    }

    /// Of the rooms that are free for the event where it is.
    RoomId bestFreeRoom(EventId event) {
        const SlotId start = evaluator_.placeOf(event).slot;
        const Occupancy& occupancy = evaluator_.occupancy();
        std::pair<std::int64_t, RoomId> best{std::numeric_limits<std::int64_t>::max(), RoomId()};
        for (int word = 0; word < problem_.suitable.words(); ++word) {
            const Word rooms = problem_.suitable.row(event)[word] &
                               occupancy.freeRooms(occupancy.timeAt(event, start), word);
            forEachBit<RoomId>(rooms, word * wordBits, [&](RoomId room) {
                --workLeft_;
                if (const std::int64_t cost = dislike(event, room);
                    cost < best.first && roomOpenTo(instance_, event, {start, room}))
                    best = {cost, room};
            });
        }
        return best.second;
    }

    /// Tentatively, with the room's holders sent to their best free rooms.
    bool claim(EventId event, RoomId room) {
        const Place place{evaluator_.placeOf(event).slot, room};
        if (place == evaluator_.placeOf(event))
            return true;
        if (settled_[event] || !problem_.suitable.test(event, room) || !roomOpenTo(instance_, event, place))
            return false;
        const std::vector<EventId> holders = evaluator_.occupancy().holdersOf(event, place);
        evaluator_.move(event, place);
        return allOf(holders, [&](EventId holder) {
            const RoomId other = settled_[holder] ? RoomId() : bestFreeRoom(holder);
            evaluator_.move(holder, {evaluator_.placeOf(holder).slot, other});
            return other.valid();
        });
    }

    bool keepIf(bool wanted) {
        const bool kept = wanted && evaluator_.priceWithin({0, 0});
        if (kept)
            evaluator_.keep();
        evaluator_.takeBack();
        return kept;
    }

    bool improve(EventId event) {
        if (settled_[event] || workLeft_ < 0)
            return false;
        bool changed = false;
        std::int64_t now = dislike(event, evaluator_.placeOf(event).room);
        forEachInRow<RoomId>(problem_.suitable, event, [&](RoomId room) {
            --workLeft_;
            if (dislike(event, room) >= now)
                return;
            const bool claimed = claim(event, room);
            std::int64_t change = 0;
            for (const auto& [moved, left] : evaluator_.journal())
                change += dislike(moved, evaluator_.placeOf(moved).room) - dislike(moved, left.room);
            if (keepIf(claimed && change < 0)) {
                changed = true;
                now = dislike(event, room);
            }
        });
        return changed;
    }

    /// Meetings with the same needs get one room, where that costs nobody their old room or a plain one.
    void gatherCourse(CourseId course) {
        std::map<std::vector<FeatureId>, std::vector<EventId>> alike;
        for (const EventId event : instance_.meetingsOf(course))
            if (evaluator_.placeOf(event).room.valid())
                alike[instance_.event(event).needs].push_back(event);
        for (const auto& entry : alike) {
            const std::vector<EventId>& meetings = entry.second;
            if (meetings.size() < 2 || workLeft_ < 0)
                continue;
            std::vector<std::pair<std::int64_t, RoomId>> rooms;
            forEachInRow<RoomId>(problem_.suitable, meetings.front(), [&](RoomId room) {
                rooms.emplace_back(roomRanking_.waste(meetings.front(), room), room);
            });
            std::sort(rooms.begin(), rooms.end());
            workLeft_ -= std::ssize(rooms);
            const auto gathersIn = [&](const std::pair<std::int64_t, RoomId>& ranked) {
                const bool claimed =
                    allOf(meetings, [&](EventId event) { return claim(event, ranked.second); });
                return keepIf(claimed &&
                              allOf(evaluator_.journal(), [&](const std::pair<EventId, Place>& made) {
                                  const auto [moved, left] = made;
                                  return left.room != problem_.start[moved].room &&
                                         roomRanking_.isTooSpecial(moved, evaluator_.placeOf(moved).room) <=
                                             roomRanking_.isTooSpecial(moved, left.room);
                              }));
            };
            if (anyOf(rooms, gathersIn))
                for (const EventId event : meetings)
                    settled_[event] = true;
        }
    }

    const SearchProblem& problem_;
    const Instance& instance_;
    RoomRanking roomRanking_;
    IncrementalEvaluator evaluator_;
    std::vector<bool> settled_;
    std::int64_t workLeft_ = roomWorkAllowed;
};

} // namespace

Timetable chooseRooms(const SearchProblem& problem, const Timetable& timetable, bool movedOnly) {
    return RoomChooser(problem, timetable, movedOnly).run();
}

} // namespace slotwise::search
