// Past the size at which the dynamic program can take a whole side, it takes a window of
// neighbouring labels at a time, and the leaders outside the window stay as they are. Each of those
// bounds the port of a site in the window from one side, so the program finds the best that the
// window can be. Windows overlap by half, and double in width until the allowance is spent: narrow
// ones are cheap and do most of the good, and wide ones let a few long leaders straighten the rest.
#include "label/boundary/windows.hpp"

#include "label/boundary/contact.hpp"
#include "label/boundary/one_side_program.hpp"
#include "label/boundary/shadow.hpp"
#include "label/boundary/sorting.hpp"

namespace legible::label::boundary {
namespace {

constexpr std::size_t narrowest_window = 8;
/// About a quarter of a second each.
constexpr std::size_t most_window_steps = 10'000'000;
constexpr std::size_t most_window_pricing = 250'000'000;
/// So many pairs of leaders are compared in the time of one of the program's steps.
constexpr std::size_t pairs_per_step = 8;
/// For choosing between two labelings to start from.
constexpr std::size_t most_start_pricing = 100'000'000;

class WindowSearch {
public:
    WindowSearch(const Task& task, const Cost& cost, const Links& links,
                 std::span<const double> extents)
        : task_(task), cost_(cost), extents_(extents), gaps_(task.points().size()),
          allowance_{part_for_one_side(task, most_window_steps),
                     part_for_one_side(task, most_window_pricing)} {
        for (const Links& side : by_side(links).values) {
            sides_.push_back({links_.size(), links_.size() + side.size()});
            links_.insert(links_.end(), side.begin(), side.end());
        }
        outlines_.reserve(links_.size());
        for (const Link& link : links_) {
            outlines_.emplace_back(task, link);
        }
    }

    Links run() && {
        for (std::size_t width = narrowest_window; width / 2 < links_.size(); width *= 2) {
            for (const std::size_t shift : {width, width / 2}) {
                for (const Window& side : sides_) {
                    sweep(side, width, shift);
                }
            }
        }
        return std::move(links_);
    }

private:
    /// Some of `links_`, all on one side.
    struct Window {
        std::size_t first = 0;
        std::size_t end = 0;

        std::size_t size() const { return end - first; }
        bool holds(std::size_t index) const { return first <= index && index < end; }
    };

    /// The first window ends after `shift` labels.
    void sweep(Window side, std::size_t width, std::size_t shift) {
        if (side.size() <= (shift == width ? width / 2 : width)) {
            return; // An earlier window held the whole side.
        }
        Window window{side.first, std::min(side.first + shift, side.end)};
        while (window.size() > 0 && !allowance_.is_spent()) {
            improve(window);
            window = {window.end, std::min(window.end + width, side.end)};
        }
    }

    /// The other leaders that come near enough to the window's to be in their way.
    std::vector<std::size_t> neighbours_of(Window window) const {
        Box region = outlines_[window.first].bounds;
        for (std::size_t i = window.first; i < window.end; ++i) {
            const SlotEdge& slot = links_[i].slot;
            const double play = extents_.empty() ? 0 : extents_[links_[i].site];
            const Box edge{slot.edge, slot.ports.low - play, slot.edge, slot.ports.high + play};
            region = united(region, united(outlines_[i].bounds, on_canvas(slot.side, edge)));
        }
        std::vector<std::size_t> neighbours;
        for (std::size_t i = 0; i < links_.size(); ++i) {
            if (!window.holds(i) && overlap(region, outlines_[i].bounds)) {
                neighbours.push_back(i);
            }
        }
        return neighbours;
    }

    /// The ports at which one leader keeps clear of another that stays where it is.
    Span clear_of(std::size_t own, std::size_t other) const {
        const Link& link = links_[own];
        const Side side = link.slot.side;
        const Point from = task_.at(link.site, side);
        const Point to = task_.at(links_[other].site, side);
        if (to.x < from.x) {
            return {};
        }
        if (links_[other].slot.side == side) {
            const Span hit = shadow(task_, from, to, link.slot.edge);
            return other < own ? Span{hit.high, infinity} : Span{-infinity, hit.low};
        }
        const Box taken = seen_from(side, outlines_[other].bounds);
        if (link.port < taken.y0) {
            return {-infinity, taken.y0 - touch};
        }
        return link.port > taken.y1 ? Span{taken.y1 + touch, infinity} : Span();
    }

    bool meets_any(const Outline& outline, std::span<const std::size_t> others) const {
        return std::ranges::any_of(others, [&](std::size_t i) {
            return overlap(outline.bounds, outlines_[i].bounds) && meet(outline, outlines_[i]);
        });
    }

    std::optional<Links> best_in(const Links& window) {
        const SlotEdges slots = slots_of_row(window, extents_);
        return program_one_side(task_, cost_, sites_of(window), {slots, extents_, gaps_},
                                Thoroughness::exact, allowance_);
    }

    double saving(const Links& before, const Links& after) {
        const std::size_t start = cost_.work();
        const double saved = cost_.total(before) - cost_.total(after);
        allowance_.spend_pricing(cost_.work() - start);
        return saved;
    }

    void improve(Window window) {
        const std::vector<std::size_t> neighbours = neighbours_of(window);
        allowance_.spend_steps((links_.size() + window.size() * neighbours.size()) /
                               pairs_per_step);
        Links before;
        for (std::size_t i = window.first; i < window.end; ++i) {
            task_.check_stop();
            before.push_back(links_[i]);
            Span& gap = gaps_[links_[i].site] = {};
            for (const std::size_t other : neighbours) {
                gap = common(gap, clear_of(i, other));
            }
        }
        std::optional<Links> after = best_in(before);
        const auto is_blocked = [&](const Link& link) {
            return meets_any(Outline(task_, link), neighbours);
        };
        // The bounds know nothing of ties, nor of all that another side's leaders can do.
        if (!after || after->size() < before.size() || saving(before, *after) <= 0 ||
            std::ranges::any_of(*after, is_blocked) || !are_apart(task_, *after)) {
            return;
        }
        std::ranges::stable_sort(*after, {}, &Link::port);
        for (std::size_t i = 0; i < window.size(); ++i) {
            links_[window.first + i] = (*after)[i];
            outlines_[window.first + i] = Outline(task_, (*after)[i]);
        }
    }

    const Task& task_;
    const Cost& cost_;
    std::span<const double> extents_;
    /// Side by side, and in order along each.
    Links links_;
    std::vector<Outline> outlines_;
    std::vector<Window> sides_;
    /// By site.
    std::vector<Span> gaps_;
    Allowance allowance_;
};

} // namespace

Links improve_in_windows(const Task& task, const Cost& cost, const Links& links,
                         std::span<const double> extents) {
    return WindowSearch(task, cost, links, extents).run();
}

bool is_better_start(const Task& task, const Cost& cost, const Links& other, const Links& usual) {
    if (other.size() != usual.size()) {
        return other.size() > usual.size();
    }
    const std::size_t end_of_work = cost.work() + part_for_one_side(task, most_start_pricing);
    double saved = 0;
    double saved_in_shape = 0;
    for (std::size_t i = 0; i < usual.size(); ++i) {
        saved += cost.work() < end_of_work ? cost(usual[i]) - cost(other[i]) : 0;
        saved_in_shape += cost.of_shape(usual[i]) - cost.of_shape(other[i]);
    }
    return (cost.work() < end_of_work ? saved : saved_in_shape) > 0;
}

} // namespace legible::label::boundary
