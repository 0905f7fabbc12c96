#pragma once

#include "core/io/import/report.h"
#include "core/io/import/table_layout.h"
#include "core/model/project.h"
#include "core/rules/catalogue.h"

#include <QHash>

#include <memory>

namespace slotwise {

/// One table to import, and what its columns hold.
struct ImportSource {
    /// Null for a table that was not given.
    std::shared_ptr<const Table> table;
    TableLayout layout;
};

/// The tables to import, the project that they update, and the user's choices on how to read them.
struct ImportRequest {
    /// A new project needs the rooms, and the events or the enrolments.
    ByTable<ImportSource> sources;
    /// What the tables are added to. What they say replaces what it had; the rest of it stays, with its
    /// rules, groups, timetable and pins.
    Project base{makeInstance({.rules = competitionDislikes()})};
    /// What separates the names within one cell: empty for nothing, none for whatever the cells show.
    std::optional<QString> listSeparator;
    /// For statuses and roles that the vocabulary lacks or reads otherwise, by the value in lower case.
    QHash<QString, RowMeaning> meanings;
    /// The periods of each meeting into which a week's hours are split. None asks, if it matters.
    std::optional<int> meetingLength;
    /// What the availability table says of the times that it only lists or ticks. None checks that it is
    /// Cannot.
    std::optional<Willingness> listedTimes;
    bool hiddenRows = true;
    /// Whether a new faculty gets the usual wishes.
    bool wishes = true;
    /// Whether a new project's week may change to hold the times that the events have.
    bool fitWeek = true;

    ImportSource& operator[](TableKind kind) { return sources[kind]; }
    const ImportSource& operator[](TableKind kind) const { return sources[kind]; }
};

/// The imported project, and a report on each table.
struct ImportResult {
    Project project;
    std::vector<TableReport> reports;
    /// The wishes that no table asked for, as sentences.
    QStringList wishes;

    /// Those of all the tables, each with its table's name.
    [[nodiscard]] QStringList warnings() const;
};

/// Throws FileError at anything that it would have to guess.
ImportResult importTables(const ImportRequest& request, TaskControl* task = nullptr);

/// A warning for each of the sheets that the request does not use.
QStringList unusedSheets(const std::vector<Table>& sheets, const ImportRequest& request);

/// What a status or a role means, if the request or the vocabulary knows.
std::optional<RowMeaning> meaningOf(const QString& value, ColumnRole role, const ImportRequest& request);

/// A small CSV file that shows what a table of this kind can hold.
QByteArray importTemplate(TableKind kind);

} // namespace slotwise
