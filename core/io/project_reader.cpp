#include "core/io/json_field.h"
#include "core/io/project_format.h"
#include "core/text/wording.h"

#include <QRegularExpression>

namespace slotwise {
namespace {

constexpr int mostSnapshots = 10'000;

template <class IdType>
IdType readId(const JsonField& field, std::size_t count) {
    return IdType(field.integer(0, static_cast<int>(count) - 1));
}

template <class IdType>
std::vector<IdType> readIds(const JsonField& field, std::size_t count) {
    return field.list(limits::students, [&](const JsonField& item) { return readId<IdType>(item, count); });
}

std::vector<std::string> readNames(const JsonField& field, int limit) {
    return field.list(limit, [](const JsonField& item) { return item.name(); });
}

std::string optionalName(const JsonField& field) {
    return field.present() ? field.name() : std::string();
}

SlotSet readClosed(const JsonField& item, const Week& week) {
    SlotSet closed;
    for (const SlotId slot : readIds<SlotId>(item["closed"], week.slotCount()))
        closed[slot] = true;
    return closed;
}

int readClockTime(const JsonField& field) {
    static const QRegularExpression pattern("^([01][0-9]|2[0-4]):([0-5][0-9])$");
    const QRegularExpressionMatch match = pattern.match(field.text());
    if (!match.hasMatch())
        throw field.expected(Text::tr("a time such as 08:15"));
    return match.captured(1).toInt() * 60 + match.captured(2).toInt();
}

Week readWeek(const JsonField& field) {
    Week week{
        field["days"].list(limits::days, [](const JsonField& day) { return day.oneOf(weekdayNames()); }),
        field["periods"].list(limits::periods, [](const JsonField& period) {
            return Period{readClockTime(period["start"]), readClockTime(period["end"])};
        })};
    if (week.slotCount() == 0)
        throw field.expected(Text::tr("at least one day and one period"));
    return week;
}

void readOptional(const JsonField& field, int& value, int highest) {
    if (field.present())
        value = field.integer(0, highest);
}

InstanceData readInstance(const JsonField& root, Task* task) {
    for (const char* key : {"events", "rooms", "students"})
        if (!root[key].present())
            throw root[key].expected(Text::tr("a list"));
    InstanceData data{.week = readWeek(root["week"])};
    data.features = readNames(root["features"], limits::features);
    data.students = readNames(root["students"], limits::students);
    data.teachers = root["teachers"].list(limits::teachers, [&](const JsonField& item) {
        return Teacher{item["name"].name(), readClosed(item, data.week)};
    });
    data.rooms = root["rooms"].list(limits::rooms, [&](const JsonField& item) {
        return Room{item["name"].name(), item["capacity"].integer(0, limits::seats),
                    readIds<FeatureId>(item["features"], data.features.size()), readClosed(item, data.week)};
    });
    data.events = root["events"].list(limits::events, [&](const JsonField& item) {
        report(task, 0.6);
        return Event{item["name"].name(),
                     optionalName(item["course"]),
                     readIds<StudentId>(item["students"], data.students.size()),
                     readIds<TeacherId>(item["teachers"], data.teachers.size()),
                     readIds<FeatureId>(item["needs"], data.features.size()),
                     readClosed(item, data.week)};
    });
    data.orderings = root["orderings"].list(limits::orderings, [&](const JsonField& item) {
        return Ordering{readId<EventId>(item["first"], data.events.size()),
                        readId<EventId>(item["second"], data.events.size())};
    });
    const JsonField weights = root["weights"];
    readOptional(weights["last_slot"], data.weights.lastSlot, limits::weight);
    readOptional(weights["serial"], data.weights.serial, limits::weight);
    readOptional(weights["single_day"], data.weights.singleDay, limits::weight);
    return data;
}

Timetable readTimetable(const JsonField& field, const Instance& instance) {
    Timetable timetable = field.list(limits::events, [&](const JsonField& item) {
        return item.present() ? Place{readId<SlotId>(item["slot"], instance.week().slotCount()),
                                      readId<RoomId>(item["room"], instance.roomCount())}
                              : Place();
    });
    if (field.present() && std::ssize(timetable) != instance.eventCount())
        throw field.expected(filled(Text::tr("one entry for each of the %1 events"), instance.eventCount()));
    timetable.resize(instance.eventCount());
    return timetable;
}

void readPins(const JsonField& field, Project& project) {
    field.list(limits::events, [&](const JsonField& item) {
        const auto event = readId<EventId>(item["event"], project.pins.size());
        if (!project.timetable[event].valid())
            throw item.error(Text::tr("an unplaced event cannot be pinned"));
        const int keeps = item["keeps"].oneOf({"time", "room", "both"});
        return project.pins[event] = Pin{keeps != 1, keeps != 0};
    });
}

TabuParameters readTabuParameters(const JsonField& field) {
    TabuParameters tabu;
    for (const auto& [key, member] : tabuCounts)
        readOptional(field[key], tabu.*member, std::numeric_limits<int>::max());
    for (const auto& [key, member] : tabuFractions)
        if (field[key].present())
            tabu.*member = field[key].number(0, 1);
    const JsonField weightsField = field["construction_weights"];
    const auto weights = weightsField.list(std::ssize(tabu.constructionWeights), [](const JsonField& item) {
        return item.integer(0, limits::weight);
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
    readOptional(field["threads"], settings.threads, limits::threads);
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

void checkVersion(const JsonField& root, const QString& file) {
    if (!root["format"].present() || root["format"].text() != "slotwise")
        throw FileError(file, Text::tr("this is not a Slotwise project"));
    const int version = root["version"].integer(1, std::numeric_limits<int>::max());
    if (version > projectFormatVersion)
        throw FileError(
            file, filled(Text::tr("this project is from a newer version of Slotwise (format version %1; this "
                                  "release reads up to %2); update Slotwise to open it"),
                         version, projectFormatVersion));
}

} // namespace

Project parseProject(const QByteArray& bytes, const QString& file, Task* task) try {
    const JsonField root = JsonField::parse(bytes, file);
    checkVersion(root, file);
    report(task, 0.4);
    Project project(makeInstance(readInstance(root, task)), optionalName(root["name"]));
    project.timetable = readTimetable(root["timetable"], *project.instance);
    readPins(root["pins"], project);
    project.settings = readSettings(root["settings"]);
    const JsonField term = root["term"];
    project.term = {readDate(term["first_day"]), readDate(term["last_day"]), optionalName(term["time_zone"])};
    project.snapshots = root["snapshots"].list(mostSnapshots, [&](const JsonField& item) {
        report(task, 0.9);
        if (!item["timetable"].present())
            throw item["timetable"].expected(Text::tr("a list"));
        return Snapshot{item["name"].name(), readTimetable(item["timetable"], *project.instance)};
    });
    return project;
} catch (const InvalidInstance& invalid) {
    throw FileError(file, describe(invalid));
}

} // namespace slotwise
