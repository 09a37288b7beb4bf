#include "label/boundary/slots/assignment.hpp"

#include <numeric>
#include <utility>

// The Hungarian method by shortest augmenting paths (Jonker and Volgenant, 1987), in n³.
namespace legible::label::boundary {
namespace {

constexpr std::size_t nobody = std::numeric_limits<std::size_t>::max();

class Assignment {
public:
    Assignment(std::span<const double> costs, std::size_t columns)
        : costs_(costs), prices_(columns), distances_(columns), owners_(columns, nobody),
          reached_from_(columns), order_(columns), choices_(costs.size() / columns, nobody) {}

    bool add_row(std::size_t start) {
        std::ranges::fill(distances_, infinity);
        std::iota(order_.begin(), order_.end(), 0);
        std::size_t settled = 0;
        double offset = 0;
        for (std::size_t row = start; row != nobody;) {
            std::swap(order_[settled], order_[relax(row, offset, settled)]);
            const std::size_t column = order_[settled++];
            if (distances_[column] == infinity) {
                return false;
            }
            row = owners_[column];
            offset = row == nobody ? 0 : distances_[column] - reduced_cost(row, column);
        }
        std::size_t column = order_[settled - 1];
        for (const std::size_t passed : std::span(order_).first(settled)) {
            prices_[passed] += distances_[passed] - distances_[column];
        }
        while (column != nobody) {
            owners_[column] = reached_from_[column];
            column = std::exchange(choices_[owners_[column]], column);
        }
        return true;
    }

    const std::vector<std::size_t>& choices() const { return choices_; }

private:
    double reduced_cost(std::size_t row, std::size_t column) const {
        return costs_[row * prices_.size() + column] - prices_[column];
    }

    /// Shortens paths through a row, and returns the place of the nearest unsettled column.
    std::size_t relax(std::size_t row, double offset, std::size_t settled) {
        std::size_t nearest = settled;
        double least = infinity;
        for (std::size_t i = settled; i < order_.size(); ++i) {
            const std::size_t column = order_[i];
            const double distance = offset + reduced_cost(row, column);
            if (distance < distances_[column]) {
                distances_[column] = distance;
                reached_from_[column] = row;
            }
            if (distances_[column] < least) {
                least = distances_[column];
                nearest = i;
            }
        }
        return nearest;
    }

    std::span<const double> costs_;
    std::vector<double> prices_;
    std::vector<double> distances_;
    std::vector<std::size_t> owners_;
    std::vector<std::size_t> reached_from_;
    std::vector<std::size_t> order_;
    std::vector<std::size_t> choices_;
};

} // namespace

std::optional<std::vector<std::size_t>>
cheapest_assignment(const Task& task, std::span<const double> costs, std::size_t columns) {
    Assignment assignment(costs, columns);
    for (std::size_t row = 0; row < costs.size() / columns; ++row) {
        task.check_stop();
        if (!assignment.add_row(row)) {
            return std::nullopt;
        }
    }
    return assignment.choices();
}

} // namespace legible::label::boundary
