#include "label/boundary/contact.hpp"
#include "label/boundary/slots/algorithms.hpp"
#include "label/boundary/slots/options.hpp"

// A local search in which a site moves to another slot, and that slot's site to the one it left.
// A contact that survives a round weighs more in the next, which leads out of dead ends (Morris,
// "The Breakout Method for Escaping from Local Minima", 1993).
namespace legible::label::boundary {
namespace {

/// In tests of one leader against another: about half a second.
constexpr std::size_t most_untangling_steps = 40'000'000;
/// Rounds in which weights may grow without ending a contact, before the search gives up.
constexpr std::size_t most_fruitless_rounds = 40;

struct Penalty {
    double contacts = 0;
    double cost = 0;

    Penalty operator+(const Penalty& other) const {
        return {contacts + other.contacts, cost + other.cost};
    }
    Penalty operator-(const Penalty& other) const {
        return {contacts - other.contacts, cost - other.cost};
    }
    bool operator<(const Penalty& other) const {
        return contacts != other.contacts ? contacts < other.contacts : cost < other.cost;
    }
};

struct Move {
    PricedLink leader;
    Penalty penalty{infinity, infinity};
};

class Untangler {
public:
    Untangler(const Task& task, const Cost& cost, const SlotEdges& slots, Links links)
        : task_(task), cost_(cost), slots_(slots), sites_(sites_of(links)),
          links_(std::move(links)), options_(links_.size() * slots.size()),
          weights_(links_.size() * links_.size(), 1) {
        for (const Link& link : links_) {
            outlines_.emplace_back(task, link);
            costs_.push_back(cost(link));
            const auto own = std::ranges::find(slots, link.slot.index, &SlotEdge::index);
            slot_of_.push_back(static_cast<std::size_t>(own - slots.begin()));
        }
    }

    Links run() {
        Links best = links_;
        std::size_t fewest = weigh_contacts();
        for (std::size_t fruitless = 0;
             fruitless < most_fruitless_rounds && steps_ < most_untangling_steps; ++fruitless) {
            bool moved = false;
            for (std::size_t i = 0; i < links_.size() && steps_ < most_untangling_steps; ++i) {
                task_.check_stop();
                moved = ((fewest == 0 || penalty_of(i, i).contacts > 0) && improve(i)) || moved;
            }
            const std::size_t contacts = weigh_contacts();
            if (contacts < fewest || (contacts == 0 && moved)) {
                best = links_;
                fewest = contacts;
                fruitless = 0;
            } else if (contacts == 0) {
                break;
            }
        }
        return best;
    }

private:
    std::size_t weigh_contacts() {
        std::size_t count = 0;
        for (std::size_t i = 0; i < links_.size(); ++i) {
            for (std::size_t j = 0; j < links_.size(); ++j) {
                if (i != j && meet(outlines_[i], outlines_[j])) {
                    ++weights_[i * links_.size() + j];
                    ++count;
                }
            }
        }
        return count;
    }

    double contacts_of(std::size_t i, const Outline& outline, std::size_t ignored) {
        steps_ += links_.size();
        double sum = 0;
        for (std::size_t j = 0; j < links_.size(); ++j) {
            if (j != i && j != ignored && meet(outline, outlines_[j])) {
                sum += weights_[i * links_.size() + j];
            }
        }
        return sum;
    }

    Penalty penalty_of(std::size_t i, std::size_t ignored) {
        return {contacts_of(i, outlines_[i], ignored), costs_[i]};
    }

    const std::vector<PricedLink>& options(std::size_t i, std::size_t slot) {
        auto& known = options_[i * slots_.size() + slot];
        if (!known) {
            known = leader_options(task_, cost_, sites_[i], slots_[slot], sites_);
        }
        return *known;
    }

    Move best_move(std::size_t i, std::size_t slot, std::size_t ignored) {
        Move best;
        for (const PricedLink& option : options(i, slot)) {
            const Penalty penalty{contacts_of(i, Outline(task_, option.link), ignored),
                                  option.cost};
            best = penalty < best.penalty ? Move{option, penalty} : best;
            if (penalty.contacts == 0) {
                break;
            }
        }
        return best;
    }

    double cheapest(std::size_t i, std::size_t slot) {
        return options(i, slot).empty() ? infinity : options(i, slot).front().cost;
    }

    void apply(std::size_t i, std::size_t slot, const PricedLink& leader) {
        links_[i] = leader.link;
        outlines_[i] = Outline(task_, leader.link);
        costs_[i] = leader.cost;
        slot_of_[i] = slot;
    }

    struct Exchange {
        std::size_t slot = 0;
        std::size_t partner = 0;
        Move own{};
        Move other{};
        Penalty change{infinity, infinity};
    };

    /// The partner is the site itself when the slot is free or its own.
    Exchange exchange(std::size_t i, std::size_t slot, bool in_contact) {
        const auto owner = std::ranges::find(slot_of_, slot);
        const std::size_t j =
            owner == slot_of_.end() ? i : static_cast<std::size_t>(owner - slot_of_.begin());
        const double least =
            cheapest(i, slot) - costs_[i] + (j == i ? 0 : cheapest(j, slot_of_[i]) - costs_[j]);
        if (least == infinity || (!in_contact && least >= 0)) {
            return {};
        }
        Exchange exchange{slot, j, best_move(i, slot, j)};
        exchange.change = exchange.own.penalty - penalty_of(i, i);
        if (j != i) {
            exchange.other = best_move(j, slot_of_[i], i);
            exchange.change = exchange.change + exchange.other.penalty - penalty_of(j, i);
            if (meet(Outline(task_, exchange.own.leader.link),
                     Outline(task_, exchange.other.leader.link))) {
                exchange.change.contacts += weights_[i * links_.size() + j];
            }
        }
        return exchange;
    }

    bool improve(std::size_t i) {
        const bool in_contact = penalty_of(i, i).contacts > 0;
        Exchange best;
        for (std::size_t slot = 0; slot < slots_.size(); ++slot) {
            const Exchange tried = exchange(i, slot, in_contact);
            best = tried.change < best.change ? tried : best;
        }
        if (!(best.change < Penalty{0, -rounding})) {
            return false;
        }
        if (best.partner != i) {
            apply(best.partner, slot_of_[i], best.other.leader);
        }
        apply(i, best.slot, best.own.leader);
        return true;
    }

    const Task& task_;
    const Cost& cost_;
    const SlotEdges& slots_;
    Sites sites_;
    Links links_;
    std::vector<Outline> outlines_;
    std::vector<double> costs_;
    std::vector<std::size_t> slot_of_;
    std::vector<std::optional<std::vector<PricedLink>>> options_;
    std::vector<double> weights_;
    std::size_t steps_ = 0;
};

} // namespace

Links untangle(const Task& task, const Cost& cost, const SlotEdges& slots, Links links) {
    return Untangler(task, cost, slots, std::move(links)).run();
}

} // namespace legible::label::boundary
