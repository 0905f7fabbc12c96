#include "core/score/score.h"

#include "core/model/lists.h"
#include "core/score/person_load.h"
#include "core/score/place_violations.h"

#include <map>
#include <tuple>

namespace slotwise {
namespace {

/// Scores one timetable from scratch, rule by rule and person by person.
class Recount {
    using Kind = Violation::Kind;

public:
    /// Without `blaming`, only the score is filled in.
    Recount(const Instance& instance, const Timetable& timetable, std::size_t mostListed, bool blaming)
        : instance_(instance), timetable_(timetable), mostListed_(mostListed), blaming_(blaming),
          bookings_(instance.bookings(timetable)), load_(instance), rules_(instance.ruleCount()) {
        result_.broken.resize(instance.eventCount());
        result_.eventPenalty.resize(instance.eventCount());
        result_.attendeePenalty.resize(instance.people().attendeeCount());
    }

    Evaluation run() && {
        checkStudentClashes();
        checkTeacherAndRoomClashes();
        checkPlaces();
        for (const RuleId rule : instance_.ruleIds()) {
            const RuleKind::Shape shape = instance_.rule(rule).kind->shape();
            if (instance_.rule(rule).enabled && shape == RuleKind::Shape::Person)
                checkPeople(rule);
            else if (instance_.rule(rule).enabled && shape == RuleKind::Shape::Set)
                checkSets(rule);
        }
        checkUnplaced();
        std::move(soft_.begin(), soft_.end(), std::back_inserter(result_.violations));
        sumUpRules();
        return std::move(result_);
    }

private:
    void record(Violation violation) {
        for (const EventId event : violation.events) {
            result_.broken[event] = result_.broken[event] || violation.isHard();
            result_.eventPenalty[event] += violation.cost;
        }
        if (!violation.events.empty())
            violation.place = timetable_[violation.events.front()];
        std::vector<Violation>& list = violation.isSoft() ? soft_ : result_.violations;
        if (list.size() < mostListed_ && (!violation.isSoft() || violation.cost > 0))
            list.push_back(std::move(violation));
    }

    /// Visits each pair of the events that overlap, for as long as the list has room. Returns how many there
    /// are.
    template <class Visit>
    std::int64_t clashes(const std::vector<EventId>& events, Visit visit) {
        load_.gather(events, bookings_.data(), nullptr);
        if (!load_.doubleBooked())
            return 0;
        std::vector<EventId> sorted = events;
        std::erase_if(sorted, [&](EventId event) { return !timetable_[event].valid(); });
        std::stable_sort(sorted.begin(), sorted.end(),
                         [&](EventId a, EventId b) { return timetable_[a].slot < timetable_[b].slot; });
        std::int64_t pairs = 0;
        for (auto a = sorted.begin(); a != sorted.end(); ++a)
            for (auto b = a + 1; b != sorted.end() && bookings_[*a].overlaps(bookings_[*b]); ++b) {
                result_.broken[*a] = result_.broken[*b] = true;
                if (result_.violations.size() < mostListed_)
                    visit(*a, *b);
                ++pairs;
            }
        return pairs;
    }

    void checkStudentClashes() {
        std::map<std::pair<EventId, EventId>, int> shared;
        for (const AttendeeId attendee : instance_.attendeeIds()) {
            const int heads = instance_.people().weightOf(attendee);
            result_.score.hard.studentClashes +=
                heads * clashes(instance_.eventsOf(attendee), [&](EventId a, EventId b) {
                    if (shared.size() < mostListed_ || shared.contains({a, b}))
                        shared[{a, b}] += heads;
                });
            if (load_.doubleBooked()) {
                result_.score.doubleBooked.students += instance_.people().headsOf(attendee);
                result_.score.doubleBooked.groups += instance_.people().headsOf(attendee) == 0 ? 1 : 0;
            }
        }
        for (const auto& [pair, heads] : shared)
            record({.kind = Kind::StudentClash, .events = {pair.first, pair.second}, .amount = heads});
    }

    void checkTeacherAndRoomClashes() {
        for (const TeacherId teacher : instance_.teacherIds()) {
            result_.score.hard.teacherClashes +=
                clashes(instance_.eventsOf(teacher), [&](EventId a, EventId b) {
                    record({.kind = Kind::TeacherClash, .events = {a, b}, .person = teacher});
                });
            result_.score.doubleBooked.teachers += load_.doubleBooked() ? 1 : 0;
        }

        std::vector<std::vector<EventId>> byRoom(instance_.roomCount());
        for (const EventId event : instance_.eventIds())
            if (timetable_[event].room.valid())
                byRoom[timetable_[event].room].push_back(event);
        for (const std::vector<EventId>& events : byRoom) {
            result_.score.hard.roomClashes += clashes(events, [&](EventId a, EventId b) {
                record({.kind = Kind::RoomClash, .events = {a, b}});
            });
            result_.score.doubleBooked.rooms += load_.doubleBooked() ? 1 : 0;
        }
    }

    void checkPlaces() {
        for (const EventId event : instance_.eventIds()) {
            if (!timetable_[event].valid())
                continue;
            bool unsuitable = false;
            bool unavailable = false;
            for (Violation& violation : placeViolations(instance_, event, timetable_[event])) {
                if (violation.rule.valid())
                    count(violation.rule, violation.amount, 1);
                else
                    (violation.kind < Kind::PastEndOfDay ? unsuitable : unavailable) = true;
                record(std::move(violation));
            }
            result_.score.hard.unsuitableRooms += unsuitable ? 1 : 0;
            result_.score.hard.unavailableSlots += unavailable ? 1 : 0;
        }
    }

    void count(RuleId rule, int deviation, int heads) {
        rules_[rule].deviation += std::int64_t{deviation} * heads;
        ++rules_[rule].subjects;
    }

    void blame(RuleId id, int deviation, int heads, Person person, std::vector<EventId> culprits) {
        const Rule& rule = instance_.rule(id);
        record({.kind = rule.must ? Kind::Must : Kind::Wish,
                .events = std::move(culprits),
                .person = person,
                .rule = id,
                .amount = deviation,
                .cost = rule.must ? 0 : Penalty{rule.weight} * deviation * heads});
    }

    void checkPeople(RuleId id) {
        const Rule& rule = instance_.rule(id);
        const People& people = instance_.people();
        std::vector<EventId> scratch;
        for (const Person person : people.chosenBy(rule.people)) {
            load_.gather(instance_.countedBy(id, person, scratch), bookings_.data(),
                         people.closedTo(person).data());
            const int deviation = load_.measure(*rule.kind, instance_.resolved(id));
            if (deviation == 0)
                continue;
            const int heads = !rule.must && rule.people.countsHeads ? people.weightOf(person) : 1;
            count(id, deviation, heads);
            if (!blaming_)
                continue;
            if (person.attendee.valid() && !rule.must)
                result_.attendeePenalty[person.attendee] += Penalty{rule.weight} * deviation;
            // Each day answers for itself, unless the week as a whole decides.
            if (deviation != load_.sumOfDays() || rule.must)
                blame(id, deviation, heads, person, load_.culprits());
            else
                for (int day = 0; day < instance_.week().dayCount(); ++day)
                    if (load_.amountOn(day) > 0)
                        blame(id, load_.amountOn(day), heads, person, load_.culprits(day));
        }
    }

    void checkSets(RuleId id) {
        for (const std::vector<EventId>& events : instance_.setsOf(id)) {
            std::vector<EventId> culprits;
            const int deviation =
                instance_.rule(id).kind->ofSet(instance_.resolved(id), {instance_, events, bookings_.data(),
                                                                        blaming_ ? &culprits : nullptr});
            if (deviation == 0)
                continue;
            count(id, deviation, 1);
            dropRepeats(culprits);
            if (blaming_)
                blame(id, deviation, 1, {}, std::move(culprits));
        }
    }

    void checkUnplaced() {
        for (const EventId event : instance_.eventIds()) {
            if (timetable_[event].valid())
                continue;
            ++result_.score.unplaced;
            result_.score.distance += instance_.seatsFor(event);
            record({.kind = Kind::Unplaced, .events = {event}});
        }
    }

    void sumUpRules() {
        Score& score = result_.score;
        for (const RuleId id : instance_.ruleIds()) {
            const Rule& rule = instance_.rule(id);
            const std::int64_t deviation = rules_[id].deviation;
            if (deviation == 0)
                continue;
            score.rules.push_back(
                {id, deviation, rule.must ? 0 : rule.weight * deviation, rules_[id].subjects, rule.must});
            score.penalty += score.rules.back().cost;
            const bool orders = rule.kind->implication(instance_.resolved(id)) == Implication::Order;
            (orders ? score.hard.orderViolations : score.hard.ruleViolations) += rule.must ? deviation : 0;
        }
    }

    const Instance& instance_;
    const Timetable& timetable_;
    std::size_t mostListed_;
    bool blaming_;
    std::vector<Booking> bookings_;
    PersonLoad load_;
    std::vector<RuleScore> rules_;
    Evaluation result_;
    std::vector<Violation> soft_;
};

} // namespace

bool Score::betterThan(const Score& other) const {
    return std::tuple(hard.total(), distance, unplaced, penalty) <
           std::tuple(other.hard.total(), other.distance, other.unplaced, other.penalty);
}

std::int64_t Score::deviationOf(const RuleKind& kind, const Instance& instance) const {
    std::int64_t sum = 0;
    for (const RuleScore& broken : rules)
        sum += instance.rule(broken.rule).kind == &kind ? broken.deviation : 0;
    return sum;
}

Score score(const Instance& instance, const Timetable& timetable) {
    return Recount(instance, timetable, 0, false).run().score;
}

Evaluation evaluate(const Instance& instance, const Timetable& timetable, std::size_t mostListed) {
    return Recount(instance, timetable, mostListed, true).run();
}

} // namespace slotwise
