#include "tests/support/random_faculty.h"

#include "core/model/lists.h"

namespace slotwise::test {
namespace {

void addGroups(InstanceData& data, Random& random) {
    constexpr int groups = 7;
    for (int index = 0; index < groups; ++index) {
        Group group{"G" + std::to_string(index), random.below(4), {}, {}, someSlots(data.week, random)};
        if (index >= 4)
            group.subgroups = someOf<GroupId>(index, 0.4, random);
        if (index == 3)
            group.students = someOf<StudentId>(static_cast<int>(data.students.size()), 0.5, random);
        data.groups.push_back(group);
    }
}

Event randomEvent(const InstanceData& data, Random& random) {
    return {.name = "E" + std::to_string(data.events.size()),
            .course = random.chance(0.8) ? CourseId(random.below(data.courses.size())) : CourseId(),
            .students = someOf<StudentId>(static_cast<int>(data.students.size()), 0.1, random),
            .groups = someOf<GroupId>(static_cast<int>(data.groups.size()), 0.12, random),
            .teachers = someOf<TeacherId>(static_cast<int>(data.teachers.size()), 0.25, random),
            .kinds = someOf<EventKindId>(2, 0.4, random),
            .needs = someOf<FeatureId>(1, 0.1, random),
            .closed = someSlots(data.week, random),
            .length = random.chance(0.6) ? 1 : random.between(2, 3),
            .seats = random.chance(0.2) ? std::optional(random.below(9)) : std::nullopt,
            .needsRoom = random.chance(0.8)};
}

EventScope randomScope(const RuleKind& kind, const InstanceData& data, Random& random) {
    EventScope scope;
    const int way = random.below(6);
    if (way == 0)
        scope.kinds = {EventKindId(random.below(2))};
    else if (way == 1)
        scope = {.teachers = {TeacherId(random.below(data.teachers.size()))}, .length = random.below(3)};
    else if (way == 2)
        scope = {.groups = {GroupId(random.below(data.groups.size()))}, .eachCourse = true};
    else if (kind.shape() != RuleKind::Shape::Person || kind.marksEvents)
        for (int count = random.between(2, 3); count > 0; --count)
            scope.listed.emplace_back(random.below(data.events.size()));
    dropRepeats(scope.listed);
    return scope;
}

} // namespace

Rule randomRule(const RuleKind& kind, const InstanceData& data, double shareOfMusts, Random& random) {
    Rule rule{
        .kind = &kind,
        .events = randomScope(kind, data, random),
        .people = {random.chance(0.3), random.chance(0.3),
                   someOf<TeacherId>(static_cast<int>(data.teachers.size()), 0.3, random),
                   someOf<GroupId>(static_cast<int>(data.groups.size()), 0.2, random), random.chance(0.5)},
        .times =
            someOf<SlotId>(data.week.slotCount(), kind.takesTimes || random.chance(0.3) ? 0.7 : 0, random),
        .rooms = someOf<RoomId>(static_cast<int>(data.rooms.size()), 0.5, random),
        .must = random.chance(shareOfMusts),
        .weight = random.below(8),
        .enabled = random.chance(0.95)};
    for (std::size_t index = 0; index < rule.numbers.size(); ++index) {
        const RuleParameter& parameter = kind.parameters[index];
        rule.numbers[index] = parameter.type == RuleParameter::Type::EventKind
                                  ? random.below(2)
                                  : random.between(parameter.lowest, std::min(parameter.highest, 3));
    }
    return rule;
}

InstanceData randomFaculty(Random& random, double shareOfMusts) {
    InstanceData data{.week =
                          Week::regular(random.chance(0.1) ? 12 : random.between(2, 5), random.between(4, 8)),
                      .courses = {{"A", "Algebra"}, {"B"}, {"C"}, {"D"}},
                      .students = {{"S0", "Kari"}, {"S1"}, {"S2"}, {"S3"}},
                      .features = {"F"},
                      .kinds = {"lecture", "lab"},
                      .buildings = {"North", "South"}};
    if (random.chance(0.5))
        for (int day = 0; day < data.week.dayCount(); ++day)
            data.week.breaks[data.week.slot(day, 3)] = random.chance(0.8);
    addGroups(data, random);
    for (int index = 0; index < 4; ++index) {
        data.teachers.push_back({"T" + std::to_string(index), someSlots(data.week, random)});
        data.rooms.push_back({"R" + std::to_string(index), index == 0 ? 100 : random.between(3, 20),
                              someOf<FeatureId>(1, 0.7, random), someSlots(data.week, random),
                              BuildingId(random.between(-1, 1))});
    }
    for (int count = random.between(5, 22); count > 0; --count)
        data.events.push_back(randomEvent(data, random));
    for (const RuleKind* kind : catalogue())
        data.rules.push_back(randomRule(*kind, data, shareOfMusts, random));
    return data;
}

} // namespace slotwise::test
