#include "core/io/file_version.h"

#include "core/io/paths.h"

#include <QDateTime>
#include <QFile>
#include <QFileInfo>

namespace slotwise {

FileVersion FileVersion::of(const QByteArray& contents) {
    return {QCryptographicHash::hash(contents, algorithm)};
}

FileVersion FileVersion::onDisk(const QString& path) {
    const QFileInfo info(path);
    if (!info.isFile() || isStream(path))
        return {};
    QFile file(path);
    QCryptographicHash hash(algorithm);
    if (file.open(QIODevice::ReadOnly) && hash.addData(&file))
        return {hash.result()};
    // A file may be writable and yet unreadable. Its size and time are then all that can be known.
    return {QByteArray::number(info.size()) + '@' +
            QByteArray::number(info.lastModified().toMSecsSinceEpoch())};
}

} // namespace slotwise
