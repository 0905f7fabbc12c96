#pragma once

#include "core/model/rule_views.h"

namespace slotwise {

/// Marks a text for the translators. core/text translates it where it is shown.
constexpr const char* phrase(const char* /*context*/, const char* text) {
    return text;
}

/// Describes one of the numbers or choices that a user fills in for a kind of rule.
struct RuleParameter {
    enum class Type { Number, Choice, EventKind };
    struct Choice {
        const char* key = nullptr;
        const char* words = nullptr;
    };

    /// In project files, and as {key} in the sentence. Null for a parameter that the kind does not have.
    const char* key = nullptr;
    Type type = Type::Number;
    int lowest = 0;
    int highest = 0;
    int initial = 0;
    std::array<Choice, 3> choices{};

    static constexpr RuleParameter number(const char* key, int lowest, int highest, int initial) {
        return {key, Type::Number, lowest, highest, initial};
    }
    static constexpr RuleParameter choice(const char* key, Choice first, Choice second,
                                          Choice third = {nullptr, nullptr}) {
        return {key, Type::Choice, 0, third.key != nullptr ? 2 : 1, 0, {first, second, third}};
    }
    static constexpr RuleParameter eventKind(const char* key) { return {key, Type::EventKind}; }
};

/// What a search or a proof may assume of a must on a set of events, without knowing its kind.
enum class Implication {
    None,
    /// Exactly this: no two of them overlap.
    Apart,
    /// Exactly this: each ends before the next one starts.
    Order,
    /// They lie so close on one day that none can move without the others.
    Bound,
};

/// A kind of rule: a description, which drives the files, the checks and the wording, and a pure function of
/// one of three shapes, which gives the deviation.
///
/// A must's deviation never falls when an event is placed. So it counts only what the unplaced events can no
/// longer mend, and a must that a partial timetable breaks is broken in every completion of it.
struct RuleKind {
    enum class Shape { Place, Person, Set };

    /// In project files and in JSON. It never changes.
    const char* key = nullptr;
    const char* title = nullptr;
    /// With {who}, {events}, {times}, {rooms} and the parameters' keys. {key|one|many} picks by the number.
    const char* sentence = nullptr;
    std::array<RuleParameter, std::tuple_size_v<RuleNumbers>> parameters{};

    /// Rules on people always take a window of times.
    bool takesTimes = false;
    bool takesRooms = false;
    /// The rule looks at every event, and its scope only marks some of them.
    bool marksEvents = false;
    /// The order in which its events are listed matters.
    bool ordered = false;
    /// It takes over from the model's own check that a room is large enough.
    bool judgesSeats = false;

    // What the deviation depends on, which spares work when something else changes.
    bool readsTime = true;
    bool readsRoom = false;
    /// For a rule on places: an event deviates alike in all of its chosen rooms, and in no other.
    bool onlyInItsRooms = false;
    /// PersonDay::classes.
    bool readsClasses = false;
    /// For a wish, ofWeek gives just the sum of the days.
    bool wishSumsDays = false;

    int (*ofPlace)(const ResolvedRule&, const Booking&, const Instance&) = nullptr;
    /// A person's deviation is the sum over the days, or what ofWeek makes of that sum. Either may be null.
    DayFault (*ofDay)(const ResolvedRule&, const PersonDay&) = nullptr;
    int (*ofWeek)(const ResolvedRule&, const PersonWeek&, int sumOfDays) = nullptr;
    int (*ofSet)(const ResolvedRule&, const EventSet&) = nullptr;

    // These are optional.
    Implication (*implies)(const ResolvedRule&) = nullptr;
    /// How many of the window's periods a person can be busy in at most, given those open on each day.
    int (*mostPeriods)(const ResolvedRule&, std::span<const DayMask> open) = nullptr;
    /// How many events a set can have at most.
    int (*mostEvents)(const ResolvedRule&, const Week&) = nullptr;

    [[nodiscard]] constexpr Shape shape() const {
        return ofPlace != nullptr ? Shape::Place : ofSet != nullptr ? Shape::Set : Shape::Person;
    }
    [[nodiscard]] Implication implication(const ResolvedRule& rule) const {
        return implies != nullptr ? implies(rule) : Implication::None;
    }
};

} // namespace slotwise
