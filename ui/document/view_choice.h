#pragma once

#include "core/io/export/exported_weeks.h"

namespace slotwise::ui {

/// What the grid shows, and how.
struct ViewChoice {
    enum class Colouring { Course, Kind, Teacher, Penalty };
    /// What dragging over a week does in place of selecting.
    enum class Brush { None, Closed, Disliked };
    struct Filter {
        enum class Kind { Building, Group, Teacher, Course };
        Kind kind{};
        int index = 0;
        bool operator==(const Filter&) const = default;
    };
    static constexpr int mostWeeks = 4;

    bool showsWeeks = false;
    Colouring colouring = Colouring::Penalty;
    /// The person whose events stand out.
    std::optional<Resource> lit;

    // The overview.
    ResourceKind rows = ResourceKind::Room;
    std::optional<int> day;
    std::optional<Filter> filter;

    // The weeks.
    std::vector<Resource> weeks;
    Brush brush = Brush::None;

    bool operator==(const ViewChoice&) const = default;
};

/// What a project opens with.
ViewChoice firstViewOf(const Instance& instance);
/// The same view of an edited instance, without what that has lost.
ViewChoice carriedOver(ViewChoice view, const Instance& from, const Instance& to);
/// Those of its group or else a student, its teacher and its room.
std::vector<Resource> weeksAround(const Instance& instance, EventId event, Place place);

int filterCount(const Instance& instance, ViewChoice::Filter::Kind kind);
const std::string& filterName(const Instance& instance, ViewChoice::Filter filter);

} // namespace slotwise::ui
