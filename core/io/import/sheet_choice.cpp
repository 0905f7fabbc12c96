#include "core/io/import/table_layout.h"
#include "core/model/lists.h"

namespace slotwise {
namespace {

/// Judges how well a sheet serves as each kind of table.
class SheetFit {
public:
    explicit SheetFit(const Table& sheet) : sheet_(sheet), named_(matchSheetName(sheet.sheet)) {
        for (const TableKind kind : tableKinds)
            layouts_[kind] = detectLayout(sheet, kind);
    }

    /// Many a sheet names rooms, but only theirs has their seats.
    [[nodiscard]] bool complete(TableKind kind) const {
        return !layouts_[kind].missingRole(kind) &&
               (kind != TableKind::Rooms || layouts_[kind].has(ColumnRole::Capacity));
    }
    [[nodiscard]] bool joined() const { return !sheetsJoinedIn(sheet_).isEmpty(); }
    [[nodiscard]] bool partOf(const SheetFit& whole) const {
        return sheetsJoinedIn(whole.sheet_).contains(sheet_.sheet);
    }
    [[nodiscard]] bool named(TableKind kind) const { return named_ == kind; }
    [[nodiscard]] bool hidden() const { return sheet_.hidden; }

    /// A sheet has the needed columns of several kinds of table, and must pass only for its own.
    [[nodiscard]] bool isPlainly(TableKind kind) const {
        using enum ColumnRole;
        const TableLayout& enrolments = layouts_[TableKind::Enrolments];
        const TableLayout& events = layouts_[TableKind::Events];
        const bool teaching =
            anyOf(std::array{Meetings, Duration, Hours}, [&](ColumnRole role) { return events.has(role); });
        const bool bare =
            enrolments.has(Student) && enrolments.headerRow >= 0 &&
            !enrolments.repeatsIn(sheet_, enrolments.column(Student)) &&
            !matchHeading(enrolments.heading(sheet_, enrolments.column(Student)), TableKind::Events).empty();
        const bool lists =
            enrolments.has(Student) && (enrolments.has(Event) || enrolments.has(Tick)) &&
            !(bare && (teaching || events.has(Teacher) || events.has(Size) || events.has(Group)));
        const bool courses =
            complete(TableKind::Events) &&
            (teaching || events.has(Teacher) ||
             matchHeading(events.heading(sheet_, events.column(Event)), TableKind::Events, Event).rank > 2);
        if (!complete(kind) || named(kind))
            return complete(kind) && (kind != TableKind::Enrolments || lists || !courses);
        if (kind == TableKind::Enrolments)
            return lists && !named(TableKind::Availability) && !named(TableKind::Rooms) &&
                   !(bare && complete(TableKind::Rooms)) &&
                   !(enrolments.has(Tick) && complete(TableKind::Availability));
        if (kind == TableKind::Events)
            return !lists && courses;
        return !courses;
    }

    /// A key to the columns names one of them in each of its rows, but the table itself has them all.
    [[nodiscard]] int columnsUsed(TableKind kind) const {
        return static_cast<int>(layouts_[kind].roles.size() -
                                layouts_[kind].columns(ColumnRole::Ignored).size());
    }
    [[nodiscard]] bool listsGroups() const {
        return complete(TableKind::Enrolments) && layouts_[TableKind::Enrolments].has(ColumnRole::Group) &&
               !layouts_[TableKind::Enrolments].has(ColumnRole::Teacher);
    }

private:
    const Table& sheet_;
    std::optional<TableKind> named_;
    ByTable<TableLayout> layouts_;
};

/// The first that passes the test, or for the events the one with the most columns.
template <class Test>
int bestSheet(const std::vector<SheetFit>& fits, TableKind kind, Test passes) {
    int best = -1;
    for (int sheet = 0; sheet < std::ssize(fits); ++sheet)
        if (passes(sheet) && (best < 0 || (kind == TableKind::Events &&
                                           fits[sheet].columnsUsed(kind) > fits[best].columnsUsed(kind))))
            best = sheet;
    return best;
}

ByTable<int> assignFits(const std::vector<SheetFit>& fits) {
    ByTable<int> chosen;
    chosen.fill(-1);
    if (!fits.empty() && fits.back().joined())
        chosen[TableKind::Events] = static_cast<int>(fits.size()) - 1;
    const auto choose = [&](bool hidden, auto suits) {
        for (const TableKind kind : tableKinds) {
            // A hidden sheet is often last year's, so it serves only where the import could not do without.
            const bool needed =
                kind == TableKind::Rooms || (kind == TableKind::Enrolments && chosen[TableKind::Events] < 0);
            if (chosen[kind] < 0 && (!hidden || needed))
                chosen[kind] = bestSheet(fits, kind, [&](int sheet) {
                    return fits[sheet].hidden() == hidden && !contains(chosen, sheet) &&
                           !fits[sheet].partOf(fits.back()) && suits(fits[sheet], kind);
                });
        }
    };
    for (const bool hidden : {false, true}) {
        choose(hidden,
               [](const SheetFit& fit, TableKind kind) { return fit.named(kind) && fit.isPlainly(kind); });
        choose(hidden, [](const SheetFit& fit, TableKind kind) { return fit.isPlainly(kind); });
        choose(hidden, [](const SheetFit& fit, TableKind kind) { return fit.named(kind); });
    }
    choose(false, [](const SheetFit& fit, TableKind kind) {
        return kind == TableKind::Enrolments && fit.listsGroups();
    });
    return chosen;
}

} // namespace

ByTable<int> assignSheets(const std::vector<Table>& sheets) {
    return assignFits({sheets.begin(), sheets.end()});
}

int sheetFor(const std::vector<Table>& sheets, TableKind kind) {
    if (sheets.size() == 1)
        return 0;
    const std::vector<SheetFit> fits(sheets.begin(), sheets.end());
    const int assigned = assignFits(fits)[kind];
    return assigned >= 0 ? assigned : bestSheet(fits, kind, [&](int sheet) {
        return !fits[sheet].hidden() && fits[sheet].complete(kind);
    });
}

} // namespace slotwise
