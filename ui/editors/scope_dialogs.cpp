#include "ui/editors/scope_dialogs.h"

#include "core/model/lists.h"
#include "core/text/text.h"
#include "ui/common/plain_text.h"
#include "ui/common/theme.h"
#include "ui/common/widgets.h"
#include "ui/editors/check_list.h"
#include "ui/editors/item_kind.h"
#include "ui/editors/slot_picker.h"

#include <QCheckBox>
#include <QDialogButtonBox>
#include <QTabWidget>

namespace slotwise::ui {
namespace {

/// Edits a copy of the rule, and shows its sentence as that changes.
class ScopeDialog : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(slotwise::ui::ScopeDialog)

public:
    ScopeDialog(SentencePart::Blank blank, Rule rule, InstancePtr instance, QWidget* parent)
        : QDialog(parent), rule(std::move(rule)), instance_(std::move(instance)), sentence_(plainLabel()),
          body_(inColumn({})), tabs_(new QTabWidget) {
        setObjectName("scope");
        sentence_->setWordWrap(true);
        sentence_->setFont(scaledFont(font(), 1, true));
        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
        connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
        connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
        tabs_->setTabBarAutoHide(true);
        setLayout(inColumn({sentence_, body_, {tabs_, 1}, buttons}, 10));
        resize(36 * fontMetrics().height(), 31 * fontMetrics().height());
        if (blank == SentencePart::Blank::Who)
            askForPeople();
        else if (blank == SentencePart::Blank::Events)
            askForEvents();
        else if (blank == SentencePart::Blank::Times)
            askForTimes();
        else
            addList(items::rooms(), this->rule.rooms);
        tell();
    }

    Rule rule;

private:
    void tell() { sentence_->setText(describe(rule, *instance_)); }

    void addFlag(const QString& text, bool& flag, bool meansEveryone = false) {
        auto* box = new QCheckBox(text);
        box->setChecked(flag);
        body_->addWidget(box);
        connect(box, &QCheckBox::toggled, this, [this, &flag](bool checked) {
            flag = checked;
            tell();
        });
        if (meansEveryone)
            everyone_.push_back(box);
    }

    /// They keep the order in which they are ticked.
    template <class IdType>
    void addList(const ItemKind& kind, std::vector<IdType>& ids) {
        const auto tick = [this, &ids](int index, bool ticked) {
            // Choosing someone by name is meant to narrow the rule.
            if (ticked && rule.people.teachers.empty() && rule.people.groups.empty())
                for (QCheckBox* box : everyone_)
                    box->setChecked(false);
            std::erase(ids, IdType(index));
            if (ticked)
                ids.emplace_back(index);
            tell();
        };
        auto* list = new CheckList(
            kind.title, [this, kind](int index) { return toText(kind.name(instance_->data(), index)); },
            [&ids](int index) { return contains(ids, IdType(index)); }, tick);
        list->setPlaceholder(tr("The project has none of these."));
        list->setCount(kind.count(instance_->data()));
        tabs_->addTab(list, kind.title);
        if (!ids.empty())
            tabs_->setCurrentWidget(list);
        tabs_->currentWidget()->setFocus();
    }

    void askForPeople() {
        addFlag(tr("Every &teacher"), rule.people.allTeachers, true);
        addFlag(tr("Every &student"), rule.people.allStudents, true);
        addFlag(tr("Count a &group once for each of its students"), rule.people.countsHeads);
        addList(items::teachers(), rule.people.teachers);
        addList(items::groups(), rule.people.groups);
    }

    void askForEvents() {
        body_->addWidget(hintLabel(rule.kind->ordered ? tr("Tick the events in their order. An event must "
                                                           "match every tab in which something is ticked.")
                                                      : tr("An event must match every tab in which something "
                                                           "is ticked. With nothing ticked, all do.")));
        if (rule.kind->shape() == RuleKind::Shape::Set)
            addFlag(tr("Separately for each &course"), rule.events.eachCourse);
        QSpinBox* length = spinBox(0, limits::periods, rule.events.length);
        length->setSpecialValueText(tr("any"));
        length->setAccessibleName(tr("Length in periods:"));
        body_->addLayout(inRow({plainLabel(length->accessibleName()), length, Stretch()}));
        connect(length, &QSpinBox::valueChanged, this, [this](int periods) {
            rule.events.length = periods;
            tell();
        });
        addList(items::courses(), rule.events.courses);
        addList(items::kinds(), rule.events.kinds);
        addList(items::teachers(), rule.events.teachers);
        addList(items::groups(), rule.events.groups);
        addList(items::events(), rule.events.listed);
    }

    void askForTimes() {
        const Week& week = instance_->week();
        auto* picker = new SlotPicker(tr("Times"), QStringLiteral("✓"));
        body_->addWidget(
            hintLabel(tr("Click or drag over times, or click a day. Do it again to clear them.")));
        tabs_->addTab(picker, {});
        picker->display(week, setOf(rule.times));
        connect(picker, &SlotPicker::picked, this, [this, picker, &week](const SlotSet& slots, bool marked) {
            rule.times = week.listOf(marked ? setOf(rule.times) | slots : setOf(rule.times) & ~slots);
            picker->display(week, setOf(rule.times));
            tell();
        });
    }

    InstancePtr instance_;
    QLabel* sentence_;
    QBoxLayout* body_;
    QTabWidget* tabs_;
    std::vector<QCheckBox*> everyone_;
};

} // namespace

bool chooseScope(SentencePart::Blank blank, Rule& rule, InstancePtr instance, QWidget* parent) {
    ScopeDialog dialog(blank, rule, std::move(instance), parent);
    dialog.setWindowTitle(titleOf(*rule.kind));
    if (dialog.exec() != QDialog::Accepted)
        return false;
    rule = dialog.rule;
    return true;
}

void copyScope(SentencePart::Blank blank, const Rule& from, Rule& to) {
    if (blank == SentencePart::Blank::Who)
        to.people = from.people;
    else if (blank == SentencePart::Blank::Events)
        to.events = from.events;
    else if (blank == SentencePart::Blank::Times)
        to.times = from.times;
    else
        to.rooms = from.rooms;
}

} // namespace slotwise::ui
