#pragma once

#include <QAbstractTableModel>
#include <QTableView>

#include <functional>
#include <optional>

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

    /// Tells the views that any cell may have changed. They keep their place and selection where they can.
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
    /// Those with a selected cell, in rising order.
    [[nodiscard]] std::vector<int> selectedRows() const;

protected:
    QItemSelectionModel::SelectionFlags selectionCommand(const QModelIndex& index,
                                                         const QEvent* event) const override;
    void paintEvent(QPaintEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void closeEditor(QWidget* editor, QAbstractItemDelegate::EndEditHint hint) override;

private:
    void goToNextRow();
    void fitWrappedRows();

    QString placeholder_;
    /// The column in which a run of Tabs began, or -1.
    int tabbedFrom_ = -1;
};

/// With columns of equal width. `name` is its object name.
RowsView* spreadsheetOf(RowsModel* rows, const QString& title, const char* name);

} // namespace slotwise::ui
