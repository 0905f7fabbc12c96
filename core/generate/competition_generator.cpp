#include "core/generate/competition_generator.h"

#include "core/generate/invented_names.h"
#include "core/model/random.h"
#include "core/rules/catalogue.h"

#include <algorithm>

namespace slotwise {
namespace {

constexpr int roomsPerDepartment = 11;
constexpr int studentsPerCohort = 8;
constexpr int meetingsPerCourse = 2;
constexpr int coursesPerTeacher = 3;
/// How often a student follows the cohort, and takes no elective instead.
constexpr double loyalty = 0.7;

int divideUp(int dividend, int divisor) {
    return (dividend + divisor - 1) / divisor;
}

/// Lays out a timetable first, then draws rooms, students and teachers that it serves without penalty.
/// Rooms form departments whose students stay among them, so a larger faculty is no denser than a small one.
class CompetitionGenerator {
public:
    explicit CompetitionGenerator(const CompetitionOptions& options)
        : random_(options.seed), rooms_(options.rooms.value_or(divideUp(options.events * 11, 400))),
          departments_(std::max(1, rooms_ / roomsPerDepartment)) {
        data_.features = invented::featureNames();
        data_.rules = competitionDislikes();
        plantEvents(options.events);
        enrolStudents(options.students.value_or(std::max(8, options.events * 4 / 5)));
        furnishRooms();
        if (options.teachers)
            assignTeachers();
    }

    PlantedCompetition result() && { return {Project(makeInstance(std::move(data_))), std::move(planted_)}; }

private:
    using EventsBySlot = std::vector<std::vector<EventId>>;

    void plantEvents(int count) {
        const Week& week = data_.week;
        for (const SlotId slot : week.slotIds())
            for (const RoomId room : IdRange<RoomId>(week.isLastOfDay(slot) ? 0 : rooms_))
                planted_.push_back({slot, room});
        random_.shuffle(planted_);
        planted_.resize(count);
        offered_.assign(departments_, EventsBySlot(week.slotCount()));
        for (const EventId event : IdRange<EventId>(count)) {
            const std::string course = invented::courseName(event / meetingsPerCourse);
            const char group = static_cast<char>('A' + event % meetingsPerCourse);
            data_.events.push_back({.name = course + " " + group});
            offered_[planted_[event].room % departments_][planted_[event].slot].push_back(event);
        }
    }

    /// Slots that cost a student nothing: two to five a day or none, never three in a row.
    std::vector<SlotId> freeOfPenalty(const EventsBySlot& offered) {
        const Week& week = data_.week;
        std::vector<SlotId> chosen;
        for (int day = 0; day < week.dayCount(); ++day) {
            std::vector<int> periods;
            for (int period = 0; period < week.periodCount(); ++period)
                if (!offered[week.slot(day, period)].empty())
                    periods.push_back(period);
            random_.shuffle(periods);
            const std::size_t wanted = random_.between(2, 5);
            std::vector<SlotId> taken;
            unsigned busy = 0;
            for (const int period : periods) {
                const unsigned with = busy | 1U << period;
                if (taken.size() < wanted && (with & with >> 1 & with >> 2) == 0) {
                    busy = with;
                    taken.push_back(week.slot(day, period));
                }
            }
            if (taken.size() > 1)
                chosen.insert(chosen.end(), taken.begin(), taken.end());
        }
        return chosen;
    }

    void enrolStudents(int count) {
        std::vector<EventId> core;
        for (const StudentId student : IdRange<StudentId>(count)) {
            const EventsBySlot& offered = offered_[student / studentsPerCohort % departments_];
            if (student % studentsPerCohort == 0) {
                core.clear();
                for (const SlotId slot : freeOfPenalty(offered))
                    core.push_back(smallerOfTwo(offered[slot]));
            }
            data_.students.push_back({invented::studentName(student)});
            for (const EventId event : core) {
                const EventId taken =
                    random_.chance(loyalty) ? event : smallerOfTwo(offered[planted_[event].slot]);
                data_.events[taken].students.push_back(student);
            }
        }
    }

    /// Evens out the class sizes, without making them equal.
    EventId smallerOfTwo(const std::vector<EventId>& events) {
        const EventId a = random_.pick(events);
        const EventId b = random_.pick(events);
        return data_.events[a].students.size() <= data_.events[b].students.size() ? a : b;
    }

    void furnishRooms() {
        // The largest event of a slot gets its first room, so that rooms come out in different sizes.
        for (EventsBySlot& department : offered_)
            for (std::vector<EventId>& events : department) {
                std::vector<RoomId> rooms(events.size());
                std::transform(events.begin(), events.end(), rooms.begin(),
                               [&](EventId e) { return planted_[e].room; });
                std::sort(rooms.begin(), rooms.end());
                std::stable_sort(events.begin(), events.end(), [&](EventId a, EventId b) {
                    return data_.events[a].students.size() > data_.events[b].students.size();
                });
                for (std::size_t rank = 0; rank < events.size(); ++rank)
                    planted_[events[rank]].room = rooms[rank];
            }
        for (const RoomId id : IdRange<RoomId>(rooms_)) {
            Room room{.name = invented::roomName(id), .capacity = 10};
            for (const FeatureId feature : IdRange<FeatureId>(static_cast<int>(data_.features.size())))
                if (random_.chance(0.55))
                    room.features.push_back(feature);
            data_.rooms.push_back(std::move(room));
        }
        for (std::size_t index = 0; index < planted_.size(); ++index) {
            Event& event = data_.events[index];
            Room& room = data_.rooms[planted_[index].room];
            room.capacity = std::max(room.capacity, divideUp(static_cast<int>(event.students.size()), 5) * 5);
            std::copy_if(room.features.begin(), room.features.end(), std::back_inserter(event.needs),
                         [&](FeatureId) { return random_.chance(0.3); });
        }
    }

    void assignTeachers() {
        const int count = divideUp(static_cast<int>(planted_.size()), meetingsPerCourse * coursesPerTeacher);
        std::vector<SlotSet> busy(count);
        for (std::size_t event = 0; event < planted_.size(); ++event) {
            std::size_t teacher = event / meetingsPerCourse % count;
            while (teacher < busy.size() && busy[teacher][planted_[event].slot])
                ++teacher;
            busy.resize(std::max(busy.size(), teacher + 1));
            busy[teacher][planted_[event].slot] = true;
            data_.events[event].teachers = {TeacherId(teacher)};
        }
        for (std::size_t teacher = 0; teacher < busy.size(); ++teacher)
            data_.teachers.push_back({.name = invented::teacherName(static_cast<int>(teacher))});
    }

    Random random_;
    int rooms_;
    int departments_;
    InstanceData data_;
    Timetable planted_;
    std::vector<EventsBySlot> offered_;
};

} // namespace

int fewestRooms(int events) {
    const Week week = Week::standard();
    return divideUp(events, week.slotCount() - week.dayCount());
}

PlantedCompetition generateCompetition(const CompetitionOptions& options) {
    return CompetitionGenerator(options).result();
}

Project sampleCompetition() {
    Project project = generateCompetition({}).project;
    project.name = "Competition sample";
    return project;
}

} // namespace slotwise
