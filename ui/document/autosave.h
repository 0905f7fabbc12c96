#pragma once

#include "core/io/file_version.h"
#include "ui/document/workbench.h"

#include <QDateTime>
#include <QLockFile>

namespace slotwise::ui {

/// Keeps a copy of unsaved work, a running search's best timetable included, and removes it when the work is
/// saved or given up. A copy whose lock no living process holds was left by a crash.
class Autosave : public QObject {
public:
    struct Orphan {
        QString file;
        /// Where the project came from, and its title then.
        QString path;
        QString title;
        QDateTime saved;
        /// The version of that file which the copy was made from. Copies from earlier releases have none.
        FileVersion version;
    };

    Autosave(Workbench& workbench, const QString& folder);
    ~Autosave() override;

    /// Newest first.
    [[nodiscard]] std::vector<Orphan> orphans() const;
    static void discard(const QString& file);

    /// Saves now if there is anything new. Returns false if the copy could not be written.
    bool flush();

private:
    void saveIfNew();

    Workbench& workbench_;
    QString folder_;
    QString file_;
    QLockFile lock_;
    QTimer timer_;
    std::optional<Project> saved_;
    QString savedOrigin_;
    std::atomic<bool> failed_ = false;
    LatestJob writer_;
};

} // namespace slotwise::ui
