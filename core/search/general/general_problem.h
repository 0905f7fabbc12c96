#pragma once

#include "core/evaluator/monitors.h"
#include "core/search/run/search_problem.h"

#include <map>

namespace slotwise::search {

using BundleId = Id<struct BundleTag>;

/// Events that move as one, because musts hold them together. Most have a single member.
struct Bundle {
    std::vector<EventId> members;
    /// Its arrangements, one after the other: a start for each member.
    std::vector<SlotId> starts;

    [[nodiscard]] int arrangementCount() const { return static_cast<int>(starts.size() / members.size()); }
    [[nodiscard]] const SlotId* arrangement(int index) const { return &starts[index * members.size()]; }
};

/// The further tables that the general path works out from a SearchProblem. Threads share it, unchanged.
struct GeneralProblem {
    explicit GeneralProblem(const SearchProblem& problem);
    GeneralProblem(const GeneralProblem&) = delete;
    GeneralProblem& operator=(const GeneralProblem&) = delete;

    const SearchProblem& problem;
    MonitorsPtr allRules;
    MonitorsPtr musts;
    /// Only the events whose time is pinned, each in a room of its own where one can be had.
    Timetable pinned;
    /// For each monitor of `musts`: the deviation that those events force, which no search can lower.
    std::vector<int> floors;

    std::vector<Bundle> bundles;
    /// By event. None where its time is pinned, or it has nowhere to go.
    std::vector<BundleId> bundleOf;
    /// By event: whether it is the only member of a bundle.
    std::vector<std::uint8_t> movesAlone;
    /// By event: some other meetings of its course that are as long and have the same people.
    std::vector<std::vector<EventId>> twinsOf;
    /// By event: those that it conflicts with, each bundle's members together. The list is empty where it
    /// would be too long to save time, and for an event that does not move alone.
    std::vector<std::vector<EventId>> conflictsOf;
    /// By event: its suitable rooms, the least wanted first.
    std::vector<std::span<const RoomId>> roomsOf;
    /// What those point into. Events that suit the same rooms share a list.
    std::map<std::vector<Word>, std::vector<RoomId>> roomLists;
    /// By event: others whose room it may want to share, because a rule on rooms ties them.
    std::vector<std::vector<EventId>> roommatesOf;
    /// By event: whether a must speaks against some rooms at some times.
    std::vector<std::uint8_t> hasTimedRoomMust;
    /// By event: whether no rule prefers one of its suitable rooms to another.
    std::vector<std::uint8_t> takesAnyRoom;
};

} // namespace slotwise::search
