#pragma once

#include "core/io/import/table_layout.h"

namespace slotwise {

/// A column, and the roles that it may still get, the likeliest first.
struct ColumnClaims {
    QString heading;
    /// As TableLayout::sample() gives them.
    QStringList values;
    std::vector<HeadingMatch> matches;

    /// Null if it has no claim to the role.
    [[nodiscard]] const HeadingMatch* claim(ColumnRole role) const;
    [[nodiscard]] bool holdsTicks() const;
};

/// What each heading suggests, less what the contents of the columns rule out.
std::vector<ColumnClaims> surveyColumns(const Table& table, const TableLayout& layout, TableKind kind);

} // namespace slotwise
