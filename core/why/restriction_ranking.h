#pragma once

#include "core/search/api/placing_blame.h"
#include "core/why/change.h"

namespace slotwise::why {

/// Lists a project's restrictions, and orders them by how likely each is to prevent a timetable.
class RestrictionRanking {
public:
    explicit RestrictionRanking(const Project& project);

    /// The likeliest first: the musts that are blamed, and whatever bears closely on the events that are.
    [[nodiscard]] std::vector<Restriction> ranked(const PlacingBlame& blame) const;

private:
    struct Reach {
        Restriction of;
        /// Those whose choice of place it narrows.
        std::vector<EventId> events;
        /// For a must, the number of its subjects. Its blame is summed over them, so ranked() divides it by
        /// the square root of this.
        int subjects = 1;
    };

    void addMusts(const Instance& instance);
    void addClosedTimes(const Instance& instance);
    void addPins(const Project& project);

    std::vector<Reach> reaches_;
};

/// Returns the events' total blame divided by the square root of their number, so that a few much-blamed
/// events outweigh many that are blamed a little.
double suspicionOf(std::span<const EventId> events, const PlacingBlame& blame);

} // namespace slotwise::why
