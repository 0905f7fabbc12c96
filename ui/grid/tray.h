#pragma once

#include "ui/common/rows_model.h"
#include "ui/document/scene.h"

#include <QListView>

namespace slotwise::ui {

/// The unplaced events, in one line below the grid.
class Tray : public QListView {
    Q_OBJECT

public:
    explicit Tray(Scene& scene);

    /// None beside the events.
    [[nodiscard]] EventId eventAt(const QModelIndex& index) const {
        return index.isValid() ? events_[index.row()] : EventId();
    }
    [[nodiscard]] int count() const { return static_cast<int>(events_.size()); }
    /// Whether a held event is over it.
    void setInviting(bool inviting);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void listEvents();
    void showSelection();

    Scene& scene_;
    std::vector<EventId> events_;
    RowsModel* rows_;
    bool inviting_ = false;
    bool syncing_ = false;
};

} // namespace slotwise::ui
