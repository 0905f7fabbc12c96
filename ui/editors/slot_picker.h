#pragma once

#include "core/model/week.h"

#include <QTableWidget>

namespace slotwise::ui {

/// The week as a table in which slots are closed and opened: by clicking, by dragging, or with Space.
class SlotPicker : public QTableWidget {
    Q_OBJECT

public:
    SlotPicker();

    void display(const Week& week, const SlotSet& closed);

Q_SIGNALS:
    void picked(const slotwise::SlotSet& closed);

protected:
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    /// Closes the selected slots, or opens them if all are closed.
    void toggleSelected();

    SlotSet closed_;
};

} // namespace slotwise::ui
