#pragma once

#include "ui/common/rows_model.h"

class QLineEdit;

namespace slotwise::ui {

/// Names to tick, under a box that narrows them. All indices are those of the items, whatever the filter.
class CheckList : public QWidget {
    Q_OBJECT

public:
    CheckList(const QString& accessibleName, std::function<QString(int)> nameAt,
              std::function<bool(int)> isTicked, const std::function<void(int, bool)>& tick);

    void setPlaceholder(const QString& text) { view_->setPlaceholder(text); }
    /// Lists the items again, the ticked ones first.
    void setCount(int count);
    /// Shows the ticks again, in the same order.
    void touch() { rows_->setRowCount(rows_->rowCount()); }

private:
    void applyFilter();

    std::function<QString(int)> nameAt_;
    std::function<bool(int)> isTicked_;
    std::vector<int> order_;
    std::vector<int> shown_;
    QLineEdit* filter_;
    RowsModel* rows_;
    RowsView* view_;
};

} // namespace slotwise::ui
