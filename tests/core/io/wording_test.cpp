#include "core/io/open.h"
#include "core/rules/catalogue.h"
#include "core/text/language.h"
#include "core/text/rule_wording.h"
#include "tests/support/scratch.h"

#include <gmock/gmock.h>

#include <set>

namespace slotwise::test {
namespace {

class RuleWording : public testing::Test {
protected:
    void TearDown() override { installLanguage("en"); }

    [[nodiscard]] QString sentence(int rule) const {
        return describe(instance->rule(RuleId(rule)), *instance);
    }

    /// Also checks that none is left unfilled.
    [[nodiscard]] std::set<std::pair<SentencePart::Blank, int>> blanksOf(const Rule& rule) const {
        std::set<std::pair<SentencePart::Blank, int>> blanks;
        for (const SentencePart& part : sentenceOf(rule, *instance, true)) {
            EXPECT_THAT(part.text.toStdString(), testing::MatchesRegex("[^{}|%]+"));
            if (part.blank != SentencePart::Blank::None)
                blanks.emplace(part.blank, part.parameter);
        }
        return blanks;
    }

    InstancePtr instance = openProject(dataPath("version-2.slotwise")).project.instance;
};

TEST_F(RuleWording, EveryKindFillsABlankForAllThatItUsesInEveryLanguage) {
    using Blank = SentencePart::Blank;
    for (const QString& language : languageCodes()) {
        ASSERT_TRUE(installLanguage(language));
        for (const RuleKind* kind : catalogue()) {
            SCOPED_TRACE(language.toStdString() + ' ' + kind->key);
            const bool onPeople = kind->shape() == RuleKind::Shape::Person;
            std::set<std::pair<Blank, int>> used{{Blank::Events, 0}};
            for (const auto& [blank, isUsed] : {std::pair(Blank::Who, onPeople),
                                                {Blank::Times, onPeople || kind->takesTimes},
                                                {Blank::Rooms, kind->takesRooms}})
                if (isUsed)
                    used.emplace(blank, 0);
            Rule highest = freshRule(*kind);
            for (int index = 0; index < std::ssize(kind->parameters); ++index) {
                highest.numbers[index] = kind->parameters[index].highest;
                if (kind->parameters[index].key != nullptr)
                    used.emplace(Blank::RuleParameter, index);
            }
            EXPECT_EQ(blanksOf(freshRule(*kind)), used);
            EXPECT_EQ(blanksOf(highest), used);
            EXPECT_FALSE(titleOf(*kind).isEmpty());
        }
    }
}

TEST_F(RuleWording, ReadsAsEnglish) {
    EXPECT_EQ(sentence(3), "Reserve Blå sal for the events of the kind lab.");
    EXPECT_EQ(sentence(6), "Every student is free in the last period of the day.");
    EXPECT_EQ(sentence(8), "Each of Lind, K., Year 1 avoids days with a single period.");
    EXPECT_EQ(sentence(9),
              "Lab A has at most 1 period a day. This counts the events of the kind lab. This looks "
              "at Lab day 08:15–11:45.");
    EXPECT_EQ(sentence(23), "Keep each course’s meetings at least 1 day apart.");
    EXPECT_EQ(sentence(24), "Keep all events at most 2 days apart.");
    EXPECT_EQ(sentence(29), "Hold KJM1 (2), KJM1 (1) in this order, when they share a day.");
    EXPECT_EQ(describe(instance->rule(RuleId(7)), *instance, TeacherId(0)),
              "Lind, K. avoids three periods in a row.");
}

TEST_F(RuleWording, ReadsAsNorwegianAndGerman) {
    ASSERT_TRUE(installLanguage("nb"));
    EXPECT_EQ(sentence(6), "Hver student har fri i dagens siste time.");
    EXPECT_EQ(sentence(23), "Hold øktene i hvert emne med minst 1 dags avstand.");
    ASSERT_TRUE(installLanguage("de"));
    EXPECT_EQ(sentence(7), "Jede Lehrperson vermeidet drei Stunden in Folge.");
    EXPECT_EQ(sentence(24), "Legen Sie alle Veranstaltungen höchstens 2 Tage auseinander.");
}

} // namespace
} // namespace slotwise::test
