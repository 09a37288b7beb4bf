#include "label/boundary/sides/algorithms.hpp"
#include "label/boundary/sizes.hpp"
#include "label/boundary/sorting.hpp"

#include <cstdint>

// BKSW, Theorem 5. An entry of the table is the least length of the first so many leaders, with so
// many cells of each side used up. The paper's recurrence leaves out that cells may stay empty.
namespace legible::label::boundary {
namespace {

/// Two layers of this many cells squared take 64 MB.
constexpr double most_cells = 2000;

enum class Filling : std::uint8_t { first_empty, second_empty, first_label, second_label };

bool is_whole(double value) {
    return value == std::round(value);
}

class TwoStacks {
public:
    TwoStacks(const Task& task, const Sites& sites, std::span<const Side> sides)
        : task_(task), sides_(sides), sites_(sorted_along(task, sites, sides[0])),
          room_(whole_side(task, sides[0])) {
        const double usable = room_.extent() + task.problem().gap;
        const double affordable =
            std::sqrt(static_cast<double>(most_table_entries) / static_cast<double>(sites.size()));
        cell_ = std::max(1.0, usable / std::min(most_cells, affordable - 1));
        width_ = static_cast<std::size_t>(usable / cell_ + rounding) + 1;
    }

    std::optional<Sharing> run() {
        std::vector<double> previous(width_ * width_, 0);
        std::vector<double> current(previous.size());
        fillings_.reserve(sites_.size() * previous.size());
        for (std::size_t i = 0; i < sites_.size(); ++i) {
            fillings_.resize((i + 1) * previous.size());
            fill_layer(i, previous, current);
            std::swap(previous, current);
        }
        if (previous.back() == infinity) {
            return std::nullopt;
        }
        return Sharing{trace_back(), lies_on_whole_pixels()};
    }

private:
    std::size_t cells_of(std::size_t site) const {
        const double pitch = extent_along(task_, site, sides_[0]) + task_.problem().gap;
        const double cells = std::ceil(pitch / cell_ - rounding);
        return static_cast<std::size_t>(std::clamp(cells, 1.0, static_cast<double>(width_)));
    }

    /// The leader's length for each cell at which the label may start.
    std::vector<double> lengths(std::size_t site, Side side) const {
        std::vector<double> by_start(width_);
        for (std::size_t cell = 0; cell < width_; ++cell) {
            const double start = room_.low + static_cast<double>(cell) * cell_;
            const double center = start + extent_along(task_, site, side) / 2;
            by_start[cell] = task_.length(task_.link(site, slot_around(task_, site, side, center)));
        }
        return by_start;
    }

    void fill_layer(std::size_t i, const std::vector<double>& previous,
                    std::vector<double>& current) {
        const std::size_t cells = cells_of(sites_[i]);
        const std::vector<double> to_first = lengths(sites_[i], sides_[0]);
        const std::vector<double> to_second = lengths(sites_[i], sides_[1]);
        for (std::size_t at = 0, first = 0; first < width_; ++first) {
            task_.check_stop();
            for (std::size_t second = 0; second < width_; ++second, ++at) {
                double best = infinity;
                Filling filling = Filling::first_empty;
                const auto consider = [&](double length, Filling how) {
                    filling = length < best ? how : filling;
                    best = std::min(best, length);
                };
                if (first >= cells) {
                    consider(previous[at - cells * width_] + to_first[first - cells],
                             Filling::first_label);
                }
                if (second >= cells) {
                    consider(previous[at - cells] + to_second[second - cells],
                             Filling::second_label);
                }
                consider(first > 0 ? current[at - width_] : infinity, Filling::first_empty);
                consider(second > 0 ? current[at - 1] : infinity, Filling::second_empty);
                current[at] = best;
                fillings_[i * current.size() + at] = filling;
            }
        }
    }

    std::vector<Share> trace_back() const {
        std::vector<Share> shares{{sides_[0], {}, room_}, {sides_[1], {}, room_}};
        std::size_t at = width_ * width_ - 1;
        for (std::size_t left = sites_.size(); left > 0;) {
            const Filling filling = fillings_[(left - 1) * width_ * width_ + at];
            const bool on_first =
                filling == Filling::first_empty || filling == Filling::first_label;
            std::size_t cells = 1;
            if (filling == Filling::first_label || filling == Filling::second_label) {
                shares[on_first ? 0 : 1].sites.push_back(sites_[--left]);
                cells = cells_of(sites_[left]);
            }
            at -= cells * (on_first ? width_ : 1);
        }
        for (Share& share : shares) {
            std::ranges::reverse(share.sites);
        }
        return shares;
    }

    /// Then some shortest labeling has every label on the grid.
    bool lies_on_whole_pixels() const {
        const auto is_on_grid = [&](std::size_t site) {
            const double extent = extent_along(task_, site, sides_[0]);
            const double start = task_.at(site, sides_[0]).y - extent / 2 - room_.low;
            return extent > 0 && is_whole(extent) &&
                   is_whole(start + play_of(task_, site, sides_[0]));
        };
        return cell_ == 1 && is_whole(room_.extent()) && is_whole(task_.problem().gap) &&
               std::ranges::all_of(sites_, is_on_grid);
    }

    const Task& task_;
    std::span<const Side> sides_;
    Sites sites_;
    Span room_;
    double cell_ = 1;
    std::size_t width_ = 0;
    std::vector<Filling> fillings_;
};

} // namespace

std::optional<Sharing> share_between_two(const Task& task, const Sites& sites,
                                         std::span<const Side> sides) {
    return TwoStacks(task, sites, sides).run();
}

} // namespace legible::label::boundary
