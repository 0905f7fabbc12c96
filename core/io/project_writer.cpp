#include "core/io/project_format.h"
#include "core/text/wording.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace slotwise {
namespace {

/// Puts each member of the root, and each item of its lists, on a line of its own. QJsonDocument's own
/// indenting would give one to every enrolment.
class LineWriter {
public:
    void member(const char* key, const QJsonValue& value) {
        begin(key);
        append(value);
    }

    template <class Items, class ToJson>
    void list(const char* key, const Items& items, ToJson toJson) {
        begin(key);
        out_ += '[';
        for (const auto& item : items) {
            out_ += out_.back() == '[' ? "\n    " : ",\n    ";
            append(toJson(item));
        }
        out_ += out_.back() == '[' ? "]" : "\n  ]";
    }

    QByteArray finish() { return out_ + "\n}\n"; }

private:
    void begin(const char* key) { out_ += QByteArray(out_.isEmpty() ? "{" : ",") + "\n  \"" + key + "\": "; }
    void append(const QJsonValue& value) {
        QJsonArray wrapper;
        wrapper.append(value);
        out_ += QJsonDocument(wrapper).toJson(QJsonDocument::Compact).sliced(1).chopped(1);
    }

    QByteArray out_;
};

template <class Items, class ToJson>
QJsonArray jsonArray(const Items& items, ToJson toJson) {
    QJsonArray array;
    for (const auto& item : items)
        array.append(toJson(item));
    return array;
}

template <class Numbers>
QJsonArray jsonNumbers(const Numbers& numbers) {
    return jsonArray(numbers, [](int number) { return number; });
}

QJsonArray jsonSlots(const SlotSet& set) {
    QJsonArray array;
    for (int slot = 0; slot < limits::slots; ++slot)
        if (set[slot])
            array.append(slot);
    return array;
}

QJsonValue jsonName(const std::string& name) {
    return toText(name);
}

QJsonValue jsonPlace(Place place) {
    return place.valid() ? QJsonObject{{"slot", int{place.slot}}, {"room", int{place.room}}} : QJsonValue();
}

QJsonValue jsonDate(const std::optional<std::chrono::year_month_day>& date) {
    return date ? toQDate(date).toString(Qt::ISODate) : QJsonValue();
}

QJsonObject jsonWeek(const Week& week) {
    return {{"days", jsonArray(week.weekdays, [](int day) { return weekdayNames()[day]; })},
            {"periods", jsonArray(week.periods, [](const Period& period) {
                 return QJsonObject{{"start", clockTime(period.start)}, {"end", clockTime(period.end)}};
             })}};
}

QJsonObject jsonSettings(const SolverSettings& settings) {
    QJsonObject tabu{{"construction_weights", jsonNumbers(settings.tabu.constructionWeights)}};
    for (const auto& [key, member] : tabuCounts)
        tabu[key] = settings.tabu.*member;
    for (const auto& [key, member] : tabuFractions)
        tabu[key] = settings.tabu.*member;
    // The seed is text because a JSON number cannot hold every 64-bit value.
    return {{"engine", engineNames()[static_cast<int>(settings.engine)]},
            {"seconds", settings.seconds},
            {"seed", toText(settings.seed)},
            {"threads", settings.threads},
            {"tabu", tabu}};
}

void writeInstance(LineWriter& out, const InstanceData& data, Task* task) {
    out.member("week", jsonWeek(data.week));
    out.member("weights", QJsonObject{{"last_slot", data.weights.lastSlot},
                                      {"serial", data.weights.serial},
                                      {"single_day", data.weights.singleDay}});
    out.member("features", jsonArray(data.features, jsonName));
    out.member("students", jsonArray(data.students, jsonName));
    out.list("teachers", data.teachers, [](const Teacher& teacher) {
        return QJsonObject{{"name", jsonName(teacher.name)}, {"closed", jsonSlots(teacher.closed)}};
    });
    out.list("rooms", data.rooms, [](const Room& room) {
        return QJsonObject{{"name", jsonName(room.name)},
                           {"capacity", room.capacity},
                           {"features", jsonNumbers(room.features)},
                           {"closed", jsonSlots(room.closed)}};
    });
    double written = 0;
    out.list("events", data.events, [&](const Event& event) {
        report(task, ++written / static_cast<double>(data.events.size()));
        return QJsonObject{{"name", jsonName(event.name)},
                           {"course", jsonName(event.course)},
                           {"students", jsonNumbers(event.students)},
                           {"teachers", jsonNumbers(event.teachers)},
                           {"needs", jsonNumbers(event.needs)},
                           {"closed", jsonSlots(event.closed)}};
    });
    out.list("orderings", data.orderings, [](const Ordering& ordering) {
        return QJsonObject{{"first", int{ordering.first}}, {"second", int{ordering.second}}};
    });
}

} // namespace

QByteArray formatProject(const Project& project, Task* task) {
    LineWriter out;
    out.member("format", "slotwise");
    out.member("version", projectFormatVersion);
    out.member("name", jsonName(project.name));
    out.member("term", QJsonObject{{"first_day", jsonDate(project.term.firstDay)},
                                   {"last_day", jsonDate(project.term.lastDay)},
                                   {"time_zone", jsonName(project.term.timeZone)}});
    out.member("settings", jsonSettings(project.settings));
    writeInstance(out, project.instance->data(), task);
    out.list("timetable", project.timetable, jsonPlace);
    std::vector<EventId> pinned;
    for (const EventId event : project.instance->eventIds())
        if (project.pins[event].any() && project.timetable[event].valid())
            pinned.push_back(event);
    out.list("pins", pinned, [&](EventId event) {
        const Pin pin = project.pins[event];
        return QJsonObject{{"event", int{event}},
                           {"keeps", pin == Pin::both() ? "both"
                                     : pin.time         ? "time"
                                                        : "room"}};
    });
    out.list("snapshots", project.snapshots, [](const Snapshot& snapshot) {
        return QJsonObject{{"name", jsonName(snapshot.name)},
                           {"timetable", jsonArray(snapshot.timetable, jsonPlace)}};
    });
    return out.finish();
}

} // namespace slotwise
