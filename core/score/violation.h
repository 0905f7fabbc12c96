#pragma once

#include "core/model/instance.h"

namespace slotwise {

/// Something wrong with a timetable, as a value: core/text puts it in words.
struct Violation {
    enum class Kind {
        StudentClash,   ///< two events
        TeacherClash,   ///< two events, and the teacher as `person`
        RoomClash,      ///< two events
        NoRoom,         ///< one event that needs a room
        RoomTooSmall,   ///< one event
        MissingFeature, ///< one event, and `feature`
        PastEndOfDay,   ///< one event
        InBreak,        ///< one event
        ClosedToEvent,  ///< one event
        ClosedToPerson, ///< one event, and `person`
        ClosedRoom,     ///< one event
        Must,           ///< `rule`, the events to blame, and for a rule on people `person`
        Unplaced,       ///< one event
        Wish,           ///< as Must, and `cost`
    };

    Kind kind{};
    /// Empty only where a rule is broken by the lack of any event.
    std::vector<EventId> events;
    /// Of the first event.
    Place place;
    Person person;
    FeatureId feature;
    RuleId rule;
    /// How far it is from holding: a rule's deviation, or the students whom a clash hits.
    int amount = 0;
    Penalty cost = 0;

    [[nodiscard]] bool isHard() const { return kind < Kind::Unplaced; }
    [[nodiscard]] bool isSoft() const { return kind == Kind::Wish; }
    bool operator==(const Violation&) const = default;
};

} // namespace slotwise
