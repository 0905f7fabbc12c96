#pragma once

#include "core/score/board.h"
#include "ui/common/rows_model.h"
#include "ui/panels/panel.h"

class QLabel;
class QSortFilterProxyModel;

namespace slotwise::ui {

/// Why the instance is impossible, and every violation of the timetable. A row leads to its events.
class ProblemsPanel : public Panel {
    Q_OBJECT

public:
    explicit ProblemsPanel(Workbench& workbench);

protected:
    void refresh() override;
    void forget() override;

private:
    [[nodiscard]] QString explain(const Problem& problem) const;

    std::vector<Problem> problems_;
    RowsModel* rows_;
    QSortFilterProxyModel* sorted_;
    QLabel* footnote_;
    /// Built when the first unplaced event is explained.
    mutable std::unique_ptr<Board> board_;
};

} // namespace slotwise::ui
