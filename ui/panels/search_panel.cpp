#include "ui/panels/search_panel.h"

#include "core/model/lists.h"
#include "core/text/step_wording.h"
#include "core/text/wording.h"
#include "ui/common/plain_text.h"
#include "ui/common/theme.h"
#include "ui/common/widgets.h"
#include "ui/panels/chain_player.h"

#include <QHeaderView>
#include <QPlainTextEdit>

namespace slotwise::ui {
namespace {

constexpr int otherWishesColumn = 6;

QString explainTerms(const std::array<int, 5>& weights) {
    QStringList lines;
    QStringList sum;
    for (int term = 0; term < std::ssize(weights); ++term) {
        lines << filled(QStringLiteral("q%1: %2"), term + 1, meaningOfTerm(term));
        sum << (weights[term] == 1 ? filled(QStringLiteral("q%1"), term + 1)
                                   : filled(QStringLiteral("%1·q%2"), weights[term], term + 1));
    }
    lines << filled(SearchPanel::tr("Weight = %1 + other wishes"), sum.join(" + "));
    return lines.join('\n');
}

} // namespace

SearchPanel::SearchPanel(Workbench& workbench)
    : Panel(workbench), title_(new ElidedLabel), story_(new QPlainTextEdit),
      key_(hintLabel(tr("Dashed: the hole. Framed: they want it. Purple: it moves."))),
      skip_(button(tr("Skip ahead"), this, [this] { this->workbench().skipAhead(); })),
      resolved_(hintLabel()), player_(new ChainPlayer(workbench.playback())) {
    title_->setObjectName("stepTitle");
    title_->setFont(scaledFont(font(), 1, true));
    story_->setObjectName("stepStory");
    story_->setAccessibleName(tr("The step in words"));
    story_->setReadOnly(true);
    story_->setTabChangesFocus(true);
    story_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    story_->document()->setDocumentMargin(2);
    skip_->setToolTip(
        tr("Let the search run on, and pause it at its next phase or after its next ejection chain."));
    for (QLabel* hint : {key_, resolved_})
        hint->setFont(scaledFont(font(), 0.88));
    resolved_->setAlignment(Qt::AlignTop);
    buildMoves();
    buildPlaces();
    buildTabu();
    QWidget* words = widgetWith(inColumn({inRow({{title_, 1}, skip_}), {story_, 1}, key_}));
    words->layout()->setSpacing(2);
    // The parts keep their widths from step to step.
    for (QWidget* part :
         std::initializer_list<QWidget*>{words, moveList_, placeList_, resolved_, tabuList_, player_})
        part->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    setLayout(inRow(
        {{words, 35}, {moveList_, 45}, {placeList_, 40}, {resolved_, 25}, {tabuList_, 20}, {player_, 20}},
        3));

    connect(&workbench.solver(), &Solver::timetablesArrived, this, &SearchPanel::invalidate);
    connect(&workbench, &Workbench::stateChanged, this, &SearchPanel::invalidate);
    connect(&workbench, &Workbench::followChanged, this, &SearchPanel::invalidate);
    connect(&workbench.playback(), &Playback::chainChanged, this, &SearchPanel::invalidate);
}

void SearchPanel::takeFocus() {
    if (player_->isVisible())
        player_->setFocus();
}

void SearchPanel::buildMoves() {
    const auto place = [this](int row) {
        const Move& move = choice_.list[row].move;
        return placeName(instance(), inChain_ ? move.from : move.to);
    };
    moveRows_ = new RowsModel(
        {{.heading = QStringLiteral("#"), .value = [](int row) { return row + 1; }, .numeric = true},
         {tr("Event"), [this](int row) { return nameOf(instance(), choice_.list[row].move.event); }},
         {{}, place},
         {.heading = tr("Change"),
          .value = [this](int row) { return signedNumber(choice_.list[row].change); },
          .numeric = true},
         {tr("Verdict"), [this](int row) { return verdictOn(choice_, row); }}},
        this);
    moveList_ = new RowsView(moveRows_, tr("Candidate moves, best first"), 2);
    moveList_->setObjectName("candidates");
    // The verdicts are at the head of the list, which may be scrolled out of view when it is measured.
    moveList_->horizontalHeader()->setResizeContentsPrecision(100);
    connect(moveList_, &QTableView::clicked, this,
            [this](const QModelIndex& index) { scene().reveal({choice_.list[index.row()].move.event}); });
}

void SearchPanel::buildPlaces() {
    std::vector<RowsModel::Column> columns{
        {tr("Place"), [this](int row) { return placeName(instance(), places_[row].place); }}};
    const auto addFigure = [&](const QString& heading,
                               const std::function<Penalty(const WeighedPlace&)>& read) {
        columns.push_back(
            {.heading = heading,
             .value = [this, read](int row) { return toText(read(places_[row])).replace('-', u'−'); },
             .numeric = true});
    };
    for (int term = 0; term < 5; ++term)
        addFigure(filled(QStringLiteral("q%1"), term + 1),
                  [term](const WeighedPlace& weighed) { return weighed.q[term]; });
    addFigure(tr("Wishes"), &WeighedPlace::otherWishes);
    addFigure(tr("Weight"), &WeighedPlace::weight);
    placeRows_ = new RowsModel(std::move(columns), this);
    placeList_ = new RowsView(placeRows_, tr("Possible places, lightest first"), 0);
    placeList_->setObjectName("places");
}

void SearchPanel::buildTabu() {
    const auto left = [this](int row) {
        const TabuEvent& tabu = tabu_[row];
        return tabu.day ? filled(tr("%1 from %2"), tabu.movesLeft,
                                 dayName(instance().week(), *tabu.day, QLocale::ShortFormat))
                        : toText(tabu.movesLeft);
    };
    tabuRows_ = new RowsModel({{tr("Tabu"), [this](int row) { return nameOf(instance(), tabu_[row].event); }},
                               {tr("Moves left"), left}},
                              this);
    tabuList_ = new RowsView(tabuRows_, tr("Tabu events"), 0);
    tabuList_->setObjectName("tabuEvents");
    tabuList_->horizontalHeader()->setToolTip(
        tr("An event stays tabu until so many others have moved from a place on its day."));
    tabuList_->setPlaceholder(tr("No event is tabu."));
    connect(tabuList_, &QTableView::clicked, this,
            [this](const QModelIndex& index) { scene().reveal({tabu_[index.row()].event}); });
}

void SearchPanel::forget() {
    choice_ = {};
    places_.clear();
    tabu_.clear();
    for (RowsModel* rows : {moveRows_, placeRows_, tabuRows_})
        rows->setRowCount(0);
}

void SearchPanel::refresh() {
    const bool playing = workbench().playback().isOpen();
    const std::optional<SearchStep>& step = workbench().solver().lastStep();
    choice_ = {};
    places_.clear();
    tabu_.clear();
    if (playing)
        showPlayback();
    else if (step)
        showStep(*step);
    else
        tell(tr("Watching the search"), tr("Press Step to follow the search move by move, or Pause to see "
                                           "what it is choosing from. Click "
                                           "an ejection chain in its chart to play it back."));
    showLists();
    moveList_->setVisible(playing || !choice_.list.empty());
    tabuList_->setVisible(!playing && !choice_.list.empty());
    player_->setVisible(playing);
    key_->setVisible(inChain_ && !choice_.list.empty());
    skip_->setVisible(!playing && workbench().state() == Workbench::State::Paused);
}

void SearchPanel::showPlayback() {
    const Playback& playback = workbench().playback();
    inChain_ = true;
    if (const MoveChoice* coming = playback.coming()) {
        choice_ = *coming;
        tell(filled(tr("Ejection chain, before step %1 of %2"), playback.position() + 1, playback.length()),
             (playback.position() == 0 ? tr("The search was stuck, so a chain of moves shakes it. Each fills "
                                            "a free place, the hole.") +
                                             ' '
                                       : QString()) +
                 describeComingStep(choice_, instance()));
        return;
    }
    tell(
        tr("Ejection chain, at its end"),
        filled(tr("The chain took the penalty from %1 to %2. Its aim was to reach another kind of timetable, "
                  "even a worse one. From here the tabu search went on, with no event tabu."),
               playback.chain().before, playback.chain().after));
}

void SearchPanel::showStep(const SearchStep& step) {
    if (const auto* placing = std::get_if<PlacingStep>(&step)) {
        places_ = placing->places;
        resolved_->setText(explainTerms(workbench().solver().request().tabu.constructionWeights));
    }
    if (const auto* tabu = std::get_if<TabuStep>(&step)) {
        choice_ = tabu->choice;
        tabu_ = tabu->tabu;
        inChain_ = tabu->chainLength > 0;
    }
    QString text = describe(step, instance());
    if (workbench().followsBest())
        text += ' ' + tr("The grid shows the best timetable so far; Step shows the current one.");
    tell(titleOf(step), text);
}

void SearchPanel::showLists() {
    moveRows_->setRowCount(static_cast<int>(choice_.list.size()));
    placeRows_->setRowCount(static_cast<int>(places_.size()));
    tabuList_->listEventsOf(tabu_);
    moveRows_->setHeading(2, inChain_ ? tr("Would leave") : tr("Its best move, to"));
    if (!choice_.list.empty()) {
        for (const int column : {1, 4})
            moveList_->resizeColumnToContents(column);
        moveList_->selectRow(choice_.chosen);
        moveList_->scrollToTop();
        moveList_->scrollTo(moveRows_->index(choice_.chosen, 0));
    }
    placeList_->selectRow(0);
    placeList_->setColumnHidden(otherWishesColumn, allOf(places_, [](const WeighedPlace& weighed) {
                                    return weighed.otherWishes == 0;
                                }));
    placeList_->setVisible(!places_.empty());
    resolved_->setVisible(!places_.empty());
}

void SearchPanel::tell(const QString& title, const QString& text) {
    title_->setText(title);
    if (story_->toPlainText() != text)
        story_->setPlainText(text);
}

} // namespace slotwise::ui
