#pragma once

#include "core/io/import/layout.h"
#include "core/model/project.h"
#include "core/rules/catalogue.h"

#include <QHash>

#include <memory>

namespace slotwise {

struct ImportSource {
    /// Null for a table that was not given.
    std::shared_ptr<const Table> table;
    Layout layout;
};

struct ImportRequest {
    /// The enrolments are needed, and so are the rooms unless `base` has some.
    std::array<ImportSource, 3> sources;
    /// What the tables are added to. Its enrolments are replaced; its events, rooms, rules, timetable and
    /// pins stay.
    Project base{makeInstance({.rules = competitionDislikes()})};
    /// What separates the names within one cell: empty for nothing, none for whatever the cells show.
    std::optional<QString> listSeparator;
    /// For statuses and roles that the vocabulary lacks or reads otherwise, by the value in lower case.
    QHash<QString, RowMeaning> meanings;

    ImportSource& operator[](TableKind kind) { return sources[static_cast<int>(kind)]; }
    const ImportSource& operator[](TableKind kind) const { return sources[static_cast<int>(kind)]; }
};

/// What the import did with one table.
struct TableReport {
    struct LeftOut {
        QString reason;
        int count = 0;
        /// The first few.
        QList<int> rows;
    };

    QString title;
    int rowsUsed = 0;
    QStringList usedColumns;
    QStringList ignoredColumns;
    std::vector<LeftOut> leftOut;
    QStringList notes;

    /// All of it, in sentences.
    [[nodiscard]] QStringList lines() const;
};

struct ImportResult {
    Project project;
    std::vector<TableReport> reports;
};

/// Throws FileError at anything that it would have to guess.
ImportResult importTables(const ImportRequest& request, Task* task = nullptr);

/// What a status or a role means, if the request or the vocabulary knows.
std::optional<RowMeaning> meaningOf(const QString& value, ColumnRole role, const ImportRequest& request);

/// A small CSV file that shows what a table of this kind can hold.
QByteArray importTemplate(TableKind kind);

} // namespace slotwise
