#include "core/io/import/import.h"

#include "core/io/import/availability.h"
#include "core/io/import/classes.h"
#include "core/io/import/event_builder.h"
#include "core/io/import/events_table.h"
#include "core/io/import/groups.h"
#include "core/io/import/identifiers.h"
#include "core/io/import/meeting_plan.h"
#include "core/io/import/wishes.h"
#include "core/model/editing.h"
#include "core/text/rule_wording.h"
#include "core/text/wording.h"

namespace slotwise {
namespace {

/// A rule from a table takes the place of the one that an earlier import made for the same events.
void mergeRules(std::vector<Rule>& rules, const std::vector<Rule>& stated, int unit) {
    const auto keyOf = [](const Rule& rule) {
        return std::tuple(std::string_view(rule.kind->key), rule.must, rule.events.listed,
                          rule.events.teachers);
    };
    std::map<decltype(keyOf(rules.front())), std::size_t> known;
    for (std::size_t index = 0; index < rules.size(); ++index)
        known[keyOf(rules[index])] = index;
    for (const Rule& rule : stated)
        if (const auto found = known.find(keyOf(rule));
            found != known.end() && rules[found->second].events == rule.events) {
            rules[found->second].times = rule.times;
            rules[found->second].rooms = rule.rooms;
        } else {
            rules.push_back(rule);
            rules.back().weight = rule.must ? 1 : unit;
        }
}

class Importer {
public:
    Importer(const ImportRequest& request, TaskControl* task)
        : request_(request), task_(task), items_(request.base.instance->data()),
          updates_(request.base.instance->eventCount() > 0) {}

    ImportResult run() && try {
        readTables();
        const std::vector<Rule> stated = buildEvents();
        ImportResult result = finish(stated);
        for (const TableKind kind :
             {TableKind::Rooms, TableKind::Events, TableKind::Enrolments, TableKind::Availability})
            if (walks_[kind])
                result.reports.push_back(walks_[kind]->report());
        return result;
    } catch (const InvalidInstance& invalid) {
        // The events table says how many events there are, and the enrolments how many take them.
        const bool ofPeople = invalid.part == InvalidInstance::Part::Enrolments ||
                              invalid.part == InvalidInstance::Part::Students;
        if (ofPeople && walks_[TableKind::Enrolments])
            reading_ = walks_[TableKind::Enrolments].get();
        if (reading_ == nullptr)
            throw;
        throw reading_->table().error(describe(invalid));
    }

private:
    RowReader& open(TableKind kind, const TableLayout& layout) {
        walks_[kind] = std::make_unique<RowReader>(request_, kind, layout, task_);
        return *(reading_ = walks_[kind].get());
    }

    void readTables() {
        if (const ImportSource& rooms = request_[TableKind::Rooms]; rooms.table)
            roomFacts_ = readRooms(open(TableKind::Rooms, rooms.layout), items_);
        if (const ImportSource& enrolments = request_[TableKind::Enrolments]; enrolments.table)
            enrolments_ = readEnrolments(open(TableKind::Enrolments, enrolments.layout));
        const ImportSource& events = request_[TableKind::Events];
        if (!events.table)
            return;
        nameCoursesByCode(enrolments_, events);
        const QSet<QString> enrolledIn = enrolments_.codes();
        RowReader& rows = open(TableKind::Events, keyedBy(events, enrolledIn));
        events_ = readEvents(rows, enrolledIn);
        if (const ImportSource& availability = request_[TableKind::Availability];
            availability.table && enrolments_.teachers.isEmpty())
            nameTeachers(events_, availability, items_.data, rows.report());
        if (request_.fitWeek && !updates_)
            changeWeek(items_.data, weekFor(events_.teachings, items_.data.week, rows.report()));
        planMeetings(events_.teachings, items_.data.week, rows);
        // Teachers are numbered in the order of the rows.
        for (const Teaching& teaching : events_.teachings)
            for (const QString& teacher : teaching.teachers)
                items_.teacher(teacher);
        formClasses(events_.teachings, rows);
        if (!enrolments_.namesStudents && items_.data.students.empty())
            deriveGroups(events_.teachings, items_.data.week, rows);
        else if (!rows.layout().has(ColumnRole::Group))
            for (const int column : rows.layout().columns(ColumnRole::Year))
                rows.report().ignore(rows.heading(column));
    }

    /// Returns the rules that the tables state.
    std::vector<Rule> buildEvents() {
        std::vector<Rule> stated;
        RowReader* events = walks_[TableKind::Events].get();
        RowReader* enrolments = walks_[TableKind::Enrolments].get();
        if (events != nullptr || enrolments != nullptr) {
            TableReport& report = reading_->report();
            for (const QString& teacher : enrolments_.teachers)
                items_.teacher(teacher);
            enrol(events_.teachings, enrolments_, enrolments != nullptr ? enrolments->report() : report);
            std::optional<std::vector<StudentId>> studentsNow;
            if (enrolments_.namesStudents)
                studentsNow = replaceStudents(items_.data, std::move(enrolments_.students));
            addGroups(events_.teachings, enrolments_, items_, report);
            RoomNeedResolver wants(items_, roomFacts_, report);
            stated = EventBuilder(items_, wants, report, std::move(studentsNow)).build(events_.teachings);
            reportUnattended(report);
        }
        if (const ImportSource& availability = request_[TableKind::Availability]; availability.table)
            append(events_.teacherTimes, readAvailability(open(TableKind::Availability,
                                                               keyedByTeachers(availability, items_.data))));
        if (!events_.teacherTimes.empty())
            append(stated, applyAvailability(events_.teacherTimes, items_.data, *reading_));
        return stated;
    }

    void reportUnattended(TableReport& report) const {
        const InstanceData& data = items_.data;
        const auto unattended = [](const Event& event) {
            return event.students.empty() && event.groups.empty();
        };
        if (allOf(data.events, unattended)) {
            report.warn(Text::tr(
                "The tables name no students and no groups, so only teachers and rooms keep events apart."));
            return;
        }
        for (const Event& event : data.events)
            if (unattended(event))
                report.note(Text::tr("No student takes these events, which still get a room: %1."),
                            toText(event.course.valid() ? data.courses[event.course].name : event.name));
    }

    /// Tables that say no more than a competition's instance does are left with its three dislikes.
    [[nodiscard]] bool describesAFaculty(const Instance& instance) const {
        using enum ColumnRole;
        constexpr std::array plain{Ignored, Student,  FullName, Event,    Status, Role,
                                   Teacher, Capacity, Features, Meetings, Tick};
        return instance.eventCount() > std::ssize(instance.data().courses) ||
               anyOf(tableKinds, [&](TableKind kind) {
                   return walks_[kind] && !allOf(walks_[kind]->layout().roles, [&](ColumnRole role) {
                              return contains(plain, role) || (role == Room && kind == TableKind::Rooms);
                          });
               });
    }

    ImportResult finish(const std::vector<Rule>& stated) {
        InstancePtr instance = makeInstance(std::move(items_.data));
        if (!stated.empty()) {
            InstanceData data = instance->data();
            mergeRules(data.rules, stated, wishUnit(*instance));
            instance = makeInstance(std::move(data));
        }
        std::vector<Rule> added;
        if (updates_ || (request_.wishes && describesAFaculty(*instance))) {
            InstanceData data = instance->data();
            if (updates_) {
                renewReservations(*request_.base.instance, *instance, data.rules);
            } else {
                added = usualWishes(*instance);
                append(data.rules, added);
                if (const std::optional<Rule> limit = allowLongEvents(data))
                    added.push_back(*limit);
            }
            if (data.rules != instance->data().rules)
                instance = makeInstance(std::move(data));
        }
        ImportResult result{replaceInstance(request_.base, instance, Match::ByPosition)};
        for (const Rule& wish : added)
            result.wishes << describe(wish, *instance);
        return result;
    }

    const ImportRequest& request_;
    TaskControl* task_;
    NamedItems items_;
    bool updates_;
    ByTable<std::unique_ptr<RowReader>> walks_;
    /// The table that was opened last, which is blamed for a limit that is passed.
    RowReader* reading_ = nullptr;
    RoomFacts roomFacts_;
    Enrolments enrolments_;
    EventRows events_;
};

} // namespace

QStringList ImportResult::warnings() const {
    QStringList all;
    for (const TableReport& report : reports)
        for (const QString& warning : report.warnings())
            all << report.title + ": " + warning;
    return all;
}

ImportResult importTables(const ImportRequest& request, TaskControl* task) {
    return Importer(request, task).run();
}

QStringList unusedSheets(const std::vector<Table>& sheets, const ImportRequest& request) {
    QStringList warnings;
    for (const Table& sheet : sheets)
        if (sheetsJoinedIn(sheet).isEmpty() && !anyOf(request.sources, [&](const ImportSource& source) {
                return source.table && source.table->file == sheet.file &&
                       (source.table->sheet == sheet.sheet ||
                        sheetsJoinedIn(*source.table).contains(sheet.sheet));
            }))
            warnings << filled(sheet.hidden ? Text::tr("Hidden, and not used: %1") : Text::tr("Not used: %1"),
                               sheet.title());
    return warnings;
}

} // namespace slotwise
