#include "ui/charts/chart_contents.h"

#include "core/model/lists.h"
#include "core/text/wording.h"
#include "ui/common/theme.h"

namespace slotwise::ui {
namespace {

template <class Figure, class Read>
QList<QPointF> pointsOf(const Trace& trace, std::optional<Figure> Progress::*figure, Read read) {
    QList<QPointF> points;
    for (const Progress& sample : trace.samples())
        if (const std::optional<Figure>& value = sample.*figure)
            points << QPointF(sample.seconds, static_cast<double>(std::invoke(read, *value)));
    return points;
}

template <class Item>
const Item* nearestIn(const std::vector<Item>& items, double seconds) {
    const auto nearest = std::min_element(items.begin(), items.end(), [&](const Item& a, const Item& b) {
        return std::abs(a.seconds - seconds) < std::abs(b.seconds - seconds);
    });
    return nearest == items.end() ? nullptr : &*nearest;
}

QString decimal(double value, int digits) {
    return QLocale().toString(value, 'f', digits);
}

} // namespace

ChartContent penaltyChart(const Trace& trace, const History& history) {
    const auto& series = colours().series;
    ChartContent chart{.title = Text::tr("Penalty"),
                       .explanation = Text::tr("The cost of the missed wishes; lower is better."),
                       .placeholder =
                           trace.samples().empty() ? Text::tr("Press Solve to watch the search.") : QString(),
                       .stretched = true,
                       .fromZero = false};
    QList<QPointF> best = pointsOf(trace, &Progress::best, std::identity());
    const bool onlyPlaced =
        best.size() < 2 && anyOf(trace.samples(), [](const Progress& sample) { return sample.unplaced > 0; });
    if (onlyPlaced) {
        best.clear();

        for (const Progress& sample : trace.samples())
            best << QPointF(sample.seconds, sample.unplaced);
        chart.title = Text::tr("Unplaced events");
        chart.explanation = Text::tr("The search first looks for a place for every event.");

        chart.curves = {{Text::tr("unplaced"), series[0], Curve::Style::Line, best}};
        return chart;
    }
    // After a long repair, the count stays in view beside the penalty.
    Curve unplaced{Text::tr("unplaced"), series[4], Curve::Style::Line, {}, true};
    for (const Progress& sample : trace.samples())
        if (sample.phase == Phase::Repair && trace.samples().back().best)
            unplaced.points << QPointF(sample.seconds, sample.unplaced);
    constexpr int samplesOfALongRepair = 10;
    if (unplaced.points.size() >= samplesOfALongRepair)
        chart.curves.push_back(unplaced);
    for (const RunRecord& run : history.runs())
        if (run.overlaid)
            chart.curves.push_back({filled(Text::tr("run %1"), run.number),
                                    series[2 + chart.curves.size() % 3], Curve::Style::Dashed,
                                    pointsOf(run.trace, &Progress::best, std::identity())});
    chart.curves.push_back({Text::tr("current"), series[1], Curve::Style::Thin,
                            pointsOf(trace, &Progress::current, std::identity())});
    chart.curves.push_back({Text::tr("best"), series[0], Curve::Style::Line, best});
    return chart;
}

ChartContent tenureChart(const Trace& trace) {
    return {.title = Text::tr("Tabu tenure"),
            .explanation = Text::tr("For how many moves a moved event must stay put."),
            .curves = {{Text::tr("dynamic"), colours().series[1], Curve::Style::Thin,
                        pointsOf(trace, &Progress::tenure, &Progress::Tenure::dynamic)},
                       {Text::tr("basic"), colours().series[0], Curve::Style::Line,
                        pointsOf(trace, &Progress::tenure, &Progress::Tenure::basic)}}};
}

ChartContent chainChart(const Trace& trace, const EjectionChain* selected) {
    Curve before{Text::tr("before"), colours().series[0], Curve::Style::Dots};
    Curve after{Text::tr("after"), colours().series[1], Curve::Style::Dots};
    Curve length{Text::tr("length"), colours().series[4], Curve::Style::Dots, {}, true};
    Curve chosen{{}, colours().moved, Curve::Style::Rings};
    for (const EjectionChain& chain : trace.chains()) {
        before.points << QPointF(chain.seconds, static_cast<double>(chain.before));
        after.points << QPointF(chain.seconds, static_cast<double>(chain.after));
        length.points << QPointF(chain.seconds, static_cast<double>(chain.moves.size()));
        if (&chain == selected)
            chosen.points << after.points.last();
    }
    return {.title = Text::tr("Ejection chains"),
            .explanation = selected != nullptr
                               ? describeChain(*selected)
                               : Text::tr("They shake a stuck search. Click one to see its path."),
            .curves = {length, before, after, chosen},
            .fromZero = false,
            .rightHigh = 200};
}

ChartContent annealingChart(const Trace& trace) {
    const auto& series = colours().series;
    const auto percentAccepted = [](const Progress::Heat& heat) { return 100 * heat.acceptance; };
    ChartContent chart{.title = Text::tr("Annealing"),
                       .explanation = Text::tr("As it cools, fewer moves pass and fewer events float."),
                       .curves = {{Text::tr("floating"), series[2], Curve::Style::Thin,
                                   pointsOf(trace, &Progress::heat, &Progress::Heat::floating)},
                                  {Text::tr("accepted"), series[1], Curve::Style::Thin,
                                   pointsOf(trace, &Progress::heat, percentAccepted), true},
                                  {Text::tr("temperature"), series[0], Curve::Style::Line,
                                   pointsOf(trace, &Progress::heat, &Progress::Heat::temperature)}},
                       .stretched = true,
                       .wholeNumbers = false,
                       .rightHigh = 100,
                       .rightUnit = " %"};
    if (allOf(chart.curves.front().points, [](QPointF point) { return point.y() == 0; })) {
        chart.curves.erase(chart.curves.begin());
        chart.explanation = Text::tr("As it cools, fewer moves pass.");
    }
    return chart;
}

std::vector<PhaseSpan> phasesOf(const Trace& trace) {
    std::vector<PhaseSpan> phases;
    std::optional<Phase> last;
    for (const Progress& sample : trace.samples())
        if (std::exchange(last, sample.phase) != sample.phase)
            phases.push_back({phaseName(sample.phase), sample.seconds});
    return phases;
}

QString describeMoment(const Trace& trace, double seconds) {
    const Progress* sample = nearestIn(trace.samples(), seconds);
    if (sample == nullptr)
        return {};
    QStringList lines{
        filled(Text::tr("At %1 s: %2"), decimal(sample->seconds, 2), describeProgress(*sample))};
    if (sample->current)
        lines << filled(Text::tr("Current penalty %1"), *sample->current);
    if (sample->tenure)
        lines << filled(Text::tr("Basic tenure %1, dynamic tenure %2"), sample->tenure->basic,
                        sample->tenure->dynamic);
    if (sample->heat)
        lines << filled(Text::tr("Temperature %1, %2 % of moves accepted, %3 floating"),
                        decimal(sample->heat->temperature, 2), decimal(100 * sample->heat->acceptance, 1),
                        decimal(sample->heat->floating, 1));
    return lines.join('\n');
}

QString describeChain(const EjectionChain& chain) {
    return filled(Text::tr("At %1 s: %n move(s), penalty from %2 to %3.", nullptr,
                           static_cast<int>(chain.moves.size())),
                  decimal(chain.seconds, 2), chain.before, chain.after);
}

const EjectionChain* nearestChain(const Trace& trace, double seconds) {
    return nearestIn(trace.chains(), seconds);
}

} // namespace slotwise::ui
