// Every kind of rule, worked on paper. The recount and the evaluator call the same functions, so only these
// cases can tell that a function is wrong.

#include "core/model/lists.h"
#include "core/score/score.h"
#include "tests/core/score/rules_sketch.h"

#include <gtest/gtest.h>

namespace slotwise::test {
namespace {

struct PaperCase {
    const RuleKind& kind;
    RuleNumbers numbers;
    /// See Sketch.
    const char* week;
    int deviation = 0;
    const char* culprits = "";
    Sketch::Details details;
    /// Where a wish counts otherwise than a must.
    std::optional<int> asWish;
};

const std::vector<PaperCase>& casesOnPlaces() {
    using namespace kinds;
    static const std::vector<PaperCase> cases{
        {withinTimes, {}, "AA....|B", 0, "", {.times = "**|*", .unplaced = "C"}},
        {withinTimes, {}, ".AAA..|B", 3, "AB", {.times = "**|.*"}},
        {withinTimes, {}, ".AAA..|B", 1, "B", {.chosen = "B", .times = "**|.*"}},
        {withinTimes, {}, "AA", 2, "A"},
        {startingTimes, {}, ".AAA", 0, "", {.times = ".*", .unplaced = "B"}},
        {startingTimes, {}, "AAA...|.B", 2, "AB", {.times = ".**"}},
        {inRooms, {}, "AB", 0, "", {.rooms = "02", .chosenRooms = "02", .unplaced = "C"}},
        {inRooms, {}, "AABC", 2, "AC", {.rooms = "10-", .chosenRooms = "02"}},
        {roomsKept, {}, "ABC", 0, "", {.chosen = "AB", .rooms = "012", .chosenRooms = "0"}},
        {roomsKept, {}, "ABBCD", 2, "BC", {.chosen = "A", .rooms = "001-", .chosenRooms = "01"}},
        {roomsFree, {}, "AB", 0, "", {.times = "*", .rooms = "10", .chosenRooms = "0"}},
        {roomsFree, {}, "AAAB", 2, "A", {.times = ".***", .rooms = "01", .chosenRooms = "0"}},
        {enoughSeats, {}, "AB", 0, "", {.rooms = "0-", .unplaced = "C"}},
        {enoughSeats, {}, "AABC", 4, "AC", {.rooms = "101"}},
    };
    return cases;
}

const std::vector<PaperCase>& casesOnPeople() {
    using namespace kinds;
    static const std::vector<PaperCase> cases{
        {lastSlot, {}, "...AA.", 0},
        {lastSlot, {}, "A...BB|.....C", 2, "BC", {.unplaced = "D"}},
        {serial, {}, "AB.CC.|....DD|E", 0},
        {serial, {}, "ABCD.E|FFF", 3, "ABCDF"},
        {singleDay, {}, "AA|B....C", 0},
        {singleDay, {}, "A|BB|..C", 2, "AC"},
        {singleDay, {}, "A|BB|..C", 1, "AC", {.unplaced = "D"}, 2},

        {mostPeriodsADay, {3}, "AA...B|CCC", 0},
        {mostPeriodsADay, {2}, "AA.BB|C|DDD", 3, "ABD", {.unplaced = "E"}},
        {mostPeriodsADay, {1}, "LL.AA|BBM", 1, "L", {.kind = 1}},
        // Free in the last period, and one of two periods free for lunch.
        {mostPeriodsADay, {0}, "A...BB|C", 1, "B", {.times = ".....*|.....*"}},
        {mostPeriodsADay, {1}, "ABBC|DDD", 1, "BC", {.times = "..**|..**"}},
        {leastPeriodsADay, {2, 0}, "AA||B..C", 0},
        {leastPeriodsADay, {3, 0}, "A|BB|CCC", 3, "AB"},
        {leastPeriodsADay, {3, 0}, "A|BB|CCC", 1, "AB", {.unplaced = "DD"}},
        {leastPeriodsADay, {3, 0}, "A|BB|CCC", 0, "", {.unplaced = "DDE"}},
        {leastPeriodsADay, {2, 1}, "A|BB||CC", 3, "A"},
        {leastPeriodsADay, {2, 1}, "AA|BB|xxxxxx|CC", 0},
        {leastPeriodsADay, {2, 0}, "ABB|..CC", 1, "B", {.times = "..**|..**"}},

        {mostDays, {2}, "AB||C", 0, "", {.unplaced = "D"}},
        {mostDays, {1}, "A|B||C", 2, "ABC"},
        {mostDays, {1}, "...AA|B|.....C", 1, "AC", {.times = "....**|....**|....**"}},
        {leastDays, {2}, "A||B", 0},
        {leastDays, {3}, "AB", 2, "AB"},
        // However long it is, an event opens one day.
        {leastDays, {3}, "AB", 1, "AB", {.unplaced = "CCC"}},

        {mostInARow, {2, 0}, "AB#CC|DD.EE", 0},
        {mostInARow, {2, 0}, "AABB.C|DDD", 3, "ABD"},
        {mostInARow, {2, 1}, "AABB.C|DDD", 3, "ABD", {}, 2},
        {mostInARow, {1, 1}, "AA.BBB", 3, "AB", {}, 2},
        {mostInARow, {2, 0}, "LLAMM", 0, "", {.kind = 1}},

        {mostGaps, {0, 0}, ".A#xB.", 0},
        {mostGaps, {1, 0}, "A...B|C.D|E.#.F", 3, "ABEF"},
        {mostGaps, {1, 1}, "A...B|C.D|GG", 3, "ABCD"},
        {mostGaps, {4, 1}, "A...B|C.D", 0},
        {mostGaps, {0, 0}, "A...B", 1, "AB", {.unplaced = "CC"}},
        {mostGaps, {1, 1}, "A...B", 0, "", {.unplaced = "CC"}},
        {mostGaps, {0, 0}, "A.B..C", 1, "AB", {.times = "****"}},

        {earlyStart, {0}, "A|#xB||C.D", 0},
        {earlyStart, {0}, ".A|x..B|C", 3, "AB"},
        {earlyStart, {1}, ".A|B", 0},
        {earlyStart, {1}, ".A|.B", 1, "AB"},
        // The second period is allowed, and the third is one later than that.
        {earlyStart, {2}, "..A", 1, "A"},
        // C can open the later of the two days.
        {earlyStart, {0}, ".A|...B", 1, "AB", {.unplaced = "C"}},

        {noIsolatedClass, {}, "AB..CD|EEF", 0},
        {noIsolatedClass, {}, "AA.BC|.....D|E", 3, "ADE"},
        {noIsolatedClass, {}, "A.BC", 2, "AD", {.atTheSameTime = "D"}},
        // D can join A and B.
        {noIsolatedClass, {}, "A.B|C", 1, "ABC", {.unplaced = "D"}, 3},

        {mostSpan, {4, 0}, ".A..B.|C", 0},
        {mostSpan, {3, 0}, "A.#.B|C..D|EEE", 3, "ABCD"},
        {mostSpan, {3, 1}, "A..B|C", 0},
        {mostSpan, {3, 1}, "A..B|C..D", 1, "ABCD"},
        {mostSpan, {3, 2}, "A...B", 1, "AB"},
        {leastRest, {3, 0}, "....A.|..B|.....C", 0},
        {leastRest, {3, 0}, "A...BB|.C..D", 2, "BC"},
        {leastRest, {3, 0}, "A|||.....B", 0},
        {leastRest, {3, 1}, "A|||.....B", 3, "AB"},

        {mostChanges, {0, 0, 0}, "ABC|D", 0, "", {.rooms = "0312"}},
        {mostChanges, {1, 0, 0}, "ABCD|EF", 1, "ACD", {.rooms = "032102"}},
        {mostChanges, {1, 0, 1}, "ABCD|EF", 2, "ACDEF", {.rooms = "032102"}},
        {mostChanges, {1, 1, 0}, "ABCD|EF", 2, "ABCD", {.rooms = "032102"}},
        {mostChanges, {0, 1, 1}, "ABC|D", 1, "AC", {.rooms = "0-12"}},
        {timeToChange, {1, 0}, "AB.C", 0, "", {.rooms = "012"}},
        {timeToChange, {2, 0}, "AA.B|C..D", 1, "AB", {.rooms = "0202"}},
        {timeToChange, {1, 1}, "ABC.D", 1, "BC", {.rooms = "0012"}},

        {edgeOfDay, {0}, "B.AA|C", 0, "", {.chosen = "A"}},
        {edgeOfDay, {0}, "BA.CCD", 3, "ACD", {.chosen = "A"}},
        {edgeOfDay, {1}, "BA.CCD", 1, "AB", {.chosen = "A"}},
        {kindsApart, {2, 1, 0}, "AL..B|....M|C", 0},
        {kindsApart, {2, 1, 0}, "LLABC", 2, "ABL"},
        {kindsApart, {1, 1, 1}, "LM.N", 1, "LM"},
    };
    return cases;
}

const std::vector<PaperCase>& casesOnSets() {
    using namespace kinds;
    static const std::vector<PaperCase> cases{
        {leastDaysApart, {2}, "A||B", 0, "", {.unplaced = "C"}},
        {leastDaysApart, {2}, "AB|C||D", 4, "ABC"},
        {leastDaysApart, {1}, "AB|CD", 1, "CD", {.chosen = "ACD"}},
        {mostDaysApart, {1}, "AB|C", 0, "", {.unplaced = "D"}},
        {mostDaysApart, {1}, "A|B||C", 3, "ABC"},
        {leastDaysUsed, {2}, "AB||C", 0},
        {leastDaysUsed, {3}, "ABC", 2, "ABC"},
        {leastDaysUsed, {3}, "AB", 1, "AB", {.unplaced = "C"}, 2},
        {twoADay, {0}, "A..B|CD", 0},
        {twoADay, {0}, "ABC|D.E", 3, "ABC"},
        {twoADay, {1}, "BBA|C", 0},
        {twoADay, {1}, "A.B|C#D|EF", 2, "ABCD"},
        {sameStart, {0}, ".AA", 0, "", {.atTheSameTime = ".B", .unplaced = "C"}},
        {sameStart, {0}, "AB|C", 3, "ABC"},
        {sameStart, {1}, "AB|C", 2, "ABC"},
        {sameStart, {2}, "A|B|CC", 0},
        {sameStart, {2}, "AA|.B", 1, "AB"},

        {backToBack, {0}, "AA#BC", 0},
        {backToBack, {0}, "BA", 0, "", {.chosen = "BA"}},
        {backToBack, {0}, "BA", 1, "AB"},
        {backToBack, {0}, "AxB", 1, "AB"},
        {backToBack, {0}, ".....A|B", 1, "AB"},
        {backToBack, {0}, "A..C", 0, "", {.unplaced = "BB"}},
        {backToBack, {0}, "A..B", 1, "AB", {.unplaced = "CC"}},
        {backToBack, {1}, "CA#BB", 0},
        {backToBack, {1}, "CA..B", 1, "ABC"},
        {backToBack, {1}, "AA", 1, "AB", {.atTheSameTime = ".BB"}},
        {backToBack, {1}, "B..A", 0, "", {.unplaced = "CC"}},
        {backToBack, {1}, "B..A", 1, "AB", {.unplaced = "C"}},
        {inOrder, {0}, "..AAB|C", 0, "", {.unplaced = "D"}},
        {inOrder, {0}, "CB|A|D", 3, "ABC"},
        {inOrder, {0}, "AA", 1, "AB", {.atTheSameTime = ".B"}},
        {inOrder, {0}, "B|A", 0, "", {.chosen = "BA"}},
        {inOrder, {1}, "CB|A|D", 1, "BC"},
        {noOverlap, {}, "AAB|C", 0, "", {.unplaced = "DE"}},
        {noOverlap, {}, "AAA.D", 2, "ABC", {.atTheSameTime = "B.CC"}},
        {leastPeriodsBetween, {2}, "A#.B.|C", 0},
        {leastPeriodsBetween, {2}, "BB.AC|D", 2, "ABC"},

        {mostRooms, {1}, "ABC", 0, "", {.rooms = "1-1", .unplaced = "D"}},
        {mostRooms, {1}, "ABCDE", 2, "ABCD", {.rooms = "0120-"}},
        {sameRoomBackToBack, {}, "AB.CD|E", 0, "", {.rooms = "001-2"}},
        {sameRoomBackToBack, {}, "BBAC", 1, "AB", {.rooms = "010"}},
        {mostTimesUsed, {2}, "AAB", 0, "", {.times = "**", .atTheSameTime = "CC"}},
        {mostTimesUsed, {1}, "AAA.B|C", 2, "AC", {.times = ".**|*"}},
        {mostAtOnce, {1}, "AAB", 0, "", {.times = "**", .atTheSameTime = "..C"}},
        {mostAtOnce, {1}, "AAAB", 2, "AC", {.times = "****", .atTheSameTime = ".CC"}},
        {mostAtOnce, {0}, "AAAB", 2, "A", {.times = "**"}},
    };
    return cases;
}

void expectAsOnPaper(const std::vector<PaperCase>& cases) {
    constexpr int weight = 7;
    for (const PaperCase& paper : cases)
        for (const bool must : {true, false}) {
            SCOPED_TRACE(std::string(paper.kind.key) + (must ? ", a must: " : ", a wish: ") + paper.week);
            Sketch sketch(paper.week, paper.details);
            Rule rule = sketch.rule(paper.kind, paper.numbers);
            rule.must = must;
            rule.weight = weight;
            sketch.data.rules = {rule};
            const Instance instance(sketch.data);
            const Evaluation result = evaluate(instance, sketch.timetable);
            const int deviation = must ? paper.deviation : paper.asWish.value_or(paper.deviation);
            EXPECT_EQ(result.score.deviationOf(paper.kind, instance), deviation);
            EXPECT_EQ(result.score.penalty, must ? 0 : weight * deviation);
            EXPECT_EQ(result.score.hard.ruleViolations + result.score.hard.orderViolations,
                      must ? deviation : 0);
            std::set<char> culprits;
            for (const Violation& violation : result.violations)
                for (const EventId event : violation.events)
                    if (violation.rule.valid())
                        culprits.insert(instance.event(event).name.front());
            EXPECT_EQ(std::string(culprits.begin(), culprits.end()), paper.culprits);

            sketch.data.rules.front().enabled = false;
            EXPECT_TRUE(score(Instance(sketch.data), sketch.timetable).rules.empty());
        }
}

TEST(RulesOnPaper, OnOneEventsPlace) {
    expectAsOnPaper(casesOnPlaces());
}

TEST(RulesOnPaper, OnAPersonsWeek) {
    expectAsOnPaper(casesOnPeople());
}

TEST(RulesOnPaper, OnASetOfEvents) {
    expectAsOnPaper(casesOnSets());
}

TEST(RulesOnPaper, EveryKindHoldsInOneCaseAndIsBrokenWithEachOfItsChoices) {
    for (const RuleKind* kind : catalogue()) {
        const auto hasCase = [&](auto test) {
            const auto matches = [&](const PaperCase& paper) { return &paper.kind == kind && test(paper); };
            return anyOf(casesOnPlaces(), matches) || anyOf(casesOnPeople(), matches) ||
                   anyOf(casesOnSets(), matches);
        };
        EXPECT_TRUE(hasCase([](const PaperCase& paper) { return paper.deviation == 0; })) << kind->key;
        EXPECT_TRUE(hasCase([](const PaperCase& paper) { return paper.deviation > 0; })) << kind->key;
        for (std::size_t index = 0; index < kind->parameters.size(); ++index) {
            const RuleParameter& parameter = kind->parameters[index];
            for (int value = 0; parameter.type == RuleParameter::Type::Choice && value <= parameter.highest;
                 ++value)
                EXPECT_TRUE(hasCase([&](const PaperCase& paper) {
                    return paper.deviation > 0 && paper.numbers[index] == value;
                })) << kind->key
                    << ": " << parameter.choices[value].key;
        }
    }
}

TEST(RuleScopes, AWishOfStudentsCountsHeadsUnlessToldNotToAndAMustNever) {
    Sketch sketch(".....A", {});
    const auto deviation = [&](const PeopleScope& people, bool must) {
        sketch.data.rules = {{.kind = &kinds::lastSlot, .people = people, .must = must}};
        const Instance instance(sketch.data);
        return score(instance, sketch.timetable).deviationOf(kinds::lastSlot, instance);
    };
    EXPECT_EQ(deviation({.allStudents = true}, false), Sketch::heads);
    EXPECT_EQ(deviation({.allTeachers = true, .groups = {GroupId(0)}}, false), Sketch::heads + 1);
    EXPECT_EQ(deviation({.allStudents = true, .countsHeads = false}, false), 1);
    EXPECT_EQ(deviation({.allStudents = true}, true), 1);
    EXPECT_EQ(deviation({}, false), 0);
}

TEST(RuleScopes, EventsMustMatchEveryPartAndEachCourseIsASetOfItsOwn) {
    Sketch sketch("ABBLM", {});
    sketch.data.courses = {{"X"}, {"Y"}};
    for (const int event : {0, 1, 2})
        sketch.data.events[event].course = CourseId(0);
    sketch.data.events[3].course = CourseId(1);
    sketch.data.events[0].teachers.clear();
    sketch.data.events[1].groups.clear();
    // All share a day, so n events make n(n - 1) / 2 pairs.
    const auto pairs = [&](const EventScope& events) {
        sketch.data.rules = {{.kind = &kinds::leastDaysApart, .numbers = {1}, .events = events}};
        return score(Instance(sketch.data), sketch.timetable).hard.ruleViolations;
    };
    EXPECT_EQ(pairs({}), 6);
    EXPECT_EQ(pairs({.eachCourse = true}), 3);
    EXPECT_EQ(pairs({.courses = {CourseId(0)}, .kinds = {EventKindId(0)}}), 1);
    EXPECT_EQ(pairs({.teachers = {TeacherId(0)}}), 3);
    EXPECT_EQ(pairs({.teachers = {TeacherId(0)}, .groups = {GroupId(0)}}), 1);
    EXPECT_EQ(pairs({.length = 1}), 3);
    EXPECT_EQ(pairs({.length = 1, .eachCourse = true}), 1);
}

} // namespace
} // namespace slotwise::test
