#include "core/analysis/suggestions.h"

#include "core/analysis/obstacles.h"
#include "core/conflict/allowed_places.h"
#include "core/model/lists.h"
#include "core/score/room_ranking.h"

#include <map>

namespace slotwise {
namespace {

constexpr std::size_t longestChain = 4;
constexpr std::size_t mostSuggestions = 20;
/// In words, rooms and monitors visited, for each length of chain.
constexpr std::int64_t workAllowed = 3'000'000;
/// Of the rooms at one start, how many are tried: free ones where rules read the room, and held ones.
constexpr int roomsTried = 3;

/// A depth-first search over ejection chains: each event takes a place, and those in its way must move next.
/// It searches with an evaluator of the musts alone, and prices only finished chains with all the rules.
class ChainSearch {
public:
    ChainSearch(IncrementalEvaluator& evaluator, const Pins& pins, EventId event)
        : pricing_(evaluator), instance_(evaluator.instance()),
          evaluator_(std::make_shared<const Monitors>(instance_, Monitors::onlyMusts), evaluator.timetable()),
          pins_(pins), conflicts_(instance_),
          roomRanking_(instance_), chain_{{event, evaluator.placeOf(event), {}}} {}

    std::vector<Suggestion> run() && {
        const Move stay{chain_[0].event, chain_[0].from, chain_[0].from};
        const bool broken = !violationsAfter(evaluator_, {&stay, 1}).empty();
        evaluator_.lift(stay.event);
        for (limit_ = 1; limit_ <= longestChain; ++limit_) {
            // Each slot gets its share of the work, so that Monday does not use it all.
            std::int64_t unspent = workAllowed;
            for (const SlotId slot : instance_.week().slotIds()) {
                const std::int64_t share = workLeft_ = unspent / (instance_.week().slotCount() - slot);
                if (slot != stay.from.slot || broken)
                    tryStart(0, slot);
                unspent -= share - workLeft_;
            }
        }
        return ranked();
    }

private:
    struct Options {
        SlotSet starts;
        /// Best first, with "none" if that will do.
        std::vector<RoomId> rooms;
        std::vector<MonitorId> musts;
    };

    const Options& optionsOf(EventId event) {
        const auto [entry, added] = options_.try_emplace(event);
        Options& options = entry->second;
        if (!added)
            return options;
        const Place home = pricing_.placeOf(event);
        const Pin pin = event == chain_[0].event ? Pin() : pins_[event];
        options.starts = allowedStarts(instance_, event);
        if (pin.time)
            options.starts &= SlotSet().set(home.slot);
        std::vector<std::tuple<Penalty, std::tuple<bool, bool, std::int64_t>, RoomId>> ranking;
        for (int index = -1; index < instance_.roomCount(); ++index)
            if (const RoomId room(index);
                allowedIn(instance_, event, room) && (!pin.room || room == home.room))
                ranking.emplace_back(pricing_.monitors().roomCost(event, room).penalty,
                                     roomRanking_.rank(event, room, home.room, pricing_.timetable()), room);
        std::sort(ranking.begin(), ranking.end());
        for (const auto& ranked : ranking)
            options.rooms.push_back(std::get<RoomId>(ranked));
        options.musts = evaluator_.monitors().mustsOf(event);
        workLeft_ -= instance_.roomCount() + std::ssize(instance_.attending(event));
        return options;
    }

    [[nodiscard]] bool inChain(EventId event) const {
        return anyOf(chain_, [&](const Move& move) { return move.event == event; });
    }

    /// Returns false if the event cannot join the chain.
    bool eject(EventId event, bool fromItsTime) {
        if (chain_.size() == limit_ || inChain(event) ||
            (pins_[event].time && (fromItsTime || pins_[event].room)))
            return false;
        chain_.push_back({event, evaluator_.placeOf(event), {}});
        evaluator_.lift(event);
        return true;
    }

    /// Runs the attempt, and then takes back whatever it ejected and moved.
    template <class Attempt>
    void tentatively(Attempt attempt) {
        const std::size_t length = chain_.size();
        const std::size_t mark = evaluator_.mark();
        attempt();
        evaluator_.takeBack(mark);
        chain_.resize(length);
    }

    void extend(std::size_t link) {
        if (link == chain_.size()) {
            record();
            return;
        }
        // From the slot that the first event left, as swaps and short cycles end there.
        const int first = std::max<int>(0, chain_[0].from.slot);
        for (int step = 0; step < instance_.week().slotCount() && workLeft_ > 0; ++step)
            tryStart(link, SlotId((first + step) % instance_.week().slotCount()));
    }

    void tryStart(std::size_t link, SlotId start) {
        const EventId event = chain_[link].event;
        if (!optionsOf(event).starts[start])
            return;
        const Occupancy& occupancy = evaluator_.occupancy();
        const ConflictSet conflicting = conflicts_.of(event);
        workLeft_ -= 2 + std::ssize(conflicting.words) / 2;
        tentatively([&] {
            bool possible = true;
            occupancy.forEachConflict(conflicting, occupancy.timeAt(event, start),
                                      [&](EventId other) { possible = possible && eject(other, true); });
            if (possible)
                tryRooms(link, start);
        });
    }

    void tryRooms(std::size_t link, SlotId start) {
        const EventId event = chain_[link].event;
        const std::vector<RoomId>& rooms = optionsOf(event).rooms;
        const MeetingTime time = evaluator_.occupancy().timeAt(event, start);
        const auto isFree = [&](RoomId room) {
            return !room.valid() || evaluator_.occupancy().isFree(room, time);
        };
        const auto isOpen = [&](Place place) {
            return place != chain_[link].from && roomOpenTo(instance_, event, place);
        };
        workLeft_ -= std::ssize(rooms);
        int tried = 0;
        for (const RoomId room : rooms)
            if (isFree(room) && isOpen({start, room})) {
                tryPlace(link, {start, room});
                if (++tried == (pricing_.monitors().of(event).readsRoom ? roomsTried : 1))
                    break;
            }
        if (tried > 0 || chain_.size() == limit_)
            return;
        // The second event of a swap is worth a wider look.
        for (const RoomId room : rooms)
            if (isOpen({start, room}) && (limit_ == 2 || tried++ < roomsTried))
                tentatively([&] {
                    if (allOf(evaluator_.occupancy().holdersOf(event, {start, room}),
                              [&](EventId other) { return eject(other, false); }))
                        tryPlace(link, {start, room});
                });
    }

    void tryPlace(std::size_t link, Place place) {
        const EventId event = chain_[link].event;
        tentatively([&] {
            evaluator_.move(event, chain_[link].to = place);
            if (allOf(optionsOf(event).musts, [&](MonitorId must) { return makeHold(must, event); }))
                extend(link + 1);
        });
    }

    /// Where the event worsens a must, the others who are to blame make way, if they are few enough.
    bool makeHold(MonitorId must, EventId event) {
        workLeft_ -= 2 * std::ssize(evaluator_.monitors()[must].events);
        const int with = evaluator_.recount(must, nullptr);
        if (with == 0)
            return true;
        const std::size_t mark = evaluator_.mark();
        for (const Move& move : chain_)
            evaluator_.lift(move.event);
        const int without = evaluator_.recount(must, nullptr);
        evaluator_.takeBack(mark);
        if (with <= without)
            return true;
        std::vector<EventId> culprits;
        if (chain_.size() < limit_)
            evaluator_.recount(must, &culprits);
        std::erase(culprits, event);
        return !culprits.empty() && allOf(culprits, [&](EventId other) { return eject(other, false); }) &&
               evaluator_.recount(must, nullptr) <= without;
    }

    /// A must that was broken already may have been worsened in a way that only the whole chain shows.
    bool worsensAMust() {
        if (evaluator_.cost().musts == 0)
            return false;
        const std::size_t mark = evaluator_.mark();
        const std::int64_t with = evaluator_.price().musts;
        for (const Move& move : chain_)
            evaluator_.lift(move.event);
        const std::int64_t without = evaluator_.price().musts;
        evaluator_.takeBack(mark);
        return with > without;
    }

    void record() {
        if (chain_.size() < limit_ || worsensAMust())
            return;
        for (const Move& move : chain_) {
            const Monitors::OfEvent& watching = pricing_.monitors().of(move.event);
            workLeft_ -= 10 + 4 * std::ssize(watching.sets) + 8 * std::ssize(watching.cohorts);
        }
        Suggestion& best = best_[{chain_[0].to.slot, limit_}];
        const Penalty change = pricing_.priceOf(chain_).penalty;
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

    IncrementalEvaluator& pricing_;
    const Instance& instance_;
    IncrementalEvaluator evaluator_;
    const Pins& pins_;
    LazyConflictGraph conflicts_;
    RoomRanking roomRanking_;
    std::map<EventId, Options> options_;
    /// Those beyond the link at hand were ejected, and wait their turn.
    std::vector<Move> chain_;
    std::size_t limit_ = 1;
    std::int64_t workLeft_ = 0;
    /// By the first event's slot and the chain's length.
    std::map<std::pair<int, std::size_t>, Suggestion> best_;
};

} // namespace

std::vector<Suggestion> suggest(IncrementalEvaluator& evaluator, const Pins& pins, EventId event) {
    return ChainSearch(evaluator, pins, event).run();
}

} // namespace slotwise
