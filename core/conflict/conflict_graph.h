#pragma once

#include "core/conflict/meeting_time.h"
#include "core/model/bits.h"

#include <unordered_map>

/// Which events may not meet at the same time.
namespace slotwise {

/// The events that may not overlap one event, as a bit for each event. It points into a graph.
struct ConflictSet {
    std::span<const Word> words;

    template <class Visit>
    void forEach(Visit visit) const {
        for (int word = 0; word < std::ssize(words); ++word)
            forEachBit<EventId>(words[word], word * wordBits, visit);
    }
};

/// A graph that joins each pair of events that may not overlap. It is worked out in full, for a search.
class ConflictGraph {
public:
    /// Joins the events that share a person, and those that a must keeps apart or in order.
    explicit ConflictGraph(const Instance& instance);

    /// Joins each of the events to all the others.
    void keepApart(std::span<const EventId> events);

    [[nodiscard]] bool joins(EventId a, EventId b) const { return matrix_.test(a, b); }
    [[nodiscard]] ConflictSet of(EventId event) const { return {matrix_.span(event)}; }
    /// Whether two events in these places would overlap, and be joined or share a room.
    [[nodiscard]] bool conflict(EventId a, Place placeOfA, EventId b, Place placeOfB) const {
        return placeOfA.valid() && placeOfB.valid() &&
               times_.at(a, placeOfA.slot).overlaps(times_.at(b, placeOfB.slot)) &&
               (joins(a, b) || (placeOfA.room.valid() && placeOfA.room == placeOfB.room));
    }

    /// A row for each event, padded for the fast path's vector kernels.
    [[nodiscard]] const BitMatrix& matrix() const { return matrix_; }

private:
    MeetingTimes times_;
    BitMatrix matrix_;
};

/// A graph that joins only the events that share a person, and works out an event's set when it is first
/// asked for. It serves questions about a few events, whose answers name the broken musts separately.
class LazyConflictGraph {
public:
    explicit LazyConflictGraph(const Instance& instance) : instance_(instance) {}

    ConflictSet of(EventId event);

private:
    const Instance& instance_;
    std::unordered_map<int, BitMatrix> rows_;
};

/// The heads that attend both events, where a group of unknown size counts as one.
int sharedStudents(const Instance& instance, EventId a, EventId b);
std::vector<TeacherId> sharedTeachers(const Instance& instance, EventId a, EventId b);

} // namespace slotwise
