#pragma once

#include "ui/document/workbench.h"

/// Each asks what is wanted, beginning with `subject` if there is one, and then does it.
namespace slotwise::ui {

void exportWeeks(Workbench& workbench, QWidget* window, std::optional<Subject> subject = {});
void printWeeks(Workbench& workbench, QWidget* window, std::optional<Subject> subject = {});

} // namespace slotwise::ui
