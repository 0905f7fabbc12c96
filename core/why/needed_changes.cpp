#include "core/why/needed_changes.h"

#include "core/model/lists.h"
#include "core/score/person_load.h"
#include "core/score/score.h"
#include "core/why/subjects.h"

#include <map>

namespace slotwise::why {
namespace {

/// Finds the least change to one must that lets one timetable keep it.
class MustRelaxer {
public:
    MustRelaxer(const Instance& instance, RuleId id, const std::vector<Booking>& bookings)
        : instance_(instance), id_(id), rule_(instance.rule(id)), bookings_(bookings),
          subjects_(subjectsOf(instance, id)), resolved_(instance.resolved(id)), load_(instance) {}

    Change neededChange() {
        std::vector<int> broken;
        for (int part = 0; part < std::ssize(subjects_); ++part)
            if (!holdsFor(subjects_[part]))
                broken.push_back(part);
        Change change{{Restriction::Kind::Must, id_}, nameableParts(instance_, id_, std::move(broken))};
        int shortest = std::numeric_limits<int>::max();
        for (int index = 0; index < std::ssize(rule_.numbers); ++index) {
            const RuleParameter& parameter = rule_.kind->parameters[index];
            if (parameter.key == nullptr || parameter.type != RuleParameter::Type::Number)
                continue;
            // The description does not say which way is looser, so both are tried.
            for (const int bound : {parameter.lowest, parameter.highest}) {
                if (!holdsWith({index, bound}, change.parts))
                    continue;
                const Loosening least = nearestThatHolds({index, bound}, change.parts);
                if (const int step = std::abs(least.value - rule_.numbers[index]); step < shortest) {
                    shortest = step;
                    change.number = least;
                }
            }
        }
        return change;
    }

private:
    Loosening nearestThatHolds(Loosening holding, const std::vector<int>& parts) {
        for (int failing = rule_.numbers[holding.parameter]; std::abs(holding.value - failing) > 1;) {
            const int middle = (holding.value + failing) / 2;
            (holdsWith({holding.parameter, middle}, parts) ? holding.value : failing) = middle;
        }
        return holding;
    }

    bool holdsWith(Loosening number, const std::vector<int>& parts) {
        resolved_.numbers = rule_.numbers;
        resolved_.numbers[number.parameter] = number.value;
        return allOf(parts, [&](int part) { return holdsFor(subjects_[part]); });
    }

    bool holdsFor(const RuleSubject& subject) {
        const RuleKind& kind = *rule_.kind;
        if (kind.shape() == RuleKind::Shape::Place)
            return allOf(subject.events, [&](EventId event) {
                return kind.ofPlace(resolved_, bookings_[event], instance_) == 0;
            });
        if (kind.shape() == RuleKind::Shape::Set)
            return kind.ofSet(resolved_, {instance_, subject.events, bookings_.data(), nullptr}) == 0;
        load_.gather(subject.events, bookings_.data(), instance_.people().closedTo(subject.person).data());
        return load_.measure(kind, resolved_) == 0;
    }

    const Instance& instance_;
    RuleId id_;
    const Rule& rule_;
    const std::vector<Booking>& bookings_;
    std::vector<RuleSubject> subjects_;
    ResolvedRule resolved_;
    PersonLoad load_;
};

Changes neededOpenings(const Instance& instance, const Timetable& timetable) {
    using Kind = Restriction::Kind;
    std::map<Restriction, std::vector<int>> opened;
    const auto open = [&](Restriction of, EventId event) {
        for (int later = 0; later < instance.event(event).length; ++later)
            if (const int slot = timetable[event].slot + later; closedTimes(instance.data(), of)[slot])
                opened[of].push_back(slot);
    };
    for (const EventId event : instance.eventIds()) {
        open({Kind::Event, event}, event);
        for (const TeacherId teacher : instance.event(event).teachers)
            open({Kind::Teacher, teacher}, event);
        if (timetable[event].room.valid())
            open({Kind::Room, timetable[event].room}, event);
    }
    for (const GroupId group : IdRange<GroupId>(instance.groupCount()))
        if (instance.group(group).closed.any())
            for (const EventId event : instance.people().eventsOf(group))
                open({Kind::Group, group}, event);
    Changes changes;
    for (auto& [of, times] : opened) {
        makeSet(times);
        changes.push_back({of, std::move(times)});
    }
    return changes;
}

Changes neededUnpinning(const Project& project, const Timetable& timetable) {
    Changes changes;
    for (const auto& [event, from, to] : differences(project.timetable, timetable))
        if (const Pin pin = project.pins[event];
            from.valid() && ((pin.time && from.slot != to.slot) || (pin.room && from.room != to.room)))
            changes.push_back({{Restriction::Kind::Pin, event}});
    return changes;
}

} // namespace

std::optional<Remedy> remedyFrom(const Project& project, const Timetable& timetable) {
    // The times come first, since a slot that is opened can be a gap.
    const Changes openings = neededOpenings(*project.instance, timetable);
    const InstancePtr opened = openings.empty() ? project.instance : changed(project, openings).instance;
    const std::vector<Booking> bookings = opened->bookings(timetable);
    Remedy remedy{.timetable = timetable};
    for (const RuleScore& broken : score(*opened, timetable).rules)
        if (broken.must)
            remedy.changes.push_back(MustRelaxer(*opened, broken.rule, bookings).neededChange());
    append(remedy.changes, openings);
    append(remedy.changes, neededUnpinning(project, timetable));
    if (!score(*changed(project, remedy.changes).instance, timetable).feasible())
        return std::nullopt;
    return remedy;
}

} // namespace slotwise::why
