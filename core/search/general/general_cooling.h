#pragma once

#include "core/search/general/general_walk.h"
#include "core/search/path/cooling_schedule.h"

namespace slotwise::search {

/// The range of the general path's temperatures, which follows from the weights of the project's wishes.
struct Temperatures {
    explicit Temperatures(const GeneralProblem& general);

    double hottest = 1;
    /// Here the timetable has taken its shape. Only the last few points are gained below it.
    double freezing = 1;
    double coldest = 1;
};

/// The general path's cooling schedule.
class GeneralCooling final : public CoolingSchedule {
public:
    GeneralCooling(const GeneralProblem& general, Timetable start);

    [[nodiscard]] std::unique_ptr<AnnealingWalk> startWalk(Random& random) const override {
        return std::make_unique<GeneralWalk>(general_, dayWishes_, start_, random.next());
    }
    [[nodiscard]] AnnealingSettings settingsAt(double cooled) const override;

private:
    const GeneralProblem& general_;
    Timetable start_;
    DayWishCache::Shared dayWishes_;
    Temperatures temperatures_;
};

} // namespace slotwise::search
