#include "core/io/curriculum/curriculum.h"
#include "core/io/curriculum/word_lines.h"
#include "core/io/encoding.h"
#include "core/model/lists.h"

namespace slotwise {
namespace {

/// An event that stands alone is its own course.
QString courseWord(const Instance& instance, EventId id) {
    const Event& event = instance.event(id);
    return toText(event.course.valid() ? instance.course(event.course).name : event.name);
}

} // namespace

bool isCurriculumTimetable(const QByteArray& bytes, bool whenUnclear) {
    const QByteArray start = unicodeToUtf8(bytes.left(4096)).trimmed().replace('\r', '\n');
    const qsizetype words = start.left(start.indexOf('\n') < 0 ? start.size() : start.indexOf('\n'))
                                .simplified()
                                .split(' ')
                                .size();
    return words == 4 || (words != 2 && whenUnclear);
}

Timetable parseSol(const QByteArray& bytes, const QString& file, const Instance& instance,
                   QStringList& notes) {
    QHash<QString, int> courses;
    std::vector<std::vector<EventId>> meetings;
    for (const EventId event : instance.eventIds()) {
        const QString word = courseWord(instance, event);
        if (!courses.contains(word)) {
            courses.insert(word, static_cast<int>(meetings.size()));
            meetings.emplace_back();
        }
        meetings[courses[word]].push_back(event);
    }
    QHash<QString, int> rooms;
    for (const RoomId room : instance.roomIds())
        rooms.insert(toText(instance.room(room).name), room);

    const Week& week = instance.week();
    Timetable timetable(instance.eventCount());
    int repeats = 0;
    for (WordLines lines(bytes, file); lines.next();) {
        lines.expectWords(4, Text::tr("a course, a room, a day and a period"));
        const std::vector<EventId>& events =
            meetings[lines.known(0, courses, [] { return Text::tr("there is no course “%1”"); })];
        const RoomId room(lines.known(1, rooms, [] { return Text::tr("there is no room “%1”"); }));
        const int day = lines.number(2, 0, week.dayCount() - 1, Text::tr("the day"));
        const SlotId slot =
            week.slot(day, lines.number(3, 0, week.periodCount() - 1, Text::tr("the period")));
        // As the competition's validator reads it.
        if (anyOf(events, [&](EventId event) { return timetable[event].slot == slot; })) {
            if (repeats++ == 0)
                notes << lines
                             .error(Text::tr(
                                 "the course is in this period already; lines like this one are passed over"))
                             .message();
            continue;
        }
        const auto free = std::find_if(events.begin(), events.end(),
                                       [&](EventId event) { return !timetable[event].valid(); });
        if (free == events.end())
            throw lines.error(
                filled(Text::tr("“%1” has only %n lecture(s)", nullptr, static_cast<int>(events.size())),
                       excerpt(lines.words().first())));
        timetable[*free] = {slot, room};
    }
    return timetable;
}

void requireSolNames(const Instance& instance, const QString& file) {
    const auto refuse = [&](const QString& what) {
        return FileError(file, filled(Text::tr("a .sol file cannot hold %1; use a .slotwise project"), what));
    };
    const auto requireWord = [&](const QString& name) {
        if (anyOf(name, [](QChar character) { return character.isSpace(); }))
            throw refuse(filled(Text::tr("a name with a space, such as “%1”"), excerpt(name)));
    };
    const auto unnamed = [](Event event) {
        event.name.clear();
        return event;
    };
    for (const EventId id : instance.eventIds()) {
        const Event& event = instance.event(id);
        requireWord(courseWord(instance, id));
        if (!event.needsRoom)
            throw refuse(Text::tr("events without a room"));
        if (event.course.valid() &&
            unnamed(event) != unnamed(instance.event(instance.meetingsOf(event.course).front())))
            throw refuse(filled(Text::tr("a course whose meetings differ, such as “%1”"),
                                excerpt(courseWord(instance, id))));
    }
    for (const Room& room : instance.data().rooms)
        requireWord(toText(room.name));
}

QByteArray formatSol(const Instance& instance, const Timetable& timetable) {
    QString out;
    for (const EventId event : instance.eventIds())
        if (const Place place = timetable[event]; place.room.valid())
            out += filled("%1 %2 %3 %4\n", courseWord(instance, event), instance.room(place.room).name,
                          instance.week().dayOf(place.slot), instance.week().periodOf(place.slot));
    return out.toUtf8();
}

} // namespace slotwise
