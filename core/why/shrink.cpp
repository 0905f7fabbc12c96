#include "core/why/shrink.h"

#include "core/model/lists.h"
#include "core/why/needed_changes.h"
#include "core/why/restriction_ranking.h"
#include "core/why/subjects.h"

#include <map>

namespace slotwise::why {
namespace {

/// Offers the items to `takeBack` from the front, in ever smaller chunks down to single ones, but never all
/// at once. Only those that are still `left` are offered.
template <class Item, class TakeBack, class Left, class GoOn>
void thinOut(std::vector<Item> items, TakeBack takeBack, Left left, GoOn goOn) {
    const auto isGone = [&](const Item& item) { return !left(item); };
    for (std::size_t chunk = items.size(); chunk > 1 && items.size() > 1;) {
        chunk = (std::min(chunk, items.size()) + 1) / 2;
        for (std::vector<Item> waiting = items; !waiting.empty() && goOn();) {
            const auto end = waiting.begin() + std::min(chunk, waiting.size());
            const std::vector<Item> some(waiting.begin(), end);
            waiting.erase(waiting.begin(), end);
            if (some.size() < items.size())
                takeBack(some);
            std::erase_if(waiting, isGone);
            std::erase_if(items, isGone);
        }
    }
}

/// Takes back parts of a remedy one after the other, wherever a trial still finds a timetable.
class RemedyShrinker {
public:
    RemedyShrinker(Remedy remedy, int mostChanges, TrialRunner& trials)
        : instance_(*trials.project.instance), trials_(trials), mostChanges_(mostChanges),
          remedy_(std::move(remedy)) {}

    Remedy run(const std::vector<Restriction>& order) && {
        std::vector<Restriction> used;
        std::copy_if(order.rbegin(), order.rend(), std::back_inserter(used),
                     [&](Restriction of) { return isUsed(of); });
        thinOut(
            used, [&](const std::vector<Restriction>& some) { restore(some); },
            [&](Restriction of) { return isUsed(of); }, [&] { return goesOn(); });
        if (remedy_.changes.size() == 1 && goesOn() && !blames_.contains(remedy_.changes.front().of))
            restore({remedy_.changes.front().of});
        failures_ = 0;
        for (const Restriction of : used)
            narrow(of);
        failures_ = 0;
        for (const Restriction of : used)
            tighten(of);
        return std::move(remedy_);
    }

private:
    [[nodiscard]] bool isUsed(Restriction of) const { return changeOf(remedy_.changes, of) != nullptr; }
    [[nodiscard]] bool goesOn() const {
        return !trials_.budget.over() && failures_ < trials_.mostFailures &&
               std::ssize(blames_) <= mostChanges_;
    }

    /// Returns whether the trial gave a remedy that is no larger.
    bool adopt(const Trial& trial) {
        const std::pair before = extentOf(remedy_.changes, instance_);
        std::optional<Remedy> found =
            trial.complete() ? remedyFrom(trials_.project, trial.timetable()) : std::nullopt;
        const bool adopted = found && extentOf(found->changes, instance_) <= before;
        if (adopted)
            remedy_ = std::move(*found);
        failures_ += !trial.refuted() && extentOf(remedy_.changes, instance_) == before ? 1 : 0;
        return adopted;
    }

    bool tryInstead(const Change& smaller) {
        Changes changes = remedy_.changes;
        for (Change& change : changes)
            if (change.of == smaller.of)
                change = smaller;
        return adopt(trials_.attempt(changes, remedy_.timetable));
    }

    void restore(const std::vector<Restriction>& some) {
        // The others are given up wholly, so that one of them can take over what these did.
        Changes changes;
        for (const Change& change : remedy_.changes)
            if (!contains(some, change.of))
                changes.push_back({change.of});
        const Trial trial = trials_.attempt(changes, remedy_.timetable);
        if (!adopt(trial) && some.size() == 1)
            blames_[some.front()] = trial.blame();
    }

    /// The subjects that were blamed least when the whole must was restored come first.
    [[nodiscard]] std::vector<int> leastSuspectFirst(const Change& change) const {
        std::vector<int> parts = change.parts;
        const auto blame = blames_.find(change.of);
        if (change.of.kind != Restriction::Kind::Must || blame == blames_.end())
            return parts;
        std::vector<double> suspicion;
        for (const RuleSubject& subject : subjectsOf(instance_, RuleId(change.of.index)))
            suspicion.push_back(suspicionOf(subject.events, blame->second));
        std::stable_sort(parts.begin(), parts.end(),
                         [&](int a, int b) { return suspicion[a] < suspicion[b]; });
        return parts;
    }

    void narrow(Restriction of) {
        if (!isUsed(of))
            return;
        const auto takeBack = [&](const std::vector<int>& some) {
            // With the number left free, one subject can take over what several did.
            Change smaller{of, changeOf(remedy_.changes, of)->parts};
            std::erase_if(smaller.parts, [&](int part) { return contains(some, part); });
            tryInstead(smaller);
        };
        thinOut(
            leastSuspectFirst(*changeOf(remedy_.changes, of)), takeBack,
            [&](int part) { return isUsed(of) && contains(changeOf(remedy_.changes, of)->parts, part); },
            [&] { return goesOn(); });
    }

    void tighten(Restriction of) {
        if (of.kind != Restriction::Kind::Must)
            return;
        const Rule& rule = instance_.rule(RuleId(of.index));
        for (int index = 0; index < std::ssize(rule.numbers); ++index)
            if (const RuleParameter& parameter = rule.kind->parameters[index];
                parameter.key != nullptr && parameter.type == RuleParameter::Type::Number)
                for (const int bound : {parameter.lowest, parameter.highest})
                    tightenFrom(of, {index, bound}, rule.numbers[index]);
    }

    /// Looks for the least step from `strict` towards the bound. That is mostly 1, which is tried first.
    void tightenFrom(Restriction of, Loosening bound, int strict) {
        const int direction = bound.value > strict ? 1 : -1;
        for (int failed = 0; isUsed(of) && goesOn() && bound.value != strict;) {
            const Change change = *changeOf(remedy_.changes, of);
            // Where no number allows the present timetable, one step may allow another.
            const int working = !change.number ? 2
                                : change.number->parameter == bound.parameter
                                    ? (change.number->value - strict) * direction
                                    : 0;
            if (working - failed < 2)
                return;
            const int step = failed == 0 ? 1 : (failed + working) / 2;
            if (!tryInstead({of, change.parts, Loosening{bound.parameter, strict + step * direction}}) ||
                (isUsed(of) && changeOf(remedy_.changes, of)->number == change.number))
                failed = step;
        }
    }

    const Instance& instance_;
    TrialRunner& trials_;
    int mostChanges_;
    Remedy remedy_;
    int failures_ = 0;
    /// For each restriction that could not be restored: what that trial struggled with.
    std::map<Restriction, PlacingBlame> blames_;
};

} // namespace

Remedy shrink(Remedy remedy, const std::vector<Restriction>& order, int mostChanges, TrialRunner& trials) {
    return RemedyShrinker(std::move(remedy), mostChanges, trials).run(order);
}

} // namespace slotwise::why
