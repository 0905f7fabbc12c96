#pragma once

#include "core/io/import/teaching.h"
#include "core/io/import/time_columns.h"

namespace slotwise {

/// What the table of courses says, before it is turned into events.
struct EventRows {
    std::vector<Teaching> teachings;
    std::vector<TeacherTimes> teacherTimes;
};

/// The layout with, as its column of events, the one that holds the names which the enrolments use.
TableLayout keyedBy(const ImportSource& events, const QSet<QString>& enrolledIn);

EventRows readEvents(RowReader& rows, const QSet<QString>& enrolledIn);

/// The course's code in a row, with its letters if those have a column of their own.
QString withPrefix(const RowReader& rows, const Table::Row& row, const QString& code);

} // namespace slotwise
