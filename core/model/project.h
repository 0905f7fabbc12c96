#pragma once

#include "core/model/instance.h"
#include "core/model/settings.h"
#include "core/model/timetable.h"

#include <chrono>

namespace slotwise {

/// A timetable that the user has kept under a name.
struct Snapshot {
    std::string name;
    Timetable timetable;
    bool operator==(const Snapshot&) const = default;
};

/// Days without teaching, both included.
struct Holiday {
    std::string name;
    std::chrono::year_month_day firstDay;
    std::chrono::year_month_day lastDay;
    bool operator==(const Holiday&) const = default;
};

/// Something in the file that a project came from, which the project cannot hold.
struct Omission {
    /// In that file's own words.
    std::string what;
    int count = 0;
    bool operator==(const Omission&) const = default;
};

/// The semester: the dates between which calendars repeat the week, both included, and its holidays.
struct Term {
    std::optional<std::chrono::year_month_day> firstDay;
    std::optional<std::chrono::year_month_day> lastDay;
    /// An IANA name such as Europe/Oslo. Empty means the system's zone.
    std::string timeZone;
    std::vector<Holiday> holidays;
    bool operator==(const Term&) const = default;
};

/// Everything that a .slotwise file holds. Copies share the instance, so they are cheap.
/// The timetable, the pins and every snapshot have one entry per event.
struct Project {
    /// No events and no rooms.
    Project() : Project(makeInstance({})) {}
    /// Every event unplaced.
    explicit Project(InstancePtr instance, std::string name = {})
        : name(std::move(name)), instance(std::move(instance)), timetable(this->instance->eventCount()),
          pins(this->instance->eventCount()) {}

    std::string name;
    InstancePtr instance;
    Timetable timetable;
    Pins pins;
    SolverSettings settings;
    Term term;
    std::vector<Snapshot> snapshots;
    std::vector<Omission> omissions;
    /// Empty until it is fixed. Read it with identifierOf().
    std::string identifier;

    /// Events that it moves lose their pins.
    void setTimetable(Timetable places);
    bool operator==(const Project& other) const;
};

/// Tells the project from others in calendars. It follows from the events, rooms and people until it is
/// fixed: by saving, or by the first edit of a project that has a timetable, which may have been published.
std::string identifierOf(const Project& project);

/// How replaceInstance() tells which event or room is which.
enum class Match {
    ByName,     ///< after removing, or several edits
    ByPosition, ///< after adding at the end, or renaming
};

/// The project on another instance. Places, pins and snapshots follow their events, rooms, days and
/// periods. An event whose place is gone becomes unplaced. Throws InvalidInstance.
Project replaceInstance(const Project& project, InstancePtr instance, Match match);
inline Project replaceInstance(const Project& project, InstanceData data, Match match) {
    return replaceInstance(project, makeInstance(std::move(data)), match);
}

/// The same for one timetable.
Timetable carryOver(const Timetable& timetable, const Instance& from, const Instance& to, Match match);

} // namespace slotwise
