#include "ui/editors/week_page.h"

#include "core/model/editing.h"
#include "core/model/lists.h"
#include "core/text/wording.h"
#include "ui/common/plain_text.h"
#include "ui/common/widgets.h"
#include "ui/editors/slot_picker.h"

#include <QCheckBox>
#include <QFormLayout>
#include <QGroupBox>
#include <QHeaderView>
#include <QRegularExpression>
#include <QTimeEdit>

namespace slotwise::ui {
namespace {

constexpr int minutesADay = 24 * 60;

int minutesIn(const QString& typed) {
    static const QRegularExpression pattern(R"(^\s*([0-9]{1,2})(?:[:.]?([0-5][0-9]))?\s*$)");
    const QRegularExpressionMatch match = pattern.match(typed);
    if (!match.hasMatch())
        throw Refusal{capitalised(
            filled(Text::tr("found “%1”; expected %2"), excerpt(typed), Text::tr("a time such as 08:15")))};
    return match.captured(1).toInt() * 60 + match.captured(2).toInt();
}

std::optional<int> weekdayNamed(const QString& typed) {
    for (int weekday = 0; weekday < limits::weekdays && !typed.isEmpty(); ++weekday)
        if (weekdayName(weekday).startsWith(typed, Qt::CaseInsensitive))
            return weekday;
    if (!typed.isEmpty())
        throw Refusal{capitalised(filled(Text::tr("found “%1”; expected %2"), excerpt(typed),
                                         weekdayName(0) + QStringLiteral(", …")))};
    return std::nullopt;
}

ItemMatch::Keys dayKeysOf(const Week& week) {
    return {week.dayCount(), [days = week.days](int day) {
                return filled("%1 %2", days[day].weekday.value_or(-1), days[day].label);
            }};
}

} // namespace

WeekPage::WeekPage(Workbench& workbench)
    : EditorPage(workbench), cycle_(spinBox(1, limits::days, 1)), dayCount_(spinBox(1, limits::days, 1)),
      periodCount_(spinBox(1, limits::periods, 1)), firstStart_(new QTimeEdit),
      length_(spinBox(5, minutesADay, 45)), pause_(spinBox(0, minutesADay, 15)),
      breaks_(new SlotPicker(tr("Breaks"), tr("break"))) {
    setLayout(inRow({{buildDays(), 4}, {buildPeriods(), 5}, {buildBreaks(), 6}}, 8));
}

QWidget* WeekPage::buildDays() {
    auto* checks = new QGridLayout;
    for (int weekday = 0; weekday < limits::weekdays; ++weekday) {
        checks->addWidget(weekdays_[weekday] = new QCheckBox(weekdayName(weekday)), weekday % 4, weekday / 4);
        connect(weekdays_[weekday], &QCheckBox::clicked, this, &WeekPage::takeWeekdays);
    }
    cycle_->setAccessibleName(tr("Weeks in the cycle:"));
    dayCount_->setAccessibleName(tr("Days:"));
    byWeekday_ = widgetWith(inColumn({checks, inRow({plainLabel(cycle_->accessibleName()), cycle_})}));
    byLabel_ = widgetWith(inRow({plainLabel(dayCount_->accessibleName()), dayCount_}));
    connect(cycle_, &QSpinBox::valueChanged, this, &WeekPage::takeWeekdays);
    connect(dayCount_, &QSpinBox::valueChanged, this, [this](int count) {
        changeWeek([=](Week& edited) {
            while (edited.dayCount() < count)
                edited.days.push_back({.label = filled(tr("Day %1"), edited.dayCount() + 1).toStdString()});
            edited.days.resize(count);
        });
    });
    // These rename a day, so what is on it stays.
    const auto setWeekday = [this](int row, const QVariant& typed) {
        change(tr("Change the week"), [&](InstanceData& data) {
            if (data.week.days[row].label.empty())
                throw Refusal{tr("Tick the weekdays above, or give the day a label first.")};
            data.week.days[row].weekday = weekdayNamed(typed.toString().trimmed());
        });
    };
    const auto setLabel = [this](int row, const QVariant& typed) {
        change(tr("Change the week"), [&](InstanceData& data) {
            data.week.days[row].label = typed.toString().trimmed().toStdString();
        });
    };
    const auto weekdayAt = [this](int row) {
        const std::optional<int> weekday = week().days[row].weekday;
        return weekday ? weekdayName(*weekday) : QString();
    };
    auto* rows =
        new RowsModel({{tr("Weekday"), weekdayAt, setWeekday},
                       {tr("Label"), [this](int row) { return toText(week().days[row].label); }, setLabel}},
                      this);
    auto* box = new QGroupBox(tr("Teaching days"));
    days_ = spreadsheetOf(rows, box->title(), "days");
    box->setLayout(inColumn({byWeekday_, byLabel_, {days_, 1}}, 8));
    return box;
}

QWidget* WeekPage::buildPeriods() {
    auto* form = new QFormLayout;
    firstStart_->setDisplayFormat("HH:mm");
    firstStart_->setKeyboardTracking(false);
    form->addRow(tr("Periods a day:"), periodCount_);
    form->addRow(tr("First start:"), firstStart_);
    form->addRow(tr("Length of a period:"), length_);
    form->addRow(tr("Pause between:"), pause_);
    length_->setObjectName("periodLength");
    for (QSpinBox* box : {length_, pause_}) {
        box->setSuffix(tr(" min"));
        box->setSingleStep(5);
        connect(box, &QSpinBox::valueChanged, this, &WeekPage::takeRhythm);
    }
    connect(firstStart_, &QTimeEdit::timeChanged, this,
            [this](QTime start) { setTime(0, true, start.toString("HH:mm")); });
    connect(periodCount_, &QSpinBox::valueChanged, this, [this](int count) {
        changeWeek([=](Week& edited) { edited = withPeriodCount(edited, count); });
    });
    const auto timeColumn = [this](const QString& heading, bool start) {
        return RowsModel::Column{
            heading,
            [this, start](int row) {
                const Period& period = week().periods[row];
                return period.timed() ? clockTime(start ? period.start : period.end) : QString();
            },
            [this, start](int row, const QVariant& typed) { setTime(row, start, typed.toString()); }};
    };
    const auto setLabel = [this](int row, const QVariant& typed) {
        changeWeek(
            [&](Week& edited) { edited.periods[row].label = typed.toString().trimmed().toStdString(); });
    };
    periods_ = new RowsModel(
        {timeColumn(tr("Starts"), true),
         timeColumn(tr("Ends"), false),
         {tr("Label"), [this](int row) { return toText(week().periods[row].label); }, setLabel}},
        this);
    auto* box = new QGroupBox(tr("Periods"));
    box->setLayout(inColumn({form,
                             {spreadsheetOf(periods_, box->title(), "periods"), 1},
                             hintLabel(tr("When a time changes, the later periods move along. A gap as long "
                                          "as a period becomes a break."))},
                            8));
    return box;
}

QWidget* WeekPage::buildBreaks() {
    connect(breaks_, &SlotPicker::picked, this, [this](const SlotSet& slots, bool marked) {
        change(tr("Change the breaks"), [&](InstanceData& data) {
            data.week.breaks = marked ? data.week.breaks | slots : data.week.breaks & ~slots;
        });
    });
    auto* box = new QGroupBox(tr("Breaks"));
    box->setLayout(inColumn(
        {hintLabel(tr("Nothing is held in a break. For lunch, click its time at the left.")), {breaks_, 1}},
        8));
    return box;
}

void WeekPage::reload() {
    const bool labelled = anyOf(week().days, [](const Day& day) { return !day.label.empty(); });
    byWeekday_->setVisible(!labelled);
    byLabel_->setVisible(labelled);
    for (int weekday = 0; weekday < limits::weekdays; ++weekday)
        weekdays_[weekday]->setChecked(
            anyOf(week().days, [&](const Day& day) { return day.weekday == weekday; }));
    const Period first =
        week().periods.front().timed() ? week().periods.front() : Week::standard().periods.front();
    const int pause = week().periodCount() > 1 && week().periods[1].timed()
                          ? week().periods[1].start - first.end
                          : pause_->value();
    for (const auto& [box, value] : {std::pair(cycle_, week().weekOfCycle(week().dayCount() - 1) + 1),
                                     {dayCount_, week().dayCount()},
                                     {periodCount_, week().periodCount()},
                                     {length_, first.end - first.start},
                                     {pause_, pause}}) {
        const QSignalBlocker quiet(box);
        box->setValue(value);
    }
    const QSignalBlocker quiet(firstStart_);
    firstStart_->setTime(QTime(0, 0).addSecs(60 * first.start));
    const ItemMatch::Keys before = std::exchange(listedDays_, dayKeysOf(week()));
    days_->listItems(week().dayCount(), ItemMatch(before, listedDays_, ItemMatch::KeysAre::Editable));
    periods_->setRowCount(week().periodCount());
    breaks_->display(week(), week().breaks);
}

void WeekPage::changeWeek(const std::function<void(Week&)>& edit) {
    const auto apply = [&](InstanceData& data) {
        Week edited = data.week;
        edit(edited);
        slotwise::changeWeek(data, edited);
    };
    if (!change(tr("Change the week"), apply))
        reload();
}

void WeekPage::takeWeekdays() {
    std::vector<Day> days;
    for (int index = 0; index < cycle_->value() * limits::weekdays; ++index)
        if (weekdays_[index % limits::weekdays]->isChecked())
            days.push_back({index % limits::weekdays});
    changeWeek([&](Week& edited) { edited.days = days; });
}

void WeekPage::takeRhythm() {
    changeWeek([start = firstStart_->time().msecsSinceStartOfDay() / 60'000, length = length_->value(),
                pause = pause_->value()](Week& edited) {
        for (int index = 0; index < edited.periodCount(); ++index) {
            edited.periods[index].start = start + index * (length + pause);
            edited.periods[index].end = edited.periods[index].start + length;
        }
    });
}

void WeekPage::setTime(int period, bool start, const QString& typed) {
    if (!week().periods[period].timed() && start && period == 0) {
        takeRhythm();
        return;
    }
    const auto apply = [&](InstanceData& data) {
        Week edited = data.week;
        Period& changed = edited.periods[period];
        if (!changed.timed())
            throw Refusal{tr("These periods have no times yet. Set the first start or the length above.")};
        const Period before = changed;
        const int shift = minutesIn(typed) - (start ? changed.start : changed.end);
        changed.start += start ? shift : 0;
        changed.end += shift;
        for (Period& later : std::span(edited.periods).subspan(period + 1))
            if (later.timed())
                later = {later.start + shift, later.end + shift, later.label};
        // Otherwise the gap would not show, and long events would run across it.
        const bool makesBreak = start && period > 0 && shift >= before.end - before.start &&
                                before.label.empty() && edited.periodCount() < limits::periods;
        if (makesBreak)
            edited.periods.insert(edited.periods.begin() + period, {before.start, before.start + shift});
        slotwise::changeWeek(data, edited);
        for (int day = 0; day < edited.dayCount() && makesBreak; ++day)
            data.week.breaks.set(edited.slot(day, period));
    };
    if (!change(tr("Change the week"), apply))
        reload();
}

} // namespace slotwise::ui
