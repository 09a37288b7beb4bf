#pragma once

#include "mark/context/notices.hpp"
#include "scale/axis_domain.hpp"
#include "scale/color_domain.hpp"
#include "scale/size_domain.hpp"
#include "text/shaper.hpp"

#include <legible/chart.hpp>

#include <map>
#include <stop_token>

namespace legible {

/// What every step of one chart's layout shares.
struct ChartContext {
    const Chart& chart;
    const ResolvedTheme& theme;
    const Locale& locale;
    const Limits& limits;
    typeset::Shaper& shaper;
    Notices& notices;
    /// For all panels together.
    unsigned threads = 0;
    std::stop_token stop;

    typeset::TextStyle style(double size, FontWeight weight = FontWeight::regular) const {
        return {.family = theme.font, .size = size, .weight = weight};
    }
    bool has_second_axis() const;
    /// Whether series are to be named by labels, in place of a legend.
    bool prefers_direct_labels() const {
        return chart.legend.position == LegendPosition::automatic;
    }
};

/// A yes or no for each row of a table.
using RowMask = std::shared_ptr<const std::vector<bool>>;

struct PlaneFeatures;

/// What holds for a whole table, and so is worked out by the first panel that asks.
template <class Key, class Fact>
class Remembered {
public:
    const Fact& of(const Key& key, const auto& work_out) {
        const auto known = facts_.find(key);
        return known != facts_.end() ? known->second
                                     : facts_.emplace(key, work_out()).first->second;
    }

private:
    std::map<Key, Fact> facts_;
};

/// The scales that all panels share, and that legends explain.
struct SharedScales {
    ColorDomain color;
    SizeDomain size;
    Categories symbols;
    const data::Column* symbol_column = nullptr;
    /// How many labels the marks have made, which has a limit.
    std::size_t labels = 0;
    /// By the index of a mark, the rows that pass its `label.where`.
    std::map<std::size_t, RowMask> rows_to_label{};
    /// By the index of a shape mark, its features as every panel shows them.
    std::map<std::size_t, std::shared_ptr<const PlaneFeatures>> features{};
    /// By the index of a mark.
    Remembered<std::size_t, std::vector<double>> bin_edges{};
    Remembered<std::size_t, std::set<std::size_t>> names_of_one_color{};
    /// By column.
    Remembered<const data::Column*, Spacing> spacings{};
    Remembered<const data::Column*, bool> holds_css_colors{};
    Remembered<const data::Column*, bool> has_two_positions{};
};

/// The rows of a table that fall in one panel.
class Rows {
public:
    Rows(std::size_t all, std::stop_token stop) : size_(all), stop_(std::move(stop)) {}
    Rows(std::vector<std::size_t> chosen, std::stop_token stop)
        : size_(chosen.size()), chosen_(std::move(chosen)), stop_(std::move(stop)) {}

    std::size_t size() const { return size_; }

    /// Throws once the layout is cancelled.
    void for_each(const auto& visit) const {
        for_each_below(size_, stop_,
                       [&](std::size_t i) { visit(chosen_.empty() ? i : chosen_[i]); });
    }

private:
    std::size_t size_;
    std::vector<std::size_t> chosen_;
    std::stop_token stop_;
};

struct Pile;

/// In one panel, the stacks that named marks share, by the index of their first mark.
using Piles = std::map<std::size_t, std::shared_ptr<Pile>>;

/// One mark in one panel: its data, and the scales that it feeds.
struct MarkContext {
    const ChartContext& chart;
    const Table& table;
    Rows rows;
    /// The mark's index in the chart.
    std::size_t index;
    AxisDomain& x;
    AxisDomain& y;
    SharedScales& scales;
    Piles& piles;

    /// Such as "marks[0].x".
    std::string place(std::string_view key) const;

    /// A channel whose text must name a column. Not `given` when the channel is empty.
    Field field(const Channel& channel, std::string_view key) const;
    /// As `field`, but throws when the channel is empty.
    Field required_field(const Channel& channel, std::string_view key) const;
    /// As `field`, but text that names no column is a constant.
    Field field_or_constant(const Channel& channel, std::string_view key) const;
    /// One row when none of the fields is a column, so that a constant is drawn once.
    Rows rows_for(const Field& first, const Field& second) const;

    /// For once the mark has fed its scales.
    void warn_of_mixed_units() const;

    double checked(std::optional<double> option, double fallback, Allowed allowed,
                   std::string_view key) const {
        return option ? allowed.check(*option, place(key)) : fallback;
    }
};

} // namespace legible
