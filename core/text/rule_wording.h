#pragma once

#include "core/model/instance.h"

#include <QString>

/// Rules as sentences, from the descriptions of their kinds.
namespace slotwise {

QString titleOf(const RuleKind& kind);
QString wordsOf(const RuleParameter::Choice& choice);

/// A stretch of a rule's sentence: fixed words, or a blank that the rule fills.
struct SentencePart {
    enum class Blank { None, Who, Events, Times, Rooms, RuleParameter };

    QString text;
    Blank blank = Blank::None;
    int parameter = 0;
};

/// A rule on people names its events and its window only if it narrows them, or `withEveryBlank`. A person
/// stands in for the rule's own people.
std::vector<SentencePart> sentenceOf(const Rule& rule, const Instance& instance, bool withEveryBlank = false,
                                     std::optional<Person> person = {});
QString describe(const Rule& rule, const Instance& instance, std::optional<Person> person = {});
/// Without its full stop, for a sentence that quotes it.
QString clauseOf(const Rule& rule, const Instance& instance, std::optional<Person> person = {});
/// "Must", or "Wish, weight 20".
QString strengthOf(const Rule& rule);

} // namespace slotwise
