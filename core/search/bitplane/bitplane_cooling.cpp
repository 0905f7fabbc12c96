#include "core/search/bitplane/bitplane_cooling.h"

#include <algorithm>
#include <utility>

namespace slotwise::search {
namespace {

/// The mean over a sample of the placed events.
double countSwapPartners(const LegalPlacement& placement) {
    const SearchProblem& problem = placement.problem();
    const ClashIndex& clashes = placement.clashes();
    double sum = 0;
    int sampled = 0;
    SlotList reachable;
    ClashIndex::Partners partners;
    for (std::size_t index = 0; index < problem.movable.size(); index += 1 + problem.movable.size() / 500) {
        const EventId event = problem.movable[index];
        if (!placement.slotOf(event).valid())
            continue;
        ++sampled;
        clashes.reachableSlots(event, reachable);
        for (int block = 0; block < clashes.blockCount(); ++block)
            sum += clashes.swapPartners(event, placement.slotOf(event), reachable, block, partners);
    }
    return sum / std::max(1, sampled);
}

/// How many students two events share. Such ties set the penalty that moves must overcome, and so the
/// temperature at which the timetable freezes.
struct Ties {
    /// The mean over each student's pairs of events.
    double usual = 1;
    /// The same, weighted towards the strongest.
    double strong = 1;
};

Ties measureTies(const Instance& instance) {
    std::vector<int> shared(instance.eventCount());
    std::vector<EventId> touched;
    double pairs = 1;
    double squares = 1;
    double cubes = 1;
    for (const EventId event : instance.eventIds()) {
        for (const AttendeeId student : instance.attending(event))
            for (const EventId other : instance.eventsOf(student))
                if (other > event && shared[other]++ == 0)
                    touched.push_back(other);
        for (const EventId other : touched) {
            const double students = std::exchange(shared[other], 0);
            pairs += students;
            squares += students * students;
            cubes += students * students * students;
        }
        touched.clear();
    }
    return {squares / pairs, cubes / squares};
}

} // namespace

BitplaneCooling::BitplaneCooling(LegalPlacement start, const DislikeWeights& weights)
    : start_(std::move(start)), weights_(weights) {
    const Instance& instance = start_.problem().instance;
    const Ties ties = measureTies(instance);
    // Counts that suit some hundreds of events grow with a larger instance.
    const double size = std::max(1.0, static_cast<double>(start_.problem().movable.size()) / 400);
    const double partners = countSwapPartners(start_) / size;

    // Where there is space to move in and a few huge events hold most of the penalty, a floating one would
    // never be let back in. Kempe chains move them instead.
    const bool dominatedByLargeEvents = partners >= 10 && ties.strong * instance.eventCount() >
                                                              static_cast<double>(instance.enrolmentCount());
    // Where events can hardly swap and are strongly tied, floating is the only way about, and the timetable
    // freezes early.
    const double cramped = std::clamp(std::min((2.5 - partners) / 1.5, (ties.strong - 5) / 2.5), 0.0, 1.0);
    if (dominatedByLargeEvents) {
        mix_ = {.kempeChain = 0.4, .slotExchange = 0.008, .sameDay = 0.07, .sizeBias = 0.6};
        heat_ = 1.3;
        mainSpan_ = 10;
    } else {
        mix_ = {.landing = std::lerp(0.35, 0.5, cramped),
                .filling = 0.22,
                .takeOff = std::lerp(0.05, 0.18, cramped),
                .kempeChain = 0.1,
                .slotExchange = 0.003,
                .sameDay = fasterPath(instance) == PricingPath::Sparse ? 0.2 : 1};
        heat_ = std::lerp(0.72, 1.25, cramped);
        mainSpan_ = std::lerp(4.5, 3.3, cramped);
        mostFloating_ = std::lerp(3, 14, cramped) * size;
        freezesSuddenly_ = cramped > 0.5;
    }

    const int heaviest = std::max(1, weights.heaviest());
    int lightest = heaviest;
    for (const int weight : {weights.lastSlot, weights.serial, weights.singleDay})
        lightest = weight > 0 ? std::min(lightest, weight) : lightest;
    // At this temperature a move that costs one point passes once in 360 tries.
    coldest_ = 0.17 * lightest;
    lowestStart_ = std::max(3 * coldest_, heaviest * std::min(0.22 * ties.strong, ties.usual));
    hottest_ = 1.5 * lowestStart_;
}

void BitplaneCooling::calibrate(const RoundStatistics& statistics) {
    // Hot enough is when this share of the relocations climbs or, where few have anywhere to go, when an
    // uphill swap has this chance.
    constexpr double wantedClimbing = 0.085;
    constexpr double wantedChance = 0.36;
    const double chance = (statistics.uphillChance + 1) / static_cast<double>(statistics.uphill + 3);
    const double climbing =
        static_cast<double>(statistics.climbs + 1) / static_cast<double>(statistics.relocations + 12);
    const double shortfall = std::min(wantedChance / chance, wantedClimbing / climbing);
    // Bold corrections first, then ones that average out the noise.
    const double gain = ++probes_ <= probeCount / 2 ? 0.8 : 0.4;
    hottest_ = std::clamp(hottest_ * std::pow(std::clamp(shortfall, 0.4, 2.5), gain), lowestStart_,
                          12 * lowestStart_);
    if (calibrated())
        hottest_ *= heat_;
}

double BitplaneCooling::temperature(double cooled) const {
    constexpr double mainShare = 0.88;
    const double set = std::max(coldest_, hottest_ / mainSpan_);
    return coolInTwoStages(hottest_, set, coldest_, mainShare, cooled);
}

double BitplaneCooling::floatingTarget(double cooled) const {
    constexpr double fewestFloating = 0.3;
    constexpr double landAllFrom = 0.97;
    return mostFloating_ == 0 || cooled > landAllFrom ? 0 : geometric(mostFloating_, fewestFloating, cooled);
}

} // namespace slotwise::search
