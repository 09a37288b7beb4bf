#pragma once

#include "mark/context/context.hpp"
#include "scene/symbol.hpp"

namespace legible {

inline constexpr std::size_t symbol_count = 6;

inline Symbol symbol_of_category(std::size_t index) {
    return static_cast<Symbol>(index % symbol_count);
}

/// A dot mark's `shape`: a symbol for each row.
class Symbols {
public:
    /// In greys, colours are hard to tell apart, so without a shape the `color` field gives one.
    Symbols(const Channel& shape, const Field& color, const MarkContext& context);

    /// The symbol of rows that have no category.
    Symbol constant() const { return constant_; }

    /// A muted row loses a shape that only stood in for its colour.
    Symbol operator()(std::size_t row, Emphasis emphasis) const {
        if (follows_color_ && emphasis == Emphasis::muted) {
            return constant_;
        }
        const auto category = field_.given() ? categories_->find(field_, row) : std::nullopt;
        return category ? symbol_of_category(*category) : constant_;
    }

private:
    Field field_;
    const Categories* categories_;
    bool follows_color_ = false;
    Symbol constant_ = Symbol::circle;
};

} // namespace legible
