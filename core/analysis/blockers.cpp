#include "core/analysis/blockers.h"

#include "core/analysis/obstacles.h"
#include "core/conflict/allowed_places.h"

#include <map>
#include <set>

namespace slotwise {
namespace {

/// A free room that can host the event then, which is none for an event that needs none.
std::optional<RoomId> freeRoomFor(const IncrementalEvaluator& evaluator, EventId event, SlotId start) {
    for (int room = -1; room < evaluator.instance().roomCount(); ++room)
        if (const Place place{start, RoomId(room)}; canHost(evaluator.instance(), event, place) &&
                                                    evaluator.occupancy().holdersOf(event, place).empty())
            return place.room;
    return std::nullopt;
}

} // namespace

std::vector<Blocker> mainBlockers(IncrementalEvaluator& evaluator, EventId event, std::size_t most) {
    using Cause = Blocker::Cause;
    const Instance& instance = evaluator.instance();
    const SlotSet open =
        instance.week().startsWithin(instance.openSlots(event), instance.event(event).length);
    // By cause, and the teacher or the rule.
    std::map<std::pair<Cause, int>, int> starts;
    std::pair<int, EventId> rival;
    std::set<int> decisiveMusts;
    for (const SlotId start : instance.week().slotIds()) {
        if (!open[start]) {
            ++starts[{Cause::Closed, -1}];
            continue;
        }
        const std::optional<RoomId> room = freeRoomFor(evaluator, event, start);
        std::set<std::pair<Cause, int>> causes;
        if (!room)
            causes.emplace(Cause::NoFreeRoom, -1);
        const Move move{event, Place(), {start, room.value_or(RoomId())}};
        for (const Violation& violation : violationsAfter(evaluator, {&move, 1})) {
            if (violation.kind == Violation::Kind::StudentClash) {
                causes.emplace(Cause::StudentsBusy, -1);
                rival = violation.amount > rival.first ? std::pair(violation.amount, violation.events.back())
                                                       : rival;
            } else if (violation.kind == Violation::Kind::TeacherClash) {
                causes.emplace(Cause::TeacherBusy, violation.person.teacher);
            } else if (violation.rule.valid() && (room || !instance.rule(violation.rule).kind->readsRoom)) {
                causes.emplace(Cause::Must, violation.rule);
            }
        }
        if (causes.size() == 1 && causes.begin()->first == Cause::Must)
            decisiveMusts.insert(causes.begin()->second);
        for (const auto& cause : causes)
            ++starts[cause];
    }
    std::vector<Blocker> blockers;
    for (const auto& [key, count] : starts) {
        const auto [cause, item] = key;
        blockers.push_back({cause, count, cause == Cause::StudentsBusy ? rival.second : EventId(),
                            TeacherId(cause == Cause::TeacherBusy ? item : -1),
                            RuleId(cause == Cause::Must ? item : -1)});
    }
    std::stable_sort(blockers.begin(), blockers.end(), [&](const Blocker& a, const Blocker& b) {
        return std::pair(decisiveMusts.contains(a.rule), a.starts) >
               std::pair(decisiveMusts.contains(b.rule), b.starts);
    });
    blockers.resize(std::min(blockers.size(), most));
    return blockers;
}

} // namespace slotwise
