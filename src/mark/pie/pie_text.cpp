#include "mark/pie/pie_text.hpp"

namespace legible {

std::vector<PieLabel> PieTexts::wrapped(std::size_t count, double type_scale,
                                        const PieWidths& widths) {
    std::vector<Text>& texts = by_scale_[type_scale];
    if (texts.empty()) {
        texts.reserve(count);
        for (const LabelRequest& request : shrunk(requests_.first(count), type_scale, *shaper_)) {
            texts.push_back({request, shaper_->widest_word(request.shaped.text, request.style)});
        }
    }
    std::vector<PieLabel> labels;
    labels.reserve(count);
    for (Text& text : std::span(texts).first(count)) {
        const double detail = text.whole.size().width - text.whole.shaped.size.width;
        labels.push_back({form_of(text, widths.inside, typeset::Align::center),
                          form_of(text, widths.left - detail, typeset::Align::right),
                          form_of(text, widths.right - detail, typeset::Align::left)});
    }
    return labels;
}

const LabelRequest* PieTexts::form_of(Text& text, double width, typeset::Align align) {
    width = std::max(text.widest_word, std::min(width, text.whole.shaped.size.width));
    Forms& forms = text.forms[align];
    // Text that was wrapped for more room, and fits in this too, would wrap alike.
    if (const auto known = forms.lower_bound(width);
        known != forms.end() &&
        (known->first == width || known->second.shaped.size.width <= width)) {
        return &known->second;
    }
    LabelRequest& form = forms.emplace(width, text.whole).first->second;
    form.detail_below = align == typeset::Align::center;
    form.wrap(*shaper_, width, align);
    return &form;
}

} // namespace legible
