#pragma once

#include "ui/common/rows_model.h"
#include "ui/panels/panel.h"

class QLabel;
class QPlainTextEdit;
class QPushButton;

namespace slotwise::ui {

/// The last step of a paused search, or the next one of a chain that is played back: in words, and with the
/// lists that it was chosen from.
class SearchPanel : public Panel {
    Q_OBJECT

public:
    explicit SearchPanel(Workbench& workbench);

    /// If a chain is open, so that the arrow keys play it.
    void takeFocus();

protected:
    void refresh() override;
    void forget() override;

private:
    void buildMoves();
    void buildPlaces();
    void buildTabu();
    void showPlayback();
    void showStep(const SearchStep& step);
    void showLists();
    void tell(const QString& title, const QString& text);

    // Copies, as the views read them at any time.
    MoveChoice choice_;
    bool inChain_ = false;
    std::vector<WeighedPlace> places_;
    std::vector<TabuEvent> tabu_;

    QLabel* title_;
    QPlainTextEdit* story_;
    QLabel* key_;
    QPushButton* skip_;
    RowsModel* moveRows_ = nullptr;
    RowsView* moveList_ = nullptr;
    RowsModel* placeRows_ = nullptr;
    RowsView* placeList_ = nullptr;
    QLabel* resolved_;
    RowsModel* tabuRows_ = nullptr;
    RowsView* tabuList_ = nullptr;
    QWidget* player_;
};

} // namespace slotwise::ui
