#include "core/io/import/column_contents.h"

#include "core/io/import/amounts.h"
#include "core/io/import/time_spans.h"
#include "core/model/lists.h"

#include <QRegularExpression>

namespace slotwise {
namespace {

/// A stray value must not hide what a column holds: it is refused later, with its row.
template <class Test>
bool mostly(const QStringList& values, Test test) {
    qsizetype real = 0;
    qsizetype passed = 0;
    for (const QString& value : values)
        if (!meansNobody(value)) {
            ++real;
            passed += test(value) ? 1 : 0;
        }
    return 2 * passed >= real;
}

bool allMatch(const QStringList& values, const char* pattern) {
    const QRegularExpression whole(QRegularExpression::anchoredPattern(pattern));
    return !values.isEmpty() &&
           allOf(values, [&](const QString& value) { return whole.match(value).hasMatch(); });
}

bool holdsTimes(const QStringList& values) {
    return mostly(values, [](const QString& value) { return parseTimes(value).has_value(); });
}

bool contentsAllow(const HeadingMatch& match, const ColumnClaims& column, TableKind kind) {
    using enum ColumnRole;
    const QStringList& values = column.values;
    const bool words = column.holdsTicks() && !allMatch(values, "[01]");
    switch (match.role) {
    case Size:
    case Meetings:
        return mostly(values,
                      [](const QString& value) {
                          return value.front().isDigit() && !value.contains(':') &&
                                 !allMatch({value}, "[0-9]+[A-Za-z]([ ,;].*)?");
                      }) ||
               (match.role == Meetings && allMatch(values, "[0-9]+[xX]?"));
    case Duration:
    case Hours:
        if (match.is(HeadingMatch::Joined))
            return mostly(values, [](const QString& value) { return !splitJoinedHours(value).isEmpty(); });
        return !(match.is(HeadingMatch::Series) && values.isEmpty()) &&
               !mentions(WordList::LongTime, column.heading) &&
               mostly(values, [](const QString& value) { return !parseAmounts(value).empty(); });
    case Prefix:
        return allMatch(values, R"(\p{Lu}[\p{Lu}& ]{1,5})");
    case Year:
        return !values.isEmpty() &&
               allMatch(
                   values,
                   R"(\D*([0-9]{1,2}|[1-9]00|\b[IVX]+\b)\D*|[FSTB][EY]|(?i:first|second|third|fourth|final)\D*)");
    case Group:
        return !words && !(match.is(HeadingMatch::Plural) && allMatch(values, "[0-9]+") && match.rank == 1);
    case Event:
    case Title:
    case Room:
    case Kind:
    case RoomType:
        return !words || (kind == TableKind::Enrolments && match.role == Event) ||
               allMatch(values, R"(\p{L})");
    case Teacher:
        return !match.is(HeadingMatch::Person) || values.isEmpty() ||
               !mostly(values, [](const QString& value) { return mentions(WordList::Department, value); });
    case Day:
    case Time:
    case End:
        return holdsTimes(values);
    case Unavailable:
    case Unwanted:
    case Available:
        return !column.holdsTicks() &&
               mostly(values, [](const QString& value) { return parseTimesExcept(value).has_value(); });
    case Preferred:
        return !column.holdsTicks() && holdsTimes(values);
    case Status:
        return kind != TableKind::Availability || mostly(values, [](const QString& value) {
                   return tickMeaning(value) || willingnessIn(value);
               });
    default:
        return true;
    }
}

void dropClaim(ColumnClaims& column, ColumnRole role) {
    std::erase_if(column.matches, [&](const HeadingMatch& match) { return match.role == role; });
}

/// Checks each column's possible roles against the table's other columns.
class CrossCheck {
public:
    CrossCheck(std::vector<ColumnClaims>& columns, const Table& table, const TableLayout& layout,
               TableKind kind)
        : columns_(columns), table_(table), layout_(layout), kind_(kind) {}

    void run() {
        for (int index = 0; index < std::ssize(columns_); ++index)
            checkPrefix(index);
        for (int index = 0; index < std::ssize(columns_); ++index) {
            checkClass(index);
            checkHeadCount(index);
            checkGroup(index);
            checkCompanions(index);
            checkTerm(index);
        }
    }

private:
    using enum ColumnRole;

    /// Whether another column has a claim to the role that passes the test.
    template <class Test>
    [[nodiscard]] bool beside(int index, ColumnRole role, Test test) const {
        for (int other = 0; other < std::ssize(columns_); ++other)
            if (const HeadingMatch* match = columns_[other].claim(role);
                other != index && match != nullptr && test(other, *match))
                return true;
        return false;
    }

    [[nodiscard]] bool beside(int index, ColumnRole role) const {
        return beside(index, role, [](int, const HeadingMatch&) { return true; });
    }

    /// "CS" beside "101".
    void checkPrefix(int index) {
        if (columns_[index].claim(Prefix) == nullptr)
            return;
        const bool numbers = beside(index, Event, [&](int other, const HeadingMatch& match) {
            return !match.is(HeadingMatch::Class) && !match.is(HeadingMatch::Bare) &&
                   wordKey(columns_[other].heading) != "crn" &&
                   allMatch(columns_[other].values, "[0-9]{3,4}[A-Z]{0,2}") &&
                   (kind_ == TableKind::Events || layout_.repeatsIn(table_, other, index));
        });
        if (!numbers)
            return dropClaim(columns_[index], Prefix);
        columns_[index].matches.resize(1);
        // The letters belong to the course's number, and not to the registrar's number of the class.
        for (ColumnClaims& other : columns_)
            if (kind_ == TableKind::Events && other.claim(Section) != nullptr) {
                dropClaim(other, Event);
                dropClaim(other, Group);
            }
    }

    /// A "period" is a time of day beside a day, or where it reads as one. Otherwise it is a part of the
    /// year.
    void checkTerm(int index) {
        ColumnClaims& column = columns_[index];
        if (column.claim(Time) == nullptr || kind_ != TableKind::Events ||
            !isOneOf(WordList::Term, column.heading))
            return;
        const bool numbers = allMatch(
            column.values, R"((?i)(p|per\w+ ?)?(?![0-9]+\.[0-5][05])[0-9][0-9 ./,&+ºª°-]*( ?per\w+)?)");
        const bool days = beside(index, Day);
        dropClaim(column, numbers && !days ? Time : Year);
    }

    /// A class or a section that has several subjects is no course.
    void checkClass(int index) {
        const HeadingMatch* match = columns_[index].claim(Event);
        if (match != nullptr && match->is(HeadingMatch::Class) && !match->numbered &&
            beside(index, Event, [&](int other, const HeadingMatch& rival) {
                return !rival.is(HeadingMatch::Class) && !rival.is(HeadingMatch::Bare) &&
                       layout_.repeatsIn(table_, index, other);
            }))
            dropClaim(columns_[index], Event);
    }

    /// "Students" with one small number for each course counts them.
    void checkHeadCount(int index) {
        ColumnClaims& column = columns_[index];
        if (column.claim(Student) == nullptr || column.claim(Size) == nullptr)
            return;
        const bool split = beside(index, Section) || beside(index, Group);
        const bool counts = allMatch(column.values, "0|[1-9][0-9]{0,3}") &&
                            (split || beside(index, Event, [&](int other, const HeadingMatch&) {
                                 return !layout_.repeatsIn(table_, other);
                             }));
        dropClaim(column, counts ? Student : Size);
        // The identifiers beside it are then those of the courses or groups.
        for (ColumnClaims& other : columns_)
            if (counts)
                dropClaim(other, Student);
    }

    /// A student's group that changes from course to course is a section.
    void checkGroup(int index) {
        for (HeadingMatch& match : columns_[index].matches)
            if (match.role == Group && match.rank > programmeRank &&
                beside(index, Student, [&](int other, const HeadingMatch& student) {
                    return student.rank > 1 && layout_.repeatsIn(table_, other, index);
                }))
                match = {Section, 1};
    }

    void checkCompanions(int index) {
        std::erase_if(columns_[index].matches, [&](const HeadingMatch& match) {
            if (match.is(HeadingMatch::Series))
                return !beside(index, match.role,
                               [](int, const HeadingMatch& other) { return other.is(HeadingMatch::Part); });
            if (match.role == Building && kind_ == TableKind::Events)
                return !beside(index, Room);
            // A total gives way to its parts.
            if ((match.role == Hours || match.role == Meetings) && match.flags == 0)
                return beside(index, match.role, [&](int other, const HeadingMatch& part) {
                    return part.is(HeadingMatch::Part) &&
                           teachingIn(columns_[other].heading) == WordList::Lecture;
                });
            return match.is(HeadingMatch::Broad) && !beside(index, Year);
        });
    }

    std::vector<ColumnClaims>& columns_;
    const Table& table_;
    const TableLayout& layout_;
    TableKind kind_;
};

} // namespace

const HeadingMatch* ColumnClaims::claim(ColumnRole role) const {
    const auto found = std::find_if(matches.begin(), matches.end(),
                                    [&](const HeadingMatch& match) { return match.role == role; });
    return found == matches.end() ? nullptr : &*found;
}

bool ColumnClaims::holdsTicks() const {
    return !values.isEmpty() &&
           allOf(values, [](const QString& value) { return tickMeaning(value).has_value(); });
}

std::vector<ColumnClaims> surveyColumns(const Table& table, const TableLayout& layout, TableKind kind) {
    std::vector<ColumnClaims> columns;
    for (const QString& heading : table.rows[layout.headerRow].cells) {
        ColumnClaims column{heading, layout.sample(table, static_cast<int>(columns.size()))};
        for (const HeadingMatch& match : matchHeading(heading, kind))
            if (contentsAllow(match, column, kind))
                column.matches.push_back(match);
        columns.push_back(std::move(column));
    }
    CrossCheck(columns, table, layout, kind).run();
    return columns;
}

} // namespace slotwise
