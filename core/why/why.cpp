#include "core/why/why.h"

#include "core/model/lists.h"
#include "core/why/fewest_moves.h"
#include "core/why/needed_changes.h"
#include "core/why/restriction_ranking.h"
#include "core/why/shrink.h"

namespace slotwise::why {
namespace {

constexpr std::size_t mostRemedies = 5;
/// A remedy with more changes than the best has, and this many, is not worth reading.
constexpr int mostExtraChanges = 1;
/// Of the search for a further remedy, which often does not exist.
constexpr int mostWidenings = 5;
constexpr int patienceGrowth = 3;
/// Each round allows this many more failed trials than the last.
constexpr int failuresPerRound = 8;
/// At least one step in so many goes to the project as it is, unless that is proved impossible.
constexpr int stepsPerPlainStep = 3;
/// Rounds that change nothing, after which the remedies of an impossible project are taken as final.
constexpr int roundsToSettle = 2;
constexpr int unbounded = std::numeric_limits<int>::max();

bool givesUpNoMore(const Changes& changes, const Changes& others) {
    return allOf(changes, [&](const Change& change) { return changeOf(others, change.of) != nullptr; });
}

/// Looks for remedies in rounds. Each has more patient trials than the last, since a trial that fails proves
/// nothing.
class RemedySearch {
public:
    RemedySearch(const Request& request, const RunControl& control,
                 const std::function<void(const Findings&)>& watch)
        : project_(request.project), instance_(*project_.instance), watch_(watch),
          budget_(request, control, [this] { showFindings(); }),
          ranking_(project_), trials_{project_, budget_, Random(request.seed), firstPatience()},
          plain_(project_, {}, project_.timetable, trials_.random.next(), budget_) {}

    Findings run() && {
        findings_.proofs = plain_.proofs();
        findings_.pinConflicts = plain_.pinConflicts();
        if (!findings_.proofs.empty())
            lookForLastingProofs();
        for (int idleRounds = 0; trials_.patience <= mostPatience(); trials_.patience *= patienceGrowth) {
            // Once the remedies stand, the open question is whether any is needed.
            plain_.runFor(idleRounds > 0 ? budget_.steps() : 0);
            plain_.runUntilStalled(trials_.patience);
            catchUpPlainTrial();
            if (!goesOn() || (plain_.refuted() && idleRounds >= roundsToSettle))
                break;
            const int before = improvements_;
            runRound();
            idleRounds = improvements_ == before && !findings_.remedies.empty() ? idleRounds + 1 : 0;
        }
        findings_.finished = true;
        findings_.stopped = budget_.stopped();
        noteEffort();
        return std::move(findings_);
    }

private:
    [[nodiscard]] std::int64_t firstPatience() const { return 500 + 2 * instance_.eventCount(); }
    /// A small project is exhausted long before the time is.
    [[nodiscard]] std::int64_t mostPatience() const {
        return 4 * firstPatience() + std::int64_t{100} * instance_.eventCount() * instance_.eventCount();
    }
    [[nodiscard]] bool goesOn() const {
        return !budget_.over() && !findings_.completeAsItIs() && !findings_.beyondRemedy;
    }

    void noteEffort() {
        findings_.seconds = budget_.seconds();
        findings_.fraction = budget_.fraction();
        findings_.iterations = budget_.steps();
    }

    void showFindings() {
        constexpr double interval = 0.05;
        if (!watch_ || budget_.seconds() < findings_.seconds + interval)
            return;
        noteEffort();
        watch_(findings_);
    }

    void lookForLastingProofs() {
        Changes everything;
        for (const Restriction of : ranking_.ranked(plain_.blame()))
            everything.push_back({of});
        std::vector<Proof> lasting = proveImpossible(*changed(project_, everything).instance);
        findings_.beyondRemedy = !lasting.empty();
        if (findings_.beyondRemedy)
            findings_.proofs = std::move(lasting);
    }

    void catchUpPlainTrial() {
        if (goesOn())
            plain_.runFor(budget_.steps() / stepsPerPlainStep - plain_.steps());
        if (plain_.complete())
            offer({{}, plain_.timetable()});
    }

    void runRound() {
        trials_.mostFailures += failuresPerRound;
        const int mostBefore = mostChanges();
        if (!findings_.remedies.empty())
            offer(shrink(findings_.remedies.front(), ranking_.ranked(plain_.blame()), unbounded, trials_));
        seek({}, {}, plain_.timetable());
        if (findings_.remedies.empty())
            return;
        const Remedy best = findings_.remedies.front();
        if (best.changes.size() > 1) {
            // One change of another kind may do the work of several.
            std::vector<Restriction> kept;
            for (const Change& change : best.changes)
                kept.push_back(change.of);
            seek({}, kept, plain_.timetable());
            // Alternatives can wait while more patience may still spare a change.
            if (mostChanges() < mostBefore)
                return;
        }
        for (const Change& change : best.changes)
            replace(change.of, best);
    }

    /// Looks for what else could be given up in the place of one of the remedy's restrictions.
    void replace(Restriction of, const Remedy& remedy) {
        Changes others;
        for (const Change& change : remedy.changes)
            if (change.of != of)
                others.push_back({change.of});
        std::vector<Restriction> kept{of};
        for (std::size_t count = 1; count < mostRemedies; count += remedy.changes.size()) {
            const std::size_t before = kept.size();
            for (const Change& change : seek(others, kept, remedy.timetable))
                if (changeOf(others, change.of) == nullptr)
                    kept.push_back(change.of);
            if (kept.size() == before)
                return;
        }
    }

    /// Gives up ever more suspects, but none that are `kept`, until a timetable is found, and then shrinks
    /// what that needs. Returns the remedy's changes, if it finds one.
    Changes seek(Changes given, const std::vector<Restriction>& kept, Timetable hint) {
        catchUpPlainTrial();
        if (!goesOn())
            return {};
        std::vector<Restriction> order = ranking_.ranked(plain_.blame());
        const int widenings = findings_.remedies.empty() ? unbounded : mostWidenings;
        std::size_t added = 0;
        for (int widening = 0; goesOn(); ++widening) {
            // The plain trial has shown what giving up nothing leads to.
            if (!given.empty()) {
                // The wider it gets without any success, the likelier it is that patience is what lacks.
                const int times = findings_.remedies.empty() ? std::clamp(widening, 1, patienceGrowth) : 1;
                const Trial trial = trials_.attempt(given, hint, times);
                if (trial.complete())
                    return finish(trial.timetable(), order);
                order = ranking_.ranked(trial.blame());
                hint = trial.timetable();
            }
            const std::size_t before = given.size();
            given = widened(given, order, kept, std::max<std::size_t>(1, added));
            added += given.size() - before;
            if (given.size() == before || widening == widenings)
                break;
        }
        return {};
    }

    static Changes widened(const Changes& given, const std::vector<Restriction>& order,
                           const std::vector<Restriction>& kept, std::size_t count) {
        Changes wider = given;
        for (auto of = order.begin(); of != order.end() && wider.size() < given.size() + count; ++of)
            if (!contains(kept, *of) && changeOf(given, *of) == nullptr)
                wider.push_back({*of});
        std::sort(wider.begin(), wider.end(), [](const Change& a, const Change& b) { return a.of < b.of; });
        return wider;
    }

    Changes finish(const Timetable& timetable, const std::vector<Restriction>& order) {
        std::optional<Remedy> found = remedyFrom(project_, timetable);
        if (!found)
            return {};
        const Remedy remedy = shrink(std::move(*found), order, mostChanges(), trials_);
        offer(remedy);
        return std::ssize(remedy.changes) <= mostChanges() ? remedy.changes : Changes();
    }

    [[nodiscard]] int mostChanges() const {
        return findings_.remedies.empty()
                   ? unbounded
                   : static_cast<int>(findings_.remedies.front().changes.size()) + mostExtraChanges;
    }

    /// Keeps it unless a known remedy makes do with the same restrictions, or with some of them.
    void offer(const Remedy& remedy) {
        std::vector<Remedy>& known = findings_.remedies;
        const auto smaller = [&](const Remedy& a, const Remedy& b) {
            return extentOf(a.changes, instance_) < extentOf(b.changes, instance_);
        };
        if (anyOf(known, [&](const Remedy& other) {
                return givesUpNoMore(other.changes, remedy.changes) && !smaller(remedy, other);
            }))
            return;
        std::erase_if(known,
                      [&](const Remedy& other) { return givesUpNoMore(remedy.changes, other.changes); });
        known.insert(std::upper_bound(known.begin(), known.end(), remedy, smaller), remedy);
        while (known.size() > mostRemedies || std::ssize(known.back().changes) > mostChanges())
            known.pop_back();
        if (const auto kept = std::find(known.begin(), known.end(), remedy); kept != known.end()) {
            ++improvements_;
            *kept = withFewestMoves(remedy, trials_);
        }
    }

    const Project& project_;
    const Instance& instance_;
    const std::function<void(const Findings&)>& watch_;
    Findings findings_;
    int improvements_ = 0;
    TrialBudget budget_;
    RestrictionRanking ranking_;
    TrialRunner trials_;
    /// Of the project as it is. It goes on from round to round.
    Trial plain_;
};

} // namespace

Findings findRemedies(const Request& request, const RunControl& control,
                      const std::function<void(const Findings&)>& watch) {
    return RemedySearch(request, control, watch).run();
}

} // namespace slotwise::why
