#include "ui/panels/students_panel.h"

#include "core/text/wording.h"
#include "ui/common/plain_text.h"
#include "ui/common/theme.h"
#include "ui/common/widgets.h"

#include <QBarCategoryAxis>
#include <QBarSeries>
#include <QBarSet>
#include <QChartView>
#include <QGraphicsLayout>
#include <QValueAxis>

namespace slotwise::ui {

StudentsPanel::StudentsPanel(Workbench& workbench)
    : Panel(workbench), histogram_(new QChartView), bars_(new QBarSet({})), penalties_(new QBarCategoryAxis),
      counts_(new QValueAxis) {
    auto* series = new QBarSeries;
    series->append(bars_);
    series->setBarWidth(0.8);
    series->setLabelsVisible(true);
    series->setLabelsPosition(QAbstractBarSeries::LabelsOutsideEnd);
    series->setLabelsPrecision(9);
    QChart* chart = histogram_->chart();
    chart->addSeries(series);
    chart->addAxis(penalties_, Qt::AlignBottom);
    chart->addAxis(counts_, Qt::AlignLeft);
    series->attachAxis(penalties_);
    series->attachAxis(counts_);
    counts_->hide();
    penalties_->setGridLineVisible(false);
    penalties_->setTruncateLabels(false);
    chart->legend()->hide();
    chart->setBackgroundVisible(false);
    chart->setMargins({4, 0, 4, 0});
    chart->layout()->setContentsMargins(0, 0, 0, 0);
    histogram_->setAccessibleName(tr("Number of students with each penalty"));
    histogram_->setBackgroundRole(QPalette::Base);
    histogram_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    histogram_->setFocusPolicy(Qt::NoFocus);
    // A press on a chart's empty part crashes Qt 6.4.
    histogram_->setAttribute(Qt::WA_TransparentForMouseEvents);

    rows_ = new RowsModel(
        {{tr("Worst-off students"), [this](int row) { return nameOf(instance(), Person(worstOff_[row])); }},
         {.heading = tr("Penalty"),
          .value = [this](int row) { return qint64{frame().evaluation.attendeePenalty[worstOff_[row]]}; },
          .numeric = true}},
        this);
    list_ = new RowsView(rows_, tr("Worst-off students"), 0);
    list_->setObjectName("worstOff");
    list_->setPlaceholder(tr("No student has any penalty."));
    const auto showWeek = [this](const QModelIndex& index) {
        const AttendeeId attendee = worstOff_[index.row()];
        const GroupId group = instance().people().groupOf(attendee);
        scene().showWeeks({group.valid() ? Resource{ResourceKind::Group, group}
                                         : Resource{ResourceKind::Student, attendee}});
    };
    connect(list_, &QTableView::clicked, this, showWeek);
    connect(list_, &QTableView::activated, this, showWeek);
    setLayout(
        inRow({{inColumn({hintLabel(histogram_->accessibleName()), {histogram_, 1}}, 3), 2}, {list_, 1}}));
}

void StudentsPanel::forget() {
    list_->listItems({});
}

void StudentsPanel::refresh() {
    constexpr std::size_t mostNamed = 50;
    const std::vector<Penalty>& penalties = frame().evaluation.attendeePenalty;
    worstOff_.clear();
    for (const AttendeeId student : instance().attendeeIds())
        if (penalties[student] > 0)
            worstOff_.push_back(student);
    const auto named = worstOff_.begin() + static_cast<std::ptrdiff_t>(std::min(worstOff_.size(), mostNamed));
    std::partial_sort(worstOff_.begin(), named, worstOff_.end(), [&](AttendeeId a, AttendeeId b) {
        return std::pair(-penalties[a], int{a}) < std::pair(-penalties[b], int{b});
    });
    worstOff_.erase(named, worstOff_.end());
    list_->listItems({worstOff_.begin(), worstOff_.end()});
    drawHistogram();
}

void StudentsPanel::drawHistogram() {
    constexpr Penalty mostBars = 10;
    const std::vector<Penalty>& penalties = frame().evaluation.attendeePenalty;
    const Penalty highest = std::max<Penalty>(4, worstOff_.empty() ? 0 : penalties[worstOff_.front()]);
    // The first bar is for 0 alone.
    const Penalty width = (highest + mostBars - 1) / mostBars;
    QList<qreal> counts((highest + width - 1) / width + 1);
    for (const AttendeeId attendee : instance().attendeeIds())
        counts[(penalties[attendee] + width - 1) / width] += instance().people().weightOf(attendee);
    QStringList labels;
    for (Penalty bar = 0; bar < counts.size(); ++bar)
        labels << (bar == 0 || width == 1
                       ? toText(bar)
                       : filled(QStringLiteral("%1–%2"), (bar - 1) * width + 1, bar * width));
    bars_->remove(0, bars_->count());
    bars_->append(counts);
    bars_->setColor(colours().series[0]);
    bars_->setBorderColor(colours().series[0]);
    bars_->setLabelColor(palette().text().color());
    penalties_->setCategories(labels);
    penalties_->setLabelsColor(palette().text().color());
    counts_->setRange(0, 1.3 * std::max(1.0, *std::max_element(counts.begin(), counts.end())));
}

} // namespace slotwise::ui
