#pragma once

#include "core/model/week.h"

#include <QTableWidget>

namespace slotwise::ui {

/// The week as a table in which slots are marked and cleared: by clicking, by dragging, or with Space.
class SlotPicker : public QTableWidget {
    Q_OBJECT

public:
    /// `mark` is what a marked slot says.
    SlotPicker(const QString& title, QString mark);

    void display(const Week& week, const SlotSet& marked);

Q_SIGNALS:
    /// The slots are to be marked, or cleared if all of them were marked.
    void picked(const slotwise::SlotSet& slots, bool marked);

protected:
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void toggleSelected();

    QString mark_;
    SlotSet marked_;
};

} // namespace slotwise::ui
