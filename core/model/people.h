#pragma once

#include "core/model/instance_data.h"

namespace slotwise {

/// A teacher or an attendee: someone who cannot be in two places at once. One of the two ids is set.
struct Person {
    AttendeeId attendee;
    TeacherId teacher;

    Person() = default;
    Person(AttendeeId id) : attendee(id) {}
    Person(TeacherId id) : teacher(id) {}
    bool operator==(const Person&) const = default;
};

/// Who attends and teaches what, with the groups resolved. An attendee is a student, or a group that has no
/// parts and stands for its heads. All lists are in rising order.
class People {
public:
    /// The data must be valid. Throws InvalidInstance for a group within itself, or too many enrolments.
    explicit People(const InstanceData& data);

    [[nodiscard]] int attendeeCount() const { return static_cast<int>(attendeeEvents_.size()); }
    [[nodiscard]] IdRange<AttendeeId> attendeeIds() const { return IdRange<AttendeeId>(attendeeCount()); }
    [[nodiscard]] static AttendeeId attendee(StudentId student) { return AttendeeId(int{student}); }
    /// The group that the attendee is, or none for a student.
    [[nodiscard]] GroupId groupOf(AttendeeId id) const {
        return id < students_ ? GroupId() : smallestGroups_[id - students_].first;
    }
    /// 0 for a group of unknown size.
    [[nodiscard]] int headsOf(AttendeeId id) const {
        return id < students_ ? 1 : smallestGroups_[id - students_].second;
    }
    /// How many times a clash or a dislike of theirs counts.
    [[nodiscard]] int weightOf(Person person) const {
        return person.attendee.valid() ? std::max(1, headsOf(person.attendee)) : 1;
    }
    [[nodiscard]] int headsIn(const std::vector<AttendeeId>& attendees) const;

    [[nodiscard]] const std::vector<AttendeeId>& attending(EventId id) const { return attending_[id]; }
    [[nodiscard]] const std::vector<AttendeeId>& membersOf(GroupId id) const { return members_[id]; }
    [[nodiscard]] const std::vector<EventId>& eventsOf(Person person) const {
        return person.attendee.valid() ? attendeeEvents_[person.attendee] : teacherEvents_[person.teacher];
    }
    /// Those that any of its members attends.
    [[nodiscard]] std::vector<EventId> eventsOf(GroupId id) const;
    [[nodiscard]] std::vector<Person> chosenBy(const PeopleScope& scope) const;

    /// By day, with the breaks. People with the same closed times share one list.
    [[nodiscard]] const std::vector<DayMask>& closedTo(Person person) const {
        return closedTimes_[person.attendee.valid() ? attendeeClosed_[person.attendee]
                                                    : teacherClosed_[person.teacher]];
    }

    [[nodiscard]] int headCount() const { return heads_; }
    /// Heads, summed over the events.
    [[nodiscard]] std::int64_t enrolmentCount() const { return enrolments_; }

private:
    void resolveGroups(const InstanceData& data);
    void enrol(const InstanceData& data);
    void gatherClosedTimes(const InstanceData& data);

    int students_;
    int heads_ = 0;
    std::int64_t enrolments_ = 0;
    /// With their sizes.
    std::vector<std::pair<GroupId, int>> smallestGroups_;
    std::vector<std::vector<AttendeeId>> members_;
    std::vector<std::vector<AttendeeId>> attending_;
    std::vector<std::vector<EventId>> attendeeEvents_;
    std::vector<std::vector<EventId>> teacherEvents_;
    std::vector<std::vector<DayMask>> closedTimes_;
    std::vector<int> attendeeClosed_;
    std::vector<int> teacherClosed_;
};

} // namespace slotwise
