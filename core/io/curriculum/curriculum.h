#pragma once

#include "core/io/file_error.h"
#include "core/io/opened_project.h"

/// The files of the 2007 competition's curriculum track. All of these throw FileError.
namespace slotwise {

/// A .ctt or an .ectt instance, with the competition's four wishes.
OpenedProject parseCurriculum(const QByteArray& bytes, const QString& file);

/// Whether the first line has the four words of a .sol file, and not the two of a .sln file.
bool isCurriculumTimetable(const QByteArray& bytes, bool whenUnclear);
/// A course's lines go to its meetings in order. Those left over are unplaced.
Timetable parseSol(const QByteArray& bytes, const QString& file, const Instance& instance,
                   QStringList& notes);
/// Refuses an instance whose timetables would not read back from a .sol file.
void requireSolNames(const Instance& instance, const QString& file);
QByteArray formatSol(const Instance& instance, const Timetable& timetable);

} // namespace slotwise
