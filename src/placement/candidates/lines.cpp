#include "placement/candidates/offer.hpp"
#include "support/cancel.hpp"

namespace legible::placement {
namespace {

/// Lines are compared at this many evenly spaced positions, short of their ends.
constexpr std::size_t line_stations = 32;

/// Where a line passes a station.
struct Passage {
    double y = 0;
    std::size_t series = 0;
};

class Stations {
public:
    Stations(const Lines& lines, const Box& frame)
        : frame_(frame), step_(frame.width() / (line_stations + 1)), passages_(line_stations) {
        for (std::size_t series = 0; series < lines.runs.size(); ++series) {
            for (const std::vector<Point>& run : lines.runs[series]) {
                for (std::size_t i = 1; i < run.size(); ++i) {
                    add({run[i - 1], run[i]}, series);
                }
            }
        }
        for (std::vector<Passage>& passages : passages_) {
            std::ranges::stable_sort(passages, {}, &Passage::y);
        }
    }

    /// Adds each series' spots to its list.
    void add_spots(std::span<std::vector<LineSpot>> spots) const {
        for (std::size_t station = 0; station < line_stations; ++station) {
            const std::vector<Passage>& all = passages_[station];
            for (std::size_t i = 0; i < all.size(); ++i) {
                const double above = all[i].y - (i > 0 ? all[i - 1].y : frame_.y0);
                const double below = (i + 1 < all.size() ? all[i + 1].y : frame_.y1) - all[i].y;
                spots[all[i].series].push_back(
                    {{x_of(station), all[i].y},
                     std::min(above, below),
                     above >= below ? label::Direction::top : label::Direction::bottom});
            }
        }
    }

private:
    double x_of(std::size_t station) const {
        return frame_.x0 + step_ * static_cast<double>(station + 1);
    }

    void add(const Segment& piece, std::size_t series) {
        const Box box = bounds(piece);
        const double before =
            std::clamp<double>((box.x0 - frame_.x0) / step_ - 1, 0, line_stations);
        for (auto station = static_cast<std::size_t>(before);
             station < line_stations && x_of(station) < box.x1; ++station) {
            if (x_of(station) < box.x0) {
                continue;
            }
            const double y =
                std::lerp(piece.from.y, piece.to.y,
                          (x_of(station) - piece.from.x) / (piece.to.x - piece.from.x));
            if (frame_.y0 <= y && y <= frame_.y1) {
                passages_[station].push_back({y, series});
            }
        }
    }

    Box frame_;
    double step_;
    std::vector<std::vector<Passage>> passages_;
};

} // namespace

Fitted offer(const Lines& lines, std::span<PendingLabel> labels, const PanelSpace& space) {
    std::vector<std::vector<LineSpot>> spots(lines.runs.size());
    Stations(lines, space.frame).add_spots(spots);
    for (PendingLabel& label : labels) {
        check_not_cancelled(space.context.stop);
        label.spots = std::move(spots[label.item()]);
        std::ranges::stable_sort(label.spots, std::greater(), &LineSpot::clearance);
    }
    return {};
}

} // namespace legible::placement
