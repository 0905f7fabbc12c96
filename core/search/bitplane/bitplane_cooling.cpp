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

/// How many students two events typically share. That sets the penalty that a move must overcome, and so the
/// temperature at which the timetable freezes.
struct SharedStudents {
    /// The mean over each student's pairs of events.
    double usual = 1;
    /// The same mean, weighted towards the pairs that share the most.
    double strong = 1;
};

SharedStudents measureSharedStudents(const Instance& instance) {
    std::vector<int> counts(instance.eventCount());
    std::vector<EventId> touched;
    double pairs = 1;
    double squares = 1;
    double cubes = 1;
    for (const EventId event : instance.eventIds()) {
        for (const AttendeeId student : instance.attending(event))
            for (const EventId other : instance.eventsOf(student))
                if (other > event && counts[other]++ == 0)
                    touched.push_back(other);
        for (const EventId other : touched) {
            const double students = std::exchange(counts[other], 0);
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
    const SharedStudents shared = measureSharedStudents(instance);
    const double size =
        std::max(1.0, static_cast<double>(start_.problem().movable.size()) / fitted::usualEventCount);
    const double partners = countSwapPartners(start_) / size;

    // Where there is space to move in and a few huge events hold most of the penalty, a floating one would
    // never be let back in. Kempe chains move them instead.
    const bool dominatedByLargeEvents =
        partners >= fitted::roomyPartners &&
        shared.strong * instance.eventCount() > static_cast<double>(instance.enrolmentCount());
    // Where events can hardly swap and share many students, floating is the only way about, and the timetable
    // freezes early.
    const double cramped =
        std::clamp(std::min((fitted::crampedBelowPartners - partners) / fitted::crampedPartnersSpan,
                            (shared.strong - fitted::crampedAboveShared) / fitted::crampedSharedSpan),
                   0.0, 1.0);
    if (dominatedByLargeEvents) {
        mix_ = {.kempeChain = fitted::largeEventsKempeChain,
                .slotExchange = fitted::largeEventsSlotExchange,
                .sameDay = fitted::largeEventsSameDay,
                .sizeBias = fitted::largeEventsSizeBias};
        startFactor_ = fitted::largeEventsStart;
        mainSpan_ = fitted::largeEventsFall;
    } else {
        mix_ = {.landing = std::lerp(fitted::looseLanding, fitted::crampedLanding, cramped),
                .filling = fitted::filling,
                .takeOff = std::lerp(fitted::looseTakeOff, fitted::crampedTakeOff, cramped),
                .kempeChain = fitted::kempeChain,
                .slotExchange = fitted::slotExchange,
                .sameDay = fasterPricer(instance) == PricerKind::Sparse ? fitted::sparseSameDay : 1};
        startFactor_ = std::lerp(fitted::looseStart, fitted::crampedStart, cramped);
        mainSpan_ = std::lerp(fitted::looseFall, fitted::crampedFall, cramped);
        mostFloating_ = std::lerp(fitted::looseFloating, fitted::crampedFloating, cramped) * size;
        freezesSuddenly_ = cramped > 0.5;
    }

    const int heaviest = std::max(1, weights.heaviest());
    int lightest = heaviest;
    for (const int weight : {weights.lastSlot, weights.serial, weights.singleDay})
        lightest = weight > 0 ? std::min(lightest, weight) : lightest;
    coldest_ = fitted::lastTemperature * lightest;
    lowestStart_ = std::max(3 * coldest_,
                            heaviest * std::min(fitted::lowestStartPerShared * shared.strong, shared.usual));
    hottest_ = 1.5 * lowestStart_;
}

void BitplaneCooling::calibrate(const RoundStatistics& statistics) {
    const double chance = (statistics.uphillChance + 1) / static_cast<double>(statistics.uphill + 3);
    const double climbing =
        static_cast<double>(statistics.climbs + 1) / static_cast<double>(statistics.relocations + 12);
    const double shortfall = std::min(fitted::wantedChance / chance, fitted::wantedClimbing / climbing);
    const double gain = ++roundsCalibrated_ <= fitted::calibrationRounds / 2 ? fitted::boldCorrection
                                                                             : fitted::carefulCorrection;
    hottest_ = std::clamp(hottest_ * std::pow(std::clamp(shortfall, 0.4, 2.5), gain), lowestStart_,
                          12 * lowestStart_);
    if (calibrated())
        hottest_ *= startFactor_;
}

double BitplaneCooling::temperature(double cooled) const {
    const double freezing = std::max(coldest_, hottest_ / mainSpan_);
    return coolInTwoStages(hottest_, freezing, coldest_, fitted::shareOfTheFall, cooled);
}

double BitplaneCooling::floatingTarget(double cooled) const {
    return mostFloating_ == 0 || cooled > fitted::landAllFrom
               ? 0
               : geometric(mostFloating_, fitted::fewestFloating, cooled);
}

} // namespace slotwise::search
