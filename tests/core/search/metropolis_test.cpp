#include "core/search/run/metropolis.h"

#include <gtest/gtest.h>

namespace slotwise::search {
namespace {

TEST(Metropolis, EvenARareClimbPassesAsOftenAsItsCostSays) {
    constexpr int draws = 1 << 24;
    constexpr double temperature = 0.5;
    for (const double climb : {1.0, 5.0, 6.0}) {
        Random random(1);
        Metropolis metropolis(random);
        metropolis.setTemperature(temperature);
        int passed = 0;
        for (int draw = 0; draw < draws; ++draw)
            passed += metropolis.allowanceWithTail() >= climb ? 1 : 0;
        const double expected = draws * std::exp(-climb / temperature);
        EXPECT_NEAR(passed, expected, 0.02 * expected) << climb;
    }
}

} // namespace
} // namespace slotwise::search
