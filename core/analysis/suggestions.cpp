#include "core/analysis/suggestions.h"

#include <algorithm>
#include <array>
#include <map>

namespace slotwise {
namespace {

constexpr std::size_t longestChain = 4;
constexpr std::size_t mostSuggestions = 20;
/// In enrolments and rooms visited, for each length of chain.
constexpr std::int64_t workAllowed = 8'000'000;
/// Of the occupants that could give up their room in a slot, how many are tried.
constexpr int roomVictimsTried = 3;

/// A depth-first search over ejection chains: each event takes a slot, and those in its way must move next.
class ChainSearch {
public:
    ChainSearch(const Board& board, const Pins& pins, EventId event)
        : board_(board), instance_(board.instance()),
          pins_(pins), chain_{{event, board.timetable()[event], {}}},
          enrolmentsPerStudent_(1 + instance_.enrolmentCount() / std::max(1, instance_.studentCount())) {}

    std::vector<Suggestion> run() && {
        const Move stay{chain_[0].event, chain_[0].from, chain_[0].from};
        const bool broken = !board_.problemsAfter({&stay, 1}).empty();
        for (limit_ = 1; limit_ <= longestChain; ++limit_) {
            // Each slot gets its share of the work, so that Monday does not use it all.
            std::int64_t unspent = workAllowed;
            for (const SlotId slot : instance_.week().slotIds()) {
                const std::int64_t share = workLeft_ = unspent / (instance_.week().slotCount() - slot);
                if (slot != stay.from.slot || broken)
                    trySlot(0, slot, inTheWay(0));
                unspent -= share - workLeft_;
            }
        }
        return ranked();
    }

private:
    /// By slot: the events that would have to leave it.
    using Obstacles = std::vector<std::vector<EventId>>;

    [[nodiscard]] const Move* inChain(EventId event) const {
        const auto found =
            std::find_if(chain_.begin(), chain_.end(), [&](const Move& move) { return move.event == event; });
        return found == chain_.end() ? nullptr : &*found;
    }

    [[nodiscard]] Place placeOf(EventId event) const {
        const Move* move = inChain(event);
        return move != nullptr ? move->to : board_.timetable()[event];
    }

    const Obstacles& inTheWay(std::size_t link) {
        const EventId event = chain_[link].event;
        Obstacles& obstacles = obstacles_[link];
        obstacles.resize(instance_.week().slotCount());
        for (std::vector<EventId>& events : obstacles)
            events.clear();
        const auto block = [&](EventId other, int first, int last) {
            for (int slot = first; placeOf(other).valid() && slot <= last; ++slot)
                if (obstacles[slot].size() < longestChain &&
                    std::count(obstacles[slot].begin(), obstacles[slot].end(), other) == 0)
                    obstacles[slot].push_back(other);
        };
        for (const Board::Neighbour& neighbour : board_.neighbours(event))
            block(neighbour.event, placeOf(neighbour.event).slot, placeOf(neighbour.event).slot);
        for (const EventId other : instance_.earlierThan(event))
            block(other, other == event ? instance_.week().slotCount() : 0, placeOf(other).slot);
        for (const EventId other : instance_.laterThan(event))
            block(other, placeOf(other).slot, instance_.week().slotCount() - 1);
        workLeft_ -= 4 * std::ssize(board_.neighbours(event)) + instance_.week().slotCount();
        return obstacles;
    }

    void extend(std::size_t link) {
        if (link == chain_.size()) {
            record();
            return;
        }
        const Obstacles& obstacles = inTheWay(link);
        const EventId event = chain_[link].event;
        // From the slot that the first event left, as swaps and short cycles end there.
        const int first = std::max<int>(0, chain_[0].from.slot);
        for (int step = 0; step < instance_.week().slotCount() && workLeft_ > 0; ++step) {
            const SlotId slot((first + step) % instance_.week().slotCount());
            if (!pins_[event].time || slot == chain_[link].from.slot)
                trySlot(link, slot, obstacles);
        }
    }

    void trySlot(std::size_t link, SlotId slot, const Obstacles& obstacles) {
        const EventId event = chain_[link].event;
        const std::vector<EventId>& ejected = obstacles[slot];
        const std::vector<EventId>& earlier = instance_.earlierThan(event);
        const auto stuck = [&](EventId other) { return pins_[other].time || inChain(other) != nullptr; };
        if (!instance_.openSlots(event)[slot] || chain_.size() + ejected.size() > limit_ ||
            std::any_of(ejected.begin(), ejected.end(), stuck) ||
            std::count(earlier.begin(), earlier.end(), event) > 0)
            return;
        const std::size_t length = chain_.size();
        for (const EventId other : ejected)
            chain_.push_back({other, board_.timetable()[other], {}});
        tryRooms(link, slot);
        chain_.resize(length);
    }

    /// Those who stay in the place, with the chain's moves made. At most two are told.
    [[nodiscard]] std::pair<int, EventId> holders(Place place) const {
        if (std::any_of(chain_.begin(), chain_.end(), [&](const Move& move) { return move.to == place; }))
            return {2, {}};
        std::pair<int, EventId> found;
        for (const EventId event : board_.occupants(place))
            if (inChain(event) == nullptr)
                found = {found.first + 1, event};
        return found;
    }

    void tryRooms(std::size_t link, SlotId slot) {
        const EventId event = chain_[link].event;
        RoomId free;
        std::vector<std::pair<RoomId, EventId>> held;
        workLeft_ -= 4 * instance_.roomCount();
        for (const RoomId room : instance_.roomIds()) {
            const Place place{slot, room};
            if (place == chain_[link].from ||
                (link > 0 && pins_[event].room && room != chain_[link].from.room) ||
                !board_.canHost(place, event))
                continue;
            const auto [count, holder] = holders(place);
            if (count == 0 &&
                (!free.valid() || instance_.room(room).capacity < instance_.room(free).capacity))
                free = room;
            if (count == 1 && pins_[holder] != Pin::both())
                held.emplace_back(room, holder);
        }
        if (free.valid()) {
            chain_[link].to = {slot, free};
            extend(link + 1);
        } else if (chain_.size() < limit_) {
            // The second event of a swap is worth a wider look.
            held.resize(std::min<std::size_t>(held.size(), limit_ == 2 ? held.size() : roomVictimsTried));
            for (const auto& [room, holder] : held) {
                chain_[link].to = {slot, room};
                chain_.push_back({holder, {slot, room}, {}});
                extend(link + 1);
                chain_.pop_back();
            }
        }
        chain_[link].to = {};
    }

    void record() {
        if (chain_.size() < limit_)
            return;
        for (const Move& move : chain_)
            workLeft_ -= instance_.event(move.event).size() * (enrolmentsPerStudent_ + 5);
        const Penalty change = board_.penaltyChange(chain_);
        Suggestion& best = best_[{chain_[0].to.slot, limit_}];
        if (best.moves.empty() || change < best.change)
            best = {chain_, change};
    }

    std::vector<Suggestion> ranked() {
        std::vector<Suggestion> found;
        // A longer chain into the same slot must earn its extra moves.
        for (auto& [key, suggestion] : best_)
            if (found.empty() || found.back().moves[0].to.slot != key.first ||
                suggestion.change < found.back().change)
                found.push_back(std::move(suggestion));
        std::stable_sort(found.begin(), found.end(), [](const Suggestion& a, const Suggestion& b) {
            return std::pair(a.change, a.moves.size()) < std::pair(b.change, b.moves.size());
        });
        found.resize(std::min(found.size(), mostSuggestions));
        return found;
    }

    const Board& board_;
    const Instance& instance_;
    const Pins& pins_;
    /// Moves with no target yet are events that were ejected and wait their turn.
    std::vector<Move> chain_;
    int enrolmentsPerStudent_;
    std::array<Obstacles, longestChain> obstacles_;
    std::size_t limit_ = 1;
    std::int64_t workLeft_ = 0;
    /// By the first event's slot and the chain's length.
    std::map<std::pair<int, std::size_t>, Suggestion> best_;
};

} // namespace

std::vector<Suggestion> suggest(const Board& board, const Pins& pins, EventId event) {
    return ChainSearch(board, pins, event).run();
}

} // namespace slotwise
