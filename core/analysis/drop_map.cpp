#include "core/analysis/drop_map.h"

#include "core/analysis/obstacles.h"
#include "core/conflict/allowed_places.h"
#include "core/model/lists.h"

#include <map>

namespace slotwise {
namespace {

/// The rooms that an event can have from one start, if their occupants move on to other rooms.
class FreeableRooms {
public:
    FreeableRooms(const IncrementalEvaluator& evaluator, const Pins& pins, EventId entering, SlotId start)
        : evaluator_(evaluator), occupant_(evaluator.instance().roomCount()), movesTo_(occupant_.size()),
          freeable_(occupant_.size()) {
        std::vector<RoomId> held;
        for (const RoomId room : evaluator.instance().roomIds()) {
            const std::vector<EventId> holders = evaluator.occupancy().holdersOf(entering, {start, room});
            if (holders.empty()) {
                reach(room);
            } else if (holders.size() == 1 && !pins[holders.front()].room) {
                occupant_[room] = holders.front();
                held.push_back(room);
            }
        }
        for (std::size_t next = 0; next < nearestFirst_.size() && !held.empty(); ++next) {
            const RoomId free = nearestFirst_[next];
            std::erase_if(held, [&](RoomId room) {
                const EventId event = occupant_[room];
                const Place place{evaluator.placeOf(event).slot, free};
                if (!canHost(evaluator.instance(), event, place) ||
                    anyOf(evaluator.occupancy().holdersOf(event, place),
                          [&](EventId other) { return other != entering && other != occupant_[free]; }))
                    return false;
                movesTo_[room] = free;
                reach(room);
                return true;
            });
        }
    }

    [[nodiscard]] bool contains(RoomId room) const { return room.valid() && freeable_[room]; }
    [[nodiscard]] const std::vector<RoomId>& nearestFirst() const { return nearestFirst_; }

    [[nodiscard]] std::vector<Move> movesFor(Move entry) const {
        std::vector<Move> moves{entry};
        for (RoomId room = entry.to.room; occupant_[room].valid(); room = movesTo_[room]) {
            const Place from = evaluator_.placeOf(occupant_[room]);
            moves.push_back({occupant_[room], from, {from.slot, movesTo_[room]}});
        }
        return moves;
    }

private:
    void reach(RoomId room) {
        freeable_[room] = true;
        nearestFirst_.push_back(room);
    }

    const IncrementalEvaluator& evaluator_;
    std::vector<EventId> occupant_;
    std::vector<RoomId> movesTo_;
    std::vector<bool> freeable_;
    std::vector<RoomId> nearestFirst_;
};

/// The drop, and for a lone holder of its target the move to the place that it leaves.
std::vector<Move> withTrade(const IncrementalEvaluator& evaluator, const Move& drop,
                            const std::vector<EventId>& holders) {
    std::vector<Move> moves{drop};
    if (drop.from.valid() && holders.size() == 1)
        moves.push_back({holders.front(), evaluator.placeOf(holders.front()), drop.from});
    return moves;
}

/// Judges many drops of one event. It keeps the event at the start in question, so that its own people are
/// priced once for all the rooms and partners there.
class DropSurvey {
public:
    DropSurvey(IncrementalEvaluator& evaluator, const Pins& pins, EventId event)
        : evaluator_(evaluator), instance_(evaluator.instance()), pins_(pins), conflicts_(instance_),
          event_(event), home_(evaluator.placeOf(event)), before_(evaluator.cost()),
          starts_(allowedStarts(instance_, event)) {}
    ~DropSurvey() { keepAt(home_); }
    DropSurvey(const DropSurvey&) = delete;
    DropSurvey& operator=(const DropSurvey&) = delete;

    void goTo(SlotId start) {
        keepAt({start, RoomId()});
        const Occupancy& occupancy = evaluator_.occupancy();
        fits_ =
            starts_[start] && !occupancy.anyConflict(conflicts_.of(event_), occupancy.timeAt(event_, start));
        freeable_.reset();
    }

    DropOutcome outcomeAt(Place place) {
        using Kind = DropOutcome::Kind;
        if (place == home_)
            return {Kind::Stay};
        if (!starts_[place.slot] || !canHost(instance_, event_, place))
            return {};
        const std::vector<EventId> holders = evaluator_.occupancy().holdersOf(event_, place);
        const std::vector<Move> moves = withTrade(evaluator_, {event_, home_, place}, holders);
        if (const std::optional<Cost> after = costIfLegal(moves))
            return {.kind = moves.size() > 1 ? Kind::Swap : Kind::Move,
                    .change = after->penalty - before_.penalty};
        return {.rearrangeable = !holders.empty() && !wayInto(place).empty()};
    }

    /// By room changes alone.
    std::vector<Move> wayInto(Place place) {
        if (!fits_ || !freeable(place.slot).contains(place.room))
            return {};
        std::vector<Move> moves = freeable(place.slot).movesFor({event_, home_, place});
        return costIfLegal(moves) ? moves : std::vector<Move>();
    }

    const FreeableRooms& freeable(SlotId start) {
        return freeable_ ? *freeable_ : freeable_.emplace(evaluator_, pins_, event_, start);
    }

private:
    void keepAt(Place place) {
        evaluator_.move(event_, place);
        evaluator_.keep();
    }

    Cost costAfter(std::span<const Move> moves) {
        Cost cost = evaluator_.cost();
        return cost += evaluator_.priceOf(moves);
    }

    std::optional<Cost> costIfLegal(const std::vector<Move>& moves) {
        for (const Move& move : moves)
            evaluator_.move(move.event, move.to);
        const bool free =
            allOf(moves, [&](const Move& move) { return sitsFreely(evaluator_, conflicts_, move.event); });
        evaluator_.takeBack();
        if (!free)
            return std::nullopt;
        const Cost after = costAfter(moves);
        const bool holds = after.musts == 0 || (before_.musts > 0 && after.musts <= mustsWithout(moves));
        return holds ? std::optional(after) : std::nullopt;
    }

    std::int64_t mustsWithout(std::vector<Move> moves) {
        std::vector<EventId> events;
        for (Move& move : moves) {
            move.to = Place();
            events.push_back(move.event);
        }
        const auto [entry, added] = mustsWithout_.try_emplace(std::move(events));
        if (added)
            entry->second = costAfter(moves).musts;
        return entry->second;
    }

    IncrementalEvaluator& evaluator_;
    const Instance& instance_;
    const Pins& pins_;
    LazyConflictGraph conflicts_;
    EventId event_;
    Place home_;
    Cost before_;
    SlotSet starts_;
    /// At the present start, rooms apart.
    bool fits_ = false;
    std::optional<FreeableRooms> freeable_;
    std::map<std::vector<EventId>, std::int64_t> mustsWithout_;
};

} // namespace

std::vector<Move> dropMoves(const IncrementalEvaluator& evaluator, EventId event, Place target) {
    const Place home = evaluator.placeOf(event);
    if (target == home)
        return {};
    return withTrade(evaluator, {event, home, target}, evaluator.occupancy().holdersOf(event, target));
}

std::vector<Move> rearrangement(IncrementalEvaluator& evaluator, const Pins& pins, EventId event,
                                Place target) {
    const Place home = evaluator.placeOf(event);
    DropSurvey survey(evaluator, pins, event);
    survey.goTo(target.slot);
    std::vector<RoomId> rooms{target.room};
    append(rooms, survey.freeable(target.slot).nearestFirst());
    for (const RoomId room : rooms)
        if (std::vector<Move> way = survey.wayInto({target.slot, room}); !way.empty())
            return way.front().to == home ? std::vector<Move>() : way;
    return {};
}

DropMap::DropMap(IncrementalEvaluator& evaluator, const Pins& pins, EventId event)
    : columns_(evaluator.instance().roomCount() + 1) {
    DropSurvey survey(evaluator, pins, event);
    for (const SlotId start : evaluator.instance().week().slotIds()) {
        survey.goTo(start);
        for (int room = -1; room < evaluator.instance().roomCount(); ++room)
            outcomes_.push_back(survey.outcomeAt({start, RoomId(room)}));
    }
}

} // namespace slotwise
