#include "ui/dialogs/column_mapper.h"

#include "core/text/wording.h"
#include "ui/common/blocking_job.h"
#include "ui/common/plain_text.h"
#include "ui/common/widgets.h"

#include <QHeaderView>
#include <QTableWidget>

namespace slotwise::ui {
namespace {

constexpr int previewRows = 50;
/// A table of ticks may have thousands, of which the rest keep their detected roles.
constexpr int previewColumns = 200;

} // namespace

ColumnMapper::ColumnMapper(TableKind kind, Sheets sheets, int sheet, bool optional)
    : kind_(kind), sheets_(std::move(sheets)), sheet_(comboBox({}, tr("Sheet"))),
      headerRow_(comboBox({}, tr("Row of the headings"))), preview_(new QTableWidget), note_(hintLabel()) {
    for (int index = 0; index < std::ssize(*sheets_); ++index)
        sheet_->addItem(filled((*sheets_)[index].hidden ? tr("%1 (hidden)") : QStringLiteral("%1"),
                               (*sheets_)[index].sheet),
                        index);
    if (optional)
        sheet_->addItem(tr("None"), -1);
    sheet_->setCurrentIndex(sheet_->findData(optional ? sheet : std::max(sheet, 0)));
    QLabel* sheetLabel = plainLabel(tr("Sheet:"));
    preview_->setAccessibleName(tr("Preview"));
    preview_->setEditTriggers(QAbstractItemView::NoEditTriggers);
    preview_->setSelectionMode(QAbstractItemView::NoSelection);
    preview_->setWordWrap(false);
    preview_->horizontalHeader()->setTextElideMode(Qt::ElideRight);
    preview_->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 8);
    headerRow_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    setLayout(inColumn(
        {inRow({sheetLabel, sheet_, plainLabel(tr("Headings:")), {headerRow_, 1}}), {preview_, 1}, note_},
        6));
    if (sheets_->front().sheet.isEmpty()) {
        sheetLabel->hide();
        sheet_->hide();
    }
    connect(sheet_, &QComboBox::activated, this, &ColumnMapper::takeSheet);
    connect(headerRow_, &QComboBox::activated, this, [this](int index) { detect(index - 1); });
    takeSheet();
}

void ColumnMapper::takeSheet() {
    const int index = sheet_->currentData().toInt();
    source_ = {index < 0 ? nullptr : std::shared_ptr<const Table>(sheets_, &(*sheets_)[index])};
    headerRow_->clear();
    headerRow_->addItem(tr("None"));
    for (int row = 0; source_.table && row < std::min<int>(previewRows, source_.table->rows.size()); ++row)
        headerRow_->addItem(filled(tr("Row %1: %2"), source_.table->rows[row].number,
                                   source_.table->rows[row].cells.join(", ").left(300).simplified()));
    detect(std::nullopt);
}

void ColumnMapper::detect(std::optional<int> headerRow) {
    TableLayout layout;
    if (source_.table)
        runWithProgress(parentWidget(), tr("Looking at the columns…"),
                        [&](TaskControl&) { layout = detectLayout(*source_.table, kind_, headerRow); });
    source_.layout = std::move(layout);
    headerRow_->setCurrentIndex(source_.layout.headerRow + 1);
    fillPreview();
    showRoles();
}

void ColumnMapper::fillPreview() {
    preview_->clear();
    const auto body = source_.table ? source_.layout.body(*source_.table) : std::span<const Table::Row>();
    const int columns = std::min<int>(previewColumns, source_.layout.roles.size());
    const int rows = std::min<int>(previewRows, body.size());
    preview_->setColumnCount(columns);
    preview_->setRowCount(source_.table ? rows + 1 : 0);
    preview_->setVerticalHeaderItem(0, new QTableWidgetItem(tr("Holds")));
    for (int column = 0; column < columns; ++column) {
        const QString heading = source_.layout.heading(*source_.table, column);
        preview_->setHorizontalHeaderItem(column, new QTableWidgetItem(heading));
        QComboBox* roles = comboBox({}, filled(tr("What the column “%1” holds"), heading));
        for (const ColumnRole role : rolesFor(kind_))
            roles->addItem(roleName(role), static_cast<int>(role));
        roles->setMaxVisibleItems(roles->count());
        roles->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        connect(roles, &QComboBox::activated, this, [this, roles, column] {
            source_.layout.assign(column, static_cast<ColumnRole>(roles->currentData().toInt()), kind_);
            showRoles();
        });
        preview_->setCellWidget(0, column, roles);
        preview_->setColumnWidth(column, 11 * fontMetrics().height());
    }
    for (int row = 0; row < rows; ++row) {
        preview_->setVerticalHeaderItem(row + 1, new QTableWidgetItem(toText(body[row].number)));
        for (int column = 0; column < columns; ++column)
            preview_->setItem(row + 1, column, new QTableWidgetItem(body[row].cells.value(column)));
    }
}

void ColumnMapper::showRoles() {
    for (int column = 0; column < preview_->columnCount(); ++column) {
        const ColumnRole role = source_.layout.roles[column];
        auto* roles = static_cast<QComboBox*>(preview_->cellWidget(0, column));
        roles->setCurrentIndex(roles->findData(static_cast<int>(role)));
        for (int row = 1; row < preview_->rowCount(); ++row)
            preview_->item(row, column)
                ->setForeground(palette().brush(
                    role == ColumnRole::Ignored ? QPalette::Disabled : QPalette::Active, QPalette::Text));
    }
    note_->setText(source_.table ? source_.table->notes.join(' ') : tr("This table is not used."));
    Q_EMIT changed();
}

QString ColumnMapper::fault() const {
    try {
        if (source_.table)
            checkLayout(*source_.table, source_.layout, kind_);
        return {};
    } catch (const FileError& error) {
        return error.cause;
    }
}

} // namespace slotwise::ui
