#include "core/analysis/order_proofs.h"

#include "core/conflict/implications.h"

namespace slotwise {
namespace {

void findCycles(const Orderings& orderings, const std::vector<int>& waitingFor, std::vector<Proof>& proofs) {
    std::vector<bool> visited(waitingFor.size());
    for (const EventId start : IdRange<EventId>(static_cast<int>(waitingFor.size()))) {
        std::vector<EventId> path;
        EventId event = start;
        while (waitingFor[event] > 0 && !visited[event]) {
            visited[event] = true;
            path.push_back(event);
            const std::vector<EventId>& earlier = orderings.earlier[event];
            event = *std::find_if(earlier.begin(), earlier.end(),
                                  [&](EventId other) { return waitingFor[other] > 0; });
        }
        std::vector<EventId> cycle(std::find(path.begin(), path.end(), event), path.end());
        std::reverse(cycle.begin(), cycle.end());
        std::rotate(cycle.begin(), std::min_element(cycle.begin(), cycle.end()), cycle.end());
        if (!cycle.empty())
            proofs.push_back({Proof::Kind::OrderCycle, std::move(cycle)});
    }
}

} // namespace

/// Takes the events in an order that the rules allow, each in its earliest slot. Those never reached lie on a
/// cycle or behind one.
std::vector<Proof> proveByOrder(const Instance& instance, const std::vector<SlotSet>& starts) {
    const Orderings orderings(instance);
    std::vector<Proof> proofs;
    std::vector<int> waitingFor(instance.eventCount());
    std::vector<int> earliest(instance.eventCount());
    std::vector<EventId> heldUpBy(instance.eventCount());
    std::vector<EventId> ready;
    for (const EventId event : instance.eventIds()) {
        waitingFor[event] = static_cast<int>(orderings.earlier[event].size());
        if (waitingFor[event] == 0)
            ready.push_back(event);
    }
    const int end = instance.week().slotCount();
    for (std::size_t next = 0; next < ready.size(); ++next) {
        const EventId event = ready[next];
        int& slot = earliest[event];
        while (slot < end && !starts[event][slot])
            ++slot;
        if (slot >= end && starts[event].any()) {
            Proof& proof = proofs.emplace_back(Proof{Proof::Kind::OrderTooLong});
            for (EventId link = event; link.valid(); link = heldUpBy[link])
                proof.events.insert(proof.events.begin(), link);
        }
        const int after = slot + instance.event(event).length;
        for (const EventId later : orderings.later[event]) {
            if (slot < end && after > earliest[later]) {
                earliest[later] = after;
                heldUpBy[later] = event;
            }
            if (--waitingFor[later] == 0)
                ready.push_back(later);
        }
    }
    findCycles(orderings, waitingFor, proofs);
    return proofs;
}

} // namespace slotwise
