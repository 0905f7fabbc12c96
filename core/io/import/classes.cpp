#include "core/io/import/classes.h"

#include "core/model/lists.h"

namespace slotwise {
namespace {

QString className(const QString& code, const QString& section) {
    if (section.isEmpty() || section == code)
        return code;
    return section.size() > code.size() + 1 && section.startsWith(code) ? section : code + ' ' + section;
}

void unite(QStringList& names, const QStringList& more) {
    names += more;
    names.removeDuplicates();
}

bool isTimed(const PlannedMeeting& meeting) {
    return meeting.starts.any();
}

/// Rows that agree in all of this are about the same people learning the same thing.
QStringList identityOf(const Teaching& teaching) {
    QStringList groups = teaching.groups;
    groups.sort();
    return QStringList{teaching.code, teaching.section, teaching.kind.toLower(), wordKey(teaching.title)} +
           groups;
}

/// Merges the rows of the events table that describe the same teaching.
class RowJoiner {
public:
    explicit RowJoiner(RowReader& rows) : rows_(rows) {}

    void add(Teaching teaching) {
        if (teaching.title.isEmpty())
            teaching.title = titles_.value(teaching.code);
        titles_[teaching.code] = teaching.title;
        if (joinsOtherGroups(teaching))
            return;
        std::vector<int>& alike = byIdentity_[identityOf(teaching)];
        for (const int index : alike) {
            Teaching& earlier = joined[index];
            if (anyOf(earlier.meetings, isTimed) && anyOf(teaching.meetings, isTimed) &&
                earlier.times != teaching.times)
                shareCount(earlier, teaching);
            else if (earlier.size && teaching.size && earlier.size != teaching.size &&
                     teaching.groups.isEmpty())
                teaching.section = (earlier.section + ' ' + toText(alike.size() + 1)).trimmed();
            else if (!earlier.weeklyHours.empty() && !teaching.weeklyHours.empty() &&
                     earlier.weeklyHours != teaching.weeklyHours)
                rows_.report().warn(
                    Text::tr("These have several rows with different hours, which were added up: %1."),
                    teaching.code);
            else if (teaching.meetings.empty() || earlier.meetings.empty() ||
                     (earlier.lengths == teaching.lengths && earlier.times == teaching.times))
                return merge(earlier, teaching);
        }
        alike.push_back(static_cast<int>(joined.size()));
        joined.push_back(std::move(teaching));
    }

    std::vector<Teaching> joined;

private:
    /// A lecture for several groups is listed once for each, at the same time and with the same teachers.
    bool joinsOtherGroups(const Teaching& teaching) {
        if (teaching.groups.isEmpty() || teaching.meetings.empty() ||
            teaching.meetings.front().starts.count() != 1 ||
            (teaching.teachers.isEmpty() && teaching.rooms.isEmpty()))
            return false;
        std::vector<int>& candidates =
            byStaffing_[QStringList(teaching.code) + teaching.teachers + teaching.rooms];
        for (const int index : candidates)
            if (index < std::ssize(joined))
                if (Teaching& earlier = joined[index];
                    earlier.code == teaching.code && earlier.meetings == teaching.meetings &&
                    earlier.teachers == teaching.teachers && earlier.rooms == teaching.rooms &&
                    !earlier.groups.contains(teaching.groups.first())) {
                    unite(earlier.groups, teaching.groups);
                    earlier.size =
                        earlier.size && teaching.size
                            ? std::optional(std::min(*earlier.size + *teaching.size, limits::seats))
                            : std::nullopt;
                    return true;
                }
        candidates.push_back(static_cast<int>(joined.size()));
        return false;
    }

    /// Each row of a class gives the time of one meeting, and repeats how many there are in all.
    static void shareCount(Teaching& earlier, Teaching& later) {
        std::erase_if(later.meetings, [](const PlannedMeeting& meeting) { return !isTimed(meeting); });
        for (std::size_t taken = 0; taken < later.meetings.size() && !isTimed(earlier.meetings.back());
             ++taken)
            earlier.meetings.pop_back();
    }

    void merge(Teaching& earlier, const Teaching& later) {
        if (earlier.meetings.empty())
            earlier.meetings = later.meetings;
        else if (!later.meetings.empty() && later.meetings != earlier.meetings)
            throw rows_.contradiction(later.row, later.code, earlier.row);
        if (!earlier.teachers.isEmpty() && !later.teachers.isEmpty() && earlier.teachers != later.teachers)
            rows_.report().warn(Text::tr("These have several rows that nothing but the teacher tells apart, "
                                         "and were read as one class "
                                         "with all those teachers: %1."),
                                later.code);
        earlier.size = std::max(earlier.size, later.size);
        unite(earlier.teachers, later.teachers);
        if (earlier.needs && later.needs)
            unite(*earlier.needs, *later.needs);
        unite(earlier.ticks, later.ticks);
        unite(earlier.roomTypes, later.roomTypes);
        unite(earlier.rooms, later.rooms);
        unite(earlier.preferredRooms, later.preferredRooms);
    }

    RowReader& rows_;
    QHash<QString, QString> titles_;
    QHash<QStringList, std::vector<int>> byIdentity_;
    QHash<QStringList, std::vector<int>> byStaffing_;
};

class Enroller {
public:
    Enroller(std::vector<Teaching>& teachings, const Enrolments& enrolments, TableReport& report)
        : teachings_(teachings), report_(report), listed_(!teachings.empty()),
          groupsOf_(enrolments.students.size()) {
        for (int index = 0; index < std::ssize(teachings); ++index) {
            byCode_[teachings[index].code].push_back(index);
            byName_[teachings[index].name].push_back(index);
        }
        for (const Enrolments::Members& members : enrolments.groups)
            for (const StudentId student : members.students)
                groupsOf_[student] << members.group;
    }

    void add(const Teaching& taken) {
        std::vector<int> parts = byCode_.value(taken.code, byName_.value(taken.code));
        const auto sectioned = [&](int index) { return !teachings_[index].section.isEmpty(); };
        const auto isTheSection = [&](int index) {
            return wordKey(teachings_[index].section) == wordKey(taken.section);
        };
        if (!taken.section.isEmpty() && !parts.empty() && !anyOf(parts, sectioned))
            parts = copiesFor(parts, taken.section);
        else if (!taken.section.isEmpty() && anyOf(parts, isTheSection))
            std::erase_if(parts, [&](int index) { return sectioned(index) && !isTheSection(index); });
        else if (!taken.section.isEmpty())
            parts.clear();
        if (parts.empty()) {
            teachings_.push_back(taken);
            teachings_.back().name = className(taken.code, taken.section);
            if (listed_)
                report_.warn(Text::tr("The table of events does not list these, so nothing was taken from it "
                                      "for them: %1."),
                             teachings_.back().name);
            return;
        }
        // Everyone has each kind of teaching, but only in one of its classes.
        std::map<QStringList, std::map<QString, std::vector<int>>> choices;
        for (const int index : parts) {
            Teaching& teaching = teachings_[index];
            choices[{teaching.kind.toLower(), teaching.title}][teaching.name].push_back(index);
            unite(teaching.teachers, taken.teachers);
            if (teaching.groups.isEmpty())
                teaching.groups = taken.groups;
            if (!teaching.size)
                teaching.size = taken.size;
        }
        for (const auto& [kind, classes] : choices)
            for (const StudentId student : taken.students)
                for (const int index : classFor(student, classes))
                    teachings_[index].students.push_back(student);
        for (const int index : parts)
            if (teachings_[index].title.isEmpty())
                teachings_[index].title = taken.title;
    }

    /// A course that was copied for each of its sections is not also taught without one.
    void dropPatterns() {
        std::vector<Teaching> kept;
        for (int index = 0; index < std::ssize(teachings_); ++index)
            if (!patterns_.contains(index) || !teachings_[index].students.empty())
                kept.push_back(std::move(teachings_[index]));
        teachings_ = std::move(kept);
    }

private:
    std::vector<int> copiesFor(const std::vector<int>& parts, const QString& section) {
        std::vector<int> copies;
        for (const int index : parts) {
            Teaching copy = teachings_[index];
            copy.section = section;
            copy.name = className(copy.name, section);
            copy.students.clear();
            copy.size.reset();
            patterns_ << index;
            copies.push_back(static_cast<int>(teachings_.size()));
            checkCount(std::ssize(teachings_), limits::events, InvalidInstance::Part::Events);
            teachings_.push_back(std::move(copy));
        }
        return copies;
    }

    /// That of the student's group, or else the least full.
    const std::vector<int>& classFor(StudentId student, const std::map<QString, std::vector<int>>& classes) {
        const std::vector<int>* best = &classes.begin()->second;
        if (classes.size() == 1)
            return *best;
        const auto merit = [&](const std::vector<int>& parts) {
            const Teaching& teaching = teachings_[parts.front()];
            const bool own = anyOf(groupsOf_[student], [&](const QString& group) {
                return teaching.groups.contains(group) || teaching.section == group;
            });
            return std::pair(own, -static_cast<double>(teaching.students.size()) /
                                      std::max(1, teaching.size.value_or(1)));
        };
        for (const auto& [name, parts] : classes)
            if (merit(parts) > merit(*best))
                best = &parts;
        if (const Teaching& chosen = teachings_[best->front()];
            !merit(*best).first && chosen.students.empty())
            report_.warn(Text::tr("The enrolments do not say who is in which class of these, so their "
                                  "students were shared out evenly: %1."),
                         chosen.code);
        return *best;
    }

    std::vector<Teaching>& teachings_;
    TableReport& report_;
    bool listed_;
    std::vector<QStringList> groupsOf_;
    QHash<QString, std::vector<int>> byCode_;
    QHash<QString, std::vector<int>> byName_;
    QSet<int> patterns_;
};

} // namespace

void formClasses(std::vector<Teaching>& teachings, RowReader& rows) {
    RowJoiner joiner(rows);
    for (Teaching& teaching : teachings)
        joiner.add(std::move(teaching));
    teachings = std::move(joiner.joined);
    QHash<QStringList, QSet<QString>> titles;
    QHash<QStringList, QSet<QStringList>> audiences;
    for (const Teaching& teaching : teachings) {
        const QStringList identity = identityOf(teaching);
        titles[identity.first(3)] << identity[3];
        audiences[identity.first(4)] << identity.sliced(4);
    }
    for (Teaching& teaching : teachings) {
        const QStringList identity = identityOf(teaching);
        teaching.name = className(teaching.code, teaching.section);
        if (titles[identity.first(3)].size() > 1)
            teaching.name = className(teaching.name, teaching.title);
        if (audiences[identity.first(4)].size() > 1) {
            teaching.name = className(teaching.name, teaching.groups.join('+'));
            rows.report().note(
                Text::tr(
                    "These have a row for each of several groups, and each row is a class of its own: %1."),
                teaching.code);
        }
    }
}

void enrol(std::vector<Teaching>& teachings, const Enrolments& enrolments, TableReport& report) {
    Enroller enroller(teachings, enrolments, report);
    for (const Teaching& taken : enrolments.classes)
        enroller.add(taken);
    enroller.dropPatterns();
    QHash<QString, QString> spellings;
    for (const Teaching& teaching : teachings)
        if (const QString other =
                std::exchange(spellings[teaching.name.simplified().toLower()], teaching.name);
            !other.isEmpty() && other != teaching.name)
            report.warn(Text::tr("These names differ only in capitals or spaces, and were kept apart: %1."),
                        other + " / " + teaching.name);
}

} // namespace slotwise
