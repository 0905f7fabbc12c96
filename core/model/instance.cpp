#include "core/model/instance.h"

#include <algorithm>
#include <functional>
#include <unordered_set>

namespace slotwise {
namespace {

using Fault = InvalidInstance::Fault;
using Part = InvalidInstance::Part;

void checkCount(std::size_t count, int limit, Part part) {
    if (count > static_cast<std::size_t>(limit))
        throw InvalidInstance(Fault::TooMany, part, {}, limit);
}

template <class Item, class NameOf>
void checkNames(const std::vector<Item>& items, NameOf nameOf, int limit, Part part) {
    checkCount(items.size(), limit, part);
    std::unordered_set<std::string_view> seen(items.size());
    for (const Item& item : items) {
        const std::string& name = std::invoke(nameOf, item);
        if (name.empty())
            throw InvalidInstance(Fault::EmptyName, part, std::to_string(seen.size() + 1));
        if (!seen.insert(name).second)
            throw InvalidInstance(Fault::DuplicateName, part, name);
    }
}

template <class IdType>
void normalise(std::vector<IdType>& ids, std::size_t count, Part part, const std::string& owner) {
    std::sort(ids.begin(), ids.end());
    ids.erase(std::unique(ids.begin(), ids.end()), ids.end());
    if (!ids.empty() && (!ids.front().valid() || ids.back() >= static_cast<int>(count)))
        throw InvalidInstance(Fault::UnknownReference, part, owner);
}

void checkWeek(const Week& week) {
    checkCount(week.weekdays.size(), limits::days, Part::Days);
    checkCount(week.periods.size(), limits::periods, Part::Periods);
    if (week.weekdays.empty())
        throw InvalidInstance(Fault::OutOfRange, Part::Days, "1");
    if (week.periods.empty())
        throw InvalidInstance(Fault::OutOfRange, Part::Periods, "1");
    std::bitset<limits::days> seen;
    for (const int weekday : week.weekdays) {
        if (weekday < 0 || weekday >= limits::days || seen[weekday])
            throw InvalidInstance(Fault::OutOfRange, Part::Days, std::to_string(seen.count() + 1));
        seen[weekday] = true;
    }
    int previousEnd = 0;
    for (int index = 0; index < week.periodCount(); ++index) {
        const Period& period = week.periods[index];
        if (period.start < previousEnd || period.end <= period.start || period.end > 24 * 60)
            throw InvalidInstance(Fault::OutOfRange, Part::Periods, std::to_string(index + 1));
        previousEnd = period.end;
    }
}

void normaliseOrderings(InstanceData& data) {
    std::vector<Ordering>& orderings = data.orderings;
    checkCount(orderings.size(), limits::orderings, Part::Orderings);
    const auto known = [&](EventId id) { return id.valid() && id < static_cast<int>(data.events.size()); };
    for (std::size_t index = 0; index < orderings.size(); ++index)
        if (!known(orderings[index].first) || !known(orderings[index].second))
            throw InvalidInstance(Fault::UnknownReference, Part::Orderings, std::to_string(index + 1));
    std::sort(orderings.begin(), orderings.end(), [](Ordering a, Ordering b) {
        return std::pair<int, int>(a.first, a.second) < std::pair<int, int>(b.first, b.second);
    });
    orderings.erase(std::unique(orderings.begin(), orderings.end()), orderings.end());
}

void validate(InstanceData& data) {
    checkWeek(data.week);
    checkNames(data.events, &Event::name, limits::events, Part::Events);
    checkNames(data.rooms, &Room::name, limits::rooms, Part::Rooms);
    checkNames(data.teachers, &Teacher::name, limits::teachers, Part::Teachers);
    checkNames(data.features, std::identity(), limits::features, Part::Features);
    checkNames(data.students, std::identity(), limits::students, Part::Students);
    for (const int weight : {data.weights.lastSlot, data.weights.serial, data.weights.singleDay})
        if (weight < 0 || weight > limits::weight)
            throw InvalidInstance(Fault::OutOfRange, Part::Weights, std::to_string(weight), limits::weight);

    const SlotSet week = data.week.allSlots();
    std::size_t enrolments = 0;
    for (Event& event : data.events) {
        normalise(event.students, data.students.size(), Part::Events, event.name);
        normalise(event.teachers, data.teachers.size(), Part::Events, event.name);
        normalise(event.needs, data.features.size(), Part::Events, event.name);
        event.closed &= week;
        enrolments += event.students.size();
    }
    checkCount(enrolments, limits::enrolments, Part::Enrolments);
    for (Room& room : data.rooms) {
        if (room.capacity < 0 || room.capacity > limits::seats)
            throw InvalidInstance(Fault::OutOfRange, Part::Rooms, room.name, limits::seats);
        normalise(room.features, data.features.size(), Part::Rooms, room.name);
        room.closed &= week;
    }
    for (Teacher& teacher : data.teachers)
        teacher.closed &= week;
    normaliseOrderings(data);
}

} // namespace

Instance::Instance(InstanceData data) : data_(std::move(data)) {
    validate(data_);
    studentEvents_.resize(data_.students.size());
    teacherEvents_.resize(data_.teachers.size());
    for (const EventId id : eventIds()) {
        SlotSet open = week().allSlots() & ~event(id).closed;
        for (const StudentId student : event(id).students)
            studentEvents_[student].push_back(id);
        for (const TeacherId teacherId : event(id).teachers) {
            teacherEvents_[teacherId].push_back(id);
            open &= ~teacher(teacherId).closed;
        }
        openSlots_.push_back(open);
        enrolments_ += event(id).size();
    }
    earlier_.resize(data_.events.size());
    later_.resize(data_.events.size());
    for (const Ordering& ordering : data_.orderings) {
        later_[ordering.first].push_back(ordering.second);
        earlier_[ordering.second].push_back(ordering.first);
    }
}

std::optional<EventId> Instance::findEvent(std::string_view name) const {
    for (const EventId id : eventIds())
        if (event(id).name == name)
            return id;
    return std::nullopt;
}

bool Instance::suits(RoomId roomId, EventId eventId) const {
    const Room& offer = room(roomId);
    const Event& demand = event(eventId);
    return offer.capacity >= demand.size() && std::includes(offer.features.begin(), offer.features.end(),
                                                            demand.needs.begin(), demand.needs.end());
}

} // namespace slotwise
