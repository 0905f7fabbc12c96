#include "core/text/wording.h"

namespace slotwise {
namespace {

/// A leading zero marks a code, which stands by itself.
QString withKind(const std::string& name, const QString& pattern) {
    const bool number =
        name.find_first_not_of("0123456789") == std::string::npos && (name[0] != '0' || name.size() == 1);
    return number ? filled(pattern, name) : toText(name);
}

QString partName(InvalidInstance::Part part) {
    const QStringList names{Text::tr("days"),     Text::tr("periods"),    Text::tr("events"),
                            Text::tr("rooms"),    Text::tr("teachers"),   Text::tr("features"),
                            Text::tr("students"), Text::tr("enrolments"), Text::tr("orderings"),
                            Text::tr("weights")};
    return names[static_cast<int>(part)];
}

} // namespace

QString nameOf(const Instance& instance, EventId event) {
    return withKind(instance.event(event).name, Text::tr("event %1"));
}

QString nameOf(const Instance& instance, RoomId room) {
    return withKind(instance.room(room).name, Text::tr("room %1"));
}

QString nameOf(const Instance& instance, StudentId student) {
    return withKind(instance.studentName(student), Text::tr("student %1"));
}

QString nameOf(const Instance& instance, TeacherId teacher) {
    return withKind(instance.teacher(teacher).name, Text::tr("teacher %1"));
}

QString nameOf(const Instance& instance, FeatureId feature) {
    return withKind(instance.featureName(feature), Text::tr("feature %1"));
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

QString periodTimes(const Period& period) {
    return clockTime(period.start) + QChar(u'–') + clockTime(period.end);
}

QString slotName(const Week& week, SlotId slot) {
    return weekdayName(week.weekdays[week.dayOf(slot)], QLocale::ShortFormat) + ' ' +
           clockTime(week.periods[week.periodOf(slot)].start);
}

QString placeName(const Instance& instance, Place place) {
    return place.valid() ? slotName(instance.week(), place.slot) + ", " + nameOf(instance, place.room)
                         : Text::tr("unplaced");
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
    case Fault::OutOfRange:
        break;
    }
    if (invalid.part == InvalidInstance::Part::Periods)
        return filled(
            Text::tr("period %1 must start no earlier than the one before it ends, and end after it starts"),
            invalid.item);
    if (invalid.part == InvalidInstance::Part::Days)
        return Text::tr("the week needs at least one day, and each weekday at most once");
    return filled(Text::tr("%1: “%2” is outside the range from 0 to %3"), part, invalid.item, invalid.limit);
}

QString phaseName(Phase phase) {
    return QStringList{
        Text::tr("Construction"), Text::tr("Placing events"), Text::tr("Tabu search"),
        Text::tr("Annealing"),    Text::tr("Cooling"),        Text::tr("Improving")}[static_cast<int>(phase)];
}

QString describeSize(const Instance& instance) {
    QStringList parts{Text::tr("%n event(s)", nullptr, instance.eventCount()),
                      Text::tr("%n room(s)", nullptr, instance.roomCount()),
                      Text::tr("%n student(s)", nullptr, instance.studentCount()),
                      Text::tr("%n enrolment(s)", nullptr, instance.enrolmentCount())};
    if (instance.teacherCount() > 0)
        parts << Text::tr("%n teacher(s)", nullptr, instance.teacherCount());
    return parts.join(", ");
}

QString describeProgress(const Progress& progress) {
    const QString standing = progress.unplaced > 0 || !progress.best
                                 ? Text::tr("%n event(s) unplaced", nullptr, progress.unplaced)
                                 : filled(Text::tr("best penalty %1"), *progress.best);
    return phaseName(progress.phase) + ", " + standing;
}

QString describeEnding(Ending ending) {
    return QStringList{Text::tr("The search reached its limit."),
                       Text::tr("The search was stopped."),
                       Text::tr("The search ended early: this penalty cannot be beaten."),
                       Text::tr("The search ended at once: nothing can be moved."),
                       Text::tr("The repair is done."),
                       Text::tr("The search can do no more.")}[static_cast<int>(ending)];
}

QString describeState(const Score& score) {
    QStringList faults;
    if (score.unplaced > 0)
        faults << Text::tr("%n event(s) unplaced", nullptr, score.unplaced);
    if (score.hard.total() > 0)
        faults << Text::tr("%n broken rule(s)", nullptr,
                           static_cast<int>(std::min<std::int64_t>(score.hard.total(), INT_MAX)));
    return faults.isEmpty() ? Text::tr("Complete, no rule broken") : faults.join(", ");
}

} // namespace slotwise
