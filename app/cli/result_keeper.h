#pragma once

#include "app/cli/rescue.h"
#include "core/model/project.h"
#include "core/score/score.h"

#include <QElapsedTimer>
#include <QString>

namespace slotwise::cli {

/// Sees to it that a search's work outlives a kill, a full disk or a change to the output by someone else.
class ResultKeeper {
public:
    /// `project` has the timetable that the search starts from. With an empty `output` it writes nothing.
    ResultKeeper(Project project, QString output, std::optional<int> maxMoves, KnownFiles& known);

    /// Now and then writes the best timetable so far to the output.
    void offer(const Timetable& best);
    /// If the output has changed or cannot be written, keeps the project elsewhere and throws a FileError
    /// that says where.
    void finish(const Timetable& result);

private:
    Project project_;
    Timetable start_;
    std::optional<Score> written_;
    QString output_;
    std::optional<int> maxMoves_;
    QElapsedTimer clock_;
    qint64 due_;
    KnownFiles& known_;
    Rescue rescue_;
    /// The rescued file that the user was last told of.
    QString announced_;
};

} // namespace slotwise::cli
