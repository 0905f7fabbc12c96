#pragma once

#include "core/io/import/enrolments_table.h"
#include "core/io/import/events_table.h"

/// Tables from a database refer to each other by identifiers, which nobody wants to see in a timetable.
namespace slotwise {

/// Where the enrolments use the identifiers that the events table has beside its codes.
void nameCoursesByCode(Enrolments& enrolments, const ImportSource& events);

/// Where the availability table has a name beside each identifier. Those that the project has stay.
void nameTeachers(EventRows& events, const ImportSource& availability, const InstanceData& data,
                  TableReport& report);

} // namespace slotwise
