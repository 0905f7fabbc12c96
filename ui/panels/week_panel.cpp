#include "ui/panels/week_panel.h"

#include "core/text/wording.h"
#include "ui/common/plain_text.h"
#include "ui/common/theme.h"
#include "ui/common/widgets.h"
#include "ui/grid/cell_marks.h"

#include <QHeaderView>
#include <QTableWidget>

namespace slotwise::ui {

WeekPanel::WeekPanel(Workbench& workbench)
    : Panel(workbench), chooser_(new SubjectChooser(false, Qt::Vertical)), summary_(hintLabel()),
      table_(new QTableWidget) {
    table_->setObjectName("week");
    table_->setAccessibleName(tr("Week"));
    table_->setFont(scaledFont(font(), 0.9));
    table_->setEditTriggers(QAbstractItemView::NoEditTriggers);
    table_->setSelectionMode(QAbstractItemView::NoSelection);
    table_->setTabKeyNavigation(false);
    table_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    table_->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    table_->verticalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    table_->verticalHeader()->setMinimumSectionSize(table_->fontMetrics().height() + 2);
    summary_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    summary_->setAlignment(Qt::AlignTop);
    QPushButton* print = button(tr("Print…"), this, [this] { Q_EMIT printRequested(); });
    QPushButton* exportButton = button(tr("Export…"), this, [this] { Q_EMIT exportRequested(); });
    setLayout(inRow({inColumn({chooser_, {summary_, 1}, inRow({print, exportButton})}, 3), {table_, 1}}));

    chooser_->setInstance(frame().instance);
    connect(chooser_, &SubjectChooser::chosen, this, &WeekPanel::invalidate);
    connect(&scene(), &Scene::weekRequested, chooser_, &SubjectChooser::choose);
    const auto jump = [this](int day, int period) {
        scene().reveal(events_[instance().week().slot(day, period)]);
    };
    connect(table_, &QTableWidget::cellClicked, this, jump);
    connect(table_, &QTableWidget::cellActivated, this, jump);
}

std::optional<Subject> WeekPanel::subject() const {
    const std::optional<int> index = chooser_->index();
    return index ? std::optional(Subject{chooser_->kind(), *index}) : std::nullopt;
}

void WeekPanel::forget() {
    table_->setRowCount(0);
    chooser_->setInstance(frame().instance);
}

void WeekPanel::layOutWeek() {
    const Week& week = instance().week();
    table_->setRowCount(week.dayCount());
    table_->setColumnCount(week.periodCount());
    for (int day = 0; day < week.dayCount(); ++day)
        table_->setVerticalHeaderItem(
            day, new QTableWidgetItem(weekdayName(week.weekdays[day], QLocale::ShortFormat)));
    for (int period = 0; period < week.periodCount(); ++period)
        table_->setHorizontalHeaderItem(period, new QTableWidgetItem(clockTime(week.periods[period].start)));
}

void WeekPanel::refresh() {
    const Week& week = instance().week();
    if (table_->rowCount() == 0)
        layOutWeek();
    table_->clearContents();
    events_.assign(week.slotCount(), {});
    const std::optional<Subject> who = subject();
    if (!who) {
        summary_->setText(tr("The project has none of these."));
        return;
    }
    std::vector<EventId> unplaced;
    const std::vector<EventId> events = eventsOf(instance(), frame().timetable, *who);
    for (const EventId event : events)
        (frame().timetable[event].valid() ? events_[frame().timetable[event].slot] : unplaced)
            .push_back(event);
    const SlotSet closed = who->kind == SubjectKind::Room ? instance().room(RoomId(who->index)).closed
                           : who->kind == SubjectKind::Teacher
                               ? instance().teacher(TeacherId(who->index)).closed
                               : SlotSet();
    for (const SlotId slot : week.slotIds()) {
        QStringList names;
        QStringList tips;
        bool broken = false;
        for (const EventId event : events_[slot]) {
            names << nameOf(instance(), event);
            tips << names.last() + ": " + placeName(instance(), frame().timetable[event]);
            broken = broken || frame().evaluation.broken[event];
        }
        if (names.isEmpty() && !closed[slot])
            continue;
        auto* item = new QTableWidgetItem((broken ? "! " : "") + names.join(" + "));
        const QColor colour = broken ? colours().broken : colours().penalty[0];
        item->setBackground(names.isEmpty() ? QBrush(colours().series[4], Qt::BDiagPattern) : QBrush(colour));
        item->setForeground(inkOn(colour));
        item->setTextAlignment(Qt::AlignCenter);
        item->setToolTip(plainToolTip(names.isEmpty() ? tr("Closed") : tips.join('\n')));
        table_->setItem(week.dayOf(slot), week.periodOf(slot), item);
    }
    QStringList summary{Text::tr("%n event(s)", nullptr, static_cast<int>(events.size()))};
    if (who->kind == SubjectKind::Student)
        summary << tr("penalty %1").arg(frame().evaluation.studentPenalty[who->index]);
    if (!unplaced.empty())
        summary << filled(tr("unplaced: %1"), namesOf(instance(), unplaced));
    summary_->setText(summary.join(", "));
}

} // namespace slotwise::ui
