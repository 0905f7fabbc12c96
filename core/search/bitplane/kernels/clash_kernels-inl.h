// Included by kernels.cpp once for each instruction set, hence the guard that toggles.
#if defined(SLOTWISE_CLASH_KERNELS) == defined(HWY_TARGET_TOGGLE)
#ifdef SLOTWISE_CLASH_KERNELS
#undef SLOTWISE_CLASH_KERNELS
#else
#define SLOTWISE_CLASH_KERNELS
#endif

HWY_BEFORE_NAMESPACE();
namespace slotwise::search::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;
using WordLanes = hn::CappedTag<Word, blockWords>;

/// Adds the event's row of clashes to the slot's counts, or subtracts it, with a ripple carry.
inline void countClashes(ClashIndex::Planes& planes, EventId event, SlotId slot, bool add) {
    const WordLanes lanes;
    const int words = planes.members.words();
    const int depth = planes.depth;
    const Word* row = planes.problem->conflicts.matrix().row(event);
    const auto borrow = hn::Set(lanes, add ? Word{0} : ~Word{0});
    for (int word = 0; word < words; word += hn::Lanes(lanes)) {
        Word* bit = planes.counts.row(slot * depth) + word;
        auto carry = hn::Load(lanes, row + word);
        const auto step = [&]() HWY_ATTR {
            const auto before = hn::Load(lanes, bit);
            const auto after = hn::Xor(before, carry);
            carry = hn::And(hn::Xor(before, borrow), carry);
            hn::Store(after, lanes, bit);
            bit += words;
            return after;
        };
        const auto odd = step();
        auto several = hn::Zero(lanes);
        for (int plane = 1; plane < depth; ++plane)
            several = hn::Or(several, step());
        hn::Store(hn::Or(odd, several), lanes, planes.clashed.row(slot) + word);
        hn::Store(hn::Or(several, hn::Load(lanes, planes.closed.row(slot) + word)), lanes,
                  planes.barred.row(slot) + word);
    }
    if (add)
        planes.members.set(slot, event);
    else
        planes.members.reset(slot, event);
}

inline void reachableSlots(const ClashIndex::Planes& planes, EventId event, SlotList& reachable) {
    const int slots = planes.problem->slotCount;
    const int words = planes.barred.words();
    const Word* barred = planes.barred.row(0) + static_cast<unsigned>(event) / wordBits;
    const Word bit = Word{1} << static_cast<unsigned>(event) % wordBits;
    int count = 0;
    // Without a branch, which would be mispredicted for every third slot.
    for (int slot = 0; slot < slots; ++slot, barred += words) {
        reachable.items[count] = SlotId(slot);
        count += (*barred & bit) == 0 ? 1 : 0;
    }
    reachable.count = count;
}

/// Writes the positions of the bits in one block, counted from `base`.
HWY_INLINE int listBits(const Word* block, unsigned nonEmptyWords, int base, EventId* found) {
    int count = 0;
    for (; nonEmptyWords != 0; nonEmptyWords &= nonEmptyWords - 1) {
        const int word = std::countr_zero(nonEmptyWords);
        for (Word bits = block[word]; bits != 0; bits &= bits - 1)
            found[count++] = EventId(base + word * wordBits + std::countr_zero(bits));
    }
    return count;
}

/// The same where most words have several bits. It writes whole groups, and so a little past the end, to
/// spare the branch that would be mispredicted at the end of every word.
HWY_INLINE int listManyBits(const Word* block, int base, EventId* found) {
    int count = 0;
    for (int word = 0; word < blockWords; ++word, base += wordBits) {
        Word bits = block[word];
        EventId* next = found + count;
        count += static_cast<int>(hwy::PopCount(bits));
        for (; bits != 0; next += ClashIndex::listGroup)
            for (int index = 0; index < ClashIndex::listGroup; ++index, bits &= bits - 1)
                next[index] = EventId(base + std::countr_zero(bits));
    }
    return count;
}

/// A bit for each lane that is not zero.
template <class Vector>
HWY_INLINE unsigned nonZeroLanes(Vector vector) {
    std::array<std::uint8_t, 8> bits{};
    hn::StoreMaskBits(WordLanes(), hn::Not(hn::Eq(vector, hn::Zero(WordLanes()))), bits.data());
    return bits[0];
}

inline int swapPartners(const ClashIndex::Planes& planes, EventId event, SlotId from,
                        const SlotList& reachable, int block, ClashIndex::Partners& partners) {
    const WordLanes lanes;
    alignas(64) std::array<Word, blockWords> found;
    unsigned nonEmpty = 0;
    for (int offset = 0; offset < blockWords; offset += hn::Lanes(lanes)) {
        const int word = block * blockWords + offset;
        const auto clashing = hn::Load(lanes, planes.problem->conflicts.matrix().row(event) + word);
        // Where one event clashes, it is the only partner. Elsewhere any event of the slot will do.
        auto makesWay = hn::Zero(lanes);
        for (const SlotId slot : reachable.span()) {
            const auto any = hn::Set(lanes, Word{planes.clashed.test(slot, event)} - 1);
            makesWay =
                hn::OrAnd(makesWay, hn::Or(clashing, any), hn::Load(lanes, planes.members.row(slot) + word));
        }
        // A partner must clash with nothing in this slot but the event itself.
        const auto blocked = hn::Or3(hn::Xor(clashing, hn::Load(lanes, planes.clashed.row(from) + word)),
                                     hn::Load(lanes, planes.barred.row(from) + word),
                                     hn::Load(lanes, planes.members.row(from) + word));
        const auto both = hn::AndNot(blocked, makesWay);
        hn::Store(both, lanes, found.data() + offset);
        nonEmpty |= nonZeroLanes(both) << offset;
    }
    return listBits(found.data(), nonEmpty, block * ClashIndex::blockEvents, partners.data());
}

inline int entrants(const ClashIndex::Planes& planes, SlotId slot, int block, ClashIndex::Partners& found) {
    std::array<Word, blockWords> fitting;
    for (int offset = 0; offset < blockWords; ++offset) {
        const int word = block * blockWords + offset;
        fitting[offset] = ~(planes.clashed.row(slot)[word] | planes.barred.row(slot)[word] |
                            planes.members.row(slot)[word]);
    }
    return listManyBits(fitting.data(), block * ClashIndex::blockEvents, found.data());
}

inline int clashingIn(const ClashIndex::Planes& planes, EventId event, SlotId slot, EventId* found) {
    const WordLanes lanes;
    const Word* row = planes.problem->conflicts.matrix().row(event);
    const Word* members = planes.members.row(slot);
    int count = 0;
    for (int word = 0; word < planes.members.words(); word += hn::Lanes(lanes)) {
        alignas(64) std::array<Word, blockWords> common;
        const auto both = hn::And(hn::Load(lanes, row + word), hn::Load(lanes, members + word));
        hn::Store(both, lanes, common.data());
        count += listBits(common.data(), nonZeroLanes(both), word * wordBits, found + count);
    }
    return count;
}

} // namespace slotwise::search::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
