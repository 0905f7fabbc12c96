#include "core/io/export/export.h"

#include "core/io/curriculum/curriculum.h"
#include "core/io/export/time_zones.h"
#include "core/io/export/writers.h"
#include "core/io/fet/fet.h"
#include "core/io/files.h"
#include "core/io/known_files.h"
#include "core/io/open.h"
#include "core/io/project_format.h"
#include "core/io/sln.h"
#include "core/io/tim.h"
#include "core/model/lists.h"

#include <QDir>
#include <QRegularExpression>
#include <QSet>

namespace slotwise {
namespace {

void checkTerm(const Term& term, const QString& path) {
    if (!zoneNamed(toText(term.timeZone)).isValid())
        throw FileError(path,
                        filled(Text::tr("the time zone “%1” is unknown; expected a name such as Europe/Oslo"),
                               term.timeZone));
    if (term.lastDay < term.firstDay)
        throw FileError(path, Text::tr("the term ends before it begins"));
}

void checkOverview(const QString& path, const ExportOptions& options) {
    if (!drawsWeeks(extensionOf(path)))
        throw FileError(path, Text::tr("an overview needs a .pdf, .html or .xlsx file"));
    if (options.only || options.split || options.by == ResourceKind::Student)
        throw FileError(path, Text::tr("an overview is one file that shows all rooms, teachers or groups"));
}

void writeWeeks(const ExportedWeeks& weeks, const QString& path, const ExportOptions& options,
                TaskControl* task) {
    const QString extension = extensionOf(path);
    writeFile(
        path,
        [&](QIODevice& out) {
            if (extension == "csv")
                return writeCsv(weeks, out, task);
            // A pipe has no past, and reading it would wait for ever.
            if (extension == "ics")
                return writeCalendar(weeks, QFileInfo(path).isFile() ? readFile(path) : QByteArray(), out,
                                     task);
            const Publication publication(weeks, options.overview, options.paper);
            if (extension == "xlsx")
                writeXlsx(publication, out, path, task);
            else if (extension == "pdf")
                options.writePdf(publication, out, task);
            else
                writeHtml(publication, out, task);
        },
        options.known);
}

/// The file of each week in a split export.
QStringList splitFilesOf(const ExportedWeeks& all, const QString& path) {
    const QString extension = extensionOf(path);
    const QDir folder(splitFolder(path));
    QStringList files;
    QSet<QString> taken;
    for (int index = 0; index < all.count(); ++index) {
        const QString stem = safeFileName(toText(resourceName(all.instance(), all.resource(index))));
        QString name = stem;
        for (int number = 2; taken.contains(name.toLower()); ++number)
            name = filled("%1 %2", stem, number);
        taken << name.toLower();
        files << folder.filePath(name + '.' + extension);
    }
    return files;
}

void checkSparesInputs(const Project& project, const QString& path, const ExportOptions& options) {
    const QString extension = extensionOf(path);
    const QStringList files = options.split && showsWeeks(extension)
                                  ? splitFilesOf(ExportedWeeks(project, options.by, options.only), path)
                                  : QStringList(path);
    for (const QString& file : files)
        options.known->checkOutput(file, contentOfFormat(extension));
}

QString writeEachWeek(const ExportedWeeks& all, const QString& path, const ExportOptions& options,
                      TaskControl* task) {
    const QDir folder(splitFolder(path));
    if (!folder.mkpath(folder.absolutePath()))
        throw FileError(folder.path(), Text::tr("the folder cannot be created"));
    const QStringList files = splitFilesOf(all, path);
    for (int index = 0; index < all.count(); ++index) {
        report(task, static_cast<double>(index) / all.count());
        const Resource resource = all.resource(index);
        writeWeeks(ExportedWeeks(all.project(), resource.kind, resource.index), files[index], options,
                   nullptr);
    }
    return filled(Text::tr("Wrote %n file(s) into %1.", nullptr, all.count()), folder.path());
}

QStringList publish(Project project, const QString& path, const ExportOptions& options, TaskControl* task) {
    QStringList notes;
    if (extensionOf(path) == "ics") {
        const Term given = std::exchange(project.term, termWithDates(project.term));
        if (given != project.term)
            notes << filled(
                Text::tr("The project does not give the term's dates, so the calendar runs from %1 to %2."),
                toQDate(project.term.firstDay).toString(Qt::ISODate),
                toQDate(project.term.lastDay).toString(Qt::ISODate));
        if (given.timeZone.empty())
            notes << filled(
                Text::tr("The project gives no time zone, so the calendar uses this computer's: %1."),
                QString(zoneNamed({}).id()));
    }
    const ExportedWeeks weeks(project, options.by, options.only);
    if (options.split)
        notes << writeEachWeek(weeks, path, options, task);
    else
        writeWeeks(weeks, path, options, task);
    const auto roomless = std::count_if(project.timetable.begin(), project.timetable.end(),
                                        [](Place place) { return place.valid() && !place.room.valid(); });
    if (roomless > 0 && options.by == ResourceKind::Room && !options.only && options.split)
        notes << Text::tr(
            "%n event(s) have no room, so only the weeks of their teachers and groups show them.", nullptr,
            static_cast<int>(roomless));
    if (const int unplaced = static_cast<int>(weeks.unplaced().size()); unplaced > 0)
        notes << Text::tr("%n event(s) have no place, and are listed as unplaced.", nullptr, unplaced);
    return notes;
}

} // namespace

void checkFormat(const Project& project, const QString& path, const ExportOptions& options) {
    const QString extension = extensionOf(path);
    if (extension == "tim" || extension == "sln")
        requireCompetitionWeek(project.instance->week(), path);
    else if (extension == "sol")
        requireSolNames(*project.instance, path);
    else if ((extension != "slotwise" && extension != "xml" && !showsWeeks(extension)) ||
             (extension == "pdf" && !options.writePdf))
        throw FileError(
            path, Text::tr("the extension names no format; use .slotwise, .xml, .sol, .sln, .tim, .csv, "
                           ".xlsx, .html, .pdf or .ics"));
    if (const QStringList losses = timLosses(*project.instance);
        extension == "tim" && !losses.isEmpty() && !options.allowLoss)
        throw FileError(
            path, filled(Text::tr("a .tim file cannot hold %1; use a .slotwise project, or leave that out"),
                         losses.join(", ")))
            .settledBy("--allow-loss");
    if (showsWeeks(extension) && options.by != ResourceKind::Room &&
        resourceCount(*project.instance, options.by) == 0)
        throw FileError(path, options.by == ResourceKind::Teacher ? Text::tr("the project has no teachers")
                              : options.by == ResourceKind::Group
                                  ? Text::tr("the project has no groups")
                                  : Text::tr("the project has no named students"));
    if (options.overview)
        checkOverview(path, options);
    if (const Week& week = project.instance->week(); extension == "ics" && !week.fitsCalendar())
        throw FileError(
            path,
            allOf(week.periods, std::mem_fn(&Period::timed))
                ? Text::tr("a calendar needs a weekday for each day; give them in the project’s week")
            : allOf(week.days, [](const Day& day) { return day.weekday.has_value(); })
                ? Text::tr("a calendar needs clock times for each period; give them in the project’s week")
                : Text::tr("a calendar needs a weekday for each day and clock times for each "
                           "period; give them in the project’s week"));
    if (extension == "ics")
        checkTerm(termWithDates(project.term), path);
}

void checkExport(const Project& project, const QString& path, const ExportOptions& options) {
    checkFormat(project, path, options);
    if (options.known != nullptr)
        checkSparesInputs(project, path, options);
    // FET's data and its timetables can both end in .xml, so one is easily taken for the other.
    if (isTimetableFile(path) && holdsFetData(path))
        throw wouldDestroy(path, path);
    checkWritable(path);
}

void acceptExportTargets(KnownFiles& known, const QString& path, bool split) {
    const QString extension = extensionOf(path);
    if (!split || !showsWeeks(extension))
        return known.acceptAsItIs(path);
    const QDir folder(splitFolder(path));
    for (const QString& name : folder.entryList({"*." + extension}, QDir::Files))
        known.acceptAsItIs(folder.filePath(name));
}

QStringList exportProject(const Project& project, const QString& path, const ExportOptions& options,
                          TaskControl* task) {
    checkExport(project, path, options);
    const QString extension = extensionOf(path);
    if (showsWeeks(extension))
        return publish(project, path, options, task);
    if (isTimetableFile(path)) {
        writeFile(path,
                  extension == "sln"   ? formatSln(project.timetable)
                  : extension == "sol" ? formatSol(*project.instance, project.timetable)
                                       : formatFetTimetable(*project.instance, project.timetable),
                  options.known);
        return {};
    }
    if (extension == "tim") {
        writeFile(path, formatTim(*project.instance, path, task), options.known);
        QStringList left = timLosses(*project.instance);
        left << Text::tr("names, clock times and the timetable");
        return {filled(Text::tr("A .tim file does not hold: %1."), left.join(", "))};
    }
    const QByteArray contents = formatProject(project, task);
    checkSize(contents.size(), limits::fileBytes, path);
    writeFile(path, contents, options.known);
    return {};
}

bool drawsWeeks(const QString& extension) {
    return QStringList{"pdf", "html", "htm", "xlsx"}.contains(extension);
}

bool showsWeeks(const QString& extension) {
    return drawsWeeks(extension) || extension == "csv" || extension == "ics";
}

ResourceKind usualResources(const Instance& instance) {
    for (const ResourceKind kind : {ResourceKind::Room, ResourceKind::Group, ResourceKind::Teacher})
        if (resourceCount(instance, kind) > 0)
            return kind;
    return ResourceKind::Room;
}

QString splitFolder(const QString& path) {
    return path.chopped(extensionOf(path).size() + 1);
}

Term termWithDates(Term term) {
    constexpr int termDays = 14 * 7 - 1;
    const QDate today = QDate::currentDate();
    if (!term.firstDay)
        term.firstDay = fromQDate(term.lastDay ? toQDate(term.lastDay).addDays(-termDays)
                                               : today.addDays(8 - today.dayOfWeek()));
    if (!term.lastDay)
        term.lastDay = fromQDate(toQDate(term.firstDay).addDays(termDays));
    return term;
}

QString safeFileName(const QString& name) {
    static const QRegularExpression unsafe(R"([^\p{L}\p{N} ().,_+-]|^[. -]|[. ]$)");
    QString safe = name.left(60);
    if (!safe.isEmpty() && safe.back().isHighSurrogate())
        safe.chop(1);
    return safe.isEmpty() ? QStringLiteral("timetable") : safe.replace(unsafe, "_");
}

} // namespace slotwise
