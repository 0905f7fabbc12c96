#include "core/io/fet/fet.h"
#include "core/io/fet/xml_tree.h"
#include "core/io/project_format.h"
#include "core/text/wording.h"

#include <QXmlStreamWriter>

namespace slotwise {
namespace {

/// A project may give two days, or two periods, one label.
void addDistinct(QStringList& names, const QString& name) {
    QString distinct = name;
    for (int number = 2; names.contains(distinct); ++number)
        distinct = filled("%1 (%2)", name, number);
    names << distinct;
}

/// The names of the days, hours and rooms, and the activity ids, as a FET timetable has them. They are never
/// translated.
struct FetNames {
    explicit FetNames(const Instance& instance) {
        const Week& week = instance.week();
        for (int day = 0; day < week.dayCount(); ++day) {
            const auto& [weekday, label] = week.days[day];
            const int cycle = week.weekOfCycle(day);
            addDistinct(days, !label.empty() ? toText(label)
                                             : capitalised(weekdayNames()[weekday.value_or(0)]) +
                                                   (cycle > 0 ? ' ' + toText(cycle + 1) : QString()));
        }
        for (const Period& period : week.periods)
            addDistinct(hours, period.label.empty() ? clockTime(period.start) : toText(period.label));
        for (const Room& room : instance.data().rooms)
            rooms << toText(room.name);
        qint64 last = 0;
        for (const Event& event : instance.data().events)
            last = std::max<qint64>(last, event.fetId.value_or(0));
        QSet<int> taken;
        for (const Event& event : instance.data().events) {
            ids << toText(event.fetId && !taken.contains(*event.fetId) ? *event.fetId : ++last);
            taken << event.fetId.value_or(-1);
        }
    }

    QStringList days;
    QStringList hours;
    QStringList rooms;
    QStringList ids;
};

QHash<QString, int> positionsOf(const QStringList& names) {
    QHash<QString, int> positions;
    for (int index = 0; index < names.size(); ++index)
        positions.insert(names[index], index);
    return positions;
}

} // namespace

Timetable parseFetTimetable(const QByteArray& bytes, const QString& file, const Instance& instance) {
    const XmlNode root = XmlNode::parse(bytes, file);
    if (root.name() != "Activities_Timetable")
        throw root.error(
            filled(Text::tr("found “%1”; expected %2"), '<' + excerpt(root.name()) + '>',
                   Text::tr("<Activities_Timetable>, as in FET’s file whose name ends in _activities.xml")));
    const FetNames names(instance);
    const auto days = positionsOf(names.days);
    const auto hours = positionsOf(names.hours);
    const auto rooms = positionsOf(names.rooms);
    const auto ids = positionsOf(names.ids);
    Timetable timetable(instance.eventCount());
    for (const XmlNode* activity : root.all({"Activity"})) {
        const XmlNode& id = (*activity)["Id"];
        if ((*activity)["Day"].text().isEmpty() && (*activity)["Hour"].text().isEmpty())
            continue;
        const int event = ids.value(id.text().trimmed(), -1);
        if (event < 0)
            throw id.error(
                filled(Text::tr("there is no activity with the Id %1"), excerpt(id.text().trimmed())));
        if (timetable[event].valid())
            throw id.error(filled(Text::tr("two activities have the Id %1"), id.text().trimmed()));
        const int day = (*activity)["Day"].known(days, [] { return Text::tr("there is no day “%1”"); });
        timetable[event].slot = instance.week().slot(
            day, (*activity)["Hour"].known(hours, [] { return Text::tr("there is no hour “%1”"); }));
        if (!activity->textOf({"Room"}).isEmpty())
            timetable[event].room =
                RoomId((*activity)["Room"].known(rooms, [] { return Text::tr("there is no room “%1”"); }));
    }
    return timetable;
}

QByteArray formatFetTimetable(const Instance& instance, const Timetable& timetable) {
    const FetNames names(instance);
    const Week& week = instance.week();
    QByteArray out;
    QXmlStreamWriter xml(&out);
    xml.setAutoFormatting(true);
    xml.setAutoFormattingIndent(-1);
    xml.writeStartDocument();
    xml.writeStartElement("Activities_Timetable");
    for (const EventId event : instance.eventIds()) {
        const Place place = timetable[event];
        xml.writeStartElement("Activity");
        xml.writeTextElement("Id", names.ids[event]);
        xml.writeTextElement("Day", place.valid() ? names.days[week.dayOf(place.slot)] : QString());
        xml.writeTextElement("Hour", place.valid() ? names.hours[week.periodOf(place.slot)] : QString());
        xml.writeTextElement("Room", names.rooms.value(place.room));
        xml.writeEndElement();
    }
    xml.writeEndDocument();
    return out;
}

} // namespace slotwise
