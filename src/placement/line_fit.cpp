#include "placement/line_fit.hpp"

namespace legible::placement {
namespace {

constexpr double font_size_step = 0.5;
/// How much larger labels may grow when the user sets no limit.
constexpr double usual_growth = 1.5;
/// Each attempt at wrapping is this much narrower than the last, down to that many font sizes.
constexpr double wrap_step = 0.8;
constexpr double narrowest_ems = 3;
/// Unwrapping label by label takes quadratic time, so more than this many stay as they are.
constexpr std::size_t most_unwrapped = 100;

/// Labels of several sizes keep their proportions, and the largest gets `size`.
PendingLabels at_size(PendingLabels labels, double size, typeset::Shaper& shaper) {
    const double factor = size / largest_font(labels);
    for (PendingLabel& label : labels) {
        resize(label, label.text.style.size * factor, shaper);
    }
    return labels;
}

void unwrap_where_possible(std::span<PendingLabel> wrapped, PendingLabels whole,
                           const LabelsFit& fit) {
    for (std::size_t i = 0; i < wrapped.size(); ++i) {
        if (wrapped[i].text.lines() > whole[i].text.lines()) {
            std::swap(wrapped[i], whole[i]);
            if (!fit(wrapped)) {
                std::swap(wrapped[i], whole[i]);
            }
        }
    }
}

/// Elastic labels along a flat line fit if they fit at their narrowest (Chen, Lee and Liao,
/// Theorem 4.1). Text reads better wide, so this stops at the first width that will do.
bool wrap_to_fit(std::span<PendingLabel> labels, const LabelsFit& fit, Rewrap rewrap,
                 const ChartContext& context) {
    const Label& options = labels.front().options();
    const bool elastic =
        options.model ? options.model == label::LineModel::elastic : rewrap == Rewrap::by_default;
    if (options.wrap || !elastic) {
        return fit(labels);
    }
    const auto width_of = [](const PendingLabel& label) { return label.text.main->size.width; };
    const double widest = width_of(*std::ranges::max_element(labels, {}, width_of));
    const TextForms forms{narrowing(widest, wrap_step, narrowest_ems * largest_font(labels))};
    PendingLabels whole(labels.begin(), labels.end());
    const bool fits = fit_text(labels, forms, fit, context);
    if (labels.size() <= most_unwrapped) {
        unwrap_where_possible(labels, std::move(whole), fit);
    }
    return fits;
}

} // namespace

bool fit_on_line(std::span<PendingLabel> labels, const LabelsFit& fit, Rewrap rewrap,
                 const ChartContext& context) {
    const Label& options = labels.front().options();
    if (!options.maximize && !options.min_size && !options.max_size) {
        return wrap_to_fit(labels, fit, rewrap, context);
    }
    const double given = largest_font(labels);
    double fitting = options.min_size.value_or(std::min(given, options.max_size.value_or(given)));
    const double most = options.max_size.value_or(std::max(fitting, usual_growth * given));
    const PendingLabels original(labels.begin(), labels.end());
    std::ranges::move(at_size(original, fitting, context.shaper), labels.begin());
    if (!wrap_to_fit(labels, fit, rewrap, context)) {
        return false;
    }
    // Text is not quite proportional to its size, so each size is shaped and tried.
    double failing = most + font_size_step;
    double size = most;
    while (size > fitting && size < failing) {
        PendingLabels trial = at_size(original, size, context.shaper);
        if (wrap_to_fit(trial, fit, rewrap, context)) {
            std::ranges::move(trial, labels.begin());
            fitting = size;
        } else {
            failing = size;
        }
        size = std::min(most, fitting + std::ceil((failing - fitting) / 2 / font_size_step) *
                                            font_size_step);
    }
    return true;
}

} // namespace legible::placement
