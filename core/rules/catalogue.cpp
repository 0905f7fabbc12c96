#include "core/rules/catalogue.h"

namespace slotwise {

std::span<const RuleKind* const> catalogue() {
    static constexpr std::array all{
#define SLOTWISE_RULE(name) &kinds::name,
#include "core/rules/catalogue.def"
#undef SLOTWISE_RULE
    };
    return all;
}

const RuleKind* findKind(std::string_view key) {
    for (const RuleKind* kind : catalogue())
        if (kind->key == key)
            return kind;
    return nullptr;
}

Rule freshRule(const RuleKind& kind) {
    Rule rule{.kind = &kind};
    for (std::size_t index = 0; index < rule.numbers.size(); ++index)
        rule.numbers[index] = kind.parameters[index].initial;
    return rule;
}

std::vector<Rule> competitionDislikes(int lastSlot, int serial, int singleDay) {
    const auto wish = [](const RuleKind& kind, int weight) {
        return Rule{.kind = &kind, .people = {.allStudents = true}, .must = false, .weight = weight};
    };
    return {wish(kinds::lastSlot, lastSlot), wish(kinds::serial, serial), wish(kinds::singleDay, singleDay)};
}

Rule ordering(EventId first, EventId second) {
    return {.kind = &kinds::inOrder, .events = {.listed = {first, second}}};
}

} // namespace slotwise
