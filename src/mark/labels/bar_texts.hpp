#pragma once

#include "mark/encoding/bar_set.hpp"
#include "mark/labels/labels.hpp"

namespace legible {

/// What the labels and the totals of a bar mark say.
class BarTexts {
public:
    BarTexts(const BarOptions& options, const Position& values, const MarkContext& context);
    BarTexts(const BarTexts&) = delete;
    BarTexts& operator=(const BarTexts&) = delete;
    ~BarTexts() = default;

    /// Comes before the rows of the series are combined.
    void tally(std::span<const Series> series);
    /// Comes before the combined series join the pile, whose values are all written alike.
    void announce(std::span<const Series> series, Pile& pile) const;
    /// `pile` is null for bars between two values; otherwise the mark's series start at that index.
    void make(const BarSet& set, const Pile* pile, std::size_t first_series);

    Labels& labels() { return labels_; }
    const Labels& labels() const { return labels_; }
    const Labels& totals() const { return totals_; }
    /// Whether the labels give the bars below zero their sizes, without a sign.
    bool show_sizes(const BarSet& set) const;
    /// Whether signs are dropped, so that a total is the sum of the sizes and not a difference.
    bool totals_add_sizes(const BarSet& set) const;

private:
    bool counts_rows() const;
    bool shows_values() const;
    bool is_percent() const { return pile_ != nullptr && pile_->how == Stack::percent; }
    bool shares_pile() const { return pile_ != nullptr && pile_->members > 1; }
    std::vector<Amount> labelled_in_pile(std::optional<std::size_t> but_for_mark) const;
    std::vector<std::string> written(const std::vector<Bar>& bars, double Bar::* value,
                                     const Field& source, Pattern pattern,
                                     std::span<const Amount> neighbours) const;
    std::vector<std::string> value_texts(const BarSet& set) const;
    std::vector<double> shares_of_pile(const BarSet& set, std::size_t first_series) const;
    CombinedItems combined_bars(const BarSet& set, std::size_t first_series) const;
    void make_labels(const BarSet& set);
    void make_totals(const BarSet& set);

    const BarOptions& options_;
    const Position& values_;
    const MarkContext& context_;
    Labels labels_;
    Label total_style_;
    Labels totals_;
    const Pile* pile_ = nullptr;
    /// For each bar, if the labels ask.
    std::vector<RowTally> tallies_;
};

} // namespace legible
