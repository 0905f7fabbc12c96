#include "ui/charts/chart_contents.h"

#include "core/model/lists.h"
#include "core/text/rule_wording.h"
#include "core/text/wording.h"

#include <map>

namespace slotwise::ui {
namespace {

template <class Figure, class Read>
QList<QPointF> pointsOf(const Trace& trace, std::optional<Figure> Progress::*figure, Read read) {
    QList<QPointF> points;
    // A run that has only placed events has nothing to show here.
    if (trace.samples().empty() || trace.samples().back().iterations == 0)
        return points;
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

double percentOf(Penalty cost, const PenaltyShares& shares) {
    Penalty total = 0;
    for (const auto& [kind, own] : shares.costs)
        total += own;
    return 100 * static_cast<double>(cost) / static_cast<double>(std::max<Penalty>(1, total));
}

/// By their mean share of the penalty.
std::vector<const RuleKind*> dearestKinds(const Trace& trace) {
    std::map<const RuleKind*, double> sums;
    std::vector<const RuleKind*> kinds;
    for (const PenaltyShares& shares : trace.shares())
        for (const auto& [kind, cost] : shares.costs) {
            if (!sums.contains(kind))
                kinds.push_back(kind);
            sums[kind] += percentOf(cost, shares);
        }
    std::stable_sort(kinds.begin(), kinds.end(),
                     [&](const RuleKind* a, const RuleKind* b) { return sums[a] > sums[b]; });
    return kinds;
}

} // namespace

ChartContent penaltyChart(const Trace& trace, const std::vector<const RunRecord*>& overlaid,
                          bool overlaidAlone, const Colours& colours) {
    const auto& series = colours.series;
    ChartContent chart{.title = Text::tr("Penalty"),
                       .explanation = Text::tr("The cost of the missed wishes; lower is better."),
                       .measure = Text::tr("points"),
                       .placeholder = trace.samples().empty()
                                          ? Text::tr("Press Solve to watch the search.")
                                          : Text::tr("The search first looks for a place for every event."),
                       .stretched = true,
                       .fromZero = false};
    for (const RunRecord* run : overlaid) {
        const std::size_t index = chart.curves.size();
        chart.curves.push_back({filled(Text::tr("run %1"), run->number),
                                series[overlaidAlone ? index % 5 : 2 + index % 3],
                                overlaidAlone ? Curve::Style::Line : Curve::Style::Dashed,
                                pointsOf(run->trace, &Progress::best, std::identity())});
    }
    if (overlaidAlone)
        return chart;
    chart.curves.push_back({Text::tr("current"), series[1], Curve::Style::Thin,
                            pointsOf(trace, &Progress::current, std::identity())});
    chart.curves.push_back(
        {Text::tr("best"), series[0], Curve::Style::Line, pointsOf(trace, &Progress::best, std::identity())});
    return chart;
}

ChartContent sharesChart(const Trace& trace, const Colours& colours) {
    ChartContent chart{.title = Text::tr("Shares of the rules"),
                       .explanation = Text::tr("Which wishes the best timetable's penalty comes from."),
                       .measure = Text::tr("% of the penalty")};
    std::vector<const RuleKind*> kinds = dearestKinds(trace);
    const std::array fills{colours.series[0], colours.series[1], colours.series[2], colours.series[3],
                           colours.penalty[1]};
    const std::size_t named = std::min(kinds.size(), fills.size());
    // In a fixed order, so that they do not trade colours during a run.
    std::sort(kinds.begin(), kinds.begin() + static_cast<std::ptrdiff_t>(named),
              [](const RuleKind* a, const RuleKind* b) { return titleOf(*a) < titleOf(*b); });
    // From the top band down, as each covers the one before it.
    for (std::size_t band = std::min(kinds.size(), named + 1); band-- > 0;) {
        const std::span<const RuleKind* const> below =
            std::span(kinds).first(band < named ? band + 1 : kinds.size());
        Curve curve{band < named ? titleOf(*kinds[band]) : Text::tr("others"),
                    blended(band < named ? fills[band] : colours.series.back(), colours.blocked, 0.15),
                    Curve::Style::Band};
        for (const PenaltyShares& shares : trace.shares()) {
            Penalty cost = 0;
            for (const auto& [kind, own] : shares.costs)
                cost += contains(below, kind) ? own : 0;
            curve.points << QPointF(shares.seconds, percentOf(cost, shares));
        }
        // They are reported only when the best timetable changes.
        if (const double now = trace.samples().back().seconds; now > curve.points.last().x())
            curve.points << QPointF(now, curve.points.last().y());
        chart.curves.push_back(std::move(curve));
    }
    return chart;
}

ChartContent unplacedChart(const Trace& trace, const Scale& time, const Colours& colours) {
    constexpr double sliver = 0.1;
    ChartContent chart{.title = Text::tr("Still to be placed"),
                       .explanation = Text::tr("The search first looks for a place for every event."),
                       .measure = Text::tr("events"),
                       .stretched = true};
    Curve unplaced{{}, colours.series[3]};
    double until = -1;
    for (const Progress& sample : trace.samples()) {
        unplaced.points << QPointF(sample.seconds, sample.stillToPlace());
        until = sample.stillToPlace() > 0 ? sample.seconds : until;
    }
    if (until >= 0 && (time.position(until) >= sliver || !trace.samples().back().best))
        chart.curves = {unplaced};
    return chart;
}

ChartContent tenureChart(const Trace& trace, const Colours& colours) {
    // A tabu search that was stopped before its first move has left samples, but no line.
    std::vector<std::int64_t> moves;
    for (const Progress& sample : trace.samples())
        if (sample.tenure)
            moves.push_back(sample.iterations);
    if (moves.empty() || moves.front() == moves.back())
        return {.title = Text::tr("Tabu tenure")};
    return {.title = Text::tr("Tabu tenure"),
            .explanation = Text::tr("For how many moves a moved event must stay put."),
            .measure = Text::tr("moves"),
            .curves = {{Text::tr("dynamic"), colours.series[1], Curve::Style::Thin,
                        pointsOf(trace, &Progress::tenure, &Progress::Tenure::dynamic)},
                       {Text::tr("basic"), colours.series[0], Curve::Style::Line,
                        pointsOf(trace, &Progress::tenure, &Progress::Tenure::basic)}}};
}

ChartContent chainChart(const Trace& trace, const EjectionChain* selected, const Colours& colours) {
    Curve before{Text::tr("before"), colours.series[0], Curve::Style::Dots};
    Curve after{Text::tr("after"), colours.series[1], Curve::Style::Dots};
    Curve length{Text::tr("length"), colours.series[4], Curve::Style::Dots, {}, true};
    Curve chosen{{}, colours.moved, Curve::Style::Rings};
    for (const EjectionChain& chain : trace.chains()) {
        before.points << QPointF(chain.seconds, static_cast<double>(chain.before));
        after.points << QPointF(chain.seconds, static_cast<double>(chain.after));
        length.points << QPointF(chain.seconds, static_cast<double>(chain.moves.size()));
        if (selected != nullptr && chain.seconds == selected->seconds)
            chosen.points << after.points.last();
    }
    return {.title = Text::tr("Ejection chains"),
            .explanation = selected != nullptr
                               ? describeChain(*selected)
                               : Text::tr("They shake a stuck search. Click one to play it back."),
            .measure = Text::tr("penalty"),
            .rightMeasure = Text::tr("moves"),
            .curves = {length, before, after, chosen},
            .fromZero = false,
            .rightHigh = 200};
}

ChartContent annealingChart(const Trace& trace, const Colours& colours) {
    const auto& series = colours.series;
    const auto percentAccepted = [](const Progress::Annealing& annealing) {
        return 100 * annealing.acceptance;
    };
    ChartContent chart{.title = Text::tr("Annealing"),
                       .explanation =
                           Text::tr("As it cools, fewer moves pass, and fewer events or musts float."),
                       .measure = Text::tr("points, count"),
                       .rightMeasure = Text::tr("% accepted"),
                       .curves = {{Text::tr("floating"), series[2], Curve::Style::Thin,
                                   pointsOf(trace, &Progress::annealing, &Progress::Annealing::floating)},
                                  {Text::tr("accepted"), series[1], Curve::Style::Thin,
                                   pointsOf(trace, &Progress::annealing, percentAccepted), true},
                                  {Text::tr("temperature"), series[0], Curve::Style::Line,
                                   pointsOf(trace, &Progress::annealing, &Progress::Annealing::temperature)}},
                       .stretched = true,
                       .wholeNumbers = false,
                       .rightHigh = 100};
    if (allOf(chart.curves.front().points, [](QPointF point) { return point.y() == 0; })) {
        chart.curves.erase(chart.curves.begin());
        chart.explanation = Text::tr("As it cools, fewer moves pass.");
        chart.measure = Text::tr("points");
    }
    return chart;
}

bool hasSomethingToDraw(const ChartContent& chart) {
    return anyOf(chart.curves,
                 [](const Curve& curve) { return curve.points.size() >= (curve.isScatter() ? 1 : 2); });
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
    QStringList lines{filled(Text::tr("At %1 s: %2"), decimal(sample->seconds, sample->seconds < 1 ? 3 : 2),
                             describeProgress(*sample))};
    if (sample->current)
        lines << filled(Text::tr("Current penalty %1"), *sample->current);
    if (sample->tenure)
        lines << filled(Text::tr("Basic tenure %1, dynamic tenure %2"), sample->tenure->basic,
                        sample->tenure->dynamic);
    if (sample->annealing)
        lines << filled(Text::tr("Temperature %1, %2 % of moves accepted, %3 floating"),
                        decimal(sample->annealing->temperature, 2),
                        decimal(100 * sample->annealing->acceptance, 1),
                        decimal(sample->annealing->floating, 1));
    return lines.join('\n');
}

QString describeShares(const Trace& trace, double seconds) {
    constexpr std::size_t mostLines = 7;
    const std::vector<PenaltyShares>& all = trace.shares();
    const auto shares = std::find_if(all.rbegin(), all.rend(),
                                     [&](const PenaltyShares& each) { return each.seconds <= seconds; });
    if (shares == all.rend())
        return {};
    auto costs = shares->costs;
    std::stable_sort(costs.begin(), costs.end(),
                     [](const auto& a, const auto& b) { return a.second > b.second; });
    costs.resize(std::min(costs.size(), mostLines));
    QStringList lines;
    for (const auto& [kind, cost] : costs)
        lines << filled(QStringLiteral("%1: %2 (%3 %)"), titleOf(*kind), cost,
                        decimal(percentOf(cost, *shares), 0));
    return lines.join('\n');
}

QString describePace(const Trace& trace, bool lately) {
    const std::vector<Progress>& samples = trace.samples();
    if (samples.empty() || samples.back().iterations == 0)
        return {};
    const Progress& now = samples.back();
    // The phases' moves differ a thousandfold in cost, so the last second is of one phase only.
    Progress then;
    for (auto sample = samples.rbegin(); lately && sample != samples.rend() && sample->phase == now.phase;
         ++sample)
        if (then = *sample; then.seconds < now.seconds - 1)
            break;
    const double rate = now.seconds > then.seconds ? static_cast<double>(now.iterations - then.iterations) /
                                                         (now.seconds - then.seconds)
                                                   : 0;
    const bool tried = anyOf(samples, [](const Progress& sample) { return sample.annealing.has_value(); });
    return filled(tried ? Text::tr("Moves tried: %1 (%2 a second)") : Text::tr("Moves: %1 (%2 a second)"),
                  QLocale().toString(qint64{now.iterations}), decimal(rate, 0));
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
