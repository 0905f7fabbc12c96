#include "ui/window/method_bar.h"

#include "ui/common/widgets.h"
#include "ui/document/workbench.h"

#include <QAction>
#include <QToolButton>

namespace slotwise::ui {

MethodBar::MethodBar(Document& document, QAction* moreSettings) {
    QComboBox* engine = comboBox(
        {engineTitle(Engine::Auto), engineTitle(Engine::Tabu), engineTitle(Engine::Anneal)}, tr("Method"));
    engine->setObjectName("engine");
    engine->setToolTip(tr("The method of the next search. Automatic gives the best timetables: a short tabu "
                          "search, then annealing."));
    QSpinBox* seconds = spinBox(1, static_cast<int>(SolverSettings::longestSeconds), 1);
    seconds->setObjectName("seconds");
    seconds->setSuffix(tr(" s"));
    seconds->setAccessibleName(tr("Time limit"));
    seconds->setToolTip(tr("The time limit of the next search, in seconds."));
    seconds->setMaximumWidth(6 * fontMetrics().height());
    auto* more = new QToolButton;
    more->setDefaultAction(moreSettings);
    more->setAccessibleName(moreSettings->iconText());
    setLayout(inRow({{engine, 1}, seconds, more}));

    const auto load = [&document, engine, seconds] {
        const QSignalBlocker quiet(seconds);
        engine->setCurrentIndex(static_cast<int>(document.project().settings.engine));
        seconds->setValue(qRound(document.project().settings.seconds));
    };
    const auto store = [&document](auto member, auto value) {
        SolverSettings settings = document.project().settings;
        settings.*member = value;
        document.setSettings(settings);
    };
    load();
    connect(&document, &Document::settingsChanged, this, load);
    connect(engine, &QComboBox::activated, this,
            [store](int index) { store(&SolverSettings::engine, static_cast<Engine>(index)); });
    // As it is typed, since a click on the toolbar takes no focus and so would not finish the number.
    seconds->setKeyboardTracking(true);
    connect(seconds, &QSpinBox::valueChanged, this,
            [store](int value) { store(&SolverSettings::seconds, value); });
}

} // namespace slotwise::ui
