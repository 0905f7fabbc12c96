#include "ui/grid/cell_marks.h"

#include "ui/common/theme.h"

#include <QPainter>

namespace slotwise::ui {

std::array<Penalty, 3> penaltySteps(const Instance& instance) {
    // Each event's share of a person's dislike grows with its size.
    const Penalty heads =
        std::max<Penalty>(1, instance.enrolmentCount() / std::max(1, instance.eventCount()) / 6);
    Penalty step = 1;
    for (const Rule& rule : instance.data().rules)
        if (rule.enabled && !rule.must)
            step = std::max(step,
                            rule.weight * (rule.people.allStudents && rule.people.countsHeads ? heads : 1));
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
    hatch.setAlpha(80);
    painter.fillRect(cell, QBrush(hatch, Qt::DiagCrossPattern));
    paintFrame(painter, cell, colours().broken, cell.height() > 24 && cell.width() > 24 ? 3 : 2);
}

void paintPin(QPainter& painter, const QRect& cell, Pin pin, const QColor& ink) {
    const int size = std::clamp(std::min(cell.width(), cell.height()) / 3, 5, 10);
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
        paintFrame(painter, cell, inkOn(colours().blocked), 1, Qt::DashLine);
    else if (outcome.rearrangeable)
        paintFrame(painter, cell, colours().better, 2, Qt::DotLine);
}

void paintBest(QPainter& painter, const QRect& cell) {
    paintFrame(painter, cell, colours().series[2], 3);
}

void paintDisliked(QPainter& painter, const QRect& cell) {
    painter.fillRect(cell, QBrush(colours().series[1], Qt::Dense7Pattern));
}

void paintClosed(QPainter& painter, const QRect& cell) {
    painter.fillRect(cell, QBrush(colours().series[4], Qt::BDiagPattern));
}

} // namespace slotwise::ui
