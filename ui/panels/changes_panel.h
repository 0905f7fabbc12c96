#pragma once

#include "ui/common/rows_model.h"
#include "ui/panels/panel.h"

class QLabel;
class QPushButton;

namespace slotwise::ui {

/// The events that a re-optimisation moved, or in which two timetables differ.
class ChangesPanel : public Panel {
    Q_OBJECT

public:
    explicit ChangesPanel(Workbench& workbench);

protected:
    void refresh() override;
    void forget() override;

private:
    std::vector<Move> moves_;
    RowsModel* rows_;
    RowsView* list_;
    QLabel* title_;
    QPushButton* clear_;
};

} // namespace slotwise::ui
