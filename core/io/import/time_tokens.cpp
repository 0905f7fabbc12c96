#include "core/io/import/time_tokens.h"

#include "core/io/import/vocabulary.h"

#include <QRegularExpression>

namespace slotwise {
namespace {

constexpr int eveningMinutes = 17 * 60;

std::optional<int> weekdayOf(const QString& word, const TimeNotation& habits) {
    if (wordKey(word) == "ma")
        return habits.romance ? 1 : 0;
    for (int day = 0; day < limits::weekdays; ++day)
        if (isOneOf(static_cast<WordList>(static_cast<int>(WordList::Monday) + day), word))
            return day;
    return std::nullopt;
}

/// As American catalogues write them: MWF, TR or TTh.
std::vector<int> lettersAsDays(const QString& word) {
    static const QRegularExpression letters("^(mo?)?(tu?)?(we?)?(th|r)?(fr?)?(sa?)?(su)?$");
    const QRegularExpressionMatch match = letters.match(word);
    std::vector<int> days;
    for (int day = 0; day < limits::weekdays; ++day)
        if (match.capturedLength(day + 1) > 0)
            days.push_back(day);
    return days;
}

/// Portuguese counts its days from Sunday: "2ª feira" is Monday.
void nameNumberedDays(QString& text) {
    static const QRegularExpression numbered(
        R"((?<![0-9:])([2-6])\.?(?:[ªº°]|a(?=[ .-]*f))(?:[ .-]*feiras?)?)");
    for (QRegularExpressionMatch match; (match = numbered.match(text)).hasMatch();)
        text.replace(
            match.capturedStart(), match.capturedLength(),
            QStringList{" seg ", " ter ", " qua ", " qui ", " sex "}.at(match.captured(1).toInt() - 2));
}

class TimeScanner {
public:
    explicit TimeScanner(const TimeNotation& habits) : habits_(habits) {}

    std::optional<std::vector<TimeToken>> scan(QString text) && {
        static const QRegularExpression token(
            R"(([0-9]{1,2})(?:[:.hu]?([0-5][0-9])(?::00)?)?(?![0-9])(h(?!\p{L}))?(?: ?([ap])\.?m(?!\p{L})\.?|(st|nd|rd|th))?|)"
            R"(((?:all|whole|full|entire|every|hele|ganzer|toute la|todo el|tutto il|dia) (?:day|dagen|dag|tag|journée|día|dia|giorno|todo)|alle (?:dager|tage)|hver dag|jeden tag|tous les jours|todos l?os d[ií]as|elke dag|all days|apr[eè]s.midi|t/m|\p{L}+(?:-feira)?)|([^\s.():'’]))");
        // In German this is "on", and no morning.
        static const QRegularExpression german(R"(\bam (?=\w+(tag|woch|abend)|abend|morgen))");
        text = std::move(text).toLower().replace('\n', ';').replace('_', ' ').remove(german);
        if (text.contains("feira"))
            nameNumberedDays(text);
        for (const QRegularExpressionMatch& match : token.globalMatch(text)) {
            if (match.hasCaptured(1))
                addNumber(match);
            else if (!(match.hasCaptured(6) ? addWord(match.captured(6)) : addSign(match.captured(7).at(0))))
                return std::nullopt;
        }
        return std::move(tokens_);
    }

private:
    using enum TimeToken::Type;
    using Form = TimeToken::Form;

    void addNumber(const QRegularExpressionMatch& match) {
        const bool clock = match.hasCaptured(2) || match.hasCaptured(3) ||
                           (match.captured(1).size() == 2 && match.captured(1).startsWith('0'));
        const Form form = match.hasCaptured(4) ? (match.captured(4) == "a" ? Form::Am : Form::Pm)
                          : match.hasCaptured(2) || (clock && !periods_ && !habits_.periods) ? Form::Clock
                          : periods_ || match.hasCaptured(5)                                 ? Form::Period
                                                                                             : Form::Bare;
        tokens_.push_back({Number, match.captured(1).toInt(), match.captured(2).toInt(), form});
    }

    bool addSign(QChar sign) {
        const TimeToken::Type type = QStringView(u"-–—−→~").contains(sign) ? Link
                                     : QStringView(u";|").contains(sign)   ? Break
                                                                           : Comma;
        tokens_.push_back({type});
        return type != Comma || QStringView(u",/&+").contains(sign);
    }

    bool addWord(const QString& word) {
        if (const std::optional<int> day = weekdayOf(word, habits_))
            tokens_.push_back({Day, *day});
        else if (const std::optional<TimeToken::Type> relation = relationOf(word))
            addRelation(*relation);
        else if (isOneOf(WordList::Noon, word))
            tokens_.push_back({Number, 12, 0, Form::Clock});
        else if (isOneOf(WordList::Morning, word))
            tokens_.push_back({Stretch, 0, noonMinutes});
        else if (isOneOf(WordList::Afternoon, word))
            tokens_.push_back({Stretch, noonMinutes, midnightMinutes});
        else if (isOneOf(WordList::Evening, word))
            tokens_.push_back({Stretch, eveningMinutes, midnightMinutes});
        else if (isOneOf(WordList::WholeDay, word))
            tokens_.push_back({Stretch, 0, midnightMinutes});
        else if (isOneOf(WordList::EveryDay, word))
            tokens_.push_back({Day, -1});
        else if (isOneOf(WordList::PeriodWord, word))
            periods_ = true;
        else if (!isOneOf(WordList::TimeFiller, word))
            return addLetters(word);
        return true;
    }

    static std::optional<TimeToken::Type> relationOf(const QString& word) {
        for (const auto& [list, type] : {std::pair(WordList::At, Link),
                                         {WordList::Until, Until},
                                         {WordList::Before, Before},
                                         {WordList::From, From},
                                         {WordList::After, After},
                                         {WordList::Onwards, Onwards}})
            if (isOneOf(list, word))
                return type;
        return std::nullopt;
    }

    /// Of "a partir" and "jusqu'à", only the word that says more counts.
    void addRelation(TimeToken::Type type) {
        if (!tokens_.empty() && tokens_.back().type == Link)
            tokens_.pop_back();
        if (type != Link || tokens_.empty() || !tokens_.back().bounds())
            tokens_.push_back({type});
    }

    bool addLetters(const QString& word) {
        const std::vector<int> days = lettersAsDays(word);
        for (const int day : days)
            tokens_.push_back({Day, day});
        return !days.empty();
    }

    const TimeNotation& habits_;
    std::vector<TimeToken> tokens_;
    bool periods_ = false;
};

} // namespace

std::optional<std::vector<TimeToken>> scanTimes(const QString& text, const TimeNotation& habits) {
    return TimeScanner(habits).scan(text);
}

} // namespace slotwise
