#pragma once

#include "ui/print/page_plan.h"

namespace slotwise {

/// Draws the page's title, term, date of printing and grids. The painter's units are the planner's. `number`
/// and `count` are among the pages of its sheet.
void paintPage(QPainter& painter, Typesetter& typesetter, QSizeF size, const Publication& publication,
               const PrintedPage& page, int number, int count);

} // namespace slotwise
