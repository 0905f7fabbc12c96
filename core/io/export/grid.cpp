#include "core/io/export/grid.h"

#include "core/model/lists.h"
#include "core/text/wording.h"

#include <QRegularExpression>

#include <numeric>

namespace slotwise {
namespace {

constexpr double laneWeight = 0.75;
constexpr double breakWeight = 0.55;
/// More than this across a page leaves no room for words.
constexpr double mostDaysAcross = 8.6;

struct DaySpan {
    int first = 0;
    int end = 0;
};

/// A week ends where a weekday comes again. Days that are only labels go in fives, sixes or sevens.
std::vector<DaySpan> weeksOfCycle(const Week& week) {
    const int days = week.dayCount();
    const bool labelled = anyOf(week.days, [](const Day& day) { return !day.weekday; });
    const int longest = !labelled || days <= limits::weekdays || days % 7 == 0 ? 7 : days % 5 == 0 ? 5 : 6;
    std::vector<DaySpan> weeks{{}};
    for (int day = 0; day < days; ++day) {
        const bool again = std::any_of(
            week.days.begin() + weeks.back().first, week.days.begin() + day,
            [&](const Day& earlier) { return !labelled && earlier.weekday == week.days[day].weekday; });
        if (again || day - weeks.back().first == longest)
            weeks.push_back({day});
        weeks.back().end = day + 1;
    }
    return weeks;
}

/// A label such as "First" gets its times beside it, one such as "8.15" does not, and a bare hour gives way
/// to them.
QString periodHeading(const Week& week, int period) {
    static const QRegularExpression time(R"(\d\D{1,3}\d)");
    const QString name = printableLine(periodName(week, period));
    if (week.periods[period].timed() && name.toInt() > 0 && 60 * name.toInt() == week.periods[period].start)
        return periodsName(week, period, period + 1);
    return week.periods[period].timed() && !name.contains(time)
               ? filled("%1 (%2)", name, periodsName(week, period, period + 1))
               : name;
}

double periodWeight(const Week& week, DaySpan days, int period) {
    for (int day = days.first; day < days.end; ++day)
        if (!week.breaks[week.slot(day, period)])
            return 1;
    return breakWeight;
}

/// Notes what stands on each square of a grid, and then joins equal neighbours into cells.
class GridFiller {
public:
    GridFiller(const Project& project, Grid grid)
        : project_(project), grid_(std::move(grid)),
          squares_(grid_.rows.size(), std::vector<int>(grid_.columns.size())) {
        grid_.rightToLeft = dayName(project.instance->week(), 0).isRightToLeft();
    }

    /// One day of a week, whose lanes and periods begin at these tracks.
    void fillDay(const ResourceWeek& resourceWeek, int day, const GridAxis::Band& lanes, int firstPeriod) {
        const Week& week = project_.instance->week();
        const auto square = [&](int lane, int period) -> int& {
            return daysAcross() ? squares_[firstPeriod + period][lanes.first + lane]
                                : squares_[lanes.first + lane][firstPeriod + period];
        };
        for (int lane = 0; lane < lanes.count; ++lane)
            for (int period = 0; period < week.periodCount(); ++period)
                square(lane, period) = week.breaks[week.slot(day, period)] ? onBreak : freeOnFirstDay - day;
        for (const LaneBlock& block : resourceWeek.lanes.blocks) {
            if (block.day != day)
                continue;
            const auto [card, isNew] = cards_.try_emplace(block.event, grid_.cards.size());
            if (isNew)
                grid_.cards.push_back(cardOf(project_, block.event, resourceWeek.resource));
            const int endLane = block.endLane == resourceWeek.lanes.counts[day] ? lanes.count : block.endLane;
            for (int lane = block.lane; lane < endLane; ++lane)
                for (int period = block.first; period < block.end; ++period)
                    square(lane, period) = card->second;
        }
    }

    Grid finish() && {
        grid_.cells.resize(grid_.rows.size());
        for (const GridAxis::Band& band : grid_.rows.bands)
            for (int row = band.first; row < band.end(); ++row)
                for (int column = 0; column < grid_.columns.size(); ++column)
                    if (squares_[row][column] != taken)
                        grid_.cells[row].push_back(takeCell(row, column, band.end()));
        return std::move(grid_);
    }

private:
    /// Other squares have the index of their card.
    static constexpr int taken = -1;
    static constexpr int onBreak = -2;
    static constexpr int freeOnFirstDay = -3;

    [[nodiscard]] bool daysAcross() const { return grid_.orientation == Grid::Orientation::DaysAcross; }

    /// Free squares join over the lanes of one period, and a break also over the days beside it.
    Grid::Cell takeCell(int row, int column, int endOfBand) {
        const int content = squares_[row][column];
        Grid::Cell cell{
            .row = row, .column = column, .card = std::max(content, -1), .isBreak = content == onBreak};
        const int endColumn = content >= 0 || daysAcross() ? grid_.columns.size() : column + 1;
        const int endRow = content >= 0 ? grid_.rows.size() : endOfBand;
        while (column + cell.columns < endColumn && squares_[row][column + cell.columns] == content)
            ++cell.columns;
        while (row + cell.rows < endRow && squares_[row + cell.rows][column] == content)
            ++cell.rows;
        for (int covered = row; covered < row + cell.rows; ++covered)
            std::fill_n(squares_[covered].begin() + column, cell.columns, taken);
        return cell;
    }

    const Project& project_;
    Grid grid_;
    std::vector<std::vector<int>> squares_;
    std::unordered_map<int, int> cards_;
};

Grid weekGrid(const Project& project, const ResourceWeek& resourceWeek, DaySpan span) {
    const Week& week = project.instance->week();
    GridAxis days;
    for (int day = span.first; day < span.end; ++day) {
        const int lanes = resourceWeek.lanes.counts[day];
        days.add(dayName(week, day), std::vector(lanes, GridAxis::Track{lanes > 1 ? laneWeight : 1}));
    }
    GridAxis periods;
    for (int period = 0; period < week.periodCount(); ++period)
        periods.add(periodHeading(week, period), {GridAxis::Track{periodWeight(week, span, period)}});
    const bool across = days.weight() <= mostDaysAcross;
    GridFiller filler(project,
                      {.orientation = across ? Grid::Orientation::DaysAcross : Grid::Orientation::DaysDown,
                       .firstDay = span.first,
                       .columns = across ? days : periods,
                       .rows = across ? periods : days});
    for (int day = span.first; day < span.end; ++day)
        filler.fillDay(resourceWeek, day, days.bands[day - span.first], 0);
    return std::move(filler).finish();
}

Grid overviewGrid(const Project& project, const std::vector<ResourceWeek>& resourceWeeks, DaySpan span) {
    const Week& week = project.instance->week();
    Grid grid{.orientation = Grid::Orientation::Overview, .firstDay = span.first};
    std::vector<GridAxis::Track> periods(week.periodCount());
    for (int period = 0; period < week.periodCount(); ++period)
        periods[period] = {periodWeight(week, {0, week.dayCount()}, period),
                           printableLine(startName(week, period))};
    for (int day = span.first; day < span.end; ++day)
        grid.columns.add(dayName(week, day), periods);
    for (const ResourceWeek& resourceWeek : resourceWeeks) {
        const auto counts = resourceWeek.lanes.counts.begin();
        grid.rows.add(resourceWeek.name, std::vector<GridAxis::Track>(
                                             *std::max_element(counts + span.first, counts + span.end)));
    }
    GridFiller filler(project, grid);
    for (std::size_t index = 0; index < resourceWeeks.size(); ++index)
        for (int day = span.first; day < span.end; ++day)
            filler.fillDay(resourceWeeks[index], day, grid.rows.bands[index],
                           grid.columns.bands[day - span.first].first);
    return std::move(filler).finish();
}

} // namespace

void GridAxis::add(const QString& name, const std::vector<Track>& more) {
    bands.push_back({printableLine(name), size(), static_cast<int>(more.size())});
    tracks.insert(tracks.end(), more.begin(), more.end());
}

double GridAxis::weight() const {
    return std::accumulate(tracks.begin(), tracks.end(), 0.0,
                           [](double sum, const Track& track) { return sum + track.weight; });
}

std::vector<Grid> weekGrids(const Project& project, const ResourceWeek& resourceWeek) {
    std::vector<Grid> grids;
    for (const DaySpan span : weeksOfCycle(project.instance->week()))
        grids.push_back(weekGrid(project, resourceWeek, span));
    return grids;
}

std::vector<Grid> overviewGrids(const Project& project, const std::vector<ResourceWeek>& resourceWeeks,
                                int daysInEach) {
    const int days = project.instance->week().dayCount();
    std::vector<Grid> grids;
    for (int first = 0; first < days; first += daysInEach)
        grids.push_back(overviewGrid(project, resourceWeeks, {first, std::min(days, first + daysInEach)}));
    return grids;
}

} // namespace slotwise
