#include "core/analysis/obstacles.h"

#include "core/conflict/allowed_places.h"
#include "core/model/lists.h"
#include "core/score/place_violations.h"

namespace slotwise {
namespace {

void addClashes(const IncrementalEvaluator& evaluator, LazyConflictGraph& conflicts, EventId event,
                std::vector<Violation>& found) {
    using Kind = Violation::Kind;
    const Instance& instance = evaluator.instance();
    const Place place = evaluator.placeOf(event);
    const Occupancy& occupancy = evaluator.occupancy();
    occupancy.forEachConflict(conflicts.of(event), occupancy.timeAt(event, place.slot), [&](EventId other) {
        if (const int students = sharedStudents(instance, event, other); students > 0)
            found.push_back(
                {.kind = Kind::StudentClash, .events = {event, other}, .place = place, .amount = students});
        for (const TeacherId teacher : sharedTeachers(instance, event, other))
            found.push_back({Kind::TeacherClash, {event, other}, place, teacher});
    });
    for (Violation& violation : placeViolations(instance, event, place))
        if (violation.isHard())
            found.push_back(std::move(violation));
    for (const EventId other : occupancy.holdersOf(event, place))
        found.push_back({Kind::RoomClash, {event, other}, place});
}

} // namespace

std::vector<Violation> violationsAfter(IncrementalEvaluator& evaluator, std::span<const Move> moves) {
    const std::size_t mark = evaluator.mark();
    std::vector<MonitorId> musts;
    for (const Move& move : moves) {
        evaluator.lift(move.event);
        append(musts, evaluator.monitors().mustsOf(move.event));
    }
    makeSet(musts);
    std::vector<int> without(musts.size());
    std::transform(musts.begin(), musts.end(), without.begin(),
                   [&](MonitorId id) { return evaluator.recount(id, nullptr); });

    for (const Move& move : moves)
        evaluator.move(move.event, move.to);
    std::vector<Violation> found;
    LazyConflictGraph conflicts(evaluator.instance());
    for (const Move& move : moves)
        if (move.to.valid())
            addClashes(evaluator, conflicts, move.event, found);
    for (std::size_t index = 0; index < musts.size(); ++index) {
        const Monitor& monitor = evaluator.monitors()[musts[index]];
        std::vector<EventId> culprits;
        const int deviation = evaluator.recount(musts[index], &culprits);
        if (deviation <= without[index])
            continue;
        const Move& cause = *std::find_if(moves.begin(), moves.end(), [&](const Move& move) {
            return contains(monitor.events, move.event);
        });
        std::erase(culprits, cause.event);
        culprits.insert(culprits.begin(), cause.event);
        found.push_back({.kind = Violation::Kind::Must,
                         .events = std::move(culprits),
                         .place = cause.to,
                         .person = monitor.person,
                         .rule = monitor.rule,
                         .amount = deviation});
    }
    evaluator.takeBack(mark);
    return found;
}

bool sitsFreely(const IncrementalEvaluator& evaluator, LazyConflictGraph& conflicts, EventId event) {
    const Instance& instance = evaluator.instance();
    const Place place = evaluator.placeOf(event);
    const Occupancy& occupancy = evaluator.occupancy();
    return timeOpenTo(instance, event, place.slot) && canHost(instance, event, place) &&
           !occupancy.anyConflict(conflicts.of(event), occupancy.timeAt(event, place.slot)) &&
           occupancy.holdersOf(event, place).empty();
}

} // namespace slotwise
