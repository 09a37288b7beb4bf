#pragma once

#include "mark/context/canvas.hpp"
#include "mark/context/context.hpp"
#include "mark/definition.hpp"
#include "mark/labels/request.hpp"

#include <legible/marks.hpp>

#include <functional>

namespace legible {

/// A mark in one panel. Its constructor reads the data and feeds the scales. `labels` is asked as
/// the margins are settled, perhaps for several viewports, and `draw` comes after that.
class Drawing {
public:
    Drawing() = default;
    Drawing(const Drawing&) = delete;
    Drawing& operator=(const Drawing&) = delete;
    virtual ~Drawing() = default;

    /// Comes once the other marks of its stage in the panel have read their data too.
    virtual void finish_reading() {}

    virtual LabelSets labels(const Viewport& /*view*/) const { return {}; }
    /// The intervals that it draws, beyond which the labels of bars stand.
    virtual std::vector<BarShape> whiskers(const Viewport& /*view*/) const { return {}; }
    virtual void draw(const Canvas& canvas) const = 0;

    /// Comes if some of its labels were dropped. A mark that left its colours to them to explain
    /// asks for a legend after all.
    virtual void restore_legend() const {}

    /// Whether a chart that has no height should take the one that this mark's labels need.
    virtual bool is_sized_by_labels() const { return false; }
};

template <class Options>
ColorSource color_source_of(const Options& options) {
    if constexpr (requires { options.options; }) {
        return color_source_of(options.options);
    } else if constexpr (requires { options.name; }) {
        return {options.color, options.name};
    } else if constexpr (requires { options.color; }) {
        return {options.color};
    } else {
        return {};
    }
}

template <class Concrete, class Options>
Mark make_mark(const MarkTraits& traits, const Table& table, Options options) {
    Mark::Definition definition{traits, table, YAxis::y, {}};
    if constexpr (requires { options.axis; }) {
        definition.axis = options.axis;
    }
    if constexpr (requires { options.transform; }) {
        definition.transform = options.transform;
    } else if constexpr (requires { options.options.transform; }) {
        definition.transform = options.options.transform;
    }
    definition.options = std::move(options);
    definition.wide_channels = [](std::any& kept) {
        return wide_channels_of(std::any_cast<Options&>(kept));
    };
    definition.color_source = [](const std::any& kept) {
        return color_source_of(std::any_cast<const Options&>(kept));
    };
    definition.prepare = [](const std::any& kept,
                            const MarkContext& context) -> std::unique_ptr<Drawing> {
        auto drawing = std::make_unique<Concrete>(std::any_cast<const Options&>(kept), context);
        context.warn_of_mixed_units();
        return drawing;
    };
    return Mark(std::make_shared<const Mark::Definition>(std::move(definition)));
}

} // namespace legible
