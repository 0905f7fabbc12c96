#pragma once

#include "core/model/progress.h"
#include "core/score/score.h"
#include "core/text/text.h"

#include <QLocale>

/// The model in words, in the current language. All of it is plain text, and may hold any character.
namespace slotwise {

/// A name for use in a sentence. One that is only a number, as in a .tim file, is told what it numbers.
QString nameOf(const Instance& instance, EventId event);
QString nameOf(const Instance& instance, RoomId room);
QString nameOf(const Instance& instance, StudentId student);
QString nameOf(const Instance& instance, TeacherId teacher);
QString nameOf(const Instance& instance, FeatureId feature);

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
QString periodTimes(const Period& period);
QString slotName(const Week& week, SlotId slot);
QString placeName(const Instance& instance, Place place);
/// With a sign, unless it is 0.
QString signedNumber(Penalty change);

/// The kind of rule, in a timetabler's words.
QString ruleName(Problem::Kind kind);
/// A sentence that stands alone.
QString describe(const Problem& problem, const Instance& instance);
/// A phrase on why `event` cannot be in the problem's place, such as "seats 30, needs 41".
QString describeFor(EventId event, const Problem& problem, const Instance& instance);
/// A phrase for one of mainBlockers().
QString describeBlocker(EventId event, const Problem& blocker, const Instance& instance);
QString describe(const InvalidInstance& invalid);
QString describeSize(const Instance& instance);
QString describeProgress(const Progress& progress);
QString phaseName(Phase phase);
QString describeEnding(Ending ending);
/// Whether the timetable is complete and breaks no rule, and if not, by how much.
QString describeState(const Score& score);

} // namespace slotwise
