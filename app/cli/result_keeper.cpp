#include "app/cli/result_keeper.h"

#include "app/cli/console.h"
#include "app/cli/shared_steps.h"
#include "core/io/paths.h"

#include <utility>

namespace slotwise::cli {
namespace {

constexpr qint64 savingInterval = 5'000;
/// Saving takes at most one part in this many of the time.
constexpr qint64 savingShare = 200;

} // namespace

ResultKeeper::ResultKeeper(Project project, QString output, std::optional<int> maxMoves, KnownFiles& known)
    : project_(std::move(project)), start_(project_.timetable), output_(std::move(output)),
      maxMoves_(maxMoves), due_(savingInterval), known_(known), rescue_(output_) {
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
    if (!isStream(output_) && now.betterThan(*written_) &&
        (!maxMoves_ || std::ssize(differences(start_, best)) <= *maxMoves_)) {
        project_.timetable = best;
        written_ = now;
        try {
            exportProject(project_, output_, defaultExportOptions(known_));
        } catch (const FileError& error) {
            if (const QString kept = rescue_.keep(project_);
                !kept.isEmpty() && std::exchange(announced_, kept) != kept)
                printNote(filled(Text::tr("%1; the timetable is kept in %2"), error.message(), kept));
        }
    }
    due_ = clock_.elapsed() + std::max(savingInterval, savingShare * (clock_.elapsed() - began));
}

void ResultKeeper::finish(const Timetable& result) try {
    project_.timetable = result;
    if (!output_.isEmpty())
        write(project_, output_.toStdString(), defaultExportOptions(known_));
} catch (const FileError& error) {
    const QString kept = rescue_.keep(project_);
    if (kept.isEmpty())
        throw;
    throw FileError(error.file, error.place,
                    filled(Text::tr("%1; the timetable is kept in %2"), error.cause, kept));
}

} // namespace slotwise::cli
