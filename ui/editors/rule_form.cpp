#include "ui/editors/rule_form.h"

#include "ui/common/flow_layout.h"
#include "ui/common/plain_text.h"
#include "ui/common/widgets.h"
#include "ui/editors/scope_dialogs.h"

namespace slotwise::ui {

RuleForm::RuleForm(EditorPage& page)
    : page_(page), sentence_(widgetWith(new FlowLayout)),
      strength_(comboBox({tr("Must"), tr("Wish")}, tr("Strength"))), weight_(spinBox(0, limits::weight, 1)) {
    strength_->setObjectName("strength");
    strength_->setToolTip(tr("A must is never broken. A wish may be, at a cost."));
    weight_->setObjectName("weight");
    weight_->setPrefix(tr("weight") + ' ');
    weight_->setAccessibleName(tr("weight"));
    weight_->setToolTip(tr("The penalty for each time that the wish is missed."));
    setLayout(inRow({{sentence_, 1}, strength_, weight_}));
    for (QWidget* control : std::initializer_list<QWidget*>{strength_, weight_})
        layout()->setAlignment(control, Qt::AlignTop);
    connect(strength_, &QComboBox::activated, this,
            [this](int index) { change(false, [=](Rule& rule) { rule.must = index == 0; }); });
    connect(weight_, &QSpinBox::valueChanged, this,
            [this](int weight) { change(false, [=](Rule& rule) { rule.weight = weight; }); });
}

void RuleForm::change(bool sameKindOnly, const std::function<void(Rule&)>& edit) {
    page_.change(tr("Change a rule"), [&, rules = rules_, kind = builtFor_](InstanceData& data) {
        for (const RuleId id : rules)
            if (!sameKindOnly || data.rules[id].kind == kind)
                edit(data.rules[id]);
    });
}

void RuleForm::display(std::vector<RuleId> rules) {
    rules_ = std::move(rules);
    setVisible(!rules_.empty());
    if (rules_.empty())
        return;
    const std::vector<SentencePart> parts = sentenceOf(first(), page_.instance(), true);
    // Otherwise they stay, and so does the focus.
    if (std::exchange(builtFor_, first().kind) != first().kind)
        build(parts);
    fill(parts);
    const QSignalBlocker quiet(weight_);
    strength_->setCurrentIndex(first().must ? 0 : 1);
    weight_->setValue(first().weight);
    weight_->setEnabled(!first().must);
}

void RuleForm::build(const std::vector<SentencePart>& parts) {
    for (QWidget* control : std::exchange(controls_, {})) {
        sentence_->layout()->removeWidget(control);
        control->blockSignals(true);
        control->hide();
        control->deleteLater();
    }
    for (const SentencePart& part : parts)
        sentence_->layout()->addWidget(controls_.emplace_back(controlFor(part)));
}

QWidget* RuleForm::controlFor(const SentencePart& part) {
    if (part.blank == SentencePart::Blank::None)
        return plainLabel();
    if (part.blank != SentencePart::Blank::RuleParameter) {
        QPushButton* chooser = button({}, this, [this, blank = part.blank] {
            Rule chosen = first();
            if (const InstancePtr before = page_.sharedInstance();
                chooseScope(blank, chosen, before, this) && before == page_.sharedInstance())
                change(true, [&](Rule& rule) { copyScope(blank, chosen, rule); });
        });
        chooser->setObjectName("blank");
        return chooser;
    }
    const RuleParameter& parameter = builtFor_->parameters[part.parameter];
    const auto set = [this, index = part.parameter](int value) {
        change(true, [=](Rule& rule) { rule.numbers[index] = value; });
    };
    if (parameter.type == RuleParameter::Type::Number) {
        QSpinBox* number = spinBox(parameter.lowest, parameter.highest, parameter.lowest);
        number->setObjectName(parameter.key);
        number->setAccessibleName(titleOf(*builtFor_));
        connect(number, &QSpinBox::valueChanged, this, set);
        return number;
    }
    QComboBox* choice = comboBox({}, titleOf(*builtFor_));
    choice->setObjectName(parameter.key);
    choice->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    connect(choice, &QComboBox::activated, this, set);
    return choice;
}

void RuleForm::fill(const std::vector<SentencePart>& parts) {
    for (std::size_t index = 0; index < parts.size(); ++index) {
        const SentencePart& part = parts[index];
        const int value = first().numbers[part.parameter];
        const QSignalBlocker quiet(controls_[index]);
        if (auto* words = qobject_cast<QLabel*>(controls_[index])) {
            // A full stop after a control could wrap to the start of the next line.
            words->setText(part.text.mid(part.text.startsWith('.') ? 1 : 0).trimmed());
        } else if (auto* chooser = qobject_cast<QPushButton*>(controls_[index])) {
            chooser->setText(plainMenuText(
                fontMetrics().elidedText(part.text, Qt::ElideRight, 24 * fontMetrics().height())));
            chooser->setToolTip(plainToolTip(part.text));
        } else if (auto* number = qobject_cast<QSpinBox*>(controls_[index])) {
            number->setValue(value);
        } else if (auto* choice = qobject_cast<QComboBox*>(controls_[index])) {
            const RuleParameter& parameter = builtFor_->parameters[part.parameter];
            choice->clear();
            for (int option = 0; parameter.type == RuleParameter::Type::Choice && option <= parameter.highest;
                 ++option)
                choice->addItem(wordsOf(parameter.choices[option]));
            for (std::size_t kind = 0;
                 parameter.type == RuleParameter::Type::EventKind && kind < page_.instanceData().kinds.size();
                 ++kind)
                choice->addItem(toText(page_.instanceData().kinds[kind]));
            choice->setCurrentIndex(value);
        }
    }
}

} // namespace slotwise::ui
