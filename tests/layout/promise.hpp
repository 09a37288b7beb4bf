#pragma once

#include "geometry/turned_box.hpp"
#include "harness/conflicts.hpp"
#include "layout/inspect.hpp"

namespace legible::testing {

inline TurnedBox shape_of(const scene::Text& text) {
    return {scene::bounds(text).center(), text.shaped.size, Turn(text.angle)};
}

/// By separating axes, so that turned text is judged by its own rectangle.
inline bool texts_overlap(const scene::Text& a, const scene::Text& b) {
    constexpr double tolerance = 0.05;
    const std::array quads{scene::corners(a), scene::corners(b)};
    for (const auto& quad : quads) {
        for (const Point edge : {quad[1] - quad[0], quad[3] - quad[0]}) {
            const auto along = [&](Point point) { return dot_product(point, edge) / length(edge); };
            const auto first = std::ranges::minmax(quads[0], {}, along);
            const auto second = std::ranges::minmax(quads[1], {}, along);
            if (length(edge) == 0 || along(first.max) < along(second.min) + tolerance ||
                along(second.max) < along(first.min) + tolerance) {
                return false;
            }
        }
    }
    return true;
}

/// What is wrong with the leaders of all labelings: crossing one another, or any text.
inline std::string leader_fault(const Figure& figure, std::span<const scene::Text> texts) {
    std::vector<Segment> pieces;
    for (const Labeling& labeling : figure.report().labelings) {
        for (const label::PlacedLabel& placed : labeling.placement.labels) {
            const std::vector<Segment> own = pieces_of(placed.leader);
            if (std::ranges::find_first_of(own, pieces, plainly_cross) != own.end()) {
                return "a leader of the method " + labeling.method + " crosses another";
            }
            pieces.insert(pieces.end(), own.begin(), own.end());
        }
    }
    for (const scene::Text& text : texts) {
        const TurnedBox core = grown(shape_of(text), -1, -1);
        const auto strikes = [&](const Segment& piece) { return meets(piece, core); };
        if (core.size.width > 0 && std::ranges::any_of(pieces, strikes)) {
            return "a leader runs through " + text.shaped.text;
        }
    }
    return {};
}

/// Whether the report says that the label there may lie over dots.
inline bool may_cover_markers(const Report& report, Point where) {
    return std::ranges::any_of(report.labelings, [&](const Labeling& labeling) {
        const bool by_design = labeling.method == "fixed" || labeling.method == "group";
        return std::ranges::any_of(
            labeling.placement.labels, [&](const label::PlacedLabel& placed) {
                return (by_design || placed.relaxed) && contains(placed.box, where);
            });
    });
}

/// Any other label may lie wholly within a bubble, and must otherwise keep off every marker.
inline std::string marker_fault(const Figure& figure, std::span<const scene::Text> texts) {
    std::vector<scene::Dots> groups = items_of<scene::Dots>(figure);
    // A ring may be a little larger than the dot that it marks.
    std::erase_if(groups, [](const scene::Dots& group) {
        return group.dots.size() == 1 && (group.outline.width > 1 || group.dots[0].fill.alpha == 0);
    });
    for (const scene::Text& text : texts) {
        const TurnedBox shape = shape_of(text);
        const Box box = box_around({}, shape.size);
        const auto is_covered = [&](const scene::Dot& dot) {
            const Point center = shape.turn.undo(Point{dot.x, dot.y} - shape.center);
            const Point furthest{std::max(center.x - box.x0, box.x1 - center.x),
                                 std::max(center.y - box.y0, box.y1 - center.y)};
            return distance(center, box) < dot.radius - 0.05 &&
                   length(furthest) > dot.radius + 0.05;
        };
        const auto any_covered = [&](const scene::Dots& group) {
            return std::ranges::any_of(group.dots, is_covered);
        };
        if (text.role == TextRole::label && !may_cover_markers(figure.report(), shape.center) &&
            std::ranges::any_of(groups, any_covered)) {
            return text.shaped.text + " covers a marker";
        }
    }
    return {};
}

/// Whether a chart is known to have room for all its labels.
enum class Roominess { unknown, roomy };

inline std::string dropping_fault(const Report& report, Roominess roominess) {
    if (!report.dropped.empty() && report.warnings.empty()) {
        return "text was dropped without a warning";
    }
    const auto label = std::ranges::find(report.dropped, TextRole::label, &DroppedText::role);
    return roominess == Roominess::roomy && label != report.dropped.end()
               ? "there was room for " + label->text
               : "";
}

/// How the figure breaks the library's promise; empty when it keeps it.
inline std::string broken_promise(const Figure& figure, Roominess roominess = Roominess::unknown) {
    const std::vector<scene::Text> texts = items_of<scene::Text>(figure);
    const Box canvas = grown({0, 0, figure.report().width, figure.report().height}, 0.05);
    for (std::size_t i = 0; i < texts.size(); ++i) {
        if (!contains(canvas, scene::bounds(texts[i]))) {
            return "clipped: " + texts[i].shaped.text;
        }
        for (std::size_t j = 0; j < i; ++j) {
            if (overlap(scene::bounds(texts[i]), scene::bounds(texts[j])) &&
                texts_overlap(texts[i], texts[j])) {
                return texts[i].shaped.text + " overlaps " + texts[j].shaped.text;
            }
        }
    }
    for (const std::string& fault : {dropping_fault(figure.report(), roominess),
                                     leader_fault(figure, texts), marker_fault(figure, texts)}) {
        if (!fault.empty()) {
            return fault;
        }
    }
    return {};
}

} // namespace legible::testing
