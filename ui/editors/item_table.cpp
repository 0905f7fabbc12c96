#include "ui/editors/item_table.h"

#include "core/io/tables/table.h"
#include "core/model/lists.h"
#include "ui/common/widgets.h"

#include <QApplication>
#include <QClipboard>
#include <QHeaderView>
#include <QKeyEvent>
#include <QLineEdit>
#include <QRegularExpression>
#include <set>

namespace slotwise::ui {

ItemTable::ItemTable(EditorPage& page, ItemKind kind, std::vector<Field> fields)
    : page_(page), kind_(std::move(kind)), fields_(std::move(fields)),
      filter_(filterBox(tr("Type to filter"))) {
    std::vector<RowsModel::Column> columns;
    columns.reserve(fields_.size());
    for (int field = 0; field < std::ssize(fields_); ++field)
        columns.push_back(columnOf(field));
    rows_ = new RowsModel(std::move(columns), this);
    view_ = new RowsView(rows_, kind_.title, 0);
    view_->setObjectName("items");
    view_->makeSpreadsheet();
    for (int field = 0; field < std::ssize(fields_); ++field)
        view_->horizontalHeader()->setSectionResizeMode(
            field, fields_[field].numeric ? QHeaderView::ResizeToContents : QHeaderView::Stretch);
    view_->installEventFilter(this);
    setLayout(inColumn({filter_, {view_, 1}}));
    setFocusProxy(view_);
    connect(filter_, &QLineEdit::textChanged, this, [this] {
        applyFilter();
        Q_EMIT selectionChanged();
    });
    connect(view_->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            &ItemTable::selectionChanged);
}

RowsModel::Column ItemTable::columnOf(int field) {
    RowsModel::Column column{.heading = fields_[field].heading,
                             .value =
                                 [this, field](int row) {
                                     return row < std::ssize(shown_)
                                                ? fields_[field].get(page_.instance(), shown_[row])
                                                : QString();
                                 },
                             .numeric = fields_[field].numeric,
                             .hint =
                                 [this, field](int row) {
                                     return field == 0 && row == std::ssize(shown_) ? tr("Type to add…")
                                                                                    : QString();
                                 }};
    if (fields_[field].set)
        column.set = [this, field](int row, const QVariant& typed) {
            type(row, field, cleanCell(typed.toString()));
        };
    return column;
}

void ItemTable::reload(std::optional<std::vector<int>> only) {
    only_ = std::move(only);
    filter_->setVisible(!only_);
    applyFilter();
}

ItemMatch::Keys ItemTable::namesIn(const InstancePtr& instance) const {
    return {kind_.count(instance->data()),
            [this, instance](int item) { return toText(kind_.name(instance->data(), item)); }};
}

void ItemTable::applyFilter() {
    const QSignalBlocker quiet(this);
    const QString wanted = filter_->text();
    shown_ = only_.value_or(std::vector<int>());
    for (int item = 0, count = only_ ? 0 : kind_.count(page_.instanceData()); item < count; ++item)
        if (wanted.isEmpty() || anyOf(fields_, [&](const Field& field) {
                return !field.numeric &&
                       field.get(page_.instance(), item).contains(wanted, Qt::CaseInsensitive);
            }))
            shown_.push_back(item);
    std::vector<int> items = shown_;
    if (!only_)
        items.push_back(kind_.count(page_.instanceData()));
    const InstancePtr before = std::exchange(listed_, page_.shownInstance());
    const ItemMatch match(namesIn(before ? before : listed_), namesIn(listed_), ItemMatch::KeysAre::Editable);
    view_->listItems(std::move(items), &match);
    if (!before && !only_)
        view_->setCurrentIndex(rows_->index(0, 0));
}

std::vector<int> ItemTable::selected() const {
    std::vector<int> items;
    for (const int row : view_->selectedRows())
        if (row < std::ssize(shown_))
            items.push_back(shown_[row]);
    return items;
}

void ItemTable::select(const std::vector<int>& items) {
    const std::set<int> wanted(items.begin(), items.end());
    const auto isWanted = [&](int item) { return wanted.contains(item); };
    if (std::count_if(shown_.begin(), shown_.end(), isWanted) < std::ssize(wanted))
        filter_->clear();
    QItemSelection cells;
    for (int row = 0; row < std::ssize(shown_); ++row)
        if (isWanted(shown_[row]))
            cells.select(rows_->index(row, 0),
                         rows_->index(row, items.size() > 1 ? rows_->columnCount() - 1 : 0));
    if (cells.isEmpty())
        return;
    view_->selectionModel()->setCurrentIndex(cells.first().topLeft(), QItemSelectionModel::NoUpdate);
    view_->selectionModel()->select(cells, QItemSelectionModel::ClearAndSelect);
    view_->scrollTo(cells.first().topLeft());
}

void ItemTable::type(int row, int field, const QString& text) {
    const int count = kind_.count(page_.instanceData());
    if (row >= std::ssize(shown_)) {
        if (field > 0 && !text.isEmpty())
            Q_EMIT page_.refused(filled(tr("Fill in “%1” first."), fields_.front().heading));
        else if (!text.isEmpty() && page_.change(filled(tr("Add %1"), text), [&](InstanceData& data) {
                     kind_.setName(data, count, text.toStdString());
                 }))
            select({count});
        return;
    }
    std::vector<int> items = selected();
    if (field == 0 || !contains(items, shown_[row]))
        items = {shown_[row]};
    std::erase_if(items, [&](int item) { return fields_[field].get(page_.instance(), item) == text; });
    if (!items.empty())
        page_.change(filled(Text::tr("Change %1: %2"), kind_.name(page_.instanceData(), items.front()),
                            fields_[field].heading),
                     [&](InstanceData& data) {
                         for (const int item : items)
                             fields_[field].set(data, item, text);
                     });
}

/// By field, the cell that holds it, or -1. Empty unless most cells are headings of this table. One that is
/// none stands for the field in its own position.
std::vector<int> ItemTable::columnsHeaded(const QStringList& cells, int firstField) const {
    std::vector<int> columns(fields_.size(), -1);
    std::vector<int> strangers;
    for (int cell = 0; cell < cells.size(); ++cell) {
        const QString text = cleanCell(cells[cell]);
        const auto field = std::find_if(fields_.begin(), fields_.end(), [&](const Field& any) {
            return text.size() > 2 && any.heading.startsWith(text, Qt::CaseInsensitive);
        });
        if (field != fields_.end() && columns[field - fields_.begin()] < 0)
            columns[field - fields_.begin()] = cell;
        else
            strangers.push_back(cell);
    }
    if (2 * std::ssize(strangers) > cells.size())
        return {};
    for (const int cell : strangers)
        if (firstField + cell >= std::ssize(fields_) || std::exchange(columns[firstField + cell], cell) >= 0)
            throw Refusal{
                filled(tr("Nothing was pasted. This table has no column “%1”."), excerpt(cells[cell]))};
    // So do the columns beyond the last heading.
    for (int field = firstField + static_cast<int>(cells.size()); field < std::ssize(fields_); ++field)
        columns[field] = columns[field] < 0 ? field - firstField : columns[field];
    return columns;
}

/// From the current cell on, or under the headings that the first row names. Rows beyond the last become new
/// items.
void ItemTable::paste(const QString& text) {
    static const QRegularExpression lineEnd("\r\n|\n|\r");
    QStringList lines = text.split(lineEnd, Qt::SkipEmptyParts);
    const int firstRow = view_->currentIndex().row();
    const int firstField = view_->currentIndex().column();
    if (lines.isEmpty() || firstRow < 0)
        return;
    if (lines.size() == 1 && !lines.first().contains('\t') && fields_[firstField].set) {
        type(firstRow, firstField, cleanCell(lines.first()));
        return;
    }
    const InstancePtr before = page_.sharedInstance();
    const auto pasteLine = [&, shown = shown_](InstanceData& data, int line,
                                               const std::vector<int>& columns) {
        const QStringList cells = lines[line].split('\t');
        const bool isNew = firstRow + line >= std::ssize(shown);
        if (isNew && (columns.front() < 0 || only_))
            throw Refusal{filled(tr("Fill in “%1” first."), fields_.front().heading)};
        const int item = isNew ? kind_.count(data) : shown[firstRow + line];
        for (std::size_t index = 0; index < fields_.size(); ++index) {
            const Field& field = fields_[index];
            if (columns[index] < 0 || columns[index] >= cells.size() || !field.set)
                continue;
            try {
                if (const QString cell = cleanCell(cells[columns[index]]);
                    isNew ? index == 0 || !cell.isEmpty() : cell != field.get(*before, item))
                    field.set(data, item, cell);
            } catch (const Refusal& refusal) {
                throw Refusal{filled(tr("Nothing was pasted. Row %1, “%2”: %3"), line + 1, field.heading,
                                     refusal.reason)};
            }
        }
    };
    page_.change(tr("Paste"), [&](InstanceData& data) {
        std::vector<int> columns = columnsHeaded(lines.first().split('\t'), firstField);
        if (!columns.empty())
            lines.removeFirst();
        for (int field = static_cast<int>(columns.size()); field < std::ssize(fields_); ++field)
            columns.push_back(field - firstField);
        for (int line = 0; line < lines.size(); ++line)
            pasteLine(data, line, columns);
    });
}

void ItemTable::copy() const {
    QMap<int, QMap<int, QString>> rows;
    for (const QModelIndex& cell : view_->selectionModel()->selectedIndexes())
        rows[cell.row()][cell.column()] = cell.data(Qt::EditRole).toString().simplified();
    QStringList lines;
    for (const QMap<int, QString>& row : rows)
        lines << row.values().join('\t');
    QApplication::clipboard()->setText(lines.join('\n'));
}

void ItemTable::removeSelected() {
    if (const std::vector<int> items = selected(); !items.empty())
        page_.change(tr("Remove %n item(s)", nullptr, static_cast<int>(items.size())),
                     [&](InstanceData& data) { kind_.remove(data, items); });
}

bool ItemTable::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() != QEvent::KeyPress)
        return false;
    const auto& key = *static_cast<QKeyEvent*>(event);
    const QModelIndex current = view_->currentIndex();
    if (key.matches(QKeySequence::Paste))
        paste(QApplication::clipboard()->text());
    else if (key.matches(QKeySequence::Copy))
        copy();
    else if (key.matches(QKeySequence::Delete) && current.column() <= 0)
        removeSelected();
    else if (!key.matches(QKeySequence::Delete))
        return false;
    else if (view_->selectionModel()->isSelected(current))
        rows_->setData(current, QString(), Qt::EditRole);
    return true;
}

} // namespace slotwise::ui
