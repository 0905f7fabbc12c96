#include "core/search/general/general_placer.h"

#include "core/model/lists.h"
#include "core/search/fitted/general.h"
#include "core/search/fitted/gentle.h"
#include "core/search/general/legal_part.h"

#include <utility>

namespace slotwise::search {
namespace {

/// A must's weight of 1 is this much urgency in the evaluator, which counts in whole numbers.
constexpr float urgencyScale = 32;

} // namespace

GeneralPlacer::GeneralPlacer(const GeneralProblem& general, const Timetable& start, std::uint64_t seed)
    : general_(general), problem_(general.problem), state_(general, general.musts, start), random_(seed),
      shift_(state_), positions_(general.bundles.size(), -1), bundleWeights_(general.bundles.size(), 1),
      mustWeights_(general.musts->count(), 1),
      cameFrom_(general.bundles.size()), blame_{std::vector<std::int64_t>(problem_.instance.ruleCount()),
                                                std::vector<std::int64_t>(problem_.eventCount)},
      leastTroubled_(start),
      leastTrouble_(std::numeric_limits<std::int64_t>::max(), 0), best_{TimetableRank::of(problem_, start),
                                                                        start},
      countedIn_(general.bundles.size()) {
    for (const MonitorId id : general.musts->ids())
        state_.setUrgency(id, static_cast<int>(urgencyScale));
    for (const EventId event : problem_.unplacedIn(start))
        state_.lift(event);
    keep();
}

void GeneralPlacer::preferStart() {
    gentle_ = true;
    for (float& weight : bundleWeights_)
        weight = 0.3F + static_cast<float>(random_.fraction());
}

float GeneralPlacer::weightOf(EventId event) const {
    const BundleId bundle = general_.bundleOf[event];
    if (!bundle.valid())
        return unmovable;
    const bool atHome = gentle_ && state_.placeOf(event).slot == problem_.start[event].slot;
    return bundleWeights_[bundle] +
           (atHome ? static_cast<float>(general_.bundles[bundle].members.size()) : 0);
}

float GeneralPlacer::eject(EventId event) {
    if (!state_.isPlaced(event))
        return 0;
    const float weight = weightOf(event);
    if (weight < unmovable)
        for (const EventId member : general_.bundles[general_.bundleOf[event]].members)
            state_.lift(member);
    return weight;
}

float GeneralPlacer::arrange(const Bundle& bundle, const SlotId* starts) {
    // The options have counted these already.
    for (std::size_t member = 0; member < bundle.members.size(); ++member)
        state_.forEachConflict(bundle.members[member], starts[member], [&](EventId other) { eject(other); });
    float weight = 0;
    for (std::size_t member = 0; member < bundle.members.size() && weight < unmovable; ++member)
        weight += seat(bundle.members[member], starts[member]);
    return weight;
}

/// Makes an option of each arrangement, with the weight of the bundles that clash with it.
void GeneralPlacer::weighConflicts(const Bundle& bundle) {
    options_.clear();
    const EventId event = bundle.members.front();
    if (const std::vector<EventId>& conflicting = general_.conflictsOf[event]; !conflicting.empty()) {
        conflictsAt_.assign(problem_.slotCount, {0, BundleId()});
        for (const EventId other : conflicting) {
            const SlotId from = state_.placeOf(other).slot;
            if (!from.valid())
                continue;
            const BundleId id = general_.bundleOf[other];
            const float weight = weightOf(other);
            const StartRange starts = problem_.times.startsOverlapping(event, state_.timeAt(other, from));
            for (int start = starts.first; start < starts.end; ++start)
                if (auto& [sum, last] = conflictsAt_[start]; std::exchange(last, id) != id || !id.valid())
                    sum += weight;
        }
        for (int index = 0; index < std::ssize(bundle.starts); ++index)
            options_.push_back({conflictsAt_[bundle.starts[index]].first, index});
        return;
    }
    for (int index = 0; index < bundle.arrangementCount(); ++index) {
        float cost = 0;
        ++count_;
        for (std::size_t member = 0; member < bundle.members.size(); ++member)
            state_.forEachConflict(bundle.members[member], bundle.arrangement(index)[member],
                                   [&](EventId other) {
                                       const BundleId id = general_.bundleOf[other];
                                       if (!id.valid() || std::exchange(countedIn_[id], count_) != count_)
                                           cost += weightOf(other);
                                   });
        options_.push_back({cost, index});
    }
}

/// With all that is known before the moves are tried.
void GeneralPlacer::listOptions(const Bundle& bundle, SlotId previous) {
    weighConflicts(bundle);
    const SlotId home = problem_.start[bundle.members.front()].slot;
    for (Option& option : options_) {
        const SlotId start = *bundle.arrangement(option.arrangement);
        const auto chance = static_cast<float>(random_.fraction());
        option.cost += (fitted::noise + fitted::relativeNoise * option.cost) * chance +
                       (start == previous ? fitted::returnCost : 0) + (gentle_ && start != home ? 1 : 0);
    }
}

/// Few are ever needed, so they are not sorted.
GeneralPlacer::Option GeneralPlacer::takeCheapestOption() {
    Option* cheapest = options_.data();
    for (Option& option : options_)
        cheapest = option.cost < cheapest->cost ? &option : cheapest;
    const Option taken = std::exchange(*cheapest, options_.back());
    options_.pop_back();
    return taken;
}

void GeneralPlacer::placeBundle(BundleId id) {
    const Bundle& bundle = general_.bundles[id];
    for (const EventId member : bundle.members) {
        state_.lift(member);
        ++blame_.events[member];
    }
    keep();

    listOptions(bundle, cameFrom_[id]);
    float best = unmovable;
    chosen_.clear();
    while (!options_.empty()) {
        const Option option = takeCheapestOption();
        if (option.cost >= best)
            break;
        const float cost = option.cost + arrange(bundle, bundle.arrangement(option.arrangement));
        const Cost limit{static_cast<std::int64_t>(std::clamp(best - cost, 0.0F, 1e12F) * urgencyScale), 0};
        if (const std::optional<Cost> change = cost < best ? state_.priceWithin(limit) : std::nullopt) {
            best = cost + static_cast<float>(change->musts) / urgencyScale;
            chosen_.clear();
            for (const auto& [event, left] : state_.journal())
                chosen_.push_back({event, left, state_.placeOf(event)});
        }
        state_.takeBack();
    }
    for (const Move& move : chosen_)
        state_.move(move.event, move.to);
    keep();
}

EventId GeneralPlacer::drawCulprit(MonitorId must) {
    const Monitor& monitor = state_.monitors()[must];
    culprits_.clear();
    if (!random_.chance(fitted::anyCulprit))
        state_.recount(must, &culprits_);
    const auto isFixed = [&](EventId event) {
        return !general_.bundleOf[event].valid() &&
               !(monitor.kind->readsRoom && state_.isPlaced(event) && !problem_.pins[event].room);
    };
    std::erase_if(culprits_, isFixed);
    random_.shuffle(culprits_);
    for (const EventId event : culprits_) {
        state_.lift(event);
        const bool helps = state_.recount(must, nullptr) < state_.deviation(must);
        state_.takeBack();
        if (helps)
            return event;
    }
    culprits_.assign(monitor.events.begin(), monitor.events.end());
    std::erase_if(culprits_, isFixed);
    return culprits_.empty() ? EventId() : random_.pick(culprits_);
}

/// For a must that no single move mends, such as a least number of periods a day.
void GeneralPlacer::liftSeveral(std::span<const EventId> events) {
    do {
        if (!events.empty())
            eject(random_.pick(events));
    } while (random_.chance(fitted::liftingMore));
    keep();
}

void GeneralPlacer::mend(MonitorId must) {
    raise(must);
    ++blame_.rules[state_.monitors()[must].rule];
    if (const float stuck = mustWeights_[must] / fitted::stuckWeight;
        random_.chance(std::min(0.5F, stuck * stuck)))
        liftSeveral(state_.monitors()[must].events);
    const EventId event = drawCulprit(must);
    if (!event.valid())
        return;
    if (const BundleId bundle = general_.bundleOf[event]; bundle.valid()) {
        placeBundle(bundle);
        return;
    }
    // Its time is pinned, so only another room can help.
    const SlotId start = state_.placeOf(event).slot;
    if (const std::optional<RoomId> room = state_.randomFreeRoom(event, start, random_)) {
        state_.move(event, {start, *room});
        keep();
    }
}

/// Mostly one that stands in an unplaced event's way, or that a broken must looks at.
BundleId GeneralPlacer::drawToShift() {
    if (random_.chance(fitted::focus)) {
        const std::size_t drawn = random_.below(waiting_.size() + broken_.size());
        const std::span<const EventId> near =
            drawn < waiting_.size() ? general_.conflictsOf[general_.bundles[waiting_[drawn]].members.front()]
                                    : state_.monitors()[broken_[drawn - waiting_.size()]].events;
        if (!near.empty())
            return general_.bundleOf[random_.pick(near)];
    }
    return BundleId(random_.below(general_.bundles.size()));
}

void GeneralPlacer::shiftAtRandom() {
    const BundleId id = drawToShift();
    if (!id.valid())
        return;
    const Bundle& bundle = general_.bundles[id];
    const EventId event = bundle.members.front();
    if (!state_.isPlaced(event))
        return;
    const SlotId start = *bundle.arrangement(random_.below(bundle.arrangementCount()));
    if (shift_.begin(event, start, fitted::longestShift) && shift_.close(false) && shift_.make(random_) &&
        state_.priceWithin({0, 0}))
        keep();
    else
        state_.takeBack();
}

void GeneralPlacer::keep() {
    touched_.clear();
    for (const auto& [event, left] : state_.journal()) {
        leastTroubled_.noteMove(event);
        if (const BundleId id = general_.bundleOf[event]; id.valid()) {
            touched_.push_back(id);
            if (const Place kept = state_.keptPlaceOf(event);
                kept.valid() && event == general_.bundles[id].members.front())
                cameFrom_[id] = kept.slot;
        }
    }
    state_.keep();
    for (const BundleId id : touched_) {
        const bool waits =
            anyOf(general_.bundles[id].members, [&](EventId event) { return !state_.isPlaced(event); });
        const int seats = problem_.instance.seatsFor(general_.bundles[id].members.front());
        if (waits && positions_[id] < 0) {
            waitingSeats_ += seats;
            positions_[id] = static_cast<int>(waiting_.size());
            waiting_.push_back(id);
        } else if (!waits && positions_[id] >= 0) {
            waitingSeats_ -= seats;
            waiting_[positions_[waiting_.back()] = positions_[id]] = waiting_.back();
            waiting_.pop_back();
            positions_[id] = -1;
        }
    }
    broken_.clear();
    for (const MonitorId must : state_.brokenMusts())
        if (state_.deviation(must) > general_.floors[must])
            broken_.push_back(must);

    const std::int64_t trouble = std::ssize(waiting_) + std::ssize(broken_);
    const std::int64_t students = std::ssize(broken_) * limits::seats + waitingSeats_;
    if (std::pair(trouble, students) < leastTrouble_) {
        leastTrouble_ = {trouble, students};
        leastTroubled_.catchUp(state_.timetable());
        bestIsStale_ = true;
    }
}

void GeneralPlacer::raise(MonitorId must) {
    if (mustWeights_[must] == 1)
        raised_.push_back(must);
    mustWeights_[must] += fitted::mustRise;
    state_.setUrgency(must, static_cast<int>(mustWeights_[must] * urgencyScale));
}

void GeneralPlacer::fade() {
    for (float& weight : bundleWeights_)
        weight = 1 + (weight - 1) * (1 - fitted::fading);
    std::erase_if(raised_, [&](MonitorId must) {
        float& weight = mustWeights_[must];
        weight = 1 + (weight - 1) * (1 - fitted::fading);
        weight = weight * urgencyScale < urgencyScale + 1 ? 1 : weight;
        state_.setUrgency(must, static_cast<int>(weight * urgencyScale));
        return weight == 1;
    });
}

void GeneralPlacer::step() {
    gentle_ = gentle_ && steps_ < fitted::sparingSteps;
    if (const std::size_t drawn = random_.below(waiting_.size() + broken_.size()); drawn < waiting_.size()) {
        bundleWeights_[waiting_[drawn]] += fitted::rise;
        placeBundle(waiting_[drawn]);
    } else {
        mend(broken_[drawn - waiting_.size()]);
    }
    // Placing gains most while much is left to do, and shifts near the end.
    const float shifts = fitted::fewestShifts +
                         fitted::shiftsNearTheEnd / static_cast<float>(1 + waiting_.size() + broken_.size());
    for (int shift = 0; shift < static_cast<int>(shifts) && !gentle_ && !done() && !general_.bundles.empty();
         ++shift)
        shiftAtRandom();
    if (++steps_ % std::max(1, problem_.eventCount) == 0)
        fade();
}

void GeneralPlacer::addBlame(PlacingBlame& blame) const {
    const auto add = [](const std::vector<std::int64_t>& own, std::vector<std::int64_t>& sums) {
        sums.resize(own.size());
        std::transform(own.begin(), own.end(), sums.begin(), sums.begin(), std::plus());
    };
    add(blame_.rules, blame.rules);
    add(blame_.events, blame.events);
}

const RankedTimetable& GeneralPlacer::best() {
    if (std::exchange(bestIsStale_, false)) {
        Timetable legal = leastTrouble_.first == 0 ? leastTroubled_.timetable()
                                                   : legalPart(general_, leastTroubled_.timetable());
        if (const TimetableRank rank = TimetableRank::of(problem_, legal); rank < best_.rank)
            best_ = {rank, std::move(legal)};
    }
    return best_;
}

} // namespace slotwise::search
