#pragma once

#include "core/score/violation.h"

namespace slotwise {

/// A reason why no complete timetable exists, as a value: core/text puts it in words.
struct Proof {
    enum class Kind {
        NoRoomWithFeatures, ///< one event
        NoRoomLargeEnough,  ///< one event, which needs more seats than any room with its features has
        NoRoomAllowed,      ///< one event, and the rules that leave it none
        NoOpenSlot,         ///< one event, and any rules on its time
        TooFewPlaces,       ///< events that need more periods than their rooms have
        Overbooked, ///< a person whose events need more periods than are open to them, or than a rule allows
        OrderCycle, ///< events, each before the next and the last before the first
        OrderTooLong,   ///< events, each before the next; the open slots run out at the last
        RuleCannotHold, ///< one rule, wherever its events go, and for a rule on people the person
    };

    Kind kind{};
    std::vector<EventId> events;
    std::vector<RoomId> rooms;
    std::vector<RuleId> rules;
    Person person;
    /// Seats or periods.
    int needed = 0;
    int available = 0;
    /// For a rule that cannot hold: the days on which its events can start.
    std::vector<int> days;

    bool operator==(const Proof&) const = default;
};

/// Finding none does not prove that the instance has a complete timetable.
std::vector<Proof> proveImpossible(const Instance& instance);

} // namespace slotwise
