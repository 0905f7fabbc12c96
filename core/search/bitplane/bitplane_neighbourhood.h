#pragma once

#include "core/search/bitplane/bitplane_state.h"
#include "core/search/path/neighbourhood.h"

namespace slotwise::search {

/// The tabu search's moves on the fast path.
class BitplaneNeighbourhood final : public Neighbourhood {
public:
    BitplaneNeighbourhood(const LegalPlacement& start, const DislikeWeights& weights)
        : state_(start, weights), placement_(state_.placement()), problem_(start.problem()) {}

    [[nodiscard]] Timetable timetable() const override { return placement_.timetable(); }
    [[nodiscard]] Penalty penalty() const override { return state_.penalty(); }
    [[nodiscard]] Place placeOf(EventId event) const override { return placement_.placeOf(event); }

    void listBestMoves(std::vector<CandidateMove>& candidates, Random& random) override;
    [[nodiscard]] std::vector<Place> holes() const override;
    void listLiebhabers(Place hole, std::vector<CandidateMove>& candidates) override;
    void make(const CandidateMove& move, Random& random) override;

private:
    [[nodiscard]] int freeRoomCount(EventId event, SlotId slot) const;
    [[nodiscard]] RoomId randomFreeRoom(EventId event, SlotId slot, Random& random) const;

    BitplaneState state_;
    const LegalPlacement& placement_;
    const SearchProblem& problem_;
};

} // namespace slotwise::search
