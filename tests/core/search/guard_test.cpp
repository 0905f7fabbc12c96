// These notice a search that has become different or worse. A deliberate change records new fingerprints,
// with its benchmark; the ceilings only come down.

#include "core/generate/competition_generator.h"
#include "core/search/solve.h"
#include "tests/support/builders.h"

#include <gtest/gtest.h>

namespace slotwise::test {
namespace {

/// Of the times alone, since the search chooses those and the rooms follow.
std::uint32_t fingerprint(const Timetable& timetable) {
    std::uint32_t hash = 0;
    for (const Place place : timetable)
        hash = hash * 31 + static_cast<std::uint32_t>(place.slot + 1);
    return hash;
}

InstancePtr tightCompetition(int students) {
    return generateCompetition({.events = 200, .rooms = 5, .students = students, .seed = 11})
        .project.instance;
}

TEST(Guard, EachEngineGivesItsRecordedTimetable) {
    struct Record {
        int students;
        Engine engine;
        std::int64_t iterations;
        int threads;
        Penalty penalty;
        std::uint32_t fingerprint;
    };
    // Few students are priced on bit planes, and many by their own events.
    for (const Record& record : std::vector<Record>{
             {160, Engine::Tabu, 0, 1, 354, 2748166463},
             {160, Engine::Tabu, 6000, 1, 95, 1798696331},
             {160, Engine::Anneal, 40000, 1, 55, 3190722323},
             {160, Engine::Auto, 60000, 1, 17, 3957548854},
             {160, Engine::Auto, 30000, 2, 63, 3798599826},
             {6000, Engine::Tabu, 100, 1, 17584, 206400115},
             {6000, Engine::Anneal, 3000, 1, 12064, 257750356},
         }) {
        const SolveResult result = solve({.instance = tightCompetition(record.students),
                                          .engine = record.engine,
                                          .iterations = record.iterations,
                                          .seed = 5,
                                          .threads = record.threads});
        EXPECT_EQ(std::pair(result.score.penalty, fingerprint(result.timetable)),
                  std::pair(record.penalty, record.fingerprint))
            << record.students << " students, engine " << static_cast<int>(record.engine);
    }
}

TEST(Guard, TheAnnealingStaysUnderItsCeiling) {
    Penalty sum = 0;
    for (const std::uint64_t seed : {1, 2, 3, 4})
        sum += solve({.instance = tightCompetition(160),
                      .engine = Engine::Anneal,
                      .iterations = 150'000,
                      .seed = seed})
                   .score.penalty;
    EXPECT_LE(sum, 70);
}

} // namespace
} // namespace slotwise::test
