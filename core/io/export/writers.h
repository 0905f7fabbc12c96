#pragma once

#include "core/io/export/weeks.h"
#include "core/model/task.h"

#include <QIODevice>

/// The formats in which a timetable is published. `file` is for messages. All throw FileError.
namespace slotwise {

void writeCsv(const Weeks& weeks, QIODevice& out, Task* task);
void writeHtml(const Weeks& weeks, QIODevice& out, Task* task);
void writeXlsx(const Weeks& weeks, QIODevice& out, const QString& file, Task* task);
/// The project's term must have both its dates, and have passed checkExport().
void writeCalendar(const Weeks& weeks, QIODevice& out, Task* task);

} // namespace slotwise
