#include "label/boundary/slots/algorithms.hpp"
#include "label/boundary/sorting.hpp"

// BHKN, Theorem 2. The paper finds its upward and downward stretches by counting in strips. Pairing
// sites and slots in order gives the same stretches: runs of leaders that head the same way.
namespace legible::label::boundary {
namespace {

/// As std::pop_heap, but it picks a child without a branch, which would be wrong half the time.
Keyed pop_greatest(std::vector<Keyed>& heap) {
    const Keyed greatest = heap.front();
    const Keyed last = heap.back();
    std::size_t hole = 0;
    for (std::size_t child = 1; child + 1 < heap.size(); child = 2 * hole + 1) {
        child += static_cast<std::size_t>(heap[child].key < heap[child + 1].key);
        if (heap[child].key <= last.key) {
            break;
        }
        heap[hole] = heap[child];
        hole = child;
    }
    heap[hole] = last;
    heap.pop_back();
    return greatest;
}

class PoSweep {
public:
    PoSweep(const Task& task, const Sites& sites, std::span<const SlotEdge> slots)
        : task_(task), slots_(slots), side_(slots.front().side),
          sites_(sorted_along(task, sites, side_)) {
        draft_.links.reserve(sites.size());
        points_.reserve(sites.size());
        for (const std::size_t site : sites_) {
            points_.push_back(task.at(site, side_));
        }
    }

    Draft run() && {
        for (std::size_t i = 0; i < sites_.size(); ++i) {
            if (heading(i) == 0) {
                bring_nearest_at_height(i);
            }
        }
        for (std::size_t first = 0, end = 0; first < sites_.size(); first = end) {
            const int way = heading(first);
            for (++end; way != 0 && end < sites_.size() && heading(end) == way;) {
                ++end;
            }
            sweep(first, end, way < 0);
        }
        return std::move(draft_);
    }

private:
    Point point(std::size_t i) const { return points_[i]; }

    int heading(std::size_t i) const {
        const double height = point(i).y;
        if (height < slots_[i].ports.low - rounding) {
            return 1;
        }
        return height > slots_[i].ports.high + rounding ? -1 : 0;
    }

    /// Of sites on one height, only the nearest can have the direct leader.
    void bring_nearest_at_height(std::size_t direct) {
        const double height = point(direct).y;
        const auto is_at_height = [&](std::size_t i) {
            return std::abs(point(i).y - height) <= touch;
        };
        std::size_t i = direct;
        while (i > 0 && is_at_height(i - 1)) {
            --i;
        }
        for (; i < sites_.size() && is_at_height(i); ++i) {
            if (i != direct && (heading(i) == 0 || point(i).y != height)) {
                draft_.clean = false;
            } else if (point(i).x > point(direct).x) {
                std::swap(sites_[i], sites_[direct]);
                std::swap(points_[i], points_[direct]);
            }
        }
    }

    /// Each slot takes the nearest of the sites that the sweep has passed.
    void sweep(std::size_t first, std::size_t end, bool backwards) {
        const auto index = [&](std::size_t step) {
            return backwards ? end - 1 - step : first + step;
        };
        const auto is_passed = [&](std::size_t i, const SlotEdge& slot) {
            const Span ports = bent_ports(slot);
            return backwards ? point(i).y >= ports.high - touch : point(i).y <= ports.low + touch;
        };
        const auto is_farther = [](const Keyed& a, const Keyed& b) { return a.key < b.key; };
        std::size_t passed = 0;
        for (std::size_t step = 0; step < end - first; ++step) {
            task_.check_stop();
            const SlotEdge& slot = slots_[index(step)];
            for (; passed <= step || (passed < end - first && is_passed(index(passed), slot));
                 ++passed) {
                waiting_.push_back({point(index(passed)).x, sites_[index(passed)]});
                std::ranges::push_heap(waiting_, is_farther);
            }
            const Keyed nearest = pop_greatest(waiting_);
            draft_.links.push_back(task_.link(nearest.site, slot));
            if (!waiting_.empty() && nearest.key - waiting_.front().key <= touch) {
                draft_.clean = false;
            }
        }
    }

    const Task& task_;
    std::span<const SlotEdge> slots_;
    Side side_;
    Sites sites_;
    std::vector<Point> points_;
    std::vector<Keyed> waiting_;
    Draft draft_{.clean = true, .optimal = true};
};

} // namespace

Draft sweep_po(const Task& task, const Sites& sites, std::span<const SlotEdge> slots) {
    return sites.empty() ? Draft{.clean = true} : PoSweep(task, sites, slots).run();
}

} // namespace legible::label::boundary
