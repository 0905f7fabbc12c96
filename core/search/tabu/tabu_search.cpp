#include "core/search/tabu/tabu_search.h"

#include <algorithm>

namespace slotwise::search {

TabuSearch::TabuSearch(const SearchProblem& problem, Neighbourhood& moves, const TabuParameters& parameters,
                       Random& random)
    : problem_(problem), moves_(moves), parameters_(parameters), random_(random), tabu_(problem_.eventCount),
      frequency_(problem_.eventCount, parameters), basicTenure_(parameters.firstTenure),
      initial_(moves.penalty()), best_(initial_) {}

Progress::Tenure TabuSearch::tenure() const {
    return {basicTenure_, dynamicTenure(parameters_, basicTenure_, initial_, moves_.penalty(), best_)};
}

std::optional<EjectionChain> TabuSearch::step() {
    if (!chain_ && idleMoves_ >= std::max(1, parameters_.idleMoves / moves_.relativeMoveTime()))
        beginChain();
    made_ = {};
    chainLength_ = chain_ ? chain_->length : 0;
    if (!chain_) {
        basicMove();
        return std::nullopt;
    }
    if (chainMove() && std::ssize(chainMoves_) < chainLength_)
        return std::nullopt;
    return endChain();
}

std::vector<CandidateMove>& TabuSearch::listMoves() {
    candidates_.clear();
    moves_.listBestMoves(candidates_, random_);
    for (CandidateMove& candidate : candidates_) {
        candidate.frequency = frequency_.of(candidate.event);
        candidate.tabuFor = tabu_.movesLeft(candidate.event);
    }
    return candidates_;
}

void TabuSearch::makeChosenMove() {
    const CandidateMove move =
        selectMove(candidates_, best_ - moves_.penalty(), parameters_.pickProbability, random_);
    made_ = {{move.event, moves_.placeOf(move.event), Place()}, moves_.penalty(), best_};
    moves_.make(move, random_);
    made_.move.to = moves_.placeOf(move.event);
    frequency_.record(move.event);
    best_ = std::min(best_, moves_.penalty());
}

void TabuSearch::basicMove() {
    frozen_ = listMoves().empty();
    if (frozen_)
        return;
    makeChosenMove();
    const Move& move = made_.move;
    tabu_.record(move.event, problem_.dayOf[move.from.slot], problem_.dayOf[move.to.slot],
                 tenure().dynamic + random_.between(0, parameters_.tenureJitter));
    idleMoves_ = moves_.penalty() < made_.bestBefore ? 0 : idleMoves_ + 1;
}

Place TabuSearch::randomHole() {
    std::vector<Place> holes = moves_.holes();
    random_.shuffle(holes);
    // Where the last period costs, it serves only when no other free place has a liebhaber.
    if (problem_.avoidsLastPeriod)
        std::stable_partition(holes.begin(), holes.end(),
                              [&](Place hole) { return !problem_.instance.week().isLastOfDay(hole.slot); });
    constexpr std::size_t mostTries = 200;
    holes.resize(std::min(holes.size(), mostTries));
    const auto found =
        std::find_if(holes.begin(), holes.end(), [&](Place hole) { return listLiebhabers(hole); });
    return found == holes.end() ? Place() : *found;
}

void TabuSearch::beginChain() {
    chain_ = Chain{.length = random_.between(parameters_.shortestChain, parameters_.longestChain),
                   .before = moves_.penalty(),
                   .recording = {problem_.withPinsRestored(moves_.timetable())}};
    chainMoves_.clear();
    chain_->hole = randomHole();
}

int TabuSearch::stepsLeftInChain(EventId event) const {
    const auto end =
        chainMoves_.rbegin() + std::min<std::ptrdiff_t>(std::ssize(chainMoves_), parameters_.chainTenure);
    const auto latest =
        std::find_if(chainMoves_.rbegin(), end, [&](const Move& move) { return move.event == event; });
    return latest == end ? 0 : parameters_.chainTenure - static_cast<int>(latest - chainMoves_.rbegin());
}

bool TabuSearch::listLiebhabers(Place place) {
    candidates_.clear();
    moves_.listLiebhabers(place, candidates_);
    for (CandidateMove& candidate : candidates_) {
        candidate.frequency = frequency_.of(candidate.event);
        candidate.tabuFor = stepsLeftInChain(candidate.event);
    }
    return !candidates_.empty();
}

bool TabuSearch::chainMove() {
    // Of each step's liebhabers, so that a recording stays small.
    constexpr std::size_t mostRecorded = 20;
    if (!chain_->hole.valid() || !listLiebhabers(chain_->hole))
        return false;
    makeChosenMove();
    chain_->hole = made_.move.from;
    chainMoves_.push_back(made_.move);
    chain_->recording.steps.push_back(lastChoice(mostRecorded));
    return true;
}

EjectionChain TabuSearch::endChain() {
    EjectionChain record{.before = chain_->before,
                         .after = moves_.penalty(),
                         .moves = chainMoves_,
                         .recording = std::make_shared<const ChainRecording>(std::move(chain_->recording))};
    chain_.reset();
    tabu_.forget();
    basicTenure_ = random_.between(parameters_.lowestTenure, parameters_.highestTenure);
    idleMoves_ = 0;
    return record;
}

MoveChoice TabuSearch::lastChoice(std::size_t mostListed) const {
    std::vector<CandidateMove> sorted = candidates_;
    std::sort(sorted.begin(), sorted.end());
    const auto taken = std::find_if(sorted.begin(), sorted.end(), [&](const CandidateMove& candidate) {
        return candidate.event == made_.move.event;
    });
    const bool newBest = made_.before + taken->value < made_.bestBefore;
    const bool last = std::all_of(taken + 1, sorted.end(),
                                  [](const CandidateMove& candidate) { return candidate.tabuFor > 0; });
    using enum MoveChoice::Reason;
    MoveChoice choice{.listed = static_cast<int>(sorted.size()),
                      .chosen = static_cast<int>(taken - sorted.begin()),
                      .reason = taken->tabuFor > 0 ? (newBest ? Aspired : AllTabu)
                                : newBest          ? NewBest
                                : last             ? LastLeft
                                                   : Coin,
                      .before = made_.before};
    sorted.resize(std::clamp<std::size_t>(mostListed, choice.chosen + 1, sorted.size()));
    choice.list.reserve(sorted.size());
    for (const CandidateMove& candidate : sorted)
        choice.list.push_back({{candidate.event, moves_.placeOf(candidate.event), candidate.to},
                               candidate.value,
                               candidate.tabuFor});
    choice.list[choice.chosen].move = made_.move;
    return choice;
}

std::vector<TabuEvent> TabuSearch::tabuEvents() const {
    std::vector<TabuEvent> events;
    for (const EventId event : problem_.movable)
        if (const int left = chain_ ? stepsLeftInChain(event) : tabu_.movesLeft(event); left > 0)
            events.push_back(
                {event, left,
                 chain_ ? std::nullopt : std::optional(problem_.dayOf[moves_.placeOf(event).slot])});
    std::stable_sort(events.begin(), events.end(),
                     [](const TabuEvent& a, const TabuEvent& b) { return a.movesLeft < b.movesLeft; });
    return events;
}

std::optional<SearchStep> TabuSearch::lastStep() const {
    const bool moved = made_.move.event.valid();
    if (!moved && chainLength_ == 0)
        return std::nullopt;
    return TabuStep{.choice = moved ? lastChoice(candidates_.size()) : MoveChoice(),
                    .tabu = tabuEvents(),
                    .chain = chainLength_ > 0 ? chainMoves_ : std::vector<Move>(),
                    .chainLength = chainLength_};
}

void runTabuSearch(const SearchPath& path, Random& random, SearchRun& run,
                   const std::function<double()>& shareUsed) {
    const std::unique_ptr<Neighbourhood> moves = path.neighbourhood(run.best());
    TimetableRank rank = run.bestRank();
    const auto offer = [&] {
        rank.penalty = moves->penalty();
        run.offer(rank, *moves);
    };
    const auto publish = [&](std::optional<EjectionChain> chain) {
        if (chain && !chain->moves.empty())
            run.publish(std::move(*chain));
    };
    offer();
    run.begin(Phase::Tabu);
    TabuSearch search(run.problem(), *moves, run.request().tabu, random);
    // Where moves are slow, the first descent can outlast the phase, and nobody would ever see a chain.
    bool chainOwed = moves->relativeMoveTime() > 1;
    const std::function<std::optional<SearchStep>()> lastStep = [&] { return search.lastStep(); };
    while (!search.frozen()) {
        run.progress().current = moves->penalty();
        run.progress().tenure = search.tenure();
        run.checkpoint(*moves, lastStep);
        const double used = shareUsed();
        if (run.stopped() || run.unbeatable() || used >= 1)
            break;
        if (chainOwed && used >= 0.5) {
            chainOwed = false;
            if (run.chains() == 0 && !search.inChain())
                search.beginChain();
        }
        publish(search.step());
        run.count(1);
        offer();
    }
    if (search.inChain())
        publish(search.endChain());
    run.publish();
}

} // namespace slotwise::search
