#pragma once

#include <cstddef>
#include <map>
#include <optional>
#include <vector>

namespace legible {

/// One of several bars or boxes that stand side by side.
struct Lane {
    std::size_t index = 0;
    /// How many stand at its position, and at the fullest position, which sets the thickness.
    std::size_t count = 1;
    std::size_t most = 1;
};

/// Which series stand side by side at each position of an axis, in the order of their keys.
class Lanes {
public:
    /// A key of NaN, for rows without a colour, comes last.
    void add(double position, double key);
    std::optional<Lane> find(double position, double key) const;
    std::size_t most() const { return most_; }

private:
    std::map<double, std::vector<double>> keys_;
    std::size_t most_ = 1;
};

} // namespace legible
