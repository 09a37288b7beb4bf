#include "layout/key_width.hpp"

#include "layout/key.hpp"
#include "placement/text_fit.hpp"

namespace legible {
namespace {

/// The share of the width that a key beside the panels may take.
constexpr double most_key_share = 0.45;
/// A key that would be wider than this share takes smaller type instead.
constexpr double comfortable_key_share = 0.25;
/// Numbers take the place of names too: at a guess this share of them, but no more than so many
/// for each label that is missing. A second key, if wider, costs the panels a few more.
constexpr double share_of_names_displaced = 0.67;
constexpr double most_names_displaced = 2.5;
constexpr double wider_key_growth = 1.3;
/// So many entries tell how wide a key is, or that it is too wide.
constexpr std::size_t most_entries_measured = 500;
/// For entries that turn out longer than those that were measured.
constexpr double key_slack = 1.08;

double entry_growth(const Pass& pass) {
    if (pass.arrangement.key_width == 0) {
        return 1 + std::min(most_names_displaced,
                            (1 / pass.shortfall.share - 1) * share_of_names_displaced);
    }
    return pass.shortfall.waiting.empty() ? 1 : wider_key_growth;
}

/// The known entries, repeated to as many as are likely.
std::vector<placement::KeyEntry> likely_entries(const Pass& pass) {
    const std::vector<DroppedText>& waiting = pass.shortfall.waiting;
    const std::size_t known = pass.key.size() + waiting.size();
    if (known == 0) {
        return {};
    }
    const auto likely =
        static_cast<std::size_t>(std::ceil(entry_growth(pass) * static_cast<double>(known)));
    std::vector<placement::KeyEntry> entries;
    for (std::size_t i = 0; i < std::min(likely, most_entries_measured); ++i) {
        const std::size_t next = i % known;
        entries.push_back({std::to_string(i + 1), next < waiting.size()
                                                      ? waiting[next]
                                                      : pass.key[next - waiting.size()].label});
    }
    return entries;
}

} // namespace

double wanted_key_width(const Pass& pass, const ChartContext& context) {
    const std::vector<placement::KeyEntry> entries = likely_entries(pass);
    if (entries.empty()) {
        return 0;
    }
    const double all = pass.arrangement.room.box.width();
    const Size most{std::floor(most_key_share * all), pass.key_height};
    double width = Key(entries, 1, context).width_at(most.height);
    if (width > comfortable_key_share * all) {
        width = Key(entries, placement::type_scales.back(), context, most.width).width_within(most);
    }
    return std::min(std::ceil(key_slack * width), most.width);
}

} // namespace legible
