#pragma once

#include "core/io/file_error.h"
#include "core/io/opened.h"
#include "core/model/task.h"

namespace slotwise {

/// Opens a .slotwise project, or a .fet, .ctt, .ectt or .tim instance. The contents decide when the extension
/// is none of these. Throws FileError.
Opened openProject(const QString& path, Task* task = nullptr);

/// Whether the extension is that of a timetable: .sln, .xml or .sol.
bool isTimetableFile(const QString& path);
/// The project with the timetable of such a file. Events that it moves lose their pins. Throws FileError.
Opened withTimetableFrom(const QString& path, Project project);

/// Each with its number, such as "ConstraintActivityTagsNotOverlapping (3)".
QString listOmissions(const Project& project);

} // namespace slotwise
