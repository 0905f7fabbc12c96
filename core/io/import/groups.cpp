#include "core/io/import/groups.h"

#include <QRegularExpression>

#include <unordered_map>

namespace slotwise {
namespace {

/// "CS-3A" in several courses names their students, and "A", "001" or "L01" does not.
void takeSectionsAsGroups(std::vector<Teaching>& teachings, TableReport& report) {
    static const QRegularExpression label(
        R"(^(\p{L}{1,2}|\p{L}?[0-9]+|[IVX]+|\p{L}+ ?0[0-9]+|(?i:sec\p{L}*)[ .-]*\w{1,3})$)");
    QHash<QString, QSet<QString>> courses;
    for (const Teaching& teaching : teachings)
        if (!teaching.section.isEmpty())
            courses[teaching.section] << teaching.code;
    const QStringList sections = courses.keys();
    if (anyOf(sections, [&](const QString& name) { return label.match(name).hasMatch(); }) ||
        !anyOf(courses, [](const QSet<QString>& codes) { return codes.size() > 1; }))
        return;
    for (Teaching& teaching : teachings)
        if (!teaching.section.isEmpty())
            teaching.groups = {teaching.section};
    report.note(Text::tr("Each section has several courses, and was read as a group of students."));
}

void takeYearsAsGroups(std::vector<Teaching>& teachings, const Week& week, RowReader& rows) {
    QHash<QStringList, int> periods;
    for (const Teaching& teaching : teachings)
        for (const PlannedMeeting& meeting :
             teaching.meetings.empty() ? std::vector<PlannedMeeting>(1) : teaching.meetings)
            periods[{teaching.year, teaching.section}] +=
                teaching.year.isEmpty() ? 0 : meeting.length.value_or(1);
    const QString heading = rows.heading(rows.layout().column(ColumnRole::Year));
    const bool oneYear =
        allOf(teachings, [&](const Teaching& teaching) { return teaching.year == teachings.front().year; });
    if (oneYear || anyOf(periods, [&](int count) { return count > week.slotCount(); })) {
        rows.report().ignore(heading);
        return;
    }
    for (Teaching& teaching : teachings)
        if (!teaching.year.isEmpty())
            teaching.groups = {teaching.year.front().isDigit() || teaching.year.size() < 4
                                   ? heading + ' ' + teaching.year
                                   : teaching.year};
    rows.report().warn(Text::tr("The table names no groups, so each value of “%1” was read as one, whose "
                                "events must not overlap."),
                       heading);
}

/// A group that has a course in sections A and B has the parts A and B, provided that its other courses
/// divide it in the same way. Otherwise nothing tells who is in which, and the whole group is kept free for
/// each.
void divideGroups(std::vector<Teaching>& teachings) {
    QHash<QStringList, QSet<QString>> sectionsOfClass;
    QHash<QString, QSet<QString>> sectionsOfGroup;
    QHash<QString, qsizetype> mostSections;
    const auto keyOf = [](const Teaching& teaching) {
        return QStringList{teaching.code, teaching.kind} + teaching.groups;
    };
    for (const Teaching& teaching : teachings)
        if (teaching.groups.size() == 1 && !teaching.section.isEmpty())
            sectionsOfClass[keyOf(teaching)] << teaching.section;
    for (auto [key, sections] : sectionsOfClass.asKeyValueRange())
        if (sections.size() > 1) {
            sectionsOfGroup[key.last()] += sections;
            mostSections[key.last()] = std::max(mostSections[key.last()], sections.size());
        }
    for (Teaching& teaching : teachings)
        if (sectionsOfClass.value(keyOf(teaching)).size() > 1 && !teaching.section.isEmpty() &&
            sectionsOfGroup[teaching.groups.first()].size() == mostSections[teaching.groups.first()])
            teaching.groups.first() += ' ' + teaching.section;
}

/// "CS1-A" and "CS1A" are parts of "CS1", and "A1" is one of "A".
void nestGroups(const std::vector<GroupId>& added, InstanceData& data, TableReport& report) {
    static const QRegularExpression part(R"(^(.+?)(?:[ ._/-]+\w{1,4}|(?<=[0-9])\p{L}[0-9]?)( \(.*\))?$)");
    static const QRegularExpression numbered(R"(^(.*\b\p{Lu})[0-9]( \(.*\))?$)");
    QHash<QString, GroupId> ids;
    for (const GroupId id : added)
        ids[toText(data.groups[id].name)] = id;
    const auto wholeOf = [&](GroupId id) {
        for (const QRegularExpression* pattern : {&numbered, &part}) {
            const QRegularExpressionMatch match = pattern->match(toText(data.groups[id].name));
            if (const GroupId whole = ids.value(match.captured(1) + match.captured(2)); whole.valid())
                return whole;
        }
        return GroupId();
    };
    for (const GroupId id : added)
        if (const GroupId whole = wholeOf(id); whole.valid()) {
            data.groups[whole].subgroups.push_back(id);
            report.note(Text::tr("By their names, these were read as parts of a larger group: %1."),
                        toText(data.groups[id].name));
        }
    for (const GroupId id : added) {
        Group& whole = data.groups[id];
        const int count = static_cast<int>(whole.subgroups.size());
        for (int index = 0; index < count; ++index)
            if (Group& piece = data.groups[whole.subgroups[index]]; piece.size == 0)
                piece.size = (whole.size + count - 1 - index) / count;
    }
}

} // namespace

void deriveGroups(std::vector<Teaching>& teachings, const Week& week, RowReader& rows) {
    const auto ungrouped = [&] {
        return allOf(teachings, [](const Teaching& teaching) { return teaching.groups.isEmpty(); });
    };
    if (ungrouped())
        takeSectionsAsGroups(teachings, rows.report());
    if (ungrouped() && rows.layout().has(ColumnRole::Year))
        takeYearsAsGroups(teachings, week, rows);
    divideGroups(teachings);
}

std::vector<StudentId> replaceStudents(InstanceData& data, std::vector<Student> students) {
    const std::vector<Student> former = std::exchange(data.students, std::move(students));
    std::unordered_map<std::string_view, int> ids;
    for (int index = 0; index < std::ssize(data.students) && !former.empty(); ++index)
        ids[data.students[index].name] = index;
    std::vector<StudentId> now;
    for (const Student& student : former) {
        const auto found = ids.find(student.name);
        now.emplace_back(found == ids.end() ? -1 : found->second);
        if (now.back().valid() && data.students[now.back()].fullName.empty())
            data.students[now.back()].fullName = student.fullName;
    }
    for (Group& group : data.groups) {
        for (StudentId& student : group.students)
            student = now[student];
        std::erase(group.students, StudentId());
    }
    return now;
}

void addGroups(std::vector<Teaching>& teachings, const Enrolments& enrolments, NamedItems& items,
               TableReport& report) {
    std::vector<Group>& groups = items.data.groups;
    const int known = static_cast<int>(groups.size());
    for (const Enrolments::Members& members : enrolments.groups) {
        const GroupId id = items.group(members.group);
        if (enrolments.namesStudents)
            groups[id].students = members.students;
        groups[id].size = members.size.value_or(groups[id].size);
    }
    QSet<QString> taughtUnnamed;
    for (const Teaching& teaching : teachings)
        for (const QString& name : teaching.students.empty() ? teaching.groups : QStringList())
            taughtUnnamed << name;
    std::map<GroupId, int> sizes;
    for (Teaching& teaching : teachings) {
        teaching.groups.removeIf([&](const QString& name) {
            if (teaching.students.empty())
                return false;
            if (taughtUnnamed.contains(name) && groups[items.group(name)].students.empty())
                return false;
            report.note(Text::tr("The enrolments say who takes these, so their groups were not needed: %1."),
                        teaching.name);
            return true;
        });
        for (const QString& name : teaching.groups)
            if (const GroupId id = items.group(name); teaching.groups.size() == 1 && teaching.size)
                sizes[id] = std::max(sizes[id], *teaching.size);
    }
    for (const auto& [id, size] : sizes)
        groups[id].size = groups[id].hasParts() ? groups[id].size : size;
    for (const Teaching& teaching : teachings)
        if (teaching.groups.size() == 1 && teaching.size > 0 &&
            2 * teaching.size.value_or(0) <= groups[items.group(teaching.groups.first())].size)
            report.warn(Text::tr("These have seats for at most half of their group; if the rest need classes "
                                 "too, give each its own row and section: %1."),
                        (teaching.name + ' ' + teaching.kind).trimmed());
    std::vector<GroupId> added;
    for (int index = known; index < std::ssize(groups); ++index)
        if (groups[index].students.empty())
            added.emplace_back(index);
    nestGroups(added, items.data, report);
    for (const GroupId id : added)
        if (groups[id].hasParts())
            groups[id].size = 0;
}

} // namespace slotwise
