#pragma once

#include <string>
#include <vector>

/// Names for generated faculties. Different indices give different names.
namespace slotwise::invented {

std::string courseName(int index);
std::string roomName(int index);
std::string teacherName(int index);
std::string studentName(int index);
std::vector<std::string> featureNames();

} // namespace slotwise::invented
