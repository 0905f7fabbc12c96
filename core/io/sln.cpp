#include "core/io/sln.h"

#include "core/io/number_stream.h"

namespace slotwise {

Timetable parseSln(const QByteArray& bytes, const QString& file, const Instance& instance) {
    NumberStream numbers(bytes, file);
    const auto wrongLength = [&](qint64 places) {
        return numbers.error(
            filled(Text::tr("expected places for %1 events, but the file has %2; is it cut short, or "
                            "the timetable of another instance?"),
                   instance.eventCount(), places));
    };
    const qint64 words = numbers.wordsLeft();
    Timetable timetable;
    for (const EventId event : instance.eventIds()) {
        if (qint64{2} * event == words)
            throw wrongLength(event);
        const std::optional<int> slot = numbers.next(-1, instance.week().slotCount() - 1);
        if (!slot)
            throw numbers.unexpected(filled(Text::tr("the slot of event %1: from 0 to %2, or -1"), int{event},
                                            instance.week().slotCount() - 1));
        if (numbers.atLineEnd())
            throw numbers.error(
                filled(Text::tr("expected a slot and a room for event %1, but the line has one number"),
                       int{event}));
        const std::optional<int> room = numbers.next(-1, instance.roomCount() - 1);
        if (!room)
            throw numbers.unexpected(filled(Text::tr("the room of event %1: from 0 to %2, or -1"), int{event},
                                            instance.roomCount() - 1));
        if (*slot < 0 ? *room >= 0 : *room < 0 && instance.event(event).needsRoom)
            throw numbers.error(
                filled(Text::tr("event %1 has only half a place; expected a slot and a room, or -1 -1"),
                       int{event}));
        if (!numbers.atLineEnd()) {
            numbers.nextWord();
            throw numbers.unexpected(Text::tr("the end of the line"));
        }
        timetable.push_back({SlotId(*slot), RoomId(*room)});
    }
    if (words > qint64{2} * instance.eventCount()) {
        if (!numbers.next(-1, std::numeric_limits<int>::max()))
            throw numbers.unexpected(Text::tr("the end of the file"));
        throw wrongLength((words + 1) / 2);
    }
    return timetable;
}

QByteArray formatSln(const Timetable& timetable) {
    QByteArray out;
    for (const Place place : timetable)
        out += QByteArray::number(int{place.slot}) + ' ' + QByteArray::number(int{place.room}) + '\n';
    return out;
}

} // namespace slotwise
