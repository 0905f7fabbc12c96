// The one translation unit with vector code. Highway compiles it once for each instruction set.

#include "core/search/bitplane/kernels/kernels.h"

#include "core/search/api/instruction_sets.h"
#include "core/search/bitplane/kernels/pricer.h"
#include "core/search/bitplane/kernels/student_cohorts.h"

#include <algorithm>

// Highway leaves out AVX-512 with a population count unless it is asked for.
#define HWY_WANT_AVX3_DL
// The pricers keep vectors in structs, which needs a size known at compile time. SSSE3 has no population
// count.
#define HWY_DISABLED_TARGETS (HWY_SVE | HWY_SVE2 | HWY_SVE_256 | HWY_SVE2_128 | HWY_RVV | HWY_SSSE3)
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/search/bitplane/kernels/kernels.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

#include "core/search/bitplane/kernels/clash_kernels-inl.h"
#include "core/search/bitplane/kernels/dense_pricer-inl.h"
#include "core/search/bitplane/kernels/sparse_pricer-inl.h"

HWY_BEFORE_NAMESPACE();
namespace slotwise::search::HWY_NAMESPACE {

void createPricer(const Instance& instance, const DislikeWeights& weights, PricerKind kind,
                  std::unique_ptr<Pricer>& pricer) {
    if (kind == PricerKind::Sparse)
        pricer = std::make_unique<SparsePricer>(instance, weights);
    else if (instance.people().attendeeCount() <= static_cast<int>(hn::Lanes(WordLanes()) * wordBits))
        pricer = std::make_unique<DensePricer<true>>(instance, weights);
    else
        pricer = std::make_unique<DensePricer<false>>(instance, weights);
}

void listClashKernels(ClashIndex::Kernels& kernels) {
    kernels = {countClashes, reachableSlots, swapPartners, entrants, clashingIn};
}

} // namespace slotwise::search::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace slotwise::search {

HWY_EXPORT(createPricer);
HWY_EXPORT(listClashKernels);

PricerKind fasterPricer(const Instance& instance) {
    // A dense price reads every student. A sparse update reads each event of each moved student.
    double sparseWork = 0;
    for (const AttendeeId student : instance.attendeeIds())
        sparseWork +=
            static_cast<double>(instance.eventsOf(student).size() * instance.eventsOf(student).size());
    sparseWork /= std::max(1, instance.eventCount());
    constexpr double studentsPerUpdate = 3;
    constexpr int alwaysDense = blockWords * wordBits;
    return instance.people().attendeeCount() <= std::max<double>(alwaysDense, studentsPerUpdate * sparseWork)
               ? PricerKind::Dense
               : PricerKind::Sparse;
}

std::unique_ptr<Pricer> makePricer(const Instance& instance, const DislikeWeights& weights, PricerKind kind) {
    std::unique_ptr<Pricer> pricer;
    HWY_DYNAMIC_DISPATCH(createPricer)
    (instance, weights, kind == PricerKind::Automatic ? fasterPricer(instance) : kind, pricer);
    return pricer;
}

ClashIndex::Kernels clashKernels() {
    ClashIndex::Kernels kernels{};
    HWY_DYNAMIC_DISPATCH(listClashKernels)(kernels);
    return kernels;
}

} // namespace slotwise::search

namespace slotwise {
namespace {

const std::vector<std::int64_t>& availableTargets() {
    static const std::vector<std::int64_t> targets = hwy::SupportedAndGeneratedTargets();
    return targets;
}

} // namespace

std::vector<std::string> instructionSets() {
    std::vector<std::string> names;
    for (const std::int64_t target : availableTargets())
        names.emplace_back(hwy::TargetName(target));
    return names;
}

bool useInstructionSet(const std::string& name) {
    for (const std::int64_t target : availableTargets())
        if (name.empty() || name == hwy::TargetName(target)) {
            hwy::SetSupportedTargetsForTest(target);
            return true;
        }
    return false;
}

} // namespace slotwise
#endif
