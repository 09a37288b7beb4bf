#pragma once

#include <legible/marks.hpp>

namespace legible {

/// The options of a mark that a list of columns bears on; null for those that it lacks.
struct WideChannels {
    PositionChannel* x = nullptr;
    PositionChannel* y = nullptr;
    Channel* color = nullptr;
    /// What tells series apart when the colour is taken.
    Channel* detail = nullptr;
    Orientation* orientation = nullptr;
    const std::string* name = nullptr;
};

template <class Options>
WideChannels wide_channels_of(Options& options) {
    WideChannels channels;
    if constexpr (requires { options.x.columns(); }) {
        channels.x = &options.x;
        channels.color = &options.color;
    }
    if constexpr (requires { options.y.columns(); }) {
        channels.y = &options.y;
    }
    if constexpr (requires { options.series; }) {
        channels.detail = &options.series;
    } else if constexpr (requires { options.shape; }) {
        channels.detail = &options.shape;
    }
    if constexpr (requires { options.orientation; }) {
        channels.orientation = &options.orientation;
    }
    if constexpr (requires { options.name; }) {
        channels.name = &options.name;
    }
    return channels;
}

} // namespace legible
