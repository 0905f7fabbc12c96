#pragma once

#include "ui/common/rows_model.h"
#include "ui/editors/editor_page.h"

class QLineEdit;

namespace slotwise::ui {

class TermFields;

/// The project's title, its term and its holidays.
class TermPage : public EditorPage {
    Q_OBJECT

public:
    explicit TermPage(Workbench& workbench);

    void reload() override;

private:
    QWidget* buildHolidays();
    [[nodiscard]] const std::vector<Holiday>& holidays() const { return workbench().project().term.holidays; }
    void enableRemove();
    void changeHolidays(const std::function<void(std::vector<Holiday>&)>& edit);
    [[nodiscard]] RowsModel::Column dateColumn(const QString& heading, bool first);

    QLineEdit* name_;
    TermFields* term_;
    RowsModel* holidays_ = nullptr;
    RowsView* table_ = nullptr;
    QWidget* remove_ = nullptr;
    ItemMatch::Keys listed_;
};

} // namespace slotwise::ui
