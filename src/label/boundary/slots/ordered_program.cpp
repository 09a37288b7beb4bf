#include "label/boundary/sizes.hpp"
#include "label/boundary/slots/algorithms.hpp"
#include "label/boundary/sorting.hpp"

#include <cstdint>

// BKSW, Theorems 3 and 8, for any number of spare slots. An entry of the table is the least cost
// of having passed so many slots on each side, so many of them unused.
namespace legible::label::boundary {
namespace {

/// Two rows of this many costs take 64 MB.
constexpr std::size_t longest_row = 4'000'000;
/// About a second.
constexpr std::size_t most_ordered_pricing = 1'000'000'000;

enum class Step : std::uint8_t { use_first, use_second, skip_first, skip_second };

class OrderedProgram {
public:
    OrderedProgram(const Task& task, const Cost& cost, const Sites& sites, const SlotEdges& slots)
        : task_(task), cost_(cost), slots_(slots),
          sites_(sorted_along(task, sites, slots.front().side)),
          firsts_(slots_on(slots, slots.front().side).size()), seconds_(slots.size() - firsts_),
          spare_(slots.size() - sites.size()) {}

    std::optional<Links> run() {
        const std::size_t row_size = (seconds_ + 1) * (spare_ + 1);
        if (row_size > longest_row || (firsts_ + 1) * row_size > most_table_entries ||
            !price_leaders()) {
            return std::nullopt;
        }
        steps_.reserve((firsts_ + 1) * row_size);
        std::vector<double> previous(row_size, infinity);
        std::vector<double> current(row_size);
        for (std::size_t first = 0; first <= firsts_; ++first) {
            steps_.resize((first + 1) * row_size);
            for (std::size_t second = 0; second <= seconds_; ++second) {
                task_.check_stop();
                fill(first, second, previous, current);
            }
            std::swap(previous, current);
        }
        return trace_back();
    }

private:
    /// A dear badness is worked out once for each pair.
    bool price_leaders() {
        if (!cost_.sees_surroundings()) {
            return true;
        }
        if (sites_.size() * slots_.size() > most_programmed_sites * most_programmed_sites) {
            return false;
        }
        const std::size_t end_of_work = cost_.work() + most_ordered_pricing;
        for (const std::size_t site : sites_) {
            if (cost_.work() > end_of_work) {
                return false;
            }
            for (const SlotEdge& slot : slots_) {
                prices_.push_back(cost_.best(task_.link(site, slot)).cost);
            }
        }
        return true;
    }

    double price(std::size_t rank, std::size_t slot) const {
        return prices_.empty() ? cost_(task_.link(sites_[rank], slots_[slot]))
                               : prices_[rank * slots_.size() + slot];
    }

    std::size_t column(std::size_t second, std::size_t unused) const {
        return second * (spare_ + 1) + unused;
    }

    Step& step_at(std::size_t first, std::size_t second, std::size_t unused) {
        return steps_[first * (seconds_ + 1) * (spare_ + 1) + column(second, unused)];
    }

    void fill(std::size_t first, std::size_t second, const std::vector<double>& previous,
              std::vector<double>& current) {
        for (std::size_t unused = 0; unused <= spare_; ++unused) {
            const std::size_t here = column(second, unused);
            double best = first + second + unused == 0 ? 0 : infinity;
            const auto consider = [&](double cost, Step step) {
                if (cost < best) {
                    best = cost;
                    step_at(first, second, unused) = step;
                }
            };
            const std::size_t rank = first + second - unused - 1;
            if (first > 0 && rank < sites_.size()) {
                consider(previous[here] + price(rank, first - 1), Step::use_first);
            }
            if (second > 0 && rank < sites_.size()) {
                consider(current[column(second - 1, unused)] + price(rank, firsts_ + second - 1),
                         Step::use_second);
            }
            if (first > 0 && unused > 0) {
                consider(previous[here - 1], Step::skip_first);
            }
            if (second > 0 && unused > 0) {
                consider(current[column(second - 1, unused - 1)], Step::skip_second);
            }
            current[here] = best;
        }
    }

    Links trace_back() {
        Links links;
        std::size_t unused = spare_;
        for (std::size_t first = firsts_, second = seconds_; first + second > unused;) {
            const Step step = step_at(first, second, unused);
            const bool on_first = step == Step::use_first || step == Step::skip_first;
            const SlotEdge& slot = slots_[on_first ? --first : firsts_ + --second];
            if (step == Step::use_first || step == Step::use_second) {
                links.push_back(cost_.best(task_.link(sites_[first + second - unused], slot)).link);
            } else {
                --unused;
            }
        }
        return links;
    }

    const Task& task_;
    const Cost& cost_;
    const SlotEdges& slots_;
    Sites sites_;
    std::size_t firsts_;
    std::size_t seconds_;
    std::size_t spare_;
    std::vector<double> prices_;
    std::vector<Step> steps_;
};

} // namespace

std::optional<Links> program_in_order(const Task& task, const Cost& cost, const Sites& sites,
                                      const SlotEdges& slots) {
    return OrderedProgram(task, cost, sites, slots).run();
}

} // namespace legible::label::boundary
