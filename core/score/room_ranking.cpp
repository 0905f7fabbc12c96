#include "core/score/room_ranking.h"

#include "core/model/lists.h"

namespace slotwise {

RoomRanking::RoomRanking(const Instance& instance)
    : instance_(instance), roomsWith_(instance.featureCount()) {
    for (const Room& room : instance.data().rooms)
        for (const FeatureId feature : room.features)
            ++roomsWith_[feature];
}

std::int64_t RoomRanking::unneeded(EventId event, RoomId room) const {
    constexpr int anyFeature = 1000;
    constexpr int uniqueFeature = 400;
    std::int64_t sum = 0;
    if (room.valid())
        for (const FeatureId feature : instance_.room(room).features)
            if (!contains(instance_.event(event).needs, feature))
                sum += anyFeature + uniqueFeature / roomsWith_[feature];
    return sum;
}

bool RoomRanking::isTooSpecial(EventId event, RoomId room) const {
    return room.valid() && anyOf(instance_.room(room).features, [&](FeatureId feature) {
               return 2 * roomsWith_[feature] < instance_.roomCount() &&
                      !contains(instance_.event(event).needs, feature);
           });
}

std::int64_t RoomRanking::waste(EventId event, RoomId room) const {
    return room.valid() ? unneeded(event, room) * limits::seats +
                              std::abs(instance_.room(room).capacity - instance_.seatsFor(event))
                        : 0;
}

std::tuple<bool, bool, std::int64_t> RoomRanking::rank(EventId event, RoomId room, RoomId old,
                                                       const Timetable& timetable) const {
    const CourseId course = instance_.event(event).course;
    const bool familiar =
        room.valid() && course.valid() && anyOf(instance_.meetingsOf(course), [&](EventId other) {
            // A lecture does not follow its course's lab into the laboratory.
            return other != event && timetable[other].room == room &&
                   instance_.event(other).needs == instance_.event(event).needs;
        });
    return {room != old, !familiar, waste(event, room)};
}

} // namespace slotwise
