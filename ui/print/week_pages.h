#pragma once

#include "core/io/export/publication.h"
#include "core/model/task_control.h"

#include <QImage>
#include <QPageLayout>

class QPagedPaintDevice;

/// All of these need a QGuiApplication but no display, and may run on any thread.
namespace slotwise {

/// Landscape, with margins that any printer can keep.
QPageLayout pageLayoutOf(Paper paper);

/// Draws the weeks or the overview, to be pinned on a wall, and then the unplaced events. Returns false if
/// the device cannot be drawn on.
bool paintPublication(const Publication& publication, QPagedPaintDevice& device, TaskControl* task);

/// On the wall's own paper, or on another.
void writePdf(const Publication& publication, QIODevice& out, TaskControl* task);
void writePdfOn(const QPageLayout& layout, const Publication& publication, QIODevice& out, TaskControl* task);

struct PagePosition {
    int sheet = 0;
    int page = 0;
};
struct PagePicture {
    QImage image;
    PagePosition position;
    int sheetCount = 0;
    /// Of its sheet.
    int pageCount = 0;
};
/// The page of the PDF that is nearest to the position, as large as fits in `pixels`. Lays out only its
/// sheet.
PagePicture pictureOfPage(const Publication& publication, PagePosition position, QSize pixels);

} // namespace slotwise
