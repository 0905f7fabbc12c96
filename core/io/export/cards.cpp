#include "core/io/export/cards.h"

#include "core/io/export/course_colours.h"
#include "core/text/wording.h"

#include <QRegularExpression>

namespace slotwise {
namespace {

constexpr int mostNamesOnACard = 6;

/// A quarter of the way to white, since small print needs more contrast than a screen's.
std::uint32_t tintOf(std::uint32_t colour) {
    return colour + (~colour >> 2 & 0x3f3f3f);
}

/// So that electives side by side do not look like a clash. Empty if most of the group attends.
QString shareOfGroup(const Instance& instance, EventId event, GroupId group) {
    const std::vector<AttendeeId>& members = instance.people().membersOf(group);
    std::vector<AttendeeId> present;
    std::set_intersection(members.begin(), members.end(), instance.attending(event).begin(),
                          instance.attending(event).end(), std::back_inserter(present));
    const int heads = instance.people().headsIn(present);
    const int all = instance.people().headsIn(members);
    return 4 * heads <= 3 * all && heads > 0 ? filled(Text::tr("%1 of %n student(s)", nullptr, all), heads)
                                             : QString();
}

QString audienceOf(const Instance& instance, EventId id, Resource resource) {
    const std::vector<GroupId>& groups = instance.event(id).groups;
    if (resource.kind == ResourceKind::Student)
        return {};
    if (resource.kind == ResourceKind::Group && resource.index >= 0 && groups.empty())
        return shareOfGroup(instance, id, GroupId(resource.index));
    if (resource.kind == ResourceKind::Group)
        return resource.index < 0 || groups == std::vector{GroupId(resource.index)}
                   ? QString()
                   : namesOf(instance, groups, mostNamesOnACard);
    if (!groups.empty())
        return namesOf(instance, groups, mostNamesOnACard);
    return instance.seatsFor(id) > 0 ? Text::tr("%n student(s)", nullptr, instance.seatsFor(id)) : QString();
}

/// Periods that have only labels are added up, since "8 – 9" would read as one hour.
QString whenOf(const Week& week, const Booking& booking) {
    if (week.periods[booking.first].timed() && week.periods[booking.end - 1].timed())
        return periodsName(week, booking.first, booking.end);
    QStringList labels;
    for (int period = booking.first; period < booking.end; ++period)
        labels << periodName(week, period);
    constexpr int mostLabels = 3;
    return (labels.size() > mostLabels ? QStringList{labels.first(), QStringLiteral("…"), labels.last()}
                                       : labels)
        .join(" + ");
}

} // namespace

PublishedCard cardOf(const Project& project, EventId id, Resource resource) {
    const Instance& instance = *project.instance;
    const Event& event = instance.event(id);
    const Booking booking = instance.booking(id, project.timetable[id]);
    QStringList details{namesOf(instance, event.kinds, mostNamesOnACard)};
    if (resource.kind != ResourceKind::Teacher || event.teachers.size() > 1)
        details << namesOf(instance, event.teachers, mostNamesOnACard);
    details << audienceOf(instance, id, resource);
    details.removeAll(QString());
    const bool namesRoom = resource.kind != ResourceKind::Room && booking.room.valid();
    const int colour =
        event.course.valid() ? int{event.course} : static_cast<int>(instance.data().courses.size()) + id;
    return {printableLine(meetingName(instance, id)),
            printableLine(meetingTitle(instance, id)),
            namesRoom ? printableLine(nameOf(instance, booking.room)) : QString(),
            printableLine(details.join(QStringLiteral(" · "))),
            printableLine(whenOf(instance.week(), booking)),
            tintOf(paleColour(colour)),
            booking.day,
            booking.first};
}

QString meetingName(const Instance& instance, EventId id) {
    static const QRegularExpression number(R"((?<=.) \([0-9]+\)$)");
    const Event& event = instance.event(id);
    if (!event.course.valid())
        return nameOf(instance, id);
    const QString name = toText(event.name);
    return event.name == instance.course(event.course).name ? name : QString(name).remove(number);
}

QString meetingTitle(const Instance& instance, EventId event) {
    const CourseId course = instance.event(event).course;
    const QString title = course.valid() ? toText(instance.course(course).title) : QString();
    return title == meetingName(instance, event) ? QString() : title;
}

QString printable(const QString& text) {
    QString result;
    for (const char32_t character : text.toUcs4())
        if (character != '\n' && QChar::category(character) == QChar::Other_Control)
            result += ' ';
        else if (QChar::isNonCharacter(character))
            result += QChar(QChar::ReplacementCharacter);
        else
            result += QStringView(QChar::fromUcs4(character));
    return result;
}

QString printableLine(const QString& text) {
    return printable(text).simplified();
}

} // namespace slotwise
