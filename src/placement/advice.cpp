#include "placement/advice.hpp"

#include "placement/text_fit.hpp"
#include "support/listing.hpp"

namespace legible::placement {

void add_remedies(const PendingLabel& label, const Chart& chart, std::set<Remedy>& remedies) {
    const Strategies& strategies = label.request->strategies;
    if (strategies.empty()) {
        if (!chart.x.domain.empty() || !chart.y.domain.empty() || !chart.y2.domain.empty()) {
            remedies.insert(Remedy::wider_domain);
        }
        return;
    }
    const Label& options = label.options();
    const bool scatters = strategies.back() == StrategyKind::scatter;
    for (const auto& [remedy, applies] : {
             std::pair(Remedy::longer_leader, scatters && options.max_leader),
             std::pair(Remedy::larger_region, scatters && options.within),
             std::pair(Remedy::less_to_avoid, !options.avoid.empty()),
             std::pair(Remedy::relaxing, scatters && !options.relax && label.request->may_relax),
             std::pair(Remedy::larger_canvas, true),
             std::pair(Remedy::smaller_text, label.text.style.size > least_readable_size),
             std::pair(Remedy::key, scatters && options.overflow != Overflow::key),
         }) {
        if (applies) {
            remedies.insert(remedy);
        }
    }
}

std::string dropped_warning(std::span<const DroppedText> labels, const std::set<Remedy>& remedies) {
    constexpr std::array wordings{
        R"(a wider "domain")",     R"(a larger "max_leader")",  R"(a larger "within")",
        R"(a smaller "avoid")",    R"("relax": true)",          "a larger canvas",
        R"(leaving out "height")", R"(a smaller label "size")", R"("overflow": "key")"};
    std::vector<std::string> texts(labels.size());
    std::ranges::transform(labels, texts.begin(), &DroppedText::text);
    std::string help;
    for (const Remedy remedy : remedies) {
        if (!help.empty()) {
            help += remedy == *remedies.rbegin() ? " or " : ", ";
        }
        help += wordings.at(static_cast<std::size_t>(remedy));
    }
    return left_out(texts, "label", "labels") + (help.empty() ? "" : "; " + help + " would help");
}

} // namespace legible::placement
