#pragma once

#include "core/model/instance.h"

#include <memory>
#include <span>

namespace slotwise::search {

using EventSpan = std::span<const EventId>;

/// What one student pays for each of the competitions' three wishes: a class in the last period, more than
/// two in a row, and a single class in a day.
struct DislikeWeights {
    /// Above this, the kernels' sums could overflow.
    static constexpr int heaviestAllowed = 100;

    int lastSlot = 0;
    int serial = 0;
    int singleDay = 0;

    [[nodiscard]] int heaviest() const { return std::max({lastSlot, serial, singleDay}); }
};

/// Which of the two pricers the fast path uses.
enum class PricerKind {
    Automatic,
    Dense,  ///< bit planes over all students
    Sparse, ///< a table of prices, kept up by walking each moved event's own students
};

/// Prices changes to a timetable in which no student clashes. It starts with nothing placed.
///
/// Everything rests on the price of a slot: what a student pays for being busy in it, given the rest of
/// that day. It does not depend on whether the student is busy in it now, so in an exchange between two
/// days a student who attends on both sides cancels out.
class Pricer {
public:
    virtual ~Pricer() = default;

    /// The price of the slot, summed over the event's students.
    [[nodiscard]] virtual int price(EventId event, SlotId slot) const = 0;
    /// The change in penalty when `toB` go from slot a to b, and `toA` from b to a.
    [[nodiscard]] virtual int exchange(SlotId a, SlotId b, EventSpan toB, EventSpan toA) const = 0;
    /// For each partner, the change in penalty when it trades slots with the event. `places` is by event.
    virtual void swaps(EventId event, EventSpan partners, const SlotId* places, int* changes) const = 0;
    /// For each event, the change in penalty when it moves to the slot.
    virtual void transfers(EventSpan events, SlotId to, const SlotId* places, int* changes) const = 0;
    /// The penalty, counted from scratch.
    [[nodiscard]] virtual Penalty recount() const = 0;

    virtual void replace(SlotId slot, EventSpan leaving, EventSpan entering) = 0;
};

std::unique_ptr<Pricer> makePricer(const Instance& instance, const DislikeWeights& weights,
                                   PricerKind kind = PricerKind::Automatic);

/// What Automatic stands for on this instance. Both pricers give the same numbers.
PricerKind fasterPricer(const Instance& instance);

} // namespace slotwise::search
