#include "app/cli/shared_steps.h"

#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "core/analysis/blockers.h"
#include "core/io/open.h"
#include "core/text/wording.h"
#include "ui/print/week_pages.h"

namespace slotwise::cli {

Project load(const std::string& file, const std::string& timetable) {
    Project project = openProject(toText(file));
    if (timetable.empty())
        return project;
    Project loaded = withTimetableFrom(toText(timetable), project);
    std::vector<EventId> freed;
    for (const EventId event : project.instance->eventIds())
        if (loaded.pins[event] != project.pins[event])
            freed.push_back(event);
    if (!freed.empty())
        printNote(filled(Text::tr("%1 moves pinned events, which lose their pins: %2."), timetable,
                         namesOf(*project.instance, freed)));
    return loaded;
}

ExportOptions defaultExportOptions() {
    return {.writePdf = writePdf};
}

void write(const Project& project, const std::string& path, const ExportOptions& options) {
    for (const QString& note : exportProject(project, toText(path), options))
        printNote(note);
}

QStringList sentences(const std::vector<Problem>& problems, const Instance& instance) {
    QStringList lines;
    for (const Problem& problem : problems)
        lines << describe(problem, instance);
    return lines;
}

QStringList faultsOf(const Project& project) {
    constexpr std::size_t mostFaults = 100;
    const Instance& instance = *project.instance;
    const Board board(instance, project.timetable);
    QStringList lines;
    for (const Problem& problem : evaluate(instance, project.timetable, mostFaults).problems) {
        if (problem.isSoft())
            break;
        QString line = describe(problem, instance);
        if (problem.kind == Problem::Kind::Unplaced)
            for (const Problem& blocker : mainBlockers(board, problem.events.front(), 2))
                line += ". " + describeBlocker(problem.events.front(), blocker, instance);
        lines << line;
    }
    return lines;
}

void refuse(const QString& message) {
    throw UsageError(message.toStdString());
}

} // namespace slotwise::cli
