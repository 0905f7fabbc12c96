#pragma once

#include "core/analysis/violation_groups.h"
#include "core/evaluator/incremental_evaluator.h"
#include "ui/common/rows_model.h"
#include "ui/panels/panel.h"

namespace slotwise::ui {

/// Why the instance is impossible and which rules are broken, dearest first, and beside them the events to
/// blame.
class ProblemsPanel : public Panel {
    Q_OBJECT

public:
    explicit ProblemsPanel(Workbench& workbench);

protected:
    void refresh() override;
    void forget() override;

private:
    void listGroups();
    void listItems();
    void jumpTo(int item);
    /// Null for the row of the proofs.
    [[nodiscard]] const ViolationGroup* groupAt(int row) const;
    [[nodiscard]] QString titleAt(int row) const;
    [[nodiscard]] QString explain(int item) const;

    std::vector<Proof> proofs_;
    std::vector<ViolationGroup> groups_;
    /// The row whose items are listed.
    int chosen_ = -1;
    RowsModel* groupRows_;
    RowsView* groupList_;
    RowsModel* itemRows_;
    LatestJob grouping_;
    /// Built when the first unplaced event is explained.
    mutable std::unique_ptr<IncrementalEvaluator> evaluator_;
};

} // namespace slotwise::ui
