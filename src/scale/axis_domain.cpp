#include "scale/axis_domain.hpp"

#include "data/calendar.hpp"
#include "scale/time_ticks.hpp"
#include "support/messages.hpp"
#include "support/utf8.hpp"

#include <legible/error.hpp>

#include <fmt/core.h>

#include <numeric>

namespace legible {
namespace {

/// Up to this many numbers or dates each get a tick as categories; more need a continuous axis.
constexpr std::size_t most_ordered_categories = 32;

ScaleType natural_type(const Field& field) {
    if (field.is_text()) {
        return ScaleType::category;
    }
    return field.type() == ColumnType::date ? ScaleType::time : ScaleType::linear;
}

} // namespace

AxisDomain::AxisDomain(const Axis& options, std::string name, const Limits& limits)
    : options_(&options), name_(std::move(name)), categories_(limits.categories) {
    check_limit(options.ticks.size(), limits.ticks, "ticks", name_ + ".ticks");
    const std::size_t texts = options.tick_labels.size();
    if (texts > 0 && options.ticks.empty()) {
        throw Error(R"(needs "ticks" to say where each text goes)", name_ + ".tick_labels");
    }
    if (texts > 0 && texts != options.ticks.size()) {
        throw Error(fmt::format("needs one text for each tick, but has {} for {}",
                                counted(texts, "text"), counted(options.ticks.size(), "tick")),
                    name_ + ".tick_labels");
    }
}

void AxisDomain::adopt(const Field& field) {
    adopt_annotation(field);
    field.share_unit(unit_, plain_numbers_under(options_->format));
}

void AxisDomain::adopt_annotation(const Field& field) {
    if (options_->type != ScaleType::category) {
        field.require_unambiguous();
    }
    settle(natural_type(field));
    field.share_unit(unit_, data::PlainNumbers::conform);
    if (first_column_.empty()) {
        first_column_ = field.name();
    }
    if (type_ == ScaleType::category) {
        return;
    }
    const bool time = type_ == ScaleType::time;
    field.require_numbers(fmt::format("the {} axis needs {}", name_, time ? "dates" : "numbers"));
    const bool has_values = !field.is_column() || field.column()->has_values();
    if (has_values && time != (field.type() == ColumnType::date)) {
        const char* need =
            time ? "dates, not numbers; for years, make the axis linear or read the column as dates"
                 : "numbers, not dates";
        throw Error(fmt::format("the {} axis needs {}", name_, need), field.place());
    }
}

void AxisDomain::adopt_bands(const Field& field, const Spacing& spacing) {
    hints_.quiet_grid = true;
    if (spacing.distinct <= most_ordered_categories) {
        settle(ScaleType::category);
    }
    adopt(field);
    if (type_ == ScaleType::category) {
        return;
    }
    if (type_ != ScaleType::linear && type_ != ScaleType::time) {
        throw Error("bars and cells need a category, linear or time axis to stand on",
                    name_ + ".type");
    }
    const double band = spacing.least_gap.value_or(1);
    hints_.band = hints_.band > 0 ? std::min(hints_.band, band) : band;
}

void AxisDomain::adopt_numbers(const std::string& title, const std::string& place) {
    settle(ScaleType::linear);
    if (type_ == ScaleType::category || type_ == ScaleType::time) {
        throw Error(fmt::format("this mark needs numbers on the {} axis, which holds {}", name_,
                                type_ == ScaleType::time ? "dates" : "categories"),
                    place);
    }
    if (first_column_.empty()) {
        first_column_ = title;
    }
}

void AxisDomain::adopt_counts(const std::string& place) {
    const std::string title = "Count";
    adopt_numbers(title, place);
    unit_.include({title}, plain_numbers_under(options_->format));
}

void AxisDomain::note_named_series(const Field& values) {
    if (named_series_column_.value_or(values.name()) != values.name()) {
        hints_.title = "";
    }
    named_series_column_ = values.name();
}

void AxisDomain::settle(ScaleType natural) {
    if (!is_used()) {
        type_ = options_->type == ScaleType::automatic ? natural : options_->type;
        read_domain();
    }
}

void AxisDomain::read_domain() {
    const std::vector<Value>& domain = options_->domain;
    const std::string place = name_ + ".domain";
    if (type_ == ScaleType::category) {
        for (const Value& category : domain) {
            categories_.add(Field(category, place), 0);
        }
        return;
    }
    if (domain.empty()) {
        return;
    }
    if (domain.size() != 2) {
        throw Error(fmt::format("needs two ends, not {}", domain.size()), place);
    }
    fixed_.low = domain[0].empty() ? fixed_.low : require_value(domain[0], place + "[0]");
    fixed_.high = domain[1].empty() ? fixed_.high : require_value(domain[1], place + "[1]");
    if (fixed_.low == fixed_.high) {
        throw Error("its two ends must differ", place);
    }
    written_backwards_ = fixed_.empty();
    if (written_backwards_) {
        std::swap(fixed_.low, fixed_.high);
    }
}

double AxisDomain::category_value(const Field& field, std::size_t row) {
    const auto index =
        options_->domain.empty() ? categories_.add(field, row) : categories_.find(field, row);
    return index ? static_cast<double>(*index) : no_value;
}

void AxisDomain::close_categories() {
    closed_ = categories_.size() > 0;
    if (!is_sequence()) {
        return;
    }
    // One who asks for categories gets only those of the data.
    if (options_->type == ScaleType::automatic) {
        for (const double date : Sequence(categories_).skipped_dates()) {
            if (const Field skipped(data::iso_date(date), name_); !skipped.is_text()) {
                categories_.add(skipped, 0);
            }
        }
    }
    sequence_.emplace(categories_);
}

double AxisDomain::annotation_value(const Field& field, std::size_t row) {
    if (!closed_ || (field.is_column() && field.is_text())) {
        return value(field, row);
    }
    if (const auto index = categories_.find(field, row)) {
        return static_cast<double>(*index);
    }
    return sequence_ && sequence_->type() == field.type() ? sequence_->value_of(field.number(row))
                                                          : no_value;
}

double AxisDomain::cut_end(const Field& end, const Field& other_end, std::size_t row) const {
    return sequence_ && sequence_->type() == end.type() && end.type() == other_end.type()
               ? sequence_->cut_end(end.number(row), other_end.number(row))
               : no_value;
}

void AxisDomain::refine_grain(double date) {
    grain_ = refined_grain(grain_, date);
}

double AxisDomain::require_value(const Value& written, const std::string& place) const {
    const Field field(written, place);
    const std::string quoted = in_quotes(field.text(0));
    if (type_ == ScaleType::category) {
        if (const auto index = categories_.find(field, 0)) {
            return static_cast<double>(*index);
        }
        const Locale english;
        throw Error(
            fmt::format("{} is no category of the {} axis{}", quoted, name_,
                        suggestion(field.text(0), categories_.names({"", &english, place}))),
            place);
    }
    const bool time = type_ == ScaleType::time;
    if (field.type() != (time ? ColumnType::date : ColumnType::number)) {
        throw Error(fmt::format("expected {}, but found {}",
                                time ? R"(a date such as "2025-03-04")" : "a number", quoted),
                    place);
    }
    if (!is_drawable(type_, field.number(0))) {
        throw Error(
            fmt::format("the {} axis cannot show {}{}", name_, field.text(0),
                        type_ == ScaleType::log ? ": a log scale needs positive numbers" : ""),
            place);
    }
    return field.number(0);
}

void AxisDomain::keep_room(double below, double above) {
    hints_.room_below = std::max(hints_.room_below, below);
    hints_.room_above = std::max(hints_.room_above, above);
}

void AxisDomain::weigh(double category, double weight) {
    if (type_ == ScaleType::category) {
        weights_.resize(categories_.size());
        weights_[static_cast<std::size_t>(category)] += weight;
    }
}

std::string AxisDomain::title() const {
    // Dates and names say what they are; so do years.
    const std::string column = ascii_lowercase(first_column_);
    const bool years = column == "year" || column == "date";
    const bool speaks_for_itself = type_ == ScaleType::time || years ||
                                   (type_ == ScaleType::category && !categories_.are_ordered());
    return options_->title.value_or(hints_.title.value_or(speaks_for_itself ? "" : first_column_));
}

std::vector<std::size_t> AxisDomain::category_order() const {
    if (is_sequence()) {
        return categories_.rising_order();
    }
    std::vector<std::size_t> order(categories_.size());
    std::iota(order.begin(), order.end(), std::size_t{0});
    if (options_->domain.empty()) {
        const auto weight = [&](std::size_t index) {
            return index < weights_.size() ? weights_[index] : 0;
        };
        std::ranges::stable_sort(order, {}, weight);
    }
    return order;
}

bool AxisDomain::is_sequence() const {
    return categories_.are_ordered() && weights_.empty() && options_->domain.empty();
}

} // namespace legible
