#include "core/search/gentle/gentle.h"

#include "core/search/bitplane/ejector.h"

#include <algorithm>

namespace slotwise::search {
namespace {

/// The tries end after this many that found nothing better, or fewer where each is much work.
constexpr int mostIdleTries = 400;
constexpr std::int64_t mostIdleWork = 1'500'000;
/// On a timetable that cannot be completed, tries grow longer until they reach this many steps.
constexpr std::int64_t longestTry = 2'000'000;

/// The events in the order in which they may keep their places: those in the most violations last.
std::vector<EventId> keepingOrder(const Space& space, const std::vector<int>& violations, Random& random) {
    std::vector<std::pair<double, EventId>> keyed;
    std::vector<EventId> order;
    for (const EventId event : space.movable)
        if (violations[event] == 0)
            order.push_back(event);
        else
            keyed.emplace_back(violations[event] + 1.5 * random.fraction(), event);
    std::sort(keyed.begin(), keyed.end());
    for (const auto& [key, event] : keyed)
        order.push_back(event);
    return order;
}

bool dependent(const Space& space, const Move& a, const Move& b) {
    const auto needsGone = [&](const Move& entering, const Move& leaving) {
        return entering.to.valid() && entering.to.slot == leaving.from.slot &&
               (entering.to.room == leaving.from.room || space.clash(a.event, b.event));
    };
    return needsGone(a, b) || needsGone(b, a) ||
           (space.ordered[a.event] != 0 && space.ordered[b.event] != 0 && space.clash(a.event, b.event));
}

} // namespace

void sendHome(Placement& placement) {
    const Space& space = placement.space();
    for (bool again = true; again;) {
        again = false;
        for (const EventId event : space.movable) {
            const SlotId home = space.start[event].slot;
            const SlotId now = placement.slotOf(event);
            if (home.valid() && now.valid() && now != home && placement.fits(event, home) &&
                placement.rooms().canSeat(event, home)) {
                placement.lift(event);
                again = placement.put(event, home);
            }
        }
    }
    for (const SlotId slot : space.instance.week().slotIds())
        placement.restoreRooms(slot);
}

int countMoved(const Placement& placement) {
    const Space& space = placement.space();
    return static_cast<int>(std::count_if(space.events.begin(), space.events.end(), [&](EventId event) {
        return placement.placeOf(event) != space.start[event];
    }));
}

void repairGently(const Space& space, Random& random, Run& run) {
    run.begin(Phase::Repair);
    std::vector<int> violations(space.eventCount);
    for (const Problem& problem : evaluate(space.instance, space.start).problems)
        for (const EventId event : problem.events)
            violations[event] += problem.isHard() ? 1 : 0;

    std::optional<Standing> best;
    int fewestMoved = 0;
    std::int64_t stepsAllowed = 30 + 10 * std::int64_t{run.bestStanding().unplaced};
    std::int64_t idleWork = 0;
    const auto mustEnd = [&] { return run.stopped() || run.outOfTime(); };
    for (int idleTries = 0; idleTries < mostIdleTries && idleWork < mostIdleWork && !mustEnd(); ++idleTries) {
        Ejector ejector(Placement(space, space.start, keepingOrder(space, violations, random)),
                        random.next());
        ejector.preferStart();
        Placement result = ejector.placement();
        Standing standing = Standing::of(result);
        std::int64_t steps = 0;
        for (; steps < stepsAllowed && standing.unplaced > 0 && (steps % 256 != 0 || !mustEnd()); ++steps) {
            ejector.step();
            if (const Standing now = Standing::of(ejector.placement()); now < standing) {
                standing = now;
                result = ejector.placement();
            }
            if (steps % 256 == 255)
                run.checkpoint(ejector.placement());
        }
        sendHome(result);
        const int moved = countMoved(result);
        idleWork += steps + space.eventCount;
        if (!best || std::pair(standing, moved) < std::pair(*best, fewestMoved)) {
            best = standing;
            fewestMoved = moved;
            run.adopt(standing, result.timetable());
            idleTries = 0;
            idleWork = 0;
        }
        if (best->unplaced > 0)
            stepsAllowed = std::min(stepsAllowed * 3 / 2, longestTry);
        run.checkpoint(result);
    }
}

Timetable withinMoves(const Space& space, const Timetable& target, int mostMoved) {
    std::vector<Move> left = differences(space.start, target);
    std::vector<std::vector<Move>> groups;
    while (!left.empty()) {
        std::vector<Move> group{left.back()};
        left.pop_back();
        for (std::size_t next = 0; next < group.size(); ++next) {
            const auto joining = std::stable_partition(left.begin(), left.end(), [&](const Move& move) {
                return !dependent(space, group[next], move);
            });
            group.insert(group.end(), joining, left.end());
            left.erase(joining, left.end());
        }
        groups.push_back(std::move(group));
    }
    std::stable_sort(groups.begin(), groups.end(),
                     [](const auto& a, const auto& b) { return a.size() < b.size(); });
    Timetable result = space.start;
    for (const std::vector<Move>& group : groups)
        if ((mostMoved -= static_cast<int>(group.size())) >= 0)
            result = applied(std::move(result), group);
    return result;
}

} // namespace slotwise::search
