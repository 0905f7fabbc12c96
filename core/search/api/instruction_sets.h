#pragma once

#include <string>
#include <vector>

namespace slotwise {

/// The vector instruction sets that both this build and this processor have, best first.
std::vector<std::string> instructionSets();

/// Makes later searches in this process use the named set, or the best one for an empty name. For tests
/// and benchmarks: every set gives the same results. Returns false if the set is not available.
bool useInstructionSet(const std::string& name);

} // namespace slotwise
