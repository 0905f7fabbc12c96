#include "core/io/number_stream.h"

#include "core/io/encoding.h"

#include <charconv>

namespace slotwise {
namespace {

bool separatesWords(char byte) {
    constexpr char dosEndOfFile = 0x1a;
    return byte == ' ' || (byte >= '\t' && byte <= '\r') || byte == dosEndOfFile;
}

} // namespace

NumberStream::NumberStream(const QByteArray& bytes, QString file)
    : text_(unicodeToUtf8(bytes)), file_(std::move(file)) {
    text_.replace("\u00a0", " ");
}

qint64 NumberStream::wordsLeft() const {
    qint64 words = 0;
    bool between = true;
    for (const char byte : QByteArrayView(text_).sliced(position_)) {
        words += between && !separatesWords(byte) ? 1 : 0;
        between = separatesWords(byte);
    }
    return words;
}

std::string_view NumberStream::nextWord() {
    const char* end = text_.constEnd();
    const char* first = std::find_if_not(text_.constBegin() + position_, end, separatesWords);
    word_ = {first, std::find_if(first, end, separatesWords)};
    if (!word_.empty())
        position_ = word_.end() - text_.constBegin();
    return word_;
}

std::optional<int> NumberStream::next(int lowest, int highest) {
    nextWord();
    int value = 0;
    const auto [end, fault] = std::from_chars(word_.begin(), word_.end(), value);
    if (fault != std::errc() || end != word_.end() || value < lowest || value > highest)
        return std::nullopt;
    return value;
}

qint64 NumberStream::line() const {
    const QByteArrayView before = QByteArrayView(text_).first(position_);
    return 1 + before.count('\n') + before.count('\r') - before.count("\r\n");
}

bool NumberStream::atLineEnd() const {
    const auto* next = std::find_if(text_.constBegin() + position_, text_.constEnd(), [](char byte) {
        return byte == '\n' || byte == '\r' || !separatesWords(byte);
    });
    return next == text_.constEnd() || separatesWords(*next);
}

FileError NumberStream::unexpected(const QString& expected) const {
    if (word_.empty())
        return error(filled(Text::tr("the file ends here; expected %1"), expected));
    const QString found =
        QString::fromUtf8(word_.data(), static_cast<qsizetype>(std::min<std::size_t>(word_.size(), 200)));
    return error(filled(Text::tr("found “%1”; expected %2"), excerpt(found), expected));
}

} // namespace slotwise
