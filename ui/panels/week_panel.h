#pragma once

#include "ui/panels/panel.h"
#include "ui/panels/subject_chooser.h"

class QLabel;
class QTableWidget;

namespace slotwise::ui {

/// The week of one room, student or teacher.
class WeekPanel : public Panel {
    Q_OBJECT

public:
    explicit WeekPanel(Workbench& workbench);

    /// None if the chosen kind has no members.
    [[nodiscard]] std::optional<Subject> subject() const;

Q_SIGNALS:
    void printRequested();
    void exportRequested();

protected:
    void refresh() override;
    void forget() override;

private:
    void layOutWeek();

    SubjectChooser* chooser_;
    QLabel* summary_;
    QTableWidget* table_;
    /// By slot.
    std::vector<std::vector<EventId>> events_;
};

} // namespace slotwise::ui
