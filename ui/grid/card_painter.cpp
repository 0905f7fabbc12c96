#include "ui/grid/card_painter.h"

#include "core/text/wording.h"
#include "ui/common/theme.h"
#include "ui/grid/cell_marks.h"
#include "ui/grid/sheet.h"

namespace slotwise::ui {

CardPainter::CardPainter(QPainter& painter, const Scene& scene, const Pins& pins, const CardLabels& labels,
                         CardTexts& texts)
    : painter_(painter), scene_(scene), instance_(scene.instance()), pins_(pins), labels_(labels),
      texts_(texts), steps_(penaltySteps(instance_)), selected_(instance_.eventCount()), lit_(selected_),
      moved_(selected_) {
    for (const EventId event : scene.selection())
        selected_[event] = true;
    if (scene.selection().size() == 1)
        if (const CourseId course = instance_.event(scene.current()).course; course.valid())
            for (const EventId meeting : instance_.meetingsOf(course))
                lit_[meeting] = true;
    if (const std::optional<Resource> person = scene.view().lit; person && !scene.view().showsWeeks)
        for (const EventId event : eventsOf(instance_, scene.frame().timetable, *person))
            lit_[event] = true;
    for (const Move& move : scene.changes().moves)
        moved_[move.event] = scene.changes().onShow;
}

QColor CardPainter::colourOf(EventId id) const {
    const Event& event = instance_.event(id);
    switch (scene_.view().colouring) {
    case ViewChoice::Colouring::Course:
        return indexColour(event.course.valid() ? event.course
                                                : static_cast<int>(instance_.data().courses.size()) + id);
    case ViewChoice::Colouring::Kind:
        return indexColour(event.kinds.empty() ? EventKindId() : event.kinds.front());
    case ViewChoice::Colouring::Teacher:
        return indexColour(event.teachers.empty() ? TeacherId() : event.teachers.front());
    default:
        return penaltyColour(scene_.frame().evaluation.eventPenalty[id], steps_);
    }
}

void CardPainter::paint(const QRect& rect, EventId event, bool faded) {
    const QRect face = rect.adjusted(1, 1, 0, 0);
    QColor colour = selected_[event] ? palette_.highlight().color() : colourOf(event);
    if (faded && !selected_[event])
        colour = blended(colour, colours().blocked, 0.75);
    // The lines at its right and bottom too, so that two cards of one course stay two.
    painter_.fillRect(rect.adjusted(0, 0, 1, 1), colours().cardEdge);
    painter_.fillRect(face, colour);
    if (lit_[event] && !selected_[event])
        paintFrame(painter_, rect.adjusted(0, 0, 1, 1), palette_.highlight().color(), 3);
    if (moved_[event])
        paintMoved(painter_, face);
    if (scene_.frame().evaluation.broken[event])
        paintBroken(painter_, face);
    if (pins_[event].any())
        paintPin(painter_, face, pins_[event], inkOn(colour));
    paintText(face, event, scene_.frame().timetable[event].room,
              faded && !selected_[event] ? palette_.placeholderText().color() : inkOn(colour));
}

void CardPainter::paintGhost(const QRect& rect, EventId event, RoomId room, const QColor& colour) {
    const QRect face = rect.adjusted(1, 1, 0, 0);
    painter_.fillRect(face, colour);
    paintText(face, event, room, inkOn(colour));
}

/// The most telling first, and none that the overview's rows say already.
QStringList CardPainter::detailsOf(EventId id, RoomId room, bool narrow) const {
    const Event& event = instance_.event(id);
    const auto isTold = [&](ResourceKind kind) {
        return !scene_.view().showsWeeks && scene_.view().rows == kind;
    };
    QStringList details{event.course.valid() ? toText(instance_.course(event.course).title) : QString(),
                        namesOf(instance_, event.kinds),
                        room.valid() && !isTold(ResourceKind::Room) ? nameOf(instance_, room) : QString(),
                        isTold(ResourceKind::Teacher) ? QString() : namesOf(instance_, event.teachers),
                        namesOf(instance_, event.groups)};
    // A kind is short, so there the cards all say the same sort of thing.
    if (narrow && !event.kinds.empty())
        details.removeFirst();
    details.removeAll(QString());
    return details;
}

std::vector<QStaticText> CardPainter::layOut(QSize room, EventId event, RoomId in) const {
    const int most = room.height() / labels_.lineHeight();
    QStringList lines = labels_.fitted(event, room.width(), most);
    const QFontMetrics metrics(labels_.font());
    // A few letters and "…" would tell nothing.
    const bool mayCut = room.width() >= 4 * labels_.lineHeight();
    QStringList details = detailsOf(event, in, !mayCut);
    // In a week, where to go matters more than the title.
    if (const qsizetype last = most - lines.size() - 1; scene_.view().showsWeeks && in.valid() && last >= 0)
        if (const qsizetype index = details.indexOf(nameOf(instance_, in)); index > last)
            details.move(index, last);
    if (!lines.isEmpty() && lines.size() < most)
        for (const QString& detail : details) {
            const QString text = detail.simplified();
            if (lines.size() == most || (!mayCut && metrics.horizontalAdvance(text) > room.width()))
                break;
            lines << metrics.elidedText(text, Qt::ElideRight, room.width() + 1);
        }

    std::vector<QStaticText> texts;
    for (const QString& line : lines) {
        QStaticText& text = texts.emplace_back(line);
        QTextOption option;
        option.setWrapMode(QTextOption::NoWrap);
        option.setTextDirection(line.isRightToLeft() ? Qt::RightToLeft : Qt::LeftToRight);
        option.setAlignment(Qt::AlignLeft | Qt::AlignAbsolute);
        text.setTextOption(option);
        text.setTextFormat(Qt::PlainText);
        text.prepare({}, labels_.font());
    }
    return texts;
}

void CardPainter::paintText(const QRect& face, EventId event, RoomId room, const QColor& ink) {
    constexpr std::size_t mostTexts = 20'000;
    if (texts_.size() > mostTexts)
        texts_.clear();
    const auto [entry, added] = texts_.try_emplace({event, room, face.width(), face.height()});
    if (added)
        entry->second = layOut(face.size() - QSize(Sheet::cardPadding - 1, 2), event, room);
    painter_.setFont(labels_.font());
    painter_.setPen(ink);
    int top =
        face.top() + (face.height() - static_cast<int>(entry->second.size()) * labels_.lineHeight() - 1) / 2;
    for (const QStaticText& line : entry->second)
        painter_.drawStaticText(face.left() + (face.width() - qRound(line.size().width()) + 1) / 2,
                                std::exchange(top, top + labels_.lineHeight()), line);
}

} // namespace slotwise::ui
