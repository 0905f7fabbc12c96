#include "core/io/json_field.h"
#include "core/io/project_format.h"
#include "core/io/rule_json.h"
#include "core/model/lists.h"
#include "core/rules/catalogue.h"
#include "core/text/wording.h"

#include <QRegularExpression>
#include <map>

namespace slotwise {
namespace {

constexpr int mostSnapshots = 10'000;

std::vector<std::string> readNames(const JsonField& field, int limit) {
    return field.list(limit, [](const JsonField& item) { return item.name(); });
}

SlotSet readSlots(const JsonField& field, const Week& week) {
    return setOf(field.ids<SlotId>(week.slotCount()));
}

std::optional<int> readIfAny(const JsonField& field, int highest) {
    return field.present() ? std::optional(field.integer(0, highest)) : std::nullopt;
}

int readClockTime(const JsonField& field) {
    static const QRegularExpression pattern("^([01][0-9]|2[0-4]):([0-5][0-9])$");
    const QRegularExpressionMatch match = pattern.match(field.text());
    if (!match.hasMatch())
        throw field.expected(Text::tr("a time such as 08:15"));
    return match.captured(1).toInt() * 60 + match.captured(2).toInt();
}

/// A day without a label is just its weekday.
Day readDay(const JsonField& field) {
    if (field.isText())
        return {field.oneOf(weekdayNames())};
    const JsonField weekday = field["weekday"];
    return {weekday.present() ? std::optional(weekday.oneOf(weekdayNames())) : std::nullopt,
            field["label"].nameOrEmpty()};
}

Period readPeriod(const JsonField& field) {
    std::string label = field["label"].nameOrEmpty();
    if (!label.empty() && !field["start"].present() && !field["end"].present())
        return {.label = label};
    return {readClockTime(field["start"]), readClockTime(field["end"]), label};
}

Week readWeek(const JsonField& field) {
    Week week{field["days"].list(limits::days, readDay), field["periods"].list(limits::periods, readPeriod)};
    if (week.slotCount() == 0)
        throw field.expected(Text::tr("at least one day and one period"));
    week.breaks = readSlots(field["breaks"], week);
    return week;
}

Event readEvent(const JsonField& item, const InstanceData& data) {
    return {.name = item["name"].name(),
            .students = item["students"].ids<StudentId>(data.students.size()),
            .groups = item["groups"].ids<GroupId>(data.groups.size()),
            .teachers = item["teachers"].ids<TeacherId>(data.teachers.size()),
            .kinds = item["kinds"].ids<EventKindId>(data.kinds.size()),
            .needs = item["needs"].ids<FeatureId>(data.features.size()),
            .closed = readSlots(item["closed"], data.week),
            .length = item["length"].integerOr(1, 1, limits::periods),
            .seats = readIfAny(item["seats"], limits::seats),
            .needsRoom = item["needs_room"].flagOr(true),
            .fetId = readIfAny(item["fet_id"], std::numeric_limits<int>::max())};
}

/// Version 1 named an event's course in the event, and had three weights and a list of orderings for rules.
void migrateFromVersion1(const JsonField& root, InstanceData& data) {
    std::map<std::string, CourseId> courses;
    auto event = data.events.begin();
    root["events"].list(limits::events, [&](const JsonField& item) {
        const std::string name = item["course"].nameOrEmpty();
        if (!name.empty() && courses.try_emplace(name, data.courses.size()).second)
            data.courses.push_back({name});
        return (event++)->course = name.empty() ? CourseId() : courses[name];
    });
    const JsonField weights = root["weights"];
    const auto weight = [&](const char* key) { return weights[key].integerOr(1, 0, limits::weight); };
    data.rules = competitionDislikes(weight("last_slot"), weight("serial"), weight("single_day"));
    auto orderings = root["orderings"].list(limits::rules, [&](const JsonField& item) {
        return std::pair{item["first"].id<EventId>(data.events.size()),
                         item["second"].id<EventId>(data.events.size())};
    });
    makeSet(orderings);
    for (const auto& [first, second] : orderings)
        data.rules.push_back(ordering(first, second));
}

InstanceData readInstance(const JsonField& root, int version, TaskControl* task) {
    for (const char* key : {"events", "rooms", "students"})
        if (!root[key].present())
            throw root[key].expected(Text::tr("a list"));
    InstanceData data{.week = readWeek(root["week"])};
    data.features = readNames(root["features"], limits::features);
    data.kinds = readNames(root["kinds"], limits::kinds);
    data.buildings = readNames(root["buildings"], limits::buildings);
    data.students = root["students"].list(limits::students, [](const JsonField& item) {
        return item.isText() ? Student{item.name()}
                             : Student{item["name"].name(), item["full_name"].nameOrEmpty()};
    });
    const std::size_t groups =
        root["groups"].list(limits::groups, [](const JsonField&) { return true; }).size();
    data.groups = root["groups"].list(limits::groups, [&](const JsonField& item) {
        return Group{item["name"].name(), item["size"].integerOr(0, 0, limits::seats),
                     item["subgroups"].ids<GroupId>(groups),
                     item["students"].ids<StudentId>(data.students.size()),
                     readSlots(item["closed"], data.week)};
    });
    data.teachers = root["teachers"].list(limits::teachers, [&](const JsonField& item) {
        return Teacher{item["name"].name(), readSlots(item["closed"], data.week)};
    });
    data.rooms = root["rooms"].list(limits::rooms, [&](const JsonField& item) {
        return Room{item["name"].name(), item["capacity"].integer(0, limits::seats),
                    item["features"].ids<FeatureId>(data.features.size()),
                    readSlots(item["closed"], data.week),
                    item["building"].idOrNone<BuildingId>(data.buildings.size())};
    });
    if (version > 1)
        data.courses = root["courses"].list(limits::events, [](const JsonField& item) {
            return Course{item["name"].name(), item["title"].nameOrEmpty()};
        });
    data.events = root["events"].list(limits::events, [&](const JsonField& item) {
        report(task, 0.6);
        Event event = readEvent(item, data);
        if (version > 1)
            event.course = item["course"].idOrNone<CourseId>(data.courses.size());
        return event;
    });
    if (version > 1)
        data.rules =
            root["rules"].list(limits::rules, [&](const JsonField& item) { return readRule(item, data); });
    else
        migrateFromVersion1(root, data);
    return data;
}

Timetable readTimetable(const JsonField& field, const Instance& instance) {
    Timetable timetable = field.list(limits::events, [&](const JsonField& item) {
        return item.present() ? Place{item["slot"].id<SlotId>(instance.week().slotCount()),
                                      item["room"].idOrNone<RoomId>(instance.roomCount())}
                              : Place();
    });
    if (field.present() && std::ssize(timetable) != instance.eventCount())
        throw field.expected(filled(Text::tr("one entry for each of the %1 events"), instance.eventCount()));
    timetable.resize(instance.eventCount());
    return timetable;
}

void readPins(const JsonField& field, Project& project) {
    field.list(limits::events, [&](const JsonField& item) {
        const auto event = item["event"].id<EventId>(project.pins.size());
        if (!project.timetable[event].valid())
            throw item.error(Text::tr("an unplaced event cannot be pinned"));
        const int keeps = item["keeps"].oneOf({"time", "room", "both"});
        return project.pins[event] = Pin{keeps != 1, keeps != 0};
    });
}

TabuParameters readTabuParameters(const JsonField& field) {
    TabuParameters tabu;
    for (const auto& [key, member] : tabuCounts)
        tabu.*member = field[key].integerOr(tabu.*member, 0, std::numeric_limits<int>::max());
    for (const auto& [key, member] : tabuFractions)
        if (field[key].present())
            tabu.*member = field[key].number(0, 1);
    const JsonField weightsField = field["construction_weights"];
    const auto weights = weightsField.list(std::ssize(tabu.constructionWeights), [](const JsonField& item) {
        return item.integer(0, limits::constructionWeight);
    });
    if (weightsField.present() && weights.size() != tabu.constructionWeights.size())
        throw weightsField.expected(Text::tr("five weights"));
    std::copy(weights.begin(), weights.end(), tabu.constructionWeights.begin());
    if (!tabu.valid())
        throw field.error(Text::tr("a parameter is out of range, or a lower bound is above its upper bound"));
    return tabu;
}

SolverSettings readSettings(const JsonField& field) {
    SolverSettings settings{.tabu = readTabuParameters(field["tabu"])};
    if (field["engine"].present())
        settings.engine = static_cast<Engine>(field["engine"].oneOf(engineNames()));
    if (field["seconds"].present())
        settings.seconds = field["seconds"].number(0.001, SolverSettings::longestSeconds);
    if (const JsonField seed = field["seed"]; seed.present()) {
        bool valid = false;
        settings.seed = seed.text().toULongLong(&valid);
        if (!valid)
            throw seed.expected(Text::tr("a whole number"));
    }
    settings.threads = field["threads"].integerOr(settings.threads, 0, limits::threads);
    return settings;
}

std::optional<std::chrono::year_month_day> readDate(const JsonField& field) {
    if (!field.present())
        return std::nullopt;
    const QDate date = QDate::fromString(field.text(), Qt::ISODate);
    if (!date.isValid())
        throw field.expected(Text::tr("a date such as 2027-01-18"));
    return fromQDate(date);
}

Holiday readHoliday(const JsonField& field) {
    const auto firstDay = readDate(field["first_day"]);
    if (!firstDay)
        throw field["first_day"].expected(Text::tr("a date such as 2027-01-18"));
    Holiday holiday{field["name"].nameOrEmpty(), *firstDay, readDate(field["last_day"]).value_or(*firstDay)};
    if (holiday.lastDay < holiday.firstDay)
        throw field.error(Text::tr("the holiday ends before it begins"));
    return holiday;
}

int readVersion(const JsonField& root, const QString& file) {
    if (!root["format"].present() || root["format"].text() != "slotwise")
        throw FileError(file, Text::tr("this is not a Slotwise project"));
    const int version = root["version"].integer(1, std::numeric_limits<int>::max());
    if (version > projectFormatVersion)
        throw FileError(
            file, filled(Text::tr("this project is from a newer version of Slotwise (format version %1; this "
                                  "release reads up to %2); update Slotwise to open it"),
                         version, projectFormatVersion));
    return version;
}

} // namespace

OpenedProject parseProject(const QByteArray& bytes, const QString& file, TaskControl* task) try {
    const JsonField root = JsonField::parse(bytes, file);
    const int version = readVersion(root, file);
    report(task, 0.4);
    Project project(makeInstance(readInstance(root, version, task)), root["name"].nameOrEmpty());
    project.identifier = root["identifier"].nameOrEmpty();
    project.timetable = readTimetable(root["timetable"], *project.instance);
    readPins(root["pins"], project);
    project.settings = readSettings(root["settings"]);
    const JsonField term = root["term"];
    project.term = {readDate(term["first_day"]), readDate(term["last_day"]), term["time_zone"].nameOrEmpty(),
                    term["holidays"].list(limits::holidays, readHoliday)};
    project.omissions = root["omissions"].list(limits::rules, [](const JsonField& item) {
        return Omission{item["what"].name(), item["count"].integer(0, std::numeric_limits<int>::max())};
    });
    project.snapshots = root["snapshots"].list(mostSnapshots, [&](const JsonField& item) {
        report(task, 0.9);
        if (!item["timetable"].present())
            throw item["timetable"].expected(Text::tr("a list"));
        return Snapshot{item["name"].name(), readTimetable(item["timetable"], *project.instance)};
    });
    OpenedProject opened{std::move(project)};
    if (const QStringList unknown = root.unaskedKeys(); !unknown.isEmpty())
        opened.notes << filled(
            Text::tr("This release does not know these keys in %1, and saving leaves them out: %2."), file,
            unknown.mid(0, 50).join(", "));
    return opened;
} catch (const InvalidInstance& invalid) {
    throw FileError(file, describe(invalid));
}

} // namespace slotwise
