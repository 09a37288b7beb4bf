#pragma once

#include "placement/obstacles.hpp"

#include <cstdint>

namespace legible::placement {

/// How unwelcome a leader is at each pixel of a frame, so that costing one takes the same time
/// among ten markers or a million.
class LeaderField {
public:
    LeaderField(const Box& frame, const Obstacles& obstacles);

    /// The pixels of a leader that lie on markers; those near them count less, and on text
    /// or another leader more.
    double along(std::span<const Point> leader) const;

private:
    void stamp(const Box& bounds, const auto& weight_at);

    Box frame_;
    double cell_;
    std::size_t columns_;
    std::vector<std::uint8_t> cells_;
};

} // namespace legible::placement
