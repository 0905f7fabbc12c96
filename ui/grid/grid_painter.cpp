#include "ui/grid/grid_painter.h"

#include "core/text/wording.h"
#include "ui/common/theme.h"
#include "ui/grid/cell_marks.h"
#include "ui/grid/path_painter.h"

namespace slotwise::ui {

GridPainter::GridPainter(const GridView& view, const Scene& scene, const Pins& pins, const Drag& drag,
                         CardTexts& texts)
    : view_(view), sheet_(view.sheet()), scene_(scene), drag_(drag), painter_(view.viewport()),
      cards_(painter_, scene, pins, sheet_.labels(), texts), palette_(view.palette()),
      visible_(view.body().translated(view.scrolled())) {}

void GridPainter::paint() {
    const QRect viewport = view_.viewport()->rect();
    painter_.fillRect(viewport, palette_.window());
    if (sheet_.rowCount() == 0) {
        painter_.setPen(palette_.placeholderText().color());
        painter_.drawText(viewport, Qt::AlignCenter | Qt::TextWordWrap,
                          scene_.view().filter && !scene_.view().showsWeeks
                              ? GridView::tr("Nothing in the timetable passes this filter.")
                              : GridView::tr("There is nothing to show yet. Add courses and rooms under Edit "
                                             "→ Project data, or import spreadsheets."));
        return;
    }
    const QPoint scroll = view_.scrolled();
    painter_.translate(-scroll);
    painter_.setClipRect(visible_);
    for (int row = 0; row < sheet_.rowCount(); ++row)
        if (sheet_.boundsOf(row).intersects(visible_))
            paintRow(row);
    PathPainter paths(painter_, cards_, sheet_, scene_.instance(), visible_);
    if (!scene_.path().empty())
        paths.paintPath(scene_.path());
    else if (!scene_.marks().empty() && !drag_.active())
        paths.paintStep(scene_.marks(), scene_.selection());
    if (drag_.active())
        paintHeld();
    else if (view_.showsCursor())
        paintFrame(painter_, sheet_.rect(view_.cursorCell()).adjusted(0, 0, 1, 1), palette_.text().color(), 1,
                   Qt::DashLine);
    const QRect body = view_.body();
    paintHeadings(body, scroll);
    paintHeadings({body.left(), 0, body.width(), body.top()}, {scroll.x(), 0});
    paintHeadings({0, body.top(), body.left(), body.height()}, {0, scroll.y()});
}

const DropOutcome* GridPainter::outcomeAt(Cell cell) const {
    if (!drag_.active())
        return nullptr;
    const Place place = view_.placeFor(cell);
    return sheet_.holds(cell.row, drag_.heldEvent(), place) ? &drag_.outcome(place) : nullptr;
}

void GridPainter::paintRow(int row) {
    const auto forEachCell = [&](void (GridPainter::*paintOne)(Cell, const QRect&)) {
        for (int slot = sheet_.firstSlot(); slot <= sheet_.lastSlot(); ++slot)
            if (const QRect rect = sheet_.rect({row, SlotId(slot)}); rect.intersects(visible_))
                (this->*paintOne)({row, SlotId(slot)}, rect);
    };
    forEachCell(&GridPainter::paintCell);
    for (const Card& card : sheet_.cardsIn(row)) {
        if (!card.rect.intersects(visible_))
            continue;
        const DropOutcome* outcome = outcomeAt({row, scene_.frame().timetable[card.block.event].slot});
        const bool blocked =
            drag_.active() && (outcome == nullptr || outcome->kind == DropOutcome::Kind::Blocked);
        cards_.paint(card.rect, card.block.event, blocked || !sheet_.passesFilter(card.block.event));
    }
    if (!drag_.active())
        return;
    // A cell's frame would run through the name on a longer card.
    constexpr int rim = 3;
    QRegion clear(visible_);
    for (const Card& card : sheet_.cardsIn(row))
        if (card.rect.intersects(visible_))
            clear -= card.rect.adjusted(rim, rim, 1 - rim, 1 - rim);
    painter_.setClipRegion(clear);
    forEachCell(&GridPainter::paintOffer);
    painter_.setClipRect(visible_);
}

void GridPainter::paintCell(Cell cell, const QRect& rect) {
    const QRect face = rect.adjusted(1, 1, 0, 0);
    const SheetRow& row = sheet_.row(cell.row);
    const DropOutcome* outcome = outcomeAt(cell);
    painter_.fillRect(rect.adjusted(0, 0, 1, 1), colours().gridLine);
    if (scene_.instance().week().breaks[cell.slot]) {
        painter_.fillRect(face, colours().breakTime);
        return;
    }
    painter_.fillRect(face, outcome != nullptr ? outcomeColour(*outcome)
                            : drag_.active()   ? colours().blocked
                                               : palette_.base().color());
    if (row.closed[cell.slot])
        paintClosed(painter_, face);
    else if (row.disliked[cell.slot])
        paintDisliked(painter_, face);
}

/// Over the cards. Where it would cover a name, it leaves the number out.
void GridPainter::paintOffer(Cell cell, const QRect& rect) {
    const DropOutcome* outcome = outcomeAt(cell);
    if (outcome == nullptr || outcome->kind == DropOutcome::Kind::Stay)
        return;
    const QRect face = rect.adjusted(1, 1, 0, 0);
    paintOutcomeMark(painter_, face, *outcome);
    if (outcome->kind == DropOutcome::Kind::Blocked)
        return;
    if (drag_.isAmongBest(view_.placeFor(cell)))
        paintBest(painter_, rect.adjusted(0, 0, 1, 1));
    const std::vector<Card>& cards = sheet_.cardsIn(cell.row);
    const QString number = signedNumber(outcome->change);
    painter_.setFont(view_.smallFont());
    if (painter_.fontMetrics().horizontalAdvance(number) > rect.width() ||
        std::any_of(cards.begin(), cards.end(),
                    [&](const Card& card) { return card.rect.contains(rect.center()); }))
        return;
    painter_.setPen(inkOn(outcomeColour(*outcome)));
    painter_.drawText(face, Qt::AlignCenter | Qt::TextDontClip, number);
}

void GridPainter::paintHeld() {
    const EventId event = drag_.heldEvent();
    const Place target = drag_.target();
    if (target.slot < sheet_.firstSlot() || target.slot > sheet_.lastSlot())
        return;
    for (int row = 0; row < sheet_.rowCount(); ++row)
        if (sheet_.holds(row, event, target))
            paintFrame(
                painter_,
                sheet_.rect({row, target.slot}, scene_.instance().event(event).length).adjusted(-1, -1, 2, 2),
                palette_.text().color(), 3,
                drag_.outcome(target).kind == DropOutcome::Kind::Blocked ? Qt::DotLine : Qt::SolidLine);
}

/// Those of one part of the viewport, which scrolls by that much.
void GridPainter::paintHeadings(const QRect& area, QPoint scroll) {
    painter_.resetTransform();
    painter_.translate(-scroll);
    const QRect visible = area.translated(scroll);
    painter_.setClipRect(visible);
    for (const Heading& heading : sheet_.headings())
        if (!heading.text.isEmpty() && heading.rect.intersects(visible))
            paintHeading(heading, visible);
}

void GridPainter::paintHeading(const Heading& heading, const QRect& visible) {
    using Role = Heading::Role;
    const bool strong =
        heading.role == Role::Title || (heading.role == Role::Day && !scene_.view().showsWeeks);
    painter_.setFont(heading.role == Role::Period
                         ? view_.smallFont()
                         : scaledFont(view_.headingFont(), strong ? 1.1 : 1, strong));
    const QFontMetrics metrics = painter_.fontMetrics();
    // A long day or a tall row keeps its name in view.
    const QRect rect = heading.role == Role::Period ? heading.rect : heading.rect & visible;
    if (rect.height() < metrics.ascent() || rect.width() < metrics.height() - 2)
        return;
    painter_.setPen(palette_.placeholderText().color());
    if (heading.role == Role::Row)
        painter_.drawText(rect, Qt::AlignVCenter | Qt::AlignRight | Qt::TextDontClip, heading.note);
    if (heading.role != Role::Period)
        painter_.setPen(palette_.windowText().color());
    const int room =
        rect.width() - (heading.note.isEmpty() ? 0 : metrics.horizontalAdvance(heading.note + ' ')) + 2;
    const bool spansColumns =
        heading.role == Role::Period && rect.width() > sheet_.rect(heading.first).width();
    painter_.drawText(
        rect,
        Qt::AlignVCenter | Qt::TextDontClip |
            (heading.role == Role::Row || spansColumns ? Qt::AlignLeft | Qt::AlignAbsolute
                                                       : Qt::AlignHCenter),
        metrics.elidedText(heading.text, heading.role == Role::Row ? Qt::ElideMiddle : Qt::ElideRight, room));
}

} // namespace slotwise::ui
