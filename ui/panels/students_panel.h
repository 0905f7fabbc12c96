#pragma once

#include "ui/common/rows_model.h"
#include "ui/panels/panel.h"

class QBarCategoryAxis;
class QBarSet;
class QChartView;
class QValueAxis;

namespace slotwise::ui {

/// How the penalty is spread over the students, and who bears the most.
class StudentsPanel : public Panel {
    Q_OBJECT

public:
    explicit StudentsPanel(Workbench& workbench);

protected:
    void refresh() override;
    void forget() override;

private:
    void drawHistogram();

    QChartView* histogram_;
    QBarSet* bars_;
    QBarCategoryAxis* penalties_;
    QValueAxis* counts_;
    std::vector<AttendeeId> worstOff_;
    RowsModel* rows_;
    RowsView* list_;
};

} // namespace slotwise::ui
