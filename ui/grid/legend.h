#pragma once

#include "ui/grid/drag.h"

#include <QWidget>

namespace slotwise::ui {

/// Says what the grid's colours and marks mean: those of the timetable, or of a drag while there is one.
class Legend : public QWidget {
    Q_OBJECT

public:
    Legend(const Scene& scene, const Drag& drag);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    const Scene& scene_;
    const Drag& drag_;
};

} // namespace slotwise::ui
