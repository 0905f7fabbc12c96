#pragma once

#include "core/io/fet/xml_tree.h"
#include "core/model/project.h"

namespace slotwise {

/// The lists of a FET file as an instance without rules, and what its constraints need to refer to them. All
/// of it throws FileError or InvalidInstance.
class FetFaculty {
public:
    explicit FetFaculty(const XmlNode& root);

    InstanceData data;
    std::vector<Omission> omissions;
    int inactiveActivities = 0;
    /// By event: its place among the activities that were split from one, from 1.
    std::vector<int> components;

    void omit(const QString& what);

    // Each reads a node that names one.
    [[nodiscard]] int day(const XmlNode& node) const;
    [[nodiscard]] int hour(const XmlNode& node) const;
    [[nodiscard]] CourseId subject(const XmlNode& node) const;
    [[nodiscard]] EventKindId tag(const XmlNode& node) const;
    [[nodiscard]] TeacherId teacher(const XmlNode& node) const;
    [[nodiscard]] GroupId students(const XmlNode& node) const;
    /// None for a virtual room.
    [[nodiscard]] RoomId room(const XmlNode& node) const;
    /// None for one that is inactive.
    [[nodiscard]] EventId activity(const XmlNode& node) const;

private:
    void readWeek(const XmlNode& root);
    GroupId readStudents(const XmlNode& node, int level);
    void readActivity(const XmlNode& node);
    void readRoom(const XmlNode& node);
    void dropSeatsThatFollow();

    QHash<QString, int> days_;
    QHash<QString, int> hours_;
    QHash<QString, int> subjects_;
    QHash<QString, int> tags_;
    QHash<QString, int> teachers_;
    QHash<QString, int> groups_;
    QHash<QString, int> buildings_;
    QHash<QString, int> rooms_;
    QHash<int, EventId> activities_;
    QHash<QString, std::size_t> omitted_;
    /// By group: 0 for a year, 1 for a group, 2 for a subgroup.
    std::vector<int> levels_;
};

} // namespace slotwise
