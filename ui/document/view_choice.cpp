#include "ui/document/view_choice.h"

#include "core/model/lists.h"

namespace slotwise::ui {
namespace {

/// The groups that are part of no other, or else whoever has a week.
std::vector<Resource> firstWeeks(const Instance& instance) {
    constexpr std::size_t most = 2;
    std::vector<bool> isPart(instance.groupCount());
    for (const Group& group : instance.data().groups)
        for (const GroupId part : group.subgroups)
            isPart[part] = true;
    std::vector<Resource> weeks;
    for (const ResourceKind kind :
         {ResourceKind::Group, ResourceKind::Teacher, ResourceKind::Student, ResourceKind::Room})
        for (int index = 0; index < resourceCount(instance, kind) && weeks.size() < most; ++index)
            if (kind != ResourceKind::Group || !isPart[index])
                weeks.push_back({kind, index});
    return weeks;
}

/// By name, or by position if it was only renamed. -1 if it is gone.
template <class NameAt>
int findAgain(const std::string& name, int index, int countBefore, int count, NameAt nameAt) {
    if (index < count && nameAt(index) == name)
        return index;
    for (int other = 0; other < count; ++other)
        if (nameAt(other) == name)
            return other;
    return count == countBefore ? index : -1;
}

} // namespace

ViewChoice firstViewOf(const Instance& instance) {
    const std::vector<Event>& events = instance.data().events;
    const bool mostlyRoomless =
        2 * std::count_if(events.begin(), events.end(), [](const Event& event) { return !event.needsRoom; }) >
        std::ssize(events);
    // Where each event is a course of its own, their colours would say nothing.
    const bool hasCourses =
        events.empty() ||
        (!instance.data().courses.empty() && instance.data().courses.size() < events.size()) ||
        anyOf(instance.data().courses, [](const Course& course) { return !course.title.empty(); });
    return {.colouring = hasCourses ? ViewChoice::Colouring::Course : ViewChoice::Colouring::Penalty,
            .rows = !mostlyRoomless             ? ResourceKind::Room
                    : instance.groupCount() > 0 ? ResourceKind::Group
                                                : ResourceKind::Teacher,
            .weeks = firstWeeks(instance)};
}

ViewChoice carriedOver(ViewChoice view, const Instance& from, const Instance& to) {
    for (Resource& week : view.weeks)
        week.index = findAgain(resourceName(from, week), week.index, resourceCount(from, week.kind),
                               resourceCount(to, week.kind), [&](int index) -> const std::string& {
                                   return resourceName(to, {week.kind, index});
                               });
    std::erase_if(view.weeks, [](Resource week) { return week.index < 0; });
    if (view.weeks.empty())
        view.weeks = firstWeeks(to);
    if (view.filter) {
        const ViewChoice::Filter old = *view.filter;
        const int index = findAgain(filterName(from, old), old.index, filterCount(from, old.kind),
                                    filterCount(to, old.kind), [&](int other) -> const std::string& {
                                        return filterName(to, {old.kind, other});
                                    });
        view.filter = index >= 0 ? std::optional(ViewChoice::Filter{old.kind, index}) : std::nullopt;
    }
    if (view.day >= to.week().dayCount())
        view.day.reset();
    view.lit.reset();
    return view;
}

std::vector<Resource> weeksAround(const Instance& instance, EventId id, Place place) {
    const Event& event = instance.event(id);
    std::vector<Resource> weeks;
    if (!event.groups.empty())
        weeks.push_back({ResourceKind::Group, event.groups.front()});
    else if (!event.students.empty())
        weeks.push_back({ResourceKind::Student, event.students.front()});
    if (!event.teachers.empty())
        weeks.push_back({ResourceKind::Teacher, event.teachers.front()});
    if (place.room.valid())
        weeks.push_back({ResourceKind::Room, place.room});
    return weeks;
}

int filterCount(const Instance& instance, ViewChoice::Filter::Kind kind) {
    const InstanceData& data = instance.data();
    return static_cast<int>(std::array{data.buildings.size(), data.groups.size(), data.teachers.size(),
                                       data.courses.size()}[static_cast<int>(kind)]);
}

const std::string& filterName(const Instance& instance, ViewChoice::Filter filter) {
    using Kind = ViewChoice::Filter::Kind;
    const InstanceData& data = instance.data();
    return filter.kind == Kind::Building  ? data.buildings[filter.index]
           : filter.kind == Kind::Group   ? data.groups[filter.index].name
           : filter.kind == Kind::Teacher ? data.teachers[filter.index].name
                                          : data.courses[filter.index].name;
}

} // namespace slotwise::ui
