#include "core/io/import/joined_names.h"

#include "core/io/import/vocabulary.h"
#include "core/model/lists.h"
#include "core/text/text.h"

#include <QRegularExpression>

namespace slotwise {
namespace {

/// Not within brackets, and not at the signs of "A/P Tan", "s/o" or "R&D". A capital E or Y is an initial.
QStringList partsOfName(const QString& name, bool atEverySign) {
    static const QString anywhere = R"re((?:\s+[/&+]\s*|[/&+]\s+|\s(?:(?i:and|und|et|og)|en|y|e|u\.)\s|)re";
    static const QString outsideBrackets = R"re()(?![^(]*\)))re";
    static const QRegularExpression betweenWords(anywhere + R"re((?<=[\w.)]{2})[/&+](?=\w[\w.]))re" +
                                                     outsideBrackets,
                                                 QRegularExpression::UseUnicodePropertiesOption);
    static const QRegularExpression everySign(anywhere + "[/&]" + outsideBrackets);
    QStringList parts;
    for (const QString& part : name.split(atEverySign ? everySign : betweenWords))
        parts << (part.endsWith(',') ? part.chopped(1) : part).trimmed();
    parts.removeAll(QString());
    return parts;
}

bool isNumeral(const QString& text) {
    return allOf(text, [](QChar character) { return character.isDigit(); });
}

} // namespace

qsizetype JoinedNames::knownAmong(const QStringList& parts) const {
    return std::count_if(parts.begin(), parts.end(),
                         [&](const QString& part) { return names_.contains(part); });
}

JoinedNames::Verdict JoinedNames::judgeTeachers(const QString& name, QStringList& parts) const {
    static const QRegularExpression ofSurnames(R"(\s[ye]\s)");
    const auto isFull = [](const QString& part) { return part.trimmed().contains(' '); };
    // "Ann Lee, Bob Ray and Cy Fox", unlike "Lee, Ann and Ray, Bob".
    if (const QStringList first = parts.first().split(',');
        !parts.last().contains(',') && (allOf(first, isFull) || !isFull(parts.last()))) {
        parts.removeFirst();
        for (auto piece = first.rbegin(); piece != first.rend(); ++piece)
            parts.prepend(piece->trimmed());
    }
    // A staff number such as "CS/014".
    if (anyOf(parts, isNumeral) && !allOf(parts, isNumeral))
        return Verdict::One;
    if (knownAmong(parts) > 0)
        return Verdict::Several;
    const bool firm = anyOf(parts, [](const QString& part) {
        return isOneOf(WordList::Associates, part) || mentions(WordList::Department, part);
    });
    return firm || (name.contains(ofSurnames) && !allOf(parts, isFull)) ? Verdict::PerhapsSeveral
                                                                        : Verdict::Several;
}

JoinedNames::Verdict JoinedNames::judgeGroups(const QString& name, QStringList& parts) const {
    static const QRegularExpression lastMark(R"((?<=[\p{L} -])[0-9]{1,2}$|(?<=[0-9 -])\p{L}$)");
    static const QRegularExpression letters(R"(\p{L}+)");
    static const QRegularExpression digits("[0-9]+");
    const auto stemOf = [](const QString& part) { return QString(part).remove(lastMark); };
    const auto shapeOf = [](const QString& part) {
        return QString(part).replace(letters, "a").replace(digits, "0");
    };
    const QString stem = stemOf(parts.first());
    const QString mark = parts.first().sliced(stem.size());
    // "CS-A/B" is short for "CS-A/CS-B".
    for (QString& part : parts)
        if (!mark.isEmpty() && part.size() == mark.size() && shapeOf(part) == shapeOf(mark) && part > mark &&
            !names_.contains(part))
            part.prepend(stem);
    const bool siblings =
        !mark.isEmpty() && allOf(parts, [&](const QString& part) { return stemOf(part) == stem; });
    const bool codes =
        (name.contains(digits) || name == name.toUpper()) &&
        allOf(parts, [&](const QString& part) { return shapeOf(part) == shapeOf(parts.first()); });
    const qsizetype known = knownAmong(parts);
    if (siblings || known == parts.size() || (known > 0 && codes))
        return Verdict::Several;
    return known > 0 || codes || name.contains('/') ? Verdict::PerhapsSeveral : Verdict::One;
}

QStringList JoinedNames::split(const QString& name, TableReport& report) {
    constexpr int longestList = 500;
    if (const auto found = judged_.constFind(name); found != judged_.cend())
        return *found;
    const bool groups = role_ == ColumnRole::Group;
    QStringList parts =
        name.size() > longestList || meansNobody(name) ? QStringList() : partsOfName(name, groups);
    const Verdict verdict = parts.size() < 2 ? Verdict::One
                            : groups         ? judgeGroups(name, parts)
                                             : judgeTeachers(name, parts);
    if (verdict == Verdict::Several)
        report.note(Text::tr("Each of these was read as several names: %1."), name);
    else if (verdict == Verdict::PerhapsSeveral)
        report.warn(Text::tr("Each of these was read as one name; if it is several, put semicolons between "
                             "them: %1."),
                    name);
    parts.removeAll(QString());
    return judged_[name] = verdict == Verdict::Several ? parts : QStringList(name);
}

} // namespace slotwise
