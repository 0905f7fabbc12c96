#include "ui/document/document.h"

#include "core/io/export/export.h"
#include "core/io/files.h"

#include <QFileInfo>

namespace slotwise::ui {

std::int64_t bulkOf(const Instance& instance) {
    // An event or a rule is as much work as about this many enrolments.
    constexpr std::int64_t item = 25;
    std::int64_t bulk = item * (instance.eventCount() + instance.ruleCount());
    for (const EventId event : instance.eventIds())
        bulk += std::ssize(instance.attending(event));
    return bulk;
}

/// Holds the other version of the project. Versions share what they have in common: the instance.
class Document::Change : public QUndoCommand {
public:
    Change(Document& document, const QString& text, Project other)
        : QUndoCommand(text), document_(document), other_(std::move(other)) {}

    void undo() override { redo(); }
    void redo() override {
        other_.settings = document_.project_.settings;
        std::swap(document_.project_, other_);
        Q_EMIT document_.changed();
    }

private:
    Document& document_;
    Project other_;
};

Document::Document() {
    connect(&undoStack_, &QUndoStack::cleanChanged, this, &Document::stateChanged);
}

QString Document::title() const {
    if (!path_.isEmpty())
        return QFileInfo(path_).fileName();
    return project_.name.empty() ? tr("Untitled") : toText(project_.name);
}

bool Document::modified() const {
    // Only a project file has settings to lose.
    return !undoStack_.isClean() || (extensionOf(path_) == "slotwise" && project_.settings != savedSettings_);
}

QString Document::fileStem() const {
    return path_.isEmpty() ? safeFileName(title()) : QFileInfo(path_).completeBaseName();
}

void Document::reset(Project project, const QString& path, bool saved, KnownFiles files) {
    // A step may hold a whole instance, so a very large one gets fewer steps.
    constexpr int enrolmentsInHistory = 100'000'000;
    undoStack_.clear();
    undoStack_.setUndoLimit(static_cast<int>(
        std::clamp<std::int64_t>(enrolmentsInHistory / (1 + bulkOf(*project.instance)), 20, 2000)));
    if (!saved)
        undoStack_.resetClean();
    project_ = std::move(project);
    path_ = path;
    setFiles(std::move(files));
    savedSettings_ = project_.settings;
    loaded_ = saved ? project_.instance : nullptr;
    Q_EMIT changed();
    Q_EMIT settingsChanged();
    Q_EMIT stateChanged();
}

void Document::setFiles(KnownFiles files) {
    files_ = std::move(files);
    fileVersion_ = files_.versionOf(path_);
}

void Document::markSaved(const QString& path) {
    path_ = path;
    fileVersion_ = files_.versionOf(path_);
    savedSettings_ = project_.settings;
    undoStack_.setClean();
    Q_EMIT stateChanged();
}

bool Document::change(const QString& text, Project after) {
    after.settings = project_.settings;
    if (after == project_)
        return false;
    undoStack_.push(new Change(*this, text, std::move(after)));
    return true;
}

void Document::setSettings(const SolverSettings& settings) {
    if (std::exchange(project_.settings, settings) == settings)
        return;
    Q_EMIT settingsChanged();
    Q_EMIT stateChanged();
}

} // namespace slotwise::ui
