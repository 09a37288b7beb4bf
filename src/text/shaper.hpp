#pragma once

#include "text/font_weight.hpp"
#include "text/shaped_text.hpp"

#include <legible/fonts.hpp>
#include <legible/limits.hpp>

#include <limits>
#include <mutex>
#include <string_view>

namespace legible::typeset {

struct TextStyle {
    /// Empty for Inter.
    std::string family{};
    double size = 12;
    FontWeight weight = FontWeight::regular;
    /// Digits of one width, for numbers that line up.
    bool tabular = false;
};

enum class Align { left, center, right };

struct Wrapping {
    /// Lines break between words to stay within this; a longer word breaks between characters.
    double width = std::numeric_limits<double>::infinity();
    /// Past this many lines the text ends in an ellipsis.
    std::size_t most_lines = std::numeric_limits<std::size_t>::max();
    Align align = Align::left;
    /// Evens out the lines, making the text as narrow as it can be without another line.
    bool balanced = false;
};

/// Shapes the text of one chart. Threads that share it take turns.
class Shaper {
public:
    Shaper(Fonts fonts, const Limits& limits);
    Shaper(const Shaper&) = delete;
    Shaper& operator=(const Shaper&) = delete;
    ~Shaper();

    /// Any bytes are accepted, and a line break starts a new line. Throws Error past the limit
    /// `text_bytes`, or for a size that is not above 0 and at most 2000.
    ShapedText shape(std::string_view text, const TextStyle& style, const Wrapping& wrapping = {});

    /// The least width at which the text wraps without breaking a word.
    double widest_word(std::string_view text, const TextStyle& style);

    /// Characters that no font has, and families that were not found; each once.
    std::vector<std::string> warnings() const;

private:
    struct State;
    std::unique_ptr<State> state_;
    mutable std::mutex mutex_;
};

} // namespace legible::typeset
