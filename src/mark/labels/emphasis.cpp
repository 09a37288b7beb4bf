#include "mark/labels/emphasis.hpp"

namespace legible {
namespace {

/// Above every priority that a user can give, in the same order as those.
double chosen_priority(double given) {
    return 2e300 + std::asinh(given) * 1e296;
}

} // namespace

void embolden_chosen(Labels& labels, const ColorEncoding& colors) {
    if (colors.is_highlighted()) {
        labels.embolden([&colors](std::size_t row) { return colors.naming(row) != nullptr; });
    }
}

void emphasize(LabelRequest& request, const ColorEncoding& colors) {
    const Emphasis emphasis = colors.emphasis(request.row);
    if (emphasis != Emphasis::plain) {
        request.ink = colors.ink(colors.key(request.row), emphasis);
    }
    if (request.dot) {
        request.dot->is_muted = emphasis == Emphasis::muted;
    }
    if (emphasis == Emphasis::chosen) {
        request.priority = chosen_priority(request.priority);
    }
}

} // namespace legible
