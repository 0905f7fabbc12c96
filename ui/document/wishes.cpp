#include "ui/document/wishes.h"

#include "core/rules/catalogue.h"

namespace slotwise::ui {
namespace {

template <class Data>
auto* closedTimesIn(Data& data, Resource resource) {
    return resource.kind == ResourceKind::Room      ? &data.rooms[resource.index].closed
           : resource.kind == ResourceKind::Teacher ? &data.teachers[resource.index].closed
           : resource.kind == ResourceKind::Group   ? &data.groups[resource.index].closed
                                                    : nullptr;
}

/// Without its times.
Rule dislikeOf(Resource resource) {
    Rule rule{.kind = resource.kind == ResourceKind::Room ? &kinds::roomsFree : &kinds::withinTimes,
              .must = false,
              .weight = usualWeight};
    if (resource.kind == ResourceKind::Room)
        rule.rooms = {RoomId(resource.index)};
    else if (resource.kind == ResourceKind::Teacher)
        rule.events.teachers = {TeacherId(resource.index)};
    else
        rule.events.groups = {GroupId(resource.index)};
    return rule;
}

bool isLike(const Rule& rule, const Rule& dislike) {
    return rule.kind == dislike.kind && !rule.must && rule.enabled && rule.events == dislike.events &&
           rule.rooms == dislike.rooms;
}

/// One kind lists the times to avoid, and the other those to keep to.
SlotSet flipped(const SlotSet& times, const Rule& dislike, const Week& week) {
    return dislike.kind == &kinds::roomsFree ? times : week.allSlots() & ~times;
}

} // namespace

std::vector<Rule> startingWishes() {
    const EventScope eachCourse{.eachCourse = true};
    return {{.kind = &kinds::leastDaysApart,
             .numbers = {1},
             .events = eachCourse,
             .must = false,
             .weight = 2 * usualWeight},
            {.kind = &kinds::mostRooms, .numbers = {1}, .events = eachCourse, .must = false, .weight = 2},
            {.kind = &kinds::mostGaps, .people = {.allStudents = true, .countsHeads = false}, .must = false}};
}

Rule proposedRule(const RuleKind& kind, const Instance& instance) {
    Rule rule = freshRule(kind);
    rule.must = false;
    rule.weight = usualWeight;
    rule.events.eachCourse = kind.shape() == RuleKind::Shape::Set;
    rule.people = {.allTeachers = instance.people().attendeeCount() == 0,
                   .allStudents = instance.people().attendeeCount() > 0};
    if (kind.takesTimes && !kind.takesRooms)
        rule.times = instance.week().listOf(instance.week().allSlots());
    if (kind.takesRooms && instance.roomCount() > 0)
        rule.rooms = {RoomId(0)};
    return rule;
}

SlotSet closedTimes(const InstanceData& data, Resource resource) {
    const SlotSet* closed = closedTimesIn(data, resource);
    return closed != nullptr ? *closed : SlotSet();
}

void setClosedTimes(InstanceData& data, Resource resource, const SlotSet& times) {
    if (SlotSet* closed = closedTimesIn(data, resource))
        *closed = times;
}

SlotSet dislikedTimes(const InstanceData& data, Resource resource) {
    const Rule dislike = dislikeOf(resource);
    SlotSet times;
    for (const Rule& rule : data.rules)
        if (resource.kind != ResourceKind::Student && isLike(rule, dislike))
            times |= flipped(setOf(rule.times), dislike, data.week);
    return times;
}

void setDislikedTimes(InstanceData& data, Resource resource, const SlotSet& times) {
    if (resource.kind == ResourceKind::Student)
        return;
    const Rule dislike = dislikeOf(resource);
    SlotSet added = times & ~dislikedTimes(data, resource);
    if (added.any() && std::none_of(data.rules.begin(), data.rules.end(),
                                    [&](const Rule& rule) { return isLike(rule, dislike); }))
        data.rules.emplace_back(dislike).times = data.week.listOf(flipped({}, dislike, data.week));
    // Each of several such wishes keeps its own times and weight. New times go to the first.
    for (Rule& rule : data.rules)
        if (isLike(rule, dislike)) {
            const SlotSet own =
                (flipped(setOf(rule.times), dislike, data.week) & times) | std::exchange(added, {});
            rule.times = data.week.listOf(flipped(own, dislike, data.week));
        }
    std::erase_if(data.rules, [&](const Rule& rule) {
        return isLike(rule, dislike) && flipped(setOf(rule.times), dislike, data.week).none();
    });
}

} // namespace slotwise::ui
