#pragma once

#include "core/model/task_control.h"

#include <QString>

#include <functional>

class QWidget;

namespace slotwise::ui {

/// Runs the work on another thread and returns when it is over, while the window goes on painting. If it
/// takes more than a moment, a dialog shows its progress and offers Cancel.
/// Returns false if it was cancelled or failed. A failure goes to `error` if given, and is else shown.
bool runWithProgress(QWidget* parent, const QString& label, const std::function<void(TaskControl&)>& work,
                     QString* error = nullptr);

} // namespace slotwise::ui
