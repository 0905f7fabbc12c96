// Included by kernels.cpp once for each instruction set, hence the guard that toggles.
#if defined(SLOTWISE_DENSE_PRICER) == defined(HWY_TARGET_TOGGLE)
#ifdef SLOTWISE_DENSE_PRICER
#undef SLOTWISE_DENSE_PRICER
#else
#define SLOTWISE_DENSE_PRICER
#endif

HWY_BEFORE_NAMESPACE();
namespace slotwise::search::HWY_NAMESPACE {

/// Keeps each slot's price as four bit planes over the students, so that a move is priced by AND and count.
/// With `OneVector`, all students fit one vector and the loops over words compile away.
template <bool OneVector>
class DensePricer final : public Pricer {
    using Bits = hn::Vec<WordLanes>;
    // Multiplying 32-bit lanes is cheap, but the scalar target cannot split its one lane.
    using SumLanes =
        hn::Repartition<std::conditional_t<HWY_TARGET == HWY_SCALAR, std::int64_t, std::int32_t>, WordLanes>;
    using Sum = hn::Vec<SumLanes>;
#if HWY_TARGET == HWY_SCALAR || HWY_TARGET == HWY_AVX3_DL
    using Count = Sum;
    static HWY_INLINE Count ones(Bits bits) {
        return hn::BitCast(SumLanes(), hn::PopulationCount(bits));
    }
    static HWY_INLINE Sum widen(Count count) {
        return count;
    }
#else
    // Without an instruction that counts a word's bits, bytes are counted by table, and it pays to add up a
    // few such counts before they are widened.
    using ByteLanes = hn::Repartition<std::uint8_t, WordLanes>;
    using Count = hn::Vec<ByteLanes>;
    static HWY_INLINE Count ones(Bits bits) {
        return hn::PopulationCount(hn::BitCast(ByteLanes(), bits));
    }
    static HWY_INLINE Sum widen(Count count) {
        // Bytes are summed without a sign.
        constexpr std::uint8_t bias = 128;
        return hn::BitCast(SumLanes(), hn::SumsOf8(count + hn::Set(ByteLanes(), bias))) -
               hn::BitCast(SumLanes(), hn::Set(WordLanes(), bias * sizeof(Word)));
    }
#endif

    /// The students for whom being busy in the slot would: be all that day; join a single class; make an
    /// odd number of runs of three; make two or more.
    enum Plane { Alone, Joins, SerialOnes, SerialTwos, PlaneCount };
    /// Empty periods before and after each day, so that the runs need no tests at its ends.
    static constexpr int margin = 2;

public:
    DensePricer(const Instance& instance, const DislikeWeights& weights)
        : weights_(weights), periods_(instance.week().periodCount()), days_(instance.week().dayCount()),
          students_(instance.eventCount(), instance.people().attendeeCount(), step()),
          busy_(days_ * (periods_ + 2 * margin), instance.people().attendeeCount(), step()),
          planes_(instance.week().slotCount() * PlaneCount, instance.people().attendeeCount(), step()) {
        for (const EventId event : instance.eventIds()) {
            sizes_.push_back(static_cast<int>(instance.attending(event).size()));
            for (const AttendeeId student : instance.attending(event))
                students_.set(event, student);
        }
        for (const SlotId slot : instance.week().slotIds())
            slots_.push_back({instance.week().dayOf(slot),
                              busyRow(instance.week().dayOf(slot), instance.week().periodOf(slot)),
                              instance.week().isLastOfDay(slot) ? weights.lastSlot : 0});
        for (int day = 0; day < days_; ++day)
            refresh(day);
    }

    [[nodiscard]] int price(EventId event, SlotId slot) const override {
        LaneCounts counts;
        for (int word = 0; word < words(); word += step())
            counts += count(load(students_, event, word), slot, word);
        return total(counts) + sizes_[event] * slots_[slot].lastPrice;
    }

    [[nodiscard]] int exchange(SlotId a, SlotId b, EventSpan toB, EventSpan toA) const override {
        return priceExchange(a, b, toB, toA);
    }

    void swaps(EventId event, EventSpan partners, const SlotId* places, int* changes) const override {
        for (const EventId partner : partners)
            *changes++ =
                priceExchange(places[event], places[partner], std::array{event}, std::array{partner});
    }

    void transfers(EventSpan events, SlotId to, const SlotId* places, int* changes) const override {
        for (const EventId event : events)
            *changes++ = priceExchange(places[event], to, std::array{event}, std::array<EventId, 0>());
    }

    [[nodiscard]] Penalty recount() const override {
        Penalty penalty = 0;
        for (int day = 0; day < days_; ++day)
            for (int word = 0; word < words(); word += step()) {
                LaneCounts counts;
                Bits once = hn::Zero(WordLanes());
                Bits twice = once;
                for (int period = 0; period < periods_; ++period) {
                    const Bits now = busy(day, period, word);
                    twice = hn::OrAnd(twice, once, now);
                    once = hn::Or(once, now);
                    counts.serial +=
                        widen(ones(now & busy(day, period - 1, word) & busy(day, period - 2, word)));
                }
                counts.single = widen(ones(hn::AndNot(twice, once)));
                penalty +=
                    total(counts) + weights_.lastSlot * sum(widen(ones(busy(day, periods_ - 1, word))));
            }
        return penalty;
    }

    void replace(SlotId slot, EventSpan leaving, EventSpan entering) override {
        const SlotInfo& info = slots_[slot];
        for (int word = 0; word < words(); word += step())
            hn::Store(load(busy_, info.row, word) ^ attending(leaving, word) ^ attending(entering, word),
                      WordLanes(), busy_.row(info.row) + word);
        refresh(info.day);
    }

private:
    struct SlotInfo {
        int day;
        /// In busy_.
        int row;
        int lastPrice;
    };

    /// Counts lane by lane, so that a move sums across lanes only once.
    struct LaneCounts {
        Sum single = hn::Zero(SumLanes());
        Sum serial = hn::Zero(SumLanes());

        HWY_INLINE LaneCounts() {
        } // NOLINT(modernize-use-equals-default): a default would lack the target attribute
        HWY_INLINE void operator+=(const LaneCounts& other) {
            single += other.single;
            serial += other.serial;
        }
    };

    static HWY_INLINE int step() {
        return static_cast<int>(hn::Lanes(WordLanes()));
    }
    static HWY_INLINE int sum(Sum lanes) {
        return hn::GetLane(hn::SumOfLanes(SumLanes(), lanes));
    }

    HWY_INLINE int words() const {
        return OneVector ? step() : students_.words();
    }
    HWY_INLINE Bits load(const BitMatrix& matrix, int row, int word) const {
        return hn::Load(WordLanes(), matrix.row(0) + static_cast<std::ptrdiff_t>(row) * words() + word);
    }
    HWY_INLINE int busyRow(int day, int period) const {
        return day * (periods_ + 2 * margin) + margin + period;
    }
    HWY_INLINE Bits busy(int day, int period, int word) const {
        return load(busy_, busyRow(day, period), word);
    }

    template <class Range>
    HWY_INLINE Bits attending(const Range& events, int word) const {
        Bits all = hn::Zero(WordLanes());
        for (const EventId event : events)
            all |= load(students_, event, word);
        return all;
    }

    HWY_INLINE Bits plane(SlotId slot, Plane which, int word) const {
        return load(planes_, slot * PlaneCount + which, word);
    }

    HWY_INLINE LaneCounts count(Bits students, SlotId slot, int word) const {
        const auto among = [&](Plane which) HWY_ATTR { return ones(students & plane(slot, which, word)); };
        const Count twos = among(SerialTwos);
        LaneCounts counts;
        counts.single = widen(among(Alone) - among(Joins));
        counts.serial = widen(among(SerialOnes) + twos + twos);
        return counts;
    }

    HWY_INLINE int total(const LaneCounts& counts) const {
        return sum(counts.single * hn::Set(SumLanes(), weights_.singleDay) +
                   counts.serial * hn::Set(SumLanes(), weights_.serial));
    }

    /// Without a branch on the day, which would be mispredicted for one move in five.
    template <class Forth, class Back>
    HWY_INLINE int priceExchange(SlotId a, SlotId b, const Forth& toB, const Back& toA) const {
        const SlotInfo& first = slots_[a];
        const SlotInfo& second = slots_[b];
        // The prices charge a student who moves within a day for runs through both slots, but one of them is
        // left. These are the third periods of such runs, or else row 0, which is empty.
        const int early = std::min(first.row, second.row);
        const int gap = std::abs(first.row - second.row);
        const int third = (gap <= 2 ? -1 : 0) & (early + 2 * gap - 3);
        const int otherThird = (gap == 1 ? -1 : 0) & (early + 2);
        LaneCounts counts;
        for (int word = 0; word < words(); word += step()) {
            const Bits forth = attending(toB, word);
            const Bits back = attending(toA, word);
            const Bits moving = forth ^ back;
            // Whoever moves comes to one of the two slots and leaves the other, so two counts serve both
            // ways.
            const auto change = [&](Plane which) HWY_ATTR {
                const Bits ofA = plane(a, which, word);
                const Bits ofB = plane(b, which, word);
                const Bits differing = moving & (ofA ^ ofB);
                const Bits losing = forth ^ ofB;
                return ones(hn::AndNot(losing, differing)) - ones(differing & losing);
            };
            const Count twos = change(SerialTwos);
            counts.single += widen(change(Alone) - change(Joins));
            counts.serial +=
                widen(change(SerialOnes) + twos + twos - ones(moving & load(busy_, third, word)) -
                      ones(moving & load(busy_, otherThird, word)));
        }
        counts.single &= hn::Set(SumLanes(), first.day == second.day ? 0 : -1);
        int moved = 0;
        for (const EventId event : toB)
            moved += sizes_[event];
        for (const EventId event : toA)
            moved -= sizes_[event];
        return total(counts) + moved * (second.lastPrice - first.lastPrice);
    }

    void refresh(int day) {
        const int periods = periods_;
        const std::ptrdiff_t stride = words();
        for (int word = 0; word < stride; word += step()) {
            const Word* first = busy_.row(busyRow(day, 0)) + word;
            const auto at = [=](int period)
                                HWY_ATTR { return hn::Load(WordLanes(), first + period * stride); };
            Bits once = hn::Zero(WordLanes());
            Bits twice = once;
            Bits thrice = once;
            for (int period = 0; period < periods; ++period) {
                thrice = hn::OrAnd(thrice, twice, at(period));
                twice = hn::OrAnd(twice, once, at(period));
                once |= at(period);
            }
            Word* out = planes_.row(day * periods * PlaneCount) + word;
            for (int period = 0; period < periods; ++period, out += PlaneCount * stride) {
                const Bits oneOther = twice | hn::AndNot(at(period), once);
                const Bits twoOthers = thrice | hn::AndNot(at(period), twice);
                const Bits before = at(period - 2) & at(period - 1);
                const Bits around = at(period - 1) & at(period + 1);
                const Bits after = at(period + 1) & at(period + 2);
                hn::Store(hn::Not(oneOther), WordLanes(), out + Alone * stride);
                hn::Store(hn::AndNot(twoOthers, oneOther), WordLanes(), out + Joins * stride);
                hn::Store(before ^ around ^ after, WordLanes(), out + SerialOnes * stride);
                hn::Store(around & (before | after), WordLanes(), out + SerialTwos * stride);
            }
        }
    }

    DislikeWeights weights_;
    int periods_;
    int days_;
    std::vector<int> sizes_;
    std::vector<SlotInfo> slots_;
    BitMatrix students_;
    BitMatrix busy_;
    BitMatrix planes_;
};

} // namespace slotwise::search::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
