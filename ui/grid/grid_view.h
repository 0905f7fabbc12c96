#pragma once

#include "ui/grid/card_painter.h"
#include "ui/grid/drag.h"
#include "ui/grid/sheet.h"

#include <QAbstractScrollArea>

namespace slotwise::ui {

/// The timetable, as the overview or as weeks. It scrolls and zooms a Sheet; GridPainter draws that, and the
/// gestures handle the mouse and the keys. Points and rectangles are the viewport's.
class GridView : public QAbstractScrollArea {
    Q_OBJECT

public:
    GridView(Workbench& workbench, const Drag& drag);

    [[nodiscard]] const Sheet& sheet() const { return *sheet_; }
    [[nodiscard]] QPoint scrolled() const;
    /// The part beside the headings that do not scroll.
    [[nodiscard]] QRect body() const;
    [[nodiscard]] QRect rectOf(Cell cell) const { return sheet_->rect(cell).translated(-scrolled()); }
    /// None outside the cells.
    [[nodiscard]] Cell cellAt(QPoint point) const;
    [[nodiscard]] Cell nearestCell(QPoint point) const;
    [[nodiscard]] EventId eventAt(QPoint point) const;
    [[nodiscard]] const Heading* headingAt(QPoint point) const;
    /// Where the held event goes if it starts in the cell: a room's row gives the room, and a person's the
    /// best one.
    [[nodiscard]] Place placeFor(Cell cell) const;

    /// The keyboard's position.
    [[nodiscard]] Cell cursorCell() const { return cursor_; }
    void setCursorCell(Cell cell);
    /// Only once the keyboard has been used.
    [[nodiscard]] bool showsCursor() const { return keyed_ && hasFocus() && cursor_.valid(); }
    void showCursor() { keyed_ = true; }

    [[nodiscard]] QFont headingFont() const;
    [[nodiscard]] const QFont& smallFont() const { return labels_->small.font(); }
    void zoomBy(double factor);
    void resetZoom();

Q_SIGNALS:
    /// Cells from before are void.
    void rowsChanged();

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void scrollContentsBy(int dx, int dy) override;
    void wheelEvent(QWheelEvent* event) override;
    void focusInEvent(QFocusEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;

private:
    void takeInstance();
    void takeView();
    void takeFrame();
    void layOut();
    void reveal(EventId event);
    void ensureVisible(const QRect& inSheet);
    void zoomAround(double zoom, QPoint anchor);

    Workbench& workbench_;
    const Drag& drag_;
    /// The sheet refers to it, and may outlive the scene's for a moment.
    InstancePtr instance_;
    std::unique_ptr<LabelSizes> labels_;
    std::unique_ptr<Sheet> sheet_;
    CardTexts texts_;
    double zoom_ = 1;
    Cell cursor_;
    bool keyed_ = false;
};

} // namespace slotwise::ui
