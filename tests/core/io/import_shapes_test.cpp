#include "tests/core/io/import_helpers.h"

namespace slotwise::test {
namespace {

using testing::HasSubstr;

std::string courseNotesFrom(const Tables& tables) {
    return importTables(requestFor(tables)).reports.at(1).notes().join('\n').toStdString();
}

/// The name of the sheet of courses, its events, and the sheets that are not used.
QString importOfSheets(const std::vector<std::pair<QString, QByteArray>>& texts) {
    std::vector<Table> sheets;
    for (const auto& [name, text] : texts) {
        sheets.push_back(parseCsv(text, "book"));
        sheets.back().sheet = name;
    }
    sheets = withJoinedSheets(std::move(sheets));
    ImportRequest request = requestFor({});
    const auto table = std::make_shared<const Table>(sheets.at(assignSheets(sheets)[TableKind::Events]));
    request[TableKind::Events] = {table, detectLayout(*table, TableKind::Events)};
    return (QStringList(eventsOf(*importTables(request).project.instance)) + unusedSheets(sheets, request))
        .join(". ");
}

TEST(ImportShapes, APeriodWithoutADayIsATermOrAQuestion) {
    const InstancePtr terms = instanceFrom({"Vak,Klas,Periode\nA,2B,1\nB,2B,1\nC,2B,2\n"});
    EXPECT_EQ(eventsOf(*terms), "A [2B (Periode 1)] | B [2B (Periode 1)] | C [2B (Periode 2)]");
    EXPECT_TRUE(rulesOf(*terms, kinds::startingTimes).empty());
    EXPECT_THAT(questionFrom({"Course,Group,Period\nA,G,1\nB,G,2\n"}), HasSubstr("Period=year|time"));
    EXPECT_THAT(warningsFrom({"Disciplina;Período\nA;2026/1\n"}), HasSubstr("Ignored columns: “Período”"));
    for (const char* text : {"Course,Day,Period\nA,Mon,2\n", "Course,Period\nA,Mon 09:00\n"})
        EXPECT_EQ(rulesOf(*instanceFrom({text}), kinds::startingTimes).at(0).times, std::vector{SlotId(1)})
            << text;
    EXPECT_EQ(eventsFrom({"Curso;Disciplina;Turma\nDireito;X;A\nDireito;Y;A\nDireito;Z;B\nArtes;W;A\n"}),
              "X [Direito A] | Y [Direito A] | Z [Direito B] | W [Artes A]");
}

TEST(ImportShapes, EveryMustIsReported) {
    const std::string notes = courseNotesFrom({"Course,Day,Time,Room\nA,Mon,09:00,\nB,,,Den\n"});
    EXPECT_THAT(notes, HasSubstr("at the times that the table gives: A."));
    EXPECT_THAT(notes, HasSubstr("in the rooms that the table gives: B."));
    EXPECT_THAT(warningsFrom({"Course,Time\nA,09:00\n"}), HasSubstr("on some day: A."));
}

TEST(ImportShapes, RoomsMayLackACapacity) {
    for (const char* rooms :
         {"room_id,type\nR1,Hall\n", "Room,Seats\nR1,N/A\n", "Room,Seats,Type\nR1,,Hall\n"}) {
        const Tables tables{"Course,Size\nA,500\n", rooms};
        EXPECT_TRUE(instanceFrom(tables)->suits(RoomId(0), EventId(0))) << rooms;
        EXPECT_THAT(warningsFrom(tables), HasSubstr("large enough for any event: R1."));
    }
    EXPECT_THAT(questionFrom({"Course\nA\n", "Room,How many\nR1,40\n"}), HasSubstr("=capacity"));
    const InstancePtr typed = instanceFrom({"Course\nA\n", "Aula,clas/lab,Sede,Posti\nR1,Lab,Nord,9\n"});
    EXPECT_EQ(typed->room(RoomId(0)), (Room{"R1", 9, {FeatureId(0)}, {}, BuildingId(0)}));
}

TEST(ImportShapes, SheetsWithTheSameHeadingsAreOneTable) {
    const QByteArray first = "Course,Teacher\nA,Moe\n";
    const QByteArray second = "Plan\nCOURSE,TEACHER\nB,Aas\nTotal,1\n";
    EXPECT_EQ(importOfSheets({{"Year 1", first}, {"Year 2", second}}), "A [Year 1] @Moe | B [Year 2] @Aas");
    EXPECT_EQ(importOfSheets({{"Sheet1", first}, {"Sheet2", second}}), "A @Moe | B @Aas");
    EXPECT_EQ(importOfSheets({{"Law", "Course,Group\nX,A\n"}, {"Art", "Course,Group\nY,A\n"}}),
              "X [Law A] | Y [Art A]");
    EXPECT_EQ(importOfSheets({{"Autumn", first}, {"Spring", second}}),
              "A @Moe. Not used: book, sheet “Spring”");
}

TEST(ImportShapes, ARegistrarsListKeepsItsNamesRoomsAndTimes) {
    const InstancePtr instance =
        instanceFrom({"CRN,Subject,Course,Section,Days,Begin Time,End Time,Max Enrl,Bldg,Room\n"
                      "20417,BIO,210,002,T,1330,1445,25,EAST,12\n20418,ART,100,001,TBA,,,15,,\n",
                      "Building,Room,Capacity\nWEST,12,30\nEAST,12,30\n"});
    EXPECT_EQ(eventsOf(*instance), "BIO 210 002 #25 | ART 100 001 #15");
    EXPECT_EQ(rulesOf(*instance, kinds::inRooms).at(0).rooms, std::vector{RoomId(1)});
    const Week& week = instance->week();
    EXPECT_EQ(week.periods[week.periodOf(rulesOf(*instance, kinds::startingTimes).at(0).times.at(0))],
              (Period{810, 885}));
    EXPECT_EQ(week.periodCount(), 8);
    EXPECT_EQ(eventsFrom({"Class Nbr,Subject,Catalog Nbr,Section,Cap Enrl\n4411,BIO,110,01,9\n"}),
              "BIO 110 01 #9");
}

TEST(ImportShapes, KindsFindTheirTypesOfRoom) {
    for (const auto& [events, rooms] :
         {std::pair("Cours;Type\nA;CM\nB;TD\nC;TP\n",
                    "Salle;Places;Type\nX;9;Amphithéâtre\nY;9;Salle de TD\nZ;9;Salle de TP\n"),
          {"Modul;Lehrform\nA;V\nB;Ü\nC;P\n",
           "Raum;Plätze;Raumart\nX;9;Hörsaal\nY;9;Seminarraum\nZ;9;Praktikumsraum\n"}}) {
        const InstancePtr instance = instanceFrom({events, rooms});
        const std::vector<Rule> wishes = rulesOf(*instance, kinds::inRooms);
        ASSERT_EQ(wishes.size(), 2U) << events;
        for (const int index : {0, 1}) {
            EXPECT_EQ(wishes[index].events.listed, std::vector{EventId(index)});
            EXPECT_EQ(wishes[index].rooms, std::vector{RoomId(index)});
            EXPECT_FALSE(wishes[index].must);
        }
        EXPECT_EQ(instance->event(EventId(2)).needs, instance->room(RoomId(2)).features);
    }
}

TEST(ImportShapes, APracticalStaysWholeAndHoursAddUp) {
    ImportRequest request = requestFor({"Course,Type,Weekly hours\nA,Theory,2\nB,Lab,3\nA,Theory,1\n"});
    request.meetingLength = 1;
    EXPECT_EQ(eventsOf(*importTables(request).project.instance), "A (1) | A (2) | A (3) | B x3");
    EXPECT_EQ(eventsFrom({"Course,Theory/Lab,Periods per week\nA,Theory,2\nB,Lab,3\n"}),
              "A (1) | A (2) | B x3");
    EXPECT_EQ(eventsFrom({"Course,Weekly hours\nOptics lab,2\n"}), "Optics lab x2");
    EXPECT_THAT(questionFrom({"Course,Weekly hours\nPractical ethics,2\n"}), HasSubstr("--split-hours"));
}

TEST(ImportShapes, HeadingsMayCountKindsAndNameATerm) {
    const InstancePtr instance = instanceFrom({"Courses Period 2,#lec,#tut,#pr,E(students)\nA,1,0,1,20\n"});
    EXPECT_EQ(eventsOf(*instance), "A (1) #20 | A (2) #20");
    EXPECT_EQ(instance->data().kinds, (std::vector<std::string>{"Lecture", "Lab"}));
    EXPECT_EQ(eventsFrom({"Subject Code,Branch & Section\nA1,EE-A\nA1,EE-B\n"}),
              "A1 EE-A [EE-A] | A1 EE-B [EE-B]");
}

TEST(ImportShapes, AClassFarSmallerThanItsGroupIsAWarning) {
    EXPECT_THAT(warningsFrom({"Course,Kind,Group,Size\nA,Lecture,G,80\nA,Seminar,G,20\nB,Lecture,G,70\n"}),
                HasSubstr("own row and section: A Seminar."));
}

} // namespace
} // namespace slotwise::test
