#include "ui/window/search_controls.h"

#include "ui/common/widgets.h"
#include "ui/document/workbench.h"

namespace slotwise::ui {
namespace {

template <class Value>
void store(Document& document, Value SolverSettings::*member, Value value) {
    SolverSettings settings = document.project().settings;
    settings.*member = value;
    document.setSettings(settings);
}

} // namespace

QWidget* timeLimitBox(Document& document) {
    QSpinBox* seconds = spinBox(1, static_cast<int>(SolverSettings::longestSeconds), 1);
    seconds->setObjectName("seconds");
    seconds->setSuffix(Text::tr(" s"));
    seconds->setAccessibleName(Text::tr("Time limit"));
    seconds->setToolTip(Text::tr("The time limit of the next search, in seconds."));
    seconds->setFixedWidth(9 * seconds->fontMetrics().height() / 2);
    const auto load = [&document, seconds] {
        const QSignalBlocker quiet(seconds);
        seconds->setValue(qRound(document.project().settings.seconds));
    };
    load();
    QObject::connect(&document, &Document::settingsChanged, seconds, load);
    // As it is typed, since a click on the toolbar takes no focus and so would not finish the number.
    seconds->setKeyboardTracking(true);
    QObject::connect(seconds, &QSpinBox::valueChanged, seconds,
                     [&document](int value) { store<double>(document, &SolverSettings::seconds, value); });
    return seconds;
}

QWidget* engineBox(Document& document) {
    QComboBox* engine =
        comboBox({engineTitle(Engine::Auto), engineTitle(Engine::Tabu), engineTitle(Engine::Anneal)},
                 Text::tr("Method"));
    engine->setObjectName("engine");
    engine->setToolTip(Text::tr("The method of the next search. Automatic gives the best timetables: a short "
                                "tabu search, then annealing."));
    const auto load = [&document, engine] {
        engine->setCurrentIndex(static_cast<int>(document.project().settings.engine));
    };
    load();
    QObject::connect(&document, &Document::settingsChanged, engine, load);
    QObject::connect(engine, &QComboBox::activated, engine, [&document](int index) {
        store(document, &SolverSettings::engine, static_cast<Engine>(index));
    });
    return engine;
}

} // namespace slotwise::ui
