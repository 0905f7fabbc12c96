#pragma once

#include "ui/common/rows_model.h"
#include "ui/document/workbench.h"

class QButtonGroup;
class QComboBox;
class QStackedWidget;
class QToolButton;

namespace slotwise::ui {

/// The controls above the grid, for all that ViewChoice holds.
class ViewBar : public QWidget {
    Q_OBJECT

public:
    explicit ViewBar(Workbench& workbench);

private:
    QWidget* buildOverviewControls();
    QWidget* buildWeekControls();
    QWidget* buildWeekChooser(int index);
    void listNames();
    void showView();

    Scene& scene_;
    /// The one that the lists of names are of.
    InstancePtr listed_;
    QButtonGroup* modes_;
    QStackedWidget* controls_;
    QComboBox* colouring_;
    QComboBox* rows_ = nullptr;
    QComboBox* day_ = nullptr;
    RowsModel* filters_ = nullptr;
    QComboBox* filter_ = nullptr;
    RowsModel* resources_ = nullptr;
    std::array<QComboBox*, ViewChoice::mostWeeks> weeks_{};
    std::array<QToolButton*, ViewChoice::mostWeeks> closers_{};
    QToolButton* addWeek_ = nullptr;
    QComboBox* brush_ = nullptr;
};

/// With what it is, as in "Aula (room)".
QString resourceLabel(const Instance& instance, Resource resource);

} // namespace slotwise::ui
