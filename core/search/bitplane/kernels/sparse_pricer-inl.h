// Included by kernels.cpp once for each instruction set, hence the guard that toggles.
#if defined(SLOTWISE_SPARSE_PRICER) == defined(HWY_TARGET_TOGGLE)
#ifdef SLOTWISE_SPARSE_PRICER
#undef SLOTWISE_SPARSE_PRICER
#else
#define SLOTWISE_SPARSE_PRICER
#endif

HWY_BEFORE_NAMESPACE();
namespace slotwise::search::HWY_NAMESPACE {

/// Keeps the price of every event in every slot, so that pricing a move between days reads four numbers.
/// Making a move walks the event's own students, and costs nothing for the rest of the university.
class SparsePricer final : public Pricer {
    static constexpr int rowLanes = 16;
    using RowLanes = hn::CappedTag<std::int32_t, rowLanes>;
    using Row = std::array<std::int32_t, roundUp(limits::periods, rowLanes)>;
    /// Longer days have too many patterns to tabulate.
    static constexpr int longestTabulatedDay = 14;

public:
    SparsePricer(const Instance& instance, const DislikeWeights& weights)
        : weights_(weights), periods_(instance.week().periodCount()), days_(instance.week().dayCount()),
          rowLength_(roundUp(periods_, static_cast<int>(hn::Lanes(RowLanes())))), cohorts_(instance),
          busy_(days_ * cohorts_.count()), prices_(instance.eventCount() * days_ * rowLength_) {
        for (const SlotId slot : instance.week().slotIds()) {
            const int day = instance.week().dayOf(slot);
            const int period = instance.week().periodOf(slot);
            slots_.push_back({day, day * rowLength_ + period, DayMask{1} << period});
            for (const EventId event : instance.eventIds())
                prices_[rowOf(event) + slots_[slot].column] =
                    static_cast<int>(instance.attending(event).size()) * costOf(slots_[slot].bit);
        }
        if (periods_ <= longestTabulatedDay) {
            pricesByPattern_.resize(rowLength_ << periods_);
            for (DayMask pattern = 0; pattern < DayMask{1} << periods_; ++pattern)
                computePrices(pattern, &pricesByPattern_[pattern * rowLength_]);
        }
    }

    [[nodiscard]] int price(EventId event, SlotId slot) const override {
        return prices_[rowOf(event) + slots_[slot].column];
    }

    [[nodiscard]] int exchange(SlotId a, SlotId b, EventSpan toB, EventSpan toA) const override {
        if (slots_[a].day == slots_[b].day)
            return exchangeWithinDay(a, b, toB, toA);
        int change = 0;
        for (const EventId event : toB)
            change += price(event, b) - price(event, a);
        for (const EventId event : toA)
            change += price(event, a) - price(event, b);
        return change;
    }

    void swaps(EventId event, EventSpan partners, const SlotId* places, int* changes) const override {
        for (const EventId& partner : partners)
            *changes++ = exchange(places[event], places[partner], {&event, 1}, {&partner, 1});
    }

    void transfers(EventSpan events, SlotId to, const SlotId* places, int* changes) const override {
        for (const EventId& event : events)
            *changes++ = exchange(places[event], to, {&event, 1}, {});
    }

    [[nodiscard]] Penalty recount() const override {
        Penalty penalty = 0;
        for (std::size_t index = 0; index < busy_.size(); ++index)
            penalty +=
                Penalty{costOf(busy_[index])} * cohorts_.size(static_cast<int>(index % cohorts_.count()));
        return penalty;
    }

    void replace(SlotId slot, EventSpan leaving, EventSpan entering) override {
        for (const EventSpan events : {leaving, entering})
            for (const EventId event : events)
                toggle(event, slots_[slot]);
    }

private:
    struct SlotInfo {
        int day;
        int column;
        DayMask bit;
    };

    HWY_INLINE std::size_t rowOf(EventId event) const {
        return static_cast<std::size_t>(event) * days_ * rowLength_;
    }

    HWY_INLINE int costOf(DayMask day) const {
        return weights_.serial * static_cast<int>(hwy::PopCount(day & day >> 1 & day >> 2)) +
               weights_.singleDay * (hwy::PopCount(day) == 1 ? 1 : 0) +
               weights_.lastSlot * static_cast<int>(day >> (periods_ - 1));
    }

    void computePrices(DayMask day, std::int32_t* prices) const {
        for (int period = 0; period < periods_; ++period)
            prices[period] = costOf(day | DayMask{1} << period) - costOf(day & ~(DayMask{1} << period));
    }

    HWY_INLINE const std::int32_t* pricesOf(DayMask day, Row& scratch) const {
        if (!pricesByPattern_.empty())
            return &pricesByPattern_[day * rowLength_];
        computePrices(day, scratch.data());
        return scratch.data();
    }

    /// Only the students who are busy in exactly one of the two slots move.
    int exchangeWithinDay(SlotId a, SlotId b, EventSpan toB, EventSpan toA) const {
        const DayMask* busy = busy_.data() + slots_[a].day * cohorts_.count();
        const DayMask both = slots_[a].bit | slots_[b].bit;
        int change = 0;
        for (const EventSpan events : {toB, toA})
            for (const EventId event : events)
                for (const int cohort : cohorts_.attending(event)) {
                    const DayMask day = busy[cohort];
                    const int moving = (day & both) == both ? 0 : cohorts_.size(cohort);
                    change += moving * (costOf(day ^ both) - costOf(day));
                }
        return change;
    }

    void toggle(EventId event, const SlotInfo& slot) {
        const RowLanes lanes;
        const int rowLength = rowLength_;
        const std::size_t eventStride = rowOf(EventId(1));
        DayMask* busy = busy_.data() + slot.day * cohorts_.count();
        std::int32_t* dayPrices = prices_.data() + slot.day * rowLength;
        for (const int cohort : cohorts_.attending(event)) {
            const std::int32_t* before = pricesOf(busy[cohort], scratchBefore_);
            const std::int32_t* after = pricesOf(busy[cohort] ^= slot.bit, scratchAfter_);
            const auto size = hn::Set(lanes, cohorts_.size(cohort));
            for (int period = 0; period < rowLength; period += hn::Lanes(lanes)) {
                const auto change =
                    size * (hn::LoadU(lanes, after + period) - hn::LoadU(lanes, before + period));
                for (const EventId other : cohorts_.eventsOf(cohort)) {
                    std::int32_t* prices = dayPrices + other * eventStride + period;
                    hn::Store(hn::Load(lanes, prices) + change, lanes, prices);
                }
            }
        }
    }

    DislikeWeights weights_;
    int periods_;
    int days_;
    int rowLength_;
    StudentCohorts cohorts_;
    std::vector<SlotInfo> slots_;
    /// For each day and cohort.
    std::vector<DayMask> busy_;
    /// Event by day by period.
    AlignedVector<std::int32_t> prices_;
    AlignedVector<std::int32_t> pricesByPattern_;
    Row scratchBefore_{};
    Row scratchAfter_{};
};

} // namespace slotwise::search::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
