#include "label/scatter/model/box_tree.hpp"

#include <numeric>

namespace legible::label::scatter {
namespace {

constexpr unsigned bits_per_axis = 10;
constexpr std::uint32_t axis_steps = 1U << bits_per_axis;
constexpr std::uint32_t checkpoint_interval = 1U << 13U;

/// Moves bit n to bit 2n.
std::uint32_t spread_bits(std::uint32_t bits) {
    bits = (bits | bits << 8U) & 0x00FF00FFU;
    bits = (bits | bits << 4U) & 0x0F0F0F0FU;
    bits = (bits | bits << 2U) & 0x33333333U;
    return (bits | bits << 1U) & 0x55555555U;
}

std::uint32_t morton_key(Point point, const Box& all) {
    const double extent = std::max({all.width(), all.height(), 1.0});
    const auto step = [&](double offset) {
        return spread_bits(static_cast<std::uint32_t>(offset / extent * (axis_steps - 1)));
    };
    return step(point.x - all.x0) | step(point.y - all.y0) << 1U;
}

void for_each_index(std::size_t count, const std::function<void()>& checkpoint, const auto& body) {
    for (std::uint32_t index = 0; index < count; ++index) {
        if (index % checkpoint_interval == 0) {
            checkpoint();
        }
        body(index);
    }
}

struct KeyedBox {
    std::uint32_t key = 0;
    std::uint32_t index = 0;
};

// A radix sort: quicker than std::sort here, and it can be interrupted.
std::vector<KeyedBox> along_the_curve(const std::vector<Box>& boxes,
                                      const std::function<void()>& checkpoint) {
    const auto for_each_box = [&](const auto& body) {
        for_each_index(boxes.size(), checkpoint, body);
    };
    Box all = boxes.empty() ? Box{} : boxes.front();
    for_each_box([&](std::uint32_t i) { all = united(all, boxes[i]); });
    std::vector<KeyedBox> keyed;
    std::vector<KeyedBox> sorted;
    keyed.reserve(boxes.size());
    sorted.reserve(boxes.size());
    for_each_box([&](std::uint32_t i) {
        keyed.push_back({morton_key(boxes[i].center(), all), i});
        sorted.emplace_back();
    });
    for (const unsigned shift : {0U, bits_per_axis}) {
        const auto digit = [&](std::uint32_t i) { return (keyed[i].key >> shift) % axis_steps; };
        std::array<std::uint32_t, axis_steps> next{};
        for_each_box([&](std::uint32_t i) { ++next[digit(i)]; });
        std::exclusive_scan(next.begin(), next.end(), next.begin(), 0U);
        for_each_box([&](std::uint32_t i) { sorted[next[digit(i)]++] = keyed[i]; });
        keyed.swap(sorted);
    }
    return keyed;
}

using Keys = std::span<const std::uint32_t>;

/// How many come before the highest bit in which the keys differ, or half if none does.
std::size_t lower_part(Keys keys) {
    const std::uint32_t bit = std::bit_floor(keys.front() ^ keys.back());
    const auto is_low = [bit](std::uint32_t key) { return (key & bit) == 0; };
    return bit == 0 ? keys.size() / 2
                    : static_cast<std::size_t>(std::ranges::partition_point(keys, is_low) -
                                               keys.begin());
}

/// Splits the largest part until there are sixteen, or each is small enough for a leaf.
std::vector<Keys> parts_of(Keys keys) {
    std::vector<Keys> parts{keys};
    parts.reserve(lane_count);
    while (parts.size() < lane_count) {
        Keys& largest = *std::ranges::max_element(parts, {}, &Keys::size);
        if (largest.size() <= lane_count) {
            break;
        }
        const Keys upper = largest.subspan(lower_part(largest));
        largest = largest.first(largest.size() - upper.size());
        parts.push_back(upper);
    }
    return parts;
}

} // namespace

void BoxTree::Columns::reserve(std::size_t count) {
    for (std::vector<double>* column : {&x0, &y0, &x1, &y1}) {
        column->reserve(count + lane_count);
    }
}

void BoxTree::Columns::add(const Box& box) {
    x0.push_back(box.x0);
    y0.push_back(box.y0);
    x1.push_back(box.x1);
    y1.push_back(box.y1);
}

void BoxTree::Columns::set(std::size_t at, const Box& box) {
    x0[at] = box.x0;
    y0[at] = box.y0;
    x1[at] = box.x1;
    y1[at] = box.y1;
}

BoxTree::BoxTree(const std::vector<Box>& boxes, const std::function<void()>& checkpoint) {
    const std::vector<KeyedBox> keyed = along_the_curve(boxes, checkpoint);
    std::vector<std::uint32_t> keys;
    keys.reserve(boxes.size());
    indices_.reserve(boxes.size());
    boxes_.reserve(boxes.size());
    for_each_index(boxes.size(), checkpoint, [&](std::uint32_t i) {
        keys.push_back(keyed[i].key);
        indices_.push_back(keyed[i].index);
        boxes_.add(boxes[keyed[i].index]);
    });
    add_group(keys.size());
    if (!keys.empty()) {
        build(0, keys, 0, checkpoint);
    }
    for (std::size_t spare = 0; spare < lane_count; ++spare) {
        boxes_.add({});
        add_group(0);
    }
}

void BoxTree::add_group(std::size_t count) {
    groups_.emplace_back();
    bounds_.add({});
    counts_.push_back(static_cast<float>(count));
}

void BoxTree::build(std::size_t at, Keys keys, std::uint32_t first,
                    const std::function<void()>& checkpoint) {
    Group group{first, static_cast<std::uint16_t>(keys.size())};
    if (keys.size() > lane_count) {
        checkpoint();
        const std::vector<Keys> parts = parts_of(keys);
        group = {static_cast<std::uint32_t>(groups_.size()),
                 static_cast<std::uint16_t>(parts.size()), false};
        for (const Keys part : parts) {
            add_group(part.size());
        }
        for (std::size_t i = 0; i < parts.size(); ++i) {
            build(group.first + i, parts[i],
                  first + static_cast<std::uint32_t>(parts[i].data() - keys.data()), checkpoint);
        }
    }
    const Columns& children = group.is_leaf ? boxes_ : bounds_;
    Box bounds = children[group.first];
    for (std::size_t i = 1; i < group.size; ++i) {
        bounds = united(bounds, children[group.first + i]);
    }
    groups_[at] = group;
    bounds_.set(at, bounds);
}

} // namespace legible::label::scatter
