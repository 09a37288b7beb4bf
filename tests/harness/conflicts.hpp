#pragma once

#include "geometry/segment.hpp"

#include <algorithm>
#include <span>
#include <string>
#include <vector>

namespace legible::testing {

inline std::vector<Segment> pieces_of(std::span<const Point> leader) {
    std::vector<Segment> pieces;
    for (std::size_t i = 1; i < leader.size(); ++i) {
        pieces.push_back({leader[i - 1], leader[i]});
    }
    return pieces;
}

/// Whether they cross by more than rounding could explain.
inline bool plainly_cross(const Segment& a, const Segment& b) {
    constexpr double tolerance = 0.05;
    return cross(a, b) && std::min({distance(a.from, b), distance(a.to, b), distance(b.from, a),
                                    distance(b.to, a)}) > tolerance;
}

/// The first conflict among things that have a `box` and a `leader`; empty when there is none.
inline std::string first_conflict(const auto& labels) {
    for (const auto& one : labels) {
        for (const auto& other : labels) {
            const Box core = grown(other.box, -0.001);
            if (&one != &other && overlap(one.box, core)) {
                return "two labels overlap";
            }
            for (const Segment& piece : pieces_of(one.leader)) {
                const auto crosses = [&](const Segment& it) { return plainly_cross(piece, it); };
                if (clipped(piece, core)) {
                    return "a leader runs through a label";
                }
                if (std::ranges::any_of(pieces_of(other.leader), crosses)) {
                    return "two leaders cross";
                }
            }
        }
    }
    return {};
}

} // namespace legible::testing
