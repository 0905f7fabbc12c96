#pragma once

#include "core/io/file_error.h"

#include <optional>

struct zip;

namespace slotwise {

/// Reads the parts of a workbook, within one limit on their unpacked size. Throws FileError.
class ZipArchive {
public:
    ZipArchive(QByteArray bytes, QString file);
    ~ZipArchive();
    ZipArchive(const ZipArchive&) = delete;
    ZipArchive& operator=(const ZipArchive&) = delete;

    [[nodiscard]] bool has(const QString& name) const { return indexOf(name) >= 0; }
    /// None if there is no such part.
    std::optional<QByteArray> read(const QString& name);

private:
    [[nodiscard]] qint64 indexOf(const QString& name) const;

    QByteArray bytes_;
    QString file_;
    zip* archive_ = nullptr;
    qint64 unpacked_ = 0;
};

} // namespace slotwise
