#pragma once

#include "core/io/import/roles.h"

#include <QStringList>

#include <optional>

/// What the words in people's tables mean. The words themselves are in vocabulary.txt.
namespace slotwise {

/// Names one of the lists of words in vocabulary.txt.
enum class WordList {
    Filler,
    Hours,
    Minutes,
    LongTime,
    Credits,
    Periods,
    Weekly,
    Preferred,
    Lecture,
    Tutorial,
    Lab,
    SpecialRoom,
    OrdinaryFeature,
    FeatureFiller,
    Cannot,
    RatherNot,
    Can,
    Monday,
    Tuesday,
    Wednesday,
    Thursday,
    Friday,
    Saturday,
    Sunday,
    EveryDay,
    Morning,
    Afternoon,
    Evening,
    WholeDay,
    Noon,
    At,
    Until,
    Before,
    From,
    After,
    Onwards,
    TimeFiller,
    PeriodWord,
    EnrolmentsSheet,
    RoomsSheet,
    EventsSheet,
    AvailabilitySheet,
    Kept,
    Gone,
    Teaching,
    Studying,
    Watching,
    Yes,
    No,
    Nobody,
    Total,
    Ditto,
    Subheading,
    Department,
    Id,
    Term,
    Except,
    Negation,
    Everyone,
    Associates,
    Edition,
    LectureKind,
    TutorialKind,
    LabKind,
    LectureRoom,
    TutorialRoom,
    LabRoom,
    Honorific
};

/// Without case, accents, spaces or punctuation.
QString wordKey(const QString& text);
/// The keys of its words, which may also be joined as in slots_required or RollNo.
QStringList wordsIn(const QString& text);
bool hasDigit(const QString& text);
/// Whether the whole text is in the list, and whether one of its words is.
bool isOneOf(WordList list, const QString& text);
bool mentions(WordList list, const QString& text);
/// The key of the text without the words of the list, unless it has no others.
QString keyWithout(WordList list, const QString& text);

/// One role that a heading may stand for. vocabulary.txt explains the flags.
struct HeadingMatch {
    enum Flag {
        Plural = 1,
        Class = 2,
        Bare = 4,
        Person = 8,
        Part = 16,
        Series = 32,
        Vague = 64,
        Broad = 128,
        Joined = 256
    };

    ColumnRole role = ColumnRole::Ignored;
    /// Of several columns for one role, the highest wins: an identifier over a name.
    int rank = 0;
    int flags = 0;
    /// As in course1, course2.
    bool numbered = false;

    [[nodiscard]] bool is(Flag flag) const { return (flags & flag) != 0; }
};
/// Of the headings that name a programme of study, which rank below those of its classes and groups.
inline constexpr int programmeRank = 2;

/// The likeliest first.
std::vector<HeadingMatch> matchHeading(const QString& heading, TableKind kind);
/// What the heading says as a column of this role. Its rank is 0 if it does not suggest the role.
HeadingMatch matchHeading(const QString& heading, TableKind kind, ColumnRole role);
/// The kind of teaching that a heading such as "Lab hours" is about: Lab, Tutorial, or else Lecture.
WordList teachingIn(const QString& heading);
/// The same for a cell that names a kind, such as "CM" or "Ü". None for a mixed kind, or another.
std::optional<WordList> teachingOfKind(const QString& kind);
/// "Course ID", unlike "Course code".
bool namesAnIdentifier(const QString& heading);
std::optional<TableKind> matchSheetName(const QString& name);

/// Whether a row's status or role column makes it a student's row, a teacher's row, or one to leave out.
enum class RowMeaning { Student, Teacher, LeftOut };
std::optional<RowMeaning> statusMeaning(const QString& value);
std::optional<RowMeaning> roleMeaning(const QString& value);

/// What a teacher says of some times.
enum class Willingness { Cannot, RatherNot, Can, Prefers };
std::optional<Willingness> willingnessIn(const QString& value);

/// An empty cell is a no.
std::optional<bool> tickMeaning(const QString& value);
/// A placeholder, such as TBA or a dash.
bool meansNobody(const QString& value);
bool meansTotal(const QString& value);
/// A mark for "as above".
bool meansDitto(const QString& value);
bool isSpreadsheetError(const QString& value);

} // namespace slotwise
