#include "core/io/json_object.h"
#include "core/io/project_format.h"
#include "core/io/rule_json.h"
#include "core/text/wording.h"

#include <QJsonDocument>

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

QJsonValue jsonName(const std::string& name) {
    return toText(name);
}

QJsonValue jsonPlace(Place place) {
    return place.valid() ? JsonObject().id("slot", place.slot).id("room", place.room).value() : QJsonValue();
}

QJsonValue jsonDate(const std::optional<std::chrono::year_month_day>& date) {
    return date ? toQDate(date).toString(Qt::ISODate) : QJsonValue();
}

QJsonValue jsonDay(const Day& day) {
    const QString weekday = weekdayNames().value(day.weekday.value_or(-1));
    return day.label.empty()
               ? QJsonValue(weekday)
               : JsonObject().text("label", day.label).unless(!day.weekday, "weekday", weekday).value();
}

QJsonObject jsonWeek(const Week& week) {
    const auto jsonPeriod = [](const Period& period) {
        return JsonObject()
            .text("label", period.label)
            .unless(!period.timed(), "start", clockTime(period.start))
            .unless(!period.timed(), "end", clockTime(period.end))
            .value();
    };
    return JsonObject()
        .set("days", jsonArray(week.days, jsonDay))
        .set("periods", jsonArray(week.periods, jsonPeriod))
        .ids("breaks", week.listOf(week.breaks))
        .value();
}

QJsonObject jsonTerm(const Term& term) {
    const auto jsonHoliday = [](const Holiday& holiday) {
        return JsonObject()
            .text("name", holiday.name)
            .set("first_day", jsonDate(holiday.firstDay))
            .set("last_day", jsonDate(holiday.lastDay))
            .value();
    };
    return {{"first_day", jsonDate(term.firstDay)},
            {"last_day", jsonDate(term.lastDay)},
            {"time_zone", jsonName(term.timeZone)},
            {"holidays", jsonArray(term.holidays, jsonHoliday)}};
}

/// With the members that all who have closed times share.
template <class Item>
JsonObject namedAndClosed(const Item& item, const Week& week) {
    return JsonObject()
        .text("name", item.name)
        .ids("closed", item.closed.any() ? week.listOf(item.closed) : std::vector<SlotId>());
}

QJsonObject jsonEvent(const Event& event, const Week& week) {
    return namedAndClosed(event, week)
        .id("course", event.course)
        .ids("students", event.students)
        .ids("groups", event.groups)
        .ids("teachers", event.teachers)
        .ids("kinds", event.kinds)
        .ids("needs", event.needs)
        .unless(event.length == 1, "length", event.length)
        .id("seats", event.seats.value_or(-1))
        .unless(event.needsRoom, "needs_room", false)
        .id("fet_id", event.fetId.value_or(-1))
        .value();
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

void writeInstance(LineWriter& out, const InstanceData& data, TaskControl* task) {
    out.member("week", jsonWeek(data.week));
    out.member("features", jsonArray(data.features, jsonName));
    out.member("kinds", jsonArray(data.kinds, jsonName));
    out.member("buildings", jsonArray(data.buildings, jsonName));
    out.member(
        "students", jsonArray(data.students, [](const Student& student) {
            return student.fullName.empty()
                       ? jsonName(student.name)
                       : JsonObject().text("name", student.name).text("full_name", student.fullName).value();
        }));
    out.list("groups", data.groups, [&](const Group& group) {
        return namedAndClosed(group, data.week)
            .unless(group.size == 0, "size", group.size)
            .ids("subgroups", group.subgroups)
            .ids("students", group.students)
            .value();
    });
    out.list("teachers", data.teachers,
             [&](const Teacher& teacher) { return namedAndClosed(teacher, data.week).value(); });
    out.list("rooms", data.rooms, [&](const Room& room) {
        return namedAndClosed(room, data.week)
            .set("capacity", room.capacity)
            .ids("features", room.features)
            .id("building", room.building)
            .value();
    });
    out.list("courses", data.courses, [](const Course& course) {
        return JsonObject().text("name", course.name).text("title", course.title).value();
    });
    double written = 0;
    out.list("events", data.events, [&](const Event& event) {
        report(task, ++written / static_cast<double>(data.events.size()));
        return jsonEvent(event, data.week);
    });
    out.list("rules", data.rules, jsonRule);
}

} // namespace

QByteArray formatProject(const Project& project, TaskControl* task) {
    LineWriter out;
    out.member("format", "slotwise");
    out.member("version", projectFormatVersion);
    out.member("name", jsonName(project.name));
    out.member("identifier", jsonName(identifierOf(project)));
    out.member("term", jsonTerm(project.term));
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
    out.list("omissions", project.omissions, [](const Omission& omission) {
        return JsonObject().set("what", jsonName(omission.what)).set("count", omission.count).value();
    });
    return out.finish();
}

} // namespace slotwise
