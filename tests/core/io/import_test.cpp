#include "tests/core/io/import_helpers.h"
#include "tests/support/builders.h"

#include <QDir>
#include <QStringEncoder>

namespace slotwise::test {
namespace {

using testing::HasSubstr;

constexpr const char* oneRoom = "Room,Capacity\nAula,30\n";
constexpr const char* cleanEnrolments = "Student,Course\n007,Økonomi\n007,\"Kjemi, lab\"\n008,Økonomi\n";
constexpr const char* cleanResult = "Kjemi, lab: 007 | Økonomi: 007 008";

ImportRequest requestOf(const QByteArray& enrolments, const QByteArray& rooms = oneRoom,
                        const QByteArray& events = {}) {
    return requestFor({events, rooms, enrolments});
}

/// Who takes what, in a form that does not depend on the order of the rows.
QString enrolmentsOf(const Instance& instance) {
    QStringList events;
    for (const Event& event : instance.data().events) {
        QStringList students;
        for (const StudentId student : event.students)
            students << toText(instance.data().students[student].name);
        students.sort();
        events << toText(event.name) + ": " + students.join(' ');
    }
    events.sort();
    return events.join(" | ");
}

QString imported(const QByteArray& enrolments) {
    return enrolmentsOf(*importTables(requestOf(enrolments)).project.instance);
}

std::string reportOf(const ImportRequest& request) {
    QStringList lines;
    for (const TableReport& report : importTables(request).reports)
        lines += report.warnings() + report.notes();
    return lines.join('\n').toStdString();
}

std::string refusalOf(const QByteArray& enrolments, const QByteArray& rooms = oneRoom) {
    return failureOf([&] { importTables(requestOf(enrolments, rooms)); });
}

TEST(Import, EveryShapeGivesTheSameEnrolments) {
    for (const char* text :
         {cleanEnrolments, "Emnekode;Studentnr.\r\nØkonomi;007\r\nKjemi, lab;007\r\nØkonomi;008",
          "sep=|\nMATRIKELNUMMER|Lehrveranstaltung\n007|Økonomi\n007|Kjemi, lab\n008|Økonomi\n",
          "Students\r\r student id \t Course \r 007 \tØkonomi\u00a0\r\t\r007\tKjemi, "
          "lab\r008\tØkonomi\r008\tØkonomi\rTotal\t4\r",
          "Student,Courses\n007,\"Økonomi; Kjemi, lab\"\n008,Økonomi\n",
          "Course,Students\nØkonomi,007;008\n\"Kjemi, lab\",007\n",
          "username,course1,course2\n007,Økonomi,\"Kjemi, lab\"\n008,Økonomi\n",
          ",Økonomi,\"Kjemi, lab\"\n007,x,X\n008,1,0\n",
          "ID,Name,Class,Status\n=\"007\",A,Økonomi,Enrolled\n007,A,\"Kjemi, "
          "lab\",aktiv\n008,B,Økonomi,\n009,C,Økonomi,Withdrawn\n"})
        EXPECT_EQ(imported(text), cleanResult) << text;
}

TEST(Import, EveryCommonEncodingGivesTheSameNames) {
    for (const char* encoding :
         {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "windows-1252", "macintosh", "IBM850"}) {
        QStringEncoder encoder(encoding, QByteArray(encoding).startsWith("UTF")
                                             ? QStringConverter::Flag::WriteBom
                                             : QStringConverter::Flag::Default);
        EXPECT_EQ(imported(encoder.encode(QString("Student,Course\n1,Økonomi\n1,Français\n1,Språk\n"))),
                  "Français: 1 | Språk: 1 | Økonomi: 1")
            << encoding;
    }
    EXPECT_EQ(imported("Student,Course\n1,Spra\u030ak\n2,Språk\n"), "Språk: 1 2");
    EXPECT_THAT(reportOf(requestOf("Student,Course\n1,Spr\xe5k\n")), HasSubstr("that is a guess"));
}

TEST(Import, CapacitiesAsPeopleTypeThem) {
    for (const auto& [text, seats] : {std::pair("30,0", 30),
                                      {"30.00", 30},
                                      {"1 200", 1200},
                                      {"1\u202f200,0", 1200},
                                      {"1.200", 1200},
                                      {"1'200", 1200}})
        EXPECT_EQ(importTables(requestOf(cleanEnrolments, QByteArray("Raum;Kapazität\nA;") + text))
                      .project.instance->room(RoomId(0))
                      .capacity,
                  seats);
    EXPECT_THAT(refusalOf(cleanEnrolments, "Room;Seats\nA;30,5"),
                HasSubstr("rooms, line 2: found “30,5” under “Seats”; expected a whole number"));
    EXPECT_THAT(refusalOf(cleanEnrolments, "Room;Seats\nA;30.000"), HasSubstr("could be 30 or 30000"));
}

TEST(Import, FeaturesTeachersAndMeetings) {
    const ImportRequest request = requestOf(
        "course_id,user_id,role\nA,1,student\nA,T2,teacher\n",
        "Room,Seats,Projector,Sink,Floor\nR,9,yes,,2\nS,9,no,ja,3\n",
        "Course,Teacher,Meetings per week,Needs,Duration\nA,\"Lind, K.\",2,\"projector, sink\",90\n");
    const InstancePtr instance = importTables(request).project.instance;
    EXPECT_EQ(enrolmentsOf(*instance), "A (1): 1 | A (2): 1");
    EXPECT_EQ(instance->data().features, (std::vector<std::string>{"Projector", "Sink"}));
    EXPECT_EQ(instance->room(RoomId(1)).features, std::vector{FeatureId(1)});
    EXPECT_EQ(instance->event(EventId(1)).needs.size(), 2U);
    EXPECT_EQ(instance->event(EventId(1)).teachers.size(), 2U);
    EXPECT_EQ(instance->teacher(TeacherId(0)).name, "Lind, K.");
    EXPECT_THAT(reportOf(request), HasSubstr("Ignored columns: “Floor”."));
    EXPECT_EQ(instance->event(EventId(1)).length, 2);
}

TEST(Import, TheReportAccountsForEveryRow) {
    const std::string report = reportOf(requestOf(
        "Roster\nStudent,Course,Status\n1,A,Enrolled\n1,A,Enrolled\n2,A,Dropped\n3,A,Dropped\n,A,\n"));
    for (const char* line :
         {"Used 1 row,", "Left out 1 row: above the headings (at 1)", "1 row: a duplicate (at 4)",
          "2 rows: marked “Dropped” (at 5, 6)", "no student (at 7)"})
        EXPECT_THAT(report, HasSubstr(line));
}

TEST(Import, WhatIsAmbiguousNamesItsCauseAndTheOptionThatSettlesIt) {
    EXPECT_THAT(refusalOf("Student,Course,Status\n1,A,Auditing\n"),
                HasSubstr("--value \"Auditing=student|teacher|leave-out\""));
    EXPECT_THAT(refusalOf("Student,Course,Module\n1,A,B\n"), HasSubstr("both “Course” and “Module”"));
    EXPECT_THAT(refusalOf("12,A\n13,B\n"), HasSubstr("--header-row enrolments:0"));
    EXPECT_THAT(refusalOf("Student,Course\n1,A\n2,Kjemi, lab\n"),
                HasSubstr("line 3: “lab” stands beyond the last heading"));
    EXPECT_THAT(refusalOf("Student,Course\n1,\"A\n2,B\n"), HasSubstr("line 2: a quotation mark opens here"));
    EXPECT_THAT(refusalOf(cleanEnrolments, "Room,Seats\nA,1\nA,2\n"),
                HasSubstr("line 3: “A” is described differently in row 2"));
    ImportRequest request = requestOf("Student,Course,Status\n1,A,Auditing\n");
    request.meanings["auditing"] = RowMeaning::Student;
    EXPECT_EQ(importTables(request).project.instance->enrolmentCount(), 1);
}

TEST(Import, WhatWouldBeMisreadIsRefused) {
    EXPECT_THAT(refusalOf("No,Student name,Course\n1,Kari,A\n2,Kari,B\n"),
                HasSubstr("both “No” and “Student name”"));
    EXPECT_THAT(refusalOf("Email,Courses\na,\"A, B\"\na,\"A, C\"\n"), HasSubstr("--list-separator"));
    EXPECT_THAT(refusalOf("Student,Course\n2.02401E+11,A\n"), HasSubstr("has rounded the identifier"));
    EXPECT_THAT(refusalOf(cleanEnrolments, "Floor,Room,Seats\nA,101,30\nB,101,30\n"),
                HasSubstr("give them different names"));
    EXPECT_THAT(refusalOf("\xef\xbb\xbfStudent,Course\n1,\xff\n"),
                HasSubstr("line 2: this line is not UTF-8"));
    ImportRequest request =
        requestOf("Student ID,User ID,Course,Student status,Enrolment status\n1,2,A,Active,Dropped\n");
    request[TableKind::Enrolments].layout.assign(1, ColumnRole::Student, TableKind::Enrolments);
    EXPECT_THAT(failureOf([&] { importTables(request); }), HasSubstr("“Enrolment status”"));
}

TEST(Import, PlaceholdersAndTotalsAreNoItems) {
    const InstancePtr instance =
        importTables(requestOf(cleanEnrolments,
                               "Building,Room,Seats,Features\nA,Aula,3.0E+01,none\n,Total seats,30\n",
                               "Course,Teachers\nØkonomi,TBA\nB,\"Dahl\nLind\"\n"))
            .project.instance;
    EXPECT_EQ(instance->data().rooms, (std::vector{Room{"Aula", 30, {}, {}, BuildingId(0)}}));
    EXPECT_EQ(instance->data().teachers, (std::vector{Teacher{"Dahl"}, Teacher{"Lind"}}));
}

TEST(Import, NewerEnrolmentsKeepTheTimetablePinsAndRules) {
    Project project = importTables(requestOf("Student,Course\n1,A\n2,B\n", oneRoom,
                                             "Course,Meetings,Teacher\nA,2,T\nB,1,\n"))
                          .project;
    project.timetable = {at(0, 0), at(1, 0), at(2, 0)};
    project.pins[1] = Pin::both();
    ImportRequest request = requestOf("Student,Course\n3,C\n3,A\n", {});
    request.base = project;
    const Project updated = importTables(request).project;
    EXPECT_EQ(enrolmentsOf(*updated.instance), "A (1): 3 | A (2): 3 | B:  | C: 3");
    EXPECT_EQ(updated.timetable, (Timetable{at(0, 0), at(1, 0), at(2, 0), Place()}));
    EXPECT_EQ(updated.pins[1], Pin::both());
    EXPECT_EQ(updated.instance->event(EventId(0)).teachers.size(), 1U);
}

TEST(Import, TheTemplatesImport) {
    const Tables tables{importTemplate(TableKind::Events), importTemplate(TableKind::Rooms),
                        importTemplate(TableKind::Enrolments), importTemplate(TableKind::Availability)};
    EXPECT_EQ(enrolmentsOf(*instanceFrom(tables)),
              "ALG1 (1): S1001 S1002 | ALG1 (2): S1001 S1002 | BOT1: S1001");
    EXPECT_EQ(warningsFrom(tables), "");
    EXPECT_EQ(instanceFrom({tables.events, tables.rooms})->groupCount(), 2);
}

TEST(Import, CentralEuropeanCodePagesAreToldFromWesternOnes) {
    for (const auto& [encoding, name] : {std::pair("windows-1250", "Műszaki időtan"),
                                         {"windows-1250", "Győr"},
                                         {"windows-1250", "Żółta łąka"},
                                         {"ISO-8859-2", "Dějiny umění a řeč"},
                                         {"windows-1254", "Türk edebiyatı"},
                                         {"windows-1252", "Equações"},
                                         {"windows-1252", "Coût et qualité"}})
        EXPECT_EQ(imported(QStringEncoder(encoding).encode(QString("Student,Course\n1,") + name)),
                  name + QString(": 1"));
}

TEST(Import, TooManyEnrolmentsInListsAreRefusedUnread) {
    QByteArray names;
    for (int name = 0; name < 5000; ++name)
        names += QByteArray::number(name) + "x;";
    EXPECT_THAT(refusalOf("Students\tCourses\n" + names + "\t" + names), HasSubstr("too many enrolments"));
}

TEST(Import, ALimitIsEnforcedAsSoonAsItIsPassed) {
    QByteArray rooms = "Room,Capacity\n";
    for (int room = 0; room <= limits::rooms; ++room)
        rooms += QByteArray::number(room) + ",1\n";
    EXPECT_THAT(refusalOf(cleanEnrolments, rooms), HasSubstr("rooms: too many rooms: the limit is 2000"));
}

TEST(SharedData, EveryShapeOfTheInventedFacultyImportsAlike) {
    const QDir root(toText(sharedPath("imports").string()));
    if (!root.exists())
        GTEST_SKIP() << "the shared data is absent";
    const auto instanceIn = [&](const QString& shape) {
        const QString folder = root.filePath(shape);
        if (shape != "workbook")
            return importTables(
                       requestOf(readFile(folder + "/enrolments.csv"), readFile(folder + "/rooms.csv")))
                .project.instance;
        const std::vector<Table> sheets = readTables(folder + "/faculty.xlsx");
        ImportRequest request;
        for (const TableKind kind : {TableKind::Enrolments, TableKind::Rooms}) {
            const Table& sheet = sheets.at(assignSheets(sheets)[kind]);
            request[kind] = {std::make_shared<const Table>(sheet), detectLayout(sheet, kind)};
        }
        return importTables(request).project.instance;
    };
    const InstancePtr clean = instanceIn("clean");
    EXPECT_EQ(
        std::tuple(clean->eventCount(), clean->roomCount(), clean->studentCount(), clean->enrolmentCount()),
        std::tuple(6, 3, 12, 32));
    for (const QString& shape : root.entryList(QDir::Dirs | QDir::NoDotAndDotDot)) {
        const InstancePtr instance = instanceIn(shape);
        EXPECT_EQ(enrolmentsOf(*instance), enrolmentsOf(*clean)) << shape.toStdString();
        EXPECT_EQ(instance->data().rooms, clean->data().rooms);
        EXPECT_EQ(instance->teacherCount(), shape == "with-teacher-rows" ? 3 : 0);
    }
}

} // namespace
} // namespace slotwise::test
