#pragma once

#include "core/io/file_error.h"

#include <QIODevice>

#include <functional>

namespace slotwise {

class KnownFiles;

namespace limits {
inline constexpr qint64 mebibyte = qint64{1} << 20;
inline constexpr qint64 fileBytes = 512 * mebibyte;
inline constexpr qint64 unpackedBytes = 512 * mebibyte;
inline constexpr qint64 tableCells = 60'000'000;
/// Of FET's and the curriculum files, which take several times their size to read.
inline constexpr qint64 markupBytes = 64 * mebibyte;
inline constexpr int xmlElements = 2'000'000;
/// Of JSON and XML.
inline constexpr int nesting = 32;
} // namespace limits

// Those that read, write or check throw FileError.

QByteArray readFile(const QString& path);
void checkSize(qint64 bytes, qint64 limit, const QString& path);

/// Replaces the file in one step once all is written, so a full disk or a kill leaves the old one whole.
/// With `known`, it throws FileChanged rather than replace a version that is not known, and notes the new
/// one.
void writeFile(const QString& path, const std::function<void(QIODevice&)>& write,
               KnownFiles* known = nullptr);
void writeFile(const QString& path, const QByteArray& contents, KnownFiles* known = nullptr);

/// Writes at once, so that a failure cannot hide in a buffer.
void writeStandardOutput(const QByteArray& contents);
/// For the start of a program. A standard stream that is closed stays unwritable, and no file that is opened
/// later takes its number and receives its text.
void reserveStandardStreams();

/// Finds out now, without changing anything, whether writeFile() could begin.
void checkWritable(const QString& path);

FileError writeFailure(const QString& path, const QString& reason);

/// In lower case, without the dot.
QString extensionOf(const QString& path);

} // namespace slotwise
