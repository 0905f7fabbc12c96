#pragma once

#include "core/search/path/construction_state.h"
#include "core/search/path/cooling_schedule.h"
#include "core/search/path/neighbourhood.h"
#include "core/search/path/placer.h"

namespace slotwise::search {

/// One of the two implementations of the search's moves: the fast one for competition instances, or the
/// general one. The phases are written once, against the parts that a path hands out. Each timetable given to
/// a path must be legal, which means that legalPart() leaves it whole.
class SearchPath {
public:
    SearchPath() = default;
    SearchPath(const SearchPath&) = delete;
    SearchPath& operator=(const SearchPath&) = delete;
    virtual ~SearchPath() = default;

    [[nodiscard]] virtual PathKind name() const = 0;
    /// The pinned events, and as much else of the timetable as breaks nothing.
    [[nodiscard]] virtual Timetable legalPart(const Timetable& timetable) const = 0;
    /// No timetable that places all of the problem's events has a lower penalty than this.
    [[nodiscard]] virtual Penalty lowestPenalty() const = 0;
    [[nodiscard]] virtual PlacingEffort placingEffort() const = 0;

    /// `weights` are the paper's w1 to w5.
    [[nodiscard]] virtual std::unique_ptr<ConstructionState>
    constructionState(const Timetable& start, const std::array<int, 5>& weights) const = 0;
    [[nodiscard]] virtual std::unique_ptr<Placer> placer(const Timetable& start,
                                                         std::uint64_t seed) const = 0;
    [[nodiscard]] virtual std::unique_ptr<Neighbourhood> neighbourhood(const Timetable& start) const = 0;
    [[nodiscard]] virtual std::unique_ptr<CoolingSchedule> coolingSchedule(const Timetable& start) const = 0;
};

} // namespace slotwise::search
