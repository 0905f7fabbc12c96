#pragma once

#include "core/io/import/time_columns.h"
#include "core/model/instance_data.h"

/// When teachers cannot, or would rather not, teach.
namespace slotwise {

/// The layout with, as its column of teachers, the one that names them as the project does.
TableLayout keyedByTeachers(const ImportSource& source, const InstanceData& data);

/// From rows of days and times, cells that hold both, or a grid. Throws FileError.
std::vector<TeacherTimes> readAvailability(RowReader& rows);

/// Replaces the closed times of the teachers who are named, and returns their wishes. Throws FileError if
/// times that are only listed cannot be meant as closed.
std::vector<Rule> applyAvailability(const std::vector<TeacherTimes>& stated, InstanceData& data,
                                    RowReader& rows);

} // namespace slotwise
