#include "core/io/curriculum/word_lines.h"

#include "core/io/encoding.h"
#include "core/io/files.h"

namespace slotwise {

WordLines::WordLines(const QByteArray& bytes, QString file) : file_(std::move(file)) {
    checkSize(bytes.size(), limits::markupBytes, file_);
    constexpr char16_t dosEndOfFile = 0x1a;
    text_ =
        decodeText(bytes, file_).text.replace("\r\n", "\n").replace('\r', '\n').remove(QChar(dosEndOfFile));
}

bool WordLines::next() {
    constexpr qsizetype longestLine = 1 << 20;
    words_.clear();
    while (words_.isEmpty() && position_ < text_.size()) {
        const qsizetype found = text_.indexOf('\n', position_);
        const qsizetype end = found < 0 ? text_.size() : found;
        ++line_;
        if (end - position_ > longestLine)
            throw error(filled(Text::tr("the line is longer than the limit of %1 characters"), longestLine));
        if (end > position_)
            words_ = text_.sliced(position_, end - position_).simplified().split(' ', Qt::SkipEmptyParts);
        position_ = end + 1;
    }
    return !words_.isEmpty();
}

void WordLines::expectWords(qsizetype count, const QString& layout) const {
    if (words_.size() != count)
        throw unexpected(layout);
}

int WordLines::number(qsizetype word, int lowest, int highest, const QString& what) const {
    bool valid = false;
    const int value = words_.value(word).toInt(&valid);
    if (!valid || value < lowest || value > highest)
        throw error(filled(Text::tr("found “%1”; expected %2"), excerpt(words_.value(word)),
                           filled(Text::tr("%1, from %2 to %3"), what, lowest, highest)));
    return value;
}

int WordLines::known(qsizetype word, const QHash<QString, int>& names, Complaint unknown) const {
    const auto found = names.constFind(words_.value(word));
    if (found == names.cend())
        throw error(filled(unknown(), excerpt(words_.value(word))));
    return *found;
}

FileError WordLines::unexpected(const QString& expected) const {
    return error(words_.isEmpty()
                     ? filled(Text::tr("the file ends here; expected %1"), expected)
                     : filled(Text::tr("found “%1”; expected %2"), excerpt(words_.join(' ')), expected));
}

} // namespace slotwise
