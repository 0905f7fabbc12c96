#pragma once

#include "core/evaluator/incremental_evaluator.h"
#include "core/search/general/retiming.h"

namespace slotwise::search {

/// The wishes that judge each of a person's days by its busy periods alone. They are most of the annealing's
/// work where students are many, and few patterns of a day ever occur, so their costs are remembered by
/// pattern. Nobody may be double-booked.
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

        /// What tracks with the same closed times and the same wishes, in proportion, have in common.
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
        /// By track.
        std::vector<Scaled> cohorts_;
        /// The tracks are dealt into this many samples.
        int samples_ = 1;
        /// Event by sample.
        std::vector<std::vector<int>> cohortsOf_;
    };

    /// Follows the board, which must have no tentative moves now.
    DayWishCache(const Shared& shared, IncrementalEvaluator& evaluator);

    /// As last kept.
    [[nodiscard]] Penalty penalty() const { return penalty_; }
    /// What the plan would change. None if the first samples of its people show that this is very likely
    /// to be above the limit, as with most moves of a large class.
    std::optional<Penalty> price(std::span<const Retiming> plan, float limit);
    /// Just before the board keeps its moves.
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
    /// Day by track.
    AlignedVector<Cell> cells_;
    std::vector<Remembered> remembered_;
    std::vector<Mark> marks_;
    /// By slot: its day and its period.
    std::vector<std::pair<int, int>> slots_;
    Penalty penalty_ = 0;
};

} // namespace slotwise::search
