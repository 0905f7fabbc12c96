#include "core/io/import/amounts.h"

#include "core/io/import/vocabulary.h"
#include "core/model/limits.h"

#include <QRegularExpression>

namespace slotwise {

Amount::Unit unitIn(const QString& heading) {
    using enum Amount::Unit;
    if (mentions(WordList::Minutes, heading))
        return Minutes;
    if (mentions(WordList::Hours, heading))
        return Hours;
    return mentions(WordList::Periods, heading) ? Periods : Unstated;
}

std::optional<Amount> parseAmount(const QString& text) {
    static const QRegularExpression clock(
        R"(^([0-9]{1,2}) ?(?::|h|hrs?|hours?|t|u) ?([0-5][0-9])(?::00| ?m| ?mins?| ?minutes| ?h)?$)",
        QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression number(
        R"(^([0-9]{1,6}(?:[.,][0-9]+)?(?:[eE][+-]?0?[0-2])?) ?(\p{L}*|')\.?$)");
    if (const QRegularExpressionMatch match = clock.match(text); match.hasMatch())
        return Amount{60.0 * match.captured(1).toInt() + match.captured(2).toInt(), Amount::Unit::Minutes};
    const QRegularExpressionMatch match = number.match(text);
    if (!match.hasMatch())
        return std::nullopt;
    const QString word = match.captured(2).toLower();
    const Amount::Unit unit = word == "m" || word == "'"   ? Amount::Unit::Minutes
                              : word == "t" || word == "u" ? Amount::Unit::Hours
                                                           : unitIn(word);
    if (!word.isEmpty() && unit == Amount::Unit::Unstated)
        return std::nullopt;
    return Amount{match.captured(1).replace(',', '.').toDouble(), unit};
}

std::vector<Amount> parseAmounts(const QString& text) {
    static const QRegularExpression repeated("^([1-9][0-9]?) ?[xX×*] ?(.+)$");
    std::vector<Amount> amounts;
    for (const QString& term : text.split('+')) {
        const QRegularExpressionMatch match = repeated.match(term.trimmed());
        std::optional<Amount> amount = parseAmount(match.hasMatch() ? match.captured(2) : term.trimmed());
        if (!amount || std::ssize(amounts) > limits::slots)
            return {};
        amount->listed = match.hasMatch() || text.contains('+');
        amounts.insert(amounts.end(), match.hasMatch() ? match.captured(1).toInt() : 1, *amount);
    }
    return amounts;
}

QStringList splitJoinedHours(const QString& text) {
    static const QRegularExpression joined("^([0-9]) ?[-–:/+] ?([0-9]) ?[-–:/+] ?([0-9])([-–:/+ ].*)?$");
    return joined.match(text).capturedTexts().mid(1, 3);
}

} // namespace slotwise
