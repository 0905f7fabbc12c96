#pragma once

#include <QString>

#include <array>
#include <optional>

/// What the words in people's tables mean, in English, Norwegian and German.
namespace slotwise {

enum class TableKind { Enrolments, Rooms, Events };
inline constexpr std::array tableKinds{TableKind::Enrolments, TableKind::Rooms, TableKind::Events};

enum class ColumnRole {
    Ignored,
    Student,
    Event,
    Status,
    Role,
    Teacher,
    Room,
    Capacity,
    Features,
    Meetings,
    Duration,
    /// The heading names an event or a feature, and the cells say yes or no.
    Tick,
};

/// What a status or a role does with its row.
enum class RowMeaning { Student, Teacher, LeftOut };

/// Without case, accents, spaces or punctuation.
QString wordKey(const QString& text);

/// Of a heading such as "ID", which does not say what it identifies.
inline constexpr int bareIdentifierRank = 3;

struct HeadingMatch {
    ColumnRole role = ColumnRole::Ignored;
    /// Of several columns for one role, the highest wins: an identifier over a name.
    int rank = 0;
    /// As in course1, course2.
    bool numbered = false;
    bool plural = false;
};
HeadingMatch matchHeading(const QString& heading, TableKind kind);
std::optional<TableKind> matchSheetName(const QString& name);

std::optional<RowMeaning> statusMeaning(const QString& value);
std::optional<RowMeaning> roleMeaning(const QString& value);
/// An empty cell is a no.
std::optional<bool> tickMeaning(const QString& value);
/// A placeholder for a teacher or a feature, such as TBA or a dash.
bool meansNobody(const QString& value);
bool meansTotal(const QString& value);

} // namespace slotwise
