#pragma once

#include "ui/document/workbench.h"

class QWidget;

/// Saving the open project. Each function returns whether all the work is safe in a file, and asks before it
/// replaces a file that has changed since it was opened or last saved.
namespace slotwise::ui {

/// Into its own file, if that is a project's.
bool saveProject(Workbench& workbench, QWidget* window);
/// Into a file that the user chooses.
bool saveProjectAs(Workbench& workbench, QWidget* window, bool timetableOnly);

} // namespace slotwise::ui
