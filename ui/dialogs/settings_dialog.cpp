#include "ui/dialogs/settings_dialog.h"

#include "core/model/limits.h"
#include "core/text/text.h"
#include "ui/common/plain_text.h"
#include "ui/common/widgets.h"

#include <QDialogButtonBox>
#include <QFormLayout>
#include <QGroupBox>
#include <QLineEdit>
#include <QRegularExpressionValidator>

namespace slotwise::ui {

SettingsDialog::SettingsDialog(const SolverSettings& settings, QWidget* parent)
    : QDialog(parent), settings_(settings), error_(plainLabel()) {
    setWindowTitle(tr("Search settings"));
    auto* seed = new QLineEdit(toText(settings.seed));
    seed->setValidator(new QRegularExpressionValidator(QRegularExpression("[0-9]{1,19}"), seed));
    connect(seed, &QLineEdit::textEdited, this,
            [this](const QString& text) { settings_.seed = text.toULongLong(); });
    auto* threads = static_cast<QSpinBox*>(field(settings_.threads, 0, limits::threads));
    threads->setSpecialValueText(tr("Every core"));
    auto* general = new QFormLayout;
    general->addRow(tr("Random &seed:"), seed);
    general->addRow(tr("&Threads:"), threads);

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    buttons->addButton(button(tr("&Reset to the paper's values"), this,
                              [this] {
                                  settings_.tabu = {};
                                  for (const auto& reload : reloads_)
                                      reload();
                              }),
                       QDialogButtonBox::ResetRole);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    setLayout(inColumn({general, buildPaperGroup(),
                        hintLabel(tr("The annealing needs no settings: it finds its own temperatures.")),
                        error_, buttons},
                       10));
}

QWidget* SettingsDialog::buildPaperGroup() {
    constexpr int many = 1'000'000;
    TabuParameters& tabu = settings_.tabu;
    auto* group = new QGroupBox(tr("Tabu search, after Arntzen and Løkketangen"));
    auto* form = new QFormLayout(group);
    const auto add = [&](const QString& label, const QList<QWidget*>& fields) {
        QBoxLayout* row = inRow({});
        for (QWidget* widget : fields) {
            widget->setAccessibleName(label);
            row->addWidget(widget);
        }
        form->addRow(label, row);
    };
    QList<QWidget*> weights;
    for (int& weight : tabu.constructionWeights)
        weights << field(weight, 0, limits::weight);
    add(tr("Construction weights w1 to w5:"), weights);
    add(tr("Construction restarts:"), {field(tabu.constructionRestarts, 0, many)});
    add(tr("First basic tenure Tb:"), {field(tabu.firstTenure, 0, many)});
    add(tr("Later Tb, lowest and highest:"),
        {field(tabu.lowestTenure, 0, many), field(tabu.highestTenure, 0, many)});
    add(tr("Factor in Tp:"), {field(tabu.tenureGain, 0, many)});
    add(tr("Most Td, in multiples of Tb:"), {field(tabu.tenureCap, 1, many)});
    add(tr("Most random addition to Td:"), {field(tabu.tenureJitter, 0, many)});
    add(tr("Frequency penalty and its growth:"),
        {field(tabu.frequencyPenalty, 0), field(tabu.frequencyGrowth, 0)});
    add(tr("Chance of taking a move:"), {field(tabu.pickProbability, 0.001)});
    add(tr("Idle moves before a chain:"), {field(tabu.idleMoves, 1, many)});
    add(tr("Chain length, shortest and longest:"),
        {field(tabu.shortestChain, 1, many), field(tabu.longestChain, 1, many)});
    add(tr("Tenure within a chain:"), {field(tabu.chainTenure, 0, many)});
    return group;
}

QWidget* SettingsDialog::field(int& value, int lowest, int highest) {
    QSpinBox* box = spinBox(lowest, highest, value);
    box->setKeyboardTracking(true);
    connect(box, &QSpinBox::valueChanged, this, [&value](int chosen) { value = chosen; });
    reloads_.emplace_back([box, &value] { box->setValue(value); });
    return box;
}

QWidget* SettingsDialog::field(double& value, double lowest) {
    auto* box = new QDoubleSpinBox;
    box->setDecimals(3);
    box->setRange(lowest, 1);
    box->setSingleStep(0.01);
    box->setValue(value);
    connect(box, &QDoubleSpinBox::valueChanged, this, [&value](double chosen) { value = chosen; });
    reloads_.emplace_back([box, &value] { box->setValue(value); });
    return box;
}

void SettingsDialog::accept() {
    if (settings_.tabu.valid())
        QDialog::accept();
    else
        error_->setText(tr("A lowest or shortest value must not be above its highest or longest."));
}

} // namespace slotwise::ui
