#include "tests/core/io/import_helpers.h"

namespace slotwise::test {
namespace {

using testing::HasSubstr;

TEST(ImportCourses, HeadingsInEightLanguagesGiveTheSameFaculty) {
    for (const auto& [courses, rooms] :
         {std::pair("Course;Course Instructor;Student group;No. of Students;slots_required;Duration",
                    "Room No;Seating capacity"),
          {"Emne;Foreleser;Kull;Antall studenter;Økter per uke;Varighet", "Rom;Plasser"},
          {"Veranstaltung;Dozent/in;Gruppe;Teilnehmerzahl;Termine pro Woche;Dauer", "Raum;Sitzplätze"},
          {"Matière;Enseignant;Groupe;Effectif;Nombre de séances;Durée", "Nom de la salle;Capacité"},
          {"Asignatura;Profesor;Grupo;Nº de alumnos;Sesiones por semana;Duración", "Aula;Aforo"},
          {"Disciplina;Docente;Turma;Número de alunos;Aulas por semana;Duração", "Sala;Capacidade"},
          {"Insegnamento;Docente;Gruppo;Numero studenti;Lezioni settimanali;Durata", "Aula;Posti"},
          {"Vak;Docent;Klas;Aantal studenten;Lessen per week;Duur", "Lokaal;Capaciteit"},
          {"SUBJECT_NAME;FacultyName;CLASS;Strength;SessionsPerWeek;LENGTH", "roomId;Seats"}})
        EXPECT_EQ(eventsFrom(
                      {QByteArray("Autumn plan\n\n") + courses + "\nOptics;Moe;P1;20;2;3\nOde;Aas;P2;9;1;1\n",
                       rooms + QByteArray("\nA;40\n")}),
                  "Optics (1) x3 [P1] #20 @Moe | Optics (2) x3 [P1] #20 @Moe | Ode [P2] #9 @Aas")
            << courses;
}

TEST(ImportCourses, LengthsAreConvertedByTheTimeBetweenPeriodStarts) {
    for (const char* cell : {"2", "120", "90 min", "1h30", "1:45", "1,5", "2 hours", "2 periods"})
        EXPECT_EQ(eventsFrom({QByteArray("Course;Length\nA;") + cell}), "A x2") << cell;
    ImportRequest request = requestFor({"Course,Duration (hours)\nA,3\nB,1.5\n"});
    request.base =
        Project(makeInstance({.week = {Week::standard().days, {{480, 560}, {570, 650}, {660, 740}}}}));
    EXPECT_EQ(eventsOf(*importTables(request).project.instance), "A x2 | B");
    EXPECT_THAT(questionFrom({"Course,Length\nA,12\n"}),
                HasSubstr("line 2: a meeting of “A” would take 12 periods"));
    EXPECT_THAT(warningsFrom({"Course,Duration (weeks)\nA,12\n"}),
                HasSubstr("Ignored columns: “Duration (weeks)”"));
}

TEST(ImportCourses, WeeklyHoursAreSplitAsTheTableOrThePersonSays) {
    EXPECT_THAT(questionFrom({"Course,Hours per week\nA,3\n"}), HasSubstr("--split-hours"));
    ImportRequest request = requestFor({"Course,Hours per week\nA,3\n"});
    request.meetingLength = 2;
    EXPECT_EQ(eventsOf(*importTables(request).project.instance), "A (1) x2 | A (2)");
    for (const char* text :
         {"Course,Weekly hours\nA,2+1", "Course,Weekly hours,Meetings\nA,3,2", "Course,SWS,Length\nA,3,2"})
        EXPECT_EQ(eventsFrom({text}), "A (1) x2 | A (2)") << text;
    EXPECT_THAT(questionFrom({"Course,Hours,Meetings\nA,2,2\n"}),
                HasSubstr("--column \"events:Hours=hours|duration\""));
    for (const char* text : {"Course,L-T-P-C,Lab duration,Length\nA,1-0-2-3,2,1",
                             "Course,Lectures per week,Labs per week,Lab session duration\nA,1,1,2",
                             "Course,Total hours per week,Theory hours,Lab hours\nA,3,1,1x2"})
        EXPECT_EQ(eventsFrom({text}), "A (1) | A (2) x2") << text;
    const InstancePtr parts = instanceFrom({"Course,L,T,P\nA,1,0,1x2\n"});
    EXPECT_EQ(parts->data().kinds, (std::vector<std::string>{"Lecture", "Lab"}));
}

TEST(ImportCourses, GroupsAndSectionsMakeClasses) {
    EXPECT_EQ(eventsFrom({"Course,Groups,Size\nA,\"X, Y\",50\nB,X,20\n"}), "A [X] [Y] #50 | B [X] #20");
    EXPECT_EQ(eventsFrom({"Class,Subject\n1A,Art\n1B,Art\n1A,Gym\n"}),
              "Art 1A [1A] | Art 1B [1B] | Gym [1A]");
    EXPECT_EQ(eventsFrom({"Course,Section,Size\nA,CS-3A,20\nB,CS-3A,20\n"}),
              "A CS-3A [CS-3A] #20 | B CS-3A [CS-3A] #20");
    EXPECT_EQ(eventsFrom({"Programme,Year,Course\nLaw,1,A\nLaw,2,B\n"}), "A [Law 1] | B [Law 2]");
    EXPECT_EQ(eventsFrom({"Programme,Class,Course\nLaw,A,Tort\nArt,A,Clay\n"}),
              "Tort [Law A] | Clay [Art A]");
    EXPECT_EQ(eventsFrom({"Subject,Course number,Section\nCS,101,01\nMATH,101,01\n"}),
              "CS 101 01 | MATH 101 01");
    const InstancePtr nested =
        instanceFrom({"Course,Kind,Group,Size\nA,Lecture,Y1,40\nA,Lab,Y1-A,20\nA,Lab,Y1-B,20\n"});
    EXPECT_EQ(eventsOf(*nested), "A [Y1] #40 | A Y1-A [Y1-A] #20 | A Y1-B [Y1-B] #20");
    EXPECT_EQ(nested->group(GroupId(0)).subgroups.size(), 2U);
}

TEST(ImportCourses, EnrolmentsFindTheirClasses) {
    EXPECT_EQ(eventsFrom({.enrolments = "ID,COD_COURSE,SECTION\n1,A,1\n2,A,1\n3,A,2\n1,B,1\n"}),
              "A 1 #2 | A 2 #1 | B 1 #1");
    EXPECT_EQ(eventsFrom({.enrolments = "Course,Students\nA,70\nB,70\nC,12\n"}), "A #70 | B #70 | C #12");
    EXPECT_EQ(
        eventsFrom({.events = "Code,Title,Teacher\nX1,Art,Moe\n", .enrolments = "Roll No,Course\nR1,Art\n"}),
        "Art #1 @Moe");
    EXPECT_EQ(eventsFrom({.events = "Course,Group\nA,Y1\n", .enrolments = "Student,Group\n1,Y1\n2,Y1\n"}),
              "A [Y1] #2");
    const Tables unsaid{.events = "Section ID,Course Code\nA-1,A\nA-2,A\n",
                        .enrolments = "Student,Course\n1,A\n2,A\n"};
    EXPECT_EQ(eventsFrom(unsaid), "A-1 #1 | A-2 #1");
    EXPECT_THAT(warningsFrom(unsaid), HasSubstr("shared out evenly: A."));
    const InstancePtr named =
        instanceFrom({.events = "id,name\n1,Art\n",
                      .enrolments = "Student ID,Student name,Programme,exam_id\n7,Kari Moe,Law,1\n"});
    EXPECT_EQ(named->data().courses, (std::vector{Course{"1", "Art"}}));
    EXPECT_EQ(named->data().students, (std::vector{Student{"7", "Kari Moe"}}));
    EXPECT_EQ(named->group(GroupId(0)).students.size(), 1U);
}

TEST(ImportCourses, ContentsCheckWhatAHeadingSuggests) {
    EXPECT_EQ(eventsFrom({"Course,Faculty\nA,Dr. Moe\n"}), "A @Dr. Moe");
    EXPECT_EQ(eventsFrom({"Course,Faculty\nA,Natural Sciences\n"}), "A");
    EXPECT_EQ(eventsFrom({"Course;Teacher\nA;Ruiz Gil, Ana Sol\n"}), "A @Ruiz Gil, Ana Sol");
    EXPECT_EQ(eventsFrom({"Course,Students\nA,Y1\n"}), "A [Y1]");
    EXPECT_EQ(
        eventsFrom({"Course,Optional,Needs projector\nA,yes,yes\n", "Room,Seats,has_projector\nR,9,1\n"}),
        "A +has_projector");
    EXPECT_EQ(eventsFrom({"Course,Teacher\nA,\"Dr. Kari Moe, Dr. Ola Aas\"\n"}),
              "A @Dr. Kari Moe @Dr. Ola Aas");
}

TEST(ImportCourses, SubheadingsNotesAndBlanksAreUnderstood) {
    const Tables tables{"Course,Section,Teacher,,\nSemester 1,,\nA1,x,Moe,,Check this\n,y,Aas\nShared "
                        "teaching\nB1,x,\"\"\"\"\nC1,x,Moe\n"};
    EXPECT_THAT(warningsFrom(tables), HasSubstr("subheadings: Semester 1; Shared teaching."));
    EXPECT_THAT(warningsFrom(tables), HasSubstr("under no heading: Check this."));
    EXPECT_EQ(eventsFrom(tables), "A1 x @Moe | A1 y @Aas | B1 x @Aas | C1 x @Moe");
    EXPECT_EQ(eventsFrom({"Group,Course\nY1,A\n,B\nY2,\n,C\n"}), "A [Y1] | B [Y1] | C [Y2]");
    EXPECT_EQ(eventsFrom({"Teacher,Course\nMoe,A\n,B\n"}), "A @Moe | B");
    EXPECT_EQ(eventsFrom({.enrolments = "Student,Course\n1,A\n,B\n2,A\n"}), "A #2 | B #1");
    EXPECT_EQ(eventsFrom({.enrolments = "Student,Course\n1,A\n2,A\n3,A\n4,A\n,B\n"}), "A #4");
    EXPECT_THAT(warningsFrom({"Course,Day\nA,Mon\nB,by arrangement\n"}),
                HasSubstr("line 3: found “by arrangement” under “Day”"));
    EXPECT_THAT(questionFrom({"Course,Teacher\n,Moe\n"}),
                HasSubstr("events: no row of the table can be used"));
}

TEST(ImportCourses, RoomsHaveTypesBuildingsAndCourses) {
    const Tables tables{
        "Course,Type,Room,Preferred room\nA,Theory,r1,\nB,Practical,,Attic\nC,Theory,,North 1\n",
        "Room ID,Room "
        "name,Type,Building,Seats\nR1,1,Classroom,South,9\nR2,1,Classroom,North,9\nR3,2,Laboratory,North,"
        "9\n"};
    const InstancePtr instance = instanceFrom(tables);
    EXPECT_EQ(eventsOf(*instance), "A | B +Laboratory | C");
    EXPECT_EQ(instance->room(RoomId(1)), (Room{"North 1", 9, {FeatureId(0)}, {}, BuildingId(1)}));
    const std::vector<Rule> rules = rulesOf(*instance, kinds::inRooms);
    ASSERT_EQ(rules.size(), 2U);
    EXPECT_EQ(std::pair(rules[0].must, rules[0].rooms), std::pair(true, std::vector{RoomId(0)}));
    EXPECT_EQ(std::pair(rules[1].must, rules[1].rooms), std::pair(false, std::vector{RoomId(1)}));
    EXPECT_THAT(warningsFrom(tables), HasSubstr("lacks these, so others will be used: Attic."));
}

TEST(ImportCourses, FixedTimesBecomeMustsInAWeekThatHoldsThem) {
    const InstancePtr hourly =
        instanceFrom({"Course,Day,Start,End\nA,Tue,10:00,12:00\nA,Sat,17:00,18:00\nB,,,\n"});
    EXPECT_EQ(eventsOf(*hourly), "A (1) x2 | A (2) | B");
    const std::vector<Rule> rules = rulesOf(*hourly, kinds::startingTimes);
    ASSERT_EQ(rules.size(), 2U);
    EXPECT_EQ(rules[0].times, std::vector{hourly->week().slot(1, 2)});
    EXPECT_EQ(rules[1].times, std::vector{hourly->week().slot(5, 9)});
    const InstancePtr own = instanceFrom({"Course,Days,Time\nA,MW,8:30-9:45\nB,TR,10:00 AM - 11:15 AM\n"});
    EXPECT_EQ(own->week().periods, (std::vector<Period>{{510, 585}, {600, 675}}));
    EXPECT_EQ(own->eventCount(), 4);
}

TEST(ImportCourses, AFacultyGetsWishesAndAPlainTableDoesNot) {
    const QByteArray rooms = "Room,Seats,Features\nHall,90,Projector\nDen,30,\nBench,30,Sinks\n";
    EXPECT_EQ(
        instanceFrom({"Course,Needs\nA,Sinks\nB,Projector\n", rooms, "Student,Course\n1,A\n"})->data().rules,
        ImportRequest().base.instance->data().rules);
    ImportRequest request = requestFor(
        {"Course,Group,Size,Meetings,Length,Needs\nA,G,25,1,3,Sinks\nB,G,25,2,1,Projector\n", rooms});
    const ImportResult result = importTables(request);
    const Instance& instance = *result.project.instance;
    EXPECT_EQ(result.wishes.size(), 4);
    EXPECT_GE(rulesOf(instance, kinds::leastDaysApart).at(0).weight, 3 * 25);
    EXPECT_TRUE(rulesOf(instance, kinds::mostRooms).at(0).events.eachCourse);
    EXPECT_EQ(rulesOf(instance, kinds::roomsKept).at(0).rooms, std::vector{RoomId(2)});
    EXPECT_TRUE(rulesOf(instance, kinds::serial).empty());
    request.wishes = false;
    EXPECT_EQ(importTables(request).project.instance->data().rules, request.base.instance->data().rules);
}

TEST(ImportCourses, TooManyMeetingsBlameTheEventsTable) {
    QByteArray events = "Course,Meetings\n";
    for (int course = 0; course < 40; ++course)
        events += "C" + QByteArray::number(course) + ",900\n";
    EXPECT_THAT(questionFrom({.events = events, .enrolments = "Student,Course\n1,C0\n"}),
                testing::StartsWith("events: too many events"));
}

} // namespace
} // namespace slotwise::test
