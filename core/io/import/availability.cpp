#include "core/io/import/availability.h"

#include "core/model/lists.h"

namespace slotwise {
namespace {

/// The same for "Dr. Kari Lind" and "LIND, Kari".
QString personKey(const QString& name) {
    QStringList words = wordsIn(name);
    words.removeIf([](const QString& word) { return isOneOf(Words::Honorific, word); });
    words.sort();
    return words.join(' ');
}

struct StatedSlots {
    std::array<SlotSet, 4> byWillingness;
    /// Some were only listed, and are taken as closed.
    bool assumed = false;

    SlotSet& operator[](Willingness willingness) { return byWillingness[static_cast<int>(willingness)]; }
};

std::map<TeacherId, StatedSlots> slotsByTeacher(const std::vector<TeacherTimes>& stated,
                                                const InstanceData& data, TableReport& report) {
    QHash<QString, TeacherId> exact;
    QHash<QString, TeacherId> alike;
    for (int index = 0; index < std::ssize(data.teachers); ++index) {
        const QString name = toText(data.teachers[index].name);
        const QString key = personKey(name);
        exact[name] = TeacherId(index);
        alike.insert(key, alike.contains(key) ? TeacherId() : TeacherId(index));
    }
    std::map<TeacherId, StatedSlots> all;
    for (const TeacherTimes& times : stated) {
        const TeacherId teacher =
            exact.contains(times.teacher) ? exact[times.teacher] : alike.value(personKey(times.teacher));
        if (!teacher.valid()) {
            report.warn(Text::tr("No event has these teachers, so their times were left out: %1."),
                        times.teacher);
            continue;
        }
        StatedSlots& own = all[teacher];
        own.assumed = own.assumed || !times.willingness;
        for (const TimeSpan& span : times.spans) {
            const SlotSet within = slotsOf(span, data.week);
            own[times.willingness.value_or(Willingness::Cannot)] |= within;
            if (within.none())
                report.note(Text::tr("Some times of these teachers lie outside the week: %1."),
                            times.teacher);
        }
    }
    return all;
}

} // namespace

std::vector<Rule> applyAvailability(const std::vector<TeacherTimes>& stated, InstanceData& data,
                                    TableWalk& rows) {
    using enum Willingness;
    std::vector<std::size_t> load(data.teachers.size());
    for (const Event& event : data.events)
        for (const TeacherId teacher : event.teachers)
            load[teacher] += event.length;
    // Where a table says only when teachers can, they cannot at any other time.
    const bool onlyOpenings = !anyOf(
        stated, [](const TeacherTimes& times) { return times.willingness.value_or(Cannot) == Cannot; });
    const SlotSet week = data.week.allSlots();
    std::vector<Rule> wishes;
    for (auto& [id, own] : slotsByTeacher(stated, data, rows.report())) {
        Teacher& teacher = data.teachers[id];
        teacher.closed =
            onlyOpenings && own[Can].any() ? week & ~(own[Can] | own[RatherNot] | own[Prefers]) : own[Cannot];
        if (own.assumed && (week & ~teacher.closed).count() < load[id])
            throw rows.table()
                .error(filled(
                    Text::tr(
                        "if the times of “%1” are when they cannot teach, too few are left for their events; "
                        "choose what the listed times mean"),
                    excerpt(toText(teacher.name))))
                .settledBy("--listed-times cannot|rather-not|can");
        if (own.assumed)
            rows.report().warn(Text::tr(
                "The times that are listed or ticked were read as those when the teacher cannot teach."));
        const SlotSet liked = (own[Prefers].any() ? own[Prefers] : week) & ~own[RatherNot];
        if (liked != week && liked.any())
            wishes.push_back({.kind = &kinds::withinTimes,
                              .events = {.teachers = {id}},
                              .times = data.week.listOf(liked),
                              .must = false});
    }
    return wishes;
}

} // namespace slotwise
