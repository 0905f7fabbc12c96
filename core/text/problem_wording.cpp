#include "core/text/wording.h"

namespace slotwise {
namespace {

using ProblemKind = Problem::Kind;

QString chainOfEvents(const Problem& problem, const Instance& instance) {
    constexpr int most = 12;
    QStringList names;
    for (const EventId event : problem.events)
        names << nameOf(instance, event);
    if (problem.kind == ProblemKind::OrderCycle)
        names << nameOf(instance, problem.events.front());
    if (names.size() > most)
        names = names.first(most - 2) << QStringLiteral("…") << names.last();
    return names.join(QStringLiteral(" → "));
}

QString describeProof(const Problem& problem, const Instance& instance) {
    const QString event = nameOf(instance, problem.events.front());
    const std::vector<FeatureId>& needs = instance.event(problem.events.front()).needs;
    switch (problem.kind) {
    case ProblemKind::NoRoomLargeEnough:
        if (needs.empty())
            return filled(Text::tr("No room suits %1: it needs %2 seats, and the largest room has %3."),
                          event, problem.count, problem.limit);
        return filled(Text::tr("No room suits %1: it needs %2 seats, and the largest room with %4 has %3."),
                      event, problem.count, problem.limit, namesOf(instance, needs));
    case ProblemKind::NoRoomWithFeatures:
        if (needs.empty())
            return filled(Text::tr("No room suits %1: there are no rooms."), event);
        return filled(Text::tr("No room suits %1: none has all that it needs (%2)."), event,
                      namesOf(instance, needs, 8));
    case ProblemKind::NoOpenSlot:
        return filled(
            Text::tr("No time slot is open to %1: each is closed to it, to a teacher or to its rooms."),
            event);
    case ProblemKind::TooFewPlaces:
        return filled(
            Text::tr("%1 events (%2) can only use %3, with %n open place(s) in all.", nullptr, problem.limit),
            problem.count, namesOf(instance, problem.events), namesOf(instance, problem.rooms));
    case ProblemKind::StudentOverbooked:
    case ProblemKind::TeacherOverbooked:
        return filled(Text::tr("Too many events for %1: %2 of them (%3) must share %n open time slot(s).",
                               nullptr, problem.limit),
                      problem.student.valid() ? nameOf(instance, problem.student)
                                              : nameOf(instance, problem.teacher),
                      problem.count, namesOf(instance, problem.events));
    case ProblemKind::OrderCycle:
        return filled(Text::tr("The ordering runs in a cycle: %1."), chainOfEvents(problem, instance));
    default:
        return filled(Text::tr("The open time slots cannot hold these events in their order: %1."),
                      chainOfEvents(problem, instance));
    }
}

} // namespace

QString ruleName(Problem::Kind kind) {
    switch (kind) {
    case ProblemKind::StudentClash:
        return Text::tr("Student clash");
    case ProblemKind::TeacherClash:
        return Text::tr("Teacher clash");
    case ProblemKind::RoomClash:
        return Text::tr("Room booked twice");
    case ProblemKind::RoomTooSmall:
    case ProblemKind::MissingFeature:
        return Text::tr("Unsuitable room");
    case ProblemKind::ClosedToEvent:
    case ProblemKind::ClosedToTeacher:
    case ProblemKind::ClosedRoom:
        return Text::tr("Closed time");
    case ProblemKind::WrongOrder:
        return Text::tr("Wrong order");
    case ProblemKind::Unplaced:
        return Text::tr("Unplaced");
    case ProblemKind::LastSlot:
        return Text::tr("Class in the last period");
    case ProblemKind::Serial:
        return Text::tr("Three classes in a row");
    case ProblemKind::SingleDay:
        return Text::tr("Only one class in a day");
    default:
        return Text::tr("Impossible");
    }
}

QString describeFor(EventId event, const Problem& problem, const Instance& instance) {
    const QString other =
        nameOf(instance, problem.events.front() == event ? problem.events.back() : problem.events.front());
    switch (problem.kind) {
    case ProblemKind::StudentClash:
        return filled(Text::tr("%n student(s) also take %1", nullptr, problem.count), other);
    case ProblemKind::TeacherClash:
        return filled(Text::tr("%1 also teaches %2"), nameOf(instance, problem.teacher), other);
    case ProblemKind::RoomClash:
        return filled(Text::tr("the room is taken by %1"), other);
    case ProblemKind::RoomTooSmall:
        return filled(Text::tr("seats %1, needs %2"), problem.limit, problem.count);
    case ProblemKind::MissingFeature:
        return filled(Text::tr("no %1"), nameOf(instance, problem.feature));
    case ProblemKind::ClosedToEvent:
        return Text::tr("this time is closed to the event");
    case ProblemKind::ClosedToTeacher:
        return filled(Text::tr("this time is closed to %1"), nameOf(instance, problem.teacher));
    case ProblemKind::ClosedRoom:
        return Text::tr("the room is closed at this time");
    case ProblemKind::WrongOrder:
        return filled(problem.events.front() == event ? Text::tr("must come before %1")
                                                      : Text::tr("must come after %1"),
                      other);
    default:
        return describe(problem, instance);
    }
}

QString describeBlocker(EventId event, const Problem& blocker, const Instance& instance) {
    QString cause;
    if (blocker.kind == ProblemKind::ClosedToEvent)
        cause = Text::tr("closed to the event or its teachers");
    else if (blocker.kind == ProblemKind::RoomClash)
        cause = Text::tr("no suitable room is free");
    else if (blocker.kind == ProblemKind::TeacherClash)
        cause = filled(Text::tr("%1 is teaching"), nameOf(instance, blocker.teacher));
    else if (blocker.kind == ProblemKind::StudentClash)
        cause =
            filled(Text::tr("its students are busy; above all, %1"), describeFor(event, blocker, instance));
    else
        cause = describeFor(event, blocker, instance);
    return filled(Text::tr("%1 of %2 time slots: %3"), blocker.limit, instance.week().slotCount(), cause);
}

QString describe(const Problem& problem, const Instance& instance) {
    const EventId event = problem.events.front();
    if (problem.isHard())
        return filled("%1 (%2): %3", nameOf(instance, event), placeName(instance, problem.place),
                      describeFor(event, problem, instance));
    if (problem.kind == ProblemKind::Unplaced)
        return filled(Text::tr("%1 has no place (%n student(s))", nullptr, problem.count),
                      nameOf(instance, event));
    if (!problem.isSoft())
        return describeProof(problem, instance);
    const QString pattern = problem.kind == ProblemKind::LastSlot ? Text::tr("%1 has %2 in the last period")
                            : problem.kind == ProblemKind::Serial ? Text::tr("%1 has %2 in a row")
                                                                  : Text::tr("%1 comes in only for %2");
    return filled(pattern, nameOf(instance, problem.student), namesOf(instance, problem.events));
}

} // namespace slotwise
