#pragma once

#include "core/model/instance.h"

namespace slotwise {

/// The students of the moved events, each counted once.
int studentsAffected(const Instance& instance, std::span<const Move> moves);

} // namespace slotwise
