#pragma once

#include "core/io/export/publication.h"
#include "core/model/task_control.h"

#include <QIODevice>

/// The formats in which a timetable is published. `file` is for messages. All throw FileError.
namespace slotwise {

void writeCsv(const ExportedWeeks& weeks, QIODevice& out, TaskControl* task);
void writeHtml(const Publication& publication, QIODevice& out, TaskControl* task);
void writeXlsx(const Publication& publication, QIODevice& out, const QString& file, TaskControl* task);
/// The project's term must have both its dates, and have passed checkExport(). `replaced` is the file
/// that this one takes the place of, or empty.
void writeCalendar(const ExportedWeeks& weeks, const QByteArray& replaced, QIODevice& out, TaskControl* task);

} // namespace slotwise
