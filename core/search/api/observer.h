#pragma once

#include "core/model/step.h"

namespace slotwise {

/// Watches a search. Every call comes from the thread that called solve(), which waits for it.
class Observer {
public:
    virtual ~Observer() = default;
    /// About fifty times a second, at each change of phase, and whenever the run pauses.
    virtual void onProgress(const Progress& /*progress*/) {}
    virtual void onChain(const EjectionChain& /*chain*/) {}
    /// A few times a second, and whenever the run pauses.
    virtual void onTimetables(const Timetable& /*current*/, const Timetable& /*best*/) {}
    /// Whenever the run pauses, after the timetables: the step that led to the current one.
    virtual void onPause(const SearchStep& /*step*/) {}
};

} // namespace slotwise
