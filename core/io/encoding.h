#pragma once

#include <QByteArray>
#include <QString>

namespace slotwise {

/// A file's text, and the encoding that it was read in.
struct DecodedText {
    /// Without a byte-order mark.
    QString text;
    QString encoding;
    /// The bytes were no form of Unicode, so the code page is the likeliest of several.
    bool guessed = false;
};

/// Decodes as `encoding`, or as what the bytes show if that is empty. Throws FileError.
DecodedText decodeText(const QByteArray& bytes, const QString& file, const QString& encoding = {});

/// For formats that allow no code pages. Copies nothing when the bytes are plain UTF-8 already.
QByteArray unicodeToUtf8(const QByteArray& bytes);

} // namespace slotwise
