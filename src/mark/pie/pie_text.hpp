#pragma once

#include "mark/parts/label_request.hpp"

#include <map>

namespace legible {

/// A slice's label in each of the forms that it may take.
struct PieLabel {
    const LabelRequest* inside = nullptr;
    const LabelRequest* left = nullptr;
    const LabelRequest* right = nullptr;
};

/// The pixels that each form may be wide.
struct PieWidths {
    double inside = 0;
    double left = 0;
    double right = 0;
};

/// Wraps a pie's labels and remembers how, as the search for a pie asks thousands of times.
class PieTexts {
public:
    PieTexts(std::span<const LabelRequest> requests, typeset::Shaper& shaper)
        : requests_(requests), shaper_(&shaper) {}

    /// The first `count` labels, never more than before. Their forms live as long as this does.
    std::vector<PieLabel> wrapped(std::size_t count, double type_scale, const PieWidths& widths);

private:
    /// By the greatest width that is known to give that form.
    using Forms = std::map<double, LabelRequest>;

    struct Text {
        LabelRequest whole;
        double widest_word = 0;
        std::map<typeset::Align, Forms> forms{};
    };

    const LabelRequest* form_of(Text& text, double width, typeset::Align align);

    std::span<const LabelRequest> requests_;
    typeset::Shaper* shaper_;
    std::map<double, std::vector<Text>> by_scale_;
};

} // namespace legible
