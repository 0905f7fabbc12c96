#include "ui/grid/legend.h"

#include "core/text/text.h"
#include "ui/common/theme.h"
#include "ui/grid/cell_marks.h"

#include <QPainter>

namespace slotwise::ui {

Legend::Legend(const Scene& scene, const Drag& drag) : scene_(scene), drag_(drag) {
    setAccessibleName(tr("Legend"));
    setFont(scaledFont(font(), 0.9));
    setMinimumHeight(fontMetrics().height() + 4);
    connect(&scene, &Scene::instanceChanged, this, qOverload<>(&QWidget::update));
    connect(&drag, &Drag::changed, this, qOverload<>(&QWidget::update));
}

void Legend::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    const int side = fontMetrics().height();
    int x = 2;
    const auto write = [&](const QString& text) {
        painter.setPen(palette().windowText().color());
        painter.drawText(QRect(x, 0, width(), height()), Qt::AlignVCenter, text);
        x += fontMetrics().horizontalAdvance(text) + side * 3 / 4;
    };
    // Returns the swatch, for a mark to be drawn on it. What does not fit whole is left out.
    const auto entry = [&](const QColor& colour, const QString& text) {
        if (x + side + 4 + fontMetrics().horizontalAdvance(text) > width())
            x = width() + side;
        const QRect swatch(x, (height() - side) / 2, side, side);
        painter.fillRect(swatch, colour);
        paintFrame(painter, swatch, colours().rule, 1);
        x += side + 4;
        write(text);
        return swatch;
    };
    if (drag_.active()) {
        using enum DropOutcome::Kind;
        write(tr("If dropped:"));
        for (const auto& [outcome, text] : std::initializer_list<std::pair<DropOutcome, QString>>{
                 {{Move, false, -1}, tr("better")},
                 {{Move, false, 0}, tr("the same")},
                 {{Move, false, 1}, tr("worse")},
                 {{Swap, false, 0}, tr("swap")},
                 {{Blocked, false, 0}, tr("blocked")},
                 {{Blocked, true, 0}, tr("if others change rooms")}})
            paintOutcomeMark(painter, entry(outcomeColour(outcome), text), outcome);
        return;
    }
    const std::array<Penalty, 3> steps = penaltySteps(scene_.instance());
    const QColor plain = colours().penalty[0];
    write(tr("Penalty:"));
    entry(plain, QStringLiteral("0"));
    for (std::size_t index = 1; index < steps.size(); ++index)
        entry(colours().penalty[index],
              steps[index] == 1 ? toText(1)
                                : filled(QStringLiteral("%1–%2"), steps[index - 1] + 1, steps[index]));
    entry(colours().penalty.back(), toText(steps.back() + 1) + '+');
    paintBroken(painter, entry(plain, tr("breaks a rule")));
    paintPin(painter, entry(plain, tr("time pinned")), {.time = true}, inkOn(plain));
    paintPin(painter, entry(plain, tr("room pinned")), {.room = true}, inkOn(plain));
    paintMoved(painter, entry(plain, tr("moved")));
}

} // namespace slotwise::ui
