#include "ui/dialogs/settings_dialog.h"

#include "core/model/limits.h"
#include "core/text/parameter_wording.h"
#include "core/text/text.h"
#include "ui/common/plain_text.h"
#include "ui/common/widgets.h"

#include <QDialogButtonBox>
#include <QFormLayout>
#include <QGroupBox>
#include <QLineEdit>
#include <QRegularExpressionValidator>
#include <QScreen>
#include <QScrollArea>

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
    setLayout(inColumn({general,
                        {buildPaperGroup(), 1},
                        hintLabel(tr("The annealing needs no settings: it finds its own temperatures.")),
                        error_,
                        buttons},
                       10));
    resize((QSize(56, 44) * fontMetrics().height()).boundedTo(screen()->availableSize() * 0.9));
}

QWidget* SettingsDialog::buildPaperGroup() {
    auto* grid = new QGridLayout;
    grid->setColumnStretch(2, 1);
    grid->setVerticalSpacing(2);
    for (const PaperParameter& parameter : paperParameters(settings_.tabu)) {
        const auto* count = std::get_if<int*>(&parameter.value);
        QWidget* box = count != nullptr ? field(**count, static_cast<int>(parameter.lowest),
                                                static_cast<int>(parameter.highest))
                                        : field(*std::get<double*>(parameter.value), parameter.lowest);
        box->setAccessibleName(parameter.title);
        box->setAccessibleDescription(parameter.explanation);
        const int row = grid->rowCount();
        grid->addWidget(plainLabel(parameter.title), row, 0);
        grid->addWidget(box, row, 1);
        grid->addWidget(hintLabel(parameter.explanation), row, 2);
    }
    auto* scroller = new QScrollArea;
    scroller->setWidget(widgetWith(grid));
    scroller->setWidgetResizable(true);
    scroller->setFrameShape(QFrame::NoFrame);
    auto* group = new QGroupBox(tr("Tabu search, after Arntzen and Løkketangen"));
    group->setLayout(inColumn({scroller}));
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
