#pragma once

#include "core/io/export/export.h"
#include "core/io/known_files.h"

#include <QString>

#include <functional>

namespace slotwise::cli {

/// Another place for a result that cannot go to its output.
class Rescue {
public:
    explicit Rescue(QString output);

    /// Each returns the file, or nothing if no folder takes it. A later result replaces the earlier one,
    /// unless somebody has edited that.
    QString keep(const Project& project);
    QString keep(const QByteArray& contents, const QString& extension);

private:
    QString keepBy(const std::function<void(const QString& path)>& write, const QString& extension);

    QString output_;
    QString kept_;
    KnownFiles files_;
};

/// The error, saying where the result is kept if `kept` is not empty.
FileError withResultKeptIn(const FileError& error, const QString& kept);

} // namespace slotwise::cli
