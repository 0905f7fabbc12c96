#pragma once

#include "core/io/file_error.h"
#include "core/io/opened_project.h"
#include "core/model/task_control.h"

namespace slotwise {

class KnownFiles;

/// Opens a .slotwise project, or a .fet, .ctt, .ectt or .tim instance. The contents decide when the extension
/// is none of these. The file becomes an input of `known`. Throws FileError.
OpenedProject openProject(const QString& path, TaskControl* task = nullptr, KnownFiles* known = nullptr);

/// Whether there is a file of FET's data at the path, whatever its extension.
bool holdsFetData(const QString& path);

/// Whether the extension is that of a timetable: .sln, .xml or .sol.
bool isTimetableFile(const QString& path);
/// The project with the timetable of such a file. Events that it moves lose their pins. Throws FileError.
OpenedProject withTimetableFrom(const QString& path, Project project, KnownFiles* known = nullptr);

/// Each with its number, such as "ConstraintActivityTagsNotOverlapping (3)".
QString listOmissions(const Project& project);

} // namespace slotwise
