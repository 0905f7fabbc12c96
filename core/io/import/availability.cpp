#include "core/io/import/availability.h"

#include "core/model/lists.h"
#include "core/text/wording.h"

namespace slotwise {
namespace {

/// The same for "Dr. Kari Lind" and "LIND, Kari".
QString personKey(const QString& name) {
    QStringList words = wordsIn(name);
    words.removeIf([](const QString& word) { return isOneOf(WordList::Honorific, word); });
    words.sort();
    return words.join(' ');
}

/// Whether "Lind" or "K. Lind" may stand for "Kari Lind". Both are keys of personKey().
bool abbreviates(const QString& brief, const QString& full) {
    QStringList rest = full.split(' ');
    QStringList initials = brief.split(' ');
    bool named = false;
    initials.removeIf([&](const QString& word) {
        const bool found = word.size() > 1 && rest.removeOne(word);
        named = named || found;
        return found;
    });
    return named && allOf(initials, [&](const QString& initial) {
               return initial.size() == 1 &&
                      anyOf(rest, [&](const QString& word) { return word.startsWith(initial); });
           });
}

/// Finds the project's teachers by the names that a table has for them.
class TeacherFinder {
public:
    TeacherFinder(const InstanceData& data, const std::vector<TeacherTimes>& stated) : data_(data) {
        for (int index = 0; index < std::ssize(data.teachers); ++index) {
            const QString name = toText(data.teachers[index].name);
            const QString key = personKey(name);
            found_[name] = TeacherId(index);
            alike_.insert(key, alike_.contains(key) ? TeacherId() : TeacherId(index));
        }
        QSet<QString> names;
        for (const TeacherTimes& times : stated)
            names << times.teacher;
        for (const QString& name : names)
            statedKeys_ << personKey(name);
    }

    TeacherId find(const QString& name, TableReport& report) {
        if (found_.contains(name))
            return found_[name];
        const QString key = personKey(name);
        if (alike_.contains(key))
            return found_[name] = alike_[key];
        const QStringList fuller = relatives(key, alike_.keys());
        // "Lind" in the project is neither of the table's "Kari Lind" and "Ola Lind".
        const bool sure = fuller.size() == 1 && (abbreviates(key, fuller.first()) ||
                                                 relatives(fuller.first(), statedKeys_.values()).size() == 1);
        const TeacherId teacher = sure ? alike_[fuller.first()] : TeacherId();
        if (teacher.valid())
            report.warn(Text::tr("These were taken to be the same teacher: %1."),
                        name + " = " + toText(data_.teachers[teacher].name));
        return found_[name] = teacher;
    }

private:
    static QStringList relatives(const QString& key, QStringList keys) {
        keys.removeIf(
            [&](const QString& other) { return !abbreviates(key, other) && !abbreviates(other, key); });
        return keys;
    }

    const InstanceData& data_;
    QHash<QString, TeacherId> found_;
    QHash<QString, TeacherId> alike_;
    QSet<QString> statedKeys_;
};

/// The slots that the availability table gives for one teacher, by willingness.
struct StatedSlots {
    std::array<SlotSet, 4> byWillingness;
    /// Some were only listed, and are taken as closed.
    bool assumed = false;
    bool exhaustive = false;

    SlotSet& operator[](Willingness willingness) { return byWillingness[static_cast<int>(willingness)]; }
};

std::map<TeacherId, StatedSlots> slotsByTeacher(const std::vector<TeacherTimes>& stated,
                                                const InstanceData& data, TableReport& report) {
    TeacherFinder teachers(data, stated);
    std::map<TeacherId, StatedSlots> all;
    for (const TeacherTimes& times : stated) {
        const TeacherId teacher = teachers.find(times.teacher, report);
        if (!teacher.valid()) {
            report.warn(Text::tr("No event has these teachers, so their times were left out: %1."),
                        times.teacher);
            continue;
        }
        StatedSlots& own = all[teacher];
        own.assumed = own.assumed || !times.willingness;
        own.exhaustive = own.exhaustive || times.exhaustive;
        SlotSet excepted;
        for (const TimeSpan& span : times.except)
            excepted |= slotsOf(span, data.week);
        for (const TimeSpan& span : times.spans) {
            const SlotSet within = slotsOf(span, data.week);
            own[times.willingness.value_or(Willingness::Cannot)] |= within & ~excepted;
            if (within.none())
                report.note(Text::tr("Some times of these teachers lie outside the week: %1."),
                            times.teacher);
        }
    }
    return all;
}

} // namespace

std::vector<Rule> applyAvailability(const std::vector<TeacherTimes>& stated, InstanceData& data,
                                    RowReader& rows) {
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
        teacher.closed = own[Cannot];
        if ((onlyOpenings || own.exhaustive) && own[Can].any())
            teacher.closed |= week & ~(own[Can] | own[RatherNot] | own[Prefers]);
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
        if (teacher.closed.any())
            rows.report().note(Text::tr("These teachers cannot teach: %1."),
                               filled(QStringLiteral("%1 (%2)"), toText(teacher.name),
                                      timesName(data.week, data.week.listOf(teacher.closed))));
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
