#include "app/cli/result_keeper.h"

#include "app/cli/console.h"
#include "app/cli/shared_steps.h"

#include <QDateTime>
#include <QDir>
#include <QStandardPaths>

namespace slotwise::cli {
namespace {

constexpr qint64 savingInterval = 5'000;
/// Saving takes at most one part in this many of the time.
constexpr qint64 savingShare = 200;

} // namespace

ResultKeeper::ResultKeeper(Project project, QString output, std::optional<int> maxMoves)
    : project_(std::move(project)), start_(project_.timetable), output_(std::move(output)),
      maxMoves_(maxMoves), due_(savingInterval) {
    clock_.start();
}

void ResultKeeper::offer(const Timetable& best) {
    if (output_.isEmpty() || clock_.elapsed() < due_)
        return;
    const qint64 began = clock_.elapsed();
    const Instance& instance = *project_.instance;
    const Score now = score(instance, best);
    if (!written_)
        written_ = score(instance, start_);
    // A pipe or a device takes one timetable only.
    const QFileInfo file(output_);
    if ((file.isFile() || !file.exists()) && now.betterThan(*written_) &&
        (!maxMoves_ || std::ssize(differences(start_, best)) <= *maxMoves_)) {
        project_.timetable = best;
        written_ = now;
        try {
            exportProject(project_, output_, defaultExportOptions());
        } catch (const FileError& error) {
            if (const bool first = rescued_.isEmpty(); !rescue().isEmpty() && first)
                printNote(filled(Text::tr("%1; the timetable is kept in %2"), error.message(), rescued_));
        }
    }
    due_ = clock_.elapsed() + std::max(savingInterval, savingShare * (clock_.elapsed() - began));
}

void ResultKeeper::finish(const Timetable& result) try {
    project_.timetable = result;
    if (!output_.isEmpty())
        write(project_, output_.toStdString());
} catch (const FileError& error) {
    if (rescue().isEmpty())
        throw;
    throw FileError(error.file, error.place,
                    filled(Text::tr("%1; the timetable is kept in %2"), error.cause, rescued_));
}

QString ResultKeeper::rescue() {
    const QString name =
        filled("%1-%2-%3.slotwise", safeFileName(QFileInfo(output_).completeBaseName()),
               QDateTime::currentDateTime().toString("yyyyMMdd-HHmmss"), QCoreApplication::applicationPid());
    const QString ownFolder =
        QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/slotwise/rescued";
    QDir().mkpath(ownFolder);
    for (const QString& path : {rescued_, QDir(ownFolder).filePath(name), QDir::temp().filePath(name)})
        try {
            exportProject(project_, path);
            return rescued_ = path;
        } catch (const FileError&) {
            continue;
        }
    return {};
}

} // namespace slotwise::cli
