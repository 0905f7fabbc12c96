#pragma once

#include "ui/common/rows_model.h"

class QLineEdit;

namespace slotwise::ui {

/// A list of items under a box that narrows it by their names, which are the first column.
/// All indices are those of the items, whatever the filter.
class FilteredList : public QWidget {
    Q_OBJECT

public:
    FilteredList(const QString& accessibleName, std::vector<RowsModel::Column> columns);

    [[nodiscard]] RowsView& view() { return *view_; }
    /// Lists the items again. Those for which `first` holds come first.
    void setCount(int count, const std::function<bool(int)>& first = {});
    /// Shows the cells again, in the same order.
    void touch() { rows_->setRowCount(rows_->rowCount()); }

    /// -1 if there is none.
    [[nodiscard]] int current() const;
    [[nodiscard]] std::vector<int> selected() const;
    /// Clears the filter, and opens the item's name for typing.
    void editName(int index);

Q_SIGNALS:
    void currentChanged();

private:
    void applyFilter();

    std::function<QVariant(int)> nameAt_;
    std::vector<int> order_;
    std::vector<int> shown_;
    QLineEdit* filter_;
    RowsModel* rows_;
    RowsView* view_;
};

} // namespace slotwise::ui
