#include "label/along/stations.hpp"

namespace legible::label {

Stations::Stations(std::span<const Runs> lines, const Box& frame, std::size_t count)
    : frame_(frame), step_(frame.width() / static_cast<double>(count + 1)), passages_(count) {
    for (std::size_t line = 0; line < lines.size(); ++line) {
        for (const std::vector<Point>& run : lines[line]) {
            for (std::size_t i = 1; i < run.size(); ++i) {
                add({run[i - 1], run[i]}, line);
            }
        }
    }
    for (std::vector<Passage>& passages : passages_) {
        std::ranges::stable_sort(passages, {}, &Passage::y);
    }
}

void Stations::add(const Segment& piece, std::size_t line) {
    const Box box = bounds(piece);
    const double before =
        std::clamp((box.x0 - frame_.x0) / step_ - 1, 0.0, static_cast<double>(count()));
    for (auto station = static_cast<std::size_t>(before);
         station < count() && x_of(station) < box.x1; ++station) {
        if (x_of(station) < box.x0) {
            continue;
        }
        const double y = std::lerp(piece.from.y, piece.to.y,
                                   (x_of(station) - piece.from.x) / (piece.to.x - piece.from.x));
        if (frame_.y0 <= y && y <= frame_.y1) {
            passages_[station].push_back({y, line});
        }
    }
}

Gaps Stations::gaps(std::size_t station, const Passage& own) const {
    const std::vector<Passage>& all = passages_[station];
    const auto is_other = [&](const Passage& passage) { return passage.line != own.line; };
    const auto level = std::ranges::lower_bound(all, own.y, {}, &Passage::y);
    const auto below = std::find_if(level, all.end(), is_other);
    const auto above = std::find_if(std::make_reverse_iterator(level), all.rend(), is_other);
    return {above == all.rend() ? HUGE_VAL : own.y - above->y,
            below == all.end() ? HUGE_VAL : below->y - own.y};
}

} // namespace legible::label
