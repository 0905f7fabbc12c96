#pragma once

#include "core/evaluator/incremental_evaluator.h"
#include "core/search/general/retiming.h"

namespace slotwise::search {

/// Prices the wishes that judge each of a person's days by its busy periods alone. They are most of the
/// annealing's work where students are many. Few patterns of busy periods ever occur, so the cost of each is
/// remembered. Nobody may be double-booked.
class DayWishCache {
public:
    /// The part that threads share. The instance must outlive it.
    class Shared {
    public:
        /// It takes no rule at all if that timetable double-books someone, as pins may.
        Shared(MonitorsPtr allRules, const Timetable& timetable);

        /// The monitors of the rules that it has not taken.
        [[nodiscard]] const MonitorsPtr& otherRules() const { return otherRules_; }

    private:
        friend DayWishCache;

        /// What cohorts have in common if their closed times are the same and their wishes' weights are in
        /// proportion.
        struct Profile {
            const DayMask* closed;
            std::vector<std::pair<RuleId, Penalty>> wishes;
            bool operator<(const Profile& other) const {
                return std::tie(closed, wishes) < std::tie(other.closed, other.wishes);
            }
        };
        struct Scaled {
            int profile;
            Penalty factor;
        };

        /// Returns false if there are too many profiles for a pattern to name.
        bool takeIn(const Monitors& monitors);

        const Instance& instance_;
        MonitorsPtr otherRules_;
        std::vector<Profile> profiles_;
        /// For each cohort: its profile, and the factor on that profile's weights.
        std::vector<Scaled> cohorts_;
        /// The cohorts are dealt into this many samples.
        int samples_ = 1;
        /// For each event and sample.
        std::vector<std::vector<int>> cohortsOf_;
    };

    /// Follows the evaluator, which must have no tentative moves now.
    DayWishCache(const Shared& shared, IncrementalEvaluator& evaluator);

    /// As last kept.
    [[nodiscard]] Penalty penalty() const { return penalty_; }
    /// What the plan would change. None if the first samples of its people show that this is very likely
    /// to be above the limit, as with most moves of a large class.
    std::optional<Penalty> price(std::span<const Retiming> plan, float limit);
    /// Call it just before the evaluator keeps its moves.
    void keep();

private:
    /// A day's busy periods, those in which a class starts, and its profile and day, side by side.
    using Pattern = std::uint64_t;
    struct Cell {
        Pattern kept;
        Pattern flips;
        Penalty cost;
        Penalty factor;
    };
    struct Remembered {
        Pattern pattern = ~Pattern{0};
        Penalty cost = 0;
    };

    /// An event at a start, as the cells see it.
    struct Mark {
        Cell* day;
        Pattern bits;
        /// By sample.
        const std::vector<int>* cohorts;
    };
    struct Sum {
        Penalty changes = 0;
        float squares = 0;
    };

    void mark(EventId event, SlotId start);
    template <bool keeping>
    void evaluate(int sample, Sum& sum);
    void keepMarks();
    template <bool keeping>
    Penalty settle(Cell& cell);
    [[nodiscard]] Penalty count(Pattern pattern) const;

    const Shared& shared_;
    IncrementalEvaluator& evaluator_;
    /// For each day and cohort.
    AlignedVector<Cell> cells_;
    std::vector<Remembered> remembered_;
    std::vector<Mark> marks_;
    /// By slot: its day and its period.
    std::vector<std::pair<int, int>> slots_;
    Penalty penalty_ = 0;
};

} // namespace slotwise::search
