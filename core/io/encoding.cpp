#include "core/io/encoding.h"

#include "core/io/file_error.h"
#include "core/model/lists.h"

#include <QStringDecoder>
#include <uchardet.h>

#include <memory>
#include <optional>
#include <vector>

namespace slotwise {
namespace {

constexpr qsizetype sampleBytes = qsizetype{1} << 20;

/// From a byte-order mark, or from the zero bytes that UTF-16 puts beside every Latin letter.
std::optional<QStringConverter::Encoding> markedEncoding(const QByteArray& bytes) {
    if (const auto marked = QStringConverter::encodingForData(bytes))
        return marked;
    const qsizetype pairs = std::min<qsizetype>(bytes.size() / 2, 1024);
    std::array<int, 2> zeros{};
    for (qsizetype index = 0; index < 2 * pairs; ++index)
        zeros[index % 2] += bytes[index] == 0 ? 1 : 0;
    if (zeros[1] > pairs / 4 && zeros[0] <= zeros[1] / 8)
        return QStringConverter::Utf16LE;
    if (zeros[0] > pairs / 4 && zeros[1] <= zeros[0] / 8)
        return QStringConverter::Utf16BE;
    return std::nullopt;
}

std::optional<QString> decodeAs(const QByteArray& bytes, const QByteArray& encoding) {
    QStringDecoder decoder(encoding.constData(), QStringConverter::Flag::Stateless);
    if (!decoder.isValid())
        return std::nullopt;
    QString text = decoder.decode(bytes);
    return decoder.hasError() ? std::nullopt : std::optional(text);
}

/// The letters beyond ASCII that one text is likely to mix, and the code pages in which it is saved.
struct Alphabet {
    QStringView letters;
    std::vector<const char*> codePages;
    /// How many of them can stand in a row.
    int longestRun;
};

/// Earlier ones win a tie.
const std::vector<Alphabet>& alphabets() {
    static const std::vector<const char*> central{"windows-1250", "ISO-8859-2"};
    static const std::vector<Alphabet> all{
        {u"æøåäöüßéèêëàâáãçîïíìôóòõûùúñœ", {"windows-1252", "macintosh", "IBM850"}, 2},
        {u"áéíóöőúüű", central, 3},
        {u"ąćęłńóśźż", central, 4},
        {u"áäčďéěíĺľňóôŕřšťúůýž", central, 4},
        {u"čćđšž", central, 3},
        {u"ăâîşţ", central, 3},
        {u"âçğıİöşü", {"windows-1254"}, 4}};
    return all;
}

/// These Western letters have few uses, and share their bytes with common ones of Central Europe.
bool standsWell(QChar letter, QChar before, QChar after, bool estonian) {
    if (letter == u'õ')
        return after == 'e' || estonian;
    if (letter == u'û')
        return QStringView(u"ods").contains(before) ||
               (QStringView(u"rlm").contains(before) && QStringView(u"trl").contains(after));
    return letter != u'ì' || !after.isLetter();
}

bool holdsControls(const QString& text) {
    return anyOf(text, [](QChar c) { return c.unicode() >= 0x80 && c.unicode() < 0xa0; });
}

/// The share of the characters beyond ASCII that a word in the alphabet could have where they stand.
double plausibleShare(const QString& text, const Alphabet& alphabet) {
    static const QString signs = QStringLiteral("\u00a0–—’‘“”„«»€§°");
    const auto at = [&](qsizetype index) {
        return index >= 0 && index < text.size() ? text[index] : QChar(' ');
    };
    const bool estonian = text.contains(u'ä');
    double plausible = 0;
    double all = 0;
    int run = 0;
    for (qsizetype index = 0; index < text.size(); ++index) {
        const QChar character = text[index];
        run = character.unicode() < 128 ? 0 : run + 1;
        if (run == 0)
            continue;
        ++all;
        const QChar letter = character.toLower();
        const bool misplacedCapital = character.isUpper() && at(index - 1).isLower();
        const bool insideWord = at(index - 1).isLetter() && at(index + 1).isLetter();
        if (alphabet.letters.contains(letter) || alphabet.letters.contains(character))
            plausible +=
                run <= alphabet.longestRun && !misplacedCapital &&
                        standsWell(letter, at(index - 1).toLower(), at(index + 1).toLower(), estonian)
                    ? 1
                    : 0;
        else if (signs.contains(character) && (!insideWord || character == u'’' || character == u'\u00a0'))
            plausible += 0.9;
    }
    return all > 0 ? plausible / all : 1;
}

/// uchardet knows neither of the code pages in which Excel saves for DOS and the Mac, and errs between
/// Latin code pages on short files. So it decides only when no reading in a Latin alphabet is plausible.
QByteArray guessCodePage(const QByteArray& bytes) {
    QByteArray sample;
    for (qsizetype start = 0; start < bytes.size() && sample.size() < sampleBytes; start += 4096) {
        const QByteArray piece = bytes.mid(start, 4096);
        if (anyOf(piece, [](char byte) { return (byte & 0x80) != 0; }))
            sample += piece;
    }
    QByteArray best;
    double bestShare = 0.85;
    for (const Alphabet& alphabet : alphabets())
        for (const char* name : alphabet.codePages) {
            const std::optional<QString> text = decodeAs(sample, name);
            if (const double share = text && !holdsControls(*text) ? plausibleShare(*text, alphabet) : 0;
                share > bestShare) {
                bestShare = share;
                best = name;
            }
        }
    if (!best.isEmpty())
        return best;
    const std::unique_ptr<uchardet, decltype(&uchardet_delete)> detector(uchardet_new(), uchardet_delete);
    uchardet_handle_data(detector.get(), sample.constData(), sample.size());
    uchardet_data_end(detector.get());
    const QByteArray detected = uchardet_get_charset(detector.get());
    for (const QByteArray& name : QByteArrayList{detected, "windows-1252", "windows-1250", "windows-1251"})
        if (const auto text = name.isEmpty() || name == "ISO-8859-1" ? std::nullopt : decodeAs(bytes, name);
            text && !holdsControls(*text))
            return name;
    // It has a character for every byte.
    return "IBM850";
}

/// Text that is UTF-8 but for a few bytes would turn to nonsense in a code page.
void refuseBrokenUtf8(const QByteArray& bytes, const QString& file, bool marked) {
    const QString text = QString::fromUtf8(bytes);
    const qsizetype broken = text.count(QChar::ReplacementCharacter);
    const auto beyondAscii =
        std::count_if(text.begin(), text.end(), [](QChar c) { return c.unicode() >= 128; });
    if (marked || beyondAscii > 2 * broken)
        throw FileError::atLine(
            file, text.left(text.indexOf(QChar::ReplacementCharacter)).count('\n') + 1,
            Text::tr(
                "this line is not UTF-8, though most of the file is; correct it, or choose the encoding"))
            .settledBy("--encoding NAME");
}

} // namespace

DecodedText decodeText(const QByteArray& bytes, const QString& file, const QString& encoding) {
    QByteArray name = encoding.toLatin1();
    bool guessed = false;
    // A byte-order mark outranks the option, which may be meant for another of the files.
    if (const auto marked = markedEncoding(bytes)) {
        name = QStringConverter::nameForEncoding(*marked);
    } else if (name.isEmpty()) {
        if (auto text = decodeAs(bytes, "UTF-8"))
            return {*text, "UTF-8"};
        refuseBrokenUtf8(bytes, file, false);
        name = guessCodePage(bytes);
        guessed = true;
    }
    if (auto text = decodeAs(bytes, name))
        return {*text, name, guessed};
    if (name == "UTF-8")
        refuseBrokenUtf8(bytes, file, true);
    throw FileError(file,
                    filled(Text::tr("the text cannot be read as %1; choose its encoding"), QString(name)))
        .settledBy("--encoding NAME");
}

QByteArray unicodeToUtf8(const QByteArray& bytes) {
    const auto marked = markedEncoding(bytes);
    return marked ? QString(QStringDecoder(*marked).decode(bytes)).toUtf8() : bytes;
}

} // namespace slotwise
