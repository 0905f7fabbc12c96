#include "core/analysis/rule_proofs.h"

#include "core/evaluator/incremental_evaluator.h"
#include "core/model/lists.h"

#include <numeric>

namespace slotwise {
namespace {

/// Starts tried for one set of events, and for all together.
constexpr int triesForASet = 20'000;
constexpr int triesInAll = 2'000'000;
/// A larger set takes more tries than that.
constexpr std::size_t largestSetTried = 8;

/// Looks for musts that cannot hold even when nothing else is placed.
class RuleProver {
public:
    RuleProver(const Instance& instance, const std::vector<SlotSet>& starts)
        : instance_(instance), starts_(starts),
          evaluator_(std::make_shared<const Monitors>(instance, Monitors::onlyMusts),
                     Timetable(instance.eventCount())),
          conflicts_(instance) {}

    std::vector<Proof> run() && {
        std::vector<bool> proved(instance_.ruleCount());
        for (const MonitorId id : evaluator_.monitors().ids()) {
            const Monitor& monitor = evaluator_.monitors()[id];
            if (proved[monitor.rule])
                continue;
            std::optional<Proof> proof = monitor.cohort >= 0 ? overbooking(monitor) : std::nullopt;
            // What an empty timetable breaks, every timetable does.
            if (!proof && (evaluator_.deviation(id) > 0 || (monitor.cohort < 0 && setCannotHold(id))))
                proof = Proof{.kind = Proof::Kind::RuleCannotHold, .days = daysOpenTo(monitor.events)};
            if (!proof)
                continue;
            proof->events.assign(monitor.events.begin(), monitor.events.end());
            proof->rules = {monitor.rule};
            proof->person = monitor.person;
            proofs_.push_back(std::move(*proof));
            proved[monitor.rule] = true;
        }
        return std::move(proofs_);
    }

private:
    [[nodiscard]] std::optional<Proof> overbooking(const Monitor& monitor) const {
        if (monitor.kind->mostPeriods == nullptr)
            return std::nullopt;
        const Week& week = instance_.week();
        Proof proof{Proof::Kind::Overbooked};
        SlotSet usable;
        int commonLength = 0;
        for (const EventId event : monitor.events) {
            commonLength = std::gcd(commonLength, instance_.event(event).length);
            proof.needed += instance_.event(event).length;
            for (int later = 0; later < instance_.event(event).length; ++later)
                usable |= starts_[event] << later;
        }
        std::vector<DayMask> open = week.masksOf(usable);
        for (int day = 0; day < week.dayCount(); ++day) {
            proof.available += countOf(open[day] & ~monitor.resolved->times[day]);
            open[day] &= monitor.resolved->times[day];
        }
        const int inWeek = monitor.kind->mostPeriods(*monitor.resolved, open);
        proof.available +=
            proof.available > 0 ? inWeek : std::min(inWeek, mostInWholeEvents(monitor, open, commonLength));
        return proof.needed > proof.available && proof.needed <= static_cast<int>(usable.count())
                   ? std::optional(proof)
                   : std::nullopt;
    }

    /// Events lie within a day, so a limit of 9 periods holds only 8 of double ones.
    static int mostInWholeEvents(const Monitor& monitor, const std::vector<DayMask>& open, int length) {
        int periods = 0;
        std::vector<DayMask> oneDay(open.size());
        for (std::size_t day = 0; day < open.size() && length > 0; ++day) {
            oneDay[day] = open[day];
            periods += monitor.kind->mostPeriods(*monitor.resolved, oneDay) / length * length;
            oneDay[day] = 0;
        }
        return periods;
    }

    [[nodiscard]] std::vector<int> daysOpenTo(std::span<const EventId> events) const {
        SlotSet starts;
        for (const EventId event : events)
            starts |= starts_[event];
        std::vector<int> days;
        const std::vector<DayMask> masks = instance_.week().masksOf(starts);
        for (int day = 0; day < std::ssize(masks); ++day)
            if (masks[day] != 0)
                days.push_back(day);
        return days;
    }

    bool setCannotHold(MonitorId id) {
        const Monitor& monitor = evaluator_.monitors()[id];
        if (monitor.kind->mostEvents != nullptr &&
            std::ssize(monitor.events) > monitor.kind->mostEvents(*monitor.resolved, instance_.week()))
            return true;
        // Orderings and events with nowhere to go have proofs of their own.
        if (monitor.events.size() > largestSetTried || monitor.kind->readsRoom ||
            monitor.kind->implication(*monitor.resolved) == Implication::Order ||
            anyOf(monitor.events, [&](EventId event) { return starts_[event].none(); }))
            return false;
        triesLeft_ = std::min(triesForASet, triesInAll - tries_);
        return !mayHold(id, monitor.events);
    }

    /// Tries every start for the remaining events. True too when the tries run out.
    bool mayHold(MonitorId id, std::span<const EventId> rest) {
        if (rest.empty())
            return true;
        const EventId event = rest.front();
        const Occupancy& occupancy = evaluator_.occupancy();
        for (const SlotId start : instance_.week().slotIds()) {
            if (!starts_[event][start])
                continue;
            ++tries_;
            if (--triesLeft_ < 0)
                return true;
            if (occupancy.anyConflict(conflicts_.of(event), occupancy.timeAt(event, start)))
                continue;
            const std::size_t mark = evaluator_.mark();
            evaluator_.move(event, {start, RoomId()});
            const bool holds = evaluator_.recount(id, nullptr) == 0 && mayHold(id, rest.subspan(1));
            evaluator_.takeBack(mark);
            if (holds)
                return true;
        }
        return false;
    }

    const Instance& instance_;
    const std::vector<SlotSet>& starts_;
    IncrementalEvaluator evaluator_;
    LazyConflictGraph conflicts_;
    int tries_ = 0;
    int triesLeft_ = 0;
    std::vector<Proof> proofs_;
};

} // namespace

std::vector<Proof> proveByRules(const Instance& instance, const std::vector<SlotSet>& starts) {
    return RuleProver(instance, starts).run();
}

} // namespace slotwise
