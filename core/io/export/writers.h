#pragma once

#include "core/io/export/wall.h"
#include "core/model/task.h"

#include <QIODevice>

/// The formats in which a timetable is published. `file` is for messages. All throw FileError.
namespace slotwise {

void writeCsv(const Weeks& weeks, QIODevice& out, Task* task);
void writeHtml(const Wall& wall, QIODevice& out, Task* task);
void writeXlsx(const Wall& wall, QIODevice& out, const QString& file, Task* task);
/// The project's term must have both its dates, and have passed checkExport(). `replaced` is the file
/// that this one takes the place of, or empty.
void writeCalendar(const Weeks& weeks, const QByteArray& replaced, QIODevice& out, Task* task);

} // namespace slotwise
