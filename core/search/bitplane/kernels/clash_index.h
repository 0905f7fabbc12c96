#pragma once

#include "core/search/run/search_problem.h"

#include <array>
#include <span>

namespace slotwise::search {

/// A list of slots that needs no allocation.
struct SlotList {
    /// The longest week that the kernels hold. Lists are set up in hot loops, so they stay small.
    static constexpr int mostSlots = limits::weekdays * limits::periods;

    std::array<SlotId, mostSlots> items;
    int count = 0;
    [[nodiscard]] std::span<const SlotId> span() const {
        return {items.data(), static_cast<std::size_t>(count)};
    }
};

/// For each slot and event, how many of the slot's events clash with it. The counts are bit-sliced, so
/// that one vector instruction updates or searches hundreds of events.
class ClashIndex {
public:
    /// swapPartners() looks at this many events at a time.
    static constexpr int blockEvents = blockWords * wordBits;
    /// Lists are written in groups of this many, and so a little past their end.
    static constexpr int listGroup = 12;
    using Partners = std::array<EventId, blockEvents + listGroup>;

    /// Slot by event. Only the kernels touch these directly.
    struct Planes {
        const SearchProblem* problem;
        /// Bits in a count.
        int depth;
        BitMatrix counts;
        BitMatrix members;
        BitMatrix closed;
        /// At least one clash.
        BitMatrix clashed;
        /// Closed, or at least two clashes.
        BitMatrix barred;
    };

    struct Kernels {
        void (*count)(Planes&, EventId, SlotId, bool add);
        void (*reachableSlots)(const Planes&, EventId, SlotList&);
        int (*swapPartners)(const Planes&, EventId, SlotId, const SlotList&, int block, Partners&);
        int (*entrants)(const Planes&, SlotId, int block, Partners&);
        int (*clashingIn)(const Planes&, EventId, SlotId, EventId*);
    };

    explicit ClashIndex(const SearchProblem& problem);

    void add(EventId event, SlotId slot) { kernels_.count(planes_, event, slot, true); }
    void remove(EventId event, SlotId slot) { kernels_.count(planes_, event, slot, false); }

    [[nodiscard]] bool clashes(EventId event, SlotId slot) const { return planes_.clashed.test(slot, event); }
    /// The slot is open to the event, and nothing in it clashes.
    [[nodiscard]] bool fits(EventId event, SlotId slot) const {
        return !clashes(event, slot) && !planes_.barred.test(slot, event);
    }
    /// The open slots in which at most one event clashes with this one.
    void reachableSlots(EventId event, SlotList& reachable) const {
        kernels_.reachableSlots(planes_, event, reachable);
    }

    /// The events in one block of ids that can trade slots with this one without a clash. Returns how many.
    int swapPartners(EventId event, SlotId from, const SlotList& reachable, int block,
                     Partners& partners) const {
        return kernels_.swapPartners(planes_, event, from, reachable, block, partners);
    }
    /// The events in one block of ids, placed or not, that are not in the slot and would clash with nothing
    /// there.
    int entrants(SlotId slot, int block, Partners& found) const {
        return kernels_.entrants(planes_, slot, block, found);
    }
    [[nodiscard]] int blockCount() const { return planes_.members.words() / blockWords; }

    /// Writes the slot's events that clash with this one, and returns how many there are.
    int clashingIn(EventId event, SlotId slot, EventId* found) const {
        return kernels_.clashingIn(planes_, event, slot, found);
    }

private:
    Planes planes_;
    Kernels kernels_;
};

} // namespace slotwise::search
