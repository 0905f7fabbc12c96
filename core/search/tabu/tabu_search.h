#pragma once

#include "core/search/path/search_path.h"
#include "core/search/tabu/memory.h"

#include <functional>

namespace slotwise::search {

/// Section 5 of the paper, one move at a time. docs/method.md gives the readings of its open points.
class TabuSearch {
public:
    TabuSearch(const SearchProblem& problem, Neighbourhood& moves, const TabuParameters& parameters,
               Random& random);

    /// Section 5.6: one move of the basic search or of an ejection chain, whichever is due.
    /// Returns the chain if this step ended one.
    std::optional<EjectionChain> step();

    /// Section 5.3, steps 1 and 2: the best move of each event that has one.
    std::vector<CandidateMove>& listMoves();

    /// Section 5.5, step 1.
    void beginChain();
    EjectionChain endChain();
    [[nodiscard]] bool inChain() const { return chain_.has_value(); }
    [[nodiscard]] Progress::Tenure tenure() const;
    /// No event has a possible place, so there is nothing to search.
    [[nodiscard]] bool frozen() const { return frozen_; }
    /// What the last step() did, and why. None before the first.
    [[nodiscard]] std::optional<SearchStep> lastStep() const;

private:
    struct Chain {
        int length = 0;
        /// The free place to fill next.
        Place hole;
        Penalty before = 0;
        ChainRecording recording;
    };
    /// Just enough to explain a move afterwards, together with the list that it was taken from.
    struct Made {
        Move move;
        Penalty before = 0;
        Penalty bestBefore = 0;
    };

    /// Section 5.4.
    void basicMove();
    /// Section 5.5, steps 2 to 4. Returns false at a place with no liebhaber.
    bool chainMove();

    [[nodiscard]] Place randomHole();
    [[nodiscard]] bool listLiebhabers(Place place);
    [[nodiscard]] int stepsLeftInChain(EventId event) const;
    /// Section 5.3, steps 3 and 4, and the move itself.
    void makeChosenMove();
    [[nodiscard]] MoveChoice lastChoice(std::size_t mostListed) const;
    [[nodiscard]] std::vector<TabuEvent> tabuEvents() const;

    const SearchProblem& problem_;
    Neighbourhood& moves_;
    TabuParameters parameters_;
    Random& random_;

    DayTabu tabu_;
    FrequencyPenalties frequency_;
    int basicTenure_;
    Penalty initial_;
    Penalty best_;
    int idleMoves_ = 0;
    bool frozen_ = false;
    std::optional<Chain> chain_;
    std::vector<CandidateMove> candidates_;
    /// Of no event if the last step made no move.
    Made made_;
    /// Those of the chain that the last step belonged to. The length is 0 if there is none.
    std::vector<Move> chainMoves_;
    int chainLength_ = 0;
};

/// Searches from the run's best timetable, until `shareUsed` reaches 1 or the run ends.
void runTabuSearch(const SearchPath& path, Random& random, SearchRun& run,
                   const std::function<double()>& shareUsed);

} // namespace slotwise::search
