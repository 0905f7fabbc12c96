#pragma once

#include "core/io/file_error.h"
#include "core/model/instance.h"
#include "core/model/task_control.h"

#include <QStringList>

namespace slotwise {

/// Either layout. Items are named by their numbers, from 0. Throws FileError.
InstancePtr parseTim(const QByteArray& bytes, const QString& file, TaskControl* task = nullptr);

/// In the 2007 layout if the instance closes slots or orders events, else in that of 2002.
/// Leaves out what timLosses() lists. Throws FileError for another week than the competitions'.
QByteArray formatTim(const Instance& instance, const QString& file, TaskControl* task = nullptr);

/// What the instance has that a .tim file cannot hold, in words.
QStringList timLosses(const Instance& instance);

/// Throws FileError unless the week is the 5 days of 9 periods that .tim and .sln files assume.
void requireCompetitionWeek(const Week& week, const QString& file);

} // namespace slotwise
