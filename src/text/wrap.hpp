#pragma once

#include "text/line.hpp"

namespace legible::typeset {

/// Breaks one paragraph, whose clusters have their fonts, into lines. Breaks are chosen by the
/// advances of the unbroken paragraph; each line is then shaped alone, and gives up more if it
/// has come out too wide.
class Wrapper {
public:
    /// All three must outlive this.
    Wrapper(const Paragraph& paragraph, const TextStyle& style, LineShaper& shaper);

    /// A line, and the cluster at which the next one starts.
    struct Piece {
        ShapedLine shaped;
        std::size_t next = 0;
    };

    /// As much as fits from `start` on, and at least one cluster.
    Piece line_from(std::size_t start, double width);

    /// As much as fits from `start` on with the ellipsis after it; perhaps only that.
    ShapedLine shortened_from(std::size_t start, double width, const Cluster& ellipsis);

    /// The least width that takes no more lines than `width` does, and breaks no more words.
    double balanced_width(double width) const;

    double widest_word();

private:
    /// Without the spaces at its end.
    std::size_t trimmed(std::size_t start, std::size_t end) const;
    std::size_t fitting_end(std::size_t start, double width) const;
    std::size_t break_at_or_before(std::size_t start, std::size_t end) const;
    ShapedLine shape(std::size_t start, std::size_t end);

    std::span<const Cluster> clusters_;
    const TextStyle& style_;
    LineShaper& shaper_;
    ShapedLine whole_;
    std::vector<double> pen_; ///< Before each cluster, and after the last.
};

} // namespace legible::typeset
