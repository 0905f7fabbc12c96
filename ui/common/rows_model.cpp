#include "ui/common/rows_model.h"

#include "core/model/lists.h"
#include "ui/common/plain_text.h"

#include <QHash>
#include <QHeaderView>
#include <QKeyEvent>
#include <QPainter>
#include <QPointer>
#include <QScopedValueRollback>
#include <QScrollBar>
#include <QTimer>

#include <numeric>

namespace slotwise::ui {
namespace {

/// A block of cells. Unlike a QItemSelectionRange, it may lie beyond the model's present rows.
struct CellBlock {
    int top;
    int bottom;
    int left;
    int right;
};

/// The selected cells in the rows that `rowNow` gives them, without those for which it gives -1.
std::vector<CellBlock> movedCells(const QItemSelection& selection, const std::function<int(int)>& rowNow) {
    std::vector<CellBlock> blocks;
    for (const QItemSelectionRange& range : selection) {
        const std::size_t earlierBlocks = blocks.size();
        for (int row = range.top(); row <= range.bottom() && range.isValid(); ++row) {
            const int now = rowNow(row);
            if (blocks.size() > earlierBlocks && blocks.back().bottom + 1 == now)
                blocks.back().bottom = now;
            else if (now >= 0)
                blocks.push_back({now, now, range.left(), range.right()});
        }
    }
    return blocks;
}

} // namespace

RowsModel::RowsModel(std::vector<Column> columns, QObject* parent)
    : QAbstractTableModel(parent), columns_(std::move(columns)) {}

void RowsModel::setRowCount(int rows) {
    readable_ = rows;
    const int kept = std::min(rows, rows_);
    if (rows < rows_) {
        beginRemoveRows({}, rows, rows_ - 1);
        rows_ = rows;
        endRemoveRows();
    }
    if (kept > 0)
        Q_EMIT dataChanged(index(0, 0), index(kept - 1, columnCount() - 1));
    if (rows > rows_) {
        beginInsertRows({}, rows_, rows - 1);
        rows_ = rows;
        endInsertRows();
    }
}

void RowsModel::setHeading(int column, const QString& heading) {
    if (std::exchange(columns_[column].heading, heading) != heading)
        Q_EMIT headerDataChanged(Qt::Horizontal, column, column);
}

QVariant RowsModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid() || index.row() >= readable_)
        return {};
    const Column& column = columns_[index.column()];
    const QString hint = column.hint ? column.hint(index.row()) : QString();
    switch (role) {
    case Qt::ForegroundRole:
        return hint.isEmpty() ? QVariant() : QPalette().placeholderText();
    case Qt::DisplayRole:
        return hint.isEmpty() ? column.value(index.row()) : hint;
    case Qt::EditRole:
        return column.value(index.row());
    case Qt::ToolTipRole:
        return plainToolTip(column.value(index.row()).toString());
    case SortRole:
        return column.sortKey ? column.sortKey(index.row()) : column.value(index.row());
    case Qt::CheckStateRole:
        if (const std::optional<bool> checked = column.checked ? column.checked(index.row()) : std::nullopt)
            return *checked ? Qt::Checked : Qt::Unchecked;
        return {};
    case Qt::TextAlignmentRole:
        return QVariant::fromValue((column.numeric ? Qt::AlignHCenter : Qt::AlignLeft) | Qt::AlignVCenter);
    default:
        return {};
    }
}

QVariant RowsModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal || section < 0 || section >= columnCount())
        return {};
    if (role == Qt::TextAlignmentRole && columns_[section].numeric)
        return QVariant::fromValue(Qt::Alignment(Qt::AlignCenter));
    return role == Qt::DisplayRole ? columns_[section].heading : QVariant();
}

Qt::ItemFlags RowsModel::flags(const QModelIndex& index) const {
    const Qt::ItemFlags plain = QAbstractTableModel::flags(index);
    if (!index.isValid() || !columns_[index.column()].set)
        return plain;
    return plain | (columns_[index.column()].checked ? Qt::ItemIsUserCheckable : Qt::ItemIsEditable);
}

bool RowsModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    if (!index.isValid() || index.row() >= readable_ || !columns_[index.column()].set)
        return false;
    columns_[index.column()].set(index.row(),
                                 role == Qt::CheckStateRole ? QVariant(value.toInt() == Qt::Checked) : value);
    return true;
}

RowsView::RowsView(QAbstractItemModel* model, const QString& accessibleName, int stretchColumn) {
    setModel(model);
    setAccessibleName(accessibleName);
    setSelectionBehavior(SelectRows);
    setSelectionMode(SingleSelection);
    setTabKeyNavigation(false);
    setShowGrid(false);
    setWordWrap(false);
    setAlternatingRowColors(true);
    verticalHeader()->hide();
    verticalHeader()->setMinimumSectionSize(0);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 6);
    horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    horizontalHeader()->setHighlightSections(false);
    // Measuring only what is in view keeps long lists quick.
    horizontalHeader()->setResizeContentsPrecision(0);
    horizontalHeader()->setMaximumSectionSize(2000);
    horizontalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
    horizontalHeader()->setSectionResizeMode(stretchColumn, QHeaderView::Stretch);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Ignored);
    // The header does not measure again by itself when other rows come into view.
    auto* remeasure = new QTimer(this);
    remeasure->setSingleShot(true);
    connect(remeasure, &QTimer::timeout, horizontalHeader(), [this] {
        QMetaObject::invokeMethod(horizontalHeader(), "resizeSections");
        fitWrappedRows();
    });
    const auto soon = [remeasure] { remeasure->start(0); };
    connect(model, &QAbstractItemModel::rowsInserted, remeasure, soon);
    connect(model, &QAbstractItemModel::dataChanged, remeasure, soon);
    connect(verticalScrollBar(), &QScrollBar::valueChanged, remeasure, soon);
    connect(horizontalHeader(), &QHeaderView::geometriesChanged, remeasure, [this, soon] {
        if (wordWrap())
            soon();
    });
}

void RowsView::fitWrappedRows() {
    for (int row = std::max(0, rowAt(0));
         wordWrap() && row < model()->rowCount() && rowViewportPosition(row) < viewport()->height(); ++row)
        setRowHeight(row, std::max(verticalHeader()->defaultSectionSize(), sizeHintForRow(row)));
}

void RowsView::wrapRows() {
    setWordWrap(true);
    setVerticalScrollMode(ScrollPerPixel);
}

void RowsView::setPlaceholder(const QString& text) {
    placeholder_ = text;
    viewport()->update();
}

void RowsView::makeSpreadsheet() {
    setSelectionBehavior(SelectItems);
    setSelectionMode(ExtendedSelection);
    setEditTriggers(DoubleClicked | EditKeyPressed | AnyKeyPressed);
    setTabKeyNavigation(true);
    setShowGrid(true);
    setAlternatingRowColors(false);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 8);
}

void RowsView::listItems(std::vector<int> items, const ItemMatch* match) {
    const std::vector<int> before = std::exchange(items_, std::move(items));
    QHash<int, int> rowOfItem;
    const auto rowNow = [&](int row) {
        if (row < 0 || row >= std::ssize(before))
            return -1;
        const int item = match != nullptr ? match->indexNow(before[row]) : before[row];
        if (row < std::ssize(items_) && items_[row] == item)
            return row;
        if (rowOfItem.isEmpty())
            for (int other = 0; other < std::ssize(items_); ++other)
                rowOfItem.insert(items_[other], other);
        return rowOfItem.value(item, -1);
    };
    const QModelIndex current = currentIndex();
    const int currentRow = rowNow(current.row());
    const std::vector<CellBlock> blocks = movedCells(selectionModel()->selection(), rowNow);
    if (current.isValid())
        lastCurrentRow_ = current.row();
    // An open cell would otherwise pass its text to the item that moves into its row.
    const QPointer<QWidget> editor =
        currentRow != current.row() && !committing_ ? indexWidget(current) : nullptr;

    // Qt selects a neighbour when a row goes, and nobody must act on that.
    const QSignalBlocker quiet(selectionModel());
    dynamic_cast<RowsModel&>(*model()).setRowCount(static_cast<int>(items_.size()));
    if (editor != nullptr && editor->isVisible())
        QTableView::closeEditor(editor, QAbstractItemDelegate::NoHint);
    QItemSelection cells;
    for (const CellBlock& block : blocks)
        cells.select(model()->index(block.top, block.left), model()->index(block.bottom, block.right));
    selectionModel()->setCurrentIndex(model()->index(currentRow, current.column()),
                                      QItemSelectionModel::NoUpdate);
    // Selecting the same cells again would end a selection that the mouse is still dragging out.
    if (cells != selectionModel()->selection())
        selectionModel()->select(cells, QItemSelectionModel::ClearAndSelect);
    viewport()->update();
}

void RowsView::listItems(int count, const ItemMatch& match) {
    std::vector<int> items(count);
    std::iota(items.begin(), items.end(), 0);
    listItems(std::move(items), &match);
}

QModelIndex RowsView::moveCursor(CursorAction action, Qt::KeyboardModifiers modifiers) {
    const QModelIndex next = QTableView::moveCursor(action, modifiers);
    if (currentIndex().isValid() || !next.isValid() || action == MoveHome)
        return next;
    return next.siblingAtRow(std::min(lastCurrentRow_, model()->rowCount() - 1));
}

void RowsView::commitData(QWidget* editor) {
    const QScopedValueRollback guard(committing_, true);
    QTableView::commitData(editor);
}

std::vector<int> RowsView::selectedRows() const {
    std::vector<int> rows;
    for (const QItemSelectionRange& range : selectionModel()->selection())
        for (int row = range.top(); row <= range.bottom() && range.isValid(); ++row)
            rows.push_back(row);
    makeSet(rows);
    return rows;
}

/// Among several whole rows, choosing a cell keeps them selected, so that what is typed reaches them all.
QItemSelectionModel::SelectionFlags RowsView::selectionCommand(const QModelIndex& index,
                                                               const QEvent* event) const {
    const auto* input = dynamic_cast<const QInputEvent*>(event);
    const bool keeps = selectionBehavior() == SelectItems && input != nullptr &&
                       input->modifiers() == Qt::NoModifier && index.isValid() &&
                       model()->columnCount() > 1 && selectionModel()->isRowSelected(index.row()) &&
                       selectedRows().size() > 1;
    return keeps ? QItemSelectionModel::NoUpdate : QTableView::selectionCommand(index, event);
}

void RowsView::goToNextRow() {
    const QModelIndex next =
        model()->index(currentIndex().row() + 1, tabbedFrom_ >= 0 ? tabbedFrom_ : currentIndex().column());
    tabbedFrom_ = -1;
    if (currentIndex().isValid() && next.isValid() && selectedRows().size() <= 1)
        selectionModel()->setCurrentIndex(next, QItemSelectionModel::ClearAndSelect);
}

void RowsView::closeEditor(QWidget* editor, QAbstractItemDelegate::EndEditHint hint) {
    const bool tabbing =
        hint == QAbstractItemDelegate::EditNextItem || hint == QAbstractItemDelegate::EditPreviousItem;
    if (tabbing && tabbedFrom_ < 0)
        tabbedFrom_ = currentIndex().column();
    // The next cell is not opened, so that typing replaces its text and the arrow keys move on.
    QTableView::closeEditor(editor, tabbing ? QAbstractItemDelegate::NoHint : hint);
    if (tabbing && currentIndex().isValid())
        selectionModel()->setCurrentIndex(
            moveCursor(hint == QAbstractItemDelegate::EditNextItem ? MoveNext : MovePrevious, {}),
            QItemSelectionModel::ClearAndSelect);
    if (hint == QAbstractItemDelegate::SubmitModelCache)
        goToNextRow();
    else if (currentIndex().column() <= tabbedFrom_)
        tabbedFrom_ = -1;
}

void RowsView::keyPressEvent(QKeyEvent* event) {
    const bool entering = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
    if (event->key() >= Qt::Key_Home && event->key() <= Qt::Key_PageDown)
        tabbedFrom_ = -1;
    // Ctrl+Tab is for the tabs around it.
    if ((event->key() == Qt::Key_Tab || event->key() == Qt::Key_Backtab) &&
        event->modifiers().testFlag(Qt::ControlModifier))
        event->ignore();
    else if (entering && selectionBehavior() == SelectItems && state() != EditingState)
        goToNextRow();
    else
        QTableView::keyPressEvent(event);
}

void RowsView::mousePressEvent(QMouseEvent* event) {
    tabbedFrom_ = -1;
    QTableView::mousePressEvent(event);
}

void RowsView::paintEvent(QPaintEvent* event) {
    QTableView::paintEvent(event);
    if (model()->rowCount() > 0)
        return;
    QPainter painter(viewport());
    painter.setPen(palette().placeholderText().color());
    painter.drawText(viewport()->rect().adjusted(12, 0, -12, 0), Qt::AlignCenter | Qt::TextWordWrap,
                     placeholder_);
}

RowsView* spreadsheetOf(RowsModel* rows, const QString& title, const char* name) {
    auto* table = new RowsView(rows, title, 0);
    table->setObjectName(name);
    table->makeSpreadsheet();
    table->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    return table;
}

} // namespace slotwise::ui
