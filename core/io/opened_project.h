#pragma once

#include "core/model/project.h"

#include <QStringList>

namespace slotwise {

/// A project as it came from a file.
struct OpenedProject {
    Project project;
    /// Sentences on what was assumed, or passed over.
    QStringList notes;
    /// Whether the project's omissions arose just now, so that nobody has agreed to them yet.
    bool lossy = false;
};

} // namespace slotwise
