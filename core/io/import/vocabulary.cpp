#include "core/io/import/vocabulary.h"

#include "core/model/lists.h"

#include <QHash>
#include <QRegularExpression>

namespace slotwise {
namespace {

constexpr const char* vocabularyText =
#include "vocabulary.inc"
    ;

/// In the order of Words.
constexpr std::array<const char*, static_cast<int>(WordList::Honorific) + 1> listNames{
    "filler",
    "hours",
    "minutes",
    "long-time",
    "credits",
    "periods",
    "weekly",
    "preferred",
    "lecture",
    "tutorial",
    "lab",
    "special-room",
    "ordinary-feature",
    "feature-filler",
    "cannot",
    "rather-not",
    "can",
    "monday",
    "tuesday",
    "wednesday",
    "thursday",
    "friday",
    "saturday",
    "sunday",
    "every-day",
    "morning",
    "afternoon",
    "evening",
    "whole-day",
    "noon",
    "at",
    "until",
    "before",
    "from",
    "after",
    "onwards",
    "time-filler",
    "period-word",
    "enrolments-sheet",
    "rooms-sheet",
    "events-sheet",
    "availability-sheet",
    "kept",
    "gone",
    "teaching",
    "studying",
    "watching",
    "yes",
    "no",
    "nobody",
    "total",
    "ditto",
    "subheading",
    "department",
    "id",
    "term",
    "except",
    "negation",
    "everyone",
    "associates",
    "edition",
    "lecture-kind",
    "tutorial-kind",
    "lab-kind",
    "lecture-room",
    "tutorial-room",
    "lab-room",
    "honorific",
};

/// Longer texts are prose, and no word of any list.
constexpr int longestPhrase = 100;

class Vocabulary {
public:
    struct Heading {
        HeadingMatch match;
        QStringList tables;
        QRegularExpression pattern;
    };

    static const Vocabulary& get() {
        static const Vocabulary vocabulary;
        return vocabulary;
    }

    std::vector<QRegularExpression> lists;
    std::vector<Heading> headings;

private:
    Vocabulary() {
        static const QRegularExpression comment("^#.*$", QRegularExpression::MultilineOption);
        static const QRegularExpression section(R"(^\[([a-z][a-z0-9, -]*)\]\n((?:.+\n)+))",
                                                QRegularExpression::MultilineOption);
        const QString text = QString(vocabularyText).remove('\r').remove(comment);
        for (const QRegularExpressionMatch& match : section.globalMatch(text))
            add(match.captured(1).split(' '), match.captured(2).simplified().replace(' ', '|'));
        for (const char* name : listNames)
            lists.emplace_back(QRegularExpression::anchoredPattern(patterns_.value(name)));
    }

    void add(const QStringList& title, QString pattern) {
        for (auto [name, list] : patterns_.asKeyValueRange())
            pattern.replace('<' + name + '>', "(" + list + ")");
        if (title.size() == 1) {
            patterns_[title.first()] = pattern;
            return;
        }
        HeadingMatch match{.rank = title[2].toInt()};
        for (int role = 0; role <= static_cast<int>(ColumnRole::Tick); ++role)
            if (optionWord(static_cast<ColumnRole>(role)) == title[1])
                match.role = static_cast<ColumnRole>(role);
        const QStringList flags{"plural", "class", "bare",  "person", "part",
                                "series", "vague", "broad", "joined"};
        for (int bit = 0; bit < flags.size(); ++bit)
            match.flags |= title.sliced(4).contains(flags[bit]) ? 1 << bit : 0;
        headings.push_back({match, title[3].split(','),
                            QRegularExpression(QRegularExpression::anchoredPattern(pattern),
                                               QRegularExpression::DontCaptureOption)});
    }

    QHash<QString, QString> patterns_;
};

bool holdsKey(WordList list, const QString& key) {
    return Vocabulary::get().lists[static_cast<int>(list)].match(key).hasMatch();
}

std::vector<HeadingMatch> matchKey(const QString& key, TableKind kind) {
    static const QRegularExpression number("[0-9]+$|^[0-9]+(st|nd|rd|th)?");
    using enum ColumnRole;
    const QString stem = QString(key).remove(number);
    const QString table = optionWord(kind);
    std::vector<HeadingMatch> matches;
    for (const Vocabulary::Heading& heading : Vocabulary::get().headings) {
        const bool mayRepeat =
            contains(std::array{Event, Teacher, Features, Group, PreferredRoom}, heading.match.role);
        if ((stem == key || mayRepeat) && heading.tables.contains(table) &&
            heading.pattern.match(stem).hasMatch()) {
            matches.push_back(heading.match);
            matches.back().numbered = stem != key;
        }
    }
    return matches;
}

} // namespace

QString wordKey(const QString& text) {
    QString key =
        text.toLower().replace('#', "nr").replace(u'æ', "ae").replace(u'ø', 'o').replace(u'ß', "ss");
    key = key.normalized(QString::NormalizationForm_KD);
    key.removeIf([](QChar character) { return !character.isLetterOrNumber(); });
    return key;
}

QStringList wordsIn(const QString& text) {
    static const QRegularExpression gap(R"([^\p{L}\p{N}#]+|(?<=\p{Ll})(?=\p{Lu}))");
    QStringList words;
    for (const QString& word : text.left(longestPhrase).split(gap, Qt::SkipEmptyParts))
        words << wordKey(word);
    return words;
}

bool hasDigit(const QString& text) {
    return anyOf(text, [](QChar character) { return character.isDigit(); });
}

bool isOneOf(WordList list, const QString& text) {
    return text.size() <= longestPhrase && holdsKey(list, wordKey(text));
}

bool mentions(WordList list, const QString& text) {
    return anyOf(wordsIn(text), [&](const QString& word) { return holdsKey(list, word); });
}

QString keyWithout(WordList list, const QString& text) {
    QStringList words = wordsIn(text);
    words.removeIf([&](const QString& word) { return holdsKey(list, word); });
    return words.isEmpty() ? wordKey(text) : words.join(QString());
}

std::vector<HeadingMatch> matchHeading(const QString& heading, TableKind kind) {
    static const QRegularExpression remark(R"([(\[].*[)\]])");
    static const QRegularExpression alternative("[/\n]");
    static const QRegularExpression term(
        R"(\s+((period\w*|semest\w+|term|block|blok)\s*[0-9]|(autumn |fall |spring )?20[0-9]{2}([/-][0-9]+)?)\s*$)",
        QRegularExpression::CaseInsensitiveOption);
    const QString whole = heading.left(longestPhrase);
    const QString plain = QString(whole).remove(remark);
    // A remark counts where it tells the hours of a week from those of a meeting.
    QStringList keys{mentions(WordList::Weekly, whole) ? wordKey(whole) : QString(), wordKey(plain),
                     keyWithout(WordList::Filler, plain)};
    if (plain.contains(alternative))
        for (const QString& part : plain.split(alternative))
            keys << wordKey(part);
    // Then with its remark, as in "E(students)", and without the term that it is for.
    keys << wordKey(whole) << wordKey(QString(plain).remove(term));
    keys.removeDuplicates();
    keys.removeAll(QString());
    for (const QString& key : keys)
        if (std::vector<HeadingMatch> matches = matchKey(key, kind); !matches.empty())
            return matches;
    return {};
}

HeadingMatch matchHeading(const QString& heading, TableKind kind, ColumnRole role) {
    for (const HeadingMatch& match : matchHeading(heading, kind))
        if (match.role == role)
            return match;
    return {role};
}

WordList teachingIn(const QString& heading) {
    const QString words = QString(heading).replace('#', ' ');
    return teachingOfKind(words).value_or(wordKey(words) == "t" ? WordList::Tutorial : WordList::Lecture);
}

std::optional<WordList> teachingOfKind(const QString& kind) {
    if (mentions(WordList::Lab, kind) && mentions(WordList::Lecture, kind))
        return std::nullopt;
    if (isOneOf(WordList::LabKind, kind) || mentions(WordList::Lab, kind))
        return WordList::Lab;
    if (isOneOf(WordList::TutorialKind, kind) || mentions(WordList::Tutorial, kind))
        return WordList::Tutorial;
    return isOneOf(WordList::LectureKind, kind) || mentions(WordList::Lecture, kind)
               ? std::optional(WordList::Lecture)
               : std::nullopt;
}

bool namesAnIdentifier(const QString& heading) {
    return wordsIn(heading).contains("id") || wordKey(heading).endsWith("id");
}

std::optional<TableKind> matchSheetName(const QString& name) {
    for (const auto& [list, kind] : {std::pair(WordList::AvailabilitySheet, TableKind::Availability),
                                     {WordList::EnrolmentsSheet, TableKind::Enrolments},
                                     {WordList::RoomsSheet, TableKind::Rooms},
                                     {WordList::EventsSheet, TableKind::Events}})
        if (isOneOf(list, name))
            return kind;
    return std::nullopt;
}

std::optional<RowMeaning> statusMeaning(const QString& value) {
    if (wordKey(value).isEmpty() || isOneOf(WordList::Kept, value))
        return RowMeaning::Student;
    return isOneOf(WordList::Gone, value) ? std::optional(RowMeaning::LeftOut) : std::nullopt;
}

std::optional<RowMeaning> roleMeaning(const QString& value) {
    if (isOneOf(WordList::Teaching, value))
        return RowMeaning::Teacher;
    if (wordKey(value).isEmpty() || isOneOf(WordList::Studying, value))
        return RowMeaning::Student;
    return isOneOf(WordList::Watching, value) ? std::optional(RowMeaning::LeftOut) : std::nullopt;
}

std::optional<Willingness> willingnessIn(const QString& value) {
    for (const auto& [list, meaning] : {std::pair(WordList::Cannot, Willingness::Cannot),
                                        {WordList::RatherNot, Willingness::RatherNot},
                                        {WordList::Can, Willingness::Can},
                                        {WordList::Preferred, Willingness::Prefers}})
        if (isOneOf(list, value))
            return meaning;
    return std::nullopt;
}

std::optional<bool> tickMeaning(const QString& value) {
    constexpr int longestTick = 10;
    static const QRegularExpression word(R"(^(\p{L}+|[01][.,]0)$)");
    if (value.isEmpty() || (value.size() == 1 && QStringView(u"0-–☐").contains(value.front())))
        return false;
    if (value.size() == 1 && QStringView(u"1xX✓✔☑×•✗✘").contains(value.front()))
        return true;
    if (value.size() > longestTick || !word.match(value).hasMatch())
        return std::nullopt;
    if (value.front() == '0' || isOneOf(WordList::No, value))
        return false;
    return value.front() == '1' || isOneOf(WordList::Yes, value) ? std::optional(true) : std::nullopt;
}

bool meansNobody(const QString& value) {
    return wordKey(value).isEmpty() || isOneOf(WordList::Nobody, value);
}

bool meansTotal(const QString& value) {
    const QString words = QString(value).replace(':', ' ');
    return isOneOf(WordList::Total, words.section(' ', 0, 0)) ||
           isOneOf(WordList::Total, words.section(' ', 0, 1));
}

bool meansDitto(const QString& value) {
    static const QStringList marks{"\"", "''", "〃", "”", "-\"-", "-do-", "do."};
    // Every cell of a long table comes here, so only those that begin as such a word does are looked up.
    return marks.contains(value) ||
           (!value.isEmpty() && QStringView(u"dis").contains(value.front().toLower()) &&
            !value.back().isDigit() && isOneOf(WordList::Ditto, value));
}

bool isSpreadsheetError(const QString& value) {
    static const QRegularExpression error(R"(^(#(N/A|NV|I/T|N/D|N/B|[\p{Lu}¡¿/0_]{3,}[!?])|Err:[0-9]{3})$)");
    return (value.startsWith('#') || value.startsWith(u"Err:")) && error.match(value).hasMatch();
}

} // namespace slotwise
