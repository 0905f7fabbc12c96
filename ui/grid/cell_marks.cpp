#include "ui/grid/cell_marks.h"

#include "ui/common/theme.h"

#include <QPainter>

namespace slotwise::ui {

std::array<Penalty, 3> penaltySteps(const Instance& instance) {
    const Weights& weights = instance.weights();
    const Penalty meanSize = instance.enrolmentCount() / std::max(1, instance.eventCount());
    const Penalty step = std::max<Penalty>(1, meanSize / 6) *
                         std::max({weights.lastSlot, weights.serial, weights.singleDay, 1});
    return {0, step, 4 * step};
}

QColor penaltyColour(Penalty penalty, const std::array<Penalty, 3>& steps) {
    return colours().penalty[std::lower_bound(steps.begin(), steps.end(), penalty) - steps.begin()];
}

QColor outcomeColour(const DropOutcome& outcome) {
    if (outcome.kind == DropOutcome::Kind::Blocked)
        return colours().blocked;
    return outcome.change < 0 ? colours().better : outcome.change > 0 ? colours().worse : colours().neutral;
}

void paintFrame(QPainter& painter, const QRect& cell, const QColor& colour, int width, Qt::PenStyle style) {
    painter.setPen(QPen(colour, width, style, Qt::SquareCap, Qt::MiterJoin));
    painter.setBrush(Qt::NoBrush);
    const double inset = width / 2.0;
    painter.drawRect(QRectF(cell).adjusted(inset, inset, -inset, -inset));
}

void paintBroken(QPainter& painter, const QRect& cell) {
    QColor hatch = colours().broken;
    hatch.setAlpha(150);
    painter.fillRect(cell, QBrush(hatch, Qt::DiagCrossPattern));
    paintFrame(painter, cell, colours().broken, 3);
}

void paintPin(QPainter& painter, const QRect& cell, Pin pin, const QColor& ink) {
    const int size = std::clamp(std::min(cell.width(), cell.height()) * 2 / 5, 5, 12);
    const QRectF box(cell);
    painter.setPen(Qt::NoPen);
    painter.setBrush(ink);
    if (pin.time)
        painter.drawPolygon(
            QPolygonF{box.topRight(), box.topRight() - QPointF(size, 0), box.topRight() + QPointF(0, size)});
    if (pin.room)
        painter.drawPolygon(QPolygonF{box.bottomLeft(), box.bottomLeft() + QPointF(size, 0),
                                      box.bottomLeft() - QPointF(0, size)});
}

void paintMoved(QPainter& painter, const QRect& cell) {
    paintFrame(painter, cell, colours().moved, 1);
    painter.fillRect(cell.adjusted(0, cell.height() - 4, 0, 0), colours().moved);
}

void paintOutcomeMark(QPainter& painter, const QRect& cell, const DropOutcome& outcome) {
    if (outcome.kind == DropOutcome::Kind::Swap)
        paintFrame(painter, cell, inkOn(colours().blocked), 2);
    else if (outcome.rearrangeable)
        paintFrame(painter, cell, colours().better, 2, Qt::DotLine);
}

void paintClosed(QPainter& painter, const QRect& cell) {
    painter.fillRect(cell, QBrush(colours().series[4], Qt::BDiagPattern));
}

} // namespace slotwise::ui
