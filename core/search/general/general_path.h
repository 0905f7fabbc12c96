#pragma once

#include "core/search/general/general_problem.h"
#include "core/search/path/search_path.h"

namespace slotwise::search {

/// The path that can hold any project. It asks the rules themselves what a move costs.
class GeneralPath final : public SearchPath {
public:
    explicit GeneralPath(const SearchProblem& problem) : general_(problem) {}

    [[nodiscard]] const GeneralProblem& general() const { return general_; }

    [[nodiscard]] PathKind name() const override { return PathKind::General; }
    [[nodiscard]] Timetable legalPart(const Timetable& timetable) const override;
    [[nodiscard]] Penalty lowestPenalty() const override;
    [[nodiscard]] PlacingEffort placingEffort() const override;

    [[nodiscard]] std::unique_ptr<ConstructionState>
    constructionState(const Timetable& start, const std::array<int, 5>& weights) const override;
    [[nodiscard]] std::unique_ptr<Placer> placer(const Timetable& start, std::uint64_t seed) const override;
    [[nodiscard]] std::unique_ptr<Neighbourhood> neighbourhood(const Timetable& start) const override;
    [[nodiscard]] std::unique_ptr<CoolingSchedule> coolingSchedule(const Timetable& start) const override;

private:
    GeneralProblem general_;
};

} // namespace slotwise::search
