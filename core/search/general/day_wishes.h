#pragma once

#include "core/score/board.h"

namespace slotwise::search {

/// The wishes that judge each of a person's days by its busy periods alone. They are most of the annealing's
/// work where students are many, and few patterns of a day ever occur, so their costs are remembered by
/// pattern. Nobody may be double-booked.
class DayWishes {
public:
    /// The part that threads share. The instance must outlive it.
    class Table {
    public:
        /// It takes no rule at all if that timetable double-books someone, as pins may.
        Table(MonitorsPtr allRules, const Timetable& timetable);

        /// The monitors of the rules that it has not taken.
        [[nodiscard]] const MonitorsPtr& otherRules() const { return otherRules_; }

    private:
        friend DayWishes;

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
        std::vector<Scaled> tracks_;
        /// By event.
        std::vector<std::vector<int>> tracksOf_;
    };

    /// Follows the board, which must have no tentative moves now.
    DayWishes(const Table& table, Board& board);

    /// As last kept.
    [[nodiscard]] Penalty penalty() const { return penalty_; }
    /// What the board's tentative moves would change.
    Penalty price();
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

    template <bool keeping>
    Penalty evaluate();
    void flip(const Booking& booking);
    template <bool keeping>
    Penalty settle(Cell& cell);
    [[nodiscard]] Penalty count(Pattern pattern) const;

    const Table& table_;
    Board& board_;
    /// Day by track.
    AlignedVector<Cell> cells_;
    std::vector<Remembered> remembered_;
    Penalty penalty_ = 0;
};

} // namespace slotwise::search
