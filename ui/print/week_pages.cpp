#include "ui/print/week_pages.h"

#include "ui/print/page_painter.h"

#include <QPainter>
#include <QPdfWriter>

namespace slotwise {
namespace {

/// The outlines along the edge need a little room.
void scaleTo(QPainter& painter, QSizeF page, double width) {
    const double scale = width / (page.width() + 2);
    painter.scale(scale, scale);
    painter.translate(1, 0);
}

} // namespace

QPageLayout pageLayoutOf(Paper paper) {
    constexpr std::array sizes{QPageSize::A4, QPageSize::A3, QPageSize::A2, QPageSize::A1, QPageSize::A0};
    return {QPageSize(sizes[static_cast<int>(paper)]),
            QPageLayout::Landscape,
            {12, 10, 12, 10},
            QPageLayout::Millimeter};
}

bool paintPublication(const Publication& publication, QPagedPaintDevice& device, TaskControl* task) {
    QPainter painter(&device);
    if (!painter.isActive())
        return false;
    Typesetter typesetter;
    const PagePlanner planner(publication, device.pageLayout().paintRect(QPageLayout::Millimeter).size(),
                              typesetter);
    scaleTo(painter, planner.pageSize(), device.width());
    for (int sheet = 0; sheet < planner.sheetCount(); ++sheet) {
        const std::vector<PrintedPage> pages = planner.pagesOf(sheet);
        const int count = static_cast<int>(pages.size());
        for (int page = 0; page < count; ++page) {
            report(task, (sheet + static_cast<double>(page) / count) / planner.sheetCount());
            if ((sheet > 0 || page > 0) && !device.newPage())
                return false;
            paintPage(painter, typesetter, planner.pageSize(), publication, pages[page], page, count);
        }
    }
    return painter.end();
}

void writePdf(const Publication& publication, QIODevice& out, TaskControl* task) {
    writePdfOn(pageLayoutOf(publication.paper()), publication, out, task);
}

void writePdfOn(const QPageLayout& layout, const Publication& publication, QIODevice& out,
                TaskControl* task) {
    QPdfWriter writer(&out);
    writer.setPageLayout(layout);
    writer.setTitle(publication.title());
    writer.setCreator("Slotwise");
    paintPublication(publication, writer, task);
}

PagePicture pictureOfPage(const Publication& publication, PagePosition position, QSize pixels) {
    const QPageLayout layout = pageLayoutOf(publication.paper());
    const QRectF area = layout.paintRect(QPageLayout::Millimeter);
    Typesetter typesetter;
    const PagePlanner planner(publication, area.size(), typesetter);
    position.sheet = std::clamp(position.sheet, 0, planner.sheetCount() - 1);
    const std::vector<PrintedPage> pages = planner.pagesOf(position.sheet);
    const int count = static_cast<int>(pages.size());
    position.page = std::clamp(position.page, 0, count - 1);

    const QSize paper = sizeOf(publication.paper());
    QImage image(paper.scaled(pixels.expandedTo({64, 64}), Qt::KeepAspectRatio), QImage::Format_RGB32);
    image.fill(Qt::white);
    QPainter painter(&image);
    painter.setRenderHint(QPainter::Antialiasing);
    const double perMillimetre = static_cast<double>(image.width()) / paper.width();
    painter.translate(area.topLeft() * perMillimetre);
    scaleTo(painter, planner.pageSize(), area.width() * perMillimetre);
    paintPage(painter, typesetter, planner.pageSize(), publication, pages[position.page], position.page,
              count);
    painter.end();
    return {image, position, planner.sheetCount(), count};
}

} // namespace slotwise
