#pragma once

#include "core/io/file_error.h"
#include "core/model/project.h"
#include "core/model/task.h"

namespace slotwise {

// Both throw FileError.

/// Opens a .slotwise project or a .tim instance. The contents decide when the extension is neither.
Project openProject(const QString& path, Task* task = nullptr);

/// The project with the timetable of a .sln file. Events that it moves lose their pins.
Project withTimetableFrom(const QString& path, Project project);

} // namespace slotwise
