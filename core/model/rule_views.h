#pragma once

#include "core/model/rule.h"
#include "core/model/week.h"

#include <algorithm>
#include <span>

/// What the function of a kind of rule is given to look at.
namespace slotwise {

class Instance;

/// A rule whose scope has been worked out into the events, times and rooms that it chooses.
struct ResolvedRule {
    RuleNumbers numbers{};
    bool must = true;
    /// By day: the chosen times, or the window.
    std::vector<DayMask> times;
    std::vector<RoomId> rooms;
    /// In rising order, unless the kind is ordered.
    std::vector<EventId> events;

    [[nodiscard]] bool chooses(RoomId room) const {
        return std::binary_search(rooms.begin(), rooms.end(), room);
    }
    [[nodiscard]] bool chooses(EventId event) const {
        return std::binary_search(events.begin(), events.end(), event);
    }
};

/// An event's place, spelt out as a day, periods, a room and a building. An event that would pass the end of
/// the day is cut off there.
struct Booking {
    EventId event;
    int length = 1;
    /// -1 while it is unplaced.
    int day = -1;
    int first = 0;
    int end = 0;
    DayMask periods = 0;
    RoomId room;
    BuildingId building;

    [[nodiscard]] bool placed() const { return day >= 0; }
    [[nodiscard]] bool overlaps(const Booking& other) const {
        return day == other.day && (periods & other.periods) != 0;
    }
    /// The periods between the two, on one day. Negative if they overlap.
    [[nodiscard]] int distanceTo(const Booking& other) const {
        return std::max(other.first - end, first - other.end);
    }
};

/// The periods in which a person is busy on one day, and those in which a class of theirs starts.
struct DayLoad {
    DayMask busy = 0;
    DayMask starts = 0;
};

/// One person's day, within the rule's window.
struct PersonDay {
    const Instance& instance;
    DayMask wholeDay;
    DayMask busy;
    DayMask starts;
    /// Neither a break, nor closed to the person.
    DayMask open;
    /// Whether some of the person's classes overlap, on any day.
    bool doubleBooked;
    /// In order of start. Filled in for kinds that read them, and for anyone who is double-booked.
    std::span<const Booking* const> classes;
};

/// How far one person's day deviates from a rule.
struct DayFault {
    int amount = 0;
    /// The classes in these periods are to blame, if the amount is not 0.
    DayMask periods = 0;
};

/// One person's week, within the rule's window.
struct PersonWeek {
    std::span<const DayLoad> loads;
    const DayMask* window;
    const DayMask* closed;
    int periodsADay;
    int unplacedPeriods;
    int unplacedEvents;
    /// By day. Null when nobody asks who is to blame.
    DayMask* blamed;

    [[nodiscard]] int dayCount() const { return static_cast<int>(loads.size()); }
    [[nodiscard]] DayMask busy(int day) const { return loads[day].busy & window[day]; }
    [[nodiscard]] DayMask open(int day) const { return window[day] & ~closed[day]; }
    /// For culprits beyond those that the days have named.
    void blame(int day, DayMask periods) const {
        if (blamed != nullptr)
            blamed[day] |= periods;
    }
    /// What is left of a deviation if each unplaced period mends one unit.
    [[nodiscard]] int beyondMending(int deviation) const { return std::max(0, deviation - unplacedPeriods); }
};

/// The few events that one rule ties together.
struct EventSet {
    const Instance& instance;
    std::span<const EventId> events;
    /// By event.
    const Booking* bookings;
    /// Null when nobody asks who is to blame.
    std::vector<EventId>* culprits;

    [[nodiscard]] int size() const { return static_cast<int>(events.size()); }
    [[nodiscard]] const Booking& operator[](int index) const { return bookings[events[index]]; }

    void blame(const Booking& booking) const {
        if (culprits != nullptr)
            culprits->push_back(booking.event);
    }
    /// Blames the placed events that pass the test if the deviation is above 0. Returns it, or else 0.
    template <class Test>
    [[nodiscard]] int blameFor(int deviation, Test test) const {
        if (culprits != nullptr && deviation > 0)
            forEachPlaced([&](const Booking& booking) {
                if (test(booking))
                    blame(booking);
            });
        return std::max(0, deviation);
    }
    [[nodiscard]] int blameAllFor(int deviation) const {
        return blameFor(deviation, [](const Booking&) { return true; });
    }

    template <class Visit>
    void forEachPlaced(Visit visit) const {
        for (const EventId event : events)
            if (bookings[event].placed())
                visit(bookings[event]);
    }

    /// Sums the positive deviations of the pairs of placed events, in listed order, and blames those pairs.
    template <class OfPair>
    [[nodiscard]] int sumOverPairs(OfPair ofPair) const {
        std::int64_t sum = 0;
        for (int first = 0; first < size(); ++first) {
            const Booking& a = (*this)[first];
            for (int second = first + 1; second < size() && a.placed(); ++second)
                if (const Booking& b = (*this)[second]; b.placed())
                    if (const int deviation = ofPair(a, b); deviation > 0) {
                        sum += deviation;
                        blame(a);
                        blame(b);
                    }
        }
        return static_cast<int>(std::min<std::int64_t>(sum, 1 << 30));
    }
};

} // namespace slotwise
