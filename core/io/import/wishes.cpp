#include "core/io/import/wishes.h"

#include "core/io/import/vocabulary.h"
#include "core/model/lists.h"
#include "core/rules/catalogue.h"
#include "core/text/text.h"

#include <map>

namespace slotwise {
namespace {

// In units of wishUnit().
constexpr int daysApartWeight = 3;
constexpr int reservationWeight = 3;
constexpr int oneRoomWeight = 1;

Rule wishOf(const RuleKind& kind, EventScope events, int weight) {
    Rule rule = freshRule(kind);
    rule.events = std::move(events);
    rule.must = false;
    rule.weight = std::min(weight, limits::weight);
    return rule;
}

void addCourseWishes(const Instance& instance, int unit, std::vector<Rule>& wishes) {
    bool several = false;
    bool mixed = false;
    std::set<EventKindId> repeated;
    for (const CourseId course : IdRange<CourseId>(static_cast<int>(instance.data().courses.size()))) {
        std::set<std::vector<EventKindId>> seen;
        for (const EventId event : instance.meetingsOf(course))
            if (const std::vector<EventKindId>& kinds = instance.event(event).kinds;
                !seen.insert(kinds).second)
                repeated.insert(kinds.begin(), kinds.end());
        several = several || instance.meetingsOf(course).size() > 1;
        mixed = mixed || seen.size() > 1;
    }
    if (several)
        wishes.push_back(wishOf(kinds::leastDaysApart, {.eachCourse = true}, daysApartWeight * unit));
    if (several && !mixed)
        wishes.push_back(wishOf(kinds::mostRooms, {.eachCourse = true}, oneRoomWeight * unit));
    // A course's lectures and its labs each have their room.
    for (const EventKindId kind : mixed ? repeated : std::set<EventKindId>())
        wishes.push_back(
            wishOf(kinds::mostRooms, {.kinds = {kind}, .eachCourse = true}, oneRoomWeight * unit));
}

/// Makes an imported project's default wishes about rooms, such as keeping special rooms for the events that
/// need them.
class RoomWishes {
public:
    explicit RoomWishes(const Instance& instance)
        : instance_(instance), data_(instance.data()), special_(data_.features.size()) {
        std::vector<int> rooms(data_.features.size());
        for (const Room& room : data_.rooms)
            for (const FeatureId feature : room.features)
                ++rooms[feature];
        for (const Event& event : data_.events)
            for (const FeatureId need : event.needs)
                special_[need] = true;
        for (std::size_t feature = 0; feature < special_.size(); ++feature) {
            const QString name = toText(data_.features[feature]);
            special_[feature] = special_[feature] && 2 * rooms[feature] <= instance.roomCount() + 1 &&
                                !isOneOf(WordList::OrdinaryFeature, name);
        }
        for (const EventId event : instance.eventIds())
            practical_.push_back(isPractical(instance.event(event)));
    }

    void addReservations(std::vector<Rule>& wishes, int unit) const {
        std::map<std::vector<EventId>, std::vector<RoomId>> roomsFor;
        for (const RoomId room : instance_.roomIds())
            if (std::vector<EventId> users = usersOf(room);
                !users.empty() && std::ssize(users) < instance_.eventCount())
                roomsFor[std::move(users)].push_back(room);
        for (const auto& [events, rooms] : roomsFor) {
            wishes.push_back(wishOf(kinds::roomsKept, {.listed = events}, reservationWeight * unit));
            wishes.back().rooms = rooms;
        }
    }

    /// Where only their names tell the labs from other rooms, nothing else sends the practicals there.
    void addLabWish(std::vector<Rule>& wishes, int unit) const {
        Rule wish = wishOf(kinds::inRooms, {}, oneRoomWeight * unit);
        for (const RoomId room : instance_.roomIds())
            if (mentions(WordList::Lab, toText(instance_.room(room).name)))
                wish.rooms.push_back(room);
        for (const EventId event : instance_.eventIds())
            if (practical_[event] && instance_.event(event).needs.empty() &&
                instance_.placeRulesOf(event).empty() &&
                anyOf(wish.rooms, [&](RoomId room) { return instance_.suits(room, event); }))
                wish.events.listed.push_back(event);
        if (!wish.events.listed.empty() && !contains(wishes, wish))
            wishes.push_back(std::move(wish));
    }

    /// Lectures in the lecture halls and tutorials in the seminar rooms, where those are types of room.
    void addTypeWishes(std::vector<Rule>& wishes, int unit) const {
        for (const auto& [teaching, type] : {std::pair(WordList::Lecture, WordList::LectureRoom),
                                             {WordList::Tutorial, WordList::TutorialRoom},
                                             {WordList::Lab, WordList::SpecialRoom}})
            if (Rule wish = typeWish(teaching, type, unit); !wish.events.listed.empty())
                wishes.push_back(std::move(wish));
    }

private:
    [[nodiscard]] Rule typeWish(WordList teaching, WordList type, int unit) const {
        Rule wish = wishOf(kinds::inRooms, {}, oneRoomWeight * unit);
        for (const RoomId room : instance_.roomIds())
            if (anyOf(instance_.room(room).features,
                      [&](FeatureId feature) { return mentions(type, toText(data_.features[feature])); }))
                wish.rooms.push_back(room);
        if (std::ssize(wish.rooms) == instance_.roomCount())
            return wish;
        for (const EventId id : instance_.eventIds())
            if (const Event& event = instance_.event(id);
                event.kinds.size() == 1 && event.needs.empty() &&
                !anyOf(instance_.placeRulesOf(id),
                       [&](RuleId rule) { return instance_.rule(rule).kind == &kinds::inRooms; }) &&
                anyOf(wish.rooms, [&](RoomId room) { return instance_.suits(room, id); }) &&
                teachingOfKind(toText(data_.kinds[event.kinds.front()])) == teaching)
                wish.events.listed.push_back(id);
        return wish;
    }

    [[nodiscard]] bool isPractical(const Event& event) const {
        if (!event.kinds.empty())
            return anyOf(event.kinds, [&](EventKindId kind) {
                const QString name = toText(data_.kinds[kind]);
                return mentions(WordList::Lab, name) || isOneOf(WordList::LabKind, name);
            });
        return mentions(WordList::Lab, toText(event.name)) ||
               (event.course.valid() && mentions(WordList::Lab, toText(data_.courses[event.course].title)));
    }

    /// None for an ordinary room.
    [[nodiscard]] std::vector<EventId> usersOf(RoomId id) const {
        const Room& room = instance_.room(id);
        const bool workplace = mentions(WordList::SpecialRoom, toText(room.name)) ||
                               anyOf(room.features, [&](FeatureId feature) {
                                   return mentions(WordList::LabRoom, toText(data_.features[feature]));
                               });
        const auto isSpecial = [&](FeatureId feature) { return special_[feature]; };
        std::vector<EventId> users;
        if (!workplace && !anyOf(room.features, isSpecial))
            return users;
        for (const EventId event : instance_.eventIds()) {
            const bool needsIt =
                anyOf(instance_.event(event).needs, isSpecial) || (workplace && practical_[event]);
            const bool sentThere = anyOf(instance_.placeRulesOf(event), [&](RuleId rule) {
                return instance_.rule(rule).kind == &kinds::inRooms &&
                       contains(instance_.rule(rule).rooms, id);
            });
            if (sentThere || (needsIt && instance_.isEquipped(id, event)))
                users.push_back(event);
        }
        return users;
    }

    const Instance& instance_;
    const InstanceData& data_;
    /// By feature: some event needs it, few rooms have it, and it is not one that any room might have.
    std::vector<bool> special_;
    std::vector<bool> practical_;
};

} // namespace

int wishUnit(const Instance& instance) {
    constexpr int leastUnit = 10;
    // Moving an event can spare each of its students about this many dislikes.
    constexpr int dislikesAHead = 2;
    int heads = 0;
    for (const EventId event : instance.eventIds())
        heads = std::max(heads, instance.people().headsIn(instance.attending(event)));
    return std::clamp((dislikesAHead * heads + leastUnit - 1) / leastUnit * leastUnit, leastUnit,
                      limits::weight);
}

std::vector<Rule> usualWishes(const Instance& instance) {
    std::vector<Rule> wishes;
    const int unit = wishUnit(instance);
    addCourseWishes(instance, unit, wishes);
    const RoomWishes rooms(instance);
    rooms.addReservations(wishes, unit);
    rooms.addTypeWishes(wishes, unit);
    rooms.addLabWish(wishes, unit);
    return wishes;
}

std::optional<Rule> allowLongEvents(InstanceData& data) {
    int longest = 1;
    for (const Event& event : data.events)
        longest = std::max(longest, event.length);
    const auto dislike = std::find_if(data.rules.begin(), data.rules.end(),
                                      [](const Rule& rule) { return rule.kind == &kinds::serial; });
    if (longest == 1 || dislike == data.rules.end())
        return std::nullopt;
    dislike->kind = &kinds::mostInARow;
    dislike->numbers = freshRule(kinds::mostInARow).numbers;
    dislike->numbers[0] = std::max(dislike->numbers[0], longest);
    return *dislike;
}

void renewReservations(const Instance& before, const Instance& now, std::vector<Rule>& rules) {
    if (!anyOf(rules, [](const Rule& rule) { return rule.kind == &kinds::roomsKept; }))
        return;
    std::vector<Rule> former;
    std::vector<Rule> present;
    RoomWishes(before).addReservations(former, 1);
    RoomWishes(now).addReservations(present, 1);
    for (Rule& rule : rules) {
        const auto sameRooms = [&](const Rule& other) {
            return other.kind == rule.kind && other.rooms == rule.rooms;
        };
        const auto renewed = std::find_if(present.begin(), present.end(), sameRooms);
        if (renewed != present.end() &&
            anyOf(former, [&](const Rule& other) { return sameRooms(other) && other.events == rule.events; }))
            rule.events = renewed->events;
    }
}

} // namespace slotwise
