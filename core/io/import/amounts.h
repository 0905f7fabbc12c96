#pragma once

#include <QStringList>

#include <optional>
#include <vector>

/// Numbers and lengths as people write them in cells.
namespace slotwise {

/// A length of teaching, before the week's periods are known.
struct Amount {
    enum class Unit { Unstated, Periods, Hours, Minutes };

    double value = 0;
    Unit unit = Unit::Unstated;
    /// It was written as one of a list of meetings, and is no total.
    bool listed = false;
    bool operator==(const Amount&) const = default;
};

Amount::Unit unitIn(const QString& heading);
/// Reads "2", "1,5", "90 min", "1h30" and "1:30".
std::optional<Amount> parseAmount(const QString& text);
/// One for each meeting of "2+1" or "3x2h", and else the one amount. Empty if the text is neither.
std::vector<Amount> parseAmounts(const QString& text);

/// The hours of lectures, tutorials and labs in "3-1-2", which credits may follow. Empty for other texts.
QStringList splitJoinedHours(const QString& text);

} // namespace slotwise
