#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/shared_steps.h"
#include "core/io/files.h"
#include "core/io/import/import.h"
#include "core/model/editing.h"
#include "core/model/lists.h"
#include "core/text/wording.h"

#include <QJsonArray>

namespace slotwise::cli {
namespace {

/// The values of a repeatable option of the form TABLE:VALUE that are about one table.
QStringList valuesFor(TableKind kind, const char* option, const std::vector<std::string>& given) {
    QStringList values;
    for (const std::string& entry : given) {
        const QString table = toText(entry).section(':', 0, 0);
        if (!anyOf(tableKinds, [&](TableKind any) { return optionWord(any) == table; }))
            refuseValue(option, entry, QStringLiteral("enrolments:…, rooms:…, events:…, availability:…"));
        if (table == optionWord(kind))
            values << toText(entry).section(':', 1);
    }
    return values;
}

TextOptions textOptions(const ImportArguments& arguments) {
    const QString separator =
        arguments.separator == "tab" ? QStringLiteral("\t") : toText(arguments.separator);
    if (separator.size() > 1)
        refuse(Text::tr("--separator: expected one character, or tab"));
    return {toText(arguments.encoding), separator};
}

int chooseSheet(const std::vector<Table>& sheets, TableKind kind, const ImportArguments& arguments,
                int suggested, bool needed) {
    const QStringList named = valuesFor(kind, "--sheet", arguments.sheets);
    QStringList names;
    for (const Table& sheet : sheets)
        names << sheet.sheet;
    const int found = !named.isEmpty() && !names.first().isEmpty()
                          ? static_cast<int>(names.indexOf(named.last()))
                          : suggested;
    if (found < 0 && (needed || !named.isEmpty()))
        throw FileError(sheets.front().file, filled(Text::tr("found no sheet for the %1 among “%2”"),
                                                    optionWord(kind), names.join(QStringLiteral("”, “"))))
            .settledBy(filled("--sheet %1:NAME", optionWord(kind)));
    return found;
}

std::optional<int> chooseHeaderRow(const Table& table, TableKind kind, const ImportArguments& arguments) {
    const QStringList given = valuesFor(kind, "--header-row", arguments.headerRows);
    if (given.isEmpty())
        return std::nullopt;
    if (given.last() == "0")
        return -1;
    for (int index = 0; index < std::ssize(table.rows); ++index)
        if (toText(table.rows[index].number) == given.last())
            return index;
    throw table.error(filled(Text::tr("--header-row: row %1 is empty or missing"), given.last()));
}

ImportSource sourceFor(Table table, TableKind kind, const ImportArguments& arguments) {
    TableLayout layout = detectLayout(table, kind, chooseHeaderRow(table, kind, arguments));
    QHash<QString, ColumnRole> roles;
    for (const ColumnRole role : rolesFor(kind))
        roles[optionWord(role)] = role;
    QList<ColumnRole> given;
    for (const QString& choice : valuesFor(kind, "--column", arguments.columns)) {
        const QString heading = choice.section('=', 0, -2);
        const auto role = roles.constFind(choice.section('=', -1));
        if (role == roles.cend()) {
            QStringList words = roles.keys();
            words.sort();
            refuseValue("--column", choice.toStdString(), "HEADING=" + words.join('|'));
        }
        int column = heading.toInt() - 1;
        for (int index = 0; index < std::ssize(layout.roles); ++index)
            if (layout.heading(table, index).compare(heading, Qt::CaseInsensitive) == 0)
                column = index;
        if (column < 0 || column >= std::ssize(layout.roles))
            throw table.error(filled(Text::tr("--column: there is no column “%1”"), heading));
        // The first choice of a column for a role replaces what was detected; later ones add to it.
        if (!given.contains(*role) && *role != ColumnRole::Tick)
            std::replace(layout.roles.begin(), layout.roles.end(), *role, ColumnRole::Ignored);
        given << *role;
        layout.assign(column, *role, kind);
    }
    return {std::make_shared<const Table>(std::move(table)), layout};
}

/// Returns warnings of the sheets that were not used.
QStringList readSources(ImportRequest& request, const ImportArguments& arguments) {
    const ByTable<std::string> files{
        {arguments.enrolments, arguments.rooms, arguments.events, arguments.availability}};
    const QString usage =
        Text::tr("import needs --rooms with --events or --enrolments, or a workbook that has them");
    std::map<std::string, std::vector<Table>> contents;
    std::optional<ByTable<int>> assigned;
    for (const TableKind kind : tableKinds) {
        const bool ownFile = !files[kind].empty();
        const std::string& file = ownFile ? files[kind] : arguments.workbook;
        const bool needed = ownFile ||
                            (kind == TableKind::Rooms && request.base.instance->roomCount() == 0) ||
                            (kind == TableKind::Events && request.base.instance->eventCount() == 0 &&
                             !request[TableKind::Enrolments].table);
        if (file.empty() && needed)
            refuse(usage);
        if (file.empty())
            continue;
        if (!contents.contains(file))
            contents[file] = withJoinedSheets(readTables(toText(file), textOptions(arguments)));
        const std::vector<Table>& sheets = contents[file];
        if (!ownFile && sheets.front().sheet.isEmpty())
            throw FileError(toText(file), Text::tr("this is a single table, not a workbook"))
                .settledBy("--events TABLE --rooms TABLE");
        if (!ownFile && !assigned)
            assigned = assignSheets(sheets);
        const int suggested = !ownFile && assigned ? (*assigned)[kind] : sheetFor(sheets, kind);
        if (const int sheet = chooseSheet(sheets, kind, arguments, suggested, needed); sheet >= 0)
            request[kind] = sourceFor(sheets[sheet], kind, arguments);
    }
    if (!anyOf(request.sources, [](const ImportSource& source) { return source.table != nullptr; }))
        refuse(usage);
    QStringList warnings;
    for (const auto& [file, sheets] : contents)
        warnings += unusedSheets(sheets, request);
    return warnings;
}

Project baseProject(const ImportArguments& arguments, KnownFiles& known) {
    Project base =
        arguments.into.empty() ? ImportRequest().base : load(arguments.into, {}, arguments.allowLoss, &known);
    if (!arguments.days && !arguments.periods)
        return base;
    InstanceData data = base.instance->data();
    Week week = withPeriodCount(data.week, arguments.periods.value_or(data.week.periodCount()));
    if (arguments.days)
        week.days = Week::regular(*arguments.days, 1).days;
    changeWeek(data, week);
    return replaceInstance(base, std::move(data), Match::ByPosition);
}

ImportRequest requestFor(const ImportArguments& arguments, KnownFiles& known) {
    ImportRequest request{.base = baseProject(arguments, known),
                          .meetingLength = arguments.splitHours,
                          .hiddenRows = arguments.hiddenRows != "leave-out",
                          .wishes = !arguments.noWishes,
                          .fitWeek = !arguments.days && !arguments.periods};
    if (!arguments.listedTimes.empty())
        request.listedTimes = static_cast<Willingness>(
            QStringList{"cannot", "rather-not", "can"}.indexOf(toText(arguments.listedTimes)));
    if (!arguments.listSeparator.empty())
        request.listSeparator =
            arguments.listSeparator == "none" ? QString() : toText(arguments.listSeparator);
    for (const std::string& value : arguments.values) {
        const qsizetype meaning =
            QStringList{"student", "teacher", "leave-out"}.indexOf(toText(value).section('=', -1));
        if (meaning < 0)
            refuseValue("--value", value, "VALUE=student|teacher|leave-out");
        request.meanings[toText(value).section('=', 0, -2).toLower()] = static_cast<RowMeaning>(meaning);
    }
    return request;
}

} // namespace

ExitStatus runImport(const ImportArguments& arguments) {
    const QString output = toText(arguments.output);
    requireInstanceFile(output);
    checkWritable(output);
    KnownFiles known = outputsAtStart({arguments.output});
    for (const std::string& table : {arguments.workbook, arguments.enrolments, arguments.rooms,
                                     arguments.events, arguments.availability})
        known.protect(toText(table), FileContent::Other);
    ImportRequest request = requestFor(arguments, known);
    known.checkOutput(output, contentOfFormat(extensionOf(output)));
    const QStringList unused = readSources(request, arguments);
    const ImportResult result = importTables(request);
    const Project& project = result.project;
    ExportOptions options = defaultExportOptions(known);
    options.allowLoss = arguments.allowLoss;
    writeOrRescue(project, arguments.output, options);

    Summary summary(*project.instance, arguments.json);
    const QStringList warnings = result.warnings() + unused;
    QStringList report;
    const auto section = [&](const QString& heading, const QStringList& lines) {
        if (!lines.isEmpty())
            report << heading;
        for (const QString& line : lines)
            report << "  " + line;
    };
    section(Text::tr("Warnings:"), warnings);
    section(Text::tr("Wishes that were added (--no-wishes leaves them out):"), result.wishes);
    for (const TableReport& table : result.reports)
        section(table.title, table.notes());
    for (const QString& line : report)
        summary.say(line);
    summary.say(describeWeek(project.instance->week()));
    summary.add("warnings", QJsonArray::fromStringList(warnings));
    summary.add("report", QJsonArray::fromStringList(report));
    summary.say(Text::tr(
        "To read a table another way, see --column, --value, --encoding and --list-separator in --help."));
    if (anyPlaced(project.timetable)) {
        summary.add(score(*project.instance, project.timetable));
        summary.list("faults", Text::tr("Still to be fixed:"), faultsOf(project));
    }
    summary.print();
    return Done;
}

} // namespace slotwise::cli
