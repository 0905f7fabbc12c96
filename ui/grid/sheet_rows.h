#pragma once

#include "ui/document/view_choice.h"

namespace slotwise::ui {

/// A row of the overview, or one of the weeks.
struct SheetRow {
    /// For "No room", "No teacher" and "No group", the index is -1.
    Resource resource;
    QString title;
    /// A room's seats, or a group's heads.
    QString note;
    SlotSet closed;
    SlotSet disliked;
    /// In rising order. Those of a room follow the timetable.
    std::vector<EventId> events;

    [[nodiscard]] bool isOfRooms() const { return resource.kind == ResourceKind::Room; }
};

/// By event: whether it passes the view's filter.
std::vector<bool> passingEvents(const Instance& instance, const Timetable& timetable, const ViewChoice& view);

/// The rows of people and, with no events yet, all rows of rooms that the view can have.
std::vector<SheetRow> listRows(const Instance& instance, const ViewChoice& view);

} // namespace slotwise::ui
