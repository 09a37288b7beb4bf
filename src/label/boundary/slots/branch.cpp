#include "label/boundary/contact.hpp"
#include "label/boundary/sizes.hpp"
#include "label/boundary/slots/algorithms.hpp"
#include "label/boundary/slots/assignment.hpp"
#include "label/boundary/slots/options.hpp"

#include <numeric>

// This stands in for the two-sided programs of BHKN, Theorems 5 and 6, which took their authors
// minutes at ten sites. The cheapest assignment bounds the badness from below. Where two of its
// leaders meet, one of them is either kept, with all that it meets ruled out, or ruled out itself.
namespace legible::label::boundary {
namespace {

/// In entries of a cost matrix looked at. Small problems get some seconds, and larger ones a try.
constexpr std::size_t steps_when_small = 500'000'000;
constexpr std::size_t steps_when_large = 20'000'000;

struct Option {
    PricedLink leader;
    Outline outline;
    std::size_t row = 0;
    std::size_t column = 0;
};

using Allowed = std::vector<const Option*>;

class BranchAndBound {
public:
    BranchAndBound(const Task& task, const Cost& cost, const Sites& sites, const SlotEdges& slots,
                   double bound)
        : task_(task), rows_(sites.size()), columns_(slots.size()), resolution_(cost.resolution()),
          bound_(bound),
          most_steps_(sites.size() <= most_exact_sites ? steps_when_small : steps_when_large) {
        for (std::size_t row = 0; row < rows_; ++row) {
            task.check_stop();
            for (std::size_t column = 0; column < columns_; ++column) {
                for (const PricedLink& leader :
                     leader_options(task, cost, sites[row], slots[column], sites)) {
                    options_.push_back({leader, Outline(task, leader.link), row, column});
                }
            }
        }
    }

    Branched run() {
        Allowed all;
        for (const Option& option : options_) {
            all.push_back(&option);
        }
        search(std::move(all));
        return {best_, steps_ <= most_steps_};
    }

private:
    /// The cheapest leaders, whether or not they meet; none if they cannot beat the bound.
    Allowed relaxed(const Allowed& allowed) {
        steps_ += allowed.size() + rows_ * rows_ * columns_;
        std::vector<double> costs(rows_ * columns_, infinity);
        Allowed cheapest(costs.size());
        for (const Option* option : allowed) {
            const std::size_t cell = option->row * columns_ + option->column;
            if (option->leader.cost < costs[cell]) {
                costs[cell] = option->leader.cost;
                cheapest[cell] = option;
            }
        }
        const auto choices = cheapest_assignment(task_, costs, columns_);
        Allowed chosen;
        for (std::size_t row = 0; choices && row < rows_; ++row) {
            chosen.push_back(cheapest[row * columns_ + (*choices)[row]]);
        }
        return total_of(chosen) < bound_ - resolution_ ? chosen : Allowed();
    }

    static double total_of(const Allowed& chosen) {
        return std::accumulate(
            chosen.begin(), chosen.end(), 0.0,
            [](double sum, const Option* one) { return sum + one->leader.cost; });
    }

    static const Option* most_in_the_way(const Allowed& chosen) {
        const Option* worst = nullptr;
        std::ptrdiff_t most = 0;
        for (const Option* option : chosen) {
            const std::ptrdiff_t count = std::ranges::count_if(chosen, [&](const Option* other) {
                return other != option && meet(option->outline, other->outline);
            });
            if (count > most) {
                worst = option;
                most = count;
            }
        }
        return worst;
    }

    void search(Allowed allowed) {
        while (steps_ <= most_steps_) {
            const Allowed chosen = relaxed(allowed);
            if (chosen.empty()) {
                return;
            }
            const Option* kept = most_in_the_way(chosen);
            if (!kept) {
                bound_ = total_of(chosen);
                best_.emplace();
                for (const Option* option : chosen) {
                    best_->push_back(option->leader.link);
                }
                return;
            }
            Allowed beside;
            std::ranges::copy_if(allowed, std::back_inserter(beside), [&](const Option* other) {
                return other == kept || (other->row != kept->row && other->column != kept->column &&
                                         !meet(kept->outline, other->outline));
            });
            search(std::move(beside));
            std::erase(allowed, kept);
        }
    }

    const Task& task_;
    std::size_t rows_;
    std::size_t columns_;
    double resolution_;
    double bound_;
    std::size_t most_steps_;
    std::size_t steps_ = 0;
    std::vector<Option> options_;
    std::optional<Links> best_;
};

} // namespace

Branched branch_and_bound(const Task& task, const Cost& cost, const Sites& sites,
                          const SlotEdges& slots, double bound) {
    return BranchAndBound(task, cost, sites, slots, bound).run();
}

} // namespace legible::label::boundary
