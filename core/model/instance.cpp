#include "core/model/instance.h"

#include "core/model/lists.h"

#include <map>

namespace slotwise {
namespace {

InstanceData validated(InstanceData data) {
    validate(data);
    return data;
}

/// Works out whom the rules' scopes choose, within a bound on the work.
class ScopeResolver {
public:
    explicit ScopeResolver(const Instance& instance) : instance_(instance) {}

    std::vector<EventId> eventsIn(const EventScope& scope) {
        std::vector<EventId> events = scope.listed;
        if (events.empty()) {
            for (const CourseId course : scope.courses)
                append(events, instance_.meetingsOf(course));
            std::sort(events.begin(), events.end());
            if (scope.courses.empty())
                for (const EventId event : instance_.eventIds())
                    events.push_back(event);
        }
        spend(std::ssize(events));
        const std::vector<EventId> ofGroups = eventsOf(scope.groups);
        std::erase_if(events, [&](EventId id) {
            const Event& event = instance_.event(id);
            return (scope.length != 0 && event.length != scope.length) ||
                   (!scope.courses.empty() &&
                    !std::binary_search(scope.courses.begin(), scope.courses.end(), event.course)) ||
                   (!scope.kinds.empty() && !intersect(event.kinds, scope.kinds)) ||
                   (!scope.teachers.empty() && !intersect(event.teachers, scope.teachers)) ||
                   (!scope.groups.empty() && !std::binary_search(ofGroups.begin(), ofGroups.end(), id));
        });
        events.shrink_to_fit();
        return events;
    }

    void spendOn(const PeopleScope& scope) {
        for (const Person person : instance_.people().chosenBy(scope))
            spend(1 + std::ssize(instance_.eventsOf(person)));
    }

    void spend(std::int64_t work) {
        checkCount(work_ += work, limits::ruleReach, InvalidInstance::Part::RuleReach);
    }

private:
    std::vector<EventId> eventsOf(const std::vector<GroupId>& groups) {
        std::vector<EventId> events;
        for (const GroupId group : groups) {
            const auto [entry, added] = ofGroup_.try_emplace(group);
            if (added)
                entry->second = instance_.people().eventsOf(group);
            spend(std::ssize(entry->second));
            append(events, entry->second);
        }
        makeSet(events);
        return events;
    }

    const Instance& instance_;
    std::map<GroupId, std::vector<EventId>> ofGroup_;
    std::int64_t work_ = 0;
};

} // namespace

Instance::Instance(InstanceData data)
    : data_(validated(std::move(data))), people_(data_), breaks_(week().masksOf(week().breaks)),
      meetings_(data_.courses.size()) {
    for (const EventId id : eventIds()) {
        facts_.push_back(
            {.seats = event(id).seats.value_or(people_.headsIn(attending(id))), .open = findOpenSlots(id)});
        if (event(id).course.valid())
            meetings_[event(id).course].push_back(id);
    }
    expandRules();
}

SlotSet Instance::findOpenSlots(EventId id) const {
    SlotSet open = week().allSlots() & ~week().breaks & ~event(id).closed;
    for (const TeacherId teacherId : event(id).teachers)
        open &= ~teacher(teacherId).closed;
    if (data_.groups.empty())
        return open;
    std::vector<DayMask> closed(week().dayCount());
    for (const AttendeeId attendee : attending(id))
        for (int day = 0; day < week().dayCount(); ++day)
            closed[day] |= people_.closedTo(attendee)[day];
    for (int day = 0; day < week().dayCount(); ++day)
        for (DayMask periods = closed[day]; periods != 0; periods &= periods - 1)
            open[week().slot(day, firstOf(periods))] = false;
    return open;
}

void Instance::expandRules() {
    ScopeResolver resolver(*this);
    resolved_.reserve(data_.rules.size());
    for (const RuleId id : ruleIds()) {
        const Rule& rule = data_.rules[id];
        const RuleKind& kind = *rule.kind;
        const bool onPeople = kind.shape() == RuleKind::Shape::Person;
        ResolvedRule& resolved = resolved_.emplace_back(
            ResolvedRule{.numbers = rule.numbers, .must = rule.must, .rooms = rule.rooms});
        if (onPeople || kind.takesTimes)
            resolved.times =
                week().masksOf(onPeople && rule.times.empty() ? week().allSlots() : setOf(rule.times));
        if (!onPeople || kind.marksEvents || rule.events != EventScope())
            resolved.events = resolver.eventsIn(rule.events);
        if (onPeople)
            resolver.spendOn(rule.people);
        if (kind.shape() != RuleKind::Shape::Place || !rule.enabled)
            continue;
        if (kind.marksEvents) {
            resolver.spend(eventCount());
            for (EventFacts& facts : facts_)
                facts.placeRules.push_back(id);
            continue;
        }
        for (const EventId event : resolved.events) {
            facts_[event].placeRules.push_back(id);
            facts_[event].mustSeatAll = facts_[event].mustSeatAll && !kind.judgesSeats;
        }
    }
}

std::optional<EventId> Instance::findEvent(std::string_view name) const {
    for (const EventId id : eventIds())
        if (event(id).name == name)
            return id;
    return std::nullopt;
}

bool Instance::isEquipped(RoomId roomId, EventId eventId) const {
    const std::vector<FeatureId>& has = room(roomId).features;
    const std::vector<FeatureId>& needs = event(eventId).needs;
    return std::includes(has.begin(), has.end(), needs.begin(), needs.end());
}

bool Instance::suits(RoomId roomId, EventId eventId) const {
    return (room(roomId).capacity >= seatsFor(eventId) || !mustSeatAll(eventId)) &&
           isEquipped(roomId, eventId);
}

Booking Instance::booking(EventId id, Place place) const {
    const int length = event(id).length;
    if (!place.valid())
        return {id, length};
    const int first = week().periodOf(place.slot);
    const int end = std::min(first + length, week().periodCount());
    return {id,
            length,
            week().dayOf(place.slot),
            first,
            end,
            periodsBetween(first, end),
            place.room,
            place.room.valid() ? room(place.room).building : BuildingId()};
}

std::vector<Booking> Instance::bookings(const Timetable& timetable) const {
    std::vector<Booking> all;
    all.reserve(timetable.size());
    for (const EventId id : eventIds())
        all.push_back(booking(id, timetable[id]));
    return all;
}

std::vector<std::vector<EventId>> Instance::setsOf(RuleId id) const {
    if (!rule(id).events.eachCourse)
        return {resolved(id).events};
    std::map<CourseId, std::vector<EventId>> byCourse;
    for (const EventId chosen : resolved(id).events)
        if (event(chosen).course.valid())
            byCourse[event(chosen).course].push_back(chosen);
    std::vector<std::vector<EventId>> sets;
    sets.reserve(byCourse.size());
    for (auto& [course, events] : byCourse)
        sets.push_back(std::move(events));
    return sets;
}

const std::vector<EventId>& Instance::countedBy(RuleId id, Person person,
                                                std::vector<EventId>& scratch) const {
    static const EventScope everything;
    const std::vector<EventId>& all = eventsOf(person);
    if (rule(id).kind->marksEvents || rule(id).events == everything)
        return all;
    scratch.clear();
    std::copy_if(all.begin(), all.end(), std::back_inserter(scratch),
                 [&](EventId event) { return resolved(id).chooses(event); });
    return scratch;
}

} // namespace slotwise
