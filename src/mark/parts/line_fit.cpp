#include "mark/parts/line_fit.hpp"

#include "label/cancel.hpp"

namespace legible {
namespace {

constexpr double font_size_step = 0.5;
/// How much larger labels may grow when the user sets no limit.
constexpr double usual_growth = 1.5;
/// Each attempt at wrapping is this much narrower than the last.
constexpr double wrap_step = 0.8;
/// Unwrapping label by label takes quadratic time, so more than this many stay as they are.
constexpr std::size_t most_unwrapped = 100;

double largest_font(std::span<const LabelRequest> labels) {
    const auto size = [](const LabelRequest& label) { return label.style.size; };
    return size(*std::ranges::max_element(labels, {}, size));
}

/// Labels of several sizes keep their proportions, and the largest gets `size`.
std::vector<LabelRequest> resized(std::vector<LabelRequest> labels, double size,
                                  typeset::Shaper& shaper) {
    const double factor = size / largest_font(labels);
    for (LabelRequest& label : labels) {
        const double width =
            label.shaped.lines.size() > 1 ? (label.shaped.size.width + 1) * factor : HUGE_VAL;
        label.style.size *= factor;
        label.shaped =
            shaper.shape(label.shaped.text, label.style,
                         {.width = label.options->wrap.value_or(width), .balanced = true});
    }
    return labels;
}

void unwrap_where_possible(std::vector<LabelRequest>& wrapped, std::vector<LabelRequest> whole,
                           const LineTest& fits) {
    for (std::size_t i = 0; i < wrapped.size(); ++i) {
        if (wrapped[i].shaped.lines.size() > whole[i].shaped.lines.size()) {
            std::swap(wrapped[i], whole[i]);
            if (!fits(wrapped)) {
                std::swap(wrapped[i], whole[i]);
            }
        }
    }
}

/// Elastic labels along a flat line fit if they fit at their narrowest (Chen, Lee and Liao,
/// Theorem 4.1). Text reads better wide, so this stops at the first width that will do.
bool wrap_to_fit(std::vector<LabelRequest>& labels, const LineTest& fits, Rewrap rewrap,
                 const ChartContext& context) {
    if (fits(labels)) {
        return true;
    }
    const Label& options = *labels.front().options;
    const bool elastic =
        options.model ? options.model == label::LineModel::elastic : rewrap == Rewrap::by_default;
    if (options.wrap || !elastic) {
        return false;
    }
    const auto width_of = [](const LabelRequest& label) { return label.shaped.size.width; };
    const double narrowest = 3 * largest_font(labels);
    std::vector<LabelRequest> wrapped = labels;
    double width = width_of(*std::ranges::max_element(labels, {}, width_of));
    while (width > narrowest) {
        label::throw_if_cancelled(context.stop);
        width *= wrap_step;
        for (LabelRequest& label : wrapped) {
            wrap_between_words(label, width, context.shaper);
        }
        if (fits(wrapped)) {
            std::swap(labels, wrapped);
            if (labels.size() <= most_unwrapped) {
                unwrap_where_possible(labels, std::move(wrapped), fits);
            }
            return true;
        }
    }
    return false;
}

} // namespace

void check_line_options(const Label& options, const MarkContext& context) {
    const double least =
        context.checked(options.min_size, font_sizes.least, font_sizes, "label.min_size");
    context.checked(options.max_size, 0, {least, font_sizes.most}, "label.max_size");
}

bool shape_to_fit(std::vector<LabelRequest>& labels, const LineTest& fits, Rewrap rewrap,
                  const ChartContext& context) {
    const Label& options = *labels.front().options;
    if (!options.maximize && !options.min_size && !options.max_size) {
        return wrap_to_fit(labels, fits, rewrap, context);
    }
    const double given = largest_font(labels);
    double fitting = options.min_size.value_or(std::min(given, options.max_size.value_or(given)));
    const double most = options.max_size.value_or(std::max(fitting, usual_growth * given));
    const std::vector<LabelRequest> original = labels;
    labels = resized(original, fitting, context.shaper);
    if (!wrap_to_fit(labels, fits, rewrap, context)) {
        return false;
    }
    // Text is not quite proportional to its size, so each size is shaped and tried.
    double failing = most + font_size_step;
    double size = most;
    while (size > fitting && size < failing) {
        std::vector<LabelRequest> trial = resized(original, size, context.shaper);
        if (wrap_to_fit(trial, fits, rewrap, context)) {
            labels = std::move(trial);
            fitting = size;
        } else {
            failing = size;
        }
        size = std::min(most, fitting + std::ceil((failing - fitting) / 2 / font_size_step) *
                                            font_size_step);
    }
    return true;
}

void align_lines(LabelRequest& label, typeset::Align align, typeset::Shaper& shaper) {
    if (label.shaped.lines.size() > 1 && align != typeset::Align::left) {
        label.wrap(shaper, label.shaped.size.width + 0.01, align);
    }
}

void wrap_between_words(LabelRequest& label, double width, typeset::Shaper& shaper) {
    if (label.shaped.size.width > width) {
        const double word = shaper.widest_word(label.shaped.text, label.style);
        if (word + 0.01 < label.shaped.size.width) {
            label.wrap(shaper, std::max(width, word + 0.01), typeset::Align::left);
        }
    }
}

} // namespace legible
