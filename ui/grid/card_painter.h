#pragma once

#include "ui/document/scene.h"
#include "ui/grid/card_labels.h"

#include <QPainter>
#include <QPalette>
#include <QStaticText>
#include <map>

namespace slotwise::ui {

/// The cards' texts as laid out, since laying out is most of the cost of painting. By event, room, width and
/// height.
using CardTexts = std::map<std::array<int, 4>, std::vector<QStaticText>>;

/// Draws an event's card, the same in every view.
class CardPainter {
public:
    CardPainter(QPainter& painter, const Scene& scene, const Pins& pins, const CardLabels& labels,
                CardTexts& texts);

    /// `rect` has the grid's lines at its top and left. A faded card can still be read.
    void paint(const QRect& rect, EventId event, bool faded);
    /// Where it is not: held over a place, or at the end of an arrow.
    void paintGhost(const QRect& rect, EventId event, RoomId room, const QColor& colour);

private:
    [[nodiscard]] QColor colourOf(EventId event) const;
    [[nodiscard]] QStringList detailsOf(EventId event, RoomId room, bool narrow) const;
    [[nodiscard]] std::vector<QStaticText> layOut(QSize room, EventId event, RoomId in) const;
    void paintText(const QRect& face, EventId event, RoomId room, const QColor& ink);

    QPainter& painter_;
    const Scene& scene_;
    const Instance& instance_;
    const Pins& pins_;
    const CardLabels& labels_;
    CardTexts& texts_;
    QPalette palette_;
    std::array<Penalty, 3> steps_;
    // By event.
    std::vector<bool> selected_;
    std::vector<bool> lit_;
    std::vector<bool> moved_;
};

} // namespace slotwise::ui
