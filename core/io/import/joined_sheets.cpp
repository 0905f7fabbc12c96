#include "core/io/import/table_layout.h"
#include "core/io/import/time_spans.h"
#include "core/model/lists.h"

#include <QRegularExpression>

namespace slotwise {
namespace {

/// No sheet's own name can hold a slash.
constexpr QStringView betweenSheets = u" / ";

/// One of several sheets with the same headings that are joined into one table of events.
struct SheetPart {
    const Table* sheet;
    TableLayout layout;

    [[nodiscard]] QStringList headingKeys() const {
        QStringList keys;
        for (const QString& heading :
             layout.headerRow < 0 ? QStringList() : sheet->rows[layout.headerRow].cells)
            keys << wordKey(heading);
        return keys;
    }
    [[nodiscard]] QStringList groups() const {
        return layout.sample(*sheet, layout.column(ColumnRole::Group));
    }
};

/// What tells one term's or one draft's sheet from another's, as in "Autumn 2025" and "Courses (old)".
QStringList editionOf(const QString& name) {
    static const QRegularExpression copy(R"(\([0-9]\)$)");
    QStringList words = wordsIn(name);
    words.removeIf([](const QString& word) { return !isOneOf(WordList::Edition, word); });
    return name.contains(copy) ? words << name : words;
}

/// The heading of a column that would hold the sheets' names, or nothing if they add nothing.
QString headingForNames(const std::vector<SheetPart>& parts) {
    static const QRegularExpression unnamed(
        R"(^(sheet|ark|tabelle|feuille?|hoja|planilha|folha|foglio|blad)[0-9]+$)");
    const TableLayout& layout = parts.front().layout;
    if (anyOf(parts, [](const SheetPart& part) { return wordKey(part.sheet->sheet).contains(unnamed); }))
        return {};
    if (allOf(parts, [](const SheetPart& part) {
            const auto spans = parseTimes(part.sheet->sheet);
            return spans && spans->front().weekday && part.sheet->sheet.size() > 2;
        }))
        return layout.has(ColumnRole::Day) ? QString() : QStringLiteral("Day");
    if (!layout.has(ColumnRole::Group))
        return QStringLiteral("Group");
    // Each year may have its own class A.
    QStringList groups;
    for (const SheetPart& part : parts)
        groups += part.groups();
    const bool brief = allOf(groups, [](const QString& name) { return name.size() <= 2; });
    return brief && groups.removeDuplicates() > 0 ? QStringLiteral("Programme") : QString();
}

Table joinParts(const std::vector<SheetPart>& parts) {
    const QString heading = headingForNames(parts);
    QStringList names;
    std::size_t width = 0;
    for (const SheetPart& part : parts) {
        names << part.sheet->sheet;
        width = std::max(width, part.layout.roles.size());
    }
    Table whole;
    whole.file = parts.front().sheet->file;
    whole.sheet = names.join(betweenSheets);
    const auto add = [&](const Table::Row& row, const QString& last) {
        QStringList cells = row.cells;
        cells.resize(static_cast<qsizetype>(width));
        whole.addRow(row.number, cells << last, row.hidden);
    };
    add(parts.front().sheet->rows[parts.front().layout.headerRow], heading);
    for (const SheetPart& part : parts)
        for (const Table::Row& row : part.layout.body(*part.sheet)) {
            const bool subheading =
                row.cells.size() == 1 &&
                (isOneOf(WordList::Subheading, row.cells.first()) || row.cells.first().endsWith(':'));
            if (!isTotal(*part.sheet, row) && row.cells != part.sheet->rows[part.layout.headerRow].cells)
                add(row, heading.isEmpty() || subheading ? QString() : part.sheet->sheet);
        }
    return whole;
}

} // namespace

std::vector<Table> withJoinedSheets(std::vector<Table> sheets) {
    if (sheets.size() < 2)
        return sheets;
    const ByTable<int> assigned = assignSheets(sheets);
    int chosen = assigned[TableKind::Events];
    // Lists of students have a column of courses too.
    if (chosen < 0 && assigned[TableKind::Enrolments] < 0)
        chosen = sheetFor(sheets, TableKind::Events);
    if (chosen < 0 || (chosen != assigned[TableKind::Events] && contains(assigned, chosen)))
        return sheets;
    const SheetPart model{&sheets[chosen], detectLayout(sheets[chosen], TableKind::Events)};
    std::vector<SheetPart> parts;
    for (int index = 0; index < std::ssize(sheets); ++index) {
        const Table& sheet = sheets[index];
        const bool otherTable = contains(assigned, index) && assigned[TableKind::Events] != index &&
                                matchSheetName(sheet.sheet).value_or(TableKind::Events) != TableKind::Events;
        if (sheet.hidden || otherTable || editionOf(sheet.sheet) != editionOf(model.sheet->sheet))
            continue;
        if (SheetPart part{&sheet, detectLayout(sheet, TableKind::Events)};
            part.layout.has(ColumnRole::Event) && part.headingKeys() == model.headingKeys())
            parts.push_back(std::move(part));
    }
    if (parts.size() > 1)
        sheets.push_back(joinParts(parts));
    return sheets;
}

QStringList sheetsJoinedIn(const Table& table) {
    return table.sheet.contains(betweenSheets) ? table.sheet.split(betweenSheets.toString()) : QStringList();
}

} // namespace slotwise
