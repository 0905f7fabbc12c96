#pragma once

#include "core/model/week.h"

#include <QStringList>

namespace slotwise {

/// A week with these labels. The days get weekdays if all of them name one in the same language, and the
/// periods get times if all of them give one, in rising order.
Week weekFromLabels(const QStringList& days, const QStringList& periods);

} // namespace slotwise
