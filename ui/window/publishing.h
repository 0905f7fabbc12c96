#pragma once

#include "core/io/export/publication.h"
#include "core/model/task_control.h"
#include "ui/document/workbench.h"

class QPrinter;

namespace slotwise::ui {

/// Each asks what is wanted, beginning with `resource` if there is one, and then does it.
void exportWeeks(Workbench& workbench, QWidget* window, std::optional<Resource> resource = {});
void printWeeks(Workbench& workbench, QWidget* window, std::optional<Resource> resource = {});

/// Prints all of it or, if it throws Cancelled, nothing. Throws FileError.
void printPublication(const Publication& publication, QPrinter& printer, TaskControl& task);

} // namespace slotwise::ui
