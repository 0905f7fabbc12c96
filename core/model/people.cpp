#include "core/model/people.h"

#include "core/model/lists.h"

#include <map>

namespace slotwise {
namespace {

/// The groups, each after all its subgroups.
std::vector<GroupId> partsFirst(const std::vector<Group>& groups) {
    std::vector<std::vector<GroupId>> parents(groups.size());
    std::vector<std::size_t> waitingFor;
    std::vector<GroupId> order;
    for (const GroupId id : IdRange<GroupId>(static_cast<int>(groups.size()))) {
        for (const GroupId part : groups[id].subgroups)
            parents[part].push_back(id);
        if (waitingFor.emplace_back(groups[id].subgroups.size()) == 0)
            order.push_back(id);
    }
    for (std::size_t next = 0; next < order.size(); ++next)
        for (const GroupId parent : parents[order[next]])
            if (--waitingFor[parent] == 0)
                order.push_back(parent);
    if (order.size() == groups.size())
        return order;
    // Going down through unfinished groups must come round to one that lies on the cycle.
    const auto unfinished = [&](int group) { return waitingFor[group] > 0; };
    int group = 0;
    while (!unfinished(group))
        ++group;
    for (std::vector<bool> seen(groups.size()); !seen[group];) {
        seen[group] = true;
        group = *std::find_if(groups[group].subgroups.begin(), groups[group].subgroups.end(), unfinished);
    }
    throw InvalidInstance(InvalidInstance::Fault::ContainsItself, InvalidInstance::Part::Groups,
                          groups[group].name);
}

/// `work` is bounded, since a small file can nest its groups into billions of memberships.
std::vector<AttendeeId> united(const std::vector<StudentId>& students, const std::vector<GroupId>& groups,
                               const std::vector<std::vector<AttendeeId>>& members, std::int64_t& work) {
    std::vector<AttendeeId> all(students.size());
    std::transform(students.begin(), students.end(), all.begin(), People::attendee);
    checkCount(work += std::ssize(all), limits::enrolments, InvalidInstance::Part::Enrolments);
    for (const GroupId group : groups) {
        checkCount(work += std::ssize(members[group]), limits::enrolments, InvalidInstance::Part::Enrolments);
        append(all, members[group]);
    }
    if (!groups.empty())
        makeSet(all);
    return all;
}

} // namespace

People::People(const InstanceData& data) : students_(static_cast<int>(data.students.size())) {
    resolveGroups(data);
    enrol(data);
    gatherClosedTimes(data);
}

void People::resolveGroups(const InstanceData& data) {
    members_.resize(data.groups.size());
    std::int64_t heads = students_;
    std::int64_t work = 0;
    for (const GroupId id : partsFirst(data.groups)) {
        const Group& group = data.groups[id];
        if (group.hasParts()) {
            members_[id] = united(group.students, group.subgroups, members_, work);
            continue;
        }
        members_[id] = {AttendeeId(students_ + smallestGroups_.size())};
        smallestGroups_.emplace_back(id, group.size);
        heads += group.size;
    }
    checkCount(heads, limits::seats, InvalidInstance::Part::Students);
    heads_ = static_cast<int>(heads);
}

void People::enrol(const InstanceData& data) {
    attendeeEvents_.resize(students_ + smallestGroups_.size());
    teacherEvents_.resize(data.teachers.size());
    std::int64_t work = 0;
    for (const Event& event : data.events) {
        const EventId id(attending_.size());
        attending_.push_back(united(event.students, event.groups, members_, work));
        for (const AttendeeId attendee : attending_.back())
            attendeeEvents_[attendee].push_back(id);
        for (const TeacherId teacher : event.teachers)
            teacherEvents_[teacher].push_back(id);
        enrolments_ += headsIn(attending_.back());
    }
}

void People::gatherClosedTimes(const InstanceData& data) {
    std::map<std::vector<DayMask>, int> known;
    const auto joined = [&](int before, const SlotSet& closed) {
        std::vector<DayMask> masks = data.week.masksOf(closed);
        for (std::size_t day = 0; day < masks.size() && !closedTimes_.empty(); ++day)
            masks[day] |= closedTimes_[before][day];
        const auto [entry, added] = known.try_emplace(masks, static_cast<int>(closedTimes_.size()));
        if (added)
            closedTimes_.push_back(std::move(masks));
        return entry->second;
    };
    const int onlyBreaks = joined(0, data.week.breaks);
    for (const Teacher& teacher : data.teachers)
        teacherClosed_.push_back(teacher.closed.any() ? joined(onlyBreaks, teacher.closed) : onlyBreaks);
    attendeeClosed_.assign(attendeeCount(), onlyBreaks);
    for (std::size_t group = 0; group < data.groups.size(); ++group) {
        if (data.groups[group].closed.none())
            continue;
        std::map<int, int> becomes;
        for (const AttendeeId member : members_[group]) {
            int& closed = attendeeClosed_[member];
            if (!becomes.contains(closed))
                becomes[closed] = joined(closed, data.groups[group].closed);
            closed = becomes[closed];
        }
    }
}

int People::headsIn(const std::vector<AttendeeId>& attendees) const {
    const auto firstGroup = std::lower_bound(attendees.begin(), attendees.end(), students_);
    int heads = static_cast<int>(firstGroup - attendees.begin());
    std::for_each(firstGroup, attendees.end(), [&](AttendeeId attendee) { heads += headsOf(attendee); });
    return heads;
}

std::vector<EventId> People::eventsOf(GroupId id) const {
    std::vector<bool> seen(attending_.size());
    std::vector<EventId> events;
    for (const AttendeeId member : members_[id])
        for (const EventId event : attendeeEvents_[member])
            if (!seen[event]) {
                seen[event] = true;
                events.push_back(event);
            }
    std::sort(events.begin(), events.end());
    return events;
}

std::vector<Person> People::chosenBy(const PeopleScope& scope) const {
    std::vector<Person> chosen;
    if (scope.allTeachers)
        for (const TeacherId teacher : IdRange<TeacherId>(static_cast<int>(teacherEvents_.size())))
            chosen.emplace_back(teacher);
    else
        chosen.assign(scope.teachers.begin(), scope.teachers.end());
    if (scope.allStudents) {
        for (const AttendeeId attendee : attendeeIds())
            chosen.emplace_back(attendee);
        return chosen;
    }
    std::vector<AttendeeId> attendees;
    for (const GroupId group : scope.groups)
        append(attendees, members_[group]);
    makeSet(attendees);
    chosen.insert(chosen.end(), attendees.begin(), attendees.end());
    return chosen;
}

} // namespace slotwise
