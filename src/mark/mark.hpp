#pragma once

#include "mark/definition.hpp"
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

template <class Concrete, class Options>
Mark make_mark(const MarkTraits& traits, const Table& table, Options options) {
    Mark::Definition definition{traits, table, YAxis::y, {}};
    if constexpr (requires { options.axis; }) {
        definition.axis = options.axis;
    }
    definition.options = std::move(options);
    definition.prepare = [](const std::any& kept,
                            const MarkContext& context) -> std::unique_ptr<Drawing> {
        return std::make_unique<Concrete>(std::any_cast<const Options&>(kept), context);
    };
    return Mark(std::make_shared<const Mark::Definition>(std::move(definition)));
}

} // namespace legible
