#pragma once

#include "core/io/export/weeks.h"
#include "core/model/task.h"

class QPagedPaintDevice;

namespace slotwise {

/// Draws a page for each week, to be pinned on a wall, and then the unplaced events. Needs a QGuiApplication
/// but no display, and may run on any thread. Returns false if the device cannot be drawn on.
bool paintWeeks(const Weeks& weeks, QPagedPaintDevice& device, Task* task);

/// On landscape A4.
void writePdf(const Weeks& weeks, QIODevice& out, Task* task);

} // namespace slotwise
