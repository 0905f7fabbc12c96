#include "core/text/fault_wording.h"

#include "core/conflict/conflict_graph.h"
#include "core/model/lists.h"
#include "core/text/rule_wording.h"
#include "core/text/wording.h"

namespace slotwise {
namespace {

std::optional<Person> personIfAny(Person person) {
    return person == Person() ? std::nullopt : std::optional(person);
}

QString quoted(RuleId rule, const Instance& instance, Person person = {}) {
    return filled(Text::tr("“%1”"), clauseOf(instance.rule(rule), instance, personIfAny(person)));
}

QString alsoTake(int students, EventId other, const Instance& instance) {
    return filled(Text::tr("%n student(s) also take %1", nullptr, students), nameOf(instance, other));
}

/// Groups go by name, since their sizes may be unknown.
QString sharedWith(EventId event, EventId other, const Instance& instance) {
    for (const GroupId group : instance.event(event).groups)
        if (intersect(instance.people().membersOf(group), instance.attending(other)))
            return filled(Text::tr("students of %1 also take %2"), nameOf(instance, group),
                          nameOf(instance, other));
    return alsoTake(sharedStudents(instance, event, other), other, instance);
}

QString chainOfEvents(const Proof& proof, const Instance& instance) {
    constexpr int most = 12;
    QStringList names;
    for (const EventId event : proof.events)
        names << nameOf(instance, event);
    if (proof.kind == Proof::Kind::OrderCycle)
        names << nameOf(instance, proof.events.front());
    if (names.size() > most)
        names = names.first(most - 2) << QStringLiteral("…") << names.last();
    return names.join(QStringLiteral(" → "));
}

QString describeLackOfRoom(const Proof& proof, const Instance& instance) {
    const QString event = nameOf(instance, proof.events.front());
    const std::vector<FeatureId>& needs = instance.event(proof.events.front()).needs;
    if (proof.kind == Proof::Kind::NoRoomAllowed)
        return filled(Text::tr("No room that suits %1 is allowed to it."), event);
    if (proof.kind == Proof::Kind::NoRoomWithFeatures)
        return needs.empty() ? filled(Text::tr("No room suits %1: there are no rooms."), event)
                             : filled(Text::tr("No room suits %1: none has all that it needs (%2)."), event,
                                      namesOf(instance, needs, 8));
    if (needs.empty())
        return filled(Text::tr("No room suits %1: it needs %2 seats, and the largest room has %3."), event,
                      proof.needed, proof.available);
    return filled(Text::tr("No room suits %1: it needs %2 seats, and the largest room with %4 has %3."),
                  event, proof.needed, proof.available, namesOf(instance, needs));
}

QString describeUnholdable(const Proof& proof, const Instance& instance) {
    const QString cause = filled(Text::tr("This must cannot hold, wherever its events go: %1"),
                                 quoted(proof.rules.front(), instance, proof.person));
    QStringList days;
    for (const int day : proof.days)
        days << dayName(instance.week(), day);
    return days.isEmpty() || days.size() == instance.week().dayCount()
               ? cause
               : cause + ". " +
                     filled(Text::tr("Closed times and other musts leave them only %1."), days.join(", "));
}

QString describeCause(const Proof& proof, const Instance& instance) {
    using Kind = Proof::Kind;
    switch (proof.kind) {
    case Kind::NoOpenSlot:
        return filled(Text::tr("No time is open to %1 for its %n period(s): each is closed to it, to its "
                               "people or to its rooms.",
                               nullptr, instance.event(proof.events.front()).length),
                      nameOf(instance, proof.events.front()));
    case Kind::TooFewPlaces:
        return filled(Text::tr("%1 periods of teaching (%2) can only use %3, with %n open place(s) in all.",
                               nullptr, proof.available),
                      proof.needed, namesOf(instance, proof.events), namesOf(instance, proof.rooms));
    case Kind::Overbooked:
        return filled(Text::tr("Too many events for %1: %2 periods (%3) must share %n open time slot(s).",
                               nullptr, proof.available),
                      nameOf(instance, proof.person), proof.needed, namesOf(instance, proof.events));
    case Kind::OrderCycle:
        return filled(Text::tr("The ordering runs in a cycle: %1."), chainOfEvents(proof, instance));
    case Kind::OrderTooLong:
        return filled(Text::tr("The open time slots cannot hold these events in their order: %1."),
                      chainOfEvents(proof, instance));
    default:
        return describeLackOfRoom(proof, instance);
    }
}

} // namespace

QString titleOf(const Violation& violation, const Instance& instance) {
    using Kind = Violation::Kind;
    if (violation.rule.valid())
        return titleOf(*instance.rule(violation.rule).kind);
    switch (violation.kind) {
    case Kind::StudentClash:
        return Text::tr("Student clash");
    case Kind::TeacherClash:
        return Text::tr("Teacher clash");
    case Kind::RoomClash:
        return Text::tr("Room booked twice");
    case Kind::NoRoom:
    case Kind::RoomTooSmall:
    case Kind::MissingFeature:
        return Text::tr("Unsuitable room");
    case Kind::Unplaced:
        return Text::tr("Unplaced");
    default:
        return Text::tr("Closed time");
    }
}

QString describeFor(EventId event, const Violation& violation, const Instance& instance) {
    using Kind = Violation::Kind;
    if (violation.rule.valid())
        return filled(Text::tr("breaks %1"), quoted(violation.rule, instance, violation.person));
    const EventId other =
        violation.events.front() == event ? violation.events.back() : violation.events.front();
    switch (violation.kind) {
    case Kind::StudentClash:
        return sharedWith(event, other, instance);
    case Kind::TeacherClash:
        return filled(Text::tr("%1 also teaches %2"), nameOf(instance, violation.person),
                      nameOf(instance, other));
    case Kind::RoomClash:
        return filled(Text::tr("the room is taken by %1"), nameOf(instance, other));
    case Kind::NoRoom:
        return Text::tr("needs a room");
    case Kind::RoomTooSmall:
        return filled(Text::tr("seats %1, needs %2"), instance.room(violation.place.room).capacity,
                      instance.seatsFor(violation.events.front()));
    case Kind::MissingFeature:
        return filled(Text::tr("no %1"), nameOf(instance, violation.feature));
    case Kind::PastEndOfDay:
        return Text::tr("it would run past the end of the day");
    case Kind::InBreak:
        return Text::tr("this time is a break");
    case Kind::ClosedToEvent:
        return Text::tr("this time is closed to the event");
    case Kind::ClosedToPerson:
        return filled(Text::tr("this time is closed to %1"), nameOf(instance, violation.person));
    case Kind::ClosedRoom:
        return Text::tr("the room is closed at this time");
    default:
        return describe(violation, instance);
    }
}

QString describe(const Violation& violation, const Instance& instance) {
    if (violation.rule.valid()) {
        const QString rule = quoted(violation.rule, instance, violation.person);
        return violation.events.empty()
                   ? filled(Text::tr("%1 does not hold"), rule)
                   : filled(Text::tr("%1 is broken by %2"), rule, namesOf(instance, violation.events));
    }
    const EventId event = violation.events.front();
    if (violation.kind == Violation::Kind::Unplaced)
        return filled(instance.seatsFor(event) > 0
                          ? Text::tr("%1 has no place (%n student(s))", nullptr, instance.seatsFor(event))
                          : Text::tr("%1 has no place"),
                      nameOf(instance, event));
    return filled("%1 (%2): %3", nameOf(instance, event), placeName(instance, violation.place),
                  describeFor(event, violation, instance));
}

QString describeFor(EventId event, const Blocker& blocker, const Instance& instance) {
    const auto cause = [&] {
        switch (blocker.cause) {
        case Blocker::Cause::Closed:
            return Text::tr("closed to the event or its people");
        case Blocker::Cause::NoFreeRoom:
            return Text::tr("no suitable room is free");
        case Blocker::Cause::TeacherBusy:
            return filled(Text::tr("%1 is teaching"), nameOf(instance, blocker.teacher));
        case Blocker::Cause::StudentsBusy:
            return filled(Text::tr("its students are busy; above all, %1"),
                          sharedWith(event, blocker.rival, instance));
        default:
            return filled(Text::tr("breaks %1"), quoted(blocker.rule, instance));
        }
    };
    return filled(Text::tr("%1 of %2 time slots: %3"), blocker.starts, instance.week().slotCount(), cause());
}

QString describe(const Proof& proof, const Instance& instance) {
    constexpr int mostRules = 3;
    if (proof.kind == Proof::Kind::RuleCannotHold)
        return describeUnholdable(proof, instance);
    QStringList rules;
    for (std::size_t index = 0; index < std::min<std::size_t>(proof.rules.size(), mostRules); ++index)
        rules << quoted(proof.rules[index], instance);
    if (std::ssize(proof.rules) > mostRules)
        rules << QStringLiteral("…");
    const QString cause = describeCause(proof, instance);
    return rules.isEmpty() ? cause
                           : cause + ' ' + filled(Text::tr("The musts in the way: %1"), rules.join(", "));
}

QStringList describe(const PinConflicts& conflicts, const Instance& instance) {
    QStringList lines;
    for (const Violation& violation : conflicts.violations)
        lines << describe(violation, instance);
    for (const Proof& proof : conflicts.proofs)
        lines << describe(proof, instance);
    return lines;
}

} // namespace slotwise
