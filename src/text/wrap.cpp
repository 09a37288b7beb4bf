#include "text/wrap.hpp"

#include "text/line_breaks.hpp"

#include <numeric>

namespace legible::typeset {
namespace {

// Text that is wrapped at its own measured width must stay whole, whatever the rounding.
constexpr double rounding = 1e-6;
// In ems: more than kerning and joining can change at the ends of a line.
constexpr double reshaping_slack = 0.3;

} // namespace

Wrapper::Wrapper(const Paragraph& paragraph, const TextStyle& style, LineShaper& shaper)
    : clusters_(paragraph.clusters), style_(style), shaper_(shaper),
      whole_(shaper.shape(clusters_, style)), pen_(clusters_.size() + 1) {
    std::partial_sum(whole_.advances.begin(), whole_.advances.end(), pen_.begin() + 1);
}

std::size_t Wrapper::trimmed(std::size_t start, std::size_t end) const {
    while (end > start && clusters_[end - 1].is_space()) {
        --end;
    }
    return end;
}

/// Past the most clusters that fit, and any spaces after them.
std::size_t Wrapper::fitting_end(std::size_t start, double width) const {
    std::size_t end = start;
    while (end < clusters_.size() &&
           (clusters_[end].is_space() || pen_[end + 1] - pen_[start] <= width + rounding)) {
        ++end;
    }
    return end;
}

/// Between words if possible, and always past `start`.
std::size_t Wrapper::break_at_or_before(std::size_t start, std::size_t end) const {
    for (std::size_t at = end; at > start; --at) {
        if (at == clusters_.size() || starts_word(clusters_, at)) {
            return at;
        }
    }
    end = std::max(end, start + 1);
    while (end < clusters_.size() && clusters_[end].is_space()) {
        ++end;
    }
    return end;
}

ShapedLine Wrapper::shape(std::size_t start, std::size_t end) {
    return shaper_.shape(clusters_.subspan(start, trimmed(start, end) - start), style_);
}

Wrapper::Piece Wrapper::line_from(std::size_t start, double width) {
    if (clusters_.empty() || (start == 0 && whole_.line.width <= width + rounding)) {
        return {whole_, clusters_.size()};
    }
    std::size_t end = fitting_end(start, width + reshaping_slack * style_.size);
    while (true) {
        end = break_at_or_before(start, end);
        Piece piece{shape(start, end), end};
        end = trimmed(start, end);
        piece.shaped.line.runs_on = end == piece.next && end < clusters_.size();
        if (piece.shaped.line.width <= width + rounding || end <= start + 1) {
            return piece;
        }
        --end;
    }
}

ShapedLine Wrapper::shortened_from(std::size_t start, double width, const Cluster& ellipsis) {
    for (std::size_t end = trimmed(start, fitting_end(start, width));;
         end = trimmed(start, end - 1)) {
        const std::span<const Cluster> kept = clusters_.subspan(start, end - start);
        std::vector<Cluster> line(kept.begin(), kept.end());
        line.push_back(ellipsis);
        ShapedLine shaped = shaper_.shape(line, style_);
        if (shaped.line.width <= width + rounding || end == start) {
            return shaped;
        }
    }
}

double Wrapper::balanced_width(double width) const {
    if (whole_.line.width <= width + rounding) {
        return width;
    }
    struct Cost {
        std::size_t lines = 0;
        std::size_t broken_words = 0;
    };
    const auto cost_at = [&](double trial) {
        Cost cost;
        for (std::size_t start = 0; start < clusters_.size(); ++cost.lines) {
            start = break_at_or_before(start, fitting_end(start, trial));
            cost.broken_words +=
                start < clusters_.size() && !starts_word(clusters_, start) ? 1U : 0U;
        }
        return cost;
    };
    const Cost allowed = cost_at(width);
    double too_narrow = 0;
    double enough = width;
    constexpr int halvings = 12;
    for (int i = 0; i < halvings; ++i) {
        const double trial = (too_narrow + enough) / 2;
        const Cost cost = cost_at(trial);
        const bool as_good =
            cost.lines <= allowed.lines && cost.broken_words <= allowed.broken_words;
        (as_good ? enough : too_narrow) = trial;
    }
    return std::min(width, enough + reshaping_slack * style_.size);
}

double Wrapper::widest_word() {
    double widest = 0;
    std::size_t start = 0;
    for (std::size_t end = 1; end <= clusters_.size(); ++end) {
        if (end == clusters_.size() || starts_word(clusters_, end)) {
            widest = std::max(widest, shape(start, end).line.width);
            start = end;
        }
    }
    return widest;
}

} // namespace legible::typeset
