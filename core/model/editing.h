#pragma once

#include "core/model/instance_data.h"

/// Changes to an instance that must renumber what refers to the changed items. A rule goes when the last of
/// the items that one of its lists names has gone, since an empty list would mean all of them.
namespace slotwise {

void removeEvents(InstanceData& data, const std::vector<int>& indices);
/// With their events.
void removeCourses(InstanceData& data, const std::vector<int>& indices);
void removeRooms(InstanceData& data, const std::vector<int>& indices);
void removeStudents(InstanceData& data, const std::vector<int>& indices);
void removeGroups(InstanceData& data, const std::vector<int>& indices);
void removeTeachers(InstanceData& data, const std::vector<int>& indices);
void removeFeatures(InstanceData& data, const std::vector<int>& indices);
void removeKinds(InstanceData& data, const std::vector<int>& indices);
void removeBuildings(InstanceData& data, const std::vector<int>& indices);
void removeRules(InstanceData& data, const std::vector<int>& indices);

/// Takes the days and periods of `week`. Breaks, closed slots and the rules' times keep their day and period.
void changeWeek(InstanceData& data, Week week);

/// The week with periods dropped from its end, or added in the rhythm of the last one. Where those would
/// pass midnight, all periods get the regular times.
Week withPeriodCount(Week week, int count);

} // namespace slotwise
