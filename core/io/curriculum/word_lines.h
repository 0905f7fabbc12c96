#pragma once

#include "core/io/file_error.h"

#include <QHash>
#include <QStringList>

namespace slotwise {

/// A text file read as lines of words, without the empty ones. All of it throws FileError.
class WordLines {
public:
    WordLines(const QByteArray& bytes, QString file);

    /// False at the end of the file.
    bool next();
    [[nodiscard]] const QStringList& words() const { return words_; }

    /// `layout` says what the words are.
    void expectWords(qsizetype count, const QString& layout) const;
    [[nodiscard]] int number(qsizetype word, int lowest, int highest, const QString& what) const;
    /// `unknown` is the complaint, with %1 for the word.
    [[nodiscard]] int known(qsizetype word, const QHash<QString, int>& names, Complaint unknown) const;
    [[nodiscard]] FileError error(const QString& cause) const {
        return FileError::atLine(file_, std::max(1, line_), cause);
    }
    /// Sets the present line against what was expected.
    [[nodiscard]] FileError unexpected(const QString& expected) const;

private:
    QString text_;
    QString file_;
    qsizetype position_ = 0;
    int line_ = 0;
    QStringList words_;
};

} // namespace slotwise
