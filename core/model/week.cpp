#include "core/model/week.h"

#include <algorithm>

namespace slotwise {

Week Week::regular(int days, int periods) {
    Week week;
    for (int day = 0; day < days; ++day)
        week.weekdays.push_back(day);
    const int firstHour = std::clamp(24 - periods, 0, 8);
    for (int hour = firstHour; hour < firstHour + periods; ++hour)
        week.periods.push_back({hour * 60, hour * 60 + 45});
    return week;
}

Week Week::standard() {
    return regular(5, 9);
}

} // namespace slotwise
