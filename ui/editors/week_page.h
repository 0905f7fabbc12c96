#pragma once

#include "ui/common/rows_model.h"
#include "ui/editors/editor_page.h"

class QCheckBox;
class QSpinBox;
class QTimeEdit;

namespace slotwise::ui {

class SlotPicker;

/// The teaching days, the periods and the breaks.
class WeekPage : public EditorPage {
    Q_OBJECT

public:
    explicit WeekPage(Workbench& workbench);

    void reload() override;

private:
    QWidget* buildDays();
    QWidget* buildPeriods();
    QWidget* buildBreaks();
    [[nodiscard]] const Week& week() const { return instance().week(); }
    void changeWeek(const std::function<void(Week&)>& edit);
    void takeWeekdays();
    void takeRhythm();
    void setTime(int period, bool start, const QString& typed);

    std::array<QCheckBox*, limits::weekdays> weekdays_{};
    /// For days that go by their weekdays, and for days that go by their labels.
    QWidget* byWeekday_ = nullptr;
    QWidget* byLabel_ = nullptr;
    QSpinBox* cycle_;
    QSpinBox* dayCount_;
    RowsView* days_ = nullptr;
    ItemMatch::Keys listedDays_;
    QSpinBox* periodCount_;
    QTimeEdit* firstStart_;
    QSpinBox* length_;
    QSpinBox* pause_;
    RowsModel* periods_ = nullptr;
    SlotPicker* breaks_;
};

} // namespace slotwise::ui
