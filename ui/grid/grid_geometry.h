#pragma once

#include "core/model/timetable.h"
#include "core/model/week.h"

#include <QRect>

namespace slotwise::ui {

/// Where things are in the grid's viewport: rooms run down, slots across, and the headers stay in view.
struct GridGeometry {
    static constexpr int dayGap = 4;

    int days = 1;
    int periods = 1;
    int rooms = 0;
    /// The width of the room header, and the height of the time header.
    QSize headers;
    QSize cell{1, 1};
    QSize viewport;
    QPoint scroll;

    [[nodiscard]] int dayWidth() const { return periods * cell.width() + dayGap; }
    [[nodiscard]] QSize content() const {
        return {days * dayWidth() - dayGap + 1, rooms * cell.height() + 1};
    }
    /// The part of the viewport beside the headers.
    [[nodiscard]] QRect body() const {
        return {QPoint(headers.width(), headers.height()), viewport - headers};
    }

    [[nodiscard]] int left(int slot) const {
        return headers.width() - scroll.x() + slot / periods * dayWidth() + slot % periods * cell.width();
    }
    [[nodiscard]] int top(int room) const { return headers.height() - scroll.y() + room * cell.height(); }
    [[nodiscard]] QRect rect(Place place) const { return {QPoint(left(place.slot), top(place.room)), cell}; }

    /// The nearest ones.
    [[nodiscard]] SlotId slotAt(int x) const {
        const int offset = std::max(0, x - left(0));
        const int day = std::min(offset / dayWidth(), days - 1);
        return SlotId(day * periods + std::min((offset - day * dayWidth()) / cell.width(), periods - 1));
    }
    [[nodiscard]] RoomId roomAt(int y) const {
        return RoomId(std::min(std::max(0, y - top(0)) / cell.height(), rooms - 1));
    }
    /// None outside the cells.
    [[nodiscard]] Place placeAt(QPoint point) const {
        const bool inside =
            rooms > 0 && body().contains(point) && QRect(QPoint(left(0), top(0)), content()).contains(point);
        return inside ? Place{slotAt(point.x()), roomAt(point.y())} : Place();
    }
};

} // namespace slotwise::ui
