#include "core/search/general/general_path.h"
#include "core/search/repair/repair.h"
#include "tests/support/builders.h"

#include <gtest/gtest.h>

#include <mutex>
#include <set>
#include <thread>

namespace slotwise::test {
namespace {

using namespace search;

/// Hands out placers that get nowhere, but for one that is done at once.
class StallingPath final : public SearchPath {
public:
    StallingPath(const SearchProblem& problem, int luckyPlacer)
        : problem_(problem), luckyPlacer_(luckyPlacer) {}

    [[nodiscard]] PathKind name() const override { return PathKind::General; }
    [[nodiscard]] Timetable legalPart(const Timetable& timetable) const override { return timetable; }
    [[nodiscard]] Penalty lowestPenalty() const override { return 0; }
    [[nodiscard]] PlacingEffort placingEffort() const override { return {16, 10'000, 1}; }
    [[nodiscard]] std::unique_ptr<ConstructionState>
    constructionState(const Timetable& /*start*/, const std::array<int, 5>& /*weights*/) const override {
        return {};
    }
    [[nodiscard]] std::unique_ptr<Neighbourhood> neighbourhood(const Timetable& /*start*/) const override {
        return {};
    }
    [[nodiscard]] std::unique_ptr<CoolingSchedule>
    coolingSchedule(const Timetable& /*start*/) const override {
        return {};
    }
    [[nodiscard]] std::unique_ptr<Placer> placer(const Timetable& start,
                                                 std::uint64_t /*seed*/) const override {
        const Timetable reached = placers_++ == luckyPlacer_ ? Timetable{at(0, 0)} : start;
        return std::make_unique<Stalled>(*this,
                                         RankedTimetable{TimetableRank::of(problem_, reached), reached});
    }

    [[nodiscard]] std::size_t threadsSeen() const { return threads_.size(); }

private:
    class Stalled final : public Placer {
    public:
        Stalled(const StallingPath& path, RankedTimetable found) : path_(path), found_(std::move(found)) {}
        [[nodiscard]] Timetable timetable() const override { return found_.timetable; }
        [[nodiscard]] bool done() const override { return found_.rank.unplaced == 0; }
        const RankedTimetable& best() override { return found_; }
        void step() override {
            const std::scoped_lock lock(path_.mutex_);
            path_.threads_.insert(std::this_thread::get_id());
        }

    private:
        const StallingPath& path_;
        RankedTimetable found_;
    };

    const SearchProblem& problem_;
    int luckyPlacer_;
    mutable int placers_ = 0;
    mutable std::mutex mutex_;
    mutable std::set<std::thread::id> threads_;
};

/// Returns the events left unplaced, and the threads that worked.
std::pair<int, std::size_t> repairWith(int threads, int luckyPlacer) {
    const Instance instance(tiny({{0}}, 1));
    const SearchProblem problem(instance);
    const StallingPath path(problem, luckyPlacer);
    const SolveRequest request{.iterations = 1};
    RunControl control;
    Observer nobody;
    search::SearchRun run(request, problem, problem.start, control, nobody, Clock::now());
    Random random(1);
    ThreadTeam team(threads);
    runRepair(path, problem.start, 1, random, run, team);
    return {run.bestRank().unplaced, path.threadsSeen()};
}

TEST(Threads, TheRepairRunsOnAllOfThem) {
    EXPECT_EQ(repairWith(3, -1), (std::pair<int, std::size_t>(1, 3)));
}

TEST(Repair, OneThatHasStalledStartsAfresh) {
    EXPECT_EQ(repairWith(1, 1).first, 0);
}

} // namespace
} // namespace slotwise::test
