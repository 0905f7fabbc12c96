#pragma once

#include "core/model/random.h"
#include "core/search/run/search_run.h"

#include <tuple>

namespace slotwise::search {

/// A move that the tabu search may choose, with the change in penalty as its value.
struct CandidateMove {
    EventId event;
    /// The room may be left open until the move is chosen.
    Place to;
    Penalty value = 0;
    double frequency = 0;
    /// For how many more moves the event is tabu.
    int tabuFor = 0;

    /// Section 5.3, step 3.
    bool operator<(const CandidateMove& other) const {
        return std::tie(value, frequency, event) < std::tie(other.value, other.frequency, other.event);
    }
};

/// The tabu search's current timetable, as a path holds it, and the legal moves of single events from there.
class Neighbourhood : public TimetableSource {
public:
    [[nodiscard]] virtual Penalty penalty() const = 0;
    [[nodiscard]] virtual Place placeOf(EventId event) const = 0;
    /// About how many of the fast path's moves could be made in the time of one of these.
    [[nodiscard]] virtual int relativeMoveTime() const { return 1; }

    /// Section 5.3, step 1: each event's best move to another time, if it has one.
    virtual void listBestMoves(std::vector<CandidateMove>& candidates, Random& random) = 0;
    /// The free places.
    [[nodiscard]] virtual std::vector<Place> holes() const = 0;
    /// The moves into a free place. Liebhaber is the paper's word for an event that could take it.
    virtual void listLiebhabers(Place hole, std::vector<CandidateMove>& candidates) = 0;
    virtual void make(const CandidateMove& move, Random& random) = 0;
};

} // namespace slotwise::search
