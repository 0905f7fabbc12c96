#include "ui/window/file_commands.h"

#include "core/generate/competition_generator.h"
#include "core/generate/faculty_generator.h"
#include "core/io/files.h"
#include "core/io/known_files.h"
#include "core/io/open.h"
#include "core/text/wording.h"
#include "ui/common/blocking_job.h"
#include "ui/common/plain_text.h"
#include "ui/dialogs/file_choosers.h"
#include "ui/dialogs/import_wizard.h"
#include "ui/document/edits.h"
#include "ui/document/wishes.h"
#include "ui/window/actions.h"
#include "ui/window/preferences.h"
#include "ui/window/publishing.h"
#include "ui/window/saving.h"

#include <QFileInfo>
#include <QPushButton>

namespace slotwise::ui {
namespace {

/// One week for one, and all of their kind for several.
std::optional<Resource> weekOnShow(const Scene& scene) {
    const std::vector<Resource>& weeks = scene.view().weeks;
    if (!scene.view().showsWeeks || weeks.empty())
        return std::nullopt;
    return weeks.size() == 1 ? weeks.front() : Resource{weeks.front().kind, -1};
}

} // namespace

FileCommands::FileCommands(Workbench& workbench, QMenu& menu, QWidget* window)
    : QObject(window), workbench_(workbench), window_(window) {
    addCommand(menu, "new", tr("&New project"), QKeySequence::New, this, [this] { createProject(); });
    addCommand(menu, "open", tr("&Open…"), QKeySequence::Open, this, [this] { chooseAndOpen(); });
    QMenu* recent = menu.addMenu(tr("Open &recent"));
    connect(&menu, &QMenu::aboutToShow, this, [this, recent] { fillRecentMenu(*recent); });
    addCommand(menu, "sample", tr("Try the sa&mple"), {}, this, [this] { openSample(); });
    addCommand(menu, "competitionSample", tr("Tr&y the competition sample"), {}, this,
               [this] { openSample(true); });
    addCommand(menu, "import", tr("&Import spreadsheets…"), Qt::CTRL | Qt::Key_I, this,
               [this] { importTables(); });
    menu.addSeparator();
    const qsizetype firstForProject = menu.actions().size();
    addCommand(menu, "save", tr("&Save"), QKeySequence::Save, this,
               [this] { saveProject(workbench_, window_); });
    addCommand(menu, "saveAs", tr("Save &as…"), Qt::CTRL | Qt::SHIFT | Qt::Key_S, this,
               [this] { saveProjectAs(workbench_, window_, false); });
    addCommand(menu, "loadTimetable", tr("&Load a timetable…"), {}, this, [this] {
        if (const QString path = chooseFileToOpen(window_, tr("Load a timetable"),
                                                  tr("Timetables (*.xml *.sol *.sln);;All files (*)"));
            !path.isEmpty())
            loadTimetable(path);
    });
    addCommand(menu, "saveTimetable", tr("Save the &timetable alone…"), {}, this,
               [this] { saveProjectAs(workbench_, window_, true); });
    menu.addSeparator();
    addCommand(menu, "export", tr("&Export…"), Qt::CTRL | Qt::Key_E, this,
               [this] { exportWeeks(workbench_, window_, weekOnShow(workbench_.scene())); });
    addCommand(menu, "print", tr("&Print…"), QKeySequence::Print, this,
               [this] { printWeeks(workbench_, window_, weekOnShow(workbench_.scene())); });
    menu.addSeparator();
    addCommand(menu, "close", tr("&Close"), Qt::CTRL | Qt::Key_W, this, [this] {
        if (mayDiscard())
            workbench_.close();
    });
    const auto enable = [this, actions = menu.actions().sliced(firstForProject)] {
        for (QAction* action : actions)
            action->setEnabled(workbench_.isOpen());
    };
    connect(&workbench, &Workbench::opened, this, enable);
    enable();
    addCommand(menu, "quit", tr("&Quit"), Qt::CTRL | Qt::Key_Q, this, [this] { window_->close(); });
}

void FileCommands::fillRecentMenu(QMenu& menu) {
    menu.clear();
    for (const QString& path : preferences::recentFiles())
        menu.addAction(plainMenuText(path), this, [this, path] { open({path}); });
    menu.setEnabled(!menu.isEmpty());
}

bool FileCommands::mayDiscard() {
    // A search on the untouched sample is a demonstration, and nobody's work.
    const bool searchAtStake = workbench_.solver().active() && !workbench_.document().path().isEmpty();
    if (!workbench_.document().modified() && !searchAtStake)
        return true;
    const std::unique_ptr<QMessageBox> box(
        plainMessage(window_, QMessageBox::Question,
                     filled(tr("Save the changes to “%1”?"), workbench_.document().title()),
                     workbench_.solver().active()
                         ? tr("The search is still running. Its best timetable so far would be saved.")
                         : QString()));
    const QPushButton* keep = box->addButton(tr("&Save"), QMessageBox::AcceptRole);
    const QPushButton* discard = box->addButton(tr("&Discard"), QMessageBox::DestructiveRole);
    box->addButton(QMessageBox::Cancel);
    box->exec();
    return box->clickedButton() == discard ||
           (box->clickedButton() == keep && saveProject(workbench_, window_));
}

void FileCommands::createProject() {
    if (!mayDiscard())
        return;
    workbench_.open(Project(makeInstance({.rules = startingWishes()})), {}, true);
    Q_EMIT editorRequested();
}

void FileCommands::openSample(bool competition) {
    if (!mayDiscard())
        return;
    Project sample = competition ? sampleCompetition() : sampleFaculty();
    sample.name = (competition ? tr("Competition sample") : tr("Sample faculty")).toStdString();
    workbench_.open(std::move(sample), {}, true);
    workbench_.solve({});
}

void FileCommands::chooseAndOpen() {
    const QString path = chooseFileToOpen(window_, tr("Open"),
                                          tr("Projects, instances and tables (*.slotwise *.fet *.ctt *.ectt "
                                             "*.tim *.csv *.tsv *.xlsx *.ods);;All files (*)"));
    if (!path.isEmpty())
        open({path});
}

bool FileCommands::open(const QStringList& paths) {
    QStringList tables;
    QString timetable;
    QString project;
    for (const QString& path : paths) {
        if (QStringList{"csv", "tsv", "xlsx", "ods"}.contains(extensionOf(path)))
            tables << path;
        else
            (isTimetableFile(path) ? timetable : project) = path;
    }
    if (!project.isEmpty())
        return openProjectFile(project, timetable);
    if (!timetable.isEmpty())
        return workbench_.isOpen() ? loadTimetable(timetable) : openProjectFile(timetable, {});
    importTables(tables);
    return false;
}

bool FileCommands::openProjectFile(const QString& path, const QString& timetable) {
    OpenedProject opened;
    KnownFiles known;
    // Asked first, as saving may change the very file. A file that fails to open still discards nothing.
    if (!mayDiscard())
        return false;
    if (!runWithProgress(
            window_, filled(tr("Opening %1…"), QFileInfo(path).fileName()), [&](TaskControl& task) {
                opened = openProject(path, &task, &known);
                if (!timetable.isEmpty()) {
                    OpenedProject timetabled = withTimetableFrom(timetable, opened.project, &known);
                    opened = {std::move(timetabled.project), opened.notes + timetabled.notes};
                }
            })) {
        if (!QFileInfo::exists(path))
            preferences::removeRecentFile(path);
        return false;
    }
    preferences::addRecentFile(path);
    workbench_.open(std::move(opened.project), QFileInfo(path).absoluteFilePath(), true, std::move(known));
    // Unknown keys would be lost by saving. Notes on other formats are routine.
    if (extensionOf(path) == "slotwise")
        Q_EMIT workbench_.notice({opened.notes.join(' ')});
    else
        Q_EMIT workbench_.status(opened.notes.join(' '));
    return true;
}

bool FileCommands::loadTimetable(const QString& path) {
    OpenedProject loaded{workbench_.project()};
    KnownFiles known = workbench_.document().files();
    if (!runWithProgress(window_, filled(tr("Opening %1…"), QFileInfo(path).fileName()),
                         [&](TaskControl&) { loaded = withTimetableFrom(path, loaded.project, &known); }))
        return false;
    workbench_.document().setFiles(std::move(known));
    replaceTimetable(workbench_, filled(tr("Load %1"), QFileInfo(path).fileName()), loaded.project.timetable);
    workbench_.stop();
    Q_EMIT workbench_.notice({loaded.notes.join(' ')});
    return true;
}

void FileCommands::importTables(const QStringList& files) {
    ImportWizard wizard(workbench_.isOpen() ? std::optional(workbench_.project()) : std::nullopt,
                        workbench_.document().files(), files, window_);
    if (wizard.exec() != QDialog::Accepted)
        return;
    KnownFiles known = wizard.updates() ? workbench_.document().files() : KnownFiles();
    wizard.protectTables(known);
    if (!wizard.updates()) {
        if (!mayDiscard())
            return;
        workbench_.open(wizard.project(), {}, false, std::move(known));
        Q_EMIT workbench_.notice({tr("The tables are imported. Solve places the events."), tr("Solve"),
                                  [this] { workbench_.solve({}); }});
        return;
    }
    workbench_.document().setFiles(std::move(known));
    workbench_.edit(tr("Import"), [&](Project& project) {
        project = replaceInstance(project, wizard.project().instance, Match::ByPosition);
    });
    workbench_.stop();
    Score now;
    runWithProgress(window_, tr("Importing…"), [&now, project = workbench_.project()](TaskControl&) {
        now = score(*project.instance, project.timetable);
    });
    if (now.feasible()) {
        Q_EMIT workbench_.notice({tr("The timetable still works with the new tables.")});
        return;
    }
    Q_EMIT workbench_.notice({filled(tr("With the new tables: %1."), describeState(now)), tr("Repair"),
                              [this] { Q_EMIT workbench_.repairRequested(); }});
    Q_EMIT workbench_.problemsRequested();
}

bool FileCommands::offerRecovery(Autosave& autosave) {
    for (const Autosave::Orphan& orphan : autosave.orphans()) {
        const std::unique_ptr<QMessageBox> box(plainMessage(
            window_, QMessageBox::Question, filled(tr("Slotwise ended without saving “%1”."), orphan.title),
            filled(tr("A copy from %1 holds your edits and the best timetable found."),
                   QLocale().toString(orphan.saved, QLocale::ShortFormat))));
        QPushButton* recover = box->addButton(tr("&Recover"), QMessageBox::AcceptRole);
        const QPushButton* discard = box->addButton(tr("&Discard"), QMessageBox::DestructiveRole);
        box->addButton(tr("&Later"), QMessageBox::RejectRole);
        box->setDefaultButton(recover);
        box->exec();
        if (box->clickedButton() == discard)
            Autosave::discard(orphan.file);
        Project project;
        KnownFiles known;
        if (box->clickedButton() != recover ||
            !runWithProgress(window_, tr("Recovering…"), [&](TaskControl& task) {
                project = openProject(orphan.file, &task).project;
                known.protect(orphan.path, extensionOf(orphan.path) == "slotwise" ? FileContent::Project
                                                                                  : FileContent::Other);
                known.remember(orphan.path, orphan.version);
            }))
            continue;
        workbench_.open(std::move(project), orphan.path, false, std::move(known));
        if (autosave.flush())
            Autosave::discard(orphan.file);
        return true;
    }
    return false;
}

} // namespace slotwise::ui
