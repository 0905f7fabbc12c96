#include "core/search/general/bundles.h"

#include "core/model/lists.h"

namespace slotwise::search {
namespace {

/// For each slot of the week. Beyond that, the events do better one by one.
constexpr int mostArrangements = 24;
constexpr int mostTries = 4000;

/// Lists the combinations of starts, all on one day, that a bundle's musts allow its members.
class BundleArranger {
public:
    BundleArranger(GeneralState& state, Bundle& bundle)
        : state_(state), problem_(state.problem()), bundle_(bundle),
          triesLeft_(mostTries * problem_.slotCount) {}

    /// Returns false if there are none, or too many.
    bool listAll() {
        arrange(0, 0, problem_.slotCount);
        return !bundle_.starts.empty() && triesLeft_ > 0;
    }

private:
    void arrange(std::size_t member, int firstStart, int endStart) {
        if (member == bundle_.members.size()) {
            for (const EventId event : bundle_.members)
                bundle_.starts.push_back(state_.placeOf(event).slot);
            if (bundle_.arrangementCount() > mostArrangements * problem_.slotCount)
                triesLeft_ = 0;
            return;
        }
        const EventId event = bundle_.members[member];
        const int periods = problem_.instance.week().periodCount();
        for (int start = firstStart; start < endStart && --triesLeft_ > 0; ++start) {
            if (!state_.fits(event, SlotId(start)))
                continue;
            const std::size_t mark = state_.mark();
            state_.move(event, {SlotId(start), RoomId()});
            const bool holds = allOf(state_.monitors().of(event).sets, [&](MonitorId id) {
                return state_.recount(id, nullptr) <= state_.deviation(id);
            });
            if (holds)
                arrange(member + 1, problem_.dayOf[start] * periods, (problem_.dayOf[start] + 1) * periods);
            state_.takeBack(mark);
        }
    }

    GeneralState& state_;
    const SearchProblem& problem_;
    Bundle& bundle_;
    int triesLeft_;
};

/// The event and those bound to it, each after one that it is bound to directly.
std::vector<EventId> boundTogether(const GeneralState& state, EventId first, std::vector<bool>& seen) {
    const Monitors& monitors = state.monitors();
    std::vector<EventId> members{first};
    seen[first] = true;
    for (std::size_t next = 0; next < members.size(); ++next)
        for (const MonitorId id : monitors.of(members[next]).sets)
            if (monitors[id].kind->implication(*monitors[id].resolved) == Implication::Bound)
                for (const EventId other : monitors[id].events)
                    if (!seen[other]) {
                        seen[other] = true;
                        members.push_back(other);
                    }
    return members;
}

} // namespace

std::vector<Bundle> findBundles(GeneralState& state) {
    const SearchProblem& problem = state.problem();
    std::vector<bool> seen(problem.eventCount, true);
    for (const EventId event : problem.movable)
        seen[event] = false;
    std::vector<Bundle> bundles;
    for (const EventId first : problem.movable) {
        if (seen[first])
            continue;
        Bundle bundle{boundTogether(state, first, seen)};
        if (bundle.members.size() > 1 && BundleArranger(state, bundle).listAll()) {
            bundles.push_back(std::move(bundle));
            continue;
        }
        for (const EventId event : bundle.members) {
            Bundle& alone = bundles.emplace_back(Bundle{{event}});
            forEachInRow<SlotId>(problem.starts, event, [&](SlotId start) { alone.starts.push_back(start); });
        }
    }
    return bundles;
}

} // namespace slotwise::search
