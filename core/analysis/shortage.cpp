#include "core/analysis/shortage.h"

#include "core/model/bits.h"
#include "core/model/lists.h"

#include <algorithm>
#include <numeric>

namespace slotwise {
namespace {

/// A matching of items to bins with capacities, grown by augmenting paths.
class BinMatching {
public:
    BinMatching(int items, const std::vector<int>& capacities, const std::function<bool(int, int)>& fits)
        : capacities_(capacities), options_(items, static_cast<int>(capacities.size())), optionCounts_(items),
          contents_(capacities.size()), exhausted_(capacities.size()) {
        for (int item = 0; item < items; ++item)
            for (int bin = 0; bin < std::ssize(capacities); ++bin)
                if (fits(item, bin)) {
                    options_.set(item, bin);
                    ++optionCounts_[item];
                }
    }

    std::vector<Shortage> run() && {
        // The choosiest first, so that few have to be moved later.
        std::vector<int> order(optionCounts_.size());
        std::iota(order.begin(), order.end(), 0);
        std::stable_sort(order.begin(), order.end(),
                         [&](int a, int b) { return optionCounts_[a] < optionCounts_[b]; });
        for (const int item : order)
            if (anyInRow(options_, item, [&](int bin) { return !exhausted_[bin]; }))
                add(item);
        return std::move(shortages_);
    }

private:
    struct Step {
        int item = -1;
        int fromBin = -1;
    };

    void add(int newcomer) {
        std::vector<Step> reachedBy(capacities_.size());
        std::vector<int> bins;
        const auto tryOptions = [&](int item, int fromBin) {
            return anyInRow(options_, item, [&](int bin) {
                if (reachedBy[bin].item >= 0)
                    return false;
                reachedBy[bin] = {item, fromBin};
                bins.push_back(bin);
                return std::ssize(contents_[bin]) < capacities_[bin];
            });
        };
        bool found = tryOptions(newcomer, -1);
        for (std::size_t next = 0; !found && next < bins.size(); ++next) {
            const int bin = bins[next];
            found = anyOf(contents_[bin], [&](int item) { return tryOptions(item, bin); });
        }
        if (!found) {
            recordShortage(std::move(bins));
            return;
        }
        for (int bin = bins.back(); bin >= 0; bin = reachedBy[bin].fromBin) {
            contents_[bin].push_back(reachedBy[bin].item);
            if (reachedBy[bin].fromBin >= 0)
                std::erase(contents_[reachedBy[bin].fromBin], reachedBy[bin].item);
        }
    }

    void recordShortage(std::vector<int> bins) {
        std::sort(bins.begin(), bins.end());
        const auto within = [&](const std::vector<int>& some) {
            return std::includes(bins.begin(), bins.end(), some.begin(), some.end());
        };
        std::erase_if(shortages_, [&](const Shortage& earlier) { return within(earlier.bins); });
        Shortage shortage{.bins = bins};
        for (const int bin : bins) {
            exhausted_[bin] = true;
            shortage.capacity += capacities_[bin];
        }
        const auto isOutside = [&](int bin) { return !std::binary_search(bins.begin(), bins.end(), bin); };
        for (int item = 0; item < std::ssize(optionCounts_); ++item)
            if (optionCounts_[item] > 0 && !anyInRow(options_, item, isOutside))
                shortage.items.push_back(item);
        shortages_.push_back(std::move(shortage));
    }

    const std::vector<int>& capacities_;
    /// Item by bin.
    BitMatrix options_;
    std::vector<int> optionCounts_;
    std::vector<std::vector<int>> contents_;
    std::vector<bool> exhausted_;
    std::vector<Shortage> shortages_;
};

} // namespace

std::vector<Shortage> findShortages(int items, const std::vector<int>& capacities,
                                    const std::function<bool(int, int)>& fits) {
    return BinMatching(items, capacities, fits).run();
}

Proof proofOf(Proof::Kind kind, const Shortage& shortage, const std::vector<EventId>& periods) {
    Proof proof{
        .kind = kind, .needed = static_cast<int>(shortage.items.size()), .available = shortage.capacity};
    for (const int item : shortage.items)
        proof.events.push_back(periods[item]);
    makeSet(proof.events);
    return proof;
}

Proof tooFewPlaces(const Shortage& shortage, const std::vector<EventId>& periods) {
    Proof proof = proofOf(Proof::Kind::TooFewPlaces, shortage, periods);
    for (const int bin : shortage.bins)
        proof.rooms.emplace_back(bin);
    return proof;
}

} // namespace slotwise
