#pragma once

#include "core/model/project.h"
#include "core/model/random.h"
#include "core/search/api/placing_blame.h"

#include <functional>

/// The search's placing by itself, for a caller that shares its time among many attempts. Wishes play no
/// part.
namespace slotwise {

/// Is told how many steps have been taken since the last call, and returns whether to go on. A step is about
/// as much work on either path.
using SpendSteps = std::function<bool(std::int64_t steps)>;

/// One attempt to complete a timetable, which advances a round at a time.
class Completion {
public:
    /// Begins with the pinned events and as much else of `start` as breaks nothing. The instance must outlive
    /// it.
    Completion(const Instance& instance, const Timetable& start, const Pins& pins, std::uint64_t seed);
    ~Completion();
    Completion(const Completion&) = delete;
    Completion& operator=(const Completion&) = delete;

    /// Every event that has anywhere to go is placed, and only the pins break anything.
    [[nodiscard]] bool done() const;
    /// About 10 ms of work, or less if `spend` ends it. Call it only while the attempt is not done.
    void runRound(const SpendSteps& spend);

    /// The timetable that is nearest to complete so far. Once the attempt is done, its rooms are settled too.
    [[nodiscard]] Timetable best();
    /// How many of the events that have anywhere to go are missing from best().
    [[nodiscard]] int unplaced();
    void addBlame(PlacingBlame& blame) const;

private:
    struct Search;
    std::unique_ptr<Search> search_;
};

/// The project's timetable, mended with the fewest moves that short tries find before `spend` ends them. It
/// may still be incomplete.
Timetable repairWithFewMoves(const Project& project, Random& random, const SpendSteps& spend);

} // namespace slotwise
