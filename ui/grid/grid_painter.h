#pragma once

#include "ui/grid/grid_view.h"

#include <QPainter>

namespace slotwise::ui {

/// One painting of the grid's viewport. Its cost depends on the cells in view, and not on the instance.
class GridPainter {
public:
    GridPainter(const GridView& view, const Scene& scene, const Pins& pins, const Drag& drag,
                QHash<QString, QStaticText>& labels);

    void paint();

    static QSize headerSize(const Instance& instance, const QFont& font);

private:
    void paintCell(Place place);
    void paintEvents(const QRect& cell, std::span<const EventId> events);
    void paintOutcome(const QRect& cell, const DropOutcome& outcome);
    void paintName(const QRect& cell, const QString& name, const QColor& ink);
    void paintPath();
    void paintTimeHeader();
    void paintRoomHeader();

    const GridView& view_;
    const GridGeometry& geometry_;
    const Scene& scene_;
    const Instance& instance_;
    const Pins& pins_;
    const Drag& drag_;
    QHash<QString, QStaticText>& labels_;
    QPainter painter_;
    QPalette palette_;
    std::array<Penalty, 3> steps_;
    std::vector<bool> selected_;
    std::vector<bool> moved_;
    /// The corners of what is in view.
    Place first_;
    Place last_;
};

} // namespace slotwise::ui
