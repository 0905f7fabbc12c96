#pragma once

#include "core/io/import/room_need_resolver.h"

namespace slotwise {

/// Makes the events of the teachings, or updates those that the project has of them.
class EventBuilder {
public:
    /// `studentsNow` is what replaceStudents() gave, or none if the students stay.
    EventBuilder(NamedItems& items, RoomNeedResolver& wants, TableReport& report,
                 std::optional<std::vector<StudentId>> studentsNow);

    /// Returns the rules that the rows state, with each wish's weight in units of wishUnit(). Throws
    /// InvalidInstance.
    std::vector<Rule> build(const std::vector<Teaching>& teachings) &&;

private:
    using Parts = std::vector<const Teaching*>;

    void buildClass(const QString& name, const Parts& parts);
    std::vector<EventId> eventsFor(const QString& name, int wanted);
    EventId addEvent(const QString& name, int number, EventId like);
    void applyTo(const std::vector<EventId>& events, const Teaching& teaching);
    void seatStudents(const std::vector<EventId>& events, const Teaching& teaching);
    void addRules(const std::vector<EventId>& events, const Teaching& teaching, int seats);
    [[nodiscard]] int headsOf(const std::vector<GroupId>& groups) const;

    NamedItems& items_;
    InstanceData& data_;
    RoomNeedResolver& wants_;
    TableReport& report_;
    bool replacesStudents_;
    /// By event, for those that the project had: its students who are still there.
    std::vector<std::vector<StudentId>> formerStudents_;
    QHash<QString, std::vector<EventId>> meetingsOf_;
    QHash<QString, EventId> eventIds_;
    std::vector<Rule> rules_;
    qint64 enrolments_ = 0;
};

} // namespace slotwise
