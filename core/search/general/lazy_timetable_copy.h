#pragma once

#include "core/model/timetable.h"

#include <utility>

namespace slotwise::search {

/// A copy of a changing timetable, brought up to date in a time that grows with the changes alone.
class LazyTimetableCopy {
public:
    explicit LazyTimetableCopy(const Timetable& timetable) : places_(timetable), noted_(timetable.size()) {}

    [[nodiscard]] const Timetable& timetable() const { return places_; }
    void noteMove(EventId event) {
        if (std::exchange(noted_[event], 1) == 0)
            moved_.push_back(event);
    }
    void catchUp(const Timetable& timetable) {
        for (const EventId event : moved_) {
            places_[event] = timetable[event];
            noted_[event] = 0;
        }
        moved_.clear();
    }

private:
    Timetable places_;
    std::vector<std::uint8_t> noted_;
    std::vector<EventId> moved_;
};

} // namespace slotwise::search
