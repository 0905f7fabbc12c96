#pragma once

#include "ui/grid/grid_view.h"

namespace slotwise::ui {

/// One painting of the grid's viewport. Its cost depends on what is in view, and hardly on the instance.
class GridPainter {
public:
    GridPainter(const GridView& view, const Scene& scene, const Pins& pins, const Drag& drag,
                CardTexts& texts);

    void paint();

private:
    void paintRow(int row);
    void paintCell(Cell cell, const QRect& rect);
    void paintOffer(Cell cell, const QRect& rect);
    void paintHeld();
    void paintHeadings(const QRect& area, QPoint scroll);
    void paintHeading(const Heading& heading, const QRect& visible);
    /// What dropping the held event so that it starts there would do. Null if none is held, or the row is not
    /// its own.
    [[nodiscard]] const DropOutcome* outcomeAt(Cell cell) const;

    const GridView& view_;
    const Sheet& sheet_;
    const Scene& scene_;
    const Drag& drag_;
    QPainter painter_;
    CardPainter cards_;
    QPalette palette_;
    /// In the sheet's coordinates.
    QRect visible_;
};

} // namespace slotwise::ui
