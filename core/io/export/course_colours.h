#pragma once

#include <cstdint>

namespace slotwise {

/// As 0xRRGGBB, for the course, kind or teacher with this index. Neighbours in a list differ clearly. A pale
/// one takes black text, and a deep one white.
std::uint32_t paleColour(int index);
std::uint32_t deepColour(int index);

} // namespace slotwise
