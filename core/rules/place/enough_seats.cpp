#include "core/rules/catalogue.h"

namespace slotwise::kinds {
namespace enough_seats {

int ofPlace(const ResolvedRule& /*rule*/, const Booking& booking, const Instance& instance) {
    return booking.room.valid()
               ? std::max(0, instance.seatsFor(booking.event) - instance.room(booking.room).capacity)
               : 0;
}

} // namespace enough_seats

/// Deviation: the students over. Where no such rule speaks, the seats are a must of the model.
constinit const RuleKind enoughSeats{
    .key = "enough_seats",
    .title = phrase("Rule", "Enough seats"),
    .sentence = phrase("Rule", "Give {events} a seat for every student."),
    .judgesSeats = true,
    .readsTime = false,
    .readsRoom = true,
    .ofPlace = enough_seats::ofPlace,
};

} // namespace slotwise::kinds
