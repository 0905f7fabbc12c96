#include "ui/panels/history_panel.h"

#include "core/model/lists.h"
#include "core/text/wording.h"
#include "ui/common/plain_text.h"
#include "ui/common/widgets.h"
#include "ui/document/edits.h"

#include <QHashFunctions>
#include <QInputDialog>

namespace slotwise::ui {
namespace {

/// Two snapshots may have one name.
QString snapshotKeyOf(const Snapshot& snapshot) {
    std::size_t places = 0;
    for (const Place place : snapshot.timetable)
        places = qHashMulti(places, int{place.slot}, int{place.room});
    return QString::number(places) + ' ' + toText(snapshot.name);
}

} // namespace

HistoryPanel::HistoryPanel(Workbench& workbench) : Panel(workbench), differences_(plainLabel()) {
    reportFailuresOf(scorer_);
    const auto scored = [this](auto read) {
        return [this, read](int row) {
            return row < std::ssize(scores_) ? QVariant(read(scores_[row])) : QVariant();
        };
    };
    const auto length = [this](int row) {
        const RunRecord* run = runOf(row);
        return run == nullptr || run->trace.samples().empty()
                   ? QString()
                   : tr("%1 s").arg(QLocale().toString(run->trace.samples().back().seconds, 'f', 1));
    };
    rows_ = new RowsModel(
        {{.heading = tr("Curve"),
          .value = [](int) { return QString(); },
          .set =
              [this](int row, const QVariant& shown) {
                  if (runOf(row) != nullptr)
                      this->workbench().history().setOverlaid(entries_[row].run, shown.toBool());
              },
          .checked =
              [this](int row) {
                  return runOf(row) != nullptr ? std::optional(runOf(row)->overlaid) : std::nullopt;
              }},
         {tr("Run or snapshot"), [this](int row) { return entries_[row].title; }},
         {.heading = tr("Penalty"),
          .value = scored([](const Score& score) { return qint64{score.penalty}; }),
          .numeric = true},
         {tr("State"), scored(describeState)},
         {.heading = tr("Time"), .value = length, .numeric = true}},
        this);
    list_ = new RowsView(rows_, tr("History"), 1);
    list_->setObjectName("history");
    list_->setSelectionMode(QAbstractItemView::ExtendedSelection);
    list_->setPlaceholder(tr("Finished runs and named snapshots are listed here."));
    restore_ = button(tr("Restore"), this, [this] {
        const Entry entry = selectedEntries().front();
        replaceTimetable(this->workbench(), filled(tr("Restore %1"), entry.title), entry.timetable);
    });
    compare_ = button(tr("Compare"), this, [this] { compare(); });
    compare_->setToolTip(tr("Marks on the grid how two selected rows differ, or how one differs from the "
                            "timetable on show. Two runs also get their curves in one chart."));
    remove_ = button(tr("Remove"), this, [this] { removeSnapshots(); });
    QBoxLayout* buttons = inColumn(
        {button(tr("Snapshot…"), this, [this] { takeSnapshot(); }), compare_, restore_, remove_, Stretch()},
        3);
    buttons->setSpacing(3);
    differences_->setObjectName("runDifferences");
    differences_->setWordWrap(true);
    differences_->setMargin(3);
    setLayout(inRow({{inColumn({{list_, 1}, differences_}), 1}, buttons}));

    const auto relist = [this] {
        entriesStale_ = true;
        invalidate();
    };
    connect(&workbench.history(), &History::changed, this, relist);
    connect(&workbench.document(), &Document::changed, this, relist);
    connect(list_->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            &HistoryPanel::followSelection);
}

const RunRecord* HistoryPanel::runOf(int row) const {
    const auto& runs = workbench().history().runs();
    return entries_[row].run >= 0 && entries_[row].run < std::ssize(runs) ? &runs[entries_[row].run]
                                                                          : nullptr;
}

void HistoryPanel::forget() {
    rows_->setRowCount(0);
    entriesStale_ = true;
}

void HistoryPanel::refresh() {
    if (!std::exchange(entriesStale_, false))
        return;
    std::vector<Entry> entries;
    const std::vector<Snapshot>& snapshots = workbench().project().snapshots;
    entries.reserve(snapshots.size() + History::mostRuns);
    for (int index = 0; index < std::ssize(snapshots); ++index)
        entries.push_back({.title = toText(snapshots[index].name),
                           .timetable = snapshots[index].timetable,
                           .snapshot = index,
                           .key = snapshotKeyOf(snapshots[index])});
    const auto& runs = workbench().history().runs();
    for (int index = static_cast<int>(runs.size()) - 1; index >= 0; --index) {
        const RunRecord& run = runs[index];
        entries.push_back(
            {.title = filled(tr("Run %1 · %2"), run.number, run.title()),
             .timetable = run.instance == frame().instance
                              ? run.timetable
                              : carryOver(run.timetable, *run.instance, instance(), Match::ByName),
             .run = index,
             .key = toText(run.number)});
    }
    if (entries.size() != entries_.size())
        scores_.clear();
    // A selected run would keep the charts from turning to the new one.
    const int latestRun = runs.empty() ? 0 : runs.back().number;
    const bool deselect = std::exchange(latestRun_, latestRun) != latestRun &&
                          anyOf(selectedEntries(), [](const Entry& entry) { return entry.run >= 0; });
    entries_ = std::move(entries);
    std::vector<QString> keys;
    keys.reserve(entries_.size());
    for (const Entry& entry : entries_)
        keys.push_back(entry.key);
    const ItemMatch::Keys before = std::exchange(listed_, keysFrom(std::move(keys)));
    list_->listItems(listed_.count, ItemMatch(before, listed_, ItemMatch::KeysAre::Fixed));
    if (deselect)
        list_->clearSelection();
    followSelection();
    scoreEntries();
}

void HistoryPanel::scoreEntries() {
    scorer_.start(
        [instance = frame().instance, entries = entries_] {
            std::vector<Score> scores;
            scores.reserve(entries.size());
            for (const Entry& entry : entries)
                scores.push_back(score(*instance, entry.timetable));
            return scores;
        },
        [this](std::vector<Score> scores) {
            scores_ = std::move(scores);
            rows_->setRowCount(rows_->rowCount());
        });
}

std::vector<HistoryPanel::Entry> HistoryPanel::selectedEntries() const {
    QModelIndexList rows = list_->selectionModel()->selectedRows();
    std::sort(rows.begin(), rows.end());
    std::vector<Entry> selected;
    for (const QModelIndex& row : rows)
        if (row.row() < std::ssize(entries_))
            selected.push_back(entries_[row.row()]);
    return selected;
}

void HistoryPanel::followSelection() {
    const std::vector<Entry> selected = selectedEntries();
    const auto& runs = workbench().history().runs();
    // The runs are listed latest first. One alone is held against the one before it.
    const int later = selected.empty() || selected.size() > 2 ? -1 : selected.front().run;
    const int earlier = selected.size() == 2 ? selected.back().run : later - 1;
    const bool twoRuns = earlier >= 0 && later >= 0 && later < std::ssize(runs);
    differences_->setText(twoRuns ? describeDifferences(runs[earlier], runs[later]) : QString());
    differences_->setVisible(twoRuns);
    workbench().history().setCharted(selected.size() == 1 ? selected.front().run : -1);
    restore_->setEnabled(selected.size() == 1);
    compare_->setEnabled(selected.size() == 1 || selected.size() == 2);
    remove_->setEnabled(!selected.empty() &&
                        std::all_of(selected.begin(), selected.end(),
                                    [](const Entry& entry) { return entry.snapshot >= 0; }));
}

QString HistoryPanel::shortTitle(const Entry& entry) const {
    return entry.run < 0 ? entry.title
                         : filled(Text::tr("run %1"), workbench().history().runs()[entry.run].number);
}

void HistoryPanel::compare() {
    const std::vector<Entry> selected = selectedEntries();
    const Entry& from = selected.back();
    const Entry to =
        selected.size() == 2 ? selected.front() : Entry{tr("the timetable on show"), frame().timetable};
    if (from.run >= 0 && to.run >= 0)
        for (int run = 0; run < std::ssize(workbench().history().runs()); ++run)
            workbench().history().setOverlaid(run, run == from.run || run == to.run);
    const std::vector<Move> moves = differences(from.timetable, to.timetable);
    const QString title =
        filled(tr("From “%1” to “%2”, %n event(s) differ.", nullptr, static_cast<int>(moves.size())),
               shortTitle(from), shortTitle(to));
    const bool onShow = to.timetable == frame().timetable;
    scene().setChanges({title, moves, onShow});
    if (!onShow)
        Q_EMIT workbench().notice(
            {filled(tr("The grid shows another timetable than “%1”, so the differences are only listed."),
                    to.title),
             tr("Restore and mark them"), [&workbench = workbench(), to, title, moves] {
                 replaceTimetable(workbench, filled(tr("Restore %1"), to.title), to.timetable);
                 workbench.scene().setChanges({title, moves});
             }});
}

void HistoryPanel::takeSnapshot() {
    const QString proposal = tr("Snapshot %1").arg(workbench().project().snapshots.size() + 1);
    const QString name =
        QInputDialog::getText(this, tr("Take a snapshot"), tr("Name:"), QLineEdit::Normal, proposal)
            .trimmed();
    if (!name.isEmpty())
        workbench().edit(filled(tr("Snapshot %1"), name), [&](Project& project) {
            project.snapshots.push_back({name.toStdString(), project.timetable});
        });
}

void HistoryPanel::removeSnapshots() {
    const std::vector<Entry> selected = selectedEntries();
    // Otherwise an identical snapshot could pass for one that is removed, and stay selected.
    list_->clearSelection();
    workbench().edit(tr("Remove snapshots"), [&](Project& project) {
        for (auto entry = selected.rbegin(); entry != selected.rend(); ++entry)
            project.snapshots.erase(project.snapshots.begin() + entry->snapshot);
    });
}

} // namespace slotwise::ui
