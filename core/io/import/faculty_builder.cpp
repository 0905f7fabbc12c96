#include "core/io/import/faculty_builder.h"

#include "core/text/text.h"

namespace slotwise {
namespace {

using InstancePart = InvalidInstance::Part;

/// The position of the named item, which `create` makes if it is new.
template <class Item, class Create>
int findOrAdd(QHash<QString, int>& ids, const QString& key, std::vector<Item>& items, int limit,
              InstancePart part, Create create) {
    if (const auto found = ids.constFind(key); found != ids.cend())
        return *found;
    checkCount(std::ssize(items) + 1, limit, part);
    items.push_back(create());
    return *ids.insert(key, static_cast<int>(items.size()) - 1);
}

} // namespace

FacultyBuilder::FacultyBuilder(InstanceData base) : data_(std::move(base)) {
    formerStudents_ = std::exchange(data_.students, {});
    for (int index = 0; index < std::ssize(data_.events); ++index) {
        const Event& event = data_.events[index];
        courses_[course(toText(event.course.valid() ? data_.courses[event.course].name : event.name))]
            .events.emplace_back(index);
    }
    for (int index = 0; index < std::ssize(data_.rooms); ++index)
        roomIds_[toText(data_.rooms[index].name)] = index;
    for (int index = 0; index < std::ssize(data_.teachers); ++index)
        teacherIds_[toText(data_.teachers[index].name)] = index;
    for (int index = 0; index < std::ssize(data_.features); ++index)
        featureIds_[toText(data_.features[index]).toLower()] = index;
}

FeatureId FacultyBuilder::feature(const QString& name) {
    return FeatureId(findOrAdd(featureIds_, name.toLower(), data_.features, limits::features,
                               InstancePart::Features, [&] { return name.toStdString(); }));
}

void FacultyBuilder::setRoom(const QString& name, int capacity, const std::optional<QStringList>& features) {
    Room& room = data_.rooms[findOrAdd(roomIds_, name, data_.rooms, limits::rooms, InstancePart::Rooms,
                                       [&] { return Room{name.toStdString()}; })];
    room.capacity = capacity;
    if (!features)
        return;
    room.features.clear();
    for (const QString& featureName : *features)
        room.features.push_back(feature(featureName));
}

int FacultyBuilder::course(const QString& name) {
    return findOrAdd(courseIds_, name, courses_, limits::events, InstancePart::Events,
                     [&] { return Course{name}; });
}

bool FacultyBuilder::addTeacher(int course, const QString& name) {
    const TeacherId teacher(findOrAdd(teacherIds_, name, data_.teachers, limits::teachers,
                                      InstancePart::Teachers, [&] { return Teacher{name.toStdString()}; }));
    auto& given = courses_[course].teachers;
    std::vector<TeacherId>& teachers = given ? *given : given.emplace();
    if (std::find(teachers.begin(), teachers.end(), teacher) != teachers.end())
        return false;
    teachers.push_back(teacher);
    return true;
}

void FacultyBuilder::addNeeds(int course, const QStringList& features) {
    auto& given = courses_[course].needs;
    std::vector<FeatureId>& needs = given ? *given : given.emplace();
    for (const QString& name : features)
        needs.push_back(feature(name));
}

bool FacultyBuilder::enrol(int course, const QString& student) {
    const int id = findOrAdd(studentIds_, student, data_.students, limits::students, InstancePart::Students,
                             [&] { return Student{student.toStdString()}; });
    const qsizetype before = enrolled_.size();
    enrolled_.insert({course, id});
    if (enrolled_.size() == before)
        return false;
    checkCount(enrolled_.size(), limits::enrolments, InstancePart::Enrolments);
    courses_[course].students.emplace_back(id);
    return true;
}

QStringList FacultyBuilder::coursesWithoutStudents() const {
    QStringList names;
    for (const Course& course : courses_)
        if (course.students.empty())
            names << course.name;
    return names;
}

QStringList FacultyBuilder::coursesWithSpareMeetings() const {
    QStringList names;
    for (const Course& course : courses_)
        if (course.meetings && *course.meetings < std::ssize(course.events))
            names << course.name;
    return names;
}

void FacultyBuilder::addMeetings(Course& course) {
    const int wanted = course.meetings.value_or(1);
    const std::string name = course.name.toStdString();
    while (std::ssize(course.events) < wanted) {
        checkCount(std::ssize(data_.events) + 1, limits::events, InstancePart::Events);
        Event event = course.events.empty() ? Event() : data_.events[course.events.front()];
        event.name = name;
        event.fetId.reset();
        course.events.emplace_back(data_.events.size());
        data_.events.push_back(std::move(event));
    }
    const auto known = std::find_if(data_.courses.begin(), data_.courses.end(),
                                    [&](const slotwise::Course& other) { return other.name == name; });
    const CourseId id(static_cast<int>(known - data_.courses.begin()));
    if (known == data_.courses.end())
        data_.courses.push_back({name});
    for (std::size_t index = 0; index < course.events.size(); ++index) {
        Event& event = data_.events[course.events[index]];
        event.course = id;
        if (wanted > 1 && event.name == name)
            event.name = name + " (" + std::to_string(index + 1) + ")";
    }
}

void FacultyBuilder::carryOverStudents() {
    std::vector<StudentId> now;
    for (const Student& former : formerStudents_)
        if (now.emplace_back(studentIds_.value(toText(former.name), -1)).valid())
            data_.students[now.back()].fullName = former.fullName;
    for (Group& group : data_.groups) {
        for (StudentId& student : group.students)
            student = now[student];
        std::erase(group.students, StudentId());
    }
}

InstanceData FacultyBuilder::finish() && {
    carryOverStudents();
    qint64 enrolments = 0;
    for (Course& course : courses_) {
        addMeetings(course);
        checkCount(enrolments += std::ssize(course.students) * std::ssize(course.events), limits::enrolments,
                   InstancePart::Enrolments);
        for (const EventId id : course.events) {
            Event& event = data_.events[id];
            event.students = course.students;
            event.teachers = course.teachers.value_or(event.teachers);
            event.needs = course.needs.value_or(event.needs);
        }
    }
    return std::move(data_);
}

} // namespace slotwise
