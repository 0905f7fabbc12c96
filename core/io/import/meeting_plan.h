#pragma once

#include "core/io/import/row_reader.h"
#include "core/io/import/teaching.h"

/// From amounts and times to meetings of whole periods.
namespace slotwise {

/// The week, with the days and periods that the fixed times need.
Week weekFor(const std::vector<Teaching>& teachings, Week week, TableReport& report);

/// Fills in Teaching::meetings. Throws FileError where it must ask, or where a meeting does not fit a day.
void planMeetings(std::vector<Teaching>& teachings, const Week& week, RowReader& rows);

} // namespace slotwise
