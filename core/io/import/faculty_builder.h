#pragma once

#include "core/model/instance.h"

#include <QHash>
#include <QSet>
#include <QStringList>

namespace slotwise {

/// Gathers what the tables say, by name, on top of an existing instance whose events and rooms keep their
/// ids. A course is what the tables call an event: each of its meetings becomes an Event. All of it throws
/// InvalidInstance as soon as a limit is passed.
class FacultyBuilder {
public:
    /// Drops the enrolments of the base.
    explicit FacultyBuilder(InstanceData base);

    void setRoom(const QString& name, int capacity, const std::optional<QStringList>& features);
    /// Creates the course if it is new, and returns its number.
    int course(const QString& name);
    /// The first teachers or needs given for a course replace those of the base.
    bool addTeacher(int course, const QString& name);
    void addNeeds(int course, const QStringList& features);
    void setMeetings(int course, int meetings) { courses_[course].meetings = meetings; }
    /// Returns false if the student has that course already.
    bool enrol(int course, const QString& student);

    /// Names of the courses that nobody takes, and of those that have more meetings than were asked for.
    [[nodiscard]] QStringList coursesWithoutStudents() const;
    [[nodiscard]] QStringList coursesWithSpareMeetings() const;

    InstanceData finish() &&;

private:
    struct Course {
        QString name;
        std::vector<EventId> events;
        std::optional<int> meetings;
        std::vector<StudentId> students;
        std::optional<std::vector<TeacherId>> teachers;
        std::optional<std::vector<FeatureId>> needs;
    };

    FeatureId feature(const QString& name);
    void addMeetings(Course& course);
    /// Those who are still there keep their full names and their groups.
    void carryOverStudents();

    InstanceData data_;
    std::vector<Student> formerStudents_;
    std::vector<Course> courses_;
    QHash<QString, int> courseIds_;
    QHash<QString, int> roomIds_;
    QHash<QString, int> studentIds_;
    QHash<QString, int> teacherIds_;
    /// By the name in lower case: "Projector" in one table is "projector" in another.
    QHash<QString, int> featureIds_;
    QSet<std::pair<int, int>> enrolled_;
};

} // namespace slotwise
