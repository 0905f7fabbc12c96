#include "ui/editors/term_page.h"

#include "core/io/export/export.h"
#include "core/io/project_format.h"
#include "core/text/wording.h"
#include "ui/common/plain_text.h"
#include "ui/common/widgets.h"
#include "ui/editors/term_fields.h"

#include <QGroupBox>
#include <QHeaderView>
#include <QLineEdit>

namespace slotwise::ui {
namespace {

ItemMatch::Keys holidayKeysOf(const std::vector<Holiday>& holidays) {
    return {static_cast<int>(holidays.size()), [holidays](int index) {
                const Holiday& holiday = holidays[index];
                return toQDate(holiday.firstDay).toString(Qt::ISODate) +
                       toQDate(holiday.lastDay).toString(Qt::ISODate) + toText(holiday.name);
            }};
}

} // namespace

TermPage::TermPage(Workbench& workbench)
    : EditorPage(workbench), name_(new QLineEdit), term_(new TermFields) {
    auto* box = new QGroupBox(tr("For printing and calendars"));
    name_->setAccessibleName(tr("Title:"));
    box->setLayout(inColumn({inRow({plainLabel(name_->accessibleName()), name_}), term_, Stretch()}, 8));
    setLayout(inRow({{box, 2}, {buildHolidays(), 3}}, 8));
    connect(name_, &QLineEdit::editingFinished, this, [this] {
        if (!name_->isModified())
            return;
        name_->setModified(false);
        this->workbench().edit(tr("Change the title"), [name = name_->text().trimmed()](Project& project) {
            project.name = name.toStdString();
        });
    });
    connect(term_, &TermFields::edited, this, [this] {
        Term term = term_->term();
        term.holidays = holidays();
        this->workbench().edit(Text::tr("Change the term"), [&](Project& project) { project.term = term; });
    });
}

RowsModel::Column TermPage::dateColumn(const QString& heading, bool first) {
    const auto value = [this, first](int row) {
        return row < std::ssize(holidays())
                   ? toQDate(first ? holidays()[row].firstDay : holidays()[row].lastDay).toString(Qt::ISODate)
                   : QString();
    };
    const auto set = [this, first](int row, const QVariant& typed) {
        const auto date = fromQDate(QDate::fromString(typed.toString().trimmed(), Qt::ISODate));
        if (!date) {
            Q_EMIT refused(capitalised(filled(Text::tr("found “%1”; expected %2"), excerpt(typed.toString()),
                                              Text::tr("a date such as 2027-01-18"))));
            return;
        }
        changeHolidays([row, first, day = *date](std::vector<Holiday>& edited) {
            if (row == std::ssize(edited))
                edited.push_back({{}, day, day});
            Holiday& holiday = edited[row];
            const bool oneDay = holiday.firstDay == holiday.lastDay;
            holiday.firstDay = first ? day : std::min(day, holiday.firstDay);
            holiday.lastDay = first && !oneDay ? std::max(day, holiday.lastDay) : day;
        });
    };
    return {heading, value, set};
}

QWidget* TermPage::buildHolidays() {
    const auto setName = [this](int row, const QVariant& typed) {
        const std::string name = typed.toString().trimmed().toStdString();
        const auto day =
            termWithDates(workbench().project().term).firstDay.value_or(std::chrono::year_month_day());
        changeHolidays([&](std::vector<Holiday>& edited) {
            if (row < std::ssize(edited))
                edited[row].name = name;
            else if (!name.empty())
                edited.push_back({name, day, day});
        });
    };
    holidays_ = new RowsModel(
        {{.heading = tr("Name"),
          .value =
              [this](int row) {
                  return row < std::ssize(holidays()) ? toText(holidays()[row].name) : QString();
              },
          .set = setName,
          .hint = [this](int row) { return row == std::ssize(holidays()) ? tr("Type to add…") : QString(); }},
         dateColumn(tr("First day"), true),
         dateColumn(tr("Last day"), false)},
        this);
    auto* box = new QGroupBox(tr("Holidays"));
    table_ = spreadsheetOf(holidays_, box->title(), "holidays");
    remove_ = button(tr("Re&move"), this, [this] {
        const std::vector<int> rows = table_->selectedRows();
        // Otherwise an identical holiday could pass for one that is removed, and stay selected.
        table_->clearSelection();
        changeHolidays([&](std::vector<Holiday>& edited) {
            for (auto row = rows.rbegin(); row != rows.rend(); ++row)
                if (*row < std::ssize(edited))
                    edited.erase(edited.begin() + *row);
        });
    });
    connect(table_->selectionModel(), &QItemSelectionModel::selectionChanged, this, &TermPage::enableRemove);
    box->setLayout(inColumn(
        {inRow({{hintLabel(tr("Calendars leave these days out. Write dates as 2027-01-18.")), 1}, remove_}),
         {table_, 1}},
        8));
    return box;
}

void TermPage::enableRemove() {
    const std::vector<int> rows = table_->selectedRows();
    remove_->setEnabled(!rows.empty() && rows.front() < std::ssize(holidays()));
}

void TermPage::changeHolidays(const std::function<void(std::vector<Holiday>&)>& edit) {
    workbench().edit(tr("Change the holidays"), [&](Project& project) { edit(project.term.holidays); });
    Q_EMIT refused({});
}

void TermPage::reload() {
    if (!name_->isModified())
        name_->setText(toText(workbench().project().name));
    term_->setTerm(workbench().project().term);
    const ItemMatch::Keys before = std::exchange(listed_, holidayKeysOf(holidays()));
    table_->listItems(std::min<int>(holidays().size() + 1, limits::holidays),
                      ItemMatch(before, listed_, ItemMatch::KeysAre::Editable));
    enableRemove();
}

} // namespace slotwise::ui
