#pragma once

#include "ui/common/rows_model.h"
#include "ui/document/scene.h"

class QLineEdit;
class QSortFilterProxyModel;

namespace slotwise::ui {

/// The unplaced events, to be searched, sorted and dragged into the grid.
class UnplacedList : public QWidget {
    Q_OBJECT

public:
    explicit UnplacedList(Scene& scene);

    [[nodiscard]] RowsView& view() const { return *view_; }
    /// None beside the events.
    [[nodiscard]] EventId eventAt(const QModelIndex& index) const;

private:
    void listEvents();
    void showSelection();

    Scene& scene_;
    std::vector<EventId> events_;
    RowsModel* rows_;
    QSortFilterProxyModel* sorted_;
    RowsView* view_;
    QLineEdit* filter_;
    bool syncing_ = false;
};

} // namespace slotwise::ui
