#include "ui/grid/grid_painter.h"

#include "core/text/wording.h"
#include "ui/common/theme.h"
#include "ui/grid/cell_marks.h"

#include <QPainterPath>

namespace slotwise::ui {
namespace {

constexpr int headerPadding = 5;

/// As much of a name as fits: its words on as many lines as there is room for, each cut at the cell's edge.
/// In a narrow cell the last line joins the remaining words' ends, which is where names tend to differ.
QString fittedLines(const QString& name, const QFontMetrics& metrics, QSize room) {
    QStringList words = name.left(200).simplified().split(' ');
    const int mostLines = std::max(1, room.height() / metrics.height());
    const auto fits = [&](const QString& text) { return metrics.horizontalAdvance(text) <= room.width(); };
    QStringList lines;
    while (!words.isEmpty() && lines.size() < mostLines) {
        QString line = words.takeFirst();
        while (!words.isEmpty() && fits(line + ' ' + words.first()))
            line += ' ' + words.takeFirst();
        QString ending = lines.size() + 1 == mostLines && !words.isEmpty() && mostLines > 1
                             ? words.last().remove('(').remove(')').right(1)
                             : QString();
        // A number that is cut short would read as another number.
        const bool number = std::all_of(line.cbegin(), line.cend(), [](QChar c) { return c.isDigit(); });
        if (number && !fits(line) && lines.size() + 1 < mostLines) {
            words.prepend(line.sliced(line.size() / 2));
            line.truncate(line.size() / 2);
        } else if (number && !fits(line)) {
            return {};
        }
        while (line.size() > 1 && !fits(line + ending))
            line.chop(1);
        lines << line + ending;
    }
    return lines.join(QChar::LineSeparator);
}

} // namespace

GridPainter::GridPainter(const GridView& view, const Scene& scene, const Pins& pins, const Drag& drag,
                         QHash<QString, QStaticText>& labels)
    : view_(view), geometry_(view.gridGeometry()), scene_(scene), instance_(scene.instance()), pins_(pins),
      drag_(drag), labels_(labels), painter_(view.viewport()), palette_(view.palette()),
      steps_(penaltySteps(instance_)), selected_(instance_.eventCount()),
      moved_(instance_.eventCount()), first_{geometry_.slotAt(geometry_.body().left()),
                                             geometry_.roomAt(geometry_.body().top())},
      last_{geometry_.slotAt(geometry_.body().right()), geometry_.roomAt(geometry_.body().bottom())} {
    for (const EventId event : scene.selection())
        selected_[event] = true;
    for (const Move& move : scene.changes().moves)
        moved_[move.event] = true;
}

QSize GridPainter::headerSize(const Instance& instance, const QFont& font) {
    const QFontMetrics metrics(scaledFont(font, 0.9));
    int names = 0;
    int seats = 0;
    for (const RoomId room : instance.roomIds()) {
        names = std::max(names, metrics.horizontalAdvance(subjectTitle(instance, {SubjectKind::Room, room})));
        seats = std::max(seats, instance.room(room).capacity);
    }
    const int captions = metrics.horizontalAdvance(GridView::tr("Room") + ' ' + GridView::tr("Seats"));
    const int width =
        std::min(names, 8 * metrics.height()) + metrics.horizontalAdvance(toText(seats)) + headerPadding;
    return {std::max(width, captions) + 2 * headerPadding + 2, 2 * QFontMetrics(font).height() + 6};
}

void GridPainter::paint() {
    if (geometry_.rooms == 0) {
        painter_.setPen(palette_.placeholderText().color());
        painter_.drawText(view_.viewport()->rect(), Qt::AlignCenter | Qt::TextWordWrap,
                          GridView::tr("There are no rooms yet. Add rooms and events under Edit → Project "
                                       "data, or import spreadsheets."));
        return;
    }
    const int line = view_.fontMetrics().height();
    const bool narrow =
        geometry_.cell.width() < 2 * line && (geometry_.cell.height() < 4 * line || drag_.active());
    QFont font = scaledFont(view_.font(), narrow ? 0.75 : 0.9);
    font.setStretch(narrow && geometry_.cell.width() < line * 3 / 2 ? QFont::SemiCondensed
                                                                    : QFont::Unstretched);
    painter_.setFont(font);
    painter_.setClipRect(geometry_.body());
    for (int slot = first_.slot; slot <= last_.slot; ++slot)
        for (int room = first_.room; room <= last_.room; ++room)
            paintCell({SlotId(slot), RoomId(room)});
    paintPath();
    const Place focus = drag_.active() ? drag_.target() : view_.hasFocus() ? view_.cursorPlace() : Place();
    if (focus.valid())
        paintFrame(painter_, geometry_.rect(focus).adjusted(-1, -1, 2, 2), palette_.text().color(),
                   drag_.active() ? 3 : 1, drag_.active() ? Qt::SolidLine : Qt::DashLine);
    paintTimeHeader();
    paintRoomHeader();
}

void GridPainter::paintCell(Place place) {
    const QRect outer = geometry_.rect(place).adjusted(0, 0, 1, 1);
    const QRect cell = outer.adjusted(1, 1, -1, -1);
    painter_.fillRect(outer, colours().rule);
    if (drag_.active() && drag_.outcome(place).kind != DropOutcome::Kind::Stay) {
        paintOutcome(cell, drag_.outcome(place));
    } else if (const std::span<const EventId> events = view_.occupants(place); !events.empty()) {
        paintEvents(cell, events);
    } else {
        painter_.fillRect(cell, palette_.base());
        if (instance_.room(place.room).closed[place.slot])
            paintClosed(painter_, cell);
    }
}

void GridPainter::paintEvents(const QRect& cell, std::span<const EventId> events) {
    const Evaluation& evaluation = scene_.frame().evaluation;
    const auto chosen =
        std::find_if(events.begin(), events.end(), [&](EventId event) { return selected_[event]; });
    const EventId event = chosen != events.end() ? *chosen : events.front();
    const QColor colour = selected_[event] ? palette_.highlight().color()
                                           : penaltyColour(evaluation.eventPenalty[event], steps_);
    painter_.fillRect(cell, colour);
    if (moved_[event])
        paintMoved(painter_, cell);
    if (evaluation.broken[event])
        paintBroken(painter_, cell);
    if (pins_[event].any())
        paintPin(painter_, cell, pins_[event], inkOn(colour));
    const QString name = toText(instance_.event(event).name);
    paintName(cell, events.size() > 1 ? filled(QStringLiteral("%1× %2"), events.size(), name) : name,
              inkOn(colour));
}

void GridPainter::paintOutcome(const QRect& cell, const DropOutcome& outcome) {
    const QColor colour = outcomeColour(outcome);
    painter_.fillRect(cell, colour);
    paintOutcomeMark(painter_, cell, outcome);
    const QFontMetrics metrics = painter_.fontMetrics();
    QString number = signedNumber(outcome.change);
    // Where the sign does not fit beside the digits, it goes above them.
    if (metrics.horizontalAdvance(number) > cell.width())
        number.insert(1, ' ');
    paintName(cell, number,
              outcome.kind == DropOutcome::Kind::Blocked ? palette_.color(QPalette::Disabled, QPalette::Text)
                                                         : inkOn(colour));
}

void GridPainter::paintName(const QRect& cell, const QString& name, const QColor& ink) {
    constexpr int mostLabels = 20'000;
    // In a tall, narrow cell a name reads better upwards.
    const bool upwards = cell.height() > 2 * cell.width() &&
                         cell.width() < 3 * painter_.fontMetrics().height() &&
                         name.size() > (cell.height() > 3 * cell.width() && !drag_.active() ? 2 : 4);
    const QSize room = upwards ? cell.size().transposed() : cell.size();
    auto label = labels_.find(name);
    if (label == labels_.end()) {
        if (labels_.size() > mostLabels)
            labels_.clear();
        label = labels_.insert(name, QStaticText(fittedLines(name, painter_.fontMetrics(),
                                                             room + QSize(room.width() > 40 ? -4 : 0, 2))));
        label->setTextFormat(Qt::PlainText);
        QTextOption option(Qt::AlignHCenter);
        option.setWrapMode(QTextOption::ManualWrap);
        label->setTextOption(option);
        label->setTextWidth(room.width());
        label->prepare(upwards ? QTransform().rotate(-90) : QTransform(), painter_.font());
    }
    painter_.setPen(ink);
    const QPoint corner(0, (room.height() - qRound(label->size().height())) / 2);
    if (!upwards) {
        painter_.drawStaticText(cell.topLeft() + corner, *label);
        return;
    }
    painter_.setTransform(QTransform::fromTranslate(cell.left(), cell.bottom() + 1).rotate(-90));
    painter_.drawStaticText(corner, *label);
    painter_.resetTransform();
}

void GridPainter::paintPath() {
    const std::vector<Move>& moves = scene_.path();
    if (moves.empty())
        return;
    constexpr std::size_t fewMoves = 8;
    QColor veil = palette_.base().color();
    veil.setAlpha(165);
    painter_.fillRect(geometry_.body(), veil);
    for (const Move& move : moves) {
        if (move.from.valid())
            paintFrame(painter_, geometry_.rect(move.from), colours().moved, 1, Qt::DashLine);
    }
    for (const Move& move : moves)
        if (move.to.valid())
            painter_.fillRect(geometry_.rect(move.to).adjusted(1, 1, 0, 0), colours().moved);
    painter_.setRenderHint(QPainter::Antialiasing);
    QColor ink = palette_.text().color();
    ink.setAlpha(moves.size() <= fewMoves ? 255 : 110);
    for (const Move& move : moves) {
        if (!move.from.valid() || !move.to.valid())
            continue;
        // Bent, so that the two arrows of a swap do not cover each other.
        const QLineF straight(QRectF(geometry_.rect(move.from)).center(),
                              QRectF(geometry_.rect(move.to)).center());
        const QPointF bend = straight.center() +
                             QPointF(straight.dy(), -straight.dx()) * std::min(0.25, 30 / straight.length());
        QLineF head(straight.p2(), bend);
        head.setLength(std::min(geometry_.cell.width(), geometry_.cell.height()) / 2.0);
        QPainterPath arrow(straight.p1());
        arrow.quadTo(bend, head.p2());
        for (const int angle : {-25, 25}) {
            arrow.moveTo(head.p2());
            arrow.lineTo(head.p2() + QLineF::fromPolar(8, head.angle() + angle).p2());
        }
        painter_.strokePath(arrow, QPen(ink, moves.size() <= fewMoves ? 1.8 : 1));
    }
    painter_.setRenderHint(QPainter::Antialiasing, false);
    // A short path names its events; a long one numbers its steps, the latest on top.
    for (std::size_t index = 0; index < moves.size(); ++index) {
        if (!moves[index].to.valid())
            continue;
        const QRect cell = geometry_.rect(moves[index].to).adjusted(1, 1, 0, 0);
        painter_.fillRect(cell, colours().moved);
        paintName(cell,
                  moves.size() <= fewMoves ? toText(instance_.event(moves[index].event).name)
                                           : toText(index + 1),
                  inkOn(colours().moved));
    }
}

void GridPainter::paintTimeHeader() {
    const Week& week = instance_.week();
    const QRect header(geometry_.headers.width(), 0, geometry_.body().width(), geometry_.headers.height());
    const int half = header.height() / 2;
    painter_.setClipRect(header);
    painter_.fillRect(header, palette_.window());
    painter_.setPen(palette_.windowText().color());
    painter_.setFont(scaledFont(view_.font(), 1, true));
    for (int day = week.dayOf(first_.slot); day <= week.dayOf(last_.slot); ++day) {
        const QRect span =
            QRect(geometry_.left(week.slot(day, 0)), 2, geometry_.dayWidth() - GridGeometry::dayGap, half) &
            header;
        QString name = weekdayName(week.weekdays[day]);
        if (painter_.fontMetrics().horizontalAdvance(name) > span.width())
            name = weekdayName(week.weekdays[day], QLocale::ShortFormat);
        if (painter_.fontMetrics().horizontalAdvance(name) <= span.width())
            painter_.drawText(span, Qt::AlignCenter, name);
    }
    painter_.setFont(scaledFont(view_.font(), 0.8));
    painter_.setPen(palette_.placeholderText().color());
    const auto fits = [&](const char* text) {
        return painter_.fontMetrics().horizontalAdvance(text) < geometry_.cell.width();
    };
    const bool minutes = fits("00:00 ");
    const int every = fits("00") ? 1 : 3;
    for (int slot = first_.slot; slot <= last_.slot; ++slot)
        if (const int period = week.periodOf(SlotId(slot)); period % every == 0)
            painter_.drawText(QRect(geometry_.left(slot), half, geometry_.cell.width(), half),
                              Qt::AlignCenter | Qt::TextDontClip,
                              minutes ? clockTime(week.periods[period].start)
                                      : toText(week.periods[period].start / 60));
}

void GridPainter::paintRoomHeader() {
    const QRect header(0, 0, geometry_.headers.width(), geometry_.viewport.height());
    painter_.setClipping(false);
    painter_.fillRect(header, palette_.window());
    painter_.setFont(scaledFont(view_.font(), 0.9));
    const auto paintRow = [&](int top, int height, const QString& name, const QString& seats,
                              const QColor& nameInk) {
        const QRect row(headerPadding, top, header.width() - 2 * headerPadding, height);
        const int room = row.width() - painter_.fontMetrics().horizontalAdvance(seats + ' ');
        painter_.setPen(nameInk);
        painter_.drawText(row, Qt::AlignVCenter | Qt::TextDontClip,
                          painter_.fontMetrics().elidedText(name.simplified(), Qt::ElideMiddle, room + 1));
        painter_.setPen(palette_.placeholderText().color());
        painter_.drawText(row, Qt::AlignVCenter | Qt::AlignRight | Qt::TextDontClip, seats);
    };
    const int half = geometry_.headers.height() / 2;
    paintRow(half, half, GridView::tr("Room"), GridView::tr("Seats"), palette_.placeholderText().color());
    painter_.setClipRect(header.adjusted(0, geometry_.headers.height(), 0, 0));
    const int every = (painter_.fontMetrics().ascent() - 1) / geometry_.cell.height() + 1;
    for (int room = first_.room; room <= last_.room; ++room)
        if (room % every == 0)
            paintRow(geometry_.top(room), geometry_.cell.height(),
                     subjectTitle(instance_, {SubjectKind::Room, room}),
                     toText(instance_.room(RoomId(room)).capacity), palette_.windowText().color());
}

} // namespace slotwise::ui
