#include "ui/editors/week_page.h"

#include "core/model/editing.h"
#include "core/text/wording.h"
#include "ui/common/plain_text.h"
#include "ui/common/widgets.h"
#include "ui/editors/term_fields.h"

#include <QCheckBox>
#include <QGroupBox>
#include <QHeaderView>
#include <QLineEdit>
#include <QRegularExpression>

namespace slotwise::ui {

WeekPage::WeekPage(Workbench& workbench)
    : EditorPage(workbench), periodCount_(spinBox(1, limits::periods, 1)), name_(new QLineEdit),
      term_(new TermFields) {
    auto* days = new QGroupBox(tr("Teaching days"));
    days->setLayout(inColumn({}, 8));
    for (int weekday = 0; weekday < limits::days; ++weekday) {
        days_[weekday] = new QCheckBox(weekdayName(weekday));
        days->layout()->addWidget(days_[weekday]);
        connect(days_[weekday], &QCheckBox::clicked, this,
                [this, weekday](bool teaching) { toggleDay(weekday, teaching); });
    }
    const auto timeColumn = [this](const QString& heading, bool start) {
        return RowsModel::Column{
            heading,
            [this, start](int row) {
                return clockTime(start ? instance().week().periods[row].start
                                       : instance().week().periods[row].end);
            },
            [this, start](int row, const QVariant& typed) { setTime(row, start, typed.toString()); }};
    };
    periods_ = new RowsModel({{tr("Period"), [](int row) { return row + 1; }},
                              timeColumn(tr("Starts"), true),
                              timeColumn(tr("Ends"), false)},
                             this);
    auto* table = new RowsView(periods_, tr("Periods"), 0);
    table->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    periodCount_->setAccessibleName(tr("Periods a day:"));
    auto* periods = new QGroupBox(tr("Periods"));
    periods->setLayout(
        inColumn({inRow({plainLabel(periodCount_->accessibleName()), periodCount_, Stretch()}),
                  {table, 1},
                  hintLabel(tr("Double-click a time to change it. Later periods shift along if they must."))},
                 8));
    auto* term = new QGroupBox(tr("For printing and calendars"));
    name_->setAccessibleName(tr("Title:"));
    term->setLayout(inColumn({inRow({plainLabel(name_->accessibleName()), name_}), term_}, 8));
    setLayout(inRow({{inColumn({days, term, Stretch()}), 1}, {periods, 1}}, 8));

    connect(periodCount_, &QSpinBox::valueChanged, this,
            [this](int count) { setWeek(withPeriodCount(instance().week(), count)); });
    connect(name_, &QLineEdit::editingFinished, this, [this] {
        if (!name_->isModified())
            return;
        name_->setModified(false);
        this->workbench().edit(tr("Change the title"), [name = name_->text().trimmed()](Project& project) {
            project.name = name.toStdString();
        });
    });
    connect(term_, &TermFields::edited, this, [this] {
        this->workbench().edit(tr("Change the term"),
                               [term = term_->term()](Project& project) { project.term = term; });
    });
}

void WeekPage::reload() {
    const Week& week = instance().week();
    for (int weekday = 0; weekday < limits::days; ++weekday)
        days_[weekday]->setChecked(std::count(week.weekdays.begin(), week.weekdays.end(), weekday) > 0);
    const QSignalBlocker quiet(periodCount_);
    periodCount_->setValue(week.periodCount());
    periods_->setRowCount(week.periodCount());
    if (!name_->isModified())
        name_->setText(toText(workbench().project().name));
    term_->setTerm(workbench().project().term);
}

void WeekPage::setWeek(const Week& week) {
    if (!change(tr("Change the week"), [&](InstanceData& data) { changeWeek(data, week); }))
        reload();
}

void WeekPage::toggleDay(int weekday, bool teaching) {
    Week week = instance().week();
    std::erase(week.weekdays, weekday);
    if (teaching)
        week.weekdays.insert(std::find_if(week.weekdays.begin(), week.weekdays.end(),
                                          [&](int other) { return other > weekday; }),
                             weekday);
    setWeek(week);
}

void WeekPage::setTime(int period, bool start, const QString& typed) {
    static const QRegularExpression pattern(R"(^\s*([0-9]{1,2})(?:[:.]?([0-5][0-9]))?\s*$)");
    const QRegularExpressionMatch match = pattern.match(typed);
    if (!match.hasMatch()) {
        Q_EMIT refused(capitalised(
            filled(Text::tr("found “%1”; expected %2"), excerpt(typed), Text::tr("a time such as 08:15"))));
        return;
    }
    const int minutes = match.captured(1).toInt() * 60 + match.captured(2).toInt();
    Week week = instance().week();
    Period& edited = week.periods[period];
    edited = start ? Period{minutes, minutes + edited.end - edited.start} : Period{edited.start, minutes};
    for (int later = period + 1; later < week.periodCount(); ++later) {
        const int overlap = std::max(0, week.periods[later - 1].end - week.periods[later].start);
        week.periods[later] = {week.periods[later].start + overlap, week.periods[later].end + overlap};
    }
    setWeek(week);
}

} // namespace slotwise::ui
