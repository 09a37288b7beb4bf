#include "scale/lanes.hpp"

#include <algorithm>
#include <cmath>

namespace legible {
namespace {

double comparable(double key) {
    return std::isnan(key) ? HUGE_VAL : key;
}

} // namespace

void Lanes::add(double position, double key) {
    std::vector<double>& keys = keys_[position];
    if (!std::ranges::binary_search(keys, comparable(key))) {
        keys.insert(std::ranges::lower_bound(keys, comparable(key)), comparable(key));
        most_ = std::max(most_, keys.size());
    }
}

std::optional<Lane> Lanes::find(double position, double key) const {
    const auto entry = keys_.find(position);
    if (entry == keys_.end() || !std::ranges::binary_search(entry->second, comparable(key))) {
        return std::nullopt;
    }
    const std::vector<double>& keys = entry->second;
    const auto index = std::ranges::lower_bound(keys, comparable(key)) - keys.begin();
    return Lane{static_cast<std::size_t>(index), keys.size(), most_};
}

} // namespace legible
