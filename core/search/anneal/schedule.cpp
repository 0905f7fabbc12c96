#include "core/search/anneal/schedule.h"

#include "core/search/tune.h"
#include <algorithm>
#include <cstdio>
#include <utility>

namespace slotwise::search {
namespace {

/// Means over a sample of the placed events.
struct Freedom {
    double freeSlots = 0;
    double swapPartners = 0;
};

Freedom measureFreedom(const Placement& placement) {
    const Space& space = placement.space();
    const ClashIndex& clashes = placement.clashes();
    Freedom sum;
    int sampled = 0;
    SlotList reachable;
    ClashIndex::Partners partners;
    for (std::size_t index = 0; index < space.movable.size(); index += 1 + space.movable.size() / 500) {
        const EventId event = space.movable[index];
        const SlotId from = placement.slotOf(event);
        if (!from.valid())
            continue;
        ++sampled;
        clashes.reachableSlots(event, reachable);
        // A good timetable leaves the last periods empty, so they say nothing.
        for (const SlotId slot : reachable.span())
            if (slot != from && !space.instance.week().isLastOfDay(slot) && placement.fits(event, slot) && placement.rooms().canSeat(event, slot))
                ++sum.freeSlots;
        for (int block = 0; block < clashes.blockCount(); ++block)
            sum.swapPartners += clashes.swapPartners(event, from, reachable, block, partners);
    }
    return {sum.freeSlots / std::max(1, sampled), sum.swapPartners / std::max(1, sampled)};
}

/// How many students two events share, averaged so that the strongest ties count most. Such ties set the
/// penalty that moves must overcome, and so the temperature at which the timetable freezes.
double typicalTie(const Instance& instance) {
    std::vector<int> shared(instance.eventCount());
    std::vector<EventId> touched;
    double squares = 1;
    double cubes = 1;
    for (const EventId event : instance.eventIds()) {
        for (const StudentId student : instance.event(event).students)
            for (const EventId other : instance.eventsOf(student))
                if (other > event && shared[other]++ == 0)
                    touched.push_back(other);
        for (const EventId other : touched) {
            const double students = std::exchange(shared[other], 0);
            squares += students * students;
            cubes += students * students * students;
        }
        touched.clear();
    }
    return cubes / squares;
}

double geometric(double from, double to, double fraction) {
    return from * std::pow(to / from, std::clamp(fraction, 0.0, 1.0));
}

} // namespace

Schedule::Schedule(const Placement& start) {
    const Instance& instance = start.space().instance;
    const Freedom freedom = measureFreedom(start);
    const double size = std::max(1.0, static_cast<double>(start.space().movable.size()) / 400);
    roomy_ = freedom.freeSlots * freedom.swapPartners / size >= tune("ROOMY", 100) && typicalTie(instance) * instance.eventCount() > instance.enrolmentCount();
    if (roomy_)
        mix_ = {.filling = tune("PFILL", 0), .kempeChain = tune("PKEMPE", 0.4), .slotExchange = tune("PSLOTS", 0.008), .sizeBias = tune("BIAS", 0.6)};
    else
        mix_ = {.landing = tune("PLAND", 0.35), .filling = tune("PFILL", 0.22), .takeOff = tune("POFF", 0.05), .kempeChain = tune("PKEMPE", 0.1), .slotExchange = tune("PSLOTS", 0.003), .sizeBias = tune("BIAS", 0)};
    if (fasterPath(instance) == PricingPath::Sparse)
        mix_.sameDay = tune("SAMEDAY", roomy_ ? 0.07 : 0.2);
    const double cramped = std::clamp((2.5 - freedom.swapPartners / size) / 1.5, 0.0, 1.0);
    mostFloating_ = tune("F0", std::lerp(3, 8, cramped) * size);
    heat_ = tune("TX", roomy_ ? 1.3 : std::lerp(0.7, 1.0, cramped));

    int lightest = limits::weight;
    int heaviest = 1;
    for (const int weight : {instance.weights().lastSlot, instance.weights().serial, instance.weights().singleDay}) {
        lightest = weight > 0 ? std::min(lightest, weight) : lightest;
        heaviest = std::max(heaviest, weight);
    }
    coldest_ = tune("T1", 0.17) * std::min(lightest, heaviest);
    lowestStart_ = std::max(3 * coldest_, tune("TIE", 0.22) * heaviest * typicalTie(instance));
    hottest_ = 1.5 * lowestStart_;
    if (tune("LOG", 0)) std::printf("[free %.1f partners %.1f tie %.1f ", freedom.freeSlots, freedom.swapPartners, typicalTie(instance));
}

void Schedule::calibrate(const Annealer::Tally& tally) {
    TUNE(CLIMB, 0.085); TUNE(CHANCE, 0.36);
    const double chance = (tally.uphillChance + 1) / static_cast<double>(tally.uphill + 3);
    const double climbing = static_cast<double>(tally.climbs + 1) / static_cast<double>(tally.relocations + 12);
    const double shortfall = std::min(CHANCE / chance, CLIMB / climbing);
    // Bold corrections first, then ones that average out the noise.
    const double gain = ++probes_ <= probeCount / 2 ? 0.8 : 0.4;
    hottest_ = std::max(hottest_ * std::pow(std::clamp(shortfall, 0.4, 2.5), gain), lowestStart_);
    if (calibrated()) { hottest_ = tune("T0", hottest_) * heat_; if (tune("LOG", 0)) std::printf("T0 %.2f] ", hottest_); }
}

double Schedule::temperature(double cooled) const {
    TUNE(KNEE, 0.88); TUNE(RATIO, 4.5); TUNE(RRATIO, 10);
    const double knee = std::max(coldest_, hottest_ / (roomy_ ? RRATIO : RATIO));
    return cooled < KNEE ? geometric(hottest_, knee, cooled / KNEE) : geometric(knee, coldest_, (cooled - KNEE) / (1 - KNEE));
}

double Schedule::floatingTarget(double cooled) const {
    TUNE(F1, 0.3);
    return roomy_ || cooled > 0.97 ? 0 : geometric(mostFloating_, F1, cooled);
}

} // namespace slotwise::search
