#include "placement/text_fit.hpp"

#include "support/cancel.hpp"
#include "text/line.hpp"

namespace legible::placement {
namespace {

/// Keeps rounding from breaking a line that only just fits.
constexpr double width_slack = 0.01;
/// A leader that ends this near a line of text still plainly meets it.
constexpr double ink_reach = 3;

void reshape(PendingLabel& label, double width, typeset::Align align, typeset::Shaper& shaper) {
    label.text.main =
        label.text.shape(label.text.string(), shaper, label.options().wrap.value_or(width), align);
}

/// `share` is the part of each line's spare width that goes before it.
void align_lines(LabelText& text, double share) {
    if (text.lines() < 2) {
        return;
    }
    typeset::ShapedText shaped = *text.main;
    for (typeset::TextLine& line : shaped.lines) {
        typeset::move_line(line, {share * (shaped.size.width - line.width) - line.left, 0});
    }
    text.main = std::make_shared<const typeset::ShapedText>(std::move(shaped));
}

void turn(std::span<PendingLabel> labels, const TextForms& forms) {
    for (PendingLabel& label : labels) {
        label.text.rotate = -90;
        label.text.rotate = forms.turns(label) ? -90 : 0;
    }
}

/// Tries each scale and width. `tried` is left in the last form.
bool fit_as_turned(std::span<const PendingLabel> labels, const TextForms& forms,
                   const LabelsFit& fit, const ChartContext& context, PendingLabels& tried) {
    for (const double scale :
         std::span(type_scales).first(forms.may_shrink ? type_scales.size() : 1)) {
        PendingLabels scaled(labels.begin(), labels.end());
        for (PendingLabel& label : scaled) {
            shrink(label, scale, context.shaper);
        }
        for (const double width : forms.widths) {
            check_not_cancelled(context.stop);
            tried = scaled;
            for (PendingLabel& label : tried) {
                if (label.text.rotate == 0) {
                    wrap(label, width, context.shaper, forms.most_width, forms.align);
                }
            }
            if (fit(tried)) {
                return true;
            }
        }
    }
    return false;
}

} // namespace

bool fit_text(std::span<PendingLabel> labels, const TextForms& forms, const LabelsFit& fit,
              const ChartContext& context) {
    PendingLabels tried;
    bool fits = fit_as_turned(labels, forms, fit, context, tried);
    if (!fits && forms.turns) {
        PendingLabels turned(labels.begin(), labels.end());
        turn(turned, forms);
        fits = fit_as_turned(turned, forms, fit, context, tried);
    }
    if (fits || forms.keeps_last) {
        std::ranges::move(tried, labels.begin());
    }
    return fits;
}

std::vector<double> narrowing(double widest, double step, double narrowest) {
    std::vector<double> widths{HUGE_VAL};
    while (widest > narrowest) {
        widths.push_back(widest *= step);
    }
    return widths;
}

void wrap(PendingLabel& label, double width, typeset::Shaper& shaper, double most_width,
          typeset::Align align) {
    const LabelText& text = label.text;
    if (text.main->size.width > width && width < most_width) {
        width = std::max(width, shaper.widest_word(text.string(), text.style) + width_slack);
    }
    width = std::min(width, most_width);
    if (text.main->size.width > width || (text.lines() > 1 && align != typeset::Align::left)) {
        reshape(label, std::min(width, text.main->size.width + width_slack), align, shaper);
    }
}

void shrink(PendingLabel& label, double scale, typeset::Shaper& shaper) {
    const double size = std::max(label.text.style.size * scale, least_readable_size);
    if (size < label.text.style.size && label.options().size.empty()) {
        resize(label, size, shaper);
    }
}

void resize(PendingLabel& label, double size, typeset::Shaper& shaper) {
    LabelText& text = label.text;
    const double width =
        text.lines() > 1 ? (text.main->size.width + 1) * (size / text.style.size) : HUGE_VAL;
    text.style.size = size;
    reshape(label, width, typeset::Align::left, shaper);
    if (text.detail) {
        text.detail = text.shape(text.detail->text, shaper);
    }
}

void align_towards(PendingLabel& label, const Box& box, double x) {
    if (x > box.x0) {
        align_lines(label.text, x >= box.x1 ? 1 : 0.5);
    }
}

void align_ink(PendingLabel& label, const Box& box, Point near) {
    const typeset::ShapedText& text = *label.text.main;
    if (text.lines.size() < 2 || label.text.rotate != 0) {
        return;
    }
    const double share = std::clamp((near.x - box.x0) / box.width(), 0.0, 1.0);
    const double line = (near.y < box.center().y ? text.lines.front() : text.lines.back()).width;
    // The usual alignment that is nearest, unless it leaves the point beside a blank.
    const double usual = std::round(2 * share) / 2;
    const double start = usual * (text.size.width - line);
    const bool has_ink =
        Extent{start - ink_reach, start + line + ink_reach}.holds(share * text.size.width);
    align_lines(label.text, has_ink ? usual : share);
}

double largest_font(std::span<const PendingLabel> labels) {
    double largest = 0;
    for (const PendingLabel& label : labels) {
        largest = std::max(largest, label.text.style.size);
    }
    return largest;
}

} // namespace legible::placement
