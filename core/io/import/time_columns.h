#pragma once

#include "core/io/import/row_reader.h"
#include "core/io/import/time_spans.h"

namespace slotwise {

/// What a row says of some times of one teacher.
struct TeacherTimes {
    QString teacher;
    std::vector<TimeSpan> spans;
    /// None where the table only lists or ticks them.
    std::optional<Willingness> willingness;
    /// Taken out of the spans.
    std::vector<TimeSpan> except;
    /// A cell lists all the times when the teacher can, whatever else the table says.
    bool exhaustive = false;
};

/// Reads the columns of days and times in a table. Throws FileError at a cell that holds something else.
class TimeColumns {
public:
    explicit TimeColumns(RowReader& rows);

    /// What the columns of the day, the time and the end say together.
    [[nodiscard]] std::vector<TimeSpan> dayAndTime(const Table::Row& row) const;
    /// The same, where a blank time or end stands for that end of the day.
    [[nodiscard]] std::vector<TimeSpan> dayAndStretch(const Table::Row& row) const;
    /// From all the columns of a role.
    [[nodiscard]] std::vector<TimeSpan> spans(const Table::Row& row, ColumnRole role) const;
    [[nodiscard]] std::vector<TimeSpan> parse(const Table::Row& row, int column) const;
    /// From the columns that say when a teacher can, cannot or would rather not teach.
    [[nodiscard]] std::vector<TeacherTimes> statedTimes(const Table::Row& row,
                                                        const QStringList& teachers) const;

private:
    [[nodiscard]] std::vector<TimeSpan> days(const Table::Row& row) const;

    const RowReader& rows_;
    std::map<int, TimeNotation> habits_;
    /// The number of Monday, where days are numbered.
    int firstDay_ = 1;
};

/// The times of the one on the days of the other, where either lacks them.
std::vector<TimeSpan> combined(const std::vector<TimeSpan>& some, const std::vector<TimeSpan>& others);

} // namespace slotwise
