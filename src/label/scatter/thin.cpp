#include "label/scatter/thin.hpp"

#include "geometry/box.hpp"

#include <numeric>
#include <span>

// This file uses nothing else of the labeler, so that the chart library can hold a copy of it.

namespace legible::label::scatter {
namespace {

using Indices = std::vector<std::size_t>;

/// A problem is overfull when its labels would fill more than this share of the room,
constexpr double overfull_share = 0.9;
/// and is thinned to this share, at which nearly all are placed and the dots still show.
constexpr double thinned_share = 0.45;
/// The room reaches this far beyond the outermost sites, as leaders do.
constexpr double leader_reach = 200;
/// What a label takes beyond its own size, to stand apart from the next.
constexpr Size label_margin{6, 1};

/// Each pass of the spreading takes sites this much closer together than the last,
constexpr double spacing_decay = 0.85;
/// down to about a seventh of the first spacing. Any that are still wanted then come as they are.
constexpr int spreading_passes = 12;
/// Labels are wide, so their sites are kept this many times as far apart across as down.
constexpr double spacing_aspect = 2;

double area_taken_by(const ScatterSite& site) {
    return (*site.w + label_margin.width) * (site.h.value_or(0) + label_margin.height);
}

/// The sites that are kept so far, and the area that is left for more.
class Selection {
public:
    Selection(const ScatterProblem& problem, double area)
        : problem_(&problem), is_kept_(problem.sites.size()), area_left_(area) {}

    const Indices& kept() const { return kept_; }
    bool has(std::size_t site) const { return is_kept_[site]; }
    double area_left() const { return area_left_; }
    bool is_full() const { return area_left_ <= 0; }

    void keep(std::size_t site) {
        kept_.push_back(site);
        is_kept_[site] = true;
        area_left_ -= area_taken_by(problem_->sites[site]);
    }

private:
    const ScatterProblem* problem_;
    Indices kept_;
    std::vector<bool> is_kept_;
    double area_left_;
};

/// Knows which places are within about one spacing of a site that was kept.
class SpacingGrid {
public:
    SpacingGrid(const Box& room, double spacing)
        : room_(room), cell_{spacing * spacing_aspect / reach, spacing / reach},
          columns_(static_cast<std::size_t>(room.width() / cell_.width) + 1 + 2 * reach),
          is_near_(columns_ *
                   (static_cast<std::size_t>(room.height() / cell_.height) + 1 + 2 * reach)) {}

    bool is_free(const ScatterSite& site) const { return !is_near_[cell_of(site)]; }

    void add(const ScatterSite& site) {
        const std::size_t corner = cell_of(site) - reach * columns_ - reach;
        for (std::size_t row = 0; row <= 2 * reach; ++row) {
            for (std::size_t column = 0; column <= 2 * reach; ++column) {
                is_near_[corner + row * columns_ + column] = true;
            }
        }
    }

private:
    /// Cells to a spacing. The grid has a border of as many.
    static constexpr std::size_t reach = 2;

    std::size_t cell_of(const ScatterSite& site) const {
        const Point at = nearest_point(room_, {site.x, site.y});
        return (static_cast<std::size_t>((at.y - room_.y0) / cell_.height) + reach) * columns_ +
               static_cast<std::size_t>((at.x - room_.x0) / cell_.width) + reach;
    }

    Box room_;
    Size cell_;
    std::size_t columns_;
    std::vector<bool> is_near_;
};

double area_taken_by(const ScatterProblem& problem, std::span<const std::size_t> sites) {
    return std::accumulate(sites.begin(), sites.end(), 0.0, [&](double sum, std::size_t site) {
        return sum + area_taken_by(problem.sites[site]);
    });
}

/// The part of the frame that the sites' labels can reach. There must be a site.
Box room_round(const ScatterProblem& problem, const Indices& sites) {
    std::optional<Box> room;
    for (const std::size_t index : sites) {
        const ScatterSite& site = problem.sites[index];
        const Point at = nearest_point(problem.frame, {site.x, site.y});
        const Box reach =
            grown(box_between(at, at), leader_reach + *site.w, leader_reach + site.h.value_or(0));
        room = united(room.value_or(reach), reach);
    }
    return intersection(*room, problem.frame);
}

/// In steps of the golden ratio, so that a pass that ends early favours no part of sorted data.
Indices interleaved(std::span<const std::size_t> sites) {
    constexpr double golden_share = 0.618034;
    auto step = static_cast<std::size_t>(golden_share * static_cast<double>(sites.size()));
    while (std::gcd(step, sites.size()) != 1) {
        ++step;
    }
    Indices order(sites.size());
    for (std::size_t i = 0; i < order.size(); ++i) {
        order[i] = sites[i * step % sites.size()];
    }
    return order;
}

/// Fills the selection from sites of equal priority by Poisson-disk sampling, with a spacing that
/// shrinks from pass to pass. So outliers are kept before a second site from the same crowd.
void keep_spread(const ScatterProblem& problem, std::span<const std::size_t> equals,
                 const Box& room, Selection& selection) {
    const Indices order = interleaved(equals);
    const double mean_area = area_taken_by(problem, equals) / static_cast<double>(equals.size());
    const double count =
        static_cast<double>(selection.kept().size()) + selection.area_left() / mean_area;
    // About twice as far apart as would fill the selection if the sites lay evenly.
    double spacing = std::sqrt(room.width() * room.height() / std::max(count, 1.0));
    for (int pass = 0; pass <= spreading_passes && !selection.is_full(); ++pass) {
        SpacingGrid grid(room, spacing);
        for (const std::size_t site : selection.kept()) {
            grid.add(problem.sites[site]);
        }
        for (const std::size_t site : order) {
            if (!selection.is_full() && !selection.has(site) &&
                (pass == spreading_passes || grid.is_free(problem.sites[site]))) {
                selection.keep(site);
                grid.add(problem.sites[site]);
            }
        }
        spacing *= spacing_decay;
    }
}

Indices thinned(const ScatterProblem& problem, Indices sites, const Box& room) {
    const auto standing = [&](std::size_t site) {
        return std::pair(!problem.sites[site].pin, -problem.sites[site].priority);
    };
    std::ranges::stable_sort(sites, {}, standing);
    Selection selection(problem, thinned_share * room.width() * room.height());
    for (std::span<const std::size_t> rest = sites; !rest.empty();) {
        const bool pinned = problem.sites[rest.front()].pin.has_value();
        const std::span equals(
            rest.begin(), std::ranges::upper_bound(rest, standing(rest.front()), {}, standing));
        if (!pinned && area_taken_by(problem, equals) > selection.area_left()) {
            keep_spread(problem, equals, room, selection);
            break;
        }
        for (const std::size_t site : equals) {
            selection.keep(site);
        }
        rest = rest.subspan(equals.size());
    }
    Indices kept = selection.kept();
    std::ranges::sort(kept);
    return kept;
}

} // namespace

std::vector<std::size_t> sites_worth_labeling(const ScatterProblem& problem) {
    Indices wanted;
    // A label that is larger than the frame is never placed, and so takes no room.
    Indices fitting;
    for (std::size_t index = 0; index < problem.sites.size(); ++index) {
        if (const ScatterSite& site = problem.sites[index]; site.w) {
            wanted.push_back(index);
            if (*site.w <= problem.frame.width() && site.h <= problem.frame.height()) {
                fitting.push_back(index);
            }
        }
    }
    if (fitting.empty()) {
        return wanted;
    }
    const Box room = room_round(problem, fitting);
    const bool overfull =
        area_taken_by(problem, fitting) > overfull_share * room.width() * room.height();
    return overfull ? thinned(problem, std::move(fitting), room) : wanted;
}

} // namespace legible::label::scatter
