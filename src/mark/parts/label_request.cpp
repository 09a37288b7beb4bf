#include "mark/parts/label_request.hpp"

namespace legible {
namespace {

/// In font sizes: a word space before a detail, and the padding of a filled box.
constexpr double detail_gap = 0.4;
constexpr Size fill_padding{0.36, 0.14};
constexpr double least_readable_size = 9;

} // namespace

Size LabelRequest::text_size() const {
    if (!detail) {
        return shaped.size;
    }
    if (detail_below) {
        return {std::max(shaped.size.width, detail->size.width),
                shaped.size.height + detail->size.height};
    }
    return {shaped.size.width + detail_gap * style.size + detail->size.width,
            std::max(shaped.size.height, detail->size.height)};
}

Size LabelRequest::size() const {
    Size box = text_size();
    if (fill.alpha > 0) {
        box.width += 2 * fill_padding.width * style.size;
        box.height += 2 * fill_padding.height * style.size;
    }
    return rotate == 0 ? box : Size{box.height, box.width};
}

Point LabelRequest::text_offset() const {
    return {detail_below ? (text_size().width - shaped.size.width) / 2 : 0, 0};
}

Point LabelRequest::detail_offset() const {
    const Size both = text_size();
    const double spare = both.width - detail->size.width;
    return {detail_below ? spare / 2 : spare, both.height - detail->size.height};
}

void LabelRequest::wrap(typeset::Shaper& shaper, double width, typeset::Align align) {
    if (shaped.size.width > width || shaped.lines.size() > 1) {
        const std::string text = shaped.text;
        shaped = shaper.shape(
            text, style,
            {.width = options->wrap.value_or(width), .align = align, .balanced = true});
    }
}

std::vector<LabelRequest> shrunk(std::span<const LabelRequest> requests, double factor,
                                 typeset::Shaper& shaper) {
    std::vector<LabelRequest> copies(requests.begin(), requests.end());
    for (LabelRequest& request : copies) {
        const double size = std::max(request.style.size * factor, least_readable_size);
        if (size >= request.style.size || !request.options->size.empty()) {
            continue;
        }
        request.style.size = size;
        request.shaped =
            shaper.shape(request.shaped.text, request.style,
                         {.width = request.options->wrap.value_or(HUGE_VAL), .balanced = true});
        if (request.detail) {
            request.detail = shaper.shape(request.detail->text, request.style);
        }
    }
    return copies;
}

bool shrink_until(std::span<LabelRequest> requests, typeset::Shaper& shaper, const LabelsFit& fit) {
    for (const double factor : type_scales) {
        if (std::vector<LabelRequest> tried = shrunk(requests, factor, shaper); fit(tried)) {
            std::ranges::move(tried, requests.begin());
            return true;
        }
    }
    return false;
}

} // namespace legible
