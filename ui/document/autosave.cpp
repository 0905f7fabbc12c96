#include "ui/document/autosave.h"

#include "core/io/files.h"
#include "core/io/project_format.h"

#include <QDir>
#include <QElapsedTimer>
#include <QUuid>

namespace slotwise::ui {
namespace {

constexpr int shortestRestMilliseconds = 1000;
/// The pause after a save, in multiples of the time that it took.
constexpr int restPerSave = 50;

QString lockOf(const QString& file) {
    return file + ".lock";
}

QString originOf(const QString& file) {
    return file + ".origin";
}

} // namespace

Autosave::Autosave(Workbench& workbench, const QString& folder)
    : workbench_(workbench), folder_(folder),
      file_(QDir(folder).filePath(QUuid::createUuid().toString(QUuid::WithoutBraces) + ".slotwise")),
      lock_(lockOf(file_)) {
    writer_.failed = [this](const QString& cause) {
        failed_ = true;
        Q_EMIT workbench_.status(filled(Text::tr("Autosave failed. %1"), cause));
    };
    QDir().mkpath(folder);
    lock_.tryLock();
    connect(&timer_, &QTimer::timeout, this, &Autosave::saveIfNew);
    timer_.start(shortestRestMilliseconds);
}

Autosave::~Autosave() {
    writer_.wait();
    discard(file_);
}

std::vector<Autosave::Orphan> Autosave::orphans() const {
    std::vector<Orphan> found;
    for (const QFileInfo& info : QDir(folder_).entryInfoList({"*.slotwise"}, QDir::Files, QDir::Time)) {
        QLockFile lock(lockOf(info.filePath()));
        // Only the death of its holder makes a lock stale, and never its age.
        lock.setStaleLockTime(0);
        if (info.filePath() == file_ || !lock.tryLock())
            continue;
        QFile origin(originOf(info.filePath()));
        const QString text =
            origin.open(QIODevice::ReadOnly) ? QString::fromUtf8(origin.readAll()) : QString();
        found.push_back(
            {info.filePath(), text.section(QChar(0), 0, 0), text.section(QChar(0), 1), info.lastModified()});
    }
    return found;
}

void Autosave::discard(const QString& file) {
    QFile::remove(file);
    QFile::remove(originOf(file));
}

bool Autosave::flush() {
    writer_.wait();
    writer_.cancel();
    saveIfNew();
    writer_.wait();
    return !failed_;
}

void Autosave::saveIfNew() {
    if (writer_.busy())
        return;
    Project project = workbench_.projectWithBest();
    if (!workbench_.document().modified() && project.timetable == workbench_.project().timetable) {
        if (std::exchange(saved_, std::nullopt))
            discard(file_);
        return;
    }
    if (saved_ == project && !failed_)
        return;
    saved_ = project;
    const QString origin = workbench_.document().path() + QChar(0) + workbench_.document().title();
    writer_.start(
        [this, project = std::move(project), origin] {
            QElapsedTimer clock;
            clock.start();
            QString failure;
            failed_ = true;
            try {
                writeFile(originOf(file_), origin.toUtf8());
                writeFile(file_, formatProject(project));
            } catch (const FileError& error) {
                failure = error.message();
            }
            failed_ = !failure.isEmpty();
            return std::pair(clock.elapsed(), failure);
        },
        [this](const std::pair<qint64, QString>& outcome) {
            timer_.start(static_cast<int>(
                std::clamp<qint64>(restPerSave * outcome.first, shortestRestMilliseconds, 60'000)));
            if (!outcome.second.isEmpty())
                Q_EMIT workbench_.status(filled(Text::tr("Autosave failed. %1"), outcome.second));
        });
}

} // namespace slotwise::ui
