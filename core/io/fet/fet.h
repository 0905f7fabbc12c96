#pragma once

#include "core/io/file_error.h"
#include "core/io/opened_project.h"
#include "core/model/task_control.h"

/// The files of FET 5, 6 and 7. All of these throw FileError.
namespace slotwise {

/// What it cannot hold is in the project's omissions.
OpenedProject parseFet(const QByteArray& bytes, const QString& file, TaskControl* task = nullptr);

/// FET's *_activities.xml. Events that did not come from FET are numbered on from those that did.
Timetable parseFetTimetable(const QByteArray& bytes, const QString& file, const Instance& instance);
QByteArray formatFetTimetable(const Instance& instance, const Timetable& timetable);

} // namespace slotwise
