#pragma once

#include "core/io/export/lanes.h"
#include "core/io/file_error.h"
#include "core/model/project.h"

#include <QStringList>

namespace slotwise {

enum class ResourceKind { Room, Student, Teacher, Group };

/// A room, a student, a teacher or a group: anything that has a weekly timetable of its own.
struct Resource {
    ResourceKind kind = ResourceKind::Room;
    int index = 0;
    bool operator==(const Resource&) const = default;
};

int resourceCount(const Instance& instance, ResourceKind kind);
const std::string& resourceName(const Instance& instance, Resource resource);
/// The name as a heading.
QString resourceTitle(const Instance& instance, Resource resource);
/// For a room those placed in it, and for a person the unplaced ones too. In order of time, unplaced last.
std::vector<EventId> eventsOf(const Instance& instance, const Timetable& timetable, Resource resource);

/// The resources whose weekly timetables an export shows, and their events.
class ExportedWeeks {
public:
    /// Of one resource, or of all of a kind. The project must outlive this.
    ExportedWeeks(const Project& project, ResourceKind kind, std::optional<int> only = {});

    [[nodiscard]] const Project& project() const { return project_; }
    [[nodiscard]] const Instance& instance() const { return *project_.instance; }
    [[nodiscard]] ResourceKind kind() const { return kind_; }
    [[nodiscard]] bool single() const { return only_.has_value(); }
    [[nodiscard]] int count() const { return only_ ? 1 : resourceCount(instance(), kind_); }
    [[nodiscard]] Resource resource(int index) const { return {kind_, only_.value_or(index)}; }

    /// Each event that concerns the resources once, in order of time, unplaced last.
    [[nodiscard]] std::vector<EventId> events() const;
    [[nodiscard]] QStringList unplaced() const;
    /// A row for each event, or for each person and event. The first row has the headings.
    void forEachListRow(const std::function<void(const QStringList&)>& visit,
                        int mostRows = std::numeric_limits<int>::max()) const;

private:
    const Project& project_;
    ResourceKind kind_;
    std::optional<int> only_;
};

QString teachersOf(const Instance& instance, EventId event);
QString groupsOf(const Instance& instance, EventId event);

} // namespace slotwise
