#pragma once

#include "label/scatter/candidates/ray_packet.hpp"

#include <vector>

namespace legible::label::scatter {

/// The neighbours round one site, roughly nearest first: near ones block the most, so that a packet
/// with no free sample is soon known.
class Neighbours {
public:
    /// Each extent is grown by `clearance`.
    void assign(std::span<const Neighbour> neighbours, Vec clearance);

    /// Shows `test` the neighbours that may come within the reach, until it returns false.
    bool all_within(const Reach& reach, const auto& test) const {
        for (std::size_t row = 0; row < rows_.size(); ++row) {
            for (std::uint32_t near = rows_[row].within(reach); near != 0; near &= near - 1) {
                if (!test(sorted_[row * lane_count +
                                  static_cast<std::size_t>(std::countr_zero(near))])) {
                    return false;
                }
            }
        }
        return true;
    }

private:
    /// Sixteen neighbours' extents, as centres and half sizes.
    struct alignas(64) Row {
        Lanes<float> x;
        Lanes<float> y;
        Lanes<float> half_width;
        Lanes<float> half_height;

        /// Bit n is set if the n-th neighbour may come within the reach.
        std::uint32_t within(const Reach& reach) const {
            std::uint32_t found = 0;
            for (std::uint32_t i = 0; i < lane_count; ++i) {
                const Vec center{x[i], y[i]};
                const Vec half{half_width[i], half_height[i]};
                found |= (reach.meets({center - half, center + half}) ? 1U : 0U) << i;
            }
            return found;
        }
    };

    std::vector<std::uint8_t> rings_;
    std::vector<Neighbour> sorted_;
    std::vector<Row> rows_;
};

} // namespace legible::label::scatter
