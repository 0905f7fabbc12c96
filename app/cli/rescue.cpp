#include "app/cli/rescue.h"

#include "core/io/files.h"

#include <QCoreApplication>
#include <QDateTime>
#include <QDir>
#include <QFileInfo>
#include <QStandardPaths>

#include <utility>

namespace slotwise::cli {

Rescue::Rescue(QString output) : output_(std::move(output)) {}

QString Rescue::keep(const Project& project) {
    return keepBy([&](const QString& path) { exportProject(project, path, {.known = &files_}); }, "slotwise");
}

QString Rescue::keep(const QByteArray& contents, const QString& extension) {
    return keepBy([&](const QString& path) { writeFile(path, contents, &files_); }, extension);
}

QString Rescue::keepBy(const std::function<void(const QString&)>& write, const QString& extension) {
    const QString name = filled("%1-%2-%3.%4", safeFileName(QFileInfo(output_).completeBaseName()),
                                QDateTime::currentDateTime().toString("yyyyMMdd-HHmmss"),
                                QCoreApplication::applicationPid(), extension);
    const QString ownFolder =
        QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/slotwise/rescued";
    QDir().mkpath(ownFolder);
    QStringList paths{QDir(ownFolder).filePath(name), QDir::temp().filePath(name)};
    if (!kept_.isEmpty())
        paths.prepend(kept_);
    for (const QString& path : paths)
        try {
            write(path);
            return kept_ = path;
        } catch (const FileError&) {
            continue;
        }
    return {};
}

FileError withResultKeptIn(const FileError& error, const QString& kept) {
    if (kept.isEmpty())
        return error;
    return {error.file, error.place, filled(Text::tr("%1; the result is kept in %2"), error.cause, kept)};
}

} // namespace slotwise::cli
