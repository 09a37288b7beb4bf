#include "mark/labels/controls.hpp"

#include "support/messages.hpp"

#include <map>

namespace legible {
namespace {

/// Far outside any canvas, and still safe to do sums with.
constexpr double far_away = 1e7;

double value_on(const PositionScale& scale, const Value& written, const std::string& place) {
    const double value = scale.domain().require_value(written, place);
    const std::optional<MapProjection>& map = scale.domain().hints().map;
    return map ? map->wrapped(value) : value;
}

double pixel_of(const Value& value, const PositionScale& scale, const std::string& place) {
    return std::clamp(scale(value_on(scale, value, place)), -far_away, far_away);
}

void check_two_ends(const std::vector<Value>& ends, const std::string& place) {
    if (ends.size() != 2) {
        throw Error(fmt::format("needs two ends, not {}", ends.size()), place);
    }
}

Extent pixels_of(const std::vector<Value>& ends, const PositionScale& scale, Extent whole,
                 const std::string& place) {
    if (ends.empty()) {
        return whole;
    }
    check_two_ends(ends, place);
    const double half_step = scale.domain().type() == ScaleType::category ? scale.step() / 2 : 0;
    const auto [low, high] =
        std::minmax({pixel_of(ends[0], scale, place), pixel_of(ends[1], scale, place)});
    return {low - half_step, high + half_step};
}

Extent degrees_of(const std::vector<Value>& ends, const PositionScale& scale, Extent whole,
                  const std::string& place) {
    if (ends.empty()) {
        return whole;
    }
    check_two_ends(ends, place);
    const auto [low, high] =
        std::minmax({value_on(scale, ends[0], place), value_on(scale, ends[1], place)});
    return {low, high};
}

/// The upright box round a region whose sides are curves.
Box box_on_curved_map(const Region& region, const Viewport& view, const std::string& place) {
    const double west = view.map()->west();
    const std::optional<Box> plane = view.map()->bounds_of(
        degrees_of(region.x, view.x, {west, west + full_turn}, place + ".x"),
        degrees_of(region.y, view.y, {-pole_latitude, pole_latitude}, place + ".y"));
    if (!plane) {
        throw Error("the projection shows none of this region", place);
    }
    return box_between(view.from_plane({plane->x0, plane->y0}),
                       view.from_plane({plane->x1, plane->y1}));
}

Point pin_on_curved_map(const Pin& pin, const Viewport& view, const std::string& place) {
    if (pin.x.empty() || pin.y.empty()) {
        throw Error(R"(on a curved map a pin needs both "x" and "y", or neither)", place);
    }
    const Point degrees{value_on(view.x, pin.x, place + ".x"),
                        value_on(view.y, pin.y, place + ".y")};
    if (!view.map()->zone_of(degrees)) {
        throw Error("the projection does not show this place", place);
    }
    return nearest_point(square_around({}, far_away), view.point(degrees.x, degrees.y));
}

Box box_of(const Region& region, const Viewport& view, const std::string& place) {
    if (view.is_curved()) {
        return box_on_curved_map(region, view, place);
    }
    const Extent x = pixels_of(region.x, view.x, {view.frame.x0, view.frame.x1}, place + ".x");
    const Extent y = pixels_of(region.y, view.y, {view.frame.y0, view.frame.y1}, place + ".y");
    return {x.low, y.low, x.high, y.high};
}

PinnedAt pinned_at(const Pin& pin, const Viewport& view, const std::string& place) {
    constexpr Allowed offsets{-far_away, far_away};
    const Point offset{offsets.check(pin.dx, place + ".dx"), offsets.check(pin.dy, place + ".dy")};
    if (view.is_curved() && !(pin.x.empty() && pin.y.empty())) {
        const Point at = pin_on_curved_map(pin, view, place);
        return {at.x, at.y, offset};
    }
    const auto on = [&](const PositionScale& scale, const Value& value, const char* key) {
        return value.empty() ? std::nullopt : std::optional(pixel_of(value, scale, place + key));
    };
    return {on(view.x, pin.x, ".x"), on(view.y, pin.y, ".y"), offset};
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
