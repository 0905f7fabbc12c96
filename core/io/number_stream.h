#pragma once

#include "core/io/file_error.h"

#include <optional>
#include <string_view>

namespace slotwise {

/// The words of a competition file, which are integers between white space.
class NumberStream {
public:
    NumberStream(const QByteArray& bytes, QString file);

    /// Counts without reading.
    [[nodiscard]] qint64 wordsLeft() const;
    /// Empty at the end.
    std::string_view nextWord();
    /// None if the next word is missing, no integer, or out of range. Then call unexpected().
    std::optional<int> next(int lowest, int highest);

    /// The line of the word read last.
    [[nodiscard]] qint64 line() const;
    [[nodiscard]] bool atLineEnd() const;
    [[nodiscard]] FileError error(const QString& cause) const {
        return FileError::atLine(file_, line(), cause);
    }
    /// Sets the word read last against what was expected.
    [[nodiscard]] FileError unexpected(const QString& expected) const;

private:
    QByteArray text_;
    QString file_;
    qsizetype position_ = 0;
    std::string_view word_;
};

} // namespace slotwise
