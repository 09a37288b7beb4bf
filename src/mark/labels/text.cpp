#include "mark/labels/text.hpp"

namespace legible {
namespace {

/// In font sizes: a word space before a detail, and the padding of a filled box.
constexpr double detail_gap = 0.4;
constexpr Size fill_padding{0.36, 0.14};

} // namespace

LabelText::Shaped LabelText::shape(std::string_view text, typeset::Shaper& shaper, double width,
                                   typeset::Align align) const {
    return std::make_shared<const typeset::ShapedText>(
        shaper.shape(text, style, {.width = width, .align = align, .balanced = true}));
}

Size LabelText::text_size() const {
    if (!detail) {
        return main->size;
    }
    if (detail_below) {
        return {std::max(main->size.width, detail->size.width),
                main->size.height + detail->size.height};
    }
    return {main->size.width + detail_gap * style.size + detail->size.width,
            std::max(main->size.height, detail->size.height)};
}

Size LabelText::unturned_size() const {
    Size box = text_size();
    if (padded) {
        box.width += 2 * fill_padding.width * style.size;
        box.height += 2 * fill_padding.height * style.size;
    }
    return box;
}

Size LabelText::size() const {
    return rotate == 0 ? unturned_size() : turned_size(unturned_size(), Turn(rotate));
}

Point LabelText::main_offset() const {
    return {detail_below ? (text_size().width - main->size.width) / 2 : 0, 0};
}

Point LabelText::detail_offset() const {
    const Size both = text_size();
    const double spare = both.width - detail->size.width;
    return {detail_below ? spare / 2 : spare, both.height - detail->size.height};
}

} // namespace legible
