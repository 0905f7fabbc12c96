#pragma once

#include <QByteArray>
#include <QCryptographicHash>
#include <QString>

namespace slotwise {

/// What a file held at one moment. It goes by the contents, since sizes and times both miss edits and
/// report edits that never were.
struct FileVersion {
    static constexpr auto algorithm = QCryptographicHash::Blake2b_256;

    static FileVersion of(const QByteArray& contents);
    /// Reads the file now. It never waits for a pipe or a device, which have no version.
    static FileVersion onDisk(const QString& path);

    [[nodiscard]] bool exists() const { return !digest.isEmpty(); }
    bool operator==(const FileVersion&) const = default;

    /// Empty where there is no file.
    QByteArray digest;
};

} // namespace slotwise
