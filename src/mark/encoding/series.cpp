#include "mark/encoding/series.hpp"

#include "support/listing.hpp"
#include "support/messages.hpp"

#include <map>

namespace legible {
namespace {

/// Series by colour and detail, with a missing colour last.
class SeriesIndex {
public:
    SeriesIndex(const SeriesSource& source, const MarkContext& context)
        : source_(&source), context_(&context), details_(context.chart.limits.categories),
          is_single_(!source.colors.field().is_column() && !source.detail.given()) {}

    Series& of(std::size_t row) { return last_ != nullptr && is_single_ ? *last_ : look_up(row); }

    std::vector<Series> take() {
        std::vector<Series> all;
        all.reserve(series_.size());
        for (auto& [identity, series] : series_) {
            all.push_back(std::move(series));
        }
        return all;
    }

private:
    Series& look_up(std::size_t row) {
        const double key = source_->colors.key(row);
        const std::size_t detail =
            source_->detail.given() ? details_.add(source_->detail, row).value_or(SIZE_MAX) : 0;
        const Identity identity{std::isnan(key) ? HUGE_VAL : key, detail};
        if (!last_ || identity != last_identity_) {
            last_ = &series_[identity];
            last_->key = key;
            last_identity_ = identity;
            check_limit(series_.size(), context_->chart.limits.categories, "categories",
                        context_->place("color"));
        }
        if (is_single_) {
            last_->samples.reserve(context_->rows.size());
        }
        return *last_;
    }

    using Identity = std::pair<double, std::size_t>;

    const SeriesSource* source_;
    const MarkContext* context_;
    Categories details_;
    bool is_single_;
    std::map<Identity, Series> series_;
    /// Rows of one series mostly come together.
    Series* last_ = nullptr;
    Identity last_identity_;
};

/// A series of nothing but gaps has no place for its name.
void drop_empty_series(std::vector<Series>& all, const SeriesSource& source, Notices& notices) {
    const auto is_empty = [](const Series& series) { return series.values.empty(); };
    const Field& naming = source.detail.given() ? source.detail : source.colors.field();
    std::vector<std::string> names;
    for (const Series& series : all) {
        if (is_empty(series) && naming.given()) {
            names.push_back(naming.text(series.samples.front().row));
        }
    }
    if (!names.empty()) {
        notices.warn(fmt::format("{} no values to draw ({})",
                                 counted(names.size(), "series has", "series have"),
                                 some_of(names)));
    }
    std::erase_if(all, is_empty);
}

} // namespace

std::vector<Series> split_into_series(const SeriesSource& source, const MarkContext& context) {
    SeriesIndex index(source, context);
    if (source.colors.field().given() && !source.colors.field().is_column()) {
        source.value.domain().note_named_series(source.value.field());
    }
    const bool counting = !source.value.field().given();
    context.rows.for_each([&](std::size_t row) {
        const double position = source.position.field().given() ? source.position.counted(row) : 0;
        if (std::isnan(position)) {
            return;
        }
        const double value = counting ? 1 : source.value.counted(row);
        if (!std::isnan(value) || source.keeps_gaps) {
            Series& series = index.of(row);
            series.in_order = series.in_order && (series.samples.empty() ||
                                                  series.samples.back().position <= position);
            series.values.include(value);
            series.samples.push_back({position, value, row});
            source.position.domain().include(position);
        }
    });
    std::vector<Series> all = index.take();
    drop_empty_series(all, source, context.chart.notices);
    return all;
}

Position measure_for(const Field& field, Aggregate how, AxisDomain& domain,
                     const MarkContext& context) {
    if (how == Aggregate::count || !field.given()) {
        if (how != Aggregate::count && how != Aggregate::automatic && context.rows.size() > 0) {
            throw Error("needs a column of values to combine", context.place("aggregate"));
        }
        domain.adopt_counts(context.place(""));
        return {Field(), domain, context};
    }
    field.require_numbers("this mark's values need numbers");
    if (field.type() == ColumnType::number) {
        domain.adopt_numbers(field.name(), field.place());
    }
    return {field, domain, context};
}

Stacker stacker_on(AxisDomain& axis, Stack how, const std::vector<Series>& series,
                   const MarkContext& context) {
    Stacker stacker(how, series, context.place("stack"), context.chart.stop);
    if (axis.type() != ScaleType::linear &&
        (how == Stack::percent || (how == Stack::sum && stacker.shares_positions()))) {
        throw Error(
            R"(a stack needs a linear axis, where its pieces' lengths add up; set "stack" to "none")",
            context.place("stack"));
    }
    if (how == Stack::percent) {
        axis.hints().format = "%";
        axis.hints().title = "";
    }
    return stacker;
}

} // namespace legible
