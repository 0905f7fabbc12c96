#pragma once

#include "core/analysis/violation_groups.h"
#include "ui/common/rows_model.h"
#include "ui/editors/editor_page.h"

class QComboBox;
class QLabel;
class QLineEdit;
class QStringListModel;

namespace slotwise::ui {

class RuleForm;

/// The rules as sentences, with what each costs now and who pays.
class RulesPage : public EditorPage {
    Q_OBJECT

public:
    explicit RulesPage(Workbench& workbench);

    void reload() override;
    void select(RuleId rule);

Q_SIGNALS:
    void closedTimesRequested();
    void breaksRequested();

private:
    [[nodiscard]] std::vector<RowsModel::Column> columns();
    void listOffers();
    void applyFilter();
    void add(const Rule& rule);
    void showSelected();
    void findPayers();
    void showCulprits();
    [[nodiscard]] std::vector<RuleId> selected() const;
    /// Null if it holds.
    [[nodiscard]] const RuleScore* scoreOf(RuleId rule) const;
    [[nodiscard]] QString standingOf(RuleId rule) const;

    std::vector<RuleId> shown_;
    /// The instance whose rules those are.
    InstancePtr listed_;
    QStringListModel* offers_;
    QComboBox* adder_;
    QLineEdit* filter_;
    QComboBox* order_;
    RowsModel* rows_;
    RowsView* list_;
    RuleForm* form_;
    QLabel* payers_;
    QWidget* remove_;
    /// The selected rule's culprits are to be shown as soon as they are known.
    bool revealing_ = false;
    LatestJob grouping_;
};

} // namespace slotwise::ui
