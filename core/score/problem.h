#pragma once

#include "core/model/timetable.h"

#include <vector>

namespace slotwise {

/// Something wrong with a timetable or an instance, as a value: core/text/wording.h puts it in words.
/// Each kind names the fields that it fills.
struct Problem {
    enum class Kind {
        // Hard constraints that a timetable breaks, at `place`.
        StudentClash,    ///< two events; count: the students that they share
        TeacherClash,    ///< two events, teacher
        RoomClash,       ///< two events
        RoomTooSmall,    ///< one event; count: its students, limit: the seats
        MissingFeature,  ///< one event, feature
        ClosedToEvent,   ///< one event
        ClosedToTeacher, ///< one event, teacher
        ClosedRoom,      ///< one event
        WrongOrder,      ///< two events, of which the first must be earlier
        Unplaced,        ///< one event; count: its students

        // Soft constraints: student, the events that take part, and the place of the first.
        LastSlot,
        Serial,
        SingleDay,

        // Proofs that no complete timetable exists.
        NoRoomLargeEnough,  ///< one event; count: its students, limit: the most seats among rooms with its
                            ///< features
        NoRoomWithFeatures, ///< one event
        NoOpenSlot,         ///< one event
        TooFewPlaces,       ///< events, rooms; count: events, limit: places
        StudentOverbooked,  ///< student, events; count: events, limit: slots
        TeacherOverbooked,  ///< teacher, events; count: events, limit: slots
        OrderCycle,         ///< events, each before the next and the last before the first
        OrderTooLong,       ///< events, each before the next; the open slots run out at the last
    };

    Kind kind{};
    std::vector<EventId> events;
    Place place;
    StudentId student;
    TeacherId teacher;
    FeatureId feature;
    std::vector<RoomId> rooms;
    int count = 0;
    int limit = 0;

    [[nodiscard]] bool isSoft() const { return kind >= Kind::LastSlot && kind <= Kind::SingleDay; }
    [[nodiscard]] bool isHard() const { return kind < Kind::Unplaced; }
    bool operator==(const Problem&) const = default;
};

} // namespace slotwise
