#pragma once

#include "mark/parts/canvas.hpp"
#include "mark/parts/context.hpp"

#include <legible/marks.hpp>

#include <functional>

namespace legible {

/// A mark in one panel. Its constructor reads the data and feeds the scales; `draw` comes once
/// they have sizes, and may come again when layout has had to move things.
class Drawing {
public:
    Drawing() = default;
    Drawing(const Drawing&) = delete;
    Drawing& operator=(const Drawing&) = delete;
    virtual ~Drawing() = default;

    virtual void draw(const Canvas& canvas) const = 0;

    /// The height of frame that the mark needs at that width, when the user gave no height.
    virtual std::optional<double> wanted_height(double /*frame_width*/) const {
        return std::nullopt;
    }
};

/// Marks meet the scales in this order, since the first to use an axis settles its type.
enum class Stage {
    bands,       ///< Marks that may turn numbers into categories.
    points,      ///< Most marks.
    annotations, ///< Marks that follow the others.
};

struct MarkTraits {
    /// As in JSON.
    std::string_view type;
    Stage stage = Stage::points;
    /// Whether a fixed domain cuts it. Dots are left out whole instead.
    bool clipped = true;
    /// Whether it takes a panel to itself.
    bool alone = false;
};

struct Mark::Definition {
    MarkTraits traits;
    Table table;
    YAxis axis = YAxis::y;
    /// The context and this definition both outlive the drawing.
    std::function<std::unique_ptr<Drawing>(const MarkContext&)> prepare;
};

template <class Concrete, class Options>
Mark make_mark(const MarkTraits& traits, const Table& table, Options options) {
    Mark::Definition definition{traits, table, YAxis::y, {}};
    if constexpr (requires { options.axis; }) {
        definition.axis = options.axis;
    }
    definition.prepare = [options = std::move(options)](const MarkContext& context) {
        return std::make_unique<Concrete>(options, context);
    };
    return Mark(std::make_shared<const Mark::Definition>(std::move(definition)));
}

} // namespace legible
