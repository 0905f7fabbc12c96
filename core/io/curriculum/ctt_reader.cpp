#include "core/io/curriculum/curriculum.h"
#include "core/io/curriculum/word_lines.h"
#include "core/rules/catalogue.h"
#include "core/text/wording.h"

#include <map>

namespace slotwise {
namespace {

class CurriculumReader {
public:
    CurriculumReader(const QByteArray& bytes, const QString& file) : lines_(bytes, file) {}

    OpenedProject read() && try {
        readHeader();
        section("COURSES:", header_["courses"], &CurriculumReader::readCourse);
        section("ROOMS:", header_["rooms"], &CurriculumReader::readRoom);
        section("CURRICULA:", header_["curricula"], &CurriculumReader::readCurriculum);
        section(
            "UNAVAILABILITY_CONSTRAINTS:", header_[extended_ ? "unavailabilityconstraints" : "constraints"],
            &CurriculumReader::readClosedPeriod);
        if (extended_)
            section("ROOM_CONSTRAINTS:", header_["roomconstraints"], &CurriculumReader::readUnsuitableRoom);
        if (!isHeading("END."))
            throw lines_.unexpected("END.");
        if (lines_.next())
            throw lines_.unexpected(Text::tr("the end of the file"));
        addWishes();
        OpenedProject opened{Project(makeInstance(std::move(data_)))};
        if (extended_)
            opened.notes << Text::tr(
                "This is scored by the competition’s rules, which leave out an .ectt file’s daily limits, "
                "double lectures, sites and room constraints.");
        return opened;
    } catch (const InvalidInstance& invalid) {
        throw lines_.error(describe(invalid));
    }

private:
    [[nodiscard]] bool isHeading(const char* heading) const {
        return lines_.words().size() == 1 &&
               lines_.words().first().compare(heading, Qt::CaseInsensitive) == 0;
    }

    void readHeader() {
        constexpr int mostLines = 10'000'000;
        static const QHash<QString, std::pair<int, int>> ranges{{"courses", {0, limits::events}},
                                                                {"rooms", {0, limits::rooms}},
                                                                {"days", {1, limits::days}},
                                                                {"periods_per_day", {1, limits::periods}},
                                                                {"curricula", {0, limits::groups}},
                                                                {"constraints", {0, mostLines}},
                                                                {"unavailabilityconstraints", {0, mostLines}},
                                                                {"roomconstraints", {0, mostLines}}};
        while (lines_.next() && !isHeading("COURSES:")) {
            const QString label = lines_.words().first().chopped(1);
            const QString key = label.toLower();
            if (!lines_.words().first().endsWith(':') ||
                (!ranges.contains(key) && key != "name" && key != "min_max_daily_lectures"))
                throw lines_.unexpected(Text::tr("a line of the header, such as “Courses: 30”"));
            if (!ranges.contains(key))
                continue;
            if (header_.contains(key))
                throw lines_.error(filled(Text::tr("the name “%1” is used twice"), label));
            header_[key] = lines_.number(1, ranges[key].first, ranges[key].second, label);
            // Or else "Courses: 1 200" would be one course.
            lines_.expectWords(2, Text::tr("a line of the header, such as “Courses: 30”"));
        }
        extended_ = header_.contains("unavailabilityconstraints");
        for (const QString label : {"Courses", "Rooms", "Days", "Periods_per_day", "Curricula",
                                    extended_ ? "RoomConstraints" : "Constraints"})
            if (!header_.contains(label.toLower()))
                throw lines_.error(filled(Text::tr("the header has no line “%1:”"), label));
        data_.week = Week::regular(header_["days"], header_["periods_per_day"]);
    }

    /// Begins at its heading, and ends at the next one.
    void section(const char* heading, int promised, void (CurriculumReader::*readLine)()) {
        if (!isHeading(heading))
            throw lines_.unexpected(heading);
        int count = 0;
        for (; lines_.next() && lines_.words().size() > 1 && count <= promised; ++count)
            (this->*readLine)();
        if (count != promised)
            throw lines_.error(filled(count < promised
                                          ? Text::tr("%1 ends after %2 lines; the header promises %3")
                                          : Text::tr("%1 goes on to %2 lines; the header promises %3"),
                                      QString(heading).chopped(1), count, promised));
    }

    std::string newName(QHash<QString, int>& names) {
        const QString& name = lines_.words().first();
        if (names.contains(name))
            throw lines_.error(filled(Text::tr("the name “%1” is used twice"), excerpt(name)));
        names.insert(name, static_cast<int>(names.size()));
        return name.toStdString();
    }

    [[nodiscard]] int course(qsizetype word) const {
        return lines_.known(word, courses_, [] { return Text::tr("there is no course “%1”"); });
    }

    void readCourse() {
        lines_.expectWords(
            extended_ ? 6 : 5,
            extended_ ? Text::tr("a course, its teacher, lectures, least days, students and double lectures")
                      : Text::tr("a course, its teacher, lectures, least days and students"));
        const CourseId id(data_.courses.size());
        data_.courses.push_back({newName(courses_)});
        const QString& teacher = lines_.words()[1];
        if (!teachers_.contains(teacher)) {
            teachers_.insert(teacher, static_cast<int>(data_.teachers.size()));
            data_.teachers.push_back({teacher.toStdString()});
        }
        const int lectures = lines_.number(2, 0, limits::slots, Text::tr("the number of lectures"));
        const int leastDays = lines_.number(3, 0, limits::days, Text::tr("the least number of days"));
        const int students = lines_.number(4, 0, limits::seats, Text::tr("the number of students"));
        checkCount(std::ssize(data_.events) + lectures, limits::events, InvalidInstance::Part::Events);
        if (leastDays > 0)
            byLeastDays_[leastDays].push_back(id);
        lectures_.emplace_back();
        for (int number = 1; number <= lectures; ++number) {
            lectures_.back().emplace_back(data_.events.size());
            data_.events.push_back({.name = data_.courses.back().name + " (" + std::to_string(number) + ")",
                                    .course = id,
                                    .teachers = {TeacherId(teachers_[teacher])},
                                    .seats = students});
        }
    }

    void readRoom() {
        lines_.expectWords(extended_ ? 3 : 2, extended_ ? Text::tr("a room, its seats and its site")
                                                        : Text::tr("a room and its seats"));
        data_.rooms.push_back(
            {newName(rooms_), lines_.number(1, 0, limits::seats, Text::tr("the number of seats"))});
    }

    void readCurriculum() {
        const int count = lines_.number(1, 0, limits::events, Text::tr("the number of courses"));
        lines_.expectWords(2 + count,
                           Text::tr("a curriculum, the number of its courses, and that many courses"));
        const GroupId id(data_.groups.size());
        data_.groups.push_back({newName(curricula_)});
        for (int index = 0; index < count; ++index)
            for (const EventId event : lectures_[course(2 + index)]) {
                checkCount(++enrolments_, limits::enrolments, InvalidInstance::Part::Enrolments);
                data_.events[event].groups.push_back(id);
            }
    }

    void readClosedPeriod() {
        lines_.expectWords(3, Text::tr("a course, a day and a period"));
        const Week& week = data_.week;
        const int closedTo = course(0);
        const int day = lines_.number(1, 0, week.dayCount() - 1, Text::tr("the day"));
        const SlotId slot =
            week.slot(day, lines_.number(2, 0, week.periodCount() - 1, Text::tr("the period")));
        for (const EventId event : lectures_[closedTo])
            data_.events[event].closed[slot] = true;
    }

    void readUnsuitableRoom() { lines_.expectWords(2, Text::tr("a course and a room")); }

    void addWishes() {
        constexpr int dayShort = 5;
        constexpr int isolatedLecture = 2;
        std::vector<Rule>& rules = data_.rules;
        rules.push_back({.kind = &kinds::enoughSeats, .must = false});
        rules.push_back({.kind = &kinds::noIsolatedClass,
                         .people = {.allStudents = true, .countsHeads = false},
                         .must = false,
                         .weight = isolatedLecture});
        rules.push_back(
            {.kind = &kinds::mostRooms, .numbers = {1}, .events = {.eachCourse = true}, .must = false});
        for (const auto& [days, courses] : byLeastDays_)
            rules.push_back({.kind = &kinds::leastDaysUsed,
                             .numbers = {days},
                             .events = {.courses = courses, .eachCourse = true},
                             .must = false,
                             .weight = dayShort});
    }

    WordLines lines_;
    QHash<QString, int> header_;
    bool extended_ = false;
    InstanceData data_;
    QHash<QString, int> courses_;
    QHash<QString, int> teachers_;
    QHash<QString, int> rooms_;
    QHash<QString, int> curricula_;
    /// By course.
    std::vector<std::vector<EventId>> lectures_;
    std::map<int, std::vector<CourseId>> byLeastDays_;
    std::int64_t enrolments_ = 0;
};

} // namespace

OpenedProject parseCurriculum(const QByteArray& bytes, const QString& file) {
    return CurriculumReader(bytes, file).read();
}

} // namespace slotwise
