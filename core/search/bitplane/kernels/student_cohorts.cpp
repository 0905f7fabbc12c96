#include "core/search/bitplane/kernels/student_cohorts.h"

#include <algorithm>

namespace slotwise::search {

StudentCohorts::StudentCohorts(const Instance& instance) : attending_(instance.eventCount()) {
    std::vector<const std::vector<EventId>*> choices;
    for (const AttendeeId student : instance.attendeeIds())
        if (!instance.eventsOf(student).empty())
            choices.push_back(&instance.eventsOf(student));
    std::sort(choices.begin(), choices.end(), [](const auto* a, const auto* b) { return *a < *b; });
    for (std::size_t index = 0; index < choices.size(); ++index) {
        if (index > 0 && *choices[index] == *choices[index - 1]) {
            ++sizes_.back();
            continue;
        }
        for (const EventId event : *choices[index]) {
            attending_[event].push_back(count());
            events_.push_back(event);
        }
        firstEvent_.push_back(static_cast<int>(events_.size()));
        sizes_.push_back(1);
    }
}

} // namespace slotwise::search
