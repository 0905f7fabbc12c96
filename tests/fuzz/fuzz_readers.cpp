// One libFuzzer program for every reader. SLOTWISE_FUZZ_READER picks which; tests/fuzz/run lists them.

#include "core/generate/competition_generator.h"
#include "core/io/curriculum/curriculum.h"
#include "core/io/export/published_calendar.h"
#include "core/io/fet/fet.h"
#include "core/io/import/import.h"
#include "core/io/open.h"
#include "core/io/project_format.h"
#include "core/io/sln.h"
#include "core/io/tim.h"
#include "core/score/score.h"
#include "tests/support/zipped.h"

#include <cstdlib>

namespace {

using namespace slotwise;

/// Whatever a reader accepts must be usable, and must survive being saved.
void checkProject(const Project& project) {
    score(*project.instance, project.timetable);
    try {
        if (parseProject(formatProject(project), "again").project != project)
            std::abort();
    } catch (const FileError&) {
        std::abort();
    }
}

/// Its absence must not pass for a refused input.
InstancePtr sample(const QString& name) try {
    return openProject("tests/data/" + name).project.instance;
} catch (const FileError& error) {
    qFatal("%s; run this from the project's root.", error.what());
}

void importAsEachKind(const Table& table) {
    static const auto enrolments =
        std::make_shared<const Table>(parseCsv(importTemplate(TableKind::Enrolments), "enrolments"));
    for (const TableKind kind : tableKinds) {
        ImportRequest request;
        request[TableKind::Enrolments] = {enrolments, detectLayout(*enrolments, TableKind::Enrolments)};
        request[kind] = {std::make_shared<const Table>(table), detectLayout(table, kind)};
        try {
            checkProject(importTables(request).project);
        } catch (const FileError&) {
        }
    }
}

void read(const QByteArray& reader, const QByteArray& bytes) {
    if (reader == "tim") {
        const InstancePtr instance = parseTim(bytes, "fuzz");
        if (parseTim(formatTim(*instance, "again"), "again")->enrolmentCount() != instance->enrolmentCount())
            std::abort();
    } else if (reader == "sln") {
        static const InstancePtr instance = generateCompetition({.events = 4}).project.instance;
        score(*instance, parseSln(bytes, "fuzz", *instance));
    } else if (reader == "project") {
        checkProject(parseProject(bytes, "fuzz").project);
    } else if (reader == "fet") {
        checkProject(parseFet(bytes, "fuzz").project);
    } else if (reader == "activities") {
        static const InstancePtr instance = sample("small.fet");
        const Timetable timetable = parseFetTimetable(bytes, "fuzz", *instance);
        score(*instance, timetable);
        if (parseFetTimetable(formatFetTimetable(*instance, timetable), "again", *instance) != timetable)
            std::abort();
    } else if (reader == "ctt") {
        checkProject(parseCurriculum(bytes, "fuzz").project);
    } else if (reader == "sol") {
        static const InstancePtr instance = sample("small.ctt");
        QStringList notes;
        score(*instance, parseSol(bytes, "fuzz", *instance, notes));
    } else if (reader == "csv") {
        importAsEachKind(parseCsv(bytes, "fuzz"));
    } else if (reader == "xlsx") {
        assignSheets(parseXlsx(bytes, "fuzz"));
    } else if (reader == "sheet") {
        // Checksums keep the fuzzer from the XML inside an archive, so here the input is that XML.
        assignSheets(parseXlsx(test::workbookOf(bytes, bytes, bytes), "fuzz"));
    } else if (reader == "ods") {
        assignSheets(parseOds(test::odsOf(bytes), "fuzz"));
    } else if (reader == "calendar") {
        const ical::Component successor(icalcomponent_new_vcalendar());
        PublishedCalendar(bytes, QDate(2026, 1, 5), QDate(2026, 5, 1)).cancelTheRest(successor.get());
    } else {
        qFatal("Set SLOTWISE_FUZZ_READER to one of the readers that tests/fuzz/run lists.");
    }
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
    static const QByteArray reader = qgetenv("SLOTWISE_FUZZ_READER");
    try {
        read(reader, QByteArray(data, static_cast<qsizetype>(size)));
    } catch (const FileError&) {
    }
    return 0;
}
