#pragma once

#include "geometry/box_grid.hpp"
#include "label/scatter/fan.hpp"

namespace legible::label::scatter {

/// For each label, its candidate if it is placed.
using Arrangement = std::vector<std::optional<Candidate>>;

/// Holds the sites' centres.
Box spread_of(std::span<const Fan> fans);

/// A set of labels, and where each of them is now.
class Board {
public:
    /// The fans must outlive the board, and no other thread may use them meanwhile.
    explicit Board(std::span<Fan> fans);

    LabelId size() const { return static_cast<LabelId>(fans_.size()); }
    std::span<const Fan> fans() const { return fans_; }
    Fan& fan(LabelId label) { return fans_[label]; }
    const Fan& fan(LabelId label) const { return fans_[label]; }
    const std::optional<Candidate>& at(LabelId label) const { return arrangement_[label]; }
    const Arrangement& arrangement() const { return arrangement_; }

    Positions positions() const;

    /// All the labels, the most important first.
    std::vector<LabelId> by_rank() const;

    /// Puts the label there, or takes it off the board. It checks nothing.
    void set(LabelId label, const std::optional<Candidate>& candidate);
    void arrange(const Arrangement& arrangement);

    /// Shows `visit` the other labels that come near a region measured from this one's site.
    void for_each_rival(LabelId label, const Rect& region, const auto& visit) const {
        const ScatterSite& site = fans_[label].site();
        grid_.for_each_in(to_box(region, center_of(site)), [&](LabelId other) {
            if (other != label) {
                Rival rival = rival_of(site, fans_[other].site(), footprints_[other]);
                rival.label = other;
                visit(rival);
            }
        });
    }

private:
    Box extent(LabelId label) const;

    std::span<Fan> fans_;
    Arrangement arrangement_;
    std::vector<Footprint> footprints_;
    BoxGrid grid_;
};

} // namespace legible::label::scatter
