#include "core/search/tabu/tabu_search.h"

#include <algorithm>

namespace slotwise::search {

TabuSearch::TabuSearch(const Space& space, Neighbourhood& moves, const TabuParameters& parameters,
                       Random& random)
    : space_(space), moves_(moves), parameters_(parameters), random_(random), tabu_(space_.eventCount),
      frequency_(space_.eventCount, parameters), basicTenure_(parameters.firstTenure),
      initial_(moves.penalty()), best_(initial_) {}

Progress::Tenure TabuSearch::tenure() const {
    return {basicTenure_, dynamicTenure(parameters_, basicTenure_, initial_, moves_.penalty(), best_)};
}

std::optional<EjectionChain> TabuSearch::step() {
    if (!chain_ && idleMoves_ >= std::max(1, parameters_.idleMoves / moves_.dearness()))
        beginChain();
    if (!chain_) {
        basicMove();
        return std::nullopt;
    }
    if (chainMove() && static_cast<int>(chain_->record.moves.size()) < chain_->length)
        return std::nullopt;
    return endChain();
}

std::vector<Candidate>& TabuSearch::listMoves() {
    candidates_.clear();
    moves_.listBestMoves(candidates_, random_);
    for (Candidate& candidate : candidates_) {
        candidate.frequency = frequency_.of(candidate.event);
        candidate.tabu = tabu_.isTabu(candidate.event);
    }
    return candidates_;
}

void TabuSearch::makeMove(const Candidate& move) {
    moves_.make(move, random_);
    frequency_.record(move.event);
    best_ = std::min(best_, moves_.penalty());
}

void TabuSearch::basicMove() {
    frozen_ = listMoves().empty();
    if (frozen_)
        return;
    const Penalty record = best_;
    const Candidate move =
        selectMove(candidates_, record - moves_.penalty(), parameters_.pickProbability, random_);
    const int fromDay = space_.dayOf[moves_.placeOf(move.event).slot];
    makeMove(move);
    tabu_.record(move.event, fromDay, space_.dayOf[move.to.slot],
                 tenure().dynamic + random_.between(0, parameters_.tenureJitter));
    idleMoves_ = moves_.penalty() < record ? 0 : idleMoves_ + 1;
}

Place TabuSearch::randomHole() {
    std::vector<Place> holes = moves_.holes();
    random_.shuffle(holes);
    // Where the last period costs, it serves only when no other free place has a liebhaber.
    if (space_.avoidsLastPeriod)
        std::stable_partition(holes.begin(), holes.end(),
                              [&](Place hole) { return !space_.instance.week().isLastOfDay(hole.slot); });
    constexpr std::size_t mostTries = 200;
    holes.resize(std::min(holes.size(), mostTries));
    const auto found =
        std::find_if(holes.begin(), holes.end(), [&](Place hole) { return listLiebhabers(hole); });
    return found == holes.end() ? Place() : *found;
}

void TabuSearch::beginChain() {
    chain_ = Chain{.length = random_.between(parameters_.shortestChain, parameters_.longestChain),
                   .record = {.before = moves_.penalty()}};
    chain_->hole = randomHole();
}

bool TabuSearch::tabuInChain(EventId event) const {
    const std::vector<Move>& moves = chain_->record.moves;
    const auto recent = std::min<std::ptrdiff_t>(std::ssize(moves), parameters_.chainTenure);
    return std::any_of(moves.end() - recent, moves.end(),
                       [&](const Move& move) { return move.event == event; });
}

bool TabuSearch::listLiebhabers(Place place) {
    candidates_.clear();
    moves_.listLiebhabers(place, candidates_);
    for (Candidate& candidate : candidates_) {
        candidate.frequency = frequency_.of(candidate.event);
        candidate.tabu = tabuInChain(candidate.event);
    }
    return !candidates_.empty();
}

bool TabuSearch::chainMove() {
    const Place hole = chain_->hole;
    if (!hole.valid() || !listLiebhabers(hole))
        return false;
    const Candidate move =
        selectMove(candidates_, best_ - moves_.penalty(), parameters_.pickProbability, random_);
    chain_->hole = moves_.placeOf(move.event);
    chain_->record.moves.push_back({move.event, chain_->hole, hole});
    makeMove(move);
    return true;
}

EjectionChain TabuSearch::endChain() {
    EjectionChain record = std::move(chain_->record);
    record.after = moves_.penalty();
    chain_.reset();
    tabu_.forget();
    basicTenure_ = random_.between(parameters_.lowestTenure, parameters_.highestTenure);
    idleMoves_ = 0;
    return record;
}

void runTabuSearch(const Path& path, Random& random, Run& run, const std::function<double()>& shareUsed) {
    const std::unique_ptr<Neighbourhood> moves = path.neighbourhood(run.best());
    Standing standing = run.bestStanding();
    const auto offer = [&] {
        standing.penalty = moves->penalty();
        run.offer(standing, *moves);
    };
    const auto publish = [&](std::optional<EjectionChain> chain) {
        if (chain && !chain->moves.empty())
            run.publish(std::move(*chain));
    };
    offer();
    run.begin(Phase::Tabu);
    TabuSearch search(run.space(), *moves, run.request().tabu, random);
    // Where moves are dear, the first descent can outlast the phase, and nobody would ever see a chain.
    bool chainOwed = moves->dearness() > 1;
    while (!search.frozen()) {
        run.progress().current = moves->penalty();
        run.progress().tenure = search.tenure();
        run.checkpoint(*moves);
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
