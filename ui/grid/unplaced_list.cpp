#include "ui/grid/unplaced_list.h"

#include "core/text/wording.h"
#include "ui/common/widgets.h"

#include <QHeaderView>
#include <QLineEdit>
#include <QScopedValueRollback>
#include <QSortFilterProxyModel>

namespace slotwise::ui {

UnplacedList::UnplacedList(Scene& scene)
    : scene_(scene), sorted_(new QSortFilterProxyModel(this)),
      filter_(filterBox(tr("Search the unplaced events"))) {
    rows_ =
        new RowsModel({{tr("Unplaced"), [this](int row) { return nameOf(scene_.instance(), events_[row]); }},
                       {.heading = tr("Seats"),
                        .value = [this](int row) { return scene_.instance().seatsFor(events_[row]); },
                        .numeric = true},
                       {.heading = tr("Periods"),
                        .value = [this](int row) { return scene_.instance().event(events_[row]).length; },
                        .numeric = true}},
                      this);
    sorted_->setSourceModel(rows_);
    sorted_->setDynamicSortFilter(false);
    view_ = new RowsView(sorted_, tr("Unplaced events"), 0);
    view_->setObjectName("unplaced");
    view_->setPlaceholder(tr("None of them has that in its name, teachers or groups."));
    view_->horizontalHeader()->setSortIndicator(-1, Qt::AscendingOrder);
    view_->setSortingEnabled(true);
    view_->setAutoScroll(false);
    view_->setTextElideMode(Qt::ElideMiddle);
    filter_->setObjectName("unplacedFilter");
    setLayout(inColumn({filter_, {view_, 1}}));
    layout()->setSpacing(2);
    setFixedWidth(21 * fontMetrics().height());

    connect(filter_, &QLineEdit::textChanged, this, &UnplacedList::listEvents);
    connect(&scene, &Scene::instanceChanged, this, &UnplacedList::listEvents);
    connect(&scene, &Scene::frameChanged, this, &UnplacedList::listEvents);
    connect(&scene, &Scene::selectionChanged, this, &UnplacedList::showSelection);
    connect(view_->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            [this](const QItemSelection& selected) {
                if (!syncing_ && !selected.isEmpty())
                    scene_.select({eventAt(selected.indexes().first())});
            });
    listEvents();
}

EventId UnplacedList::eventAt(const QModelIndex& index) const {
    return index.isValid() ? events_[sorted_->mapToSource(index).row()] : EventId();
}

void UnplacedList::listEvents() {
    const QScopedValueRollback guard(syncing_, true);
    const Instance& instance = scene_.instance();
    const QString wanted = filter_->text().trimmed();
    int unplaced = 0;
    events_.clear();
    for (const EventId event : instance.eventIds()) {
        if (scene_.frame().timetable[event].valid())
            continue;
        ++unplaced;
        if (wanted.isEmpty() ||
            QStringList{nameOf(instance, event), teachersOf(instance, event), groupsOf(instance, event)}
                .join('\n')
                .contains(wanted, Qt::CaseInsensitive))
            events_.push_back(event);
    }
    filter_->setPlaceholderText(tr("Search %n unplaced event(s)", nullptr, unplaced));
    rows_->setRowCount(static_cast<int>(events_.size()));
    sorted_->invalidate();
    view_->setColumnHidden(2, std::all_of(events_.begin(), events_.end(),
                                          [&](EventId event) { return instance.event(event).length == 1; }));
    showSelection();
}

void UnplacedList::showSelection() {
    const QScopedValueRollback guard(syncing_, true);
    const auto found = std::find(events_.begin(), events_.end(), scene_.current());
    if (found == events_.end()) {
        // The current row goes too, since the keys would pick up whichever event has moved into it.
        view_->selectionModel()->clear();
        return;
    }
    const QModelIndex index =
        sorted_->mapFromSource(rows_->index(static_cast<int>(found - events_.begin()), 0));
    view_->selectionModel()->setCurrentIndex(index,
                                             QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
    view_->scrollTo(index);
}

} // namespace slotwise::ui
