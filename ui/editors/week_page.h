#pragma once

#include "ui/common/rows_model.h"
#include "ui/editors/editor_page.h"

class QCheckBox;
class QLineEdit;
class QSpinBox;

namespace slotwise::ui {

class TermFields;

/// The teaching days, the periods' clock times, and the project's name and term.
class WeekPage : public EditorPage {
    Q_OBJECT

public:
    explicit WeekPage(Workbench& workbench);

    void reload() override;

private:
    void setWeek(const Week& week);
    void toggleDay(int weekday, bool teaching);
    void setTime(int period, bool start, const QString& typed);

    std::array<QCheckBox*, limits::days> days_{};
    QSpinBox* periodCount_;
    RowsModel* periods_;
    QLineEdit* name_;
    TermFields* term_;
};

} // namespace slotwise::ui
