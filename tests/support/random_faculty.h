#pragma once

#include "tests/support/builders.h"

namespace slotwise::test {

/// A small instance with long and roomless events, nested groups, breaks, and a rule of every kind in the
/// catalogue. It may be impossible.
InstanceData randomFaculty(Random& random, double shareOfMusts = 0.3);

Rule randomRule(const RuleKind& kind, const InstanceData& data, double shareOfMusts, Random& random);

} // namespace slotwise::test
