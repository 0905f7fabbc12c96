#include "ui/window/saving.h"

#include "core/io/export/export.h"
#include "core/io/files.h"
#include "core/io/known_files.h"
#include "core/io/paths.h"
#include "ui/common/blocking_job.h"
#include "ui/dialogs/file_choosers.h"
#include "ui/window/file_commands.h"
#include "ui/window/preferences.h"

#include <QDir>
#include <QFileInfo>

#include <algorithm>
#include <optional>
#include <utility>

namespace slotwise::ui {
namespace {

enum class SaveOutcome { Saved, NotSaved, WantsAnotherName };

/// That of the extension first.
QString timetableFilters(const QString& extension) {
    QStringList filters{FileCommands::tr("FET timetable (*.xml)"),
                        FileCommands::tr("Curriculum timetable (*.sol)"),
                        FileCommands::tr("Competition timetable (*.sln)")};
    std::stable_partition(filters.begin(), filters.end(),
                          [&](const QString& filter) { return filter.contains("*." + extension); });
    return filters.join(";;");
}

/// The format of timetable that goes with a file.
QString timetableExtensionFor(const QString& path, const Instance& instance) {
    const QString extension = extensionOf(path);
    if (extension == "ctt" || extension == "ectt")
        return "sol";
    return extension == "fet" || extension == "xml" || instance.groupCount() > 0 ? "xml" : "sln";
}

/// Brings the document in line with `project` having been written to `path`.
void noteSaved(Workbench& workbench, const Project& project, const QString& path) {
    Document& document = workbench.document();
    const bool whole = extensionOf(path) == "slotwise";
    if (whole)
        preferences::addRecentFile(path);
    // Beside an unchanged instance, a timetable's file holds everything unless there are pins, snapshots or a
    // term.
    Project bare(project.instance, project.name);
    bare.timetable = project.timetable;
    bare.settings = project.settings;
    bare.omissions = project.omissions;
    if (whole || (!document.path().isEmpty() && extensionOf(document.path()) != "slotwise" &&
                  !document.instanceEdited() && project == bare)) {
        document.markSaved(whole ? path : document.path());
        // The file has a search's timetable, which no state in the undo history matches.
        if (workbench.project().timetable != project.timetable)
            document.undoStack().resetClean();
    }
    Q_EMIT workbench.status(filled(FileCommands::tr("Saved %1."), path));
}

/// Returns the version that is in the way, if there is one. Throws FileError.
std::optional<FileVersion> writeUnlessChanged(const Project& project, const QString& path, KnownFiles& known,
                                              TaskControl& task) try {
    exportProject(project, path, {.known = &known}, &task);
    known.protect(path, contentOfFormat(extensionOf(path)));
    return std::nullopt;
} catch (const FileChanged& change) {
    return change.found;
}

SaveOutcome saveInto(Workbench& workbench, QWidget* window, const QString& path) {
    KnownFiles known = workbench.document().files();
    std::optional<FileVersion> inTheWay;
    while (true) {
        const Project project = workbench.projectWithBest();
        bool versionKnown = false;
        const auto write = [&, own = workbench.document().path()](TaskControl& task) {
            versionKnown = known.versionOf(path).exists();
            // The file dialog has asked about a file that is new to the project, and that is enough.
            if (!versionKnown && !isSameFile(path, own))
                known.acceptAsItIs(path);
            inTheWay = writeUnlessChanged(project, path, known, task);
        };
        if (!runWithProgress(window, FileCommands::tr("Saving…"), write))
            return SaveOutcome::NotSaved;
        if (!inTheWay) {
            workbench.document().setFiles(std::move(known));
            noteSaved(workbench, project, path);
            return SaveOutcome::Saved;
        }
        const FileVersion found = *inTheWay;
        const ChangedFileChoice choice = askAboutChangedFile(window, path, versionKnown);
        if (choice != ChangedFileChoice::Replace)
            return choice == ChangedFileChoice::Cancel ? SaveOutcome::NotSaved
                                                       : SaveOutcome::WantsAnotherName;
        // The answer covers only that version, and not one that was saved while the question was open.
        known.remember(path, found);
    }
}

/// A name beside the file that no other has yet.
QString nameForCopyOf(const QString& path) {
    const QFileInfo file(path);
    const QString stem = file.dir().filePath(filled(FileCommands::tr("%1 (copy)"), file.completeBaseName()));
    QString name = filled("%1.%2", stem, file.suffix());
    for (int number = 2; QFileInfo::exists(name); ++number)
        name = filled("%1 %2.%3", stem, number, file.suffix());
    return name;
}

/// `proposal` may be empty, for the name that goes with the project.
bool chooseAndSave(Workbench& workbench, QWidget* window, bool timetableOnly, QString proposal) {
    const Document& document = workbench.document();
    const QString extension = timetableExtensionFor(document.path(), *workbench.project().instance);
    if (proposal.isEmpty()) {
        // FET's data may have the very extension of its timetable.
        const bool taken = timetableOnly && extensionOf(document.path()) == extension;
        proposal =
            (taken ? filled(FileCommands::tr("%1 (timetable)"), document.fileStem()) : document.fileStem()) +
            '.' + (timetableOnly ? extension : "slotwise");
    }
    const QString filters =
        (timetableOnly ? QString() : FileCommands::tr("Slotwise project (*.slotwise)") + ";;") +
        timetableFilters(extension);
    const QString path = chooseFileToSave(window, FileCommands::tr("Save"), proposal, filters);
    const SaveOutcome outcome = path.isEmpty() ? SaveOutcome::NotSaved : saveInto(workbench, window, path);
    if (outcome == SaveOutcome::WantsAnotherName)
        return chooseAndSave(workbench, window, timetableOnly, nameForCopyOf(path));
    // After a timetable's file that does not hold all the work, closing must not go ahead.
    return outcome == SaveOutcome::Saved && (extensionOf(path) == "slotwise" || !document.modified());
}

} // namespace

bool saveProject(Workbench& workbench, QWidget* window) {
    const QString path = workbench.document().path();
    if (extensionOf(path) != "slotwise")
        return saveProjectAs(workbench, window, false);
    const SaveOutcome outcome = saveInto(workbench, window, path);
    if (outcome == SaveOutcome::WantsAnotherName)
        return chooseAndSave(workbench, window, false, nameForCopyOf(path));
    return outcome == SaveOutcome::Saved;
}

bool saveProjectAs(Workbench& workbench, QWidget* window, bool timetableOnly) {
    return chooseAndSave(workbench, window, timetableOnly, {});
}

} // namespace slotwise::ui
