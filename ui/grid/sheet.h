#pragma once

#include "core/io/export/lanes.h"
#include "ui/grid/card_labels.h"
#include "ui/grid/sheet_rows.h"

#include <QRect>

#include <span>

namespace slotwise::ui {

struct Cell {
    int row = -1;
    SlotId slot;

    [[nodiscard]] bool valid() const { return row >= 0; }
    bool operator==(const Cell&) const = default;
};

struct Card {
    LaneBlock block;
    QRect rect;
};

struct Heading {
    enum class Role { Title, Day, Period, Row };

    Role role{};
    QRect rect;
    QString text;
    QString note;
    /// The corners of what a click on it selects.
    Cell first;
    Cell last;
};

/// The labels in two sizes, of which a sheet takes the larger that lets it fit.
struct LabelSizes {
    CardLabels usual;
    CardLabels small;
};

/// Where a view's cells, cards and headings are, before scrolling. The overview and the weeks share
/// the gestures and the painters.
class Sheet {
public:
    /// The instance and the labels must outlive it.
    Sheet(const Instance& instance, ViewChoice view, const LabelSizes& labels, const QFont& font);
    Sheet(const Sheet&) = delete;
    Sheet& operator=(const Sheet&) = delete;
    virtual ~Sheet() = default;

    /// With `steady`, no row loses a lane or goes away, so that a running search does not shake the layout.
    void fill(const Timetable& timetable, bool steady);
    /// After fill(). At zoom 1 it takes the room, or more where labels need that.
    void arrange(QSize room, double zoom);

    [[nodiscard]] virtual QRect rect(Cell cell) const = 0;
    /// There must be a row.
    [[nodiscard]] virtual Cell nearest(QPoint point) const = 0;
    /// Where an arrow key leads.
    [[nodiscard]] virtual Cell step(Cell from, QPoint direction) const = 0;
    /// Holds all the cells of the row.
    [[nodiscard]] QRect boundsOf(int row) const;
    /// Of so many periods from the cell, within its day.
    [[nodiscard]] QRect rect(Cell cell, int periods) const;

    [[nodiscard]] int rowCount() const { return static_cast<int>(shown_.size()); }
    [[nodiscard]] const SheetRow& row(int index) const { return rows_[shown_[index]]; }
    [[nodiscard]] const std::vector<Card>& cardsIn(int row) const { return cards_[row]; }
    [[nodiscard]] const std::vector<Heading>& headings() const { return headings_; }
    [[nodiscard]] const CardLabels& labels() const { return *labels_; }
    [[nodiscard]] bool passesFilter(EventId event) const { return passing_[event]; }
    [[nodiscard]] SlotId firstSlot() const { return week().slot(firstDay_, 0); }
    [[nodiscard]] SlotId lastSlot() const { return week().slot(endDay_ - 1, week().periodCount() - 1); }
    [[nodiscard]] QSize content() const { return content_; }
    /// The margins at the left and the top whose headings do not scroll.
    [[nodiscard]] QSize frozen() const { return frozen_; }

    /// Whether the event would be in the row if it had that place.
    [[nodiscard]] bool holds(int row, EventId event, Place place) const;
    /// The first cell in which it would start, if any.
    [[nodiscard]] Cell cellOf(EventId event, Place place) const;
    /// Those that touch the block of cells.
    [[nodiscard]] std::vector<EventId> eventsBetween(Cell a, Cell b) const;
    /// In the overview time runs on from day to day. In the weeks each day has the same periods.
    [[nodiscard]] SlotSet slotsBetween(SlotId a, SlotId b) const;

    /// Around a label, on both sides together, with the card's edge.
    static constexpr int cardPadding = 3;
    static constexpr int dayGap = 4;

protected:
    /// Sets labels_, content_, frozen_ and headings_, and whatever rect() needs.
    virtual void measure(QSize room, double zoom) = 0;
    [[nodiscard]] virtual QRect cardRect(int row, const LaneBlock& block) const = 0;

    [[nodiscard]] const Week& week() const { return instance_.week(); }
    [[nodiscard]] int dayCount() const { return endDay_ - firstDay_; }
    /// In the timetable now, and at most since the layout was last free to shrink.
    [[nodiscard]] int lanesOn(int row, int day) const { return lanes_[row][day]; }
    [[nodiscard]] int lanesKeptOn(int row, int day) const { return keptLanes_[shown_[row]][day]; }
    /// The longest of the day's names that fits.
    [[nodiscard]] QString dayHeading(int day, int width) const;

    const Instance& instance_;
    const LabelSizes& sizes_;
    QFontMetrics headingMetrics_;
    int firstDay_;
    int endDay_;
    const CardLabels* labels_;
    QSize content_;
    QSize frozen_;
    std::vector<Heading> headings_;

private:
    void fillRooms(const Timetable& timetable);
    [[nodiscard]] bool isWanted(const SheetRow& row) const;

    ViewChoice view_;
    std::vector<SheetRow> rows_;
    /// By index in rows_. Empty for a row that the filter hides.
    std::vector<std::vector<int>> keptLanes_;
    std::vector<int> shown_;
    // By shown row.
    std::vector<std::vector<Card>> cards_;
    std::vector<std::vector<int>> lanes_;
    std::vector<bool> passing_;
};

} // namespace slotwise::ui
