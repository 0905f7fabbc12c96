#include "core/generate/competition_generator.h"
#include "core/generate/faculty_generator.h"
#include "core/model/trace.h"
#include "core/rules/catalogue.h"
#include "core/search/solve.h"

#include <gtest/gtest.h>

#include <map>

namespace slotwise::test {
namespace {

/// Steps through a whole run, and keeps what it is told.
struct Spectator : Observer {
    struct Seen {
        Timetable before;
        Timetable after;
        SearchStep step;
    };

    explicit Spectator(const SolveRequest& request) {
        control.pause();
        result = solve(request, control, *this);
    }
    void onChain(const EjectionChain& chain) override { chains.push_back(chain); }
    void onTimetables(const Timetable& timetable, const Timetable& /*best*/) override {
        previous = std::exchange(current, timetable);
    }
    void onPause(const SearchStep& step) override {
        seen.push_back({previous, current, step});
        control.step();
    }

    RunControl control;
    Timetable previous;
    Timetable current;
    std::vector<Seen> seen;
    std::vector<EjectionChain> chains;
    SolveResult result;
};

class Watching : public testing::TestWithParam<PathKind> {
protected:
    /// A competition instance for the fast path, and a faculty for the general one.
    static SolveRequest request() {
        const bool fast = GetParam() == PathKind::Bitplane;
        return {.instance = fast ? generateCompetition({.events = 110, .rooms = 3}).project.instance
                                 : sampleFaculty().instance,
                .engine = Engine::Tabu,
                .iterations = fast ? 600 : 120,
                .tabu = {.idleMoves = fast ? 40 : 60, .shortestChain = 12, .longestChain = 20}};
    }
};
INSTANTIATE_TEST_SUITE_P(Paths, Watching, testing::Values(PathKind::Bitplane, PathKind::General));

TEST_P(Watching, SteppingThroughARunChangesNothing) {
    const Spectator spectator(request());
    EXPECT_EQ(spectator.result.path, GetParam());
    EXPECT_EQ(spectator.result.timetable, solve(request()).timetable);
}

TEST_P(Watching, ARecordedChainReplaysToItsRecordedValue) {
    const SolveRequest asked = request();
    const Spectator spectator(asked);
    ASSERT_FALSE(spectator.chains.empty());
    for (const EjectionChain& chain : spectator.chains) {
        Timetable timetable = chain.recording->start;
        EXPECT_EQ(score(*asked.instance, timetable).penalty, chain.before);
        ASSERT_EQ(chain.recording->steps.size(), chain.moves.size());
        for (const MoveChoice& step : chain.recording->steps) {
            for (const ListedMove& listed : step.list)
                ASSERT_EQ(listed.move.from, timetable[listed.move.event]);
            timetable = applied(timetable, {step.taken().move});
            const Score now = score(*asked.instance, timetable);
            ASSERT_EQ(now.penalty, step.after());
            ASSERT_EQ(now.hard.total(), 0);
        }
        EXPECT_EQ(timetable, applied(chain.recording->start, chain.moves));
        EXPECT_EQ(score(*asked.instance, timetable).penalty, chain.after);
    }
}

TEST_P(Watching, EachTabuMoveIsToldAsItWasMade) {
    using enum MoveChoice::Reason;
    const SolveRequest asked = request();
    const Spectator spectator(asked);
    std::map<MoveChoice::Reason, int> reasons;
    Penalty best = std::numeric_limits<Penalty>::max();
    std::vector<TabuEvent> tabu;
    for (const Spectator::Seen& seen : spectator.seen) {
        const auto* step = std::get_if<TabuStep>(&seen.step);
        if (step == nullptr)
            continue;
        const std::vector<TabuEvent> tabuBefore = std::exchange(tabu, step->tabu);
        const MoveChoice& choice = step->choice;
        if (choice.list.empty())
            continue;
        ASSERT_EQ(differences(seen.before, seen.after), std::vector{choice.taken().move});
        ASSERT_EQ(score(*asked.instance, seen.after).penalty, choice.after());
        EXPECT_TRUE(std::is_sorted(choice.list.begin(), choice.list.end(),
                                   [](const auto& a, const auto& b) { return a.change < b.change; }));
        best = std::min(best, choice.before);
        EXPECT_EQ(choice.after() < best, choice.reason == NewBest || choice.reason == Aspired);
        EXPECT_EQ(choice.taken().tabuFor > 0, choice.reason == Aspired || choice.reason == AllTabu);
        ++reasons[choice.reason];
        if (step->chain.size() == 1)
            continue;
        for (const ListedMove& listed : choice.list) {
            int left = 0;
            for (const TabuEvent& event : tabuBefore)
                left += event.event == listed.move.event ? event.movesLeft : 0;
            ASSERT_EQ(listed.tabuFor, left);
        }
    }
    EXPECT_GT(reasons[NewBest], 0);
    EXPECT_GT(reasons[Coin], 0);
}

TEST_P(Watching, EachPlacingIsToldWithTheTermsOfTheRecount) {
    const SolveRequest asked = request();
    const Instance& instance = *asked.instance;
    const Spectator spectator(asked);
    int told = 0;
    for (const Spectator::Seen& seen : spectator.seen) {
        const auto* step = std::get_if<PlacingStep>(&seen.step);
        if (step == nullptr || step->places.empty())
            continue;
        const WeighedPlace& chosen = step->places.front();
        ASSERT_EQ(seen.after[step->event], chosen.place);
        for (const WeighedPlace& rival : step->places)
            ASSERT_GE(rival.weight, chosen.weight);
        Timetable without = seen.after;
        without[step->event] = Place();
        const Score before = score(instance, without);
        const Score after = score(instance, seen.after);
        const std::array dislikes{&kinds::lastSlot, &kinds::serial, &kinds::singleDay};
        for (std::size_t term = 0; term < dislikes.size(); ++term)
            ASSERT_EQ(chosen.q[2 + term], after.deviationOf(*dislikes[term], instance) -
                                              before.deviationOf(*dislikes[term], instance));
        ASSERT_TRUE(GetParam() == PathKind::General || chosen.otherWishes == 0);
        ++told;
    }
    EXPECT_GE(told, instance.eventCount() / 2);
}

TEST(Trace, HoursOfRecordingsAndSharesStayBounded) {
    const auto recording = std::make_shared<const ChainRecording>(ChainRecording{Timetable(20'000)});
    Trace trace;
    for (int index = 0; index < 900; ++index)
        trace.add(EjectionChain{.seconds = index * 10.0, .recording = recording});
    for (int index = 0; index < 50'000; ++index)
        trace.add(PenaltyShares{index * 0.2});
    EXPECT_LE((recording.use_count() - 1) * recording->start.size() * sizeof(Place),
              Trace::mostRecordedBytes);
    EXPECT_EQ(trace.chains().size(), 900U);
    EXPECT_NE(trace.chains().back().recording, nullptr);
    EXPECT_LE(trace.shares().size(), Trace::mostShares);
    EXPECT_GE(trace.shares().size(), Trace::mostShares / 4);
    EXPECT_EQ(trace.shares().front().seconds, 0);
    EXPECT_GT(trace.shares().back().seconds, 9999);
}

} // namespace
} // namespace slotwise::test
