#pragma once

#include "core/model/instance.h"

/// Changes to an instance that must renumber what refers to the changed items.
namespace slotwise {

void removeEvents(InstanceData& data, const std::vector<int>& indices);
void removeRooms(InstanceData& data, const std::vector<int>& indices);
void removeStudents(InstanceData& data, const std::vector<int>& indices);
void removeTeachers(InstanceData& data, const std::vector<int>& indices);
void removeFeatures(InstanceData& data, const std::vector<int>& indices);
void removeOrderings(InstanceData& data, const std::vector<int>& indices);

/// Closed slots keep their weekday and period.
void changeWeek(InstanceData& data, Week week);

/// The week with periods dropped from its end, or added in the rhythm of the last one. Where those would
/// pass midnight, all periods get the regular times.
Week withPeriodCount(Week week, int count);

} // namespace slotwise
