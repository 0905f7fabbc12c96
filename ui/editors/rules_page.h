#pragma once

#include "ui/common/rows_model.h"
#include "ui/editors/editor_page.h"

class QComboBox;
class QSpinBox;

namespace slotwise::ui {

/// The weights of the three soft constraints, and the orderings between events.
class RulesPage : public EditorPage {
    Q_OBJECT

public:
    explicit RulesPage(Workbench& workbench);

    void reload() override;

private:
    QWidget* buildWeights();
    QWidget* buildOrderings();
    void addOrdering();

    std::vector<std::pair<QSpinBox*, int Weights::*>> weights_;
    RowsModel* eventNames_ = nullptr;
    QComboBox* first_ = nullptr;
    QComboBox* second_ = nullptr;
    RowsModel* orderings_ = nullptr;
};

} // namespace slotwise::ui
