#pragma once

#include "ui/common/item_match.h"

#include <QAbstractTableModel>
#include <QTableView>

#include <functional>
#include <optional>
#include <utility>
#include <vector>

namespace slotwise::ui {

/// A table whose cells come from functions, so that half a million rows cost nothing until they are shown.
class RowsModel : public QAbstractTableModel {
public:
    struct Column {
        QString heading;
        std::function<QVariant(int row)> value;
        /// Makes the column editable.
        std::function<void(int row, const QVariant&)> set;
        /// For sorting, where the value itself would sort wrongly or slowly.
        std::function<QVariant(int row)> sortKey;
        /// Puts a check box in the cells for which it gives a value. `set` then gets whether it was checked.
        std::function<std::optional<bool>(int row)> checked;
        bool numeric = false;
        /// Shown dimmed in an empty cell.
        std::function<QString(int row)> hint;
    };
    static constexpr int SortRole = Qt::UserRole;

    RowsModel(std::vector<Column> columns, QObject* parent);

    /// Tells the views that any cell may have changed. Their selections stay on the same rows, so a list
    /// whose items can change rows uses RowsView::listItems() instead.
    void setRowCount(int rows);
    void setHeading(int column, const QString& heading);

    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override {
        return parent.isValid() ? 0 : rows_;
    }
    [[nodiscard]] int columnCount(const QModelIndex& parent = {}) const override {
        return parent.isValid() ? 0 : static_cast<int>(columns_.size());
    }
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

private:
    std::vector<Column> columns_;
    int rows_ = 0;
    /// While rows are being removed, views still ask for some that the data no longer has.
    int readable_ = 0;
};

/// A list with columns: whole rows are selected, and one column takes the spare width.
class RowsView : public QTableView {
public:
    RowsView(QAbstractItemModel* model, const QString& accessibleName, int stretchColumn);

    /// Shown when there are no rows, so that an empty list says why.
    void setPlaceholder(const QString& text);
    /// Cells are selected and typed into. Tab goes to the next cell, and Enter to the next row, where the
    /// Tabs began.
    void makeSpreadsheet();
    /// Rows grow to show their whole text.
    void wrapRows();
    /// Gives its RowsModel a row for each of these numbers. The selection and the current cell follow their
    /// items, and nothing takes the place of one that is no longer listed. `match` is for items that have got
    /// other numbers. The selection model sends no signals for this.
    void listItems(std::vector<int> items, const ItemMatch* match = nullptr);
    /// The same for entries that are each about one event.
    template <class Entry>
    void listEventsOf(const std::vector<Entry>& entries) {
        std::vector<int> events;
        events.reserve(entries.size());
        for (const Entry& entry : entries)
            events.push_back(entry.event);
        listItems(std::move(events));
    }
    /// The same for all items in their order.
    void listItems(int count, const ItemMatch& match);
    /// Those with a selected cell, in rising order.
    [[nodiscard]] std::vector<int> selectedRows() const;

protected:
    QItemSelectionModel::SelectionFlags selectionCommand(const QModelIndex& index,
                                                         const QEvent* event) const override;
    QModelIndex moveCursor(CursorAction action, Qt::KeyboardModifiers modifiers) override;
    void commitData(QWidget* editor) override;
    void paintEvent(QPaintEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void closeEditor(QWidget* editor, QAbstractItemDelegate::EndEditHint hint) override;

private:
    void goToNextRow();
    void fitWrappedRows();

    QString placeholder_;
    /// By row, as last given to listItems().
    std::vector<int> items_;
    /// Where the keys go on from once the current item is gone.
    int lastCurrentRow_ = 0;
    bool committing_ = false;
    /// The column in which a run of Tabs began, or -1.
    int tabbedFrom_ = -1;
};

/// With columns of equal width. `name` is its object name.
RowsView* spreadsheetOf(RowsModel* rows, const QString& title, const char* name);

} // namespace slotwise::ui
