#include "core/io/tables/number_format.h"

#include "core/model/lists.h"

#include <QDate>
#include <QHash>
#include <QLocale>

#include <cmath>

namespace slotwise {
namespace {

/// Text that is shown as it stands, or a run of one of the format's own letters.
struct FormatPiece {
    QString text;
    bool literal = true;

    [[nodiscard]] bool isAnyOf(QStringView letters) const {
        return !literal && letters.contains(text.front());
    }
};

/// Of the format's first section, which is for positive numbers.
std::vector<FormatPiece> piecesOf(const QString& format) {
    std::vector<FormatPiece> pieces;
    for (qsizetype at = 0; at < format.size() && format[at] != ';'; ++at) {
        const QChar letter = format[at].toLower();
        if (letter == '"' || letter == '[') {
            const QString inside = format.sliced(at + 1).section(letter == '"' ? '"' : ']', 0, 0);
            if (letter == '"')
                pieces.push_back({inside});
            else if (inside.startsWith('h', Qt::CaseInsensitive))
                pieces.push_back({"[", false});
            at += inside.size() + 1;
        } else if (letter == '\\') {
            pieces.push_back({format.mid(++at, 1)});
        } else if (letter == '_' || letter == '*') {
            ++at;
        } else if (format.sliced(at).startsWith("am/pm", Qt::CaseInsensitive)) {
            pieces.push_back({"a", false});
            at += 4;
        } else if (QStringView(u"ymdhs").contains(letter) && !pieces.empty() &&
                   pieces.back().isAnyOf(QString(letter))) {
            pieces.back().text += letter;
        } else {
            const bool own = QStringView(u"ymdhs0#?.,%e@").contains(letter);
            pieces.push_back({own ? letter : format[at], !own});
        }
    }
    return pieces;
}

QString dateShown(double serial, const std::vector<FormatPiece>& pieces, bool from1904) {
    constexpr int secondsADay = 86'400;
    const qint64 seconds = std::llround(serial * secondsADay);
    const QDate date = (from1904 ? QDate(1904, 1, 1) : QDate(1899, 12, 30)).addDays(seconds / secondsADay);
    const qint64 hour = seconds / 3600 % 24;
    const bool twelveHours = anyOf(pieces, [](const FormatPiece& piece) { return piece.isAnyOf(u"a"); });
    QString shown;
    bool afterHours = false;
    for (std::size_t index = 0; index < pieces.size(); ++index) {
        const FormatPiece& piece = pieces[index];
        const auto padded = [&](qint64 value) {
            return QString::number(value).rightJustified(std::min<qsizetype>(2, piece.text.size()), '0');
        };
        const bool beforeSeconds = index + 2 < pieces.size() && pieces[index + 2].isAnyOf(u"s");
        if (piece.isAnyOf(u"["))
            shown += QString::number(seconds / 3600);
        else if (piece.isAnyOf(u"h"))
            shown += padded(twelveHours ? (hour + 11) % 12 + 1 : hour);
        else if (piece.isAnyOf(u"m") && (afterHours || beforeSeconds))
            shown += padded(seconds / 60 % 60);
        else if (piece.isAnyOf(u"s"))
            shown += padded(seconds % 60);
        else if (piece.isAnyOf(u"a"))
            shown += hour < 12 ? "AM" : "PM";
        else if (piece.isAnyOf(u"ymd"))
            shown += QLocale::c().toString(date, piece.text.left(4).replace('m', 'M'));
        else
            shown += piece.text;
        if (piece.isAnyOf(u"[hymds"))
            afterHours = piece.isAnyOf(u"[h");
    }
    return shown;
}

/// Empty if the format would round the number.
QString digitsShown(double number, const std::vector<FormatPiece>& pieces) {
    const auto isDigit = [](const FormatPiece& piece) { return piece.isAnyOf(u"0#?"); };
    const auto point = std::find_if(pieces.begin(), pieces.end(),
                                    [](const FormatPiece& piece) { return piece.isAnyOf(u"."); });
    const QString digits =
        QString::number(number, 'f', static_cast<int>(std::count_if(point, pieces.end(), isDigit)));
    if (std::abs(digits.toDouble() - number) > 1e-9)
        return {};
    QString whole = digits.section('.', 0, 0);
    QString fraction = digits.section('.', 1);
    QString shown;
    const auto firstDigit = std::find_if(pieces.begin(), point, isDigit);
    for (auto piece = point; piece != pieces.begin();) {
        if ((--piece)->literal) {
            shown.prepend(piece->text);
        } else if (isDigit(*piece)) {
            const qsizetype taken = piece == firstDigit ? whole.size() : std::min<qsizetype>(1, whole.size());
            shown.prepend(taken == 0 && piece->text == "0" ? piece->text : whole.right(taken));
            whole.chop(taken);
        }
    }
    shown += whole;
    for (auto piece = point; piece != pieces.end(); ++piece) {
        if (!isDigit(*piece)) {
            shown += piece->text;
            continue;
        }
        if (piece->text == "0" || fraction.count('0') < fraction.size())
            shown += fraction.left(1);
        fraction.remove(0, 1);
    }
    return shown.endsWith('.') ? shown.chopped(1) : shown;
}

} // namespace

QString builtInFormat(int id) {
    static const QHash<int, QString> formats{
        {2, "0.00"},      {4, "0.00"},     {14, "yyyy-mm-dd"},      {15, "d-mmm-yy"},
        {16, "d-mmm"},    {17, "mmm-yy"},  {18, "h:mm AM/PM"},      {19, "h:mm:ss AM/PM"},
        {20, "h:mm"},     {21, "h:mm:ss"}, {22, "yyyy-mm-dd h:mm"}, {45, "mm:ss"},
        {46, "[h]:mm:ss"}};
    return formats.value(id);
}

QString shownAs(double number, const QString& format, bool from1904) {
    constexpr int longestFormat = 255;
    constexpr double lastDate = 2'958'465;
    constexpr double mostExact = 1e15;
    QString shown;
    if (!format.isEmpty() && format.size() <= longestFormat && number >= 0 && number < mostExact) {
        const std::vector<FormatPiece> pieces = piecesOf(format);
        const auto uses = [&](QStringView letters) {
            return anyOf(pieces, [&](const FormatPiece& piece) { return piece.isAnyOf(letters); });
        };
        // "General" has an e, as a format with an exponent does.
        const bool understood = !uses(u"%e@");
        if (understood && uses(u"[ymdhs"))
            shown = number <= lastDate ? dateShown(number, pieces, from1904) : QString();
        else if (understood && uses(u"0#"))
            shown = digitsShown(number, pieces);
    }
    return shown.isEmpty() ? QString::number(number, 'g', 15) : shown;
}

} // namespace slotwise
