#pragma once

#include "core/io/import/enrolments_table.h"
#include "core/io/import/named_items.h"

/// The groups that the tables name, and those that their years and sections imply.
namespace slotwise {

/// Where no student is named, a year or a section can be all that says who is taught.
void deriveGroups(std::vector<Teaching>& teachings, const Week& week, RowReader& rows);

/// Replaces the students, who keep their names and groups. Returns the new id of each former student.
std::vector<StudentId> replaceStudents(InstanceData& data, std::vector<Student> students);

/// Adds the groups with their members, sizes and parts. A class whose students are known loses the groups
/// that would only add others to it.
void addGroups(std::vector<Teaching>& teachings, const Enrolments& enrolments, NamedItems& items,
               TableReport& report);

} // namespace slotwise
