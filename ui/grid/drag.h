#pragma once

#include "core/analysis/drop_map.h"
#include "ui/document/workbench.h"

namespace slotwise::ui {

/// An event that is held, by mouse or by keyboard, and what dropping it would do.
class Drag : public QObject {
    Q_OBJECT

public:
    explicit Drag(Workbench& workbench);

    [[nodiscard]] bool active() const { return held_ != nullptr; }
    [[nodiscard]] EventId heldEvent() const { return held_ ? held_->event : EventId(); }
    /// The place that it is over, if any.
    [[nodiscard]] Place target() const { return target_; }
    /// These four need an event to be held.
    [[nodiscard]] const DropOutcome& outcome(Place place) const { return held_->map.at(place); }
    [[nodiscard]] QString explain(Place place) const;
    /// For a view whose rows leave the room open. It may be none.
    [[nodiscard]] RoomId bestRoomAt(SlotId start) const { return held_->bestRooms[start]; }
    [[nodiscard]] bool isAmongBest(Place place) const;

    void pickUp(EventId event);
    void hover(Place place);
    /// Dropping it on no place unplaces it. The time is pinned, and the room only if it was chosen.
    void drop(Place place, bool roomChosen);
    void cancel();

Q_SIGNALS:
    void changed();

private:
    struct Held {
        Held(const Scene& scene, const Pins& pins, EventId event);

        InstancePtr instance;
        EventId event;
        IncrementalEvaluator evaluator;
        DropMap map;
        /// By start.
        std::vector<RoomId> bestRooms;
        std::vector<Place> best;
    };

    Workbench& workbench_;
    std::unique_ptr<Held> held_;
    Place target_;
};

} // namespace slotwise::ui
