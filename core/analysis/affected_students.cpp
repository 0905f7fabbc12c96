#include "core/analysis/affected_students.h"

namespace slotwise {

int studentsAffected(const Instance& instance, std::span<const Move> moves) {
    std::vector<bool> affected(instance.people().attendeeCount());
    int heads = 0;
    for (const Move& move : moves)
        for (const AttendeeId attendee : instance.attending(move.event)) {
            heads += affected[attendee] ? 0 : instance.people().headsOf(attendee);
            affected[attendee] = true;
        }
    return heads;
}

} // namespace slotwise
