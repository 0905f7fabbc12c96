#pragma once

#include "ui/common/rows_model.h"
#include "ui/editors/editor_page.h"
#include "ui/editors/fields.h"

class QLineEdit;

namespace slotwise::ui {

/// Items as a table to type and paste into. A typed cell reaches every selected row, the last row adds an
/// item, and each edit is one undo step. All indices are those of the items, whatever the filter.
class ItemTable : public QWidget {
    Q_OBJECT

public:
    ItemTable(EditorPage& page, ItemKind kind, std::vector<Field> fields);

    /// Lists them all, or only these, without a filter or a row for adding.
    void reload(std::optional<std::vector<int>> only = {});
    /// Those with a selected cell.
    [[nodiscard]] std::vector<int> selected() const;
    /// Clears the filter if it must.
    void select(const std::vector<int>& items);
    void removeSelected();
    [[nodiscard]] RowsView& view() const { return *view_; }

Q_SIGNALS:
    void selectionChanged();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    [[nodiscard]] RowsModel::Column columnOf(int field);
    [[nodiscard]] ItemMatch::Keys namesIn(const InstancePtr& instance) const;
    void applyFilter();
    void type(int row, int field, const QString& text);
    [[nodiscard]] std::vector<int> columnsHeaded(const QStringList& cells, int firstField) const;
    void paste(const QString& text);
    void copy() const;

    EditorPage& page_;
    ItemKind kind_;
    std::vector<Field> fields_;
    std::optional<std::vector<int>> only_;
    std::vector<int> shown_;
    /// The instance whose items those are.
    InstancePtr listed_;
    QLineEdit* filter_;
    RowsModel* rows_;
    RowsView* view_;
};

} // namespace slotwise::ui
