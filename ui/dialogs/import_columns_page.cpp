#include "ui/dialogs/import_columns_page.h"

#include "core/model/lists.h"
#include "ui/common/blocking_job.h"
#include "ui/common/plain_text.h"
#include "ui/common/theme.h"
#include "ui/common/widgets.h"

#include <QFormLayout>
#include <QScrollArea>
#include <QTabWidget>

namespace slotwise::ui {

ImportColumnsPage::ImportColumnsPage(const ImportFilesPage& files)
    : files_(files), tabs_(new QTabWidget), encoding_(comboBox({tr("Automatic")}, tr("Encoding"))),
      separator_(comboBox({tr("Automatic")}, tr("Column separator"))),
      listSeparator_(comboBox({tr("Automatic")}, tr("List separator"))), values_(new QFormLayout),
      fault_(plainLabel()) {
    setTitle(tr("Check the columns"));
    setSubTitle(tr("The box above each column says how it will be read. Correct any that is wrong."));
    for (const char* name :
         {"UTF-8", "UTF-16LE", "windows-1252", "windows-1250", "windows-1251", "windows-1254", "windows-1257",
          "ISO-8859-2", "ISO-8859-15", "macintosh", "IBM850"})
        encoding_->addItem(name, name);
    for (QComboBox* box : {separator_, listSeparator_})
        for (const char* character : {",", ";", "|"})
            box->addItem(character, character);
    separator_->addItem(tr("Tab"), "\t");
    listSeparator_->addItem(tr("No lists"), "");
    auto* scroll = new QScrollArea;
    scroll->setWidget(widgetWith(values_));
    scroll->setWidgetResizable(true);
    valuesArea_ = widgetWith(inColumn({plainLabel(tr("Rows marked like this are:")), scroll}));
    valuesArea_->setFixedWidth(18 * fontMetrics().height());
    fault_->setWordWrap(true);
    fault_->setFont(scaledFont(font(), 1, true));
    setLayout(
        inColumn({{inRow({{tabs_, 1}, valuesArea_}), 1},
                  inRow({plainLabel(encoding_->accessibleName() + ':'), encoding_,
                         plainLabel(separator_->accessibleName() + ':'), separator_,
                         plainLabel(listSeparator_->accessibleName() + ':'), listSeparator_, Stretch()}),
                  fault_}));
    for (QComboBox* box : {encoding_, separator_})
        connect(box, &QComboBox::activated, this, &ImportColumnsPage::readFiles);
}

void ImportColumnsPage::initializePage() {
    readFiles();
}

void ImportColumnsPage::readFiles() {
    qDeleteAll(std::exchange(mappers_, {}));
    const TextOptions options{encoding_->currentData().toString(), separator_->currentData().toString()};
    workbooks_.clear();
    ByTable<QString> paths;
    ByTable<bool> own{};
    for (const TableKind kind : tableKinds) {
        paths[kind] = files_.file(kind);
        own[kind] = files_.hasOwnFile(kind);
    }
    QHash<QString, Sheets> contents;
    QHash<QString, ByTable<int>> assigned;
    ByTable<int> chosen{};
    const auto read = [&](TaskControl& task) {
        for (const TableKind kind : tableKinds) {
            if (paths[kind].isEmpty())
                continue;
            Sheets& sheets = contents[paths[kind]];
            if (!sheets) {
                sheets = std::make_shared<const std::vector<Table>>(
                    withJoinedSheets(readTables(paths[kind], options, &task)));
                if (sheets->size() > 1)
                    assigned[paths[kind]] = assignSheets(*sheets);
            }
            // A workbook with several tables stands in any one row, and need not have that row's table.
            chosen[kind] = assigned.value(paths[kind])[kind];
            if (!own[kind] && sheets->size() == 1)
                paths[kind].clear();
        }
    };
    if (runWithProgress(this, tr("Reading the tables…"), read, &readError_))
        for (const TableKind kind : tablesAsShown) {
            if (paths[kind].isEmpty())
                continue;
            const Sheets& sheets = contents[paths[kind]];
            if (!contains(workbooks_, sheets))
                workbooks_.push_back(sheets);
            const bool optional = sheets->size() > 1 && (kind != TableKind::Rooms || files_.updates());
            mappers_.push_back(new ColumnMapper(kind, sheets, chosen[kind], optional));
            tabs_->addTab(mappers_.back(), tableTitle(kind));
            connect(mappers_.back(), &ColumnMapper::changed, this, &ImportColumnsPage::listValues);
        }
    // The first table that needs a correction is shown, or else the first that is used.
    const auto urgency = [](const ColumnMapper* mapper) {
        return std::pair(!mapper->fault().isEmpty(), mapper->source().table != nullptr);
    };
    if (!mappers_.empty())
        tabs_->setCurrentWidget(*std::max_element(
            mappers_.begin(), mappers_.end(),
            [&](const ColumnMapper* a, const ColumnMapper* b) { return urgency(a) < urgency(b); }));
    listValues();
}

void ImportColumnsPage::listValues() {
    constexpr int mostValues = 40;
    while (values_->rowCount() > 0)
        values_->removeRow(0);
    unclear_.clear();
    const ImportRequest known = request();
    const ImportSource& source = known[TableKind::Enrolments];
    for (const ColumnRole role : {ColumnRole::Status, ColumnRole::Role}) {
        const int column = source.layout.column(role);
        QStringList seen;
        for (const Table::Row& row :
             column < 0 ? std::span<const Table::Row>() : source.layout.body(*source.table)) {
            const QString value = row.cells.value(column);
            if (value.isEmpty() || seen.size() >= mostValues || seen.contains(value, Qt::CaseInsensitive) ||
                value == source.layout.heading(*source.table, column))
                continue;
            seen << value;
            QComboBox* box = comboBox({tr("students"), tr("teachers"), tr("left out")}, value);
            const std::optional<RowMeaning> meaning = meaningOf(value, role, known);
            box->setCurrentIndex(meaning ? static_cast<int>(*meaning) : -1);
            if (!meaning)
                unclear_ << value;
            connect(box, &QComboBox::activated, this, [this, value](int index) {
                meanings_[value.toLower()] = static_cast<RowMeaning>(index);
                unclear_.removeAll(value);
                check();
            });
            values_->addRow(
                plainLabel(fontMetrics().elidedText(value, Qt::ElideRight, 8 * fontMetrics().height())), box);
        }
    }
    valuesArea_->setVisible(values_->rowCount() > 0);
    check();
}

void ImportColumnsPage::check() {
    QString fault = readError_;
    const ImportRequest chosen = request();
    if (!mappers_.empty() && !files_.updates() && !chosen[TableKind::Events].table &&
        !chosen[TableKind::Enrolments].table)
        fault = tr("Choose a sheet for the courses or for the enrolments.");
    if (!unclear_.isEmpty())
        fault = filled(tr("Choose, at the right, what “%1” means."), excerpt(unclear_.first()));
    for (auto mapper = mappers_.rbegin(); mapper != mappers_.rend(); ++mapper)
        if (const QString cause = (*mapper)->fault(); !cause.isEmpty())
            fault = filled("%1: %2.", tableTitle((*mapper)->kind()), cause);
    fault_->setText(fault);
    Q_EMIT completeChanged();
}

bool ImportColumnsPage::isComplete() const {
    return !mappers_.empty() && fault_->text().isEmpty();
}

ImportRequest ImportColumnsPage::request() const {
    ImportRequest request = files_.request();
    request.meanings = meanings_;
    if (listSeparator_->currentIndex() > 0)
        request.listSeparator = listSeparator_->currentData().toString();
    for (const ColumnMapper* mapper : mappers_)
        request[mapper->kind()] = mapper->source();
    return request;
}

} // namespace slotwise::ui
