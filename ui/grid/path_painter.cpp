#include "ui/grid/path_painter.h"

#include "core/model/lists.h"
#include "ui/common/theme.h"
#include "ui/grid/cell_marks.h"

#include <QPainterPath>

namespace slotwise::ui {
namespace {

constexpr std::size_t mostArrows = 6;

} // namespace

PathPainter::PathPainter(QPainter& painter, CardPainter& cards, const Sheet& sheet, const Instance& instance,
                         const QRect& visible)
    : painter_(painter), cards_(cards), sheet_(sheet), instance_(instance), visible_(visible) {}

QRect PathPainter::rectOf(EventId event, Place place) const {
    const Cell cell = sheet_.cellOf(event, place);
    return cell.valid() ? sheet_.rect(cell, instance_.event(event).length) : QRect();
}

std::vector<QRect> PathPainter::cardsOf(EventId event) const {
    std::vector<QRect> rects;
    for (int row = 0; row < sheet_.rowCount(); ++row)
        for (const Card& card : sheet_.cardsIn(row))
            if (card.block.event == event)
                rects.push_back(card.rect);
    return rects;
}

void PathPainter::veil() {
    QColor colour = palette_.base().color();
    colour.setAlpha(150);
    painter_.fillRect(visible_, colour);
}

/// Bent, so that the two arrows of a swap do not cover each other.
void PathPainter::paintArrow(const QRect& from, const QRect& to, const QPen& pen) {
    const QLineF straight(QRectF(from).center(), QRectF(to).center());
    if (from.isEmpty() || to.isEmpty() || straight.length() < 1)
        return;
    const QPointF bend =
        straight.center() + QPointF(straight.dy(), -straight.dx()) * std::min(0.25, 30 / straight.length());
    const auto edgeOf = [&](const QRect& rect) {
        QLineF outwards(QRectF(rect).center(), bend);
        const double across = std::max(std::abs(outwards.dx()) / (rect.width() / 2.0),
                                       std::abs(outwards.dy()) / (rect.height() / 2.0));
        // Between neighbours, it must begin and end within them to have any length.
        outwards.setLength(std::min(outwards.length() / across, straight.length() / 3));
        return outwards;
    };
    const QLineF head = edgeOf(to);
    QPainterPath arrow(edgeOf(from).p2());
    arrow.quadTo(bend, head.p2());
    for (const int angle : {-25, 25}) {
        arrow.moveTo(head.p2());
        arrow.lineTo(head.p2() + QLineF::fromPolar(9, head.angle() + angle).p2());
    }
    painter_.setRenderHint(QPainter::Antialiasing);
    painter_.strokePath(arrow, pen);
    painter_.setRenderHint(QPainter::Antialiasing, false);
}

void PathPainter::paintPath(std::span<const Move> moves) {
    veil();
    const std::span<const Move> latest = moves.last(std::min(moves.size(), mostArrows));
    for (const Move& move : latest)
        if (const QRect from = rectOf(move.event, move.from); !from.isEmpty())
            paintFrame(painter_, from, colours().moved, 1, Qt::DashLine);
    for (const Move& move : moves)
        if (const QRect to = rectOf(move.event, move.to); !to.isEmpty())
            cards_.paintGhost(to, move.event, move.to.room,
                              &move >= latest.data()
                                  ? colours().moved
                                  : blended(colours().moved, palette_.base().color(), 0.6));
    for (const Move& move : latest)
        paintArrow(rectOf(move.event, move.from), rectOf(move.event, move.to),
                   QPen(palette_.text().color(), 1.8));
}

void PathPainter::paintStep(const StepMarks& marks, const std::vector<EventId>& selection) {
    veil();
    for (const EventId event : selection)
        for (const QRect& card : cardsOf(event))
            cards_.paint(card, event, false);
    if (marks.together)
        paintTogether(marks.made);
    else
        paintInTurn(marks);
}

void PathPainter::paintTogether(const std::vector<Move>& moves) {
    for (const Move& move : moves)
        for (const QRect& card : cardsOf(move.event))
            cards_.paintGhost(card, move.event, move.to.room, colours().moved);
    if (moves.size() <= mostArrows)
        for (const Move& move : moves)
            paintArrow(rectOf(move.event, move.from), rectOf(move.event, move.to),
                       QPen(palette_.text().color(), 1.8));
}

void PathPainter::paintInTurn(const StepMarks& marks) {
    const bool coming = marks.coming.event.valid();
    const Move& main = marks.main();
    const std::span<const Move> earlier = std::span(marks.made).first(marks.made.size() - (coming ? 0 : 1));
    for (const Move& move : earlier)
        for (const QRect& card : cardsOf(move.event))
            cards_.paintGhost(card, move.event, move.to.room,
                              blended(colours().moved, palette_.base().color(), 0.6));
    for (const EventId event : marks.wanting)
        for (const QRect& card : cardsOf(event)) {
            if (!anyOf(earlier, [&](const Move& move) { return move.event == event; }))
                cards_.paintGhost(card, event, RoomId(),
                                  blended(colours().series[2], palette_.base().color(), 0.8));
            paintFrame(painter_, card.adjusted(-1, -1, 2, 2), colours().series[2], 2);
        }
    for (const QRect& card : cardsOf(main.event))
        cards_.paintGhost(card, main.event, (coming ? main.from : main.to).room, colours().moved);
    if (const QRect hole = rectOf(main.event, coming ? main.to : main.from); !hole.isEmpty())
        paintFrame(painter_, hole.adjusted(-1, -1, 2, 2), colours().moved, 2, Qt::DashLine);
    for (const Move& move : earlier)
        paintArrow(rectOf(move.event, move.from), rectOf(move.event, move.to),
                   QPen(palette_.placeholderText().color(), 1));
    paintArrow(rectOf(main.event, main.from), rectOf(main.event, main.to),
               QPen(palette_.text().color(), 2.2));
}

} // namespace slotwise::ui
