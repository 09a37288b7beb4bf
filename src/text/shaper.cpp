#include "text/shaper.hpp"

#include "support/messages.hpp"
#include "support/utf8.hpp"
#include "text/font_choice.hpp"
#include "text/wrap.hpp"

#include <legible/error.hpp>

#include <fmt/core.h>

namespace legible::typeset {
namespace {

constexpr double line_height = 1.2;
constexpr double largest_size = 2000;

struct Lines {
    std::vector<ShapedLine> shaped;
    bool shortened = false;
};

double share_left_of_line(Align align) {
    if (align == Align::center) {
        return 0.5;
    }
    return align == Align::right ? 1 : 0;
}

/// Stacks the lines. Each is as high as a Latin line, or higher where its ink needs that.
void stack_lines(std::vector<ShapedLine>& lines, const Face& face, Align align, ShapedText& text) {
    const double above = (line_height + face.cap_height()) / 2 * text.font_size;
    const double usual_height = line_height * text.font_size;
    for (const ShapedLine& each : lines) {
        text.size.width = std::max(text.size.width, each.line.width);
    }
    for (ShapedLine& each : lines) {
        const double extra_above = std::max(0.0, each.above - above);
        const double extra_below = std::max(0.0, each.below - (usual_height - above));
        const double left = (text.size.width - each.line.width) * share_left_of_line(align);
        move_line(each.line, {left, text.size.height + extra_above + above});
        text.size.height += extra_above + usual_height + extra_below;
        text.lines.push_back(std::move(each.line));
    }
}

} // namespace

struct Shaper::State {
    FontChoice fonts;
    std::size_t most_bytes = 0;
    LineShaper line_shaper{};

    std::vector<std::u32string> checked_paragraphs(std::string_view text,
                                                   const TextStyle& style) const {
        if (text.size() > most_bytes) {
            check_limit(text.size(), most_bytes, "text_bytes", "the text " + in_quotes(text));
        }
        if (std::isnan(style.size) || style.size <= 0 || style.size > largest_size) {
            throw Error(fmt::format("a font size must be above 0 and at most {}, not {}",
                                    largest_size, style.size));
        }
        return split_paragraphs(text);
    }

    Paragraph with_fonts(std::u32string_view characters, const TextStyle& style) {
        Paragraph paragraph = find_clusters(characters);
        fonts.assign(paragraph.clusters, fonts.family(style.family, style.weight), style.weight);
        return paragraph;
    }

    Cluster ellipsis_for(const Paragraph& paragraph, const TextStyle& style) {
        Cluster ellipsis = with_fonts(U"…", style).clusters.front();
        ellipsis.level = paragraph.level;
        return ellipsis;
    }

    Lines wrap(std::span<const std::u32string> paragraphs, const TextStyle& style,
               const Wrapping& wrapping) {
        Lines lines;
        for (const std::u32string& characters : paragraphs) {
            const Paragraph paragraph = with_fonts(characters, style);
            Wrapper wrapper(paragraph, style, line_shaper);
            const double width =
                wrapping.balanced ? wrapper.balanced_width(wrapping.width) : wrapping.width;
            std::size_t start = 0;
            do {
                Wrapper::Piece piece = wrapper.line_from(start, width);
                const bool more =
                    piece.next < paragraph.clusters.size() || &characters != &paragraphs.back();
                if (more && lines.shaped.size() + 1 >= wrapping.most_lines) {
                    const Cluster ellipsis = ellipsis_for(paragraph, style);
                    lines.shaped.push_back(wrapper.shortened_from(start, wrapping.width, ellipsis));
                    lines.shortened = true;
                    return lines;
                }
                lines.shaped.push_back(std::move(piece.shaped));
                start = piece.next;
            } while (start < paragraph.clusters.size());
        }
        return lines;
    }

    /// Balancing works from estimates, so its lines are taken only when they are no worse.
    Lines best_wrap(std::span<const std::u32string> paragraphs, const TextStyle& style,
                    const Wrapping& wrapping) {
        Wrapping greedy = wrapping;
        greedy.balanced = false;
        Lines lines = wrap(paragraphs, style, greedy);
        if (!wrapping.balanced || lines.shortened || lines.shaped.size() == paragraphs.size()) {
            return lines;
        }
        Lines even = wrap(paragraphs, style, wrapping);
        return even.shortened || even.shaped.size() > lines.shaped.size() ? lines : even;
    }
};

Shaper::Shaper(Fonts fonts, const Limits& limits)
    : state_(std::make_unique<State>(State{FontChoice(std::move(fonts)), limits.text_bytes})) {}

Shaper::~Shaper() = default;

ShapedText Shaper::shape(std::string_view text, const TextStyle& style, const Wrapping& wrapping) {
    const std::scoped_lock lock(mutex_);
    std::vector<std::u32string> paragraphs = state_->checked_paragraphs(text, style);
    while (paragraphs.size() > 1 && paragraphs.back().empty()) {
        paragraphs.pop_back();
    }
    Lines lines = state_->best_wrap(paragraphs, style, wrapping);

    ShapedText shaped;
    shaped.text = valid_utf8(text);
    shaped.font_size = style.size;
    shaped.tabular = style.tabular;
    shaped.shortened = lines.shortened;
    const Face& face = *state_->fonts.family(style.family, style.weight);
    stack_lines(lines.shaped, face, wrapping.align, shaped);
    return shaped;
}

double Shaper::widest_word(std::string_view text, const TextStyle& style) {
    const std::scoped_lock lock(mutex_);
    double widest = 0;
    for (const std::u32string& characters : state_->checked_paragraphs(text, style)) {
        const Paragraph paragraph = state_->with_fonts(characters, style);
        widest = std::max(widest, Wrapper(paragraph, style, state_->line_shaper).widest_word());
    }
    return widest;
}

std::vector<std::string> Shaper::warnings() const {
    const std::scoped_lock lock(mutex_);
    return state_->fonts.warnings();
}

} // namespace legible::typeset
