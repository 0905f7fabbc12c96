#pragma once

#include "core/search/general/layout.h"

namespace slotwise::search {

/// The pinned events, and as much else of the timetable as breaks nothing. Events keep their places in
/// `order`, or else in order of id.
Timetable legalPart(const Layout& layout, const Timetable& timetable, std::span<const EventId> order = {});

} // namespace slotwise::search
