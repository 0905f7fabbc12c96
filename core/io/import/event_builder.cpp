#include "core/io/import/event_builder.h"

namespace slotwise {
namespace {

QString numberedName(const QString& course, int number) {
    return number == 0 ? course : filled("%1 (%2)", course, number);
}

Rule ruleFor(const RuleKind& kind, std::vector<EventId> events, bool must) {
    std::sort(events.begin(), events.end());
    return {.kind = &kind, .events = {.listed = std::move(events)}, .must = must};
}

} // namespace

EventBuilder::EventBuilder(NamedItems& items, RoomNeedResolver& wants, TableReport& report,
                           std::optional<std::vector<StudentId>> studentsNow)
    : items_(items), data_(items.data), wants_(wants), report_(report),
      replacesStudents_(studentsNow.has_value()) {
    for (Event& event : data_.events) {
        const EventId id(formerStudents_.size());
        eventIds_[toText(event.name)] = id;
        meetingsOf_[toText(event.course.valid() ? data_.courses[event.course].name : event.name)].push_back(
            id);
        std::vector<StudentId>& former = formerStudents_.emplace_back();
        if (!studentsNow)
            continue;
        for (const StudentId student : std::exchange(event.students, {}))
            if ((*studentsNow)[student].valid())
                former.push_back((*studentsNow)[student]);
        makeSet(former);
    }
}

std::vector<Rule> EventBuilder::build(const std::vector<Teaching>& teachings) && {
    QStringList names;
    QHash<QString, Parts> classes;
    for (const Teaching& teaching : teachings) {
        if (!classes.contains(teaching.name))
            names << teaching.name;
        classes[teaching.name].push_back(&teaching);
    }
    // A table may name one meeting of a course in the project, as an exported one does.
    for (const QString& name : names)
        if (const EventId event = eventIds_.value(name); event.valid() && !meetingsOf_.contains(name)) {
            std::erase(meetingsOf_[toText(data_.courses[data_.events[event].course].name)], event);
            meetingsOf_[name] = {event};
        } else if (!event.valid() && !meetingsOf_.contains(name)) {
            // Kept for it, so that no other course's meeting gets this name first.
            eventIds_[name] = EventId();
        }
    for (const QString& name : names)
        buildClass(name, classes[name]);
    return std::move(rules_);
}

EventId EventBuilder::addEvent(const QString& name, int number, EventId like) {
    checkCount(std::ssize(data_.events) + 1, limits::events, InvalidInstance::Part::Events);
    while (number > 0 && eventIds_.contains(numberedName(name, number)))
        ++number;
    Event event = like.valid() ? data_.events[like] : Event();
    event.name = numberedName(name, number).toStdString();
    event.fetId.reset();
    data_.events.push_back(std::move(event));
    return eventIds_[numberedName(name, number)] = EventId(data_.events.size() - 1);
}

/// At least `wanted`. One that is named with a number keeps that place among them.
std::vector<EventId> EventBuilder::eventsFor(const QString& name, int wanted) {
    std::vector<EventId> rest = meetingsOf_.value(name);
    const EventId like = rest.empty() ? EventId() : rest.front();
    std::vector<EventId> events(std::max<std::size_t>(wanted, rest.size()));
    if (like.valid() && events.size() > 1 && data_.events[like].name == name.toStdString() &&
        !eventIds_.contains(numberedName(name, 1))) {
        data_.events[like].name = numberedName(name, 1).toStdString();
        eventIds_[numberedName(name, 1)] = like;
    }
    for (int index = 0; index < std::ssize(events); ++index)
        if (const EventId named = eventIds_.value(numberedName(name, index + 1)); std::erase(rest, named) > 0)
            events[index] = named;
    auto next = rest.begin();
    for (int index = 0; index < std::ssize(events); ++index)
        if (!events[index].valid())
            events[index] =
                next != rest.end()
                    ? *next++
                    : addEvent(name, events.size() == 1 && !eventIds_.value(name).valid() ? 0 : index + 1,
                               like);
    return events;
}

void EventBuilder::buildClass(const QString& name, const Parts& parts) {
    int wanted = 0;
    for (const Teaching* part : parts)
        wanted += std::max(1, static_cast<int>(part->meetings.size()));
    const std::vector<EventId> events = eventsFor(name, wanted);
    if (std::ssize(events) > wanted && !parts.back()->meetings.empty())
        report_.warn(
            Text::tr(
                "The project has more meetings of these than the table asks for, and they were kept: %1."),
            name);
    const CourseId known = data_.events[events.front()].course;
    const CourseId course = known.valid() ? known : items_.course(name);
    if (const QString& title = parts.front()->title; !title.isEmpty() && title != name)
        data_.courses[course].title = title.toStdString();
    auto next = events.begin();
    for (const Teaching* part : parts) {
        const auto end = part == parts.back()
                             ? events.end()
                             : next + std::max<std::ptrdiff_t>(1, std::ssize(part->meetings));
        applyTo({next, end}, *part);
        next = end;
    }
    for (const EventId event : events)
        data_.events[event].course = course;
}

int EventBuilder::headsOf(const std::vector<GroupId>& groups) const {
    std::vector<GroupId> all = groups;
    std::set<GroupId> seen;
    qint64 heads = 0;
    for (std::size_t index = 0; index < all.size(); ++index)
        if (const Group& group = data_.groups[all[index]]; seen.insert(all[index]).second) {
            heads += group.size + std::ssize(group.students);
            append(all, group.subgroups);
        }
    return static_cast<int>(std::min<qint64>(heads, limits::seats));
}

void EventBuilder::applyTo(const std::vector<EventId>& events, const Teaching& teaching) {
    std::vector<GroupId> groups;
    for (const QString& name : teaching.groups)
        groups.push_back(items_.group(name));
    std::vector<TeacherId> teachers;
    for (const QString& name : teaching.teachers)
        teachers.push_back(items_.teacher(name));
    // Those whom the project has enrolled stay, and their programme must not bring all its other students.
    const Event& first = data_.events[events.front()];
    if (!replacesStudents_ && !first.students.empty() && first.groups.empty())
        groups.clear();
    const int named = static_cast<int>((replacesStudents_ ? teaching.students : first.students).size());
    const int heads = named + headsOf(groups);
    // The groups of a class with named students are there for their clashes, and would count those again.
    const int seats = named > 0 ? std::max(named, teaching.size.value_or(0)) : teaching.size.value_or(heads);
    const std::optional<std::vector<FeatureId>> needs = wants_.needsOf(teaching, seats);
    for (std::size_t index = 0; index < events.size(); ++index) {
        Event& event = data_.events[events[index]];
        if (!groups.empty())
            event.groups = groups;
        if (!teachers.empty())
            event.teachers = teachers;
        if (!teaching.kind.isEmpty())
            event.kinds = {items_.kind(teaching.kind)};
        if (teaching.size || seats != heads)
            event.seats = seats != heads ? std::optional(seats) : std::nullopt;
        else if (const int before = events[index] < std::ssize(formerStudents_)
                                        ? static_cast<int>(formerStudents_[events[index]].size())
                                        : 0;
                 replacesStudents_ && event.seats >= before && event.seats < named)
            event.seats.reset(); // They were enough for everyone, and must still be.
        event.needs = needs.value_or(event.needs);
        if (index >= teaching.meetings.size())
            continue;
        const PlannedMeeting& meeting = teaching.meetings[index];
        event.length = meeting.length.value_or(event.length);
        if (meeting.starts.any()) {
            rules_.push_back(ruleFor(kinds::startingTimes, {events[index]}, true));
            rules_.back().times = data_.week.listOf(meeting.starts);
            if (allOf(teaching.times, [](const TimeSpan& span) { return span.weekday.has_value(); }))
                report_.note(Text::tr("These must be held at the times that the table gives: %1."),
                             teaching.name);
            else
                report_.warn(
                    Text::tr("These have a time but no day, and must start at that time on some day: %1."),
                    teaching.name);
        }
    }
    if (replacesStudents_)
        seatStudents(events, teaching);
    addRules(events, teaching, seats);
}

/// Where the project had divided a course's students among its meetings, each keeps theirs. A newcomer joins
/// those that everyone has, and the smallest of the others.
void EventBuilder::seatStudents(const std::vector<EventId>& events, const Teaching& teaching) {
    checkCount(enrolments_ += std::ssize(teaching.students) * std::ssize(events), limits::enrolments,
               InvalidInstance::Part::Enrolments);
    std::vector<StudentId> known;
    for (const EventId event : events)
        if (event < std::ssize(formerStudents_))
            append(known, formerStudents_[event]);
    makeSet(known);
    std::vector<EventId> divided;
    for (const EventId event : events)
        if (event < std::ssize(formerStudents_) && !formerStudents_[event].empty() &&
            formerStudents_[event].size() < known.size())
            divided.push_back(event);
        else
            data_.events[event].students = teaching.students;
    if (divided.empty())
        return;
    std::vector<StudentId> newcomers;
    for (const StudentId student : teaching.students) {
        if (!std::binary_search(known.begin(), known.end(), student))
            newcomers.push_back(student);
        for (const EventId event : divided)
            if (std::binary_search(formerStudents_[event].begin(), formerStudents_[event].end(), student))
                data_.events[event].students.push_back(student);
    }
    for (const StudentId student : newcomers) {
        const EventId smallest = *std::min_element(divided.begin(), divided.end(), [&](EventId a, EventId b) {
            return data_.events[a].students.size() < data_.events[b].students.size();
        });
        data_.events[smallest].students.push_back(student);
    }
    if (!newcomers.empty())
        report_.warn(
            Text::tr(
                "The meetings of these have different students, and the new ones joined the smallest: %1."),
            teaching.name);
}

void EventBuilder::addRules(const std::vector<EventId>& events, const Teaching& teaching, int seats) {
    const auto holdIn = [&](std::vector<RoomId> rooms, bool must) {
        if (rooms.empty())
            return;
        const bool possible = wants_.anySuits(rooms, seats, data_.events[events.front()].needs);
        if (!possible)
            report_.warn(
                Text::tr(
                    "The rooms given for these lack the seats or the features, so others will be used: %1."),
                teaching.name);
        else if (must)
            report_.note(Text::tr("These must be held in the rooms that the table gives: %1."),
                         teaching.name);
        rules_.push_back(ruleFor(kinds::inRooms, events, must && possible));
        rules_.back().rooms = std::move(rooms);
    };
    holdIn(wants_.roomsNamed(teaching.rooms.isEmpty() && teaching.roomTypes.size() > 1 ? teaching.roomTypes
                                                                                       : teaching.rooms,
                             teaching.building),
           true);
    holdIn(wants_.roomsNamed(teaching.preferredRooms), false);
    SlotSet preferred;
    const bool starts = allOf(teaching.preferredTimes, [](const TimeSpan& span) { return !span.end; });
    for (const TimeSpan& span : teaching.preferredTimes)
        preferred |= slotsOf(span, data_.week);
    if (preferred.any()) {
        rules_.push_back(ruleFor(starts ? kinds::startingTimes : kinds::withinTimes, events, false));
        rules_.back().times = data_.week.listOf(preferred);
    }
}

} // namespace slotwise
