#pragma once

#include "core/io/fet/fet_faculty.h"

namespace slotwise {

/// One constraint of a FET file, and the rules that it becomes. All of it throws FileError.
class FetConstraint {
public:
    FetConstraint(const XmlNode& node, FetFaculty& faculty);

    /// Without "Constraint", in today's spelling.
    [[nodiscard]] const QString& name() const { return name_; }
    [[nodiscard]] const XmlNode& node() const { return node_; }
    [[nodiscard]] FetFaculty& faculty() const { return faculty_; }
    /// Active, at 100%.
    [[nodiscard]] bool binds() const { return strength_.must && strength_.enabled; }

    /// A rule of the constraint's strength. Numbers past the kind's range mean no more than its ends.
    [[nodiscard]] Rule rule(const RuleKind& kind, RuleNumbers numbers = {}) const;
    void add(Rule rule) { rules_.push_back(std::move(rule)); }
    /// Adds the rule for these events, unless they are none or there is no such scope.
    void addFor(std::vector<EventId> events, Rule rule);
    void addFor(std::optional<EventScope> scope, Rule rule);
    [[nodiscard]] std::vector<Rule>& rules() { return rules_; }

    [[nodiscard]] int number(XmlNode::Names names) const;
    [[nodiscard]] TeacherId teacher() const { return faculty_.teacher(node_[{"Teacher", "Teacher_Name"}]); }
    [[nodiscard]] GroupId students() const { return faculty_.students(node_[{"Students", "Students_Name"}]); }
    [[nodiscard]] EventKindId tag() const {
        return faculty_.tag(node_[{"Activity_Tag", "Activity_Tag_Name"}]);
    }
    /// Those that it lists by Id, in their order, without the inactive ones.
    [[nodiscard]] std::vector<EventId> activities() const;
    /// Those that a part of a constraint lists.
    [[nodiscard]] static std::vector<EventId> activitiesIn(const XmlNode& node, const FetFaculty& faculty);
    /// The constraint's own, but none unless all are active.
    [[nodiscard]] std::vector<EventId> activitiesIfAllActive() const;
    /// By teacher, students, subject, tag, duration and component. None if no component matches.
    [[nodiscard]] std::optional<EventScope> filter() const;
    [[nodiscard]] std::vector<SlotId> times() const;
    /// The real ones.
    [[nodiscard]] std::vector<RoomId> rooms() const;

private:
    const XmlNode& node_;
    FetFaculty& faculty_;
    QString name_;
    Rule strength_;
    std::vector<Rule> rules_;
};

// Each returns false for a constraint that is not its own.
bool readPersonConstraint(FetConstraint& constraint);
bool readTimeConstraint(FetConstraint& constraint);
bool readRoomConstraint(FetConstraint& constraint);

/// Whether the constraint's rules still have to pass through settleRooms().
bool isHomeRoom(const FetConstraint& constraint);
/// Lets home rooms yield to preferred ones, and marks the events that must have a room.
void settleRooms(InstanceData& data, const std::vector<Rule>& homeRooms);

} // namespace slotwise
