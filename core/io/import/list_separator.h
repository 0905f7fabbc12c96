#pragma once

#include "core/io/import/import.h"

namespace slotwise {

/// What separates the names within the cells of a column, or nothing. Throws FileError if a comma may or may
/// not.
QString findListSeparator(const ImportRequest& request, TableKind kind, const TableLayout& layout,
                          int column);

} // namespace slotwise
