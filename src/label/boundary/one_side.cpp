#include "label/boundary/one_side.hpp"

#include "label/boundary/contact.hpp"
#include "label/boundary/sizes.hpp"
#include "label/boundary/slots/algorithms.hpp"
#include "label/boundary/windows.hpp"

namespace legible::label::boundary {
namespace {

/// Up to two seconds of steps, and a third of a second of pricing.
constexpr std::size_t most_program_steps = 60'000'000;
constexpr std::size_t most_program_pricing = 350'000'000;
constexpr std::size_t most_greedy_pricing = 150'000'000;

/// No links where no sweep applies.
Links swept_row(const Task& task, const Sites& sites, const Row& row) {
    if (!row.extents.empty() || row.slots.size() != sites.size()) {
        return {};
    }
    if (task.leader() == Leader::s) {
        return cut_straight(task, sites, {row.slots.begin(), row.slots.end()}).links;
    }
    return task.leader() == Leader::po
               ? sweep_po(task, sites, row.slots).links
               : uncross_hands(task, sweep_do(task, sites, row.slots).value_or(Links()));
}

Links in_windows(const Task& task, const Cost& cost, const Sites& sites, const Row& row) {
    const Links greedy = without_contact(task, greedy_on_one_side(task, cost, sites, row));
    const Links swept = without_contact(task, swept_row(task, sites, row));
    return improve_in_windows(
        task, cost, is_better_start(task, cost, swept, greedy) ? swept : greedy, row.extents);
}

} // namespace

Allowance allowance_of_program(const Task& task) {
    return {most_program_steps, part_for_one_side(task, most_program_pricing)};
}

Links greedy_on_one_side(const Task& task, const Cost& cost, const Sites& sites, const Row& row) {
    Allowance allowance{most_program_steps, part_for_one_side(task, most_greedy_pricing)};
    return *program_one_side(task, cost, sites, row, Thoroughness::greedy, allowance);
}

Draft best_on_one_side(const Task& task, const Cost& cost, const Sites& sites, const Row& row) {
    bool is_too_large = sites.size() > most_programmed_sites;
    const auto programmed = [&](Thoroughness thoroughness) {
        Allowance allowance = allowance_of_program(task);
        std::optional<Links> links =
            program_one_side(task, cost, sites, row, thoroughness, allowance);
        is_too_large = allowance.is_spent();
        return links;
    };
    std::optional<Links> links = is_too_large ? std::nullopt : programmed(Thoroughness::exact);
    if (links && links->size() == sites.size()) {
        return {.links = std::move(*links), .optimal = cost.is_exact()};
    }
    if (links) {
        links = programmed(Thoroughness::lenient);
    }
    if (links) {
        return {.links = std::move(*links)};
    }
    return {.links = is_too_large && !cost.wants_only_length()
                         ? in_windows(task, cost, sites, row)
                         : greedy_on_one_side(task, cost, sites, row)};
}

} // namespace legible::label::boundary
