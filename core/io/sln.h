#pragma once

#include "core/io/file_error.h"
#include "core/model/instance.h"
#include "core/model/timetable.h"

namespace slotwise {

/// Throws FileError, also for the timetable of another instance.
Timetable parseSln(const QByteArray& bytes, const QString& file, const Instance& instance);

QByteArray formatSln(const Timetable& timetable);

} // namespace slotwise
