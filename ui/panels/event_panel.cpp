#include "ui/panels/event_panel.h"

#include "core/model/lists.h"
#include "core/text/fault_wording.h"
#include "core/text/rule_wording.h"
#include "core/text/wording.h"
#include "ui/common/widgets.h"
#include "ui/document/edits.h"

#include <QKeyEvent>
#include <QScrollBar>
#include <QTextBrowser>

namespace slotwise::ui {
namespace {

QString htmlLine(const QString& label, const QString& html) {
    return html.isEmpty() ? html : filled("<div><b>%1</b> %2</div>", label.toHtmlEscaped(), html);
}

QString htmlList(const QString& label, const QStringList& items) {
    QString html;
    for (const QString& item : items)
        html += "<br>• " + item.toHtmlEscaped();
    return htmlLine(label, html);
}

QString htmlLink(const QString& target, const QString& text) {
    return filled("<a href='%1' style='color:%2'>%3</a>", target, QPalette().link().color().name(),
                  text.toHtmlEscaped());
}

/// Names that lead to their weeks.
template <class IdType>
QString weekLinks(const Instance& instance, ResourceKind kind, const std::vector<IdType>& ids) {
    constexpr std::size_t most = 300;
    QStringList links;
    for (const IdType id : std::span(ids).first(std::min(ids.size(), most)))
        links << htmlLink(filled("%1/%2", static_cast<int>(kind), int{id}),
                          toText(resourceName(instance, {kind, id})));
    const int more = static_cast<int>(ids.size() - links.size());
    return more > 0 ? filled(Text::tr("%1 and %n more", nullptr, more), links.join(", ")) : links.join(", ");
}

} // namespace

EventPanel::EventPanel(Workbench& workbench) : Panel(workbench), details_(new QTextBrowser) {
    const auto kindOf = [this](int row) {
        const Suggestion& suggestion = advice_.suggestions[row];
        return suggestion.moves.size() == 1 ? tr("Move")
               : suggestion.isSwap()        ? tr("Swap")
                                            : tr("Chain of %1").arg(suggestion.moves.size());
    };
    rows_ =
        new RowsModel({{.heading = tr("Penalty"),
                        .value = [this](int row) { return signedNumber(advice_.suggestions[row].change); },
                        .numeric = true},
                       {tr("Kind"), kindOf},
                       {tr("Suggestion (click to apply)"),
                        [this](int row) { return describeMoves(advice_.suggestions[row]); }}},
                      this);
    list_ = new RowsView(rows_, tr("Suggestions"), 2);
    list_->setObjectName("suggestions");
    list_->setMouseTracking(true);
    list_->viewport()->setCursor(Qt::PointingHandCursor);
    list_->installEventFilter(this);
    details_->setObjectName("eventDetails");
    details_->setAccessibleName(tr("Details of the selected event"));
    details_->setOpenLinks(false);
    details_->setTabChangesFocus(true);
    details_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    details_->setPlaceholderText(
        tr("Click an event to see its people, its needs and the rules that it breaks."));
    setLayout(inRow({{details_, 2}, {list_, 3}}));

    connect(&scene(), &Scene::selectionChanged, this, &EventPanel::invalidate);
    connect(&workbench, &Workbench::stateChanged, this, &EventPanel::invalidate);
    connect(list_, &QTableView::entered, this, &EventPanel::preview);
    connect(list_, &QTableView::viewportEntered, this, [this] { preview({}); });
    connect(list_->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            [this](const QItemSelection& selected) {
                if (!selected.isEmpty() && list_->hasFocus())
                    preview(selected.indexes().first());
            });
    connect(list_, &QTableView::clicked, this, &EventPanel::apply);
    connect(details_, &QTextBrowser::anchorClicked, this, &EventPanel::follow);
    reportFailuresOf(adviser_);
}

void EventPanel::follow(const QUrl& link) {
    const QString what = link.path().section('/', 0, 0);
    const int index = link.path().section('/', 1).toInt();
    const EventId event = scene().current();
    if (what == "weeks")
        scene().showWeeks(weeksAround(instance(), event, frame().timetable[event]));
    else if (what == "edit")
        Q_EMIT scene().editRequested(event);
    else if (what == "rule")
        Q_EMIT scene().ruleRequested(RuleId(index));
    else
        scene().showWeeks({{static_cast<ResourceKind>(what.toInt()), index}});
}

/// A link keeps the colour that it had when it was set.
void EventPanel::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange)
        showDetails();
}

bool EventPanel::eventFilter(QObject* /*watched*/, QEvent* event) {
    if ((event->type() == QEvent::Leave || event->type() == QEvent::FocusOut) && !advice_.suggestions.empty())
        preview({});
    const int key = event->type() == QEvent::KeyPress ? static_cast<QKeyEvent*>(event)->key() : 0;
    if (key != Qt::Key_Return && key != Qt::Key_Enter)
        return false;
    apply(list_->currentIndex());
    return true;
}

void EventPanel::forget() {
    adviser_.cancel();
    list_->selectionModel()->clear();
    advice_ = {};
    rows_->setRowCount(0);
}

void EventPanel::refresh() {
    forget();
    showDetails();
    seekAdvice();
}

void EventPanel::seekAdvice() {
    const bool searching = workbench().searching() || workbench().playback().isOpen();
    if (scene().selection().size() != 1 || searching) {
        list_->setPlaceholder(searching ? tr("Suggestions appear when the search is paused or done.")
                                        : tr("Select one event to see where else it could go."));
        return;
    }
    list_->setPlaceholder({});
    adviser_.start(
        [instance = frame().instance, timetable = frame().timetable, pins = workbench().project().pins,
         event = scene().current()] {
            IncrementalEvaluator evaluator(*instance, timetable);
            return Advice{suggest(evaluator, pins, event),
                          timetable[event].valid() ? std::vector<Blocker>() : mainBlockers(evaluator, event)};
        },
        [this](Advice advice) { setAdvice(std::move(advice)); });
}

void EventPanel::setAdvice(Advice advice) {
    // The panel may have been hidden, and so not told, when the timetable or the selection changed.
    if (!isVisible()) {
        invalidate();
        return;
    }
    advice_ = std::move(advice);
    rows_->setRowCount(static_cast<int>(advice_.suggestions.size()));
    list_->setPlaceholder(tr("Found no other place for it that moves at most four events."));
    showDetails();
}

void EventPanel::showDetails() {
    const int selected = static_cast<int>(scene().selection().size());
    const QString html = selected == 1 ? detailsOf(scene().current())
                         : selected > 1
                             ? htmlLine(tr("%n event(s) selected:", nullptr, selected),
                                        namesOf(instance(), scene().selection(), 40).toHtmlEscaped())
                             : QString();
    if (std::exchange(shownDetails_, html) == html)
        return;
    const int scrolled = details_->verticalScrollBar()->value();
    details_->setHtml(html);
    details_->verticalScrollBar()->setValue(workbench().solver().active() ? scrolled : 0);
}

QString EventPanel::detailsOf(EventId id) const {
    const Event& event = instance().event(id);
    const Pin pin = workbench().project().pins[id];
    QString where = placeName(instance(), frame().timetable[id]);
    if (pin.any())
        where += QStringLiteral(" · ") + (pin == Pin::both() ? tr("pinned")
                                          : pin.time         ? tr("time pinned")
                                                             : tr("room pinned"));
    QStringList broken;
    for (const Violation& violation : frame().evaluation.violations)
        if (violation.isHard() && contains(violation.events, id))
            broken << describeFor(id, violation, instance());
    QStringList blockers;
    for (const Blocker& blocker : advice_.blockers)
        blockers << describeFor(id, blocker, instance());
    QStringList what{event.course.valid() ? toText(instance().course(event.course).title) : QString(),
                     namesOf(instance(), event.kinds),
                     event.length > 1 ? tr("%n period(s)", nullptr, event.length) : QString(), where};
    QStringList needs{event.needsRoom ? tr("%n seat(s)", nullptr, instance().seatsFor(id))
                      : frame().timetable[id].room.valid() ? QString()
                                                           : tr("no room"),
                      namesOf(instance(), event.needs, 20)};
    what.removeAll(QString());
    needs.removeAll(QString());
    return htmlLine(nameOf(instance(), id),
                    (QStringLiteral("· ") + what.join(QStringLiteral(" · "))).toHtmlEscaped()) +
           filled(QStringLiteral("<div>%1 · %2</div>"), htmlLink("weeks", tr("Show its weeks")),
                  htmlLink("edit", tr("Edit"))) +
           htmlList(tr("Breaks a rule:"), broken.mid(0, 20)) +
           htmlList(tr("What blocks it most:"), blockers) +
           htmlLine(tr("Teachers:"), weekLinks(instance(), ResourceKind::Teacher, event.teachers)) +
           htmlLine(tr("Groups:"), weekLinks(instance(), ResourceKind::Group, event.groups)) +
           htmlLine(tr("Needs:"), needs.join(", ").toHtmlEscaped()) +
           htmlLine(tr("Penalty:"), frame().timetable[id].valid() ? costsOf(id) : QString()) +
           htmlLine(tr("Students:"), weekLinks(instance(), ResourceKind::Student, event.students));
}

QString EventPanel::costsOf(EventId event) const {
    const Penalty penalty = frame().evaluation.eventPenalty[event];
    std::map<RuleId, Penalty> costs;
    Penalty listed = 0;
    for (const Violation& violation : frame().evaluation.violations)
        if (violation.isSoft() && contains(violation.events, event)) {
            costs[violation.rule] += violation.cost;
            listed += violation.cost;
        }
    QString html = toText(penalty);
    // The scene lists only so many violations, and a part of the breakdown would mislead.
    if (listed == penalty)
        for (const auto& [rule, cost] : costs)
            html += filled(QStringLiteral(" · %1: %2"),
                           htmlLink("rule/" + toText(int{rule}), titleOf(*instance().rule(rule).kind)), cost);
    return html;
}

QString EventPanel::describeMoves(const Suggestion& suggestion) const {
    QStringList parts{placeName(instance(), suggestion.moves.front().to)};
    for (const Move& move : std::span(suggestion.moves).subspan(1))
        parts << describeMove(instance(), move);
    return parts.join("; ");
}

void EventPanel::preview(const QModelIndex& index) {
    scene().setPath(index.isValid() && index.row() < std::ssize(advice_.suggestions)
                        ? advice_.suggestions[index.row()].moves
                        : std::vector<Move>());
}

void EventPanel::apply(const QModelIndex& index) {
    if (!index.isValid())
        return;
    // Held, so that it applies to the timetable on show, and not to a newer one of a paused search.
    const std::vector<Move> moves = advice_.suggestions[index.row()].moves;
    workbench().setHolding(true);
    makeMoves(workbench(), moves);
    workbench().setHolding(false);
    scene().reveal({moves.front().event});
}

} // namespace slotwise::ui
