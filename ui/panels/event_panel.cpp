#include "ui/panels/event_panel.h"

#include "core/analysis/blockers.h"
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

/// Names that lead to their weeks.
template <class IdType>
QString weekLinks(const Instance& instance, SubjectKind kind, const std::vector<IdType>& ids) {
    constexpr std::size_t most = 300;
    QStringList links;
    for (const IdType id : std::span(ids).first(std::min(ids.size(), most)))
        links << filled("<a href='%1/%2'>%3</a>", static_cast<int>(kind), int{id},
                        toText(subjectName(instance, {kind, id})).toHtmlEscaped());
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
                       {tr("Suggestion: point to preview, click to apply"),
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
        tr("Click an event to see its students, its needs and the rules that it breaks."));
    setLayout(inRow({{details_, 2}, {list_, 3}}));

    connect(&scene(), &Scene::selectionChanged, this, &EventPanel::invalidate);
    connect(&workbench, &Workbench::runStateChanged, this, &EventPanel::invalidate);
    connect(list_, &QTableView::entered, this, &EventPanel::preview);
    connect(list_, &QTableView::viewportEntered, this, [this] { preview({}); });
    connect(list_->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            [this](const QItemSelection& selected) {
                if (!selected.isEmpty() && list_->hasFocus())
                    preview(selected.indexes().first());
            });
    connect(list_, &QTableView::clicked, this, &EventPanel::apply);
    connect(details_, &QTextBrowser::anchorClicked, this, [this](const QUrl& link) {
        Q_EMIT scene().weekRequested({static_cast<SubjectKind>(link.path().section('/', 0, 0).toInt()),
                                      link.path().section('/', 1).toInt()});
    });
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
    const bool searching =
        workbench().runState() == Solver::State::Running || workbench().runState() == Solver::State::Stopping;
    if (scene().selection().size() != 1 || searching) {
        list_->setPlaceholder(searching ? tr("Suggestions appear when the search is paused or done.")
                                        : tr("Select one event to see where else it could go."));
        return;
    }
    list_->setPlaceholder({});
    adviser_.start(
        [instance = frame().instance, timetable = frame().timetable, pins = workbench().project().pins,
         event = scene().current()] {
            const Board board(*instance, timetable);
            return Advice{suggest(board, pins, event),
                          timetable[event].valid() ? std::vector<Problem>() : mainBlockers(board, event)};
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
    QMap<Problem::Kind, int> soft;
    for (const Problem& problem : frame().evaluation.problems) {
        if (std::find(problem.events.begin(), problem.events.end(), id) == problem.events.end())
            continue;
        if (problem.isHard())
            broken << describeFor(id, problem, instance());
        else if (problem.isSoft())
            soft[problem.kind] += problem.count;
    }
    QStringList costs;
    Penalty listed = 0;
    for (const auto& [kind, points] : soft.asKeyValueRange()) {
        costs << filled("%1: %2", ruleName(kind), points);
        listed += points;
    }
    const Penalty penalty = frame().evaluation.eventPenalty[id];
    QStringList blockers;
    for (const Problem& blocker : advice_.blockers)
        blockers << describeBlocker(id, blocker, instance());
    QStringList needs{tr("%n seat(s)", nullptr, event.size()), namesOf(instance(), event.needs, 20)};
    needs.removeAll(QString());
    // The scene lists only so many violations, and a part of the breakdown would mislead.
    const QString breakdown = listed == penalty && penalty > 0 ? " (" + costs.join("; ") + ")" : QString();
    return htmlLine(nameOf(instance(), id), (QStringLiteral("· ") + where).toHtmlEscaped()) +
           htmlList(tr("Breaks a rule:"), broken) + htmlList(tr("What blocks it most:"), blockers) +
           htmlLine(tr("Penalty:"),
                    frame().timetable[id].valid() ? toText(penalty) + breakdown.toHtmlEscaped() : QString()) +
           htmlLine(tr("Needs:"), needs.join(", ").toHtmlEscaped()) +
           htmlLine(tr("Teachers:"), weekLinks(instance(), SubjectKind::Teacher, event.teachers)) +
           htmlLine(tr("Students:"), weekLinks(instance(), SubjectKind::Student, event.students));
}

QString EventPanel::describeMoves(const Suggestion& suggestion) const {
    QStringList parts{placeName(instance(), suggestion.moves.front().to)};
    for (const Move& move : std::span(suggestion.moves).subspan(1))
        parts << filled(QStringLiteral("%1 → %2"), nameOf(instance(), move.event),
                        placeName(instance(), move.to));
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
