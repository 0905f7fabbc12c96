#include "core/search/bitplane/kempe_chain.h"
#include "core/search/bitplane/state.h"
#include "core/search/gentle/gentle.h"
#include "core/search/run/metropolis.h"

#include <algorithm>

namespace slotwise::search {
namespace {

constexpr int gentleBatch = 64;

/// Annealing in which each moved event costs a toll. The toll rises while too many are moved and falls
/// while too few are, so the walk keeps to the edge of what is allowed.
class TolledWalk {
public:
    TolledWalk(const Placement& start, int mostMoved, Random& random)
        : state_(start), placement_(state_.placement()), space_(start.space()), mostMoved_(mostMoved),
          random_(random), metropolis_(random), chain_(space_), moved_(countMoved(start)) {
        const Weights& weights = space_.instance.weights();
        unit_ = std::max({weights.lastSlot, weights.serial, weights.singleDay, 1});
        typicalChange_ = unit_ * std::sqrt(1.0 + static_cast<double>(space_.instance.enrolmentCount()) /
                                                     space_.eventCount);
        toll_ = typicalChange_;
        listAway();
    }

    [[nodiscard]] const State& state() const { return state_; }
    [[nodiscard]] bool allowed() const { return moved_ <= mostMoved_; }

    /// `cooled` runs from 0 to 1.
    void steer(double cooled) {
        const double hot = 0.35 * typicalChange_;
        metropolis_.setTemperature(hot * std::pow(0.15 * unit_ / hot, cooled));
        constexpr double rate = 0.01;
        toll_ = std::clamp(toll_ * (allowed() ? 1 - rate : 1 + 2 * rate), 0.01, 100 * typicalChange_);
    }

    /// Returns whether the timetable changed.
    bool step() {
        const bool amongMoved = !away_.empty() && random_.chance(0.3);
        const EventId event = random_.pick(amongMoved ? away_ : space_.movable);
        const SlotId from = placement_.slotOf(event);
        if (!from.valid())
            return false;
        if (amongMoved && random_.chance(0.4))
            return shift(event, space_.start[event].slot);
        return random_.chance(0.5) ? shift(event, SlotId(random_.below(space_.slotCount))) : swap(event);
    }

private:
    /// Along a Kempe chain, or in exchange for some event of the slot if that is full.
    bool shift(EventId event, SlotId to) {
        const SlotId from = placement_.slotOf(event);
        if (!to.valid() || to == from)
            return false;
        if (placement_.fits(event, to) && !placement_.rooms().canSeat(event, to) &&
            !placement_.eventsIn(to).empty()) {
            const EventId partner = random_.pick(placement_.eventsIn(to));
            return placement_.fits(partner, from) && exchange(from, to, {&event, 1}, {&partner, 1});
        }
        return chain_.grow(placement_, event, to) && exchange(from, to, chain_.forth(), chain_.back());
    }

    bool swap(EventId event) {
        const ClashIndex& clashes = placement_.clashes();
        const SlotId from = placement_.slotOf(event);
        clashes.reachableSlots(event, reachable_);
        const int count =
            clashes.swapPartners(event, from, reachable_, random_.below(clashes.blockCount()), partners_);
        if (count == 0)
            return false;
        const EventId partner = partners_[random_.below(count)];
        const SlotId to = placement_.slotOf(partner);
        return placement_.inOrder(event, to) && placement_.inOrder(partner, from) &&
               exchange(from, to, {&event, 1}, {&partner, 1});
    }

    [[nodiscard]] int movedIn(SlotId a, SlotId b) const {
        int moved = 0;
        for (const SlotId slot : {a, b})
            for (const EventId event : placement_.eventsIn(slot))
                moved += placement_.placeOf(event) != space_.start[event] ? 1 : 0;
        return moved;
    }

    [[nodiscard]] int leavingHome(Events events, SlotId from, SlotId to) const {
        int change = 0;
        for (const EventId event : events)
            change += (space_.start[event].slot == from ? 1 : 0) - (space_.start[event].slot == to ? 1 : 0);
        return change;
    }

    bool exchangeAndReseat(SlotId a, SlotId b, Events toB, Events toA, int change) {
        if (!state_.exchange(a, b, toB, toA, change))
            return false;
        state_.restoreRooms(a);
        state_.restoreRooms(b);
        return true;
    }

    bool exchange(SlotId a, SlotId b, Events toB, Events toA) {
        const double allowance = metropolis_.allowance();
        const int change = state_.pricer().exchange(a, b, toB, toA);
        if (change + toll_ * (leavingHome(toB, a, b) + leavingHome(toA, b, a)) > allowance)
            return false;
        // Who else must change rooms shows only once the exchange is made.
        const int before = movedIn(a, b);
        if (!exchangeAndReseat(a, b, toB, toA, change))
            return false;
        const bool accepted = change + toll_ * (movedIn(a, b) - before) <= allowance;
        if (!accepted)
            exchangeAndReseat(b, a, toB, toA, -change);
        moved_ += movedIn(a, b) - before;
        if (accepted)
            listAway();
        return accepted;
    }

    void listAway() {
        away_.clear();
        std::copy_if(space_.movable.begin(), space_.movable.end(), std::back_inserter(away_),
                     [&](EventId event) { return placement_.slotOf(event) != space_.start[event].slot; });
    }

    State state_;
    const Placement& placement_;
    const Space& space_;
    int mostMoved_;
    Random& random_;
    Metropolis metropolis_;
    KempeChain chain_;
    int moved_;
    double unit_;
    double typicalChange_;
    double toll_;
    std::vector<EventId> away_;
    SlotList reachable_;
    ClashIndex::Partners partners_;
};

} // namespace

void improveGently(const Space& space, int mostMoved, std::optional<std::int64_t> steps, Random& random,
                   Run& run) {
    run.begin(Phase::Improve);
    TolledWalk walk(Placement(space, run.best()), mostMoved, random);
    const State& state = walk.state();
    run.offer(state.placement(), state.penalty());
    const double began = run.fraction();
    for (std::int64_t done = 0; mostMoved > 0 && !space.movable.empty(); done += gentleBatch) {
        const double cooled = steps ? static_cast<double>(done) / static_cast<double>(*steps)
                                    : (run.fraction() - began) / (1 - began);
        run.progress().current = state.penalty();
        run.checkpoint(state.placement());
        if (run.fraction() >= 1 || cooled >= 1 || run.stopped() || run.unbeatable())
            break;
        walk.steer(cooled);
        const int batch = static_cast<int>(run.iterationsLeft(gentleBatch));
        for (int step = 0; step < batch; ++step)
            if (walk.step() && walk.allowed())
                run.offer(state.placement(), state.penalty());
        run.count(batch);
    }
}

} // namespace slotwise::search
