#include "core/generate/faculty_generator.h"
#include "core/text/wording.h"
#include "tests/ui/window_fixture.h"
#include "ui/document/wishes.h"

#include <QTableView>
#include <QTextBrowser>

#include <map>

namespace slotwise::test {
namespace {

/// Two groups of one year. Lind teaches a lecture of two periods to all and a lab of three to one, on other
/// days.
Project smallYear() {
    InstanceData data{.courses = {{"BIO1", "Botany"}, {"CHEM1", "Chemistry"}},
                      .rooms = {{"Aula", 100}, {"Lab", 20}},
                      .teachers = {{"Lind"}, {"Novak"}},
                      .groups = {{"Year", 0, {GroupId(1), GroupId(2)}}, {"A", 20}, {"B", 20}}};
    const auto add = [&](const char* name, int course, int group, int teacher, int length) {
        data.events.push_back({.name = name,
                               .course = CourseId(course),
                               .groups = {GroupId(group)},
                               .teachers = {TeacherId(teacher)},
                               .length = length});
    };
    add("Lecture", 0, 0, 0, 2);
    add("Lab A", 0, 1, 0, 3);
    add("Lab B", 1, 2, 1, 2);
    add("Field trip", 1, 2, 1, 1);
    data.events[3].needsRoom = false;
    data.rules = {{.kind = &kinds::leastDaysApart, .numbers = {1}, .events = {.courses = {CourseId(0)}}}};
    Project project(makeInstance(data));
    project.timetable = {at(0, 0), at(10, 1), at(10, 0), at(30, -1)};
    return project;
}

TEST_F(Window, FindATeacherDragALongEventSeeTheRuleRepairAndUndo) {
    open(smallYear());
    testModels();
    findByName("lind");
    ASSERT_EQ(workbench.scene().view().weeks, (std::vector{Resource{ResourceKind::Teacher, 0}}));
    EXPECT_EQ(cardOf(1).height(), 3 * grid().rectOf({0, SlotId(0)}).height());

    // Held by its last period, onto Monday.
    const QPoint target = grid().rectOf({0, SlotId(6)}).center();
    QTest::mousePress(grid().viewport(), Qt::LeftButton, {}, grid().rectOf({0, SlotId(12)}).center());
    moveMouse(*grid().viewport(), target);
    EXPECT_THAT(status(), testing::HasSubstr("Keep the meetings of BIO1 at least 1 day apart"));
    QTest::mouseRelease(grid().viewport(), Qt::LeftButton, {}, target);
    EXPECT_EQ(timetable()[1], at(4, 1));
    EXPECT_THAT(status(), testing::HasSubstr("pinned to that time"));
    EXPECT_EQ(workbench.project().pins[1], Pin{.time = true});

    press(window, "Repair");
    ASSERT_TRUE(finishes());
    EXPECT_TRUE(currentScore().feasible());
    EXPECT_EQ(timetable()[1], at(4, 1));
    trigger("undo");
    trigger("undo");
    EXPECT_EQ(timetable(), smallYear().timetable);
}

TEST_F(Window, ABlockedDropInAWeekTakesAnOpenRoomAndItsRepairLeavesTheUnplacedAlone) {
    InstanceData data = smallYear().instance->data();
    data.rooms[1].closed.set(4);
    Project project(makeInstance(data));
    project.timetable = {at(0, 0), at(10, 1), at(10, 0), Place()};
    open(project);
    findByName("lind");
    drag(*grid().viewport(), grid().rectOf({0, SlotId(10)}).center(), grid().rectOf({0, SlotId(4)}).center());
    EXPECT_EQ(timetable()[1], at(4, 0));
    press(window, "Repair");
    ASSERT_TRUE(finishes());
    EXPECT_EQ(std::pair(currentScore().hard.total(), currentScore().unplaced), std::pair(0L, 1));
}

TEST_F(Window, StudentsInSeveralClashesCountOnce) {
    Project project = smallYear();
    project.timetable = {at(10, 0), at(20, 1), at(10, 1), at(11, -1)};
    open(project);
    EXPECT_EQ(currentScore().hard.studentClashes, 60);
    EXPECT_EQ(describeState(currentScore()), "20 students double-booked, 1 teacher double-booked");
}

TEST_F(Window, AnEmptiedFilterShowsEverything) {
    open(smallYear());
    choose("filter", "CHEM1 (course)");
    QLineEdit* text = find<QComboBox>("filter").lineEdit();
    text->selectAll();
    QTest::keyClick(text, Qt::Key_Backspace);
    EXPECT_EQ(rowTitles(), (QStringList{"Aula", "Lab", "No room"}));
}

TEST_F(Window, TheOverviewHasRowsForEveryKindAndNarrowsToADayOrAFilter) {
    open(smallYear());
    EXPECT_EQ(rowTitles(), (QStringList{"Aula", "Lab", "No room"}));
    EXPECT_EQ(grid().eventAt(grid().rectOf({2, SlotId(30)}).center()), 3);
    choose("rows", "Groups");
    EXPECT_EQ(rowTitles(), (QStringList{"A", "B"}));
    choose("rows", "Teachers");
    choose("filter", "CHEM1 (course)");
    EXPECT_EQ(rowTitles(), QStringList{"Novak"});
    choose("day", "Tuesday");
    EXPECT_EQ(grid().sheet().cardsIn(0).size(), 1U);
    drag(*grid().viewport(), cardOf(2).topLeft() + QPoint(4, 4), grid().rectOf({0, SlotId(14)}).center());
    EXPECT_EQ(timetable()[2], at(14, 0));
    findByName("Botany");
    EXPECT_TRUE(grid().body().contains(cardOf(0)));
}

TEST_F(Window, OneClickOpensAnEventsWeeksAndParallelEventsShareAColumn) {
    open(smallYear());
    workbench.scene().select({EventId(0)});
    Q_EMIT find<QTextBrowser>("eventDetails").anchorClicked(QUrl("weeks"));
    EXPECT_EQ(rowTitles(), (QStringList{"Year", "Lind", "Aula"}));
    EXPECT_EQ(cardOf(1).right() + 1, cardOf(2).left());
    EXPECT_EQ(cardOf(1).top(), cardOf(2).top());
    grid().setCursorCell({0, SlotId(1)});
    for (const Qt::Key key : {Qt::Key_Space, Qt::Key_Right, Qt::Key_Right, Qt::Key_Down, Qt::Key_Space})
        QTest::keyClick(&grid(), key);
    EXPECT_EQ(timetable()[0], at(19, 0));
}

TEST_F(Window, ATeachersClosedAndDislikedTimesArePaintedInTheirWeek) {
    open(smallYear());
    findByName("Lind");
    const auto paint = [&](int from, int to) {
        drag(*grid().viewport(), grid().rectOf({0, SlotId(from)}).center(),
             grid().rectOf({0, SlotId(to)}).center());
    };
    choose("brush", "Paint closed times");
    paint(27, 37);
    EXPECT_EQ(workbench.project().instance->teacher(TeacherId(0)).closed,
              SlotSet().set(27).set(28).set(36).set(37));
    choose("brush", "Paint disliked times");
    paint(0, 1);
    EXPECT_EQ(currentScore().penalty, 2 * ui::usualWeight);
    paint(0, 1);
    EXPECT_EQ(workbench.project().instance->ruleCount(), 1);
    EXPECT_EQ(undoSteps(), 3);
}

TEST_F(Window, EventsAreTiedToTheirRoomAndToEachOther) {
    open(smallYear());
    workbench.scene().select({EventId(2), EventId(0)});
    trigger("tieInOrder");
    EXPECT_EQ(workbench.project().instance->data().rules.back(), ordering(EventId(2), EventId(0)));
    trigger("tieToOwnRoom");
    EXPECT_EQ(find<QLabel>("notice").text(), "Added: Hold Lecture, Lab B in Aula.");
}

TEST_F(Window, UnplacedEventsAreSearchedAndSorted) {
    Project project = smallYear();
    project.timetable.assign(4, Place());
    open(project);
    auto& list = find<QTableView>("unplaced");
    list.sortByColumn(2, Qt::DescendingOrder);
    EXPECT_EQ(list.model()->index(0, 0).data(), "Lab A");
    QTest::keyClicks(&find<QLineEdit>("unplacedFilter"), "novak");
    ASSERT_EQ(list.model()->rowCount(), 2);
    EXPECT_EQ(list.model()->index(1, 0).data(), "Field trip");
}

TEST_F(Window, EveryCardCanBeReadAndNoTwoCoursesLookTheSame) {
    InstanceData data = generateFaculty(50, 2).instance->data();
    for (const auto& [index, name] : {std::pair(0, "PHIL101"),
                                      {1, "PHIL101L"},
                                      {2, "Theory of Computation I"},
                                      {3, "Theory of Computation II"},
                                      {4, "الرياضيات التطبيقية"}})
        data.courses[index].name = name;
    Project project(makeInstance(data));
    project.timetable = solve({.instance = project.instance, .iterations = 0}).timetable;
    open(project);
    for (const char* view : {"overview", "weeks"}) {
        trigger(view);
        const ui::Sheet& sheet = grid().sheet();
        std::map<QString, CourseId> courseByLabel;
        for (int row = 0; row < sheet.rowCount(); ++row)
            for (const ui::Card& card : sheet.cardsIn(row)) {
                const CourseId course = data.events[card.block.event].course;
                const QString label =
                    sheet.labels()
                        .fitted(card.block.event, card.rect.width() - ui::Sheet::cardPadding,
                                (card.rect.height() - 3) / sheet.labels().lineHeight())
                        .join(' ');
                const QString name = toText(data.courses[course].name);
                const QStringList parts = label.split(u'…');
                EXPECT_TRUE(label == name || (parts.size() == 2 && parts[0].size() >= 10 &&
                                              name.startsWith(parts[0]) && name.endsWith(parts[1])))
                    << label.toStdString();
                EXPECT_EQ(courseByLabel.try_emplace(label, course).first->second, course);
            }
        EXPECT_GT(courseByLabel.size(), 7U);
    }
}

TEST(CardLabels, NamesThatDifferAtTheirEndAreCutInTheMiddle) {
    InstanceData data = tiny({{}, {}, {}}, 1);
    data.events[0].name = "Programming of embedded systems";
    data.events[1].name = "Programming of embedded systems - lab";
    data.events[2].name = "Programming of embedded systems - project";
    const ui::CardLabels labels(*makeInstance(data), QFont());
    const auto shortest = [&](int event) {
        return labels.fitted(EventId(event), labels.leastWidth(EventId(event), 1), 1).join(' ');
    };
    EXPECT_EQ(shortest(1), "Programmin… lab");
    EXPECT_EQ(shortest(2), "Programmin… project");
    EXPECT_EQ(shortest(0), "Programmin… systems");
}

TEST_F(Window, ACompetitionWeekFitsBesideTheChartsWhichOpenWithTheSearch) {
    Project project = generateCompetition({.rooms = 10}).project;
    InstanceData data = project.instance->data();
    for (std::size_t event = 0; event < data.events.size(); ++event)
        data.events[event].name = std::to_string(event);
    for (std::size_t room = 0; room < data.rooms.size(); ++room)
        data.rooms[room].name = std::to_string(room);
    open(Project(makeInstance(data)));
    EXPECT_THROW(find("penaltyChart"), std::runtime_error);
    trigger("step");
    QApplication::processEvents();
    EXPECT_TRUE(find("penaltyChart").isVisible());
    EXPECT_THROW(find("annealingChart"), std::runtime_error);
    trigger("solve");
    QApplication::processEvents();
    EXPECT_TRUE(grid().viewport()->rect().contains(QRect(QPoint(), grid().sheet().content())));
    EXPECT_GT(grid().sheet().frozen().height(), 0);
}

TEST_F(Window, ProblemsAreGroupedByRuleAndEventDearestFirst) {
    Project project(makeInstance(tiny({{0, 1, 2}, {3}}, 1)));
    project.timetable = {at(0, 0), at(8, 0)};
    open(project);
    Q_EMIT workbench.problemsRequested();
    const QAbstractItemModel& groups = *find<QTableView>("problemGroups").model();
    ASSERT_TRUE(eventually([&] { return groups.rowCount() == 2; }));
    EXPECT_EQ(groups.index(0, 0).data(), "4");
    EXPECT_EQ(find<QTableView>("problems").model()->index(0, 2).data(), "E0, for S0 and 2 more");
}

TEST_F(Window, AFetFileOpensWithWhatWasLeftOutInView) {
    window.files().open({scratch.write(
        "a.fet", "<fet><Days_List><Day><Name>D</Name></Day></Days_List><Hours_List><Hour><Name>H</Name></"
                 "Hour></Hours_List>"
                 "<Activities_List/><Time_Constraints_List><ConstraintOfTomorrow><Weight_Percentage>100</"
                 "Weight_Percentage>"
                 "</ConstraintOfTomorrow></Time_Constraints_List></fet>")});
    EXPECT_EQ(find<QLabel>("notice").text(), "Left out of the FET file: ConstraintOfTomorrow (1).");
}

} // namespace
} // namespace slotwise::test
