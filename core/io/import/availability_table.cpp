#include "core/io/import/availability.h"
#include "core/model/lists.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace slotwise {
namespace {

/// Whether a title, or the name of the file or the sheet, says that the times are those of absence.
bool titledAsAbsence(const RowReader& rows) {
    QStringList titles{QFileInfo(rows.table().file).completeBaseName(), rows.table().sheet};
    for (int row = 0; row < rows.layout().headerRow; ++row)
        titles += rows.table().rows[row].cells;
    return anyOf(titles, [](const QString& title) {
        return mentions(WordList::Cannot, title) || isOneOf(WordList::Cannot, title);
    });
}

class AvailabilityReader {
public:
    explicit AvailabilityReader(RowReader& rows)
        : rows_(rows), layout_(rows.layout()), times_(rows), listed_(rows.request().listedTimes) {
        if (!listed_ && titledAsAbsence(rows))
            listed_ = Willingness::Cannot;
        if (layout_.has(Teacher) && layout_.has(Tick))
            readGridHeadings();
    }

    std::vector<TeacherTimes> read() && {
        rows_.forEachRow([&](const Table::Row& row) { return readRow(row); });
        // A grid of yes and no may as well say who can, and then it mostly says yes.
        if (!listed_ && noes_ > 0 && 2 * ticks_ > noes_)
            throw rows_.table()
                .error(Text::tr("the table does not say whether a yes means that the teacher can teach, or "
                                "cannot; choose one"))
                .settledBy("--listed-times cannot|rather-not|can");
        readHours();
        const auto says = [&](Willingness willingness) {
            return anyOf(stated_,
                         [&](const TeacherTimes& times) { return times.willingness == willingness; });
        };
        if (says(Willingness::Can) && !says(Willingness::Cannot))
            append(stated_, blanks_);
        return std::move(stated_);
    }

private:
    using enum ColumnRole;

    /// The days may have a row of their own, above that of the periods.
    void readGridHeadings() {
        const std::vector<Table::Row>& all = rows_.table().rows;
        const std::vector<int> columns = layout_.columns(Tick);
        const int header = layout_.headerRow;
        const auto holdsTimes = [&](int row) {
            if (row < 0 || row >= std::ssize(all))
                return false;
            const QString teacher = all[row].cells.value(layout_.column(Teacher));
            return (row <= header || teacher.isEmpty() ||
                    teacher == rows_.heading(layout_.column(Teacher))) &&
                   parseTimes(all[row].cells.value(columns.front())).has_value();
        };
        for (const int row : {header - 1, header, header + 1}) {
            if (row != header && !holdsTimes(row))
                continue;
            if (row < 0)
                throw rows_.table().error(Text::tr("a grid of ticks needs headings that name its times"));
            QStringList cells;
            for (const int column : columns)
                cells << (all[row].cells.value(column).isEmpty() && !cells.isEmpty()
                              ? cells.last()
                              : all[row].cells.value(column));
            const TimeNotation habits = habitsOf({}, cells);
            for (std::size_t index = 0; index < columns.size(); ++index) {
                const std::optional<std::vector<TimeSpan>> spans = parseTimes(cells[index], habits);
                if (!spans)
                    throw rows_.unexpected(all[row], columns[index],
                                           Text::tr("days and times, such as “Mon, Wed 08:00-12:00”"));
                gridTimes_[columns[index]] = combined(gridTimes_[columns[index]], *spans);
            }
            lastHeadingRow_ = all[row].number;
        }
    }

    Skip readRow(const Table::Row& row) {
        if (row.number == lastHeadingRow_)
            return {Text::tr("the headings again"), false};
        const QStringList teachers = rows_.names(row, Teacher);
        if (teachers.isEmpty() && layout_.has(Teacher))
            return {Text::tr("no teacher")};
        const std::vector<TimeSpan> when = times_.dayAndStretch(row);
        std::vector<TeacherTimes> inCells = times_.statedTimes(row, teachers);
        if (const std::vector<TimeSpan> preferred = times_.spans(row, Preferred); !preferred.empty())
            for (const QString& teacher : teachers)
                inCells.push_back({teacher, preferred, Willingness::Prefers});
        for (TeacherTimes& times : inCells)
            times.spans = combined(when, times.spans);
        append(stated_, inCells);
        for (const int column : layout_.columns(Tick))
            for (const QString& teacher :
                 layout_.has(Teacher) ? teachers : QStringList(rows_.heading(column)))
                readMark(row, column, {teacher, combined(when, gridTimes_[column])});
        if (!layout_.has(Tick) && inCells.empty() && !when.empty())
            for (const QString& teacher : teachers)
                stated_.push_back({teacher, when, statusOf(row)});
        return {};
    }

    void readMark(const Table::Row& row, int column, TeacherTimes times) {
        const QString mark = row.cells.value(column);
        const std::optional<bool> tick = tickMeaning(mark);
        if (tick == false) {
            noes_ += mark.isEmpty() || mark == "-" ? 0 : 1;
            times.willingness = Willingness::Cannot;
            if (isOneOf(WordList::No, mark))
                refusals_.push_back(times);
            blanks_.push_back(std::move(times));
            return;
        }
        ticks_ += tick ? 1 : 0;
        times.willingness = mark == "?" || mark == "(x)" ? Willingness::RatherNot : willingnessIn(mark);
        daysOff_ = daysOff_ || times.willingness == Willingness::Cannot;
        if (!times.willingness && !tick) {
            if (std::vector<TimeSpan> hours = times_.parse(row, column); !hours.empty())
                hours_.emplace_back(std::move(times), std::move(hours));
            else
                stated_.push_back({times.teacher, times.spans,
                                   listed_ == Willingness::Can ? Willingness::Cannot : listed_});
            return;
        }
        if (!times.willingness)
            times.willingness = listed_;
        stated_.push_back(std::move(times));
    }

    /// Beside cells that say "off", a cell of hours says when the teacher is there.
    void readHours() {
        if (!listed_ && !daysOff_ && !hours_.empty() && !refusals_.empty())
            throw rows_.table()
                .error(
                    Text::tr("the table does not say whether its hours are those when the teacher can teach, "
                             "or cannot; choose one"))
                .settledBy("--listed-times cannot|rather-not|can");
        const bool present = daysOff_ && (listed_ ? listed_ == Willingness::Can : ticks_ == 0);
        if (present && !hours_.empty())
            append(stated_, refusals_);
        for (auto& [times, hours] : hours_) {
            std::vector<TimeSpan> spans = combined(times.spans, hours);
            times.willingness = present ? Willingness::Cannot : listed_;
            (present ? times.except : times.spans) = std::move(spans);
            stated_.push_back(std::move(times));
            if (present)
                rows_.report().warn(
                    Text::tr("Some cells mark days off, so the hours were read as those when the "
                             "teacher can teach. A blank day was left open."));
        }
    }

    [[nodiscard]] std::optional<Willingness> statusOf(const Table::Row& row) const {
        const int column = layout_.column(Status);
        const QString value = row.cells.value(column);
        if (value.isEmpty())
            return listed_;
        if (const std::optional<Willingness> word = willingnessIn(value))
            return word;
        const std::optional<bool> tick = tickMeaning(value);
        if (!tick)
            throw rows_.unexpected(row, column, Text::tr("“cannot”, “rather not” or “available”"));
        // Under "Status", a no can only mean that the teacher cannot.
        const Willingness asked =
            willingnessIn(rows_.heading(column).remove(QRegularExpression("^[Ii]s(?=[ _A-Z])")))
                .value_or(listed_.value_or(Willingness::Can));
        if (*tick)
            return asked;
        return asked == Willingness::Can       ? Willingness::Cannot
               : asked == Willingness::Prefers ? Willingness::RatherNot
                                               : Willingness::Can;
    }

    RowReader& rows_;
    const TableLayout& layout_;
    TimeColumns times_;
    std::optional<Willingness> listed_;
    std::map<int, std::vector<TimeSpan>> gridTimes_;
    int lastHeadingRow_ = 0;
    std::vector<TeacherTimes> stated_;
    /// The cells of a grid without a mark, which are closed if the marks say when teachers can.
    std::vector<TeacherTimes> blanks_;
    /// The cells of a grid that hold hours, each with its teacher and day.
    std::vector<std::pair<TeacherTimes, std::vector<TimeSpan>>> hours_;
    /// Those that say "no".
    std::vector<TeacherTimes> refusals_;
    bool daysOff_ = false;
    int ticks_ = 0;
    int noes_ = 0;
};

} // namespace

TableLayout keyedByTeachers(const ImportSource& source, const InstanceData& data) {
    QSet<QString> names;
    for (const Teacher& teacher : data.teachers)
        names << toText(teacher.name);
    TableLayout layout = source.layout;
    if (const int best =
            layout.columnHolding(names, *source.table, TableKind::Availability, ColumnRole::Teacher);
        best >= 0)
        layout.assign(best, ColumnRole::Teacher, TableKind::Availability);
    return layout;
}

std::vector<TeacherTimes> readAvailability(RowReader& rows) {
    return AvailabilityReader(rows).read();
}

} // namespace slotwise
