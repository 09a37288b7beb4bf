#include "layout/chosen_ticks.hpp"

#include "layout/tick_fan.hpp"

namespace legible {
namespace {

/// Labels that move less than this stay without leaders.
constexpr double unnoticed_shift = 1;
/// Labels that would move further than this along a horizontal axis are turned, if that helps.
constexpr double most_flat_shift = 60;
/// A leader leaves the axis straight, slants, and meets its label straight. The slant takes more
/// room the further labels move, so that neighbouring leaders stay apart.
constexpr double leader_stub = 5;
constexpr double leader_end = 3;
constexpr Extent slant_depth{8, 36};
constexpr double slant_per_shift = 0.4;
/// In line heights: the narrowest that names wrap to as they fan out.
constexpr double narrowest_name = 5;
/// Names wrap sooner than reach further than this share of an axis past its ends.
constexpr double most_overhang = 0.1;

struct FannedLabels {
    TickLabels labels;
    double most_shift = 0;
};

Point away_from(const TickEdge& edge, double length) {
    return edge.side == Side::bottom ? Point{0, length}
                                     : Point{edge.side == Side::left ? -length : length, 0};
}

std::vector<Point> tick_leader(const TickEdge& edge, double tick, double label, double slant) {
    const auto at = [&](double position, double out) {
        return (edge.side == Side::bottom ? Point{position, edge.at} : Point{edge.at, position}) +
               away_from(edge, out);
    };
    return {at(tick, 0), at(tick, leader_stub), at(label, leader_stub + slant),
            at(label, leader_stub + slant + leader_end)};
}

/// The labels set that way and moved apart, with leaders if that shows.
FannedLabels fanned(std::span<const Tick> ticks, const TickSetting& setting,
                    const TickSetter& setter) {
    const TickEdge& edge = setter.edge();
    const bool flat = setter.is_horizontal() && setting.angle == 0;
    std::vector<typeset::ShapedText> texts;
    std::vector<label::StackItem> items;
    for (const Tick& tick : ticks) {
        const Size size = texts.emplace_back(setter.shape(tick.text, setting.wrapping)).size;
        items.push_back({setter.scale()(tick.value), flat ? size.width : size.height});
    }
    // Past a vertical axis lie other labels; past a horizontal one, the margins can grow.
    const double before = (flat ? items.front().extent : setter.line_height()) / 2;
    const double after = (flat ? items.back().extent : setter.line_height()) / 2;
    const TickFan fan = fan_out(
        items, {edge.along.low - before, edge.along.high + after, flat ? between_ticks : 0});
    const double slant =
        std::clamp(slant_per_shift * fan.most_shift, slant_depth.low, slant_depth.high);
    TickLabels labels;
    for (std::size_t i = 0; i < ticks.size(); ++i) {
        const std::size_t slot = labels.texts.size();
        if (slot == fan.kept.size() || fan.kept[slot] != i) {
            labels.dropped.push_back(ticks[i].text);
            continue;
        }
        scene::Text text = setter.positioned(std::move(texts[i]), fan.centers[slot], setting.angle);
        if (fan.most_shift >= unnoticed_shift) {
            text.origin = text.origin + away_from(edge, slant + leader_end);
            labels.leaders.push_back(
                tick_leader(edge, items[i].wanted_center, fan.centers[slot], slant));
        }
        labels.positions.push_back(items[i].wanted_center);
        labels.texts.push_back(std::move(text));
    }
    return {std::move(labels), fan.most_shift};
}

double least_pitch(std::span<const Tick> ticks, const TickSetter& setter) {
    double pitch = setter.edge().along.span();
    for (std::size_t i = 1; i < ticks.size(); ++i) {
        pitch =
            std::min(pitch, setter.scale()(ticks[i].value) - setter.scale()(ticks[i - 1].value));
    }
    return pitch;
}

/// The pitch to wrap names to so that the first and the last take little of the margins, which
/// would otherwise keep that width however the names end up wrapped.
double pitch_within_ends(std::span<const Tick> ticks, const TickSetter& setter) {
    const Extent& along = setter.edge().along;
    const double to_end = std::min(setter.scale()(ticks.front().value) - along.low,
                                   along.high - setter.scale()(ticks.back().value));
    double width = 2 * (to_end + most_overhang * along.span());
    for (const Tick& tick : ticks) {
        width = std::max(width, setter.widest_word(tick) + 1);
    }
    return width + between_ticks;
}

/// Names wrap between their words; numbers and dates stay on one line.
typeset::Wrapping flat_wrapping(std::span<const Tick> ticks, double pitch,
                                const TickSetter& setter) {
    double width = HUGE_VAL;
    if (setter.are_names()) {
        width = std::max(pitch - between_ticks, narrowest_name * setter.line_height());
        for (const Tick& tick : ticks) {
            width = std::max(width, setter.widest_word(tick) + 1);
        }
    }
    typeset::Wrapping wrapping =
        setter.wrapping_in(std::min(width, setter.edge().along.span() / 2), setter.edge().depth);
    wrapping.align = typeset::Align::center;
    return wrapping;
}

bool is_whole(const TickLabels& labels) {
    return labels.dropped.empty() &&
           std::ranges::none_of(labels.texts,
                                [](const scene::Text& text) { return text.shaped.shortened; });
}

/// Flat if they need not move far for it, and otherwise turned if that loses nothing.
TickLabels along_bottom(std::span<const Tick> ticks, const TickSetter& setter) {
    const double pitch = least_pitch(ticks, setter);
    if (setter.are_names()) {
        for (const double tried : {std::min(pitch, pitch_within_ends(ticks, setter)), pitch}) {
            if (auto wrapped = setter.try_flat(ticks, tried)) {
                return std::move(*wrapped);
            }
        }
    }
    FannedLabels flat = fanned(ticks, {flat_wrapping(ticks, pitch, setter)}, setter);
    const bool flat_fits = is_whole(flat.labels);
    if (flat_fits && flat.most_shift <= most_flat_shift) {
        return std::move(flat.labels);
    }
    std::optional<TickLabels> turned = setter.try_turning(ticks, pitch);
    if (!turned) {
        const double share = setter.edge().along.span() / static_cast<double>(ticks.size());
        turned =
            fanned(ticks, {setter.wrapping_in(setter.edge().depth, share), -90}, setter).labels;
    }
    const bool gains = is_whole(*turned) || turned->texts.size() > flat.labels.texts.size();
    return std::move(gains ? *turned : flat.labels);
}

/// Long names wrap, and are cut short before any is dropped.
TickLabels along_side(std::span<const Tick> ticks, const TickSetter& setter) {
    const double share = setter.edge().along.span() / static_cast<double>(ticks.size());
    FannedLabels full = fanned(ticks, {setter.wrapping_in(setter.edge().depth, HUGE_VAL)}, setter);
    return full.labels.dropped.empty()
               ? std::move(full.labels)
               : fanned(ticks, {setter.wrapping_in(setter.edge().depth, share)}, setter).labels;
}

} // namespace

TickLabels label_chosen_ticks(const TickSetter& setter) {
    const PositionScale& scale = setter.scale();
    std::vector<Tick> ticks;
    std::vector<double> without_text;
    for (Tick& tick : scale.ticks()) {
        if (tick.text.empty()) {
            without_text.push_back(scale(tick.value));
        } else {
            ticks.push_back(std::move(tick));
        }
    }
    // They are set in the order of their pixels, and listed in that of their values.
    const bool falling = !ticks.empty() && scale(ticks.front().value) > scale(ticks.back().value);
    if (falling) {
        std::ranges::reverse(ticks);
    }
    TickLabels labels;
    if (!ticks.empty()) {
        labels = setter.is_horizontal() ? along_bottom(ticks, setter) : along_side(ticks, setter);
    }
    if (falling) {
        std::ranges::reverse(labels.texts);
        std::ranges::reverse(labels.positions);
        std::ranges::reverse(labels.leaders);
        std::ranges::reverse(labels.dropped);
    }
    labels.positions.insert(labels.positions.end(), without_text.begin(), without_text.end());
    return labels;
}

} // namespace legible
