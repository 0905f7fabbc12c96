#pragma once

#include "core/model/rule_views.h"

namespace slotwise::kinds {

/// Visits each change of room, or of building, along the day. It passes over classes that have none.
template <class Visit>
void forEachChange(const PersonDay& day, bool ofRoom, Visit visit) {
    const auto siteOf = [=](const Booking* booking) {
        return ofRoom ? int{booking->room} : int{booking->building};
    };
    const Booking* previous = nullptr;
    for (const Booking* next : day.classes) {
        if (siteOf(next) < 0)
            continue;
        if (previous != nullptr && siteOf(previous) != siteOf(next))
            visit(*previous, *next);
        previous = next;
    }
}

} // namespace slotwise::kinds
