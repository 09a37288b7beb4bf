#pragma once

#include "harness/random.hpp"

#include <legible/legible.hpp>

#include <functional>

namespace legible::testing {

/// Charts of every mark, with data, text, size and options all drawn from a seed.
class RandomChart {
public:
    explicit RandomChart(std::uint64_t seed);

    static std::size_t kinds();
    Chart make(std::size_t kind);

private:
    std::string words(std::size_t most);
    Table table();
    Label label(const std::string& column);
    Shapes shapes();
    using Marks = std::vector<Mark>;
    using Recipes = std::vector<std::function<Marks()>>;
    Recipes recipes();
    Recipes plain_recipes();
    Recipes annotated_recipes();

    template <class Enum>
    Enum any(std::size_t count) {
        return static_cast<Enum>(random_.below(count));
    }

    Random random_;
    Table table_;
};

} // namespace legible::testing
