#pragma once

#include <QString>

namespace slotwise {

/// The code of one of the formats that a workbook may use without stating them. Empty for the rest.
QString builtInFormat(int id);

/// The number as a cell with this format shows it, but without marks between thousands, which depend on the
/// computer. A format that would round the number, or that is not understood, gives its plain digits.
QString shownAs(double number, const QString& format, bool from1904 = false);

} // namespace slotwise
