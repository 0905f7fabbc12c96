#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/shared_steps.h"
#include "core/io/files.h"
#include "core/io/project_format.h"

namespace slotwise::cli {
namespace {

void setDate(std::optional<std::chrono::year_month_day>& date, const char* option, const std::string& text) {
    if (text.empty())
        return;
    date = fromQDate(QDate::fromString(toText(text), Qt::ISODate));
    if (!date)
        refuseValue(option, text, Text::tr("a date such as 2027-01-18"));
}

/// Without --by, a name may be that of a room, a student, a teacher or a group.
void chooseResources(ExportOptions& options, const Instance& instance, const ExportArguments& arguments) {
    const QStringList kinds{"room", "student", "teacher", "group"};
    options.by = static_cast<ResourceKind>(std::max<qsizetype>(0, kinds.indexOf(toText(arguments.by))));
    if (arguments.by.empty() && drawsWeeks(extensionOf(toText(arguments.output))))
        options.by = usualResources(instance);
    if (!arguments.only)
        return;
    const std::string composed =
        toText(*arguments.only).normalized(QString::NormalizationForm_C).toStdString();
    for (const ResourceKind kind :
         {ResourceKind::Room, ResourceKind::Student, ResourceKind::Teacher, ResourceKind::Group})
        for (int index = 0;
             (arguments.by.empty() || kind == options.by) && index < resourceCount(instance, kind); ++index)
            if (const std::string& name = resourceName(instance, {kind, index});
                name == *arguments.only || name == composed) {
                options.by = kind;
                options.only = index;
                return;
            }
    refuse(filled(Text::tr("--only: %1 has no %2 named “%3”"), arguments.file,
                  arguments.by.empty() ? kinds.join('/') : toText(arguments.by), *arguments.only));
}

} // namespace

ExitStatus runExport(const ExportArguments& arguments) {
    KnownFiles known;
    acceptExportTargets(known, toText(arguments.output), arguments.split);
    Project project = load(arguments.file, arguments.timetable, arguments.allowLoss, &known);
    setDate(project.term.firstDay, "--first-day", arguments.firstDay);
    setDate(project.term.lastDay, "--last-day", arguments.lastDay);
    if (!arguments.timeZone.empty())
        project.term.timeZone = arguments.timeZone;
    ExportOptions options = defaultExportOptions(known);
    options.split = arguments.split;
    options.allowLoss = arguments.allowLoss;
    options.overview = arguments.overview;
    if (!arguments.paper.empty())
        options.paper = static_cast<Paper>(paperNames().indexOf(toText(arguments.paper).toUpper()));
    chooseResources(options, *project.instance, arguments);
    writeOrRescue(project, arguments.output, options);

    Summary summary(*project.instance, arguments.json);
    if (!arguments.timetable.empty() || anyPlaced(project.timetable))
        summary.add(score(*project.instance, project.timetable));
    summary.print();
    return Done;
}

} // namespace slotwise::cli
