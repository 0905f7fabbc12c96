#include "core/io/tim.h"

#include "core/conflict/implications.h"
#include "core/io/files.h"
#include "core/io/number_stream.h"
#include "core/model/lists.h"
#include "core/rules/catalogue.h"
#include "core/text/wording.h"

namespace slotwise {
namespace {

constexpr int timDays = 5;
constexpr int timPeriods = 9;
constexpr int timSlots = timDays * timPeriods;

struct TimHeader {
    qint64 events = 0;
    qint64 rooms = 0;
    qint64 features = 0;
    qint64 students = 0;

    [[nodiscard]] qint64 numbers2002() const {
        return rooms + students * events + (rooms + events) * features;
    }
    [[nodiscard]] qint64 numbers2007() const { return numbers2002() + events * (timSlots + events); }
};

class TimReader {
public:
    TimReader(const QByteArray& bytes, const QString& file, TaskControl* task)
        : numbers_(bytes, file), task_(task) {}

    InstanceData read() && {
        header_ = {count(Text::tr("the number of events"), limits::events),
                   count(Text::tr("the number of rooms"), limits::rooms),
                   count(Text::tr("the number of features"), limits::features),
                   count(Text::tr("the number of students"), limits::students)};
        held_ = numbers_.wordsLeft();
        if (held_ != header_.numbers2002() && held_ != header_.numbers2007())
            refuseWrongAmount();
        createItems();
        for (Room& room : data_.rooms) {
            const std::optional<int> seats = numbers_.next(0, limits::seats);
            if (!seats)
                throw numbers_.unexpected(
                    filled(Text::tr("the seats of room %1, from 0 to %2"), room.name, limits::seats));
            room.capacity = *seats;
        }
        int enrolments = 0;
        matrix(header_.students, header_.events, 0, Text::tr("0 or 1 for whether student %1 takes event %2"),
               [&](int student, int event, int) {
                   checkCount(++enrolments, limits::enrolments, InvalidInstance::Part::Enrolments);
                   data_.events[event].students.emplace_back(student);
               });
        matrix(header_.rooms, header_.features, 0, Text::tr("0 or 1 for whether room %1 has feature %2"),
               [&](int room, int feature, int) { data_.rooms[room].features.emplace_back(feature); });
        matrix(header_.events, header_.features, 0, Text::tr("0 or 1 for whether event %1 needs feature %2"),
               [&](int event, int feature, int) { data_.events[event].needs.emplace_back(feature); });
        if (held_ != header_.numbers2002())
            readAvailabilityAndOrder();
        return std::move(data_);
    }

private:
    int count(const QString& what, int limit) {
        if (const std::optional<int> value = numbers_.next(0, limit))
            return *value;
        throw numbers_.unexpected(filled(Text::tr("%1, from 0 to the limit of %2"), what, limit));
    }

    /// Allocates nothing, whatever the header promises. A stray word is the likelier cause, so it comes
    /// first.
    [[noreturn]] void refuseWrongAmount() {
        const qint64 readable = std::min(held_, header_.numbers2007() + 1);
        for (qint64 index = 0; index < readable; ++index)
            if (!numbers_.next(std::numeric_limits<int>::min(), std::numeric_limits<int>::max()))
                throw numbers_.unexpected(Text::tr("a whole number"));
        const QString cause = held_ < header_.numbers2007()
                                  ? Text::tr("the file ends after %1 numbers; its header promises %2 (2002 "
                                             "layout) or %3 (2007 layout)")
                                  : Text::tr("the file goes on to %1 numbers; its header promises %2 (2002 "
                                             "layout) or %3 (2007 layout)");
        throw numbers_.error(filled(cause, held_, header_.numbers2002(), header_.numbers2007()));
    }

    void createItems() {
        data_.week = Week::regular(timDays, timPeriods);
        data_.rules = competitionDislikes();
        for (int index = 0; index < header_.events; ++index)
            data_.events.push_back({.name = std::to_string(index)});
        for (int index = 0; index < header_.rooms; ++index)
            data_.rooms.push_back({.name = std::to_string(index)});
        for (int index = 0; index < header_.features; ++index)
            data_.features.push_back(std::to_string(index));
        for (int index = 0; index < header_.students; ++index)
            data_.students.push_back({std::to_string(index)});
    }

    /// Visits the entries that are not 0.
    template <class Visit>
    void matrix(qint64 rows, qint64 columns, int lowest, const QString& expected, Visit visit) {
        for (int row = 0; row < rows; ++row) {
            for (int column = 0; column < columns; ++column) {
                const std::optional<int> value = numbers_.next(lowest, 1);
                if (!value)
                    throw numbers_.unexpected(filled(expected, row, column));
                if (*value != 0)
                    visit(row, column, *value);
            }
            read_ += columns;
            report(task_, static_cast<double>(read_) / static_cast<double>(held_ + 1));
        }
    }

    void readAvailabilityAndOrder() {
        for (Event& event : data_.events)
            event.closed = data_.week.allSlots();
        matrix(header_.events, timSlots, 0, Text::tr("0 or 1 for whether event %1 may be held in slot %2"),
               [&](int event, int slot, int) { data_.events[event].closed[slot] = false; });
        std::vector<std::pair<EventId, EventId>> orderings;
        matrix(header_.events, header_.events, -1, Text::tr("-1, 0 or 1 for the order of events %1 and %2"),
               [&](int a, int b, int order) {
                   // Each is given twice.
                   checkCount(std::ssize(orderings) / 2, limits::rules, InvalidInstance::Part::Rules);
                   orderings.emplace_back(order > 0 ? a : b, order > 0 ? b : a);
               });
        makeSet(orderings);
        for (const auto& [first, second] : orderings)
            data_.rules.push_back(ordering(first, second));
    }

    NumberStream numbers_;
    TaskControl* task_;
    TimHeader header_;
    qint64 held_ = 0;
    qint64 read_ = 0;
    InstanceData data_;
};

template <class IdType>
void appendFlags(QByteArray& out, int count, const std::vector<IdType>& ones) {
    const qsizetype start = out.size();
    out += QByteArray("0\n").repeated(count);
    for (const IdType id : ones)
        out[start + qsizetype{2} * id] = '1';
}

void appendAvailabilityAndOrder(QByteArray& out, const Instance& instance, const Orderings& orderings) {
    for (const EventId event : instance.eventIds())
        for (const SlotId slot : instance.week().slotIds())
            out += instance.openSlots(event)[slot] ? "1\n" : "0\n";
    for (const EventId event : instance.eventIds()) {
        std::vector<const char*> row(instance.eventCount(), "0\n");
        for (const EventId other : orderings.earlier[event])
            row[other] = "-1\n";
        for (const EventId other : orderings.later[event])
            row[other] = "1\n";
        for (const char* entry : row)
            out += entry;
    }
}

} // namespace

InstancePtr parseTim(const QByteArray& bytes, const QString& file, TaskControl* task) {
    try {
        return makeInstance(TimReader(bytes, file, task).read());
    } catch (const InvalidInstance& invalid) {
        throw FileError(file, describe(invalid));
    }
}

void requireCompetitionWeek(const Week& week, const QString& file) {
    if (week.dayCount() != timDays || week.periodCount() != timPeriods)
        throw FileError(
            file, filled(Text::tr("this format cannot hold a week of %1 × %2 periods, only one of 5 × 9; "
                                  "use a .slotwise project"),
                         week.dayCount(), week.periodCount()));
}

QStringList timLosses(const Instance& instance) {
    QStringList losses;
    const std::vector<Room>& rooms = instance.data().rooms;
    if (instance.teacherCount() > 0)
        losses << Text::tr("teachers");
    if (anyOf(rooms, [](const Room& room) { return room.closed.any(); }))
        losses << Text::tr("times closed to a room");
    const std::vector<Event>& events = instance.data().events;
    if (instance.groupCount() > 0)
        losses << Text::tr("groups");
    if (anyOf(events, [](const Event& event) { return event.length > 1; }))
        losses << Text::tr("events of several periods");
    if (anyOf(events, [](const Event& event) { return !event.needsRoom || event.seats; }))
        losses << Text::tr("events with no room, or with their own number of seats");
    std::vector<Rule> wishes;
    for (const RuleId id : instance.ruleIds())
        if (const Rule& rule = instance.rule(id);
            rule.enabled &&
            !(rule.must && rule.kind->implication(instance.resolved(id)) == Implication::Order))
            wishes.push_back(rule);
    if (const std::vector<Rule> dislikes = competitionDislikes();
        !std::is_permutation(wishes.begin(), wishes.end(), dislikes.begin(), dislikes.end()))
        losses << Text::tr("rules other than orderings and the three dislikes at weight 1");
    return losses;
}

QByteArray formatTim(const Instance& instance, const QString& file, TaskControl* task) {
    requireCompetitionWeek(instance.week(), file);
    const Orderings orderings(instance);
    bool layout2007 =
        anyOf(orderings.later, [](const std::vector<EventId>& later) { return !later.empty(); });
    for (const EventId event : instance.eventIds())
        layout2007 = layout2007 || instance.openSlots(event) != instance.week().allSlots();
    const TimHeader header{instance.eventCount(), instance.roomCount(), instance.featureCount(),
                           instance.studentCount()};
    const qint64 bytes = 2 * (layout2007 ? header.numbers2007() : header.numbers2002());
    if (bytes > limits::fileBytes)
        throw FileError(
            file,
            filled(
                Text::tr("this format would need %1 MiB, more than the limit of %2; use a .slotwise project"),
                bytes / limits::mebibyte, limits::fileBytes / limits::mebibyte));

    QByteArray out =
        filled("%1 %2 %3 %4\n", header.events, header.rooms, header.features, header.students).toLatin1();
    out.reserve(bytes);
    for (const Room& room : instance.data().rooms)
        out += QByteArray::number(room.capacity) + '\n';
    for (const StudentId student : IdRange<StudentId>(instance.studentCount())) {
        appendFlags(out, instance.eventCount(), instance.eventsOf(People::attendee(student)));
        report(task, static_cast<double>(student) / instance.studentCount());
    }
    for (const Room& room : instance.data().rooms)
        appendFlags(out, instance.featureCount(), room.features);
    for (const Event& event : instance.data().events)
        appendFlags(out, instance.featureCount(), event.needs);
    if (layout2007)
        appendAvailabilityAndOrder(out, instance, orderings);
    return out;
}

} // namespace slotwise
