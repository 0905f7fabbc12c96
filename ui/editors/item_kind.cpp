#include "ui/editors/item_kind.h"

#include "core/model/editing.h"
#include "core/model/lists.h"
#include "core/text/text.h"

#include <QRegularExpression>

#include <unordered_set>

namespace slotwise::ui {
namespace {

template <class Item>
auto& nameIn(Item& item) {
    if constexpr (std::is_same_v<std::remove_const_t<Item>, std::string>)
        return item;
    else
        return item.name;
}

template <class Item>
ItemKind kindOf(const QString& title, std::vector<Item> InstanceData::*items,
                void (*remove)(InstanceData&, const std::vector<int>&), const Item& fresh = {}) {
    return {title, [items](const InstanceData& data) { return static_cast<int>((data.*items).size()); },
            [items](const InstanceData& data, int index) -> const std::string& {
                return nameIn((data.*items)[index]);
            },
            [items, fresh](InstanceData& data, int index, const std::string& name) {
                (data.*items).resize(std::max<std::size_t>((data.*items).size(), index + 1), fresh);
                nameIn((data.*items)[index]) = name;
            },
            remove};
}

/// A new course has one meeting, and meetings that are named after their course follow its code.
void nameCourse(InstanceData& data, int index, const std::string& name) {
    if (index == std::ssize(data.courses)) {
        data.courses.push_back({name});
        setMeetingCount(data, CourseId(index), 1);
        return;
    }
    const std::string old = std::exchange(data.courses[index].name, name);
    for (Event& event : data.events)
        if (event.course == index && (event.name == old || event.name.starts_with(old + ' ')))
            event.name.replace(0, old.size(), name);
}

} // namespace

int ItemKind::find(const InstanceData& data, const QString& wanted) const {
    int alike = -1;
    for (int index = 0, end = count(data); index < end; ++index) {
        const QString other = toText(name(data, index));
        if (other == wanted)
            return index;
        if (alike < 0 && other.compare(wanted, Qt::CaseInsensitive) == 0)
            alike = index;
    }
    return alike;
}

int ItemKind::findOrAdd(InstanceData& data, const QString& wanted) const {
    if (const int found = find(data, wanted); found >= 0)
        return found;
    setName(data, count(data), wanted.toStdString());
    return count(data) - 1;
}

std::vector<int> ItemKind::named(InstanceData& data, const QString& cell) const {
    static const QRegularExpression semicolon(R"(\s*;\s*)");
    static const QRegularExpression comma(R"(\s*,\s*)");
    const auto isKnown = [&](const QString& part) { return find(data, part) >= 0; };
    std::vector<int> indices;
    for (const QString& part :
         isKnown(cell) ? QStringList(cell) : cell.split(semicolon, Qt::SkipEmptyParts)) {
        // "Lind, K." is one teacher.
        const QStringList pieces = part.split(comma, Qt::SkipEmptyParts);
        for (const QString& piece : !isKnown(part) && allOf(pieces, isKnown) ? pieces : QStringList(part))
            indices.push_back(findOrAdd(data, piece));
    }
    return indices;
}

ItemKind items::courses() {
    ItemKind kind = kindOf(Text::tr("Courses"), &InstanceData::courses, removeCourses);
    kind.setName = nameCourse;
    return kind;
}

ItemKind items::events() {
    return kindOf(Text::tr("Events"), &InstanceData::events, removeEvents);
}

ItemKind items::groups() {
    return kindOf(Text::tr("Groups"), &InstanceData::groups, removeGroups);
}

ItemKind items::teachers() {
    return kindOf(Text::tr("Teachers"), &InstanceData::teachers, removeTeachers);
}

ItemKind items::students() {
    return kindOf(Text::tr("Students"), &InstanceData::students, removeStudents);
}

ItemKind items::rooms() {
    return kindOf(Text::tr("Rooms"), &InstanceData::rooms, removeRooms, {.capacity = 30});
}

ItemKind items::buildings() {
    return kindOf(Text::tr("Buildings"), &InstanceData::buildings, removeBuildings);
}

ItemKind items::features() {
    return kindOf(Text::tr("Features"), &InstanceData::features, removeFeatures);
}

ItemKind items::kinds() {
    return kindOf(Text::tr("Kinds"), &InstanceData::kinds, removeKinds);
}

std::vector<int> meetingsIn(const InstanceData& data, int course) {
    std::vector<int> meetings;
    for (int event = 0; event < std::ssize(data.events); ++event)
        if (data.events[event].course == course)
            meetings.push_back(event);
    return meetings;
}

void setMeetingCount(InstanceData& data, CourseId course, int count) {
    const std::vector<int> meetings = meetingsIn(data, course);
    if (count <= std::ssize(meetings)) {
        removeEvents(data, {meetings.begin() + count, meetings.end()});
        return;
    }
    std::unordered_set<std::string> taken;
    for (const Event& event : data.events)
        taken.insert(event.name);
    Event event = meetings.empty() ? Event{.course = course} : data.events[meetings.back()];
    event.fetId.reset();
    for (int have = static_cast<int>(meetings.size()), number = have + 1; have < count; ++number) {
        event.name = data.courses[course].name + " (" + std::to_string(number) + ")";
        if (!taken.contains(event.name)) {
            data.events.push_back(event);
            ++have;
        }
    }
}

} // namespace slotwise::ui
