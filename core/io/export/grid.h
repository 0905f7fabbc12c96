#pragma once

#include "core/io/export/cards.h"

namespace slotwise {

/// The columns or the rows of a grid. A track is one column or row, and a band is a run of tracks under one
/// heading.
struct GridAxis {
    struct Band {
        QString name;
        int first = 0;
        int count = 1;
        [[nodiscard]] int end() const { return first + count; }
    };
    struct Track {
        /// Its size beside the others: less for a break, or for one of several lanes.
        double weight = 1;
        /// Only an overview's columns have one.
        QString name;
    };

    void add(const QString& name, const std::vector<Track>& more);
    [[nodiscard]] int size() const { return static_cast<int>(tracks.size()); }
    [[nodiscard]] double weight() const;

    std::vector<Band> bands;
    std::vector<Track> tracks;
};

/// Some days of a timetable as a table, which the PDF, the web page and the workbook all draw.
struct Grid {
    enum class Orientation {
        DaysAcross, ///< periods run down, and parallel events stand side by side
        DaysDown,   ///< periods run across, and parallel events lie above each other
        Overview,   ///< days and their periods run across, and resources down
    };
    struct Cell {
        int row = 0;
        int column = 0;
        int rows = 1;
        int columns = 1;
        /// Among the cards, or -1 where it is free.
        int card = -1;
        bool isBreak = false;
    };

    Orientation orientation = Orientation::DaysAcross;
    int firstDay = 0;
    /// As the days' names are written.
    bool rightToLeft = false;
    GridAxis columns;
    GridAxis rows;
    /// By the row that they begin in, in the order of the columns. They cover the grid once.
    std::vector<std::vector<Cell>> cells;
    std::vector<PublishedCard> cards;
};

/// The placed events of one resource, or others that stand under one heading, sorted into lanes.
struct ResourceWeek {
    QString name;
    /// As for cardOf().
    Resource resource;
    Lanes lanes;
};

/// A grid for each week of the cycle. Its days run down where lanes would make its columns too narrow.
std::vector<Grid> weekGrids(const Project& project, const ResourceWeek& resourceWeek);
/// A row for each week. An event that neighbours share is one block.
std::vector<Grid> overviewGrids(const Project& project, const std::vector<ResourceWeek>& resourceWeeks,
                                int daysInEach);

} // namespace slotwise
