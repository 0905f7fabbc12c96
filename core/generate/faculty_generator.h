#pragma once

#include "core/model/project.h"

namespace slotwise {

/// Invents a faculty of that many events as a timetabler would bring it: programmes with years and lab
/// groups, long events, two buildings, a lunch break and a dozen rules. Nothing is placed. Throws
/// InvalidInstance past a limit.
Project generateFaculty(int events, std::uint64_t seed);

/// The one that the workbench opens with.
Project sampleFaculty();

} // namespace slotwise
