#pragma once

#include "core/model/project.h"

#include <string>

namespace slotwise::bench {

/// Each adds its benchmarks for a project that has a complete timetable.
void addPricingBenchmarks(const Project& project);
void addEditingBenchmarks(const Project& project);
void addWindowBenchmarks(const Project& project);

} // namespace slotwise::bench
