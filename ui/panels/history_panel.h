#pragma once

#include "ui/common/rows_model.h"
#include "ui/panels/panel.h"

class QLabel;
class QPushButton;

namespace slotwise::ui {

/// The runs and the named snapshots: to overlay, compare and restore.
class HistoryPanel : public Panel {
    Q_OBJECT

public:
    explicit HistoryPanel(Workbench& workbench);

    /// Asks for a name, and saves the timetable on show under it.
    void takeSnapshot();

protected:
    void refresh() override;
    void forget() override;

private:
    struct Entry {
        QString title;
        /// On the present instance.
        Timetable timetable;
        /// An index into the runs or into the snapshots.
        int run = -1;
        int snapshot = -1;
        /// Tells it from the others when the list changes.
        QString key;
    };

    [[nodiscard]] std::vector<Entry> selectedEntries() const;
    [[nodiscard]] const RunRecord* runOf(int row) const;
    void scoreEntries();
    void followSelection();
    [[nodiscard]] QString shortTitle(const Entry& entry) const;
    void compare();
    void removeSnapshots();

    std::vector<Entry> entries_;
    ItemMatch::Keys listed_;
    int latestRun_ = 0;
    /// Empty until they have been worked out.
    std::vector<Score> scores_;
    bool entriesStale_ = true;
    QLabel* differences_;
    RowsModel* rows_;
    RowsView* list_;
    QPushButton* restore_;
    QPushButton* compare_;
    QPushButton* remove_;
    LatestJob scorer_;
};

} // namespace slotwise::ui
