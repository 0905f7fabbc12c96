#pragma once

#include "ui/common/rows_model.h"
#include "ui/panels/panel.h"

namespace slotwise::ui {

/// How much each room is used, day by day.
class RoomsPanel : public Panel {
    Q_OBJECT

public:
    explicit RoomsPanel(Workbench& workbench);

protected:
    void refresh() override;
    void forget() override;

private:
    struct Use {
        /// By day: periods booked, and periods open.
        std::array<int, limits::days> booked{};
        std::array<int, limits::days> open{};
        qint64 students = 0;
        int events = 0;
    };

    std::vector<Use> use_;
    RowsModel* rows_;
    RowsView* list_;
};

} // namespace slotwise::ui
