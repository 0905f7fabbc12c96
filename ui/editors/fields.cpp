#include "ui/editors/fields.h"

#include "core/model/lists.h"
#include "ui/document/edits.h"

namespace slotwise::ui {
namespace {

int wholeNumber(const QString& text, int lowest, int highest) {
    bool valid = false;
    const int value = text.toInt(&valid);
    if (!valid || value < lowest || value > highest)
        throw Refusal{filled(Text::tr("Found “%1”; expected a whole number from %2 to %3."), excerpt(text),
                             lowest, highest)};
    return value;
}

template <class IdType>
QString listed(const ItemKind& kind, const InstanceData& data, const std::vector<IdType>& ids) {
    QStringList names;
    for (const IdType id : ids)
        names << toText(kind.name(data, id));
    return names.join("; ");
}

template <class IdType>
std::vector<IdType> namedIn(const ItemKind& kind, InstanceData& data, const QString& cell) {
    const std::vector<int> indices = kind.named(data, cell);
    return std::vector<IdType>(indices.begin(), indices.end());
}

template <class Item, class IdType>
Field listField(const QString& heading, const ItemKind& of, std::vector<Item> InstanceData::*items,
                std::vector<IdType> Item::*ids) {
    return {heading,
            [=](const Instance& instance, int item) {
                return listed(of, instance.data(), (instance.data().*items)[item].*ids);
            },
            [=](InstanceData& data, int item, const QString& cell) {
                // First, as it may add to the very list of items.
                std::vector<IdType> named = namedIn<IdType>(of, data, cell);
                (data.*items)[item].*ids = std::move(named);
            }};
}

template <class Item>
Field numberField(const QString& heading, std::vector<Item> InstanceData::*items, int Item::*number,
                  int lowest, int highest) {
    return {
        heading,
        [=](const Instance& instance, int item) { return toText((instance.data().*items)[item].*number); },
        [=](InstanceData& data, int item, const QString& cell) {
            (data.*items)[item].*number = wholeNumber(cell, lowest, highest);
        },
        true};
}

template <class Item>
Field textField(const QString& heading, std::vector<Item> InstanceData::*items, std::string Item::*text) {
    return {heading,
            [=](const Instance& instance, int item) { return toText((instance.data().*items)[item].*text); },
            [=](InstanceData& data, int item, const QString& cell) {
                (data.*items)[item].*text = cell.toStdString();
            }};
}

Field countField(const QString& heading, const std::function<std::size_t(const Instance&, int)>& count) {
    return {
        heading, [=](const Instance& instance, int item) { return toText(count(instance, item)); }, {}, true};
}

/// Groups, and a number that is no group's name for the seats.
Field attendeesField() {
    const auto get = [](const Instance& instance, int item) {
        const Event& event = instance.data().events[item];
        QStringList parts{listed(items::groups(), instance.data(), event.groups)};
        if (event.seats || !event.students.empty())
            parts << toText(instance.seatsFor(EventId(item)));
        parts.removeAll(QString());
        return parts.join("; ");
    };
    const auto set = [](InstanceData& data, int item, const QString& cell) {
        QStringList parts = cell.split(';');
        const QString last = parts.last().trimmed();
        const bool sized = !last.isEmpty() &&
                           allOf(last, [](QChar character) { return character.isDigit(); }) &&
                           items::groups().find(data, last) < 0;
        if (sized)
            parts.removeLast();
        data.events[item].seats = sized ? std::optional(wholeNumber(last, 0, limits::seats)) : std::nullopt;
        data.events[item].groups = namedIn<GroupId>(items::groups(), data, parts.join(';').trimmed());
    };
    return {Text::tr("Groups or size"), get, set};
}

/// Those that a course's meetings mostly share.
std::vector<Field> teachingFields() {
    constexpr auto events = &InstanceData::events;
    return {listField(Text::tr("Kind"), items::kinds(), events, &Event::kinds),
            numberField(Text::tr("Length"), events, &Event::length, 1, limits::periods),
            listField(Text::tr("Teachers"), items::teachers(), events, &Event::teachers), attendeesField(),
            listField(Text::tr("Needs"), items::features(), events, &Event::needs)};
}

/// It shows each of the meetings' different values, and sets them all.
Field forAllMeetings(const Field& field) {
    const auto get = [get = field.get](const Instance& instance, int course) {
        QStringList values;
        for (const EventId meeting : instance.meetingsOf(CourseId(course)))
            values << get(instance, meeting);
        values.removeDuplicates();
        for (QString& value : values)
            value = value.isEmpty() && values.size() > 1 ? QStringLiteral("–") : value;
        return values.join(QStringLiteral(" | "));
    };
    const auto set = [set = field.set](InstanceData& data, int course, const QString& cell) {
        if (cell.contains(QStringLiteral(" | ")))
            throw Refusal{Text::tr("The meetings differ in this. Give one value for all, or change each in "
                                   "the table of meetings.")};
        for (const int meeting : meetingsIn(data, course))
            set(data, meeting, cell);
    };
    return {field.heading, get, set, field.numeric};
}

} // namespace

Field nameField(const ItemKind& kind) {
    return {Text::tr("Name"),
            [kind](const Instance& instance, int item) { return toText(kind.name(instance.data(), item)); },
            [kind](InstanceData& data, int item, const QString& cell) {
                kind.setName(data, item, cell.toStdString());
            }};
}

std::vector<Field> courseFields() {
    std::vector<Field> fields{nameField(items::courses()),
                              textField(Text::tr("Title"), &InstanceData::courses, &Course::title)};
    fields.front().heading = Text::tr("Code");
    for (const Field& field : teachingFields())
        fields.push_back(forAllMeetings(field));
    Field meetings = countField(Text::tr("Meetings"), [](const Instance& instance, int course) {
        return instance.meetingsOf(CourseId(course)).size();
    });
    meetings.set = [](InstanceData& data, int course, const QString& cell) {
        setMeetingCount(data, CourseId(course), wholeNumber(cell, 1, limits::slots));
    };
    fields.insert(fields.begin() + 3, meetings);
    return fields;
}

std::vector<Field> eventFields() {
    const auto getCourse = [](const Instance& instance, int item) {
        const CourseId course = instance.data().events[item].course;
        return course.valid() ? toText(instance.course(course).name) : QString();
    };
    const auto setCourse = [](InstanceData& data, int item, const QString& cell) {
        if (!cell.isEmpty() && items::courses().find(data, cell) < 0)
            data.courses.push_back({cell.toStdString()});
        data.events[item].course = CourseId(items::courses().find(data, cell));
    };
    const auto setNeedsRoom = [](InstanceData& data, int item, const QString& cell) {
        const bool yes = Text::tr("yes").startsWith(cell, Qt::CaseInsensitive);
        if (!yes && !Text::tr("no").startsWith(cell, Qt::CaseInsensitive))
            throw Refusal{filled(Text::tr("Found “%1”; expected “%2” or “%3”."), excerpt(cell),
                                 Text::tr("yes"), Text::tr("no"))};
        data.events[item].needsRoom = yes;
    };
    std::vector<Field> fields{nameField(items::events()), {Text::tr("Course"), getCourse, setCourse}};
    append(fields, teachingFields());
    fields.push_back({Text::tr("In a room"),
                      [](const Instance& instance, int item) {
                          return instance.data().events[item].needsRoom ? Text::tr("yes") : Text::tr("no");
                      },
                      setNeedsRoom, true});
    return fields;
}

std::vector<Field> groupFields() {
    const auto heads = [](const Instance& instance, int item) {
        const int count = instance.people().headsIn(instance.people().membersOf(GroupId(item)));
        return count > 0 ? toText(count) : QString();
    };
    const auto setSize = [](InstanceData& data, int item, const QString& cell) {
        if (data.groups[item].hasParts())
            throw Refusal{filled(Text::tr("%1 is as large as its parts together. Change their sizes."),
                                 data.groups[item].name)};
        data.groups[item].size = cell.isEmpty() ? 0 : wholeNumber(cell, 0, limits::seats);
    };
    return {nameField(items::groups()),
            {Text::tr("Size"), heads, setSize, true},
            listField(Text::tr("Parts"), items::groups(), &InstanceData::groups, &Group::subgroups),
            countField(Text::tr("Events"), [](const Instance& instance, int item) {
                return instance.people().eventsOf(GroupId(item)).size();
            })};
}

std::vector<Field> teacherFields() {
    return {nameField(items::teachers()),
            countField(Text::tr("Events"), [](const Instance& instance, int item) {
                return instance.eventsOf(TeacherId(item)).size();
            })};
}

std::vector<Field> studentFields() {
    return {nameField(items::students()),
            textField(Text::tr("Full name"), &InstanceData::students, &Student::fullName),
            countField(Text::tr("Events"), [](const Instance& instance, int item) {
                return instance.eventsOf(People::attendee(StudentId(item))).size();
            })};
}

std::vector<Field> roomFields() {
    const auto building = [](const Instance& instance, int item) {
        const BuildingId id = instance.data().rooms[item].building;
        return id.valid() ? toText(instance.data().buildings[id]) : QString();
    };
    const auto setBuilding = [](InstanceData& data, int item, const QString& cell) {
        data.rooms[item].building =
            BuildingId(cell.isEmpty() ? -1 : items::buildings().findOrAdd(data, cell));
    };
    return {nameField(items::rooms()),
            numberField(Text::tr("Seats"), &InstanceData::rooms, &Room::capacity, 0, limits::seats),
            {Text::tr("Building"), building, setBuilding},
            listField(Text::tr("Features"), items::features(), &InstanceData::rooms, &Room::features)};
}

} // namespace slotwise::ui
