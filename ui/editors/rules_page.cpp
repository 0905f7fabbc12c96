#include "ui/editors/rules_page.h"

#include "core/model/editing.h"
#include "core/model/lists.h"
#include "core/rules/catalogue.h"
#include "core/text/wording.h"
#include "ui/common/plain_text.h"
#include "ui/common/theme.h"
#include "ui/common/widgets.h"
#include "ui/document/wishes.h"
#include "ui/editors/rule_form.h"

#include <QLineEdit>
#include <QStringListModel>

namespace slotwise::ui {
namespace {

enum Order { AsAdded, DearestFirst, MustsOnly, WishesOnly };

bool lacksKinds(const Rule& rule, const InstanceData& data) {
    return data.kinds.empty() && anyOf(rule.kind->parameters, [](const RuleParameter& parameter) {
               return parameter.type == RuleParameter::Type::EventKind;
           });
}

/// One of each kind, and for a kind on people one for students and one for teachers.
std::vector<Rule> offeredRules(const Instance& instance) {
    std::vector<Rule> rules;
    for (const RuleKind* kind : catalogue()) {
        Rule rule = rules.emplace_back(proposedRule(*kind, instance));
        if (kind->shape() == RuleKind::Shape::Person) {
            std::swap(rule.people.allStudents, rule.people.allTeachers);
            rules.push_back(std::move(rule));
        }
    }
    return rules;
}

/// "max hours a day" for most_periods_a_day, which is what someone who knows FET types.
QString fetWordsFor(const RuleKind& kind) {
    const QString key = kind.key;
    QString words = key;
    words.replace("most_", "max_").replace("least_", "min_");
    return words == key ? QString() : " (" + words.replace("periods", "hours").replace('_', ' ') + ')';
}

/// Each with its sentence as an example. The last two are no rules, but are looked for among them.
QStringList offersOf(const Instance& instance) {
    QStringList offers;
    for (const Rule& rule : offeredRules(instance))
        offers << titleOf(*rule.kind) +
                      (lacksKinds(rule, instance.data()) ? QString() : ": " + describe(rule, instance)) +
                      fetWordsFor(*rule.kind);
    QStringList days;
    for (int day = 0; day < instance.week().dayCount(); ++day)
        days << dayName(instance.week(), day);
    return offers << filled(RulesPage::tr("Closed times: a teacher is not available on %1"), days.join(" / "))
                  << RulesPage::tr("Breaks: nothing is held at lunch");
}

/// A sentence outlasts the removal of a teacher or a room, which changes the numbers within the rule.
ItemMatch::Keys ruleKeysOf(const InstancePtr& instance) {
    return {instance->ruleCount(), [instance](int index) {
                const Rule& rule = instance->rule(RuleId(index));
                return describe(rule, *instance) + strengthOf(rule) + (rule.enabled ? '+' : '-');
            }};
}

QString whoPays(const ViolationGroup& group, const Instance& instance) {
    constexpr std::size_t mostNamed = 8;
    QStringList names;
    const auto name = [&](const QString& who, Penalty cost) {
        names << (cost > 0 ? filled("%1 = %2", who, cost) : who);
    };
    for (const auto& [person, cost] : std::span(group.payers).first(std::min(mostNamed, group.payers.size())))
        name(nameOf(instance, person), cost);
    for (const ViolationGroup::Item& item :
         std::span(group.items).first(group.payers.empty() ? std::min(mostNamed, group.items.size()) : 0))
        name(namesOf(instance, item.violation.events, 3), item.violation.cost);
    const int more =
        static_cast<int>((group.payers.empty() ? group.items.size() : group.payers.size()) - names.size());
    return filled(group.first().isSoft() ? RulesPage::tr("Who pays: %1") : RulesPage::tr("Broken for: %1"),
                  more > 0 ? filled(Text::tr("%1 and %n more", nullptr, more), names.join("; "))
                           : names.join("; "));
}

} // namespace

RulesPage::RulesPage(Workbench& workbench)
    : EditorPage(workbench), offers_(new QStringListModel(this)),
      adder_(searchableBox(offers_, tr("Add a rule: type to search"))),
      filter_(filterBox(tr("Type to filter"))),
      order_(comboBox({tr("As added"), tr("Broken and dearest first"), tr("Only musts"), tr("Only wishes")},
                      tr("Order of the rules"))),
      rows_(new RowsModel(columns(), this)), list_(new RowsView(rows_, tr("Rules"), 0)),
      form_(new RuleForm(*this)), payers_(hintLabel()) {
    adder_->setObjectName("addRule");
    adder_->setMaxVisibleItems(20);
    adder_->lineEdit()->setPlaceholderText(adder_->accessibleName());
    remove_ = button(tr("Re&move"), this, [this] {
        const std::vector<RuleId> rules = selected();
        // Otherwise an identical rule could pass for one that is removed, and stay selected.
        list_->clearSelection();
        change(tr("Remove %n rule(s)", nullptr, static_cast<int>(rules.size())), [&](InstanceData& data) {
            removeRules(data, {rules.begin(), rules.end()});
        });
    });
    filter_->setObjectName("ruleFilter");
    list_->setObjectName("rules");
    list_->setSelectionMode(QAbstractItemView::ExtendedSelection);
    list_->setPlaceholder(tr("No rules here. Add one with the box above."));
    payers_->setObjectName("payers");
    payers_->setAlignment(Qt::AlignTop);
    payers_->setFixedHeight(2 * fontMetrics().lineSpacing() + 2);
    setLayout(inColumn({adder_, inRow({{filter_, 1}, order_, remove_}), {list_, 1}, form_, payers_}, 8));
    setFocusProxy(adder_);

    connect(adder_, &QComboBox::activated, this, [this](int index) {
        // Later, as the box writes the chosen text into itself after this.
        QTimer::singleShot(0, adder_, [this] { adder_->setCurrentIndex(-1); });
        const std::vector<Rule> rules = offeredRules(instance());
        if (index > std::ssize(rules))
            Q_EMIT breaksRequested();
        else if (index == std::ssize(rules))
            Q_EMIT closedTimesRequested();
        else if (index >= 0)
            add(rules[index]);
    });
    connect(filter_, &QLineEdit::textChanged, this, &RulesPage::reload);
    connect(order_, &QComboBox::activated, this, &RulesPage::reload);
    connect(list_->selectionModel(), &QItemSelectionModel::selectionChanged, this, &RulesPage::showSelected);
    connect(list_, &QTableView::clicked, this, &RulesPage::showCulprits);
    connect(list_, &QTableView::activated, this, &RulesPage::showCulprits);
    connect(&workbench.scene(), &Scene::instanceChanged, this, [this] { grouping_.cancel(); });
    connect(&workbench.scene(), &Scene::frameChanged, this, [this] {
        if (isVisible() && isCurrent()) {
            rows_->setRowCount(static_cast<int>(shown_.size()));
            findPayers();
        }
    });
}

std::vector<RowsModel::Column> RulesPage::columns() {
    const auto enable = [this](int row, const QVariant& enabled) {
        const std::vector<RuleId> rules =
            contains(selected(), shown_[row]) ? selected() : std::vector{shown_[row]};
        change(enabled.toBool() ? tr("Switch a rule on") : tr("Switch a rule off"), [&](InstanceData& data) {
            for (const RuleId rule : rules)
                data.rules[rule].enabled = enabled.toBool();
        });
    };
    return {{.heading = tr("Rule"),
             .value = [this](int row) { return describe(instance().rule(shown_[row]), instance()); },
             .set = enable,
             .checked = [this](int row) { return instance().rule(shown_[row]).enabled; }},
            {tr("Strength"), [this](int row) { return strengthOf(instance().rule(shown_[row])); }},
            {tr("In the timetable now"), [this](int row) { return standingOf(shown_[row]); }}};
}

const RuleScore* RulesPage::scoreOf(RuleId rule) const {
    const std::vector<RuleScore>& broken = workbench().scene().frame().evaluation.score.rules;
    const auto found = std::partition_point(broken.begin(), broken.end(),
                                            [&](const RuleScore& score) { return score.rule < rule; });
    return found != broken.end() && found->rule == rule ? &*found : nullptr;
}

QString RulesPage::standingOf(RuleId id) const {
    const Rule& rule = instance().rule(id);
    const RuleScore* score = scoreOf(id);
    if (!rule.enabled)
        return tr("switched off");
    if (score == nullptr)
        return anyPlaced(workbench().scene().frame().timetable) ? tr("holds") : tr("no timetable yet");
    const QString people = rule.people.allStudents || !rule.people.groups.empty()
                               ? tr("for %n person(s) or group(s)", nullptr, score->subjects)
                               : tr("for %n teacher(s)", nullptr, score->subjects);
    const QString where = rule.kind->shape() == RuleKind::Shape::Person ? people
                          : rule.kind->shape() == RuleKind::Shape::Place
                              ? tr("in %n event(s)", nullptr, score->subjects)
                          : rule.events.eachCourse ? tr("in %n course(s)", nullptr, score->subjects)
                                                   : QString();
    const QString what =
        rule.must ? QStringLiteral("✗ ") + tr("broken") : filled(tr("costs %1"), score->cost);
    return where.isEmpty() ? what : what + ", " + where;
}

void RulesPage::applyFilter() {
    const QString wanted = filter_->text().trimmed();
    const int order = order_->currentIndex();
    shown_.clear();
    for (const RuleId id : instance().ruleIds())
        if (const Rule& rule = instance().rule(id);
            order != (rule.must ? WishesOnly : MustsOnly) &&
            (wanted.isEmpty() ||
             (describe(rule, instance()) + ' ' + titleOf(*rule.kind)).contains(wanted, Qt::CaseInsensitive)))
            shown_.push_back(id);
    const auto gravity = [this](RuleId id) {
        const RuleScore* score = scoreOf(id);
        return score != nullptr ? std::pair(score->must, score->cost) : std::pair(false, Penalty{0});
    };
    if (order == DearestFirst)
        std::stable_sort(shown_.begin(), shown_.end(),
                         [&](RuleId a, RuleId b) { return gravity(a) > gravity(b); });
}

/// Their words and their order depend on the instance.
void RulesPage::listOffers() {
    if (const QStringList offers = offersOf(instance()); offers != offers_->stringList()) {
        offers_->setStringList(offers);
        adder_->setCurrentIndex(-1);
    }
}

void RulesPage::reload() {
    listOffers();
    const InstancePtr before = std::exchange(listed_, shownInstance());
    const int rowBefore = list_->currentIndex().row();
    applyFilter();
    const ItemMatch match(ruleKeysOf(before ? before : listed_), ruleKeysOf(listed_),
                          ItemMatch::KeysAre::Editable);
    // No edit changes the order of the rules, so they keep their numbers unless some come or go.
    const bool renumbered = before && before->ruleCount() != listed_->ruleCount();
    list_->listItems({shown_.begin(), shown_.end()}, renumbered ? &match : nullptr);
    if (!before)
        list_->selectRow(0);
    else if (const QModelIndex current = list_->currentIndex();
             current.isValid() && current.row() != rowBefore)
        list_->scrollTo(current);
    showSelected();
}

void RulesPage::select(RuleId rule) {
    if (!contains(shown_, rule)) {
        order_->setCurrentIndex(AsAdded);
        filter_->clear();
        reload();
    }
    const QModelIndex row =
        rows_->index(static_cast<int>(std::find(shown_.begin(), shown_.end(), rule) - shown_.begin()), 0);
    list_->selectionModel()->setCurrentIndex(row,
                                             QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
    list_->scrollTo(row);
}

std::vector<RuleId> RulesPage::selected() const {
    std::vector<RuleId> rules;
    for (const int row : list_->selectedRows())
        if (row < std::ssize(shown_) && shown_[row] < instance().ruleCount())
            rules.push_back(shown_[row]);
    return rules;
}

void RulesPage::add(const Rule& rule) {
    const auto append = [&](InstanceData& data) {
        if (lacksKinds(rule, data))
            throw Refusal{tr("This rule is about kinds of event. Give some courses a kind first.")};
        data.rules.push_back(rule);
    };
    if (change(Text::tr("Add a rule"), append))
        select(RuleId(instance().ruleCount() - 1));
}

void RulesPage::showSelected() {
    form_->display(selected());
    remove_->setEnabled(!selected().empty());
    findPayers();
}

void RulesPage::showCulprits() {
    revealing_ = true;
    findPayers();
}

void RulesPage::findPayers() {
    const std::vector<RuleId> rules = selected();
    if (rules.size() != 1 || scoreOf(rules.front()) == nullptr) {
        grouping_.cancel();
        payers_->clear();
        revealing_ = false;
        return;
    }
    const Frame& frame = workbench().scene().frame();
    grouping_.start([instance = frame.instance,
                     timetable = frame.timetable] { return groupViolations(*instance, timetable); },
                    [this, rule = rules.front()](const std::vector<ViolationGroup>& groups) {
                        const auto group =
                            std::find_if(groups.begin(), groups.end(),
                                         [&](const ViolationGroup& any) { return any.first().rule == rule; });
                        payers_->setText(group != groups.end() ? whoPays(*group, instance()) : QString());
                        if (!std::exchange(revealing_, false) || group == groups.end())
                            return;
                        std::vector<EventId> culprits;
                        for (const ViolationGroup::Item& item : group->items)
                            append(culprits, item.violation.events);
                        dropRepeats(culprits);
                        workbench().scene().reveal(culprits);
                    });
}

} // namespace slotwise::ui
