#pragma once

#include "core/search/general/general_state.h"
#include "core/search/path/neighbourhood.h"

namespace slotwise::search {

/// The paper's moves under any rules: one event goes to a free place where it worsens no must.
class GeneralNeighbourhood final : public Neighbourhood {
public:
    GeneralNeighbourhood(const GeneralProblem& general, const Timetable& start);

    [[nodiscard]] Timetable timetable() const override { return state_.timetable(); }
    [[nodiscard]] Penalty penalty() const override { return state_.cost().penalty; }
    [[nodiscard]] Place placeOf(EventId event) const override { return state_.placeOf(event); }
    [[nodiscard]] int relativeMoveTime() const override;

    void listBestMoves(std::vector<CandidateMove>& candidates, Random& random) override;
    [[nodiscard]] std::vector<Place> holes() const override;
    void listLiebhabers(Place hole, std::vector<CandidateMove>& candidates) override;
    void make(const CandidateMove& move, Random& random) override;

private:
    /// Of a lifted event: the free room that its own wishes like best, and of those its old one.
    [[nodiscard]] std::optional<RoomId> bestRoom(EventId event, SlotId start, Random& random) const;
    std::optional<Penalty> price(EventId event, Place to, Penalty limit);

    GeneralState state_;
    /// The placed events that can move alone.
    std::vector<EventId> events_;
};

} // namespace slotwise::search
