#pragma once

namespace legible {

/// What a piece of text in a chart is for.
enum class TextRole {
    title,
    subtitle,
    caption,
    axis, ///< An axis's title.
    tick,
    legend,
    facet, ///< A panel's title.
    label,
    key,  ///< An entry that explains a numbered label.
    note, ///< The "No data" of a chart without rows.
};

} // namespace legible
