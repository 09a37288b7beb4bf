#include "mark/labels/point_labels.hpp"

#include <unordered_map>

namespace legible {
namespace {

/// This many points tell where a group is densest as well as a million would.
constexpr std::size_t most_sampled = 400;

void keep_even_sample(std::vector<std::size_t>& rows) {
    if (rows.size() <= most_sampled) {
        return;
    }
    std::vector<std::size_t> sample(most_sampled);
    for (std::size_t i = 0; i < most_sampled; ++i) {
        sample[i] = rows[i * rows.size() / most_sampled];
    }
    rows = std::move(sample);
}

} // namespace

void PointLabels::make(std::span<const std::size_t> rows) {
    if (labels_.options().per == LabelPer::row) {
        labels_.make(rows);
        return;
    }
    std::unordered_map<std::string, std::size_t> group_of;
    std::vector<std::vector<std::size_t>> groups;
    for (const std::size_t row : rows) {
        check_not_cancelled(labels_.field().stop());
        if (!labels_.wants(row)) {
            covers_all_rows_ = false;
            continue;
        }
        const auto [entry, is_new] = group_of.try_emplace(labels_.text(row), groups.size());
        if (is_new) {
            groups.emplace_back();
        }
        groups[entry->second].push_back(row);
    }
    make_for_groups(std::move(groups), [&](std::size_t row) { return labels_.text(row); });
}

void PointLabels::make_for_groups(std::vector<std::vector<std::size_t>> groups,
                                  const std::function<std::string(std::size_t row)>& text_of) {
    groups_ = std::move(groups);
    std::vector<std::size_t> first_rows;
    for (std::vector<std::size_t>& rows : groups_) {
        first_rows.push_back(rows.front());
        keep_even_sample(rows);
    }
    labels_.make(first_rows, [&](std::size_t item) { return text_of(first_rows[item]); });
}

bool PointLabels::names_every_group_of(const Field& field) const {
    return !groups_.empty() && covers_all_rows_ && labels_.count() == groups_.size() &&
           labels_.mentions(field);
}

LabelSet PointLabels::declare(const Position& x, const Position& y, const Viewport& view) const {
    const auto point_of = [&](std::size_t row) { return view.point(x(row), y(row)); };
    LabelSet set = groups_.empty()
                       ? labels_.declare(view)
                       : labels_.declare(view, {StrategyKind::candidates, StrategyKind::scatter});
    for (LabelRequest& request : set.requests) {
        request.anchor = point_of(request.row);
    }
    if (!groups_.empty()) {
        Groups groups;
        for (const std::vector<std::size_t>& rows : groups_) {
            std::ranges::transform(rows, std::back_inserter(groups.points.emplace_back()),
                                   point_of);
        }
        set.subject = std::move(groups);
    }
    return set;
}

} // namespace legible
