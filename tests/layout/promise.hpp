#pragma once

#include "geometry/segment.hpp"
#include "layout/inspect.hpp"

namespace legible::testing {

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

/// What is wrong with a label's leaders: crossing one another, or running through any text.
inline std::string leader_fault(const Figure& figure, std::span<const scene::Text> texts) {
    std::vector<Segment> pieces;
    for (const Labeling& labeling : figure.report().labelings) {
        const std::size_t first_own = pieces.size();
        for (const label::PlacedLabel& placed : labeling.placement.labels) {
            const std::size_t first_of_leader = pieces.size();
            for (std::size_t i = 1; i < placed.leader.size(); ++i) {
                const Segment piece{placed.leader[i - 1], placed.leader[i]};
                const auto crosses = [&](const Segment& other) {
                    return cross(piece, other) && distance(piece.from, other) > 0.05 &&
                           distance(piece.to, other) > 0.05;
                };
                if (std::ranges::any_of(
                        std::span(pieces).subspan(first_own, first_of_leader - first_own),
                        crosses)) {
                    return "two leaders of the method " + labeling.method + " cross";
                }
                pieces.push_back(piece);
            }
        }
    }
    for (const scene::Text& text : texts) {
        const Box core = grown(scene::bounds(text), -1);
        const auto strikes = [&](const Segment& piece) { return clipped(piece, core).has_value(); };
        if (text.angle != -45 && core.width() > 0 && std::ranges::any_of(pieces, strikes)) {
            return "a leader runs through " + text.shaped.text;
        }
    }
    return {};
}

/// How the figure breaks the promise that no text overlaps or is clipped; empty when it keeps it.
inline std::string broken_promise(const Figure& figure) {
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
    if (!figure.report().dropped.empty() && figure.report().warnings.empty()) {
        return "text was dropped without a warning";
    }
    return leader_fault(figure, texts);
}

} // namespace legible::testing
