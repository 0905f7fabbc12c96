#include "core/io/export/export.h"
#include "core/io/export/publication.h"
#include "tests/support/random_faculty.h"
#include "tests/support/scratch.h"
#include "tests/support/wall_faculty.h"

#include <gmock/gmock.h>

namespace slotwise::test {
namespace {

/// A row of text for each of the grid's, with the first letter of a card, = for a break and . for free.
QStringList drawingOf(const Grid& grid) {
    QStringList rows(grid.rows.size(), QString(grid.columns.size(), '?'));
    for (const std::vector<Grid::Cell>& cells : grid.cells)
        for (const Grid::Cell& cell : cells)
            for (int row = cell.row; row < cell.row + cell.rows; ++row)
                for (int column = cell.column; column < cell.column + cell.columns; ++column) {
                    EXPECT_EQ(rows[row][column], '?') << "cells overlap";
                    rows[row][column] =
                        cell.card >= 0 ? grid.cards[cell.card].name[0] : QChar(cell.isBreak ? '=' : '.');
                }
    return rows;
}

Publication publicationOf(const Project& project, ResourceKind kind) {
    return {ExportedWeeks(project, kind), false, Paper::A4};
}

TEST(Publication, ParallelEventsShareTheirDayAndALongOneIsOneCard) {
    const Project project = wallFaculty();
    const Grid grid = publicationOf(project, ResourceKind::Group).sheet(0).grids.at(0);
    EXPECT_EQ(drawingOf(grid), (QStringList{"CC.", "CC.", "===", "CW."}));
    ASSERT_EQ(grid.cards.size(), 3U);
    const PublishedCard& lecture = grid.cards[0];
    EXPECT_EQ((QStringList{lecture.name, lecture.title, lecture.room, lecture.details, lecture.time}),
              (QStringList{"CS1", "Algorithms", "Hall", "Lecture · Ada", "08:00–09:45"}));
    EXPECT_EQ(grid.cards[1].details, "Ada · A");
    EXPECT_EQ(grid.cards[1].colour, lecture.colour);
    EXPECT_NE(grid.cards[2].colour, lecture.colour);
}

TEST(Publication, AnElectiveSaysHowManyOfTheGroupTakeIt) {
    InstanceData data = tiny({{0}, {0, 1, 2, 3}}, 1);
    data.groups = {{.name = "Year", .students = {StudentId(0), StudentId(1), StudentId(2), StudentId(3)}}};
    Project project(makeInstance(data));
    project.timetable = {at(0, 0), at(1, 0)};
    const Resource year{ResourceKind::Group, 0};
    EXPECT_EQ(cardOf(project, EventId(0), year).details, "1 of 4 students");
    EXPECT_EQ(cardOf(project, EventId(1), year).details, "");
}

TEST(Publication, PeriodsWithOnlyLabelsAreNoClockTimes) {
    Project project = wallFaculty();
    InstanceData data = project.instance->data();
    for (int period = 0; period < data.week.periodCount(); ++period)
        data.week.periods[period] = {.label = std::to_string(period + 1)};
    project.instance = makeInstance(std::move(data));
    EXPECT_EQ(publicationOf(project, ResourceKind::Group).sheet(0).grids.at(0).cards.at(0).time, "1 + 2");
    const Scratch scratch;
    EXPECT_THAT(failureOf([&] { exportProject(project, scratch.path("week.ics"), {}); }),
                testing::HasSubstr("a calendar needs clock times for each period"));
}

TEST(Publication, EventsWithoutARoomHaveASheetAndARowAmongTheRooms) {
    const Project project = wallFaculty();
    const Publication publication = publicationOf(project, ResourceKind::Room);
    ASSERT_EQ(publication.sheetCount(), 3);
    EXPECT_EQ(publication.sheet(2).title, "Without a room");
    EXPECT_EQ(drawingOf(publication.sheet(2).grids.at(0)), (QStringList{"..", "..", "==", "W."}));
    EXPECT_EQ(drawingOf(publication.overview().grids.at(0)),
              (QStringList{"CC=...=.", "..=C..=.", "..=W..=."}));
}

TEST(Publication, TheGroupsOverviewJoinsWhatTheSmallestGroupsShare) {
    const Project project = wallFaculty();
    const Grid grid = publicationOf(project, ResourceKind::Group).overview().grids.at(0);
    EXPECT_EQ(drawingOf(grid), (QStringList{"CC=C..=.", "CC=W..=."}));
    EXPECT_EQ(grid.cells[0][0].rows, 2);
    EXPECT_EQ(grid.rows.bands[1].name, "B");
}

TEST(Publication, ACycleHasAGridForEachWeek) {
    const auto daysInEach = [](int days, bool labelled) {
        InstanceData data = tiny({{0}}, 1);
        data.week.days.clear();
        for (int day = 0; day < days; ++day)
            data.week.days.push_back(labelled ? Day{{}, "يوم " + std::to_string(day)} : Day{day % 4});
        const Project project(makeInstance(data));
        std::vector<int> counts;
        for (const Grid& grid : publicationOf(project, ResourceKind::Room).sheet(0).grids) {
            counts.push_back(grid.columns.size());
            EXPECT_EQ(grid.rightToLeft, labelled);
        }
        return counts;
    };
    EXPECT_EQ(daysInEach(10, false), (std::vector{4, 4, 2}));
    EXPECT_EQ(daysInEach(40, true), std::vector(8, 5));
    EXPECT_EQ(daysInEach(11, true), (std::vector{6, 5}));
}

TEST(Publication, ACrowdedWeekHasItsDaysRunDown) {
    Project project(makeInstance(tiny(std::vector(12, std::vector{0}), 1, 2, 3)));
    project.timetable.assign(12, at(1, 0));
    const Grid grid = publicationOf(project, ResourceKind::Student).sheet(0).grids.at(0);
    EXPECT_EQ(grid.orientation, Grid::Orientation::DaysDown);
    EXPECT_EQ(drawingOf(grid), QStringList(12, ".E.") << "...");
}

TEST(Publication, OnlyAMeetingsNumberIsLeftOut) {
    InstanceData data = tiny({{0}, {0}, {0}}, 1);
    data.courses = {{"Law (2)"}};
    data.events[0] = {"Law (2)", CourseId(0)};
    data.events[1] = {"Law (2) (1)", CourseId(0)};
    data.events[2].name = "Tour (3)";
    const Instance instance(data);
    EXPECT_EQ(meetingName(instance, EventId(0)), "Law (2)");
    EXPECT_EQ(meetingName(instance, EventId(1)), "Law (2)");
    EXPECT_EQ(meetingName(instance, EventId(2)), "Tour (3)");
}

TEST(Publication, CellsCoverEveryGridOnceAndEveryPlacedEventIsInTheOverview) {
    Random random(5);
    for (int round = 0; round < 40; ++round) {
        Project project(makeInstance(randomFaculty(random)));
        project.timetable = randomTimetable(*project.instance, random);
        const auto placed = std::count_if(project.timetable.begin(), project.timetable.end(),
                                          [](Place place) { return place.valid(); });
        for (const ResourceKind kind : {ResourceKind::Room, ResourceKind::Teacher, ResourceKind::Group}) {
            const Publication publication = publicationOf(project, kind);
            std::vector<Grid> grids = publication.overview().grids;
            EXPECT_EQ(std::ssize(grids.at(0).cards), placed);
            for (int sheet = 0; sheet < publication.sheetCount(); ++sheet)
                for (const Grid& grid : publication.sheet(sheet).grids)
                    grids.push_back(grid);
            for (const Grid& grid : grids)
                EXPECT_FALSE(drawingOf(grid).join("").contains('?'));
        }
    }
}

} // namespace
} // namespace slotwise::test
