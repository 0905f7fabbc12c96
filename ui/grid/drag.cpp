#include "ui/grid/drag.h"

#include "core/analysis/obstacles.h"
#include "core/conflict/allowed_places.h"
#include "core/model/lists.h"
#include "core/score/room_ranking.h"
#include "core/text/fault_wording.h"
#include "core/text/wording.h"
#include "ui/document/edits.h"

namespace slotwise::ui {

Drag::Held::Held(const Scene& scene, const Pins& pins, EventId event)
    : instance(scene.frame().instance), event(event), evaluator(scene.monitors(), scene.frame().timetable),
      map(evaluator, pins, event) {
    constexpr std::size_t mostBest = 3;
    const RoomRanking roomRanking(*instance);
    const Place from = evaluator.placeOf(event);
    std::vector<RoomId> rooms;
    for (int room = -1; room < instance->roomCount(); ++room)
        if (allowedIn(*instance, event, RoomId(room)) || (from.valid() && room == from.room))
            rooms.emplace_back(room);
    std::stable_sort(rooms.begin(), rooms.end(), [&](RoomId a, RoomId b) {
        return roomRanking.rank(event, a, from.room, evaluator.timetable()) <
               roomRanking.rank(event, b, from.room, evaluator.timetable());
    });
    const auto badness = [&](Place place) {
        const DropOutcome& outcome = map.at(place);
        const bool blocked = outcome.kind == DropOutcome::Kind::Blocked;
        // Where all are blocked, a room that is open and free adds no fault of its own.
        return std::tuple(place != from, blocked, blocked && !roomOpenTo(*instance, event, place),
                          blocked ? !evaluator.occupancy().holdersOf(event, place).empty()
                                  : outcome.kind == DropOutcome::Kind::Swap,
                          blocked ? 0 : outcome.change);
    };
    for (const SlotId slot : instance->week().slotIds()) {
        const auto room = std::min_element(rooms.begin(), rooms.end(), [&](RoomId a, RoomId b) {
            return badness({slot, a}) < badness({slot, b});
        });
        const Place place{slot, bestRooms.emplace_back(room != rooms.end() ? *room : RoomId())};
        if (place != from && map.at(place).kind != DropOutcome::Kind::Blocked)
            best.push_back(place);
    }
    std::stable_sort(best.begin(), best.end(),
                     [&](Place a, Place b) { return map.at(a).change < map.at(b).change; });
    best.resize(std::min(best.size(), mostBest));
}

bool Drag::isAmongBest(Place place) const {
    return contains(held_->best, place);
}

Drag::Drag(Workbench& workbench) : workbench_(workbench) {
    // Undo, another file or a new run can take the timetable from under the hand.
    connect(&workbench.scene(), &Scene::frameChanged, this, [this] {
        const Frame& frame = workbench_.scene().frame();
        if (held_ && (frame.instance != held_->instance || frame.timetable != held_->evaluator.timetable()))
            cancel();
    });
    connect(&workbench, &Workbench::stateChanged, this, [this] {
        if (workbench_.searching())
            cancel();
    });
}

void Drag::pickUp(EventId event) {
    cancel();
    workbench_.setHolding(true);
    workbench_.scene().select({event});
    workbench_.scene().setPath({});
    held_ = std::make_unique<Held>(workbench_.scene(), workbench_.project().pins, event);
    target_ = held_->evaluator.timetable()[event];
    Q_EMIT changed();
}

void Drag::hover(Place place) {
    if (!held_ || std::exchange(target_, place) == place)
        return;
    if (place.valid())
        Q_EMIT workbench_.status(explain(place)
                                     .replace(QStringLiteral(":\n• "), ": ")
                                     .remove(QStringLiteral("• "))
                                     .replace('\n', QStringLiteral(" · ")));
    Q_EMIT changed();
}

void Drag::drop(Place place, bool roomChosen) {
    if (!held_)
        return;
    const EventId event = std::exchange(held_, nullptr)->event;
    dropEvent(workbench_, event, place, {.time = true, .room = roomChosen});
    workbench_.setHolding(false);
    Q_EMIT changed();
}

void Drag::cancel() {
    if (!std::exchange(held_, nullptr))
        return;
    workbench_.setHolding(false);
    Q_EMIT workbench_.status({});
    Q_EMIT changed();
}

QString Drag::explain(Place place) const {
    constexpr int mostReasons = 5;
    const Instance& instance = *held_->instance;
    const EventId event = held_->event;
    const std::vector<Move> moves = dropMoves(held_->evaluator, event, place);
    const DropOutcome& result = outcome(place);
    QStringList lines{capitalised(placeName(instance, place))};
    if (moves.empty())
        return (lines << tr("It is here now.")).join('\n');
    const QString change = signedNumber(result.change);
    if (result.kind != DropOutcome::Kind::Blocked)
        return lines.join('\n') + '\n' +
               (moves.size() > 1
                    ? filled(tr("Swap with %1: penalty %2"), nameOf(instance, moves[1].event), change)
                    : filled(tr("Move here: penalty %1"), change));

    const std::vector<Violation> violations = violationsAfter(held_->evaluator, moves);
    lines << tr("Blocked:");
    for (const Violation& violation :
         std::span(violations).first(std::min<std::size_t>(violations.size(), mostReasons))) {
        const EventId resource =
            violation.rule.valid()
                ? (violation.events.empty() || contains(violation.events, event) ? event : moves.back().event)
            : violation.place == place ? event
                                       : moves.back().event;
        const QString reason = describeFor(resource, violation, instance);
        lines << QStringLiteral("• ") + (resource == event ? reason
                                                           : filled(tr("for %1, in exchange: %2"),
                                                                    nameOf(instance, resource), reason));
    }
    if (const int more = static_cast<int>(violations.size()) - mostReasons; more > 0)
        lines << QStringLiteral("• ") + tr("and %n more", nullptr, more);
    if (const std::vector<Move> way =
            rearrangement(held_->evaluator, workbench_.project().pins, event, place);
        way.size() == 1 && way.front().to.room.valid())
        lines << filled(tr("Only the room is in the way: %1 is free then."),
                        nameOf(instance, way.front().to.room));
    else if (way.size() > 1)
        lines << tr("Only the room is in the way. Drop here for an offer to move %n event(s) to other rooms.",
                    nullptr, static_cast<int>(way.size()) - 1);
    return lines.join('\n');
}

} // namespace slotwise::ui
