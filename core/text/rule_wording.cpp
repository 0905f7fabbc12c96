#include "core/text/rule_wording.h"

#include "core/text/wording.h"

namespace slotwise {
namespace {

using Blank = SentencePart::Blank;

QString translated(const char* text) {
    return QCoreApplication::translate("Rule", text);
}

QString peopleName(const PeopleScope& scope, const Instance& instance) {
    QStringList names;
    if (scope.allTeachers)
        names << Text::tr("every teacher");
    else if (!scope.teachers.empty())
        names << namesOf(instance, scope.teachers);
    if (scope.allStudents)
        names << Text::tr("every student");
    else if (!scope.groups.empty())
        names << namesOf(instance, scope.groups);
    if (scope.allTeachers && scope.allStudents)
        return Text::tr("everyone");
    if (names.isEmpty())
        return Text::tr("nobody");
    const bool one = names.size() == 1 && (scope.allTeachers || scope.allStudents ||
                                           scope.teachers.size() + scope.groups.size() == 1);
    return one ? names.first() : filled(Text::tr("each of %1"), names.join(", "));
}

QString eventsName(const EventScope& scope, const Instance& instance) {
    if (scope == EventScope())
        return Text::tr("all events");
    QString name = !scope.listed.empty()    ? namesOf(instance, scope.listed)
                   : !scope.courses.empty() ? Text::tr("the meetings")
                   : scope.eachCourse       ? Text::tr("each course’s meetings")
                                            : Text::tr("the events");
    const auto narrow = [&](const auto& ids, const QString& pattern) {
        if (!ids.empty())
            name = filled(pattern, name, namesOf(instance, ids));
    };
    narrow(scope.courses, Text::tr("%1 of %2"));
    narrow(scope.kinds, Text::tr("%1 of the kind %2"));
    narrow(scope.teachers, Text::tr("%1 taught by %2"));
    narrow(scope.groups, Text::tr("%1 attended by %2"));
    if (scope.length > 0)
        name = filled(Text::tr("%1 that last %n period(s)", nullptr, scope.length), name);
    const bool namesCourses = !scope.listed.empty() || scope.courses.size() > 1;
    return scope.eachCourse && namesCourses ? filled(Text::tr("%1 (each course apart)"), name) : name;
}

/// `words` is a key, or a key with its singular and plural.
SentencePart parameterPart(const QStringList& words, const Rule& rule, const Instance& instance) {
    for (int index = 0; index < std::ssize(rule.numbers); ++index) {
        const RuleParameter& parameter = rule.kind->parameters[index];
        const int value = rule.numbers[index];
        if (parameter.key == nullptr || words.first() != QLatin1String(parameter.key))
            continue;
        if (words.size() == 3)
            return {words[value == 1 ? 1 : 2]};
        return {parameter.type == RuleParameter::Type::Number   ? toText(value)
                : parameter.type == RuleParameter::Type::Choice ? wordsOf(parameter.choices[value])
                                                                : nameOf(instance, EventKindId(value)),
                Blank::RuleParameter, index};
    }
    return {'{' + words.join('|') + '}'};
}

SentencePart filledBlank(const QString& key, const Rule& rule, const Instance& instance,
                         std::optional<Person> person) {
    const bool onPeople = rule.kind->shape() == RuleKind::Shape::Person;
    if (key == "who")
        return {person ? nameOf(instance, *person) : peopleName(rule.people, instance), Blank::Who};
    if (key == "events")
        return {eventsName(rule.events, instance), Blank::Events};
    if (key == "times")
        return {onPeople && rule.times.empty() ? Text::tr("any time")
                                               : timesName(instance.week(), rule.times),
                Blank::Times};
    if (key == "rooms")
        return {rule.rooms.empty() ? Text::tr("no room") : namesOf(instance, rule.rooms), Blank::Rooms};
    return parameterPart(key.split('|'), rule, instance);
}

} // namespace

QString titleOf(const RuleKind& kind) {
    return translated(kind.title);
}

QString wordsOf(const RuleParameter::Choice& choice) {
    return translated(choice.words);
}

std::vector<SentencePart> sentenceOf(const Rule& rule, const Instance& instance, bool withEveryBlank,
                                     std::optional<Person> person) {
    QString pattern = translated(rule.kind->sentence);
    if (rule.kind->shape() == RuleKind::Shape::Person) {
        if (!rule.kind->marksEvents && (withEveryBlank || rule.events != EventScope()))
            pattern += ' ' + Text::tr("This counts {events}.");
        if (withEveryBlank || !rule.times.empty())
            pattern += ' ' + Text::tr("This looks at {times}.");
    }
    std::vector<SentencePart> parts;
    for (const QString& piece : pattern.split('}')) {
        const qsizetype open = piece.indexOf('{');
        if (open != 0 && !piece.isEmpty())
            parts.push_back({piece.left(open)});
        if (open >= 0)
            parts.push_back(filledBlank(piece.mid(open + 1), rule, instance, person));
    }
    // A name keeps its own spelling.
    const PeopleScope& people = rule.people;
    const bool named = person || (!people.allStudents && !people.allTeachers &&
                                  people.teachers.size() + people.groups.size() == 1);
    if (parts.front().blank != Blank::Who || !named)
        parts.front().text = capitalised(parts.front().text);
    return parts;
}

QString describe(const Rule& rule, const Instance& instance, std::optional<Person> person) {
    QString sentence;
    for (const SentencePart& part : sentenceOf(rule, instance, false, person))
        sentence += part.text;
    return sentence;
}

QString clauseOf(const Rule& rule, const Instance& instance, std::optional<Person> person) {
    const QString sentence = describe(rule, instance, person);
    return sentence.endsWith('.') ? sentence.chopped(1) : sentence;
}

QString strengthOf(const Rule& rule) {
    return rule.must ? Text::tr("Must") : filled(Text::tr("Wish, weight %1"), rule.weight);
}

} // namespace slotwise
