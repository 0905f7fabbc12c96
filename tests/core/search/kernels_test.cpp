#include "core/score/score.h"
#include "core/search/api/instruction_sets.h"
#include "core/search/bitplane/bitplane_path.h"
#include "core/search/bitplane/bitplane_state.h"
#include "core/search/bitplane/kempe_chain.h"
#include "tests/support/builders.h"

#include <gtest/gtest.h>

namespace slotwise::test {
namespace {

using namespace search;

/// Random instances with a random legal placement, on each instruction set that the machine has.
class Kernels : public testing::TestWithParam<std::string> {
protected:
    void SetUp() override { ASSERT_TRUE(useInstructionSet(GetParam())); }
    void TearDown() override { useInstructionSet({}); }

    template <class Check>
    static void forRandomPlacements(int rounds, Check check) {
        for (int seed = 0; seed < rounds; ++seed) {
            SCOPED_TRACE(seed);
            Random random(seed);
            const Instance instance(randomInstance(random));
            const SearchProblem problem(instance);
            LegalPlacement placement(problem);
            for (const EventId event : problem.events)
                for (int tries = 0; tries < 4 && !placement.slotOf(event).valid(); ++tries)
                    if (const SlotId slot(random.below(problem.slotCount)); placement.fits(event, slot))
                        placement.put(event, slot);
            if (placement.unplaced().size() < problem.events.size())
                check(placement, random);
        }
    }
};

/// Prices and makes one random move. Returns whether one was made.
bool randomMove(BitplaneState& state, KempeChain& chain, Random& random) {
    const LegalPlacement& placement = state.placement();
    const EventId event = random.pick(placement.problem().events);
    const SlotId from = placement.slotOf(event);
    const SlotId to(random.below(placement.problem().slotCount));
    if (!from.valid()) {
        if (!placement.fits(event, to) || !placement.rooms().canSeat(event, to))
            return false;
        state.replace(to, {}, event, state.pricer().price(event, to));
        return true;
    }
    if (random.chance(0.1)) {
        state.replace(from, event, {}, -state.pricer().price(event, from));
        return true;
    }
    if (from == to ||
        !(random.chance(0.2) ? chain.takeWholeSlots(placement, from, to) : chain.grow(placement, event, to)))
        return false;
    return state.exchange(from, to, chain.forth(), chain.back(),
                          state.pricer().exchange(from, to, chain.forth(), chain.back()));
}

TEST_P(Kernels, BothPricingPathsAgreeWithThePlainScorer) {
    int made = 0;
    forRandomPlacements(40, [&](const LegalPlacement& start, Random& random) {
        for (const PricerKind path : {PricerKind::Dense, PricerKind::Sparse}) {
            BitplaneState state(start, bitplaneWeights(start.problem()).value_or(DislikeWeights()), path);
            KempeChain chain(start.problem());
            for (int step = 0; step < 60; ++step) {
                made += randomMove(state, chain, random) ? 1 : 0;
                const Score plain = score(start.problem().instance, state.placement().timetable());
                ASSERT_EQ(state.penalty(), plain.penalty);
                ASSERT_EQ(plain.hard.total(), 0);
            }
        }
    });
    EXPECT_GT(made, 1000);
}

TEST_P(Kernels, SwapPartnersAreExactlyTheClashFreeOnesAndArePricedRight) {
    int priced = 0;
    forRandomPlacements(40, [&](const LegalPlacement& placement, Random& random) {
        const SearchProblem& problem = placement.problem();
        const EventId event = random.pick(problem.events);
        const SlotId from = placement.slotOf(event);
        if (!from.valid())
            return;
        const auto mayEnter = [&](EventId entering, EventId leaving) {
            const EventSpan others = placement.eventsIn(placement.slotOf(leaving));
            return problem.starts.test(entering, placement.slotOf(leaving)) &&
                   std::none_of(others.begin(), others.end(), [&](EventId other) {
                       return other != leaving && problem.conflicts.joins(entering, other);
                   });
        };
        std::vector<EventId> expected;
        for (const EventId other : problem.events)
            if (placement.slotOf(other).valid() && placement.slotOf(other) != from &&
                mayEnter(event, other) && mayEnter(other, event))
                expected.push_back(other);
        SlotList reachable;
        ClashIndex::Partners partners;
        placement.clashes().reachableSlots(event, reachable);
        const int count = placement.clashes().swapPartners(event, from, reachable, 0, partners);
        ASSERT_EQ(std::vector(partners.begin(), partners.begin() + count), expected);

        for (const PricerKind path : {PricerKind::Dense, PricerKind::Sparse}) {
            const BitplaneState state(placement,
                                      bitplaneWeights(placement.problem()).value_or(DislikeWeights()), path);
            std::vector<int> changes(expected.size());
            state.pricer().swaps(event, expected, placement.slotsByEvent(), changes.data());
            for (std::size_t index = 0; index < expected.size(); ++index, ++priced) {
                Timetable swapped = placement.timetable();
                std::swap(swapped[event], swapped[expected[index]]);
                ASSERT_EQ(state.penalty() + changes[index], score(problem.instance, swapped).penalty);
            }
        }
    });
    EXPECT_GT(priced, 200);
}

TEST_P(Kernels, EntrantsAreExactlyThoseThatFitAndArePricedRight) {
    int priced = 0;
    forRandomPlacements(40, [&](const LegalPlacement& placement, Random& random) {
        const SearchProblem& problem = placement.problem();
        const SlotId to(random.below(problem.slotCount));
        ClashIndex::Partners found;
        const int fitting = placement.clashes().entrants(to, 0, found);
        std::vector entrants(found.begin(), found.begin() + placement.rooms().keepSeatable(
                                                                std::span(found).first(fitting), to));
        std::erase_if(entrants, [&](EventId event) { return !placement.slotOf(event).valid(); });
        std::vector<EventId> expected;
        std::copy_if(problem.events.begin(), problem.events.end(), std::back_inserter(expected),
                     [&](EventId event) {
                         return placement.slotOf(event).valid() && placement.slotOf(event) != to &&
                                placement.clashes().fits(event, to) && placement.rooms().canSeat(event, to);
                     });
        ASSERT_EQ(entrants, expected);
        for (const PricerKind path : {PricerKind::Dense, PricerKind::Sparse}) {
            const BitplaneState state(placement,
                                      bitplaneWeights(placement.problem()).value_or(DislikeWeights()), path);
            std::vector<int> changes(entrants.size());
            state.pricer().transfers(entrants, to, placement.slotsByEvent(), changes.data());
            for (std::size_t index = 0; index < entrants.size(); ++index, ++priced) {
                Timetable moved = placement.timetable();
                moved[entrants[index]].slot = to;
                ASSERT_EQ(state.penalty() + changes[index], score(problem.instance, moved).penalty);
            }
        }
    });
    EXPECT_GT(priced, 200);
}

TEST_P(Kernels, ClashesAreFoundBeyondTheFirstBlockOfEvents) {
    std::vector<std::vector<int>> students(1300);
    students[3] = students[700] = students[1299] = {0};
    const Instance instance(tiny(students, 2));
    const SearchProblem problem(instance);
    LegalPlacement placement(problem);
    placement.put(EventId(1299), SlotId(4));
    placement.put(EventId(700), SlotId(5));
    EventId found;
    EXPECT_EQ(placement.clashes().clashingIn(EventId(3), SlotId(4), &found), 1);
    EXPECT_EQ(found, 1299);
    SlotList reachable;
    ClashIndex::Partners partners;
    placement.clashes().reachableSlots(EventId(700), reachable);
    ASSERT_EQ(placement.clashes().swapPartners(EventId(700), SlotId(5), reachable, 2, partners), 1);
    EXPECT_EQ(partners[0], 1299);
}

INSTANTIATE_TEST_SUITE_P(Each, Kernels, testing::ValuesIn(instructionSets()),
                         [](const auto& set) { return set.param; });

TEST(RoomMatching, MovesOthersAlongToMakeRoom) {
    // With 70 rooms the masks take two words, which is another code path.
    for (const int rooms : {3, 70}) {
        InstanceData data = tiny({{0}, {1, 2}, {3, 4, 5}, {6, 7}}, rooms);
        for (int room = 0; room < rooms; ++room)
            data.rooms[room].capacity = std::max(0, room - rooms + 4);
        const Instance instance(data);
        const SearchProblem problem(instance);
        LegalPlacement placement(problem);
        placement.put(EventId(0), at(0, rooms - 2));
        placement.put(EventId(1), at(0, rooms - 1));
        EXPECT_TRUE(placement.rooms().canSeat(EventId(2), SlotId(0)));
        ASSERT_TRUE(placement.put(EventId(2), SlotId(0)));
        EXPECT_EQ(placement.timetable(),
                  (Timetable{at(0, rooms - 3), at(0, rooms - 2), at(0, rooms - 1), Place()}));
        EXPECT_FALSE(placement.rooms().canSeat(EventId(3), SlotId(0), EventId(0)));
        EXPECT_TRUE(placement.rooms().canSeat(EventId(3), SlotId(0), EventId(2)));
    }
}

} // namespace
} // namespace slotwise::test
