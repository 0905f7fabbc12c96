#include "core/io/fet/fet_faculty.h"

#include "core/io/fet/week_labels.h"
#include "core/model/lists.h"
#include "core/text/wording.h"

namespace slotwise {
namespace {

void checkRoomFor(const XmlNode& node, qsizetype present, int limit, InvalidInstance::Part part) {
    if (present >= limit)
        throw node.error(describe(InvalidInstance(InvalidInstance::Fault::TooMany, part, {}, limit)));
}

/// `name` is the node with the text.
std::string addName(const XmlNode& name, QHash<QString, int>& names, int limit, InvalidInstance::Part part) {
    checkRoomFor(name, names.size(), limit, part);
    if (name.text().isEmpty())
        throw name.error(Text::tr("the name is empty"));
    if (names.contains(name.text()))
        throw name.error(filled(Text::tr("the name “%1” is used twice"), excerpt(name.text())));
    names.insert(name.text(), static_cast<int>(names.size()));
    return name.text().toStdString();
}

std::vector<const XmlNode*> itemsOf(const XmlNode& root, const char* list, const char* item) {
    const XmlNode* node = root.find({list});
    return node != nullptr ? node->all({item}) : std::vector<const XmlNode*>();
}

/// Early files list the names themselves.
QStringList labelsOf(const XmlNode& list, const char* item, const char* counter, QHash<QString, int>& names,
                     int limit, InvalidInstance::Part part) {
    QStringList labels;
    for (const XmlNode* node : list.counted({item, "Name"}, {counter, "Number"}))
        labels << toText(addName(node->name() == "Name" ? *node : (*node)["Name"], names, limit, part));
    if (labels.isEmpty())
        throw list.lacks(item);
    return labels;
}

} // namespace

FetFaculty::FetFaculty(const XmlNode& root) {
    readWeek(root);
    for (const XmlNode* node : itemsOf(root, "Subjects_List", "Subject"))
        data.courses.push_back(
            {addName((*node)["Name"], subjects_, limits::events, InvalidInstance::Part::Courses),
             node->textOf({"Long_Name"}).toStdString()});
    for (const XmlNode* node : itemsOf(root, "Activity_Tags_List", "Activity_Tag"))
        data.kinds.push_back(addName((*node)["Name"], tags_, limits::kinds, InvalidInstance::Part::Kinds));
    for (const XmlNode* node : itemsOf(root, "Teachers_List", "Teacher"))
        data.teachers.push_back(
            {addName((*node)["Name"], teachers_, limits::teachers, InvalidInstance::Part::Teachers)});
    for (const XmlNode* node : itemsOf(root, "Students_List", "Year"))
        readStudents(*node, 0);
    for (const XmlNode* node : root["Activities_List"].all({"Activity"}))
        readActivity(*node);
    for (const XmlNode* node : itemsOf(root, "Buildings_List", "Building"))
        data.buildings.push_back(
            addName((*node)["Name"], buildings_, limits::buildings, InvalidInstance::Part::Buildings));
    for (const XmlNode* node : itemsOf(root, "Rooms_List", "Room"))
        readRoom(*node);
    dropSeatsThatFollow();
}

void FetFaculty::readWeek(const XmlNode& root) {
    const QStringList days = labelsOf(root["Days_List"], "Day", "Number_of_Days", days_, limits::days,
                                      InvalidInstance::Part::Days);
    data.week = weekFromLabels(days, labelsOf(root["Hours_List"], "Hour", "Number_of_Hours", hours_,
                                              limits::periods, InvalidInstance::Part::Periods));
}

GroupId FetFaculty::readStudents(const XmlNode& node, int level) {
    const XmlNode& name = node["Name"];
    const XmlNode* size = node.find({"Number_of_Students"});
    if (!groups_.contains(name.text())) {
        data.groups.push_back({addName(name, groups_, limits::groups, InvalidInstance::Part::Groups),
                               size != nullptr ? size->integer(0, limits::seats) : 0});
        levels_.push_back(level);
    }
    const GroupId id(groups_[name.text()]);
    if (levels_[id] != level)
        throw name.error(
            filled(Text::tr("“%1” names student sets of two different levels"), excerpt(name.text())));
    if (level < 2)
        for (const XmlNode* child : node.all({level == 0 ? "Group" : "Subgroup"})) {
            const GroupId part = readStudents(*child, level + 1);
            data.groups[id].subgroups.push_back(part);
        }
    return id;
}

void FetFaculty::readActivity(const XmlNode& node) {
    const int number = node["Id"].integer(0, std::numeric_limits<int>::max() - limits::events);
    if (activities_.contains(number))
        throw node["Id"].error(filled(Text::tr("two activities have the Id %1"), number));
    if (!node.flagOf("Active", true)) {
        activities_.insert(number, EventId());
        ++inactiveActivities;
        node.markRead(true);
        return;
    }
    checkRoomFor(node, std::ssize(data.events), limits::events, InvalidInstance::Part::Events);
    Event event{.course = subject(node["Subject"]),
                .length = node["Duration"].integer(1, limits::periods),
                .needsRoom = false,
                .fetId = number};
    event.name = data.courses[event.course].name + " (" + std::to_string(number) + ")";
    for (const XmlNode* name : node.all({"Teacher"}))
        event.teachers.push_back(teacher(*name));
    for (const XmlNode* name : node.all({"Activity_Tag"}))
        if (!name->text().isEmpty())
            event.kinds.push_back(tag(*name));
    for (const XmlNode* name : node.all({"Students"}))
        event.groups.push_back(students(*name));
    // A name that is given twice counts once, for the seats and for the home rooms.
    makeSet(event.teachers);
    makeSet(event.groups);
    std::int64_t seats = 0;
    for (const GroupId group : event.groups)
        seats += data.groups[group].size;
    const XmlNode* ownSize = node.find({"Number_Of_Students"});
    event.seats = ownSize != nullptr ? ownSize->integer(0, limits::seats)
                                     : static_cast<int>(std::min<std::int64_t>(seats, limits::seats));
    const XmlNode* split = node.find({"Activity_Group_Id"});
    const int first = split != nullptr ? split->integer(0, std::numeric_limits<int>::max()) : 0;
    components.push_back(first == 0 ? 1 : number - first + 1);
    activities_.insert(number, EventId(data.events.size()));
    data.events.push_back(std::move(event));
}

void FetFaculty::readRoom(const XmlNode& node) {
    const XmlNode& name = node["Name"];
    Room room{addName(name, rooms_, limits::rooms, InvalidInstance::Part::Rooms)};
    if (node.flagOf("Virtual", false)) {
        rooms_[name.text()] = RoomId();
        omit("Virtual room");
        node.markRead(true);
        return;
    }
    const XmlNode* capacity = node.find({"Capacity"});
    room.capacity = capacity != nullptr ? capacity->integer(0, limits::seats) : limits::seats;
    if (const XmlNode* building = node.find({"Building"}); building != nullptr && !building->text().isEmpty())
        room.building =
            BuildingId(building->known(buildings_, [] { return Text::tr("there is no building “%1”"); }));
    rooms_[name.text()] = static_cast<int>(data.rooms.size());
    data.rooms.push_back(std::move(room));
}

/// So that an event's seats follow its groups when those are edited.
void FetFaculty::dropSeatsThatFollow() {
    const People people(data);
    for (std::size_t event = 0; event < data.events.size(); ++event)
        if (data.events[event].seats == people.headsIn(people.attending(EventId(event))))
            data.events[event].seats.reset();
}

void FetFaculty::omit(const QString& what) {
    constexpr std::size_t mostKinds = 500;
    const QString kind =
        omitted_.contains(what) || omissions.size() < mostKinds ? what.left(200) : QStringLiteral("…");
    if (!omitted_.contains(kind)) {
        omitted_.insert(kind, omissions.size());
        omissions.push_back({kind.toStdString()});
    }
    ++omissions[omitted_[kind]].count;
}

int FetFaculty::day(const XmlNode& node) const {
    return node.known(days_, [] { return Text::tr("there is no day “%1”"); });
}

int FetFaculty::hour(const XmlNode& node) const {
    return node.known(hours_, [] { return Text::tr("there is no hour “%1”"); });
}

CourseId FetFaculty::subject(const XmlNode& node) const {
    return CourseId(node.known(subjects_, [] { return Text::tr("there is no subject “%1”"); }));
}

EventKindId FetFaculty::tag(const XmlNode& node) const {
    return EventKindId(node.known(tags_, [] { return Text::tr("there is no activity tag “%1”"); }));
}

TeacherId FetFaculty::teacher(const XmlNode& node) const {
    return TeacherId(node.known(teachers_, [] { return Text::tr("there is no teacher “%1”"); }));
}

GroupId FetFaculty::students(const XmlNode& node) const {
    return GroupId(node.known(groups_, [] { return Text::tr("there is no student set “%1”"); }));
}

RoomId FetFaculty::room(const XmlNode& node) const {
    return RoomId(node.known(rooms_, [] { return Text::tr("there is no room “%1”"); }));
}

EventId FetFaculty::activity(const XmlNode& node) const {
    const auto found = activities_.constFind(node.integer(0, std::numeric_limits<int>::max()));
    if (found == activities_.cend())
        throw node.error(filled(Text::tr("there is no activity with the Id %1"), node.text().trimmed()));
    return *found;
}

} // namespace slotwise
