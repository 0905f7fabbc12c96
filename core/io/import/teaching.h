#pragma once

#include "core/io/import/amounts.h"
#include "core/io/import/time_spans.h"

namespace slotwise {

/// The length and the allowed starts of one event that a row will become.
struct PlannedMeeting {
    /// In periods.
    std::optional<int> length;
    /// Empty if it may start at any time.
    SlotSet starts;
    bool operator==(const PlannedMeeting&) const = default;
};

/// One kind of teaching of one course for some people: a row of the events table, on its way to being events.
/// What is empty or none was not stated.
struct Teaching {
    int row = 0;
    QString code;
    QString title;
    QString section;
    QString kind;
    QString year;
    QStringList groups;
    std::optional<int> size;
    QStringList teachers;

    std::optional<QStringList> needs;
    /// The headings of its ticked columns, which may or may not be about rooms.
    QStringList ticks;
    QStringList roomTypes;
    QStringList rooms;
    /// That of its rooms.
    QString building;
    QStringList preferredRooms;

    std::optional<int> count;
    std::vector<Amount> lengths;
    std::vector<Amount> weeklyHours;
    std::vector<TimeSpan> times;
    std::vector<TimeSpan> preferredTimes;

    // The later steps fill in these.
    std::vector<PlannedMeeting> meetings;
    /// Of the course that it becomes part of: its code, and whatever tells it from other classes of that
    /// code.
    QString name;
    std::vector<StudentId> students;
};

} // namespace slotwise
