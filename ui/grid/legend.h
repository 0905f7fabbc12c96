#pragma once

#include "ui/grid/drag.h"

#include <QWidget>

namespace slotwise::ui {

/// Says what the grid's colours and marks mean: those of the timetable, or of a drag while there is one.
class Legend : public QWidget {
    Q_OBJECT

public:
    Legend(const Scene& scene, const Drag& drag);

    /// Where a held event can be dropped to take it out of the timetable.
    [[nodiscard]] QRect dropZone() const;
    /// Whether one is over it.
    void setInviting(bool inviting);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    const Scene& scene_;
    const Drag& drag_;
    bool inviting_ = false;
};

} // namespace slotwise::ui
