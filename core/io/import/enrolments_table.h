#pragma once

#include "core/io/import/row_reader.h"
#include "core/io/import/teaching.h"

namespace slotwise {

/// What the table of enrolments says: who takes which course.
struct Enrolments {
    struct Members {
        QString group;
        std::optional<int> size;
        std::vector<StudentId> students;
    };

    /// A table of groups or head counts names no student, and leaves those of a project as they are.
    bool namesStudents = false;
    std::vector<Student> students;
    /// Each with its code, section, title, people and size, in the order of the table.
    std::vector<Teaching> classes;
    QStringList teachers;
    std::vector<Members> groups;

    [[nodiscard]] QSet<QString> codes() const;
};

/// Throws FileError and InvalidInstance.
Enrolments readEnrolments(RowReader& rows);

} // namespace slotwise
