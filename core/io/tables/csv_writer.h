#pragma once

#include <QByteArray>
#include <QStringList>

namespace slotwise {

/// Tells Excel that a CSV file is UTF-8.
inline constexpr const char* byteOrderMark = "\xef\xbb\xbf";

/// A line of CSV. A cell that a spreadsheet would take for a formula gets an apostrophe in front.
QByteArray csvLine(const QStringList& cells);

} // namespace slotwise
