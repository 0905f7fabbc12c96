#include "core/generate/faculty_generator.h"

#include "core/generate/invented_names.h"
#include "core/model/random.h"
#include "core/rules/catalogue.h"

namespace slotwise {
namespace {

/// Their positions are those of the kinds, and the two kinds of laboratory those of the features plus one.
enum TeachingType { Lecture, WetLab, ComputerLab, Seminar };

struct Programme {
    const char* name;
    const char* code;
    TeachingType practical;
    std::array<const char*, 12> titles;
};

constexpr std::array<Programme, 4> programmes{{
    {"Biology",
     "BI",
     WetLab,
     {"Cell Biology", "Botany", "Zoology", "General Chemistry", "Genetics", "Ecology", "Microbiology",
      "Biochemistry", "Evolution", "Immunology", "Marine Biology", "Physiology"}},
    {"Computing",
     "CS",
     ComputerLab,
     {"Programming", "Discrete Mathematics", "Computer Systems", "Web Design", "Algorithms", "Databases",
      "Networks", "Operating Systems", "Compilers", "Machine Learning", "Security", "Graphics"}},
    {"Economics",
     "EC",
     Seminar,
     {"Microeconomics", "Accounting", "Statistics", "Business Law", "Macroeconomics", "Finance", "Marketing",
      "Econometrics", "Game Theory", "Taxation", "Trade", "Public Economics"}},
    {"Geology",
     "GE",
     WetLab,
     {"Earth Systems", "Minerals", "Field Methods", "Physics", "Sediments", "Hydrology", "Geochemistry",
      "Mapping", "Tectonics", "Glaciers", "Geophysics", "Climate History"}},
}};
constexpr int years = 3;
constexpr int coursesAYear = 4;
constexpr int lunch = 4;
/// Of a room's 40 open periods, how many it is planned to be used.
constexpr int plannedUse = 26;

/// Builds the invented faculty, programme by programme.
class FacultyGenerator {
public:
    FacultyGenerator(int events, std::uint64_t seed) : events_(events), random_(seed) {
        checkCount(events, limits::events, InvalidInstance::Part::Events);
        data_.kinds = {"lecture", "lab", "computer lab", "seminar"};
        data_.features = {"Wet benches", "Computers"};
        data_.buildings = {"Main Building", "Science Park"};
        for (int day = 0; day < data_.week.dayCount(); ++day)
            data_.week.breaks[data_.week.slot(day, lunch)] = true;
        for (int cohort = 0; std::ssize(data_.events) < events; ++cohort)
            addCohort(cohort);
        addRooms();
        addRules();
    }

    Project result() && { return Project(makeInstance(std::move(data_)), "Sample faculty"); }

private:
    [[nodiscard]] std::vector<SlotId> slotsOf(int firstDay, int endDay, int firstPeriod,
                                              int endPeriod) const {
        std::vector<SlotId> slots;
        for (int day = firstDay; day < endDay; ++day)
            for (int period = firstPeriod; period < endPeriod; ++period)
                slots.push_back(data_.week.slot(day, period));
        return slots;
    }

    /// Each takes about ten periods a week, and some have a day on which they are away.
    TeacherId teacherFor(int periods, std::pair<TeacherId, int>& current) {
        constexpr int fullLoad = 12;
        if (!current.first.valid() || current.second + periods > fullLoad) {
            current = {TeacherId(data_.teachers.size()), 0};
            const int day = random_.below(5);
            data_.teachers.push_back({invented::teacherName(current.first),
                                      random_.chance(0.4) ? setOf(slotsOf(day, day + 1, 0, 9)) : SlotSet()});
        }
        current.second += periods;
        return current.first;
    }

    void addMeeting(TeachingType teaching, int length, GroupId group, TeacherId teacher, int number) {
        if (std::ssize(data_.events) == events_)
            return;
        Event event{.name = data_.courses.back().name + " (" + std::to_string(number) + ")",
                    .course = CourseId(data_.courses.size() - 1),
                    .groups = {group},
                    .teachers = {teacher},
                    .kinds = {EventKindId(int{teaching})},
                    .length = length};
        if (teaching == WetLab || teaching == ComputerLab)
            event.needs = {FeatureId(teaching - WetLab)};
        // One of three periods leaves the fourth of its half day unused.
        demand_[teaching] += length == 3 ? 4 : length;
        data_.events.push_back(std::move(event));
    }

    void addCohort(int cohort) {
        const int year = cohort % years;
        const int round = cohort / years / static_cast<int>(programmes.size());
        const Programme& programme = programmes[cohort / years % programmes.size()];
        const std::string site = round > 0 ? std::to_string(round + 1) + "-" : "";
        const GroupId whole(data_.groups.size());
        data_.groups.push_back({site + programme.name + " " + std::to_string(year + 1)});
        for (int part = 0; part < (year == 0 ? 3 : 2); ++part) {
            data_.groups[whole].subgroups.emplace_back(data_.groups.size());
            data_.groups.push_back(
                {data_.groups[whole].name + static_cast<char>('A' + part), random_.between(16, 24)});
        }
        for (int index = 0; index < coursesAYear && std::ssize(data_.events) < events_; ++index) {
            data_.courses.push_back({site + programme.code + std::to_string(100 * (year + 1) + index + 1),
                                     programme.titles[year * coursesAYear + index]});
            const int lectures = index < 2 ? 2 : 1;
            const TeacherId lecturer = teacherFor(2 * lectures, lecturer_);
            int number = 0;
            while (number < lectures)
                addMeeting(Lecture, 2, whole, lecturer, ++number);
            const TeachingType teaching = index % 2 == 0 ? programme.practical : Seminar;
            const int length = teaching == WetLab ? 3 : 2;
            for (const GroupId part : data_.groups[whole].subgroups)
                addMeeting(teaching, length, part, teacherFor(length, assistant_), ++number);
        }
    }

    void addRooms() {
        const std::array names{"Hall ", "Lab ", "PC room ", "Seminar "};
        for (const TeachingType teaching : {Lecture, Seminar, ComputerLab, WetLab})
            for (int index = 0; index * plannedUse < demand_[teaching]; ++index) {
                const bool laboratory = teaching == WetLab || teaching == ComputerLab;
                roomsFor_[teaching].emplace_back(data_.rooms.size());
                data_.rooms.push_back({.name = names[teaching] + std::to_string(index + 1),
                                       .capacity = teaching != Lecture ? 24
                                                   : index % 3 == 2    ? 50
                                                                       : 80,
                                       .features = laboratory ? std::vector{FeatureId(teaching - WetLab)}
                                                              : std::vector<FeatureId>(),
                                       .building = BuildingId(laboratory || index % 4 == 3 ? 1 : 0)});
            }
    }

    void addRules() {
        const PeopleScope students{.allStudents = true, .countsHeads = false};
        const PeopleScope teachers{.allTeachers = true};
        const EventScope lecturesOfACourse{.kinds = {EventKindId(int{Lecture})}, .eachCourse = true};
        const auto wish = [](int weight, Rule rule) {
            rule.must = false;
            rule.weight = weight;
            return rule;
        };
        data_.rules = {
            {.kind = &kinds::leastDaysApart, .numbers = {1}, .events = lecturesOfACourse},
            {.kind = &kinds::mostPeriodsADay, .numbers = {7}, .people = students},
            {.kind = &kinds::mostPeriodsADay, .numbers = {6}, .people = teachers},
            wish(6, {.kind = &kinds::leastDaysApart, .numbers = {2}, .events = lecturesOfACourse}),
            wish(4, {.kind = &kinds::mostRooms, .numbers = {1}, .events = lecturesOfACourse}),
            wish(3, {.kind = &kinds::mostGaps, .people = students}),
            wish(3, {.kind = &kinds::leastPeriodsADay, .numbers = {4}, .people = students}),
            wish(5, {.kind = &kinds::mostDays, .numbers = {4}, .people = students}),
            wish(4, {.kind = &kinds::mostDays, .numbers = {3}, .people = teachers}),
            wish(2, {.kind = &kinds::timeToChange, .numbers = {1}, .people = students}),
            wish(1, {.kind = &kinds::withinTimes,
                     .events = {.kinds = {EventKindId(int{Lecture})}},
                     .times = slotsOf(0, 5, 0, lunch)}),
            wish(2, {.kind = &kinds::mostPeriodsADay,
                     .numbers = {0},
                     .people = students,
                     .times = slotsOf(4, 5, 7, 9)}),
        };
        for (const TeachingType teaching : {WetLab, ComputerLab})
            if (!roomsFor_[teaching].empty())
                data_.rules.push_back({.kind = &kinds::roomsKept,
                                       .events = {.kinds = {EventKindId(int{teaching})}},
                                       .rooms = roomsFor_[teaching]});
    }

    int events_;
    Random random_;
    InstanceData data_;
    /// The teachers who are being given work, and the periods that they have.
    std::pair<TeacherId, int> lecturer_;
    std::pair<TeacherId, int> assistant_;
    // By Teaching.
    std::array<int, 4> demand_{};
    std::array<std::vector<RoomId>, 4> roomsFor_;
};

} // namespace

Project generateFaculty(int events, std::uint64_t seed) {
    return FacultyGenerator(events, seed).result();
}

Project sampleFaculty() {
    // Three programmes of three years.
    return generateFaculty(138, 1);
}

} // namespace slotwise
