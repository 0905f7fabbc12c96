#include "core/io/encoding.h"
#include "core/io/tables/table.h"
#include "core/model/lists.h"

#include <QRegularExpression>

#include <map>

namespace slotwise {
namespace {

/// Splits text into records as RFC 4180 has it, with any line end and with padding around quotes.
class CsvScanner {
public:
    CsvScanner(QStringView text, QChar separator, int firstLine)
        : text_(text), separator_(separator), line_(firstLine) {}

    [[nodiscard]] bool atEnd() const { return at_ >= text_.size(); }
    [[nodiscard]] int line() const { return line_; }
    [[nodiscard]] double fraction() const {
        return static_cast<double>(at_) / static_cast<double>(text_.size());
    }
    /// The line of the first quote that does not close at the end of its cell, or 0.
    [[nodiscard]] int brokenQuoteLine() const { return brokenQuoteLine_; }

    QStringList record() {
        QStringList cells;
        do
            cells << cell();
        while (skip(separator_) && cells.size() <= mostColumns);
        skip('\r');
        skip('\n');
        ++line_;
        return cells;
    }

    static constexpr int mostColumns = 100'000;

private:
    bool skip(QChar character) {
        if (atEnd() || text_[at_] != character)
            return false;
        ++at_;
        return true;
    }

    QStringView plainText() {
        const qsizetype start = at_;
        while (!atEnd() && text_[at_] != separator_ && text_[at_] != '\n' && text_[at_] != '\r')
            ++at_;
        return text_.sliced(start, at_ - start);
    }

    QString cell() {
        const qsizetype start = at_;
        while (!atEnd() && text_[at_] != separator_ &&
               (text_[at_] == ' ' || text_[at_] == '\t' || text_[at_] == u'\u00a0'))
            ++at_;
        // ="007" is how exports make Excel keep leading zeros.
        skip('=');
        if (skip('"'))
            return quotedText();
        at_ = start;
        return plainText().toString();
    }

    QString quotedText() {
        static const QRegularExpression guarded("^=\"([^\"]*)\"$");
        const int firstLine = line_;
        QString value;
        bool closed = false;
        while (!atEnd() && !closed) {
            const QChar character = text_[at_++];
            closed = character == '"' && !skip('"');
            if (character == '\r' || (character == '\n' && !value.endsWith('\r')))
                ++line_;
            if (!closed)
                value += character;
        }
        const QStringView rest = plainText();
        if (closed && line_ == firstLine && !rest.trimmed().isEmpty())
            return '"' + value + '"' + rest.toString();
        if ((!closed || !rest.trimmed().isEmpty()) && brokenQuoteLine_ == 0)
            brokenQuoteLine_ = firstLine;
        return value.startsWith('=') ? value.replace(guarded, "\\1") : value;
    }

    QStringView text_;
    QChar separator_;
    qsizetype at_ = 0;
    int line_;
    int brokenQuoteLine_ = 0;
};

/// The separator that splits the most of the first records, and the most evenly. Commas lose a tie,
/// since they also stand in names and numbers.
QChar likeliestSeparator(QStringView text) {
    constexpr int sampleRecords = 300;
    constexpr qsizetype sampleCharacters = 4'000'000;
    QChar best = ',';
    int bestScore = 0;
    for (const char separator : {'\t', ';', '|', ','}) {
        CsvScanner scanner(text.left(sampleCharacters), separator, 1);
        std::map<qsizetype, int> recordsOfWidth;
        int split = 0;
        int even = 0;
        for (int record = 0; record < sampleRecords && !scanner.atEnd(); ++record) {
            const QStringList cells = scanner.record();
            if (cells.size() < 2)
                continue;
            even = std::max(even, ++recordsOfWidth[cells.size()]);
            split += anyOf(cells, [](const QString& c) { return c.count('"') % 2 == 1; }) ? 0 : 1;
        }
        if (split + even > bestScore) {
            bestScore = split + even;
            best = separator;
        }
    }
    return best;
}

/// Without keeping any, so that a table past the limit is refused before it fills the memory.
qint64 countCells(QStringView text, QChar separator) {
    qint64 cells = 0;
    bool quoted = false;
    QChar previous = '\n';
    for (const QChar character : text) {
        const bool startsCell = previous == separator || previous == '\n' || previous == '\r';
        if (character == '"')
            quoted = !quoted && (startsCell || previous == '"');
        else if (!quoted &&
                 (character == separator || character == '\r' || (character == '\n' && previous != '\r')))
            ++cells;
        previous = character;
    }
    return cells;
}

} // namespace

Table parseCsv(const QByteArray& bytes, const QString& file, const TextOptions& options, TaskControl* task) {
    const DecodedText decoded = decodeText(bytes, file, options.encoding);
    QStringView text = decoded.text;
    while (text.endsWith(QChar(0x1a)) || text.endsWith(QChar(0)))
        text.chop(1);
    if (text.contains(QChar(0)))
        throw FileError(file, Text::tr("this is not a text file; expected CSV, TSV, .xlsx or .ods"));

    static const QRegularExpression declaration("^\"?sep=(.)\"?[,;\t]*(\r\n|\r|\n)",
                                                QRegularExpression::CaseInsensitiveOption);
    const QRegularExpressionMatch declared = declaration.match(text.left(1000).toString());
    text = text.sliced(declared.capturedLength());
    const QChar separator = !options.separator.isEmpty() ? options.separator.front()
                            : declared.hasMatch()        ? declared.captured(1).at(0)
                                                         : likeliestSeparator(text);
    Table table;
    table.file = file;
    table.checkCellCount(countCells(text, separator));
    table.notes << filled(Text::tr("Read as %1, with columns separated by %2."), decoded.encoding,
                          separator == '\t' ? Text::tr("tabs")
                                            : filled(Text::tr("“%1”"), QString(separator)));
    if (decoded.guessed)
        table.notes << Text::tr("The file does not state its encoding, so that is a guess. If accents look "
                                "wrong, choose another.");
    for (CsvScanner scanner(text, separator, declared.hasMatch() ? 2 : 1); !scanner.atEnd();) {
        const int line = scanner.line();
        QStringList cells = scanner.record();
        if (scanner.brokenQuoteLine() != 0)
            throw FileError::atLine(file, scanner.brokenQuoteLine(),
                                    Text::tr("a quotation mark opens here and is not closed"));
        if (cells.size() > CsvScanner::mostColumns)
            throw FileError::atLine(
                file, line, filled(Text::tr("more than the limit of %1 columns"), CsvScanner::mostColumns));
        table.addRow(line, std::move(cells));
        report(task, scanner.fraction());
    }
    return table;
}

} // namespace slotwise
