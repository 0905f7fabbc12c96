#include "core/why/remedy_wording.h"

#include "core/text/rule_wording.h"
#include "core/text/wording.h"
#include "core/why/subjects.h"

namespace slotwise::why {
namespace {

constexpr int mostPinsNamed = 12;

QString holderName(Restriction of, const Instance& instance) {
    using Kind = Restriction::Kind;
    return of.kind == Kind::Teacher ? nameOf(instance, TeacherId(of.index))
           : of.kind == Kind::Group ? nameOf(instance, GroupId(of.index))
           : of.kind == Kind::Room  ? nameOf(instance, RoomId(of.index))
                                    : nameOf(instance, EventId(of.index));
}

/// Day by day, since a summary of the week would leave some out.
QString everyTimeName(const Week& week, const std::vector<int>& times) {
    std::vector<std::vector<SlotId>> byDay(week.dayCount());
    for (const int slot : times)
        byDay[week.dayOf(SlotId(slot))].emplace_back(slot);
    QStringList names;
    for (const std::vector<SlotId>& ofDay : byDay)
        if (!ofDay.empty())
            names << timesName(week, ofDay);
    return names.join("; ");
}

QString openingClause(const Change& change, const Instance& instance) {
    using Kind = Restriction::Kind;
    const QString pattern = change.of.kind == Kind::Teacher ? Text::tr("%1 may teach at %2")
                            : change.of.kind == Kind::Group ? Text::tr("%1 may have classes at %2")
                            : change.of.kind == Kind::Room  ? Text::tr("%1 may be used at %2")
                                                            : Text::tr("%1 may be held at %2");
    return filled(pattern, holderName(change.of, instance), everyTimeName(instance.week(), change.parts));
}

/// Whether the sentence begins with a name and has one number, so that it can stand in another unquoted.
bool readsAsClause(const Rule& rule) {
    const PeopleScope& people = rule.people;
    return !people.allTeachers && !people.allStudents && people.teachers.size() + people.groups.size() == 1 &&
           rule.kind->parameters[1].key == nullptr && rule.events == EventScope() && rule.times.empty();
}

QString mustClause(const Change& change, const Instance& instance) {
    auto [rule, rest] = splitMust(instance, RuleId(change.of.index), change.parts);
    if (!change.number || drops(change))
        return filled(Text::tr("the must “%1” is dropped"), clauseOf(rule, instance));
    const auto [parameter, value] = *change.number;
    const int before = rule.numbers[parameter];
    if (!readsAsClause(rule))
        return filled(Text::tr("the must “%1” says %2 instead of %3"), clauseOf(rule, instance), value,
                      before);
    rule.numbers[parameter] = value;
    return filled(Text::tr("%1 instead of %2"), clauseOf(rule, instance), before);
}

/// It ran out of things to try before it ran out of time.
bool gaveUp(const Findings& findings) {
    return findings.finished && !findings.stopped && findings.fraction < 1;
}

} // namespace

QString describe(Restriction restriction, const Project& project) {
    const Instance& instance = *project.instance;
    if (restriction.kind == Restriction::Kind::Must)
        return slotwise::describe(instance.rule(RuleId(restriction.index)), instance);
    const QString name = holderName(restriction, instance);
    if (restriction.kind == Restriction::Kind::Pin)
        return filled(Text::tr("%1 is pinned to %2."), name,
                      placeName(instance, project.timetable[restriction.index]));
    const Week& week = instance.week();
    return filled(Text::tr("%1 is not available at %2."), name,
                  timesName(week, week.listOf(closedTimes(instance.data(), restriction))));
}

QString describe(const Remedy& remedy, const Project& project) {
    const Instance& instance = *project.instance;
    QStringList clauses;
    std::vector<EventId> unpinned;
    for (const Change& change : remedy.changes)
        if (change.of.kind == Restriction::Kind::Pin)
            unpinned.emplace_back(change.of.index);
        else
            clauses << (change.of.closesTimes() ? openingClause(change, instance)
                                                : mustClause(change, instance));
    if (const int count = static_cast<int>(unpinned.size()); count > 0)
        clauses << filled(count == 1 ? Text::tr("%1 is unpinned") : Text::tr("%1 are unpinned"),
                          namesOf(instance, unpinned, mostPinsNamed));
    if (clauses.isEmpty())
        return Text::tr("Complete without any change.");
    QString all = clauses.takeFirst();
    for (const QString& clause : clauses)
        all = filled(Text::tr("%1, and if %2"), all, clause);
    return filled(Text::tr("Complete if %1."), all);
}

QString describeProgress(const Findings& findings) {
    const int count = static_cast<int>(findings.remedies.size());
    return count > 0           ? Text::tr("%n remedy(s) found.", nullptr, count)
           : findings.stopped  ? Text::tr("No remedy was found before the stop.")
           : gaveUp(findings)  ? Text::tr("No remedy was found.")
           : findings.finished ? Text::tr("No remedy was found in the time.")
                               : Text::tr("Looking for remedies…");
}

QString verdictOf(const Findings& findings) {
    if (findings.completeAsItIs())
        return Text::tr("The project can be completed as it is.");
    if (findings.beyondRemedy)
        return Text::tr("No complete timetable exists, even without every must, closed time and pin.");
    const QString state =
        !findings.proofs.empty()         ? Text::tr("No complete timetable exists.")
        : !findings.pinConflicts.empty() ? Text::tr("No complete timetable keeps the pins.")
        : gaveUp(findings)
            ? Text::tr("No complete timetable was found. One may exist, but more time would not help.")
        : findings.finished && !findings.stopped
            ? Text::tr("No complete timetable was found in the time, though one may exist.")
            : Text::tr("No complete timetable has been found so far.");
    return state + ' ' + describeProgress(findings);
}

} // namespace slotwise::why
