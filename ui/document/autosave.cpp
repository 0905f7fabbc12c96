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

QString describeOrigin(const Document& document) {
    return QStringList{document.path(), document.title().remove(QChar(0)),
                       QString::fromLatin1(document.fileVersion().digest.toHex())}
        .join(QChar(0));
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
        const QStringList fields =
            QString::fromUtf8(origin.open(QIODevice::ReadOnly) ? origin.readAll() : QByteArray())
                .split(QChar(0));
        found.push_back({info.filePath(), fields.value(0), fields.value(1), info.lastModified(),
                         FileVersion{QByteArray::fromHex(fields.value(2).toLatin1())}});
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
    const QString origin = describeOrigin(workbench_.document());
    if (saved_ == project && savedOrigin_ == origin && !failed_)
        return;
    // A copy from before the last save must never pass for one that was made from the saved file.
    if (const QString earlier = std::exchange(savedOrigin_, origin);
        earlier.section(QChar(0), 2) != origin.section(QChar(0), 2))
        discard(file_);
    saved_ = project;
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
