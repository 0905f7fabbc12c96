#pragma once

#include "core/model/progress.h"
#include "core/score/score.h"
#include "core/text/text.h"

#include <QLocale>

/// The model in words, in the current language. All of it is plain text, and may hold any character.
namespace slotwise {

/// A name for use in a sentence. One that only counts, as in a .tim file, is told what it numbers.
QString nameOf(const Instance& instance, EventId event);
QString nameOf(const Instance& instance, RoomId room);
QString nameOf(const Instance& instance, StudentId student);
QString nameOf(const Instance& instance, TeacherId teacher);
QString nameOf(const Instance& instance, FeatureId feature);
QString nameOf(const Instance& instance, CourseId course);
QString nameOf(const Instance& instance, EventKindId kind);
QString nameOf(const Instance& instance, GroupId group);
QString nameOf(const Instance& instance, Person person);

/// The first few names, and how many more there are.
template <class IdType>
QString namesOf(const Instance& instance, const std::vector<IdType>& ids, int most = 4) {
    QStringList names;
    for (int index = 0; index < std::min<int>(most, ids.size()); ++index)
        names << nameOf(instance, ids[index]);
    const int more = static_cast<int>(ids.size()) - most;
    return more > 0 ? filled(Text::tr("%1 and %n more", nullptr, more), names.join(", ")) : names.join(", ");
}

QString capitalised(QString text);
QString clockTime(int minutes);
QString weekdayName(int weekday, QLocale::FormatType format = QLocale::LongFormat);
/// Its label, or else its weekday, numbered where a cycle has that several times.
QString dayName(const Week& week, int day, QLocale::FormatType format = QLocale::LongFormat);
/// From the start of one period to the end of the one before `end`: by the clock, or else by their labels.
QString periodsName(const Week& week, int first, int end);
/// Its label, or else its times.
QString periodName(const Week& week, int period);
/// Its start, or else its label.
QString startName(const Week& week, int period);
QString slotName(const Week& week, SlotId slot);
/// In few words, such as "Friday; Mon, Wed 08:00–09:45".
QString timesName(const Week& week, const std::vector<SlotId>& times);
/// "event → place", with the arrow the right way round between right-to-left names too.
QString describeMove(const Instance& instance, const Move& move);
QString placeName(const Instance& instance, Place place);
/// For the count of a plural form.
int plural(std::int64_t count);
/// With a sign, unless it is 0.
QString signedNumber(Penalty change);

QString describe(const InvalidInstance& invalid);
QString describeSize(const Instance& instance);
QString describeWeek(const Week& week);
QString describeProgress(const Progress& progress);
QString phaseName(Phase phase);
QString describeEnding(Ending ending);
/// Whether the timetable is complete and breaks no rule, and if not, by how much.
QString describeState(const Score& score);

} // namespace slotwise
