#pragma once

#include "core/model/project.h"

namespace slotwise {

/// The size and the seed of an invented competition instance.
struct CompetitionOptions {
    int events = 400;
    /// Left out, these follow from the number of events.
    std::optional<int> rooms;
    std::optional<int> students;
    std::uint64_t seed = 1;
    /// A .tim file cannot hold teachers.
    bool teachers = true;
};

/// An invented competition instance, and a perfect timetable for it.
struct PlantedCompetition {
    /// Every event unplaced.
    Project project;
    /// A complete timetable of penalty 0, around which the enrolments were drawn.
    Timetable planted;
};

/// The rooms that the events need if none is held in the last period of a day.
int fewestRooms(int events);

/// Invents an instance in the style of the competitions. It needs at least one event and fewestRooms() rooms.
/// Throws InvalidInstance past a limit.
PlantedCompetition generateCompetition(const CompetitionOptions& options);

/// The competition-style sample that the workbench offers.
Project sampleCompetition();

} // namespace slotwise
