#include "scale/position_scale.hpp"

#include "data/calendar.hpp"
#include "scale/time_ticks.hpp"

#include <legible/error.hpp>

#include <fmt/core.h>

namespace legible {
namespace {

/// An end moves out to the next tick only when that empties less than this share of a step, or
/// when bars stand on the axis, whose lengths are read against the grid.
constexpr double most_rounding = 0.6;
constexpr double most_rounding_from_zero = 0.85;
/// Room for markers and labels never takes more than this share of the axis at one end.
constexpr double most_room = 0.15;
constexpr double most_room_from_zero = 0.3;
/// Even a short axis needs the two or three ticks that give it a scale. Past an ample number, a
/// longer axis spreads its ticks out as much as it adds more.
constexpr double least_steps = 2.5;
constexpr double ample_steps = 7.5;
constexpr double most_steps = 200;

/// How far to reach either side of a value that is alone on its axis.
double reach_around(ScaleType type, double position) {
    if (type == ScaleType::time) {
        return data::seconds_per_day;
    }
    if (type == ScaleType::log) {
        return 0.5;
    }
    const double size = std::abs(position);
    return size < 1e-290 || (size >= 1 && size <= 10) ? 1 : size / 10;
}

/// Whether doubles could not tell ticks within the extent apart.
bool is_a_point(ScaleType type, const Extent& extent) {
    const double size = std::max(std::abs(extent.low), std::abs(extent.high));
    return extent.span() <= std::max(size * 1e-13, type == ScaleType::time ? 0.002 : 1e-290);
}

} // namespace

PositionScale::PositionScale(const AxisDomain& domain, const AxisRange& range, const Locale& locale)
    : domain_(&domain), locale_(&locale), range_(range), type_(domain.type()) {
    if (domain.is_reversed()) {
        std::swap(range_.start, range_.end);
        std::swap(range_.room_at_start, range_.room_at_end);
    }
    origin_ = range_.start;
    if (type_ == ScaleType::category) {
        fit_categories();
        return;
    }
    fit_extent();
    transformed_low_ = transformed(type_, extent_.low);
    slope_ = (range_.end - range_.start) / (transformed(type_, extent_.high) - transformed_low_);
}

void PositionScale::fit_categories() {
    const std::vector<std::size_t> order = domain_->category_order();
    slots_.resize(order.size());
    for (std::size_t slot = 0; slot < order.size(); ++slot) {
        slots_[order[slot]] = static_cast<double>(slot) + 0.5;
    }
    const double count = std::max(1.0, static_cast<double>(order.size()));
    const double most = most_room * length();
    const double inwards = range_.start < range_.end ? 1 : -1;
    range_.start += inwards * std::min(range_.room_at_start, most);
    range_.end -= inwards * std::min(range_.room_at_end, most);
    origin_ = range_.start;
    slope_ = (range_.end - range_.start) / count;
    if (const ScaleHints& hints = domain_->hints(); hints.from_end_to_end && count > 1) {
        const double kept =
            std::min(std::max(hints.room_below, hints.room_above), std::abs(slope_) / 2);
        slope_ = (range_.end - range_.start - std::copysign(2 * kept, slope_)) / (count - 1);
        origin_ += std::copysign(kept, slope_) - slope_ / 2;
    }
}

void PositionScale::fit_extent() {
    const ScaleHints& hints = domain_->hints();
    const bool from_zero = domain_->options().zero.value_or(hints.zero) &&
                           type_ != ScaleType::log && type_ != ScaleType::time;
    extent_ = domain_->extent();
    if (extent_.empty()) {
        extent_ = type_ == ScaleType::log ? Extent{1, 10} : Extent{0, 1};
    }
    extent_ = {extent_.low - hints.band / 2, extent_.high + hints.band / 2};
    if (from_zero) {
        extent_.include(0);
    }
    const Extent& fixed = domain_->fixed();
    const bool low_is_free = std::isinf(fixed.low) && (!from_zero || extent_.low < 0);
    const bool high_is_free =
        std::isinf(fixed.high) && (!from_zero || extent_.high > 0 || extent_.low == 0);
    extent_ = {std::isinf(fixed.low) ? std::min(extent_.low, fixed.high) : fixed.low,
               std::isinf(fixed.high) ? std::max(extent_.high, fixed.low) : fixed.high};

    const Extent positions{transformed(type_, extent_.low), transformed(type_, extent_.high)};
    if (is_a_point(type_, extent_) || is_a_point(type_, positions)) {
        const double reach = reach_around(type_, positions.low);
        const bool neither = !low_is_free && !high_is_free;
        extent_ = {untransformed(type_, positions.low - (low_is_free ? reach : 0)),
                   untransformed(type_, positions.high + (high_is_free || neither ? reach : 0))};
    }
    const Extent marks = extent_;
    pad_extent(low_is_free, high_is_free);
    if (range_.reaches_ticks) {
        reach_ticks();
    }
    if (range_.steps > 0 && type_ == ScaleType::linear && !domain_->is_clipped()) {
        share_steps();
    } else if (hints.round_ends && domain_->options().visible.value_or(true)) {
        round_extent(low_is_free, high_is_free);
        restore_room(marks, low_is_free, high_is_free);
    }
}

/// Rounding one end shrinks the scale, and with it the room that labels have at the other.
void PositionScale::restore_room(const Extent& marks, bool low_is_free, bool high_is_free) {
    constexpr int most_rounds = 3;
    const auto share = [&](double room, bool is_free) {
        return is_free ? std::min(room / length(), most_room_from_zero) : 0;
    };
    const double below = share(range_.room_at_start, low_is_free);
    const double above = share(range_.room_at_end, high_is_free);
    for (int round = 0; round < most_rounds && type_ == ScaleType::linear && below + above > 0;
         ++round) {
        const Extent before = extent_;
        if (above > 0) {
            extent_.include(extent_.low + (marks.high - extent_.low) / (1 - above));
        }
        if (below > 0) {
            extent_.include(extent_.high - (extent_.high - marks.low) / (1 - below));
        }
        if (extent_.span() > before.span() * (1 + 1e-9)) {
            round_extent(low_is_free, high_is_free);
        } else {
            extent_ = before;
        }
    }
}

void PositionScale::pad_extent(bool low_is_free, bool high_is_free) {
    const ScaleHints& hints = domain_->hints();
    const double most = hints.zero || hints.hidden ? most_room_from_zero : most_room;
    const auto share = [&](double asked, double needed) {
        return std::min(std::max(asked, needed) / length(), most);
    };
    const double below = low_is_free ? share(hints.room_below, range_.room_at_start) : 0;
    const double above = high_is_free ? share(hints.room_above, range_.room_at_end) : 0;
    const double low = transformed(type_, extent_.low);
    const double high = transformed(type_, extent_.high);
    const double padded_span = (high - low) / (1 - below - above);
    extent_.low = below > 0 ? untransformed(type_, low - below * padded_span) : extent_.low;
    extent_.high = above > 0 ? untransformed(type_, high + above * padded_span) : extent_.high;
}

void PositionScale::reach_ticks() {
    for (std::size_t index = 0; index < domain_->options().ticks.size(); ++index) {
        if (const double value = chosen_tick(index); domain_->fixed().holds(value)) {
            extent_.include(value);
        }
    }
}

void PositionScale::round_extent(bool low_is_free, bool high_is_free) {
    const bool from_zero = domain_->hints().zero;
    if (type_ == ScaleType::log && from_zero && low_is_free) {
        // Bars on a log axis stand on the power of ten below the least of them.
        extent_.low = std::pow(10, std::ceil(std::log10(extent_.low)) - 1);
    }
    if (type_ != ScaleType::linear) {
        return;
    }
    const double step = linear_step(tick_request(1), pattern());
    const double most = from_zero ? step * most_rounding_from_zero
                                  : std::min(step * most_rounding, extent_.span() * most_room);
    const double low = multiple_of(step, std::floor(extent_.low / step));
    const double high = multiple_of(step, std::ceil(extent_.high / step));
    // Room for markers may reach past zero, but a tick there would suggest values that cannot be.
    const Extent& data = domain_->extent();
    if (low_is_free && extent_.low - low < most && (low >= 0 || data.low < 0)) {
        extent_.low = low;
    }
    if (high_is_free && high - extent_.high < most && (high <= 0 || data.high > 0)) {
        extent_.high = high;
    }
}

void PositionScale::share_steps() {
    const double power = std::pow(10, std::floor(std::log10(extent_.span() / range_.steps)));
    for (const double factor : {1.0, 2.0, 2.5, 4.0, 5.0, 10.0, 20.0}) {
        const double step = factor * power;
        const double first = std::floor(extent_.low / step);
        const bool suits = !domain_->is_whole() || step == std::trunc(step);
        if (suits && multiple_of(step, first + range_.steps) >= extent_.high) {
            extent_ = {multiple_of(step, first), multiple_of(step, first + range_.steps)};
            shared_step_ = step;
            return;
        }
    }
}

double PositionScale::whole_steps() const {
    if (type_ != ScaleType::linear || !domain_->is_used() || !domain_->options().ticks.empty()) {
        return 0;
    }
    const std::vector<Tick> round = ticks();
    const bool ends_on_ticks = round.size() > 1 && round.front().value == extent_.low &&
                               round.back().value == extent_.high;
    return ends_on_ticks ? static_cast<double>(round.size() - 1) : 0;
}

double PositionScale::step() const {
    return std::abs(slope_) * (type_ == ScaleType::category ? 1 : domain_->hints().band);
}

Pattern PositionScale::pattern() const {
    const std::string& given = domain_->options().format;
    // A mark's own pattern is for numbers that it worked out, such as shares.
    const std::string& own = domain_->hints().format;
    const std::string unasked =
        own.empty() && domain_->hints().two_sided ? std::string(unsigned_pattern) : own;
    return {given.empty() ? unasked : given, locale_, domain_->name() + ".format",
            own.empty() ? domain_->unit() : data::Unit()};
}

TickRequest PositionScale::tick_request(double sparseness) const {
    const double spaced = length() / range_.tick_spacing;
    const double steps =
        std::clamp(std::min(spaced, std::sqrt(spaced * ample_steps)), least_steps, most_steps);
    return {type_,
            extent_,
            steps / sparseness,
            domain_->is_whole(),
            sparseness == 1 ? shared_step_ : 0,
            domain_->grain()};
}

double PositionScale::chosen_tick(std::size_t index) const {
    return domain_->require_value(domain_->options().ticks[index],
                                  fmt::format("{}.ticks[{}]", domain_->name(), index));
}

bool PositionScale::shows_tick(std::size_t index) const {
    return type_ == ScaleType::category || extent_.holds(chosen_tick(index));
}

/// The index of each that is shown, by its value.
std::map<double, std::size_t> PositionScale::chosen_ticks() const {
    const std::vector<std::string>& texts = domain_->options().tick_labels;
    std::map<double, std::size_t> chosen;
    for (std::size_t index = 0; index < domain_->options().ticks.size(); ++index) {
        if (!shows_tick(index)) {
            continue;
        }
        const std::size_t first = chosen.emplace(chosen_tick(index), index).first->second;
        if (!texts.empty() && texts[first] != texts[index]) {
            throw Error(fmt::format("is the same tick as ticks[{}], but has another text", first),
                        fmt::format("{}.ticks[{}]", domain_->name(), index));
        }
    }
    return chosen;
}

std::vector<Tick> PositionScale::category_ticks(const std::map<double, std::size_t>& chosen) const {
    const std::vector<std::string> names = domain_->categories().names(pattern());
    std::vector<Tick> ticks;
    for (const std::size_t index : domain_->category_order()) {
        if (chosen.empty() || chosen.contains(static_cast<double>(index))) {
            ticks.push_back({static_cast<double>(index), names[index]});
        }
    }
    return ticks;
}

std::vector<Tick> PositionScale::ticks(double sparseness) const {
    const Axis& options = domain_->options();
    if (type_ != ScaleType::category && options.ticks.empty()) {
        return round_ticks(tick_request(sparseness), pattern());
    }
    const std::map<double, std::size_t> chosen = chosen_ticks();
    std::vector<double> values;
    values.reserve(chosen.size());
    for (const auto& [value, index] : chosen) {
        values.push_back(value);
    }
    std::vector<Tick> ticks =
        type_ == ScaleType::category ? category_ticks(chosen) : ticks_at(values, type_, pattern());
    if (!options.tick_labels.empty()) {
        for (Tick& tick : ticks) {
            tick.text = options.tick_labels[chosen.at(tick.value)];
        }
    }
    return ticks;
}

std::vector<Tick> PositionScale::brief_date_ticks() const {
    const Categories& categories = domain_->categories();
    if (!domain_->is_sequence() || categories.type(0) != ColumnType::date ||
        !pattern().text.empty() || !domain_->options().ticks.empty()) {
        return {};
    }
    const std::vector<std::size_t> order = domain_->category_order();
    std::vector<double> dates(order.size());
    std::ranges::transform(order, dates.begin(),
                           [&](std::size_t index) { return categories.number(index); });
    const double grain = calendar_grain(dates);
    std::vector<Tick> brief =
        grain > 0 ? ticks_at_moments(dates, grain, pattern()) : std::vector<Tick>();
    for (std::size_t i = 0; i < brief.size(); ++i) {
        brief[i].value = static_cast<double>(order[i]);
    }
    return brief;
}

} // namespace legible
