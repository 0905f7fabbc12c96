#pragma once

#include "core/analysis/blockers.h"
#include "core/analysis/suggestions.h"
#include "ui/common/rows_model.h"
#include "ui/panels/panel.h"

class QTextBrowser;

namespace slotwise::ui {

/// The selected event: its students, needs and violations, and suggestions for moving it.
class EventPanel : public Panel {
    Q_OBJECT

public:
    explicit EventPanel(Workbench& workbench);

protected:
    void refresh() override;
    void forget() override;
    void changeEvent(QEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    struct Advice {
        std::vector<Suggestion> suggestions;
        std::vector<Blocker> blockers;
    };

    void seekAdvice();
    void setAdvice(Advice advice);
    void showDetails();
    void follow(const QUrl& link);
    [[nodiscard]] QString costsOf(EventId event) const;
    [[nodiscard]] QString detailsOf(EventId event) const;
    [[nodiscard]] QString describeMoves(const Suggestion& suggestion) const;
    void preview(const QModelIndex& index);
    void apply(const QModelIndex& index);

    QTextBrowser* details_;
    QString shownDetails_;
    RowsModel* rows_;
    RowsView* list_;
    Advice advice_;
    LatestJob adviser_;
};

} // namespace slotwise::ui
