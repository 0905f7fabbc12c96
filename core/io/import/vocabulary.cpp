#include "core/io/import/vocabulary.h"

#include <QRegularExpression>
#include <QStringList>

namespace slotwise {
namespace {

/// The pattern must match a whole word key. Umlauts may be written as one letter or two.
QRegularExpression words(const QString& pattern) {
    return QRegularExpression(QRegularExpression::anchoredPattern(pattern));
}

bool matches(const QRegularExpression& pattern, const QString& key) {
    return pattern.match(key).hasMatch();
}

struct HeadingRule {
    ColumnRole role;
    int rank;
    QRegularExpression pattern;
    bool plural = false;
};

const std::vector<HeadingRule>& headingRules() {
    static const QString id = "(id|no|nr|nbr|num|number|nummer|code|kode|kennung|kue?rzel|identifier|key)";
    static const QString name = "(name|navn|title|tittel|titel|bezeichnung)";
    static const QString student =
        "(student(in|en)?|studierender?n?|pupil|learner|participant|candidate|user|person|stud|elev|"
        "deltaker|kandidat|bruker|matrikel|matr|mtk|matriculation|teilnehmer(in)?|schue?ler(in)?|benutzer)";
    static const QString event =
        "(course|event|class|module?|subject|lecture|unit|activity|exam|emne|fag|kurs|aktivitet|"
        "forelesning|hendelse|(lehr)?veranstaltungs?|vorlesungs?|fach|lv)";
    static const QString room = "(room|classroom|venue|location|hall|rom|lokale|undervisningsrom|auditorium|"
                                "raum|saal|hoe?rsaal|zimmer)";
    static const QString teacher =
        "(teacher|lecturer|instructor|tutor|professor|staff|taughtby|laerer|faglaerer|foreleser|"
        "underviser|emneansvarlig|dozent(in)?|dozierender?|lehrender?|lehrer(in)?|lehrkraft|lehrperson)";
    using enum ColumnRole;
    static const std::vector<HeadingRule> rules{
        {Student, 5, words(student + id + "|emplid|sisuserid|sid")},
        {Student, 4, words(student + "|username|brukernavn|benutzername|login")},
        {Student, 4, words("students|studentids|participants|studenter|deltakere|elever|matrikelnummern"),
         true},
        {Student, bareIdentifierRank, words(id + "|idnumber")},
        {Student, 2, words("(student)?e?(mail|post)(address|adresse)?")},
        {Student, 1, words(student + name + "|name|navn|fullname")},
        {Event, 5, words(event + id + "|crn")},
        {Event, 4, words(event)},
        {Event, 4,
         words("(enrolled|chosen)?(courses|events|classes|modules|subjects|choices)|course(codes|ids|list)|"
               "emner|emnekoder|kurse|"
               "(lehr)?veranstaltungen|fae?cher|vorlesungen"),
         true},
        {Event, 3, words(event + name)},
        {Event, 2, words("section" + id + "?|choice|option|elective|valg|valgfag|wahl|wahlfach")},
        {Status, 1,
         words("(enroll?ment|registration|student|pamelding|anmelde|belegungs|anmeldungs)?s?(status|state)|"
               "tilstand|zustand")},
        {Role, 1, words("(user|course|enroll?ment)?(role|rolle)(name)?")},
        {Teacher, 3, words(teacher + id)},
        {Teacher, 2,
         words("teachers|lecturers|instructors|tutors|laerere|forelesere|undervisere|dozenten|lehrkrae?fte"),
         true},
        {Teacher, 2, words(teacher + name + "?")},
        {Room, 5, words(room + name + "?|rooms|rae?ume")},
        {Room, 4, words(room + id)},
        {Room, 2, words(name)},
        {Room, 1, words(id)},
        {Capacity, 2, words("(room|rom|raum|seating|max|maximum|maks)?(capacity|kapasitet|kapazitae?t|cap)")},
        {Capacity, 1,
         words("(room|rom|raum|number(of)?|noof|max|antall|anzahl(der)?)?(seats|places|size|(sitte|sitze?)?("
               "plasser|plae?tze)|"
               "sitze|seter|storrelse|groe?sse)")},
        {Features, 1,
         words("(room|rom|raum|needed|required|needs|requires|nodvendige?|benoe?tigte)?(features?|equipment|"
               "facilities|"
               "requirements?|utstyr|egenskaper|fasiliteter|krav|behov|ausstattung|merkmale|anforderungen|"
               "bedarf)(needed|required)?|"
               "needs|requires|krever|trenger|utstyrsbehov|benoe?tigt")},
        {Meetings, 1,
         words("(weekly|ukentlige|numberof|antall|anzahl)?(meetings|sessions|lectures|lessons|times|"
               "frequency|okter|ganger|moter|"
               "forelesninger|samlinger|termine|sitzungen|treffen)((per|a|pr|i|pro|je)?(week|uken?|woche))?|"
               "perweek|peruke|prowoche|wochentermine")},
        {Duration, 1,
         words("(duration|length|varighet|lengde|dauer|lae?nge).*|hours|minutes|timer|minutter|stunden|"
               "minuten")},
    };
    return rules;
}

bool belongsIn(TableKind kind, ColumnRole role) {
    using enum ColumnRole;
    switch (kind) {
    case TableKind::Enrolments:
        return role == Student || role == Event || role == Status || role == Role || role == Teacher ||
               role == Duration;
    case TableKind::Rooms:
        return role == Room || role == Capacity || role == Features;
    case TableKind::Events:
        return role == Event || role == Teacher || role == Features || role == Meetings || role == Duration;
    }
    return false;
}

HeadingMatch matchKey(const QString& key, TableKind kind) {
    for (const HeadingRule& rule : headingRules())
        if (belongsIn(kind, rule.role) && matches(rule.pattern, key))
            return {rule.role, rule.rank, false, rule.plural};
    static const QRegularExpression bareName = words("name|navn|title|tittel|titel|bezeichnung|id|code|kode");
    if (kind == TableKind::Events && matches(bareName, key))
        return {ColumnRole::Event, 1};
    return {};
}

} // namespace

QString wordKey(const QString& text) {
    QString key =
        text.toLower().replace('#', "nr").replace(u'æ', "ae").replace(u'ø', 'o').replace(u'ß', "ss");
    key = key.normalized(QString::NormalizationForm_KD);
    key.removeIf([](QChar character) { return !character.isLetterOrNumber(); });
    return key;
}

HeadingMatch matchHeading(const QString& heading, TableKind kind) {
    static const QRegularExpression remark(R"([(\[].*[)\]])");
    static const QRegularExpression number("[0-9]+$|^[0-9]+(st|nd|rd|th)?");
    constexpr int longestHeading = 80;
    const QString key = wordKey(heading.left(longestHeading).remove(remark));
    const QString stem = QString(key).remove(number);
    HeadingMatch match = matchKey(stem, kind);
    match.numbered = stem != key;
    const bool mayRepeat = match.role == ColumnRole::Event || match.role == ColumnRole::Teacher ||
                           match.role == ColumnRole::Features;
    return match.numbered && !mayRepeat ? HeadingMatch() : match;
}

std::optional<TableKind> matchSheetName(const QString& name) {
    static const std::array patterns{
        words(".*(enroll?ment|registration|roster|student|pamelding|oppmelding|anmeldung|belegung|"
              "einschreibung|teilnehm|studierende).*"),
        words(".*(room|rae?um|lokale).*|rom|romliste"),
        words(".*(event|course|classes|modul|emne|kurs|aktivitet|hendelse|veranstaltung).*|fag")};
    for (const TableKind kind : tableKinds)
        if (matches(patterns[static_cast<int>(kind)], wordKey(name.left(100))))
            return kind;
    return std::nullopt;
}

std::optional<RowMeaning> statusMeaning(const QString& value) {
    static const QRegularExpression kept =
        words("|enroll?ed|active|registered|confirmed|accepted|approved|admitted|current|ok|yes|aktivt?|"
              "pameldt|oppmeldt|meldt|"
              "registrert|bekreftet|godkjent|ja|angemeldet|eingeschrieben|zugelassen|bestae?tigt|belegt");
    static const QRegularExpression gone = words("drop(ped)?|withdrawn?|withdrew|deleted|removed|cancell?ed|"
                                                 "inactive|rejected|declined|unenroll?ed|notenroll?ed|no|"
                                                 "(on)?wait(ing)?(list(ed)?)?|trukket|avmeldt|slettet|(pa)?"
                                                 "venteliste|venter|inaktivt?|avbrutt|avslatt|kansellert|nei|"
                                                 "abgemeldet|zurue?ckgezogen|zurue?ckgetreten|geloe?scht|"
                                                 "storniert|warteliste|wartend|abgelehnt|abgebrochen|nein");
    const QString key = wordKey(value);
    if (matches(kept, key))
        return RowMeaning::Student;
    return matches(gone, key) ? std::optional(RowMeaning::LeftOut) : std::nullopt;
}

std::optional<RowMeaning> roleMeaning(const QString& value) {
    static const QRegularExpression teaching =
        words("editingteacher|teacherenroll?ment|taenroll?ment|ta|teachingassistant|faculty");
    static const QRegularExpression studying = words("|studentenroll?ment");
    static const QRegularExpression watching =
        words("(observer|designer)(enroll?ment)?|guest|manager|observator|beobachter|gast|gjest");
    const QString key = wordKey(value);
    const HeadingMatch match = matchKey(key, TableKind::Enrolments);
    if (match.role == ColumnRole::Teacher || matches(teaching, key))
        return RowMeaning::Teacher;
    if (match.role == ColumnRole::Student || matches(studying, key))
        return RowMeaning::Student;
    return matches(watching, key) ? std::optional(RowMeaning::LeftOut) : std::nullopt;
}

std::optional<bool> tickMeaning(const QString& value) {
    static const QStringList yes =
        QStringLiteral("x 1 1.0 1,0 y yes true j ja sann wahr ✓ ✔ ☑ × •").split(' ');
    static const QStringList no =
        QStringLiteral("0 0.0 0,0 n no false nei nein usann falsch - – ☐").split(' ');
    if (value.isEmpty() || no.contains(value, Qt::CaseInsensitive))
        return false;
    return yes.contains(value, Qt::CaseInsensitive) ? std::optional(true) : std::nullopt;
}

bool meansNobody(const QString& value) {
    static const QRegularExpression nobody =
        words("|none|na|tba|tbd|tbc|nn|staff|unknown|ingen|ukjent|keine?|unbekannt");
    return matches(nobody, wordKey(value));
}

bool meansTotal(const QString& value) {
    static const QRegularExpression total(
        "^(grand total|totals?|totalt|sum|summe|gesamt|insgesamt)([: ].*)?$",
        QRegularExpression::CaseInsensitiveOption);
    return matches(total, value);
}

} // namespace slotwise
