#include "core/text/wording.h"

namespace slotwise {
namespace {

/// Items that are named by their positions, as in a .tim file, are told what they are. Other numbers are
/// codes, which stand by themselves.
template <class Item>
QString withKind(const std::vector<Item>& items, int index, const QString& pattern) {
    const auto nameAt = [&](std::size_t position) -> const std::string& {
        if constexpr (std::is_same_v<Item, std::string>)
            return items[position];
        else
            return items[position].name;
    };
    return nameAt(0) == "0" && nameAt(index).find_first_not_of("0123456789") == std::string::npos
               ? filled(pattern, nameAt(index))
               : toText(nameAt(index));
}

QString partName(InvalidInstance::Part part) {
    const QStringList names{Text::tr("days"),      Text::tr("periods"),
                            Text::tr("events"),    Text::tr("rooms"),
                            Text::tr("teachers"),  Text::tr("features"),
                            Text::tr("students"),  Text::tr("enrolments"),
                            Text::tr("rules"),     Text::tr("events and people under rules"),
                            Text::tr("weights"),   Text::tr("courses"),
                            Text::tr("groups"),    Text::tr("kinds of event"),
                            Text::tr("buildings"), Text::tr("lengths")};
    return names[static_cast<int>(part)];
}

QString runsName(const Week& week, DayMask periods) {
    QStringList runs;
    while (periods != 0) {
        const int first = firstOf(periods);
        const int end = first + std::countr_one(periods >> first);
        runs << periodsName(week, first, end);
        periods &= ~periodsBetween(first, end);
    }
    return runs.join(", ");
}

} // namespace

QString nameOf(const Instance& instance, EventId event) {
    return withKind(instance.data().events, event, Text::tr("event %1"));
}

QString nameOf(const Instance& instance, RoomId room) {
    return withKind(instance.data().rooms, room, Text::tr("room %1"));
}

QString nameOf(const Instance& instance, StudentId student) {
    const auto& [name, fullName] = instance.data().students[student];
    return fullName.empty() ? withKind(instance.data().students, student, Text::tr("student %1"))
                            : filled("%1 (%2)", fullName, name);
}

QString nameOf(const Instance& instance, TeacherId teacher) {
    return withKind(instance.data().teachers, teacher, Text::tr("teacher %1"));
}

QString nameOf(const Instance& instance, FeatureId feature) {
    return withKind(instance.data().features, feature, Text::tr("feature %1"));
}

QString nameOf(const Instance& instance, CourseId course) {
    return toText(instance.course(course).name);
}

QString nameOf(const Instance& instance, EventKindId kind) {
    return toText(instance.data().kinds[kind]);
}

QString nameOf(const Instance& instance, GroupId group) {
    return withKind(instance.data().groups, group, Text::tr("group %1"));
}

QString nameOf(const Instance& instance, Person person) {
    if (person.teacher.valid())
        return nameOf(instance, person.teacher);
    const GroupId group = instance.people().groupOf(person.attendee);
    return group.valid() ? nameOf(instance, group) : nameOf(instance, StudentId(int{person.attendee}));
}

QString capitalised(QString text) {
    if (!text.isEmpty())
        text[0] = text[0].toUpper();
    return text;
}

QString clockTime(int minutes) {
    return QString::asprintf("%02d:%02d", minutes / 60, minutes % 60);
}

QString weekdayName(int weekday, QLocale::FormatType format) {
    return capitalised(QLocale().standaloneDayName(weekday + 1, format));
}

QString dayName(const Week& week, int day, QLocale::FormatType format) {
    const auto& [weekday, label] = week.days[day];
    if (!weekday || !label.empty())
        return toText(label);
    const bool repeats = std::count_if(week.days.begin(), week.days.end(), [&](const Day& other) {
                             return other.weekday == week.days[day].weekday;
                         }) > 1;
    return weekdayName(*weekday, format) + (repeats ? ' ' + toText(week.weekOfCycle(day) + 1) : QString());
}

QString periodsName(const Week& week, int first, int end) {
    const Period& from = week.periods[first];
    const Period& to = week.periods[end - 1];
    if (from.timed() && to.timed())
        return clockTime(from.start) + QChar(u'–') + clockTime(to.end);
    return first + 1 == end
               ? startName(week, first)
               : filled(QStringLiteral("%1 – %2"), startName(week, first), startName(week, end - 1));
}

QString periodName(const Week& week, int period) {
    const std::string& label = week.periods[period].label;
    return label.empty() ? periodsName(week, period, period + 1) : toText(label);
}

QString startName(const Week& week, int period) {
    return week.periods[period].timed() ? clockTime(week.periods[period].start)
                                        : toText(week.periods[period].label);
}

QString slotName(const Week& week, SlotId slot) {
    return dayName(week, week.dayOf(slot), QLocale::ShortFormat) + ' ' + startName(week, week.periodOf(slot));
}

QString timesName(const Week& week, const std::vector<SlotId>& times) {
    constexpr int mostParts = 3;
    std::vector<DayMask> masks = week.masksOf(setOf(times));
    QStringList parts;
    for (int day = 0; day < week.dayCount(); ++day) {
        const DayMask periods = masks[day];
        if (periods == 0)
            continue;
        QStringList days;
        for (int alike = day; alike < week.dayCount(); ++alike)
            if (masks[alike] == periods) {
                days << dayName(week, alike, QLocale::ShortFormat);
                masks[alike] = 0;
            }
        if (days.size() == week.dayCount())
            return periods == week.wholeDay() ? Text::tr("any time") : runsName(week, periods);
        parts << days.join(", ") + (periods == week.wholeDay() ? QString() : ' ' + runsName(week, periods));
    }
    if (parts.size() > mostParts)
        parts = parts.first(mostParts - 1) << QStringLiteral("…");
    return parts.isEmpty() ? Text::tr("no time") : parts.join("; ");
}

QString describeWeek(const Week& week) {
    return filled(Text::tr("The week runs from %1 to %2, with %n period(s) a day. The first is %3.", nullptr,
                           week.periodCount()),
                  dayName(week, 0), dayName(week, week.dayCount() - 1), periodsName(week, 0, 1));
}

QString placeName(const Instance& instance, Place place) {
    if (!place.valid())
        return Text::tr("unplaced");
    return slotName(instance.week(), place.slot) +
           (place.room.valid() ? ", " + nameOf(instance, place.room) : QString());
}

QString describeMove(const Instance& instance, const Move& move) {
    const auto isolated = [](const QString& text) {
        return text.isRightToLeft() ? u'\u2068' + text + u'\u2069' : text;
    };
    return isolated(nameOf(instance, move.event)) + QStringLiteral(" → ") +
           isolated(placeName(instance, move.to));
}

int plural(std::int64_t count) {
    return static_cast<int>(std::min<std::int64_t>(count, INT_MAX));
}

QString signedNumber(Penalty change) {
    return change == 0 ? QStringLiteral("0") : QChar(change > 0 ? u'+' : u'−') + toText(std::abs(change));
}

QString describe(const InvalidInstance& invalid) {
    using Fault = InvalidInstance::Fault;
    const QString part = partName(invalid.part);
    switch (invalid.fault) {
    case Fault::TooMany:
        return filled(Text::tr("too many %1: the limit is %2"), part, invalid.limit);
    case Fault::EmptyName:
        return filled(Text::tr("%1: number %2 has no name"), part, invalid.item);
    case Fault::DuplicateName:
        return filled(Text::tr("%1: the name “%2” is used twice"), part, invalid.item);
    case Fault::UnknownReference:
        return filled(Text::tr("%1: “%2” refers to something that does not exist"), part, invalid.item);
    case Fault::ContainsItself:
        return filled(Text::tr("the group “%1” is a part of itself"), invalid.item);
    case Fault::OutOfRange:
        break;
    }
    if (invalid.part == InvalidInstance::Part::Periods)
        return filled(
            Text::tr("period %1 must start no earlier than the one before it ends, and end after it starts"),
            invalid.item);
    if (invalid.part == InvalidInstance::Part::Days)
        return Text::tr("the week needs at least one day, and each day a weekday or a label");
    if (invalid.part == InvalidInstance::Part::Lengths)
        return filled(Text::tr("“%1” must last from 1 to %2 periods"), invalid.item, invalid.limit);
    if (invalid.part == InvalidInstance::Part::Rules)
        return filled(Text::tr("rule %1 has a number that is out of range"), invalid.item);
    return filled(Text::tr("%1: “%2” is outside the range from 0 to %3"), part, invalid.item, invalid.limit);
}

QString phaseName(Phase phase) {
    return QStringList{
        Text::tr("Construction"), Text::tr("Placing events"), Text::tr("Tabu search"),
        Text::tr("Annealing"),    Text::tr("Cooling"),        Text::tr("Improving")}[static_cast<int>(phase)];
}

QString describeSize(const Instance& instance) {
    QStringList parts{Text::tr("%n event(s)", nullptr, instance.eventCount()),
                      Text::tr("%n room(s)", nullptr, instance.roomCount())};
    // Groups need no head counts.
    if (instance.people().headCount() > 0 || instance.groupCount() == 0)
        parts << Text::tr("%n student(s)", nullptr, instance.people().headCount())
              << Text::tr("%n enrolment(s)", nullptr, plural(instance.enrolmentCount()));
    if (instance.teacherCount() > 0)
        parts << Text::tr("%n teacher(s)", nullptr, instance.teacherCount());
    if (instance.groupCount() > 0)
        parts << Text::tr("%n group(s)", nullptr, instance.groupCount());
    return parts.join(", ");
}

QString describeProgress(const Progress& progress) {
    const QString standing = progress.unplaced > 0 || !progress.best
                                 ? Text::tr("%n event(s) unplaced", nullptr, progress.stillToPlace())
                                 : filled(Text::tr("best penalty %1"), *progress.best);
    return phaseName(progress.phase) + ", " + standing;
}

QString describeEnding(Ending ending) {
    return QStringList{
        Text::tr("The search reached its limit."),
        Text::tr("The search was stopped."),
        Text::tr("The search ended early: this penalty cannot be beaten."),
        Text::tr("The search ended at once: nothing can be moved."),
        Text::tr("The repair is done."),
        Text::tr("The search can do no more."),
        Text::tr("The search ended at the first complete timetable.")}[static_cast<int>(ending)];
}

QString describeState(const Score& score) {
    QStringList faults;
    if (score.unplaced > 0)
        faults << Text::tr("%n event(s) unplaced", nullptr, score.unplaced);
    const HardCounts& hard = score.hard;
    const DoubleBooked& twice = score.doubleBooked;
    const auto musts = std::count_if(score.rules.begin(), score.rules.end(),
                                     [](const RuleScore& rule) { return rule.must; });
    for (const auto& [count, text] :
         {std::pair(twice.students, Text::tr("%n student(s) double-booked", nullptr, plural(twice.students))),
          {twice.groups, Text::tr("%n group(s) double-booked", nullptr, twice.groups)},
          {twice.teachers, Text::tr("%n teacher(s) double-booked", nullptr, twice.teachers)},
          {twice.rooms, Text::tr("%n room(s) double-booked", nullptr, twice.rooms)},
          {hard.unsuitableRooms,
           Text::tr("%n event(s) in an unsuitable room", nullptr, plural(hard.unsuitableRooms))},
          {hard.unavailableSlots,
           Text::tr("%n event(s) at a closed time", nullptr, plural(hard.unavailableSlots))},
          {musts, Text::tr("%n must(s) broken", nullptr, plural(musts))}})
        if (count > 0)
            faults << text;
    return faults.isEmpty() ? Text::tr("Complete, and every must holds") : faults.join(", ");
}

} // namespace slotwise
