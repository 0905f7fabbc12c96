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

/// Courses of three lectures in overlapping curricula, which leave each other few free times, with wishes on
/// days and rooms.
InstancePtr crowdedFaculty() {
    constexpr int courses = 36;
    Random random(7);
    InstanceData data{.week = Week::regular(5, 5)};
    for (int index = 0; index < 8; ++index)
        data.rooms.push_back({"Room " + std::to_string(index), 140 - 100 * index / 8});
    for (int index = 0; index < 24; ++index) {
        data.teachers.push_back({"Teacher " + std::to_string(index)});
        data.groups.push_back({"Curriculum " + std::to_string(index)});
    }
    for (const CourseId course : IdRange<CourseId>(courses)) {
        data.courses.push_back({"Course " + std::to_string(course)});
        Event lecture{.course = course,
                      .groups = someOf<GroupId>(24, 0.13, random),
                      .teachers = {TeacherId(course % 24)},
                      .closed = setOf(someOf<SlotId>(data.week.slotCount(), 0.15, random)),
                      .seats = random.between(10, 100)};
        for (const char* number : {" (1)", " (2)", " (3)"}) {
            lecture.name = data.courses.back().name + number;
            data.events.push_back(lecture);
        }
    }
    const EventScope eachCourse{.eachCourse = true};
    data.rules = {
        {.kind = &kinds::enoughSeats, .must = false},
        {.kind = &kinds::noIsolatedClass, .people = {.allStudents = true}, .must = false, .weight = 2},
        {.kind = &kinds::mostRooms, .numbers = {1}, .events = eachCourse, .must = false},
        {.kind = &kinds::leastDaysUsed, .numbers = {3}, .events = eachCourse, .must = false, .weight = 5}};
    return makeInstance(data);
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

TEST(Guard, EachSearchOnTheGeneralPathGivesItsRecordedTimetable) {
    using Record = std::pair<Penalty, std::uint32_t>;
    const auto recordOf = [](const SolveRequest& request) {
        const SolveResult result = solve(request);
        return Record(result.score.penalty, fingerprint(result.timetable));
    };
    const InstancePtr instance = crowdedFaculty();
    EXPECT_EQ(recordOf({.instance = instance, .engine = Engine::Tabu, .iterations = 100}),
              Record(145, 3412868279));
    EXPECT_EQ(recordOf({.instance = instance, .iterations = 20'000, .threads = 2}), Record(58, 2640177020));
    Timetable start = solve({.instance = instance, .iterations = 0}).timetable;
    EXPECT_EQ(recordOf({.instance = instance, .iterations = 20'000, .start = start, .maxMoves = 12}),
              Record(158, 781610068));
    start[0] = start[1];
    EXPECT_EQ(recordOf({.instance = instance, .iterations = 20'000, .start = start, .repairOnly = true}),
              Record(208, 4004363421));
}

/// Other seeds give 370 to 420. Without plain Kempe shifts it is about 460, and without pair shifts too about
/// 640.
TEST(Guard, TheGeneralAnnealingStaysUnderItsCeiling) {
    Penalty sum = 0;
    for (std::uint64_t seed = 1; seed <= 8; ++seed) {
        const SolveResult result = solve(
            {.instance = crowdedFaculty(), .engine = Engine::Anneal, .iterations = 200'000, .seed = seed});
        ASSERT_EQ(result.path, PathKind::General);
        ASSERT_TRUE(result.score.feasible());
        sum += result.score.penalty;
    }
    EXPECT_LE(sum, 420);
}

} // namespace
} // namespace slotwise::test
