#include "ui/editors/filtered_list.h"

#include "ui/common/widgets.h"

#include <QLineEdit>

#include <numeric>

namespace slotwise::ui {

FilteredList::FilteredList(const QString& accessibleName, std::vector<RowsModel::Column> columns)
    : nameAt_(columns.front().value), filter_(new QLineEdit) {
    for (RowsModel::Column& column : columns) {
        column.value = [this, value = column.value](int row) { return value(shown_[row]); };
        if (column.set)
            column.set = [this, set = column.set](int row, const QVariant& value) {
                set(shown_[row], value);
            };
        if (column.checked)
            column.checked = [this, checked = column.checked](int row) { return checked(shown_[row]); };
    }
    rows_ = new RowsModel(std::move(columns), this);
    view_ = new RowsView(rows_, accessibleName, 0);
    filter_->setPlaceholderText(tr("Type to filter"));
    filter_->setAccessibleName(filter_->placeholderText());
    filter_->setClearButtonEnabled(true);
    setLayout(inColumn({filter_, {view_, 1}}));
    connect(filter_, &QLineEdit::textChanged, this, [this] {
        applyFilter();
        Q_EMIT currentChanged();
    });
    connect(view_->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            &FilteredList::currentChanged);
}

void FilteredList::setCount(int count, const std::function<bool(int)>& first) {
    order_.resize(count);
    std::iota(order_.begin(), order_.end(), 0);
    if (first)
        std::stable_partition(order_.begin(), order_.end(), first);
    applyFilter();
}

void FilteredList::applyFilter() {
    const QSignalBlocker quiet(this);
    const QString text = filter_->text();
    shown_ = order_;
    if (!text.isEmpty())
        std::erase_if(shown_, [&](int index) {
            return !nameAt_(index).toString().contains(text, Qt::CaseInsensitive);
        });
    rows_->setRowCount(static_cast<int>(shown_.size()));
    if (!view_->currentIndex().isValid() && !shown_.empty())
        view_->selectRow(0);
}

int FilteredList::current() const {
    const int row = view_->currentIndex().row();
    return row >= 0 && row < std::ssize(shown_) ? shown_[row] : -1;
}

std::vector<int> FilteredList::selected() const {
    std::vector<int> indices;
    for (const QItemSelectionRange& range : view_->selectionModel()->selection())
        for (int row = range.top(); row <= range.bottom(); ++row)
            indices.push_back(shown_[row]);
    return indices;
}

void FilteredList::editName(int index) {
    filter_->clear();
    const QModelIndex cell =
        rows_->index(static_cast<int>(std::find(shown_.begin(), shown_.end(), index) - shown_.begin()), 0);
    view_->setFocus();
    view_->setCurrentIndex(cell);
    view_->edit(cell);
}

} // namespace slotwise::ui
