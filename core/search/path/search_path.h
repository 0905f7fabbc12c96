#pragma once

#include "core/search/path/construction_state.h"
#include "core/search/path/cooling_schedule.h"
#include "core/search/path/neighbourhood.h"
#include "core/search/path/placer.h"

namespace slotwise::search {

/// One way to hold a timetable while searching. The phases are written once, against what a path hands out.
/// Each timetable given to it must be legal: one that legalPart() leaves whole.
class SearchPath {
public:
    SearchPath() = default;
    SearchPath(const SearchPath&) = delete;
    SearchPath& operator=(const SearchPath&) = delete;
    virtual ~SearchPath() = default;

    [[nodiscard]] virtual PathKind name() const = 0;
    /// The pinned events, and as much else of the timetable as breaks nothing.
    [[nodiscard]] virtual Timetable legalPart(const Timetable& timetable) const = 0;
    /// No timetable that places all of the space's events has a lower one.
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
