#pragma once

#include "ui/grid/card_painter.h"
#include "ui/grid/sheet.h"

namespace slotwise::ui {

/// Draws moves over the grid, which it veils so that they stand out.
class PathPainter {
public:
    /// `visible` is in the sheet's coordinates, as the painter is.
    PathPainter(QPainter& painter, CardPainter& cards, const Sheet& sheet, const Instance& instance,
                const QRect& visible);

    /// Moves that are only proposed.
    void paintPath(std::span<const Move> moves);
    /// The selected events stay clear of the veil.
    void paintStep(const StepMarks& marks, const std::vector<EventId>& selection);

private:
    void veil();
    void paintTogether(const std::vector<Move>& moves);
    void paintInTurn(const StepMarks& marks);
    void paintArrow(const QRect& from, const QRect& to, const QPen& pen);
    /// Empty if the sheet has no such cell.
    [[nodiscard]] QRect rectOf(EventId event, Place place) const;
    /// Each of the event's cards in the timetable on show.
    [[nodiscard]] std::vector<QRect> cardsOf(EventId event) const;

    QPainter& painter_;
    CardPainter& cards_;
    const Sheet& sheet_;
    const Instance& instance_;
    QRect visible_;
    QPalette palette_;
};

} // namespace slotwise::ui
