#pragma once

#include "geometry/extent.hpp"
#include "harness/random.hpp"

#include <legible/legible.hpp>

#include <functional>

namespace legible::testing {

/// Charts of every mark, with data, text, size and options all drawn from a seed.
class RandomChart {
public:
    enum class Scope {
        any,
        roomy, ///< A few rows of short text, on a large canvas.
    };

    explicit RandomChart(std::uint64_t seed, Scope scope = Scope::any);

    static std::size_t kinds();
    Chart make(std::size_t kind);
    /// The same with a theme, and a highlight, a colour map or classes.
    Chart make_colored(std::size_t kind);

private:
    std::string words(std::size_t most);
    Table table();
    Label label(const std::string& column);
    Label callouts(const std::string& column);
    Shapes shapes(Point corner);
    void choose_ticks(Axis& axis, Extent within);
    using Marks = std::vector<Mark>;
    using Recipes = std::vector<std::function<Marks()>>;
    Recipes recipes();
    Recipes plain_recipes();
    Recipes annotated_recipes();
    /// Several ways of placing labels in one panel.
    Recipes line_recipes();
    Recipes mixed_recipes();
    Recipes crowded_recipes();

    template <class Enum>
    Enum any(std::size_t count) {
        return static_cast<Enum>(random_.below(count));
    }

    Random random_;
    bool roomy_;
    Table table_;
};

} // namespace legible::testing
