#include "ui/grid/sheet.h"

#include "core/model/lists.h"
#include "core/text/wording.h"

namespace slotwise::ui {

Sheet::Sheet(const Instance& instance, ViewChoice view, const LabelSizes& labels, const QFont& font)
    : instance_(instance), sizes_(labels), headingMetrics_(font),
      firstDay_(view.showsWeeks ? 0 : view.day.value_or(0)),
      endDay_(view.day && !view.showsWeeks ? firstDay_ + 1 : instance.week().dayCount()),
      labels_(&labels.usual), view_(std::move(view)), rows_(listRows(instance, view_)),
      keptLanes_(rows_.size()) {}

void Sheet::fillRooms(const Timetable& timetable) {
    std::vector<std::vector<EventId>> byRoom(instance_.roomCount() + 1);
    for (const EventId event : instance_.eventIds())
        if (timetable[event].valid())
            byRoom[timetable[event].room + 1].push_back(event);
    for (SheetRow& row : rows_)
        if (row.isOfRooms())
            row.events = byRoom[row.resource.index + 1];
}

bool Sheet::isWanted(const SheetRow& row) const {
    using Kind = ViewChoice::Filter::Kind;
    if (view_.showsWeeks || !view_.filter)
        return true;
    const auto [kind, index] = *view_.filter;
    const int resource = row.resource.index;
    if (kind == Kind::Building && row.isOfRooms())
        return resource >= 0 && instance_.room(RoomId(resource)).building == index;
    if (kind == Kind::Group && row.resource.kind == ResourceKind::Group)
        return resource >= 0 && intersect(instance_.people().membersOf(GroupId(resource)),
                                          instance_.people().membersOf(GroupId(index)));
    return anyOf(row.events, [&](EventId event) { return passing_[event]; });
}

void Sheet::fill(const Timetable& timetable, bool steady) {
    passing_ = passingEvents(instance_, timetable, view_);
    fillRooms(timetable);
    shown_.clear();
    cards_.clear();
    lanes_.clear();
    for (int index = 0; index < std::ssize(rows_); ++index) {
        std::vector<int>& kept = keptLanes_[index];
        if (!steady)
            kept.clear();
        if (kept.empty() && !isWanted(rows_[index]))
            continue;
        const Lanes lanes(instance_, timetable, rows_[index].events);
        kept.resize(week().dayCount());
        for (int day = 0; day < week().dayCount(); ++day)
            kept[day] = std::max(kept[day], lanes.counts[day]);
        shown_.push_back(index);
        lanes_.push_back(lanes.counts);
        cards_.emplace_back();
        for (const LaneBlock& block : lanes.blocks)
            if (block.day >= firstDay_ && block.day < endDay_)
                cards_.back().push_back({block});
    }
}

void Sheet::arrange(QSize room, double zoom) {
    headings_.clear();
    measure(room, zoom);
    for (int row = 0; row < rowCount(); ++row)
        for (Card& card : cards_[row])
            card.rect = cardRect(row, card.block);
}

QRect Sheet::boundsOf(int row) const {
    QRect bounds;
    for (int day = firstDay_; day < endDay_; ++day)
        bounds |= rect({row, week().slot(day, 0)}, week().periodCount());
    return bounds;
}

QRect Sheet::rect(Cell cell, int periods) const {
    const int later = std::min(periods, week().periodCount() - week().periodOf(cell.slot)) - 1;
    return rect(cell) | rect({cell.row, SlotId(cell.slot + later)});
}

bool Sheet::holds(int index, EventId event, Place place) const {
    const SheetRow& line = row(index);
    return line.isOfRooms() ? line.resource.index == place.room
                            : std::binary_search(line.events.begin(), line.events.end(), event);
}

Cell Sheet::cellOf(EventId event, Place place) const {
    for (int index = 0; index < rowCount() && place.slot >= firstSlot() && place.slot <= lastSlot(); ++index)
        if (holds(index, event, place))
            return {index, place.slot};
    return {};
}

SlotSet Sheet::slotsBetween(SlotId a, SlotId b) const {
    const auto [firstPeriod, lastPeriod] = std::minmax({week().periodOf(a), week().periodOf(b)});
    const auto [firstDay, lastDay] = std::minmax({week().dayOf(a), week().dayOf(b)});
    SlotSet slots;
    for (const SlotId slot : week().slotIds())
        slots[slot] = view_.showsWeeks
                          ? week().dayOf(slot) >= firstDay && week().dayOf(slot) <= lastDay &&
                                week().periodOf(slot) >= firstPeriod && week().periodOf(slot) <= lastPeriod
                          : slot >= std::min(a, b) && slot <= std::max(a, b);
    return slots;
}

std::vector<EventId> Sheet::eventsBetween(Cell a, Cell b) const {
    std::vector<EventId> events;
    if (!a.valid() || !b.valid())
        return events;
    const std::vector<DayMask> periods = week().masksOf(slotsBetween(a.slot, b.slot));
    for (int index = std::min(a.row, b.row); index <= std::max(a.row, b.row) && index < rowCount(); ++index)
        for (const Card& card : cards_[index])
            if (passing_[card.block.event] &&
                (periods[card.block.day] & periodsBetween(card.block.first, card.block.end)) != 0)
                events.push_back(card.block.event);
    dropRepeats(events);
    return events;
}

QString Sheet::dayHeading(int day, int width) const {
    const QString name = dayName(week(), day);
    return headingMetrics_.horizontalAdvance(name) * 5 / 4 <= width
               ? name
               : dayName(week(), day, QLocale::ShortFormat);
}

} // namespace slotwise::ui
