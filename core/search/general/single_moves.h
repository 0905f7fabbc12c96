#pragma once

#include "core/search/general/stage.h"
#include "core/search/tabu/neighbourhood.h"

namespace slotwise::search {

/// The paper's moves under any rules: one event goes to a free place where it worsens no must.
class SingleMoves final : public Neighbourhood {
public:
    SingleMoves(const Layout& layout, const Timetable& start);

    [[nodiscard]] Timetable timetable() const override { return stage_.timetable(); }
    [[nodiscard]] Penalty penalty() const override { return stage_.cost().penalty; }
    [[nodiscard]] Place placeOf(EventId event) const override { return stage_.placeOf(event); }
    [[nodiscard]] int dearness() const override;

    void listBestMoves(std::vector<Candidate>& candidates, Random& random) override;
    [[nodiscard]] std::vector<Place> holes() const override;
    void listLiebhabers(Place hole, std::vector<Candidate>& candidates) override;
    void make(const Candidate& move, Random& random) override;

private:
    /// Of a lifted event: the free room that its own wishes like best, and of those its old one.
    [[nodiscard]] std::optional<RoomId> bestRoom(EventId event, SlotId start, Random& random) const;
    std::optional<Penalty> price(EventId event, Place to, Penalty limit);

    Stage stage_;
    /// The placed events that can move alone.
    std::vector<EventId> events_;
};

} // namespace slotwise::search
