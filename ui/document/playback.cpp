#include "ui/document/playback.h"

#include <span>

namespace slotwise::ui {
namespace {

/// More arrows would cross each other.
std::vector<Move> lastFewOf(std::span<const Move> moves) {
    constexpr std::size_t few = 3;
    const std::span<const Move> last = moves.last(std::min(moves.size(), few));
    return {last.begin(), last.end()};
}

std::vector<EventId> eventsListedIn(const MoveChoice& choice) {
    std::vector<EventId> events;
    events.reserve(choice.list.size());
    for (const ListedMove& listed : choice.list)
        events.push_back(listed.move.event);
    return events;
}

} // namespace

StepMarks marksOf(const SearchStep& step) {
    if (const auto* plain = std::get_if<PlainStep>(&step))
        return {.made = plain->moves.value_or(std::vector<Move>()), .together = true};
    if (const auto* placing = std::get_if<PlacingStep>(&step); placing != nullptr && !placing->places.empty())
        return {.made = {Move{placing->event, Place(), placing->places.front().place}}};
    const auto* tabu = std::get_if<TabuStep>(&step);
    if (tabu == nullptr || tabu->choice.list.empty())
        return {};
    if (tabu->chain.empty())
        return {.made = {tabu->choice.taken().move}};
    return {.made = lastFewOf(tabu->chain), .wanting = eventsListedIn(tabu->choice)};
}

void Playback::open(EjectionChain chain) {
    chain_ = std::move(chain);
    position_ = 0;
    Q_EMIT chainChanged();
    Q_EMIT moved();
}

void Playback::close() {
    if (isOpen())
        open({});
}

void Playback::seek(int position) {
    position = std::clamp(position, 0, length());
    if (std::exchange(position_, position) != position)
        Q_EMIT moved();
}

const MoveChoice* Playback::coming() const {
    return position_ < length() ? &chain_.recording->steps[position_] : nullptr;
}

Penalty Playback::penaltyAt(int position) const {
    return position < length() ? chain_.recording->steps[position].before : chain_.after;
}

Timetable Playback::timetable() const {
    return applied(chain_.recording->start, {chain_.moves.begin(), chain_.moves.begin() + position_});
}

StepMarks Playback::marks() const {
    StepMarks marks{lastFewOf(std::span(chain_.moves).first(position_))};
    if (const MoveChoice* choice = coming()) {
        marks.coming = choice->taken().move;
        marks.wanting = eventsListedIn(*choice);
    }
    return marks;
}

} // namespace slotwise::ui
