#pragma once

#include "core/model/people.h"
#include "core/model/rule_kind.h"
#include "core/model/timetable.h"

#include <memory>
#include <string_view>

namespace slotwise {

/// A timetabling problem that is validated once and never changes, so threads share it freely.
class Instance {
public:
    /// Throws InvalidInstance.
    explicit Instance(InstanceData data);

    [[nodiscard]] const InstanceData& data() const { return data_; }
    [[nodiscard]] const Week& week() const { return data_.week; }
    [[nodiscard]] const People& people() const { return people_; }

    [[nodiscard]] int eventCount() const { return static_cast<int>(data_.events.size()); }
    [[nodiscard]] int roomCount() const { return static_cast<int>(data_.rooms.size()); }
    /// Those who are named.
    [[nodiscard]] int studentCount() const { return static_cast<int>(data_.students.size()); }
    [[nodiscard]] int teacherCount() const { return static_cast<int>(data_.teachers.size()); }
    [[nodiscard]] int groupCount() const { return static_cast<int>(data_.groups.size()); }
    [[nodiscard]] int featureCount() const { return static_cast<int>(data_.features.size()); }
    [[nodiscard]] int ruleCount() const { return static_cast<int>(data_.rules.size()); }
    [[nodiscard]] std::int64_t enrolmentCount() const { return people_.enrolmentCount(); }

    [[nodiscard]] IdRange<EventId> eventIds() const { return IdRange<EventId>(eventCount()); }
    [[nodiscard]] IdRange<RoomId> roomIds() const { return IdRange<RoomId>(roomCount()); }
    [[nodiscard]] IdRange<TeacherId> teacherIds() const { return IdRange<TeacherId>(teacherCount()); }
    [[nodiscard]] IdRange<AttendeeId> attendeeIds() const { return people_.attendeeIds(); }
    [[nodiscard]] IdRange<RuleId> ruleIds() const { return IdRange<RuleId>(ruleCount()); }

    [[nodiscard]] const Event& event(EventId id) const { return data_.events[id]; }
    [[nodiscard]] const Room& room(RoomId id) const { return data_.rooms[id]; }
    [[nodiscard]] const Teacher& teacher(TeacherId id) const { return data_.teachers[id]; }
    [[nodiscard]] const Group& group(GroupId id) const { return data_.groups[id]; }
    [[nodiscard]] const Course& course(CourseId id) const { return data_.courses[id]; }
    [[nodiscard]] const Rule& rule(RuleId id) const { return data_.rules[id]; }
    [[nodiscard]] std::optional<EventId> findEvent(std::string_view name) const;

    /// All in rising order.
    [[nodiscard]] const std::vector<AttendeeId>& attending(EventId id) const { return people_.attending(id); }
    [[nodiscard]] const std::vector<EventId>& eventsOf(Person person) const {
        return people_.eventsOf(person);
    }
    [[nodiscard]] const std::vector<EventId>& meetingsOf(CourseId id) const { return meetings_[id]; }

    /// As given, or else the heads that attend.
    [[nodiscard]] int seatsFor(EventId id) const { return facts_[id].seats; }
    /// False where a rule judges the seats instead.
    [[nodiscard]] bool mustSeatAll(EventId id) const { return facts_[id].mustSeatAll; }
    [[nodiscard]] bool isEquipped(RoomId room, EventId event) const;
    /// Whether the room has the seats and the features that the event must have.
    [[nodiscard]] bool suits(RoomId room, EventId event) const;
    /// The slots that are no break, and closed neither to the event nor to any of its people.
    [[nodiscard]] const SlotSet& openSlots(EventId id) const { return facts_[id].open; }
    [[nodiscard]] DayMask breaksOn(int day) const { return breaks_[day]; }
    [[nodiscard]] Booking booking(EventId event, Place place) const;
    /// By event.
    [[nodiscard]] std::vector<Booking> bookings(const Timetable& timetable) const;

    [[nodiscard]] const ResolvedRule& resolved(RuleId id) const { return resolved_[id]; }
    /// The rules on the event's own place that are switched on.
    [[nodiscard]] const std::vector<RuleId>& placeRulesOf(EventId id) const { return facts_[id].placeRules; }
    /// For a rule on places: how far one event's place is from it.
    [[nodiscard]] int placeDeviation(RuleId id, const Booking& booking) const {
        return rule(id).kind->ofPlace(resolved(id), booking, *this);
    }
    /// For a rule on sets of events: its one set, or one for each course.
    [[nodiscard]] std::vector<std::vector<EventId>> setsOf(RuleId id) const;
    /// For a rule on people: those of the person's events that it counts. May return `scratch`.
    [[nodiscard]] const std::vector<EventId>& countedBy(RuleId id, Person person,
                                                        std::vector<EventId>& scratch) const;

private:
    struct EventFacts {
        int seats = 0;
        bool mustSeatAll = true;
        SlotSet open;
        std::vector<RuleId> placeRules;
    };

    [[nodiscard]] SlotSet findOpenSlots(EventId id) const;
    void expandRules();

    InstanceData data_;
    People people_;
    std::vector<DayMask> breaks_;
    std::vector<EventFacts> facts_;
    std::vector<std::vector<EventId>> meetings_;
    std::vector<ResolvedRule> resolved_;
};

using InstancePtr = std::shared_ptr<const Instance>;

inline InstancePtr makeInstance(InstanceData data) {
    return std::make_shared<const Instance>(std::move(data));
}

} // namespace slotwise
