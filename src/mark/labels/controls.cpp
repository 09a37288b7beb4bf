#include "mark/labels/controls.hpp"

#include "support/messages.hpp"

#include <map>

namespace legible {
namespace {

/// Far outside any canvas, and still safe to do sums with.
constexpr double far_away = 1e7;

double pixel_of(const Value& value, const PositionScale& scale, const std::string& place) {
    return std::clamp(scale(scale.domain().require_value(value, place)), -far_away, far_away);
}

Extent pixels_of(const std::vector<Value>& ends, const PositionScale& scale, Extent whole,
                 const std::string& place) {
    if (ends.empty()) {
        return whole;
    }
    if (ends.size() != 2) {
        throw Error(fmt::format("needs two ends, not {}", ends.size()), place);
    }
    const double half_step = scale.domain().type() == ScaleType::category ? scale.step() / 2 : 0;
    const auto [low, high] =
        std::minmax({pixel_of(ends[0], scale, place), pixel_of(ends[1], scale, place)});
    return {low - half_step, high + half_step};
}

Box box_of(const Region& region, const Viewport& view, const std::string& place) {
    const Extent x = pixels_of(region.x, view.x, {view.frame.x0, view.frame.x1}, place + ".x");
    const Extent y = pixels_of(region.y, view.y, {view.frame.y0, view.frame.y1}, place + ".y");
    return {x.low, y.low, x.high, y.high};
}

PinnedAt pinned_at(const Pin& pin, const Viewport& view, const std::string& place) {
    constexpr Allowed offsets{-far_away, far_away};
    const auto on = [&](const PositionScale& scale, const Value& value, const char* key) {
        return value.empty() ? std::nullopt : std::optional(pixel_of(value, scale, place + key));
    };
    return {on(view.x, pin.x, ".x"),
            on(view.y, pin.y, ".y"),
            {offsets.check(pin.dx, place + ".dx"), offsets.check(pin.dy, place + ".dy")}};
}

/// Pins with one text go to the labels with that text in turn, and any more to the last of them.
void apply_pins(std::span<LabelRequest> requests, const Viewport& view, const std::string& place,
                Notices& notices) {
    std::multimap<std::string_view, LabelRequest*> by_text;
    for (LabelRequest& request : requests) {
        by_text.emplace(request.text.string(), &request);
    }
    const std::vector<Pin>& pins = requests.front().options->pins;
    for (std::size_t i = 0; i < pins.size(); ++i) {
        const std::string pin_place = fmt::format("{}.pins[{}]", place, i);
        const std::string text = in_quotes(pins[i].text);
        const auto [first, end] = by_text.equal_range(pins[i].text);
        // Another facet may have the label.
        notices.expect(first != end, fmt::format("{}: no label has the text {}", pin_place, text));
        if (first == end) {
            continue;
        }
        if (first->second->pin) {
            notices.warn(fmt::format("{}: replaces an earlier pin of {}", pin_place, text));
        }
        first->second->pin = pinned_at(pins[i], view, pin_place);
        if (std::next(first) != end) {
            by_text.erase(first);
        }
    }
}

} // namespace

void apply_label_controls(LabelSet& set, const Viewport& view, const ChartContext& context) {
    std::vector<LabelRequest>& requests = set.requests;
    if (requests.empty()) {
        return;
    }
    const Label& options = *requests.front().options;
    const std::string place = fmt::format("marks[{}].label", set.mark);
    if ((options.leader || !options.sides.empty()) &&
        std::ranges::count(requests.front().strategies, StrategyKind::boundary) == 0) {
        context.notices.warn(place +
                             R"(: "leader" and "sides" do nothing without "method": "boundary")");
    }
    for (std::size_t i = 0; i < options.avoid.size(); ++i) {
        set.avoid.push_back(box_of(options.avoid[i], view, fmt::format("{}.avoid[{}]", place, i)));
    }
    const auto within = options.within
                            ? std::optional(box_of(*options.within, view, place + ".within"))
                            : std::nullopt;
    for (LabelRequest& request : requests) {
        request.within = within;
    }
    if (!options.pins.empty()) {
        apply_pins(requests, view, place, context.notices);
    }
}

} // namespace legible
