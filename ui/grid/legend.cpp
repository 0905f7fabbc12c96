#include "ui/grid/legend.h"

#include "core/model/lists.h"
#include "core/text/wording.h"
#include "ui/common/theme.h"
#include "ui/grid/cell_marks.h"

#include <QPainter>

namespace slotwise::ui {
namespace {

/// Swatches and their words from left to right. What does not fit whole is left out.
class LegendLine {
public:
    LegendLine(QPainter& painter, const QRect& area)
        : painter_(painter), area_(area), side_(painter.fontMetrics().height()), x_(area.left() + 2) {}

    void write(const QString& text) {
        painter_.setPen(QPalette().windowText().color());
        painter_.drawText(QRect(x_, area_.top(), area_.width(), area_.height()),
                          Qt::AlignVCenter | Qt::AlignLeft | Qt::AlignAbsolute, text);
        x_ += painter_.fontMetrics().horizontalAdvance(text) + side_ * 3 / 4;
    }
    /// Returns the swatch, for a mark to be drawn on it.
    QRect entry(const QColor& colour, const QString& text) {
        if (x_ + side_ + 4 + painter_.fontMetrics().horizontalAdvance(text) > area_.right())
            x_ = painter_.device()->width() + side_;
        const QRect swatch(x_, (area_.height() - side_) / 2, side_, side_);
        painter_.fillRect(swatch, colour);
        paintFrame(painter_, swatch, colours().gridLine, 1);
        x_ += side_ + 4;
        write(text);
        return swatch;
    }

private:
    QPainter& painter_;
    QRect area_;
    int side_;
    int x_;
};

void explainDrag(QPainter& painter, LegendLine& line) {
    using enum DropOutcome::Kind;
    paintBest(painter, line.entry(colours().neutral, Legend::tr("among the best")));
    for (const auto& [outcome, text] : std::initializer_list<std::pair<DropOutcome, QString>>{
             {{Move, false, -1}, Legend::tr("better")},
             {{Move, false, 0}, Legend::tr("the same")},
             {{Move, false, 1}, Legend::tr("worse")},
             {{Swap, false, 0}, Legend::tr("swap")},
             {{Blocked, false, 0}, Legend::tr("blocked")},
             {{Blocked, true, 0}, Legend::tr("if others change rooms")}})
        paintOutcomeMark(painter, line.entry(outcomeColour(outcome), text), outcome);
}

void explainPenalties(const Instance& instance, LegendLine& line) {
    const std::array<Penalty, 3> steps = penaltySteps(instance);
    line.write(Legend::tr("Penalty:"));
    line.entry(colours().penalty[0], QStringLiteral("0"));
    for (std::size_t index = 1; index < steps.size(); ++index)
        line.entry(colours().penalty[index],
                   steps[index] == 1 ? toText(1)
                                     : filled(QStringLiteral("%1–%2"), steps[index - 1] + 1, steps[index]));
    line.entry(colours().penalty.back(), toText(steps.back() + 1) + '+');
}

void explainMarks(QPainter& painter, const Instance& instance, LegendLine& line) {
    const QColor plain = QPalette().base().color();
    paintBroken(painter, line.entry(plain, Legend::tr("breaks a rule")));
    paintPin(painter, line.entry(plain, Legend::tr("time pinned")), {.time = true}, inkOn(plain));
    paintPin(painter, line.entry(plain, Legend::tr("room pinned")), {.room = true}, inkOn(plain));
    paintMoved(painter, line.entry(plain, Legend::tr("moved")));
    if (instance.week().breaks.any())
        line.entry(colours().breakTime, Legend::tr("break"));
    if (instance.teacherCount() + instance.groupCount() > 0 ||
        anyOf(instance.data().rooms, [](const Room& room) { return room.closed.any(); })) {
        paintClosed(painter, line.entry(plain, Legend::tr("closed")));
        paintDisliked(painter, line.entry(plain, Legend::tr("disliked")));
    }
}

} // namespace

Legend::Legend(const Scene& scene, const Drag& drag) : scene_(scene), drag_(drag) {
    setAccessibleName(tr("Legend"));
    setFont(scaledFont(font(), 0.9));
    connect(&scene, &Scene::instanceChanged, this, qOverload<>(&QWidget::update));
    connect(&scene, &Scene::viewChanged, this, qOverload<>(&QWidget::update));
    connect(&drag, &Drag::changed, this, qOverload<>(&QWidget::update));
}

QRect Legend::dropZone() const {
    return rect().adjusted(width() - fontMetrics().horizontalAdvance(tr("Drop here to unplace")) -
                               3 * fontMetrics().height(),
                           0, 0, 0);
}

void Legend::setInviting(bool inviting) {
    if (std::exchange(inviting_, inviting) != inviting)
        update();
}

void Legend::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    LegendLine line(painter, rect().adjusted(0, 0, drag_.active() ? -dropZone().width() : 0, 0));
    if (drag_.active()) {
        explainDrag(painter, line);
        paintFrame(painter, dropZone(), palette().highlight().color(), inviting_ ? 3 : 1,
                   inviting_ ? Qt::SolidLine : Qt::DashLine);
        painter.drawText(dropZone(), Qt::AlignCenter, tr("Drop here to unplace"));
        return;
    }
    if (scene_.brush() != ViewChoice::Brush::None) {
        line.write(tr("Drag over times, or click a day, to mark them. Do it again to clear them. Esc ends "
                      "the painting."));
        return;
    }
    const Instance& instance = scene_.instance();
    if (scene_.view().colouring == ViewChoice::Colouring::Penalty)
        explainPenalties(instance, line);
    constexpr int mostKinds = 8;
    for (int kind = 0; scene_.view().colouring == ViewChoice::Colouring::Kind &&
                       kind < std::min<int>(mostKinds, instance.data().kinds.size());
         ++kind)
        line.entry(indexColour(kind), nameOf(instance, EventKindId(kind)).simplified());
    explainMarks(painter, instance, line);
}

} // namespace slotwise::ui
