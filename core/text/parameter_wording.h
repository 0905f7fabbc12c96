#pragma once

#include "core/model/settings.h"

#include <QString>

#include <variant>
#include <vector>

namespace slotwise {

/// One of the paper's parameters, as the settings dialog and the history name it.
struct PaperParameter {
    QString title;
    /// One sentence on what it does.
    QString explanation;
    std::variant<int*, double*> value;
    double lowest = 0;
    double highest = 1'000'000;

    [[nodiscard]] QString valueText() const;
};

/// All of them, in the paper's order. Their values point into `tabu`.
std::vector<PaperParameter> paperParameters(TabuParameters& tabu);

} // namespace slotwise
