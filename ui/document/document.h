#pragma once

#include "core/io/known_files.h"
#include "core/model/project.h"

#include <QObject>
#include <QUndoStack>

namespace slotwise::ui {

/// How long an instance takes to copy or score, and how much memory it needs, in enrolments.
std::int64_t bulkOf(const Instance& instance);

/// The open project. Every edit is a command on its undo stack, and "modified" follows from that.
class Document : public QObject {
    Q_OBJECT

public:
    Document();

    [[nodiscard]] const Project& project() const { return project_; }
    /// The file that it came from, which may be an instance in another format. Empty if there is none.
    [[nodiscard]] const QString& path() const { return path_; }
    /// The version of that file which the project was read from or last saved as, if it is known.
    [[nodiscard]] const FileVersion& fileVersion() const { return fileVersion_; }
    /// Every file that the project was read from or saved to.
    [[nodiscard]] const KnownFiles& files() const { return files_; }
    [[nodiscard]] QString title() const;
    /// To propose as the name of a file.
    [[nodiscard]] QString fileStem() const;
    [[nodiscard]] bool modified() const;
    /// Whether the instance may differ from the one in the file.
    [[nodiscard]] bool instanceEdited() const { return project_.instance != loaded_.lock(); }
    [[nodiscard]] QUndoStack& undoStack() { return undoStack_; }

    /// `saved` tells whether nothing would be lost by closing it now.
    void reset(Project project, const QString& path, bool saved, KnownFiles files = {});
    void setFiles(KnownFiles files);
    void markSaved(const QString& path);

    /// Makes `after` the project, as one undo step. Returns false, and adds none, if nothing differs.
    bool change(const QString& text, Project after);
    /// Saved with the project, but no undo step: undoing a move should not bring back an old time limit.
    void setSettings(const SolverSettings& settings);

Q_SIGNALS:
    void changed();
    void settingsChanged();
    /// The title, the path or whether it is modified.
    void stateChanged();

private:
    class Change;

    Project project_;
    QString path_;
    KnownFiles files_;
    /// Kept apart, so that asking for it never waits for a disk.
    FileVersion fileVersion_;
    SolverSettings savedSettings_;
    std::weak_ptr<const Instance> loaded_;
    QUndoStack undoStack_;
};

} // namespace slotwise::ui
