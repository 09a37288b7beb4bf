#pragma once

#include "layout/facets.hpp"
#include "layout/room.hpp"
#include "mark/mark.hpp"

#include <deque>
#include <set>

namespace legible {

/// The marks of one facet, or of the whole chart, ready to draw.
struct Panel {
    std::string title;
    AxisDomain* x = nullptr;
    AxisDomain* y = nullptr;
    AxisDomain* y2 = nullptr;
    Piles piles{};
    /// Drawings refer to these, which a deque never moves.
    std::deque<MarkContext> contexts{};
    /// One for each of the chart's marks.
    std::vector<std::unique_ptr<Drawing>> drawings{};
};

/// A chart's data, read into panels and scales. Nothing has a size yet.
class Plot {
public:
    explicit Plot(const ChartContext& context);
    Plot(const Plot&) = delete;
    Plot& operator=(const Plot&) = delete;
    ~Plot() = default;

    const ChartContext& context() const { return *context_; }
    const std::deque<Panel>& panels() const { return panels_; }
    const SharedScales& scales() const { return scales_; }
    /// Whether the data have no rows, and no mark draws anything.
    bool is_blank() const { return is_blank_; }

    /// Settles the size of bubbles, for a body of about that size, and the room at each axis's
    /// ends.
    void settle_sizes(Size body);

    /// Has the legend explain the colours of those marks, where their labels were to do it.
    /// Returns whether that changed the legend.
    bool restore_legend_for(const std::set<std::size_t>& marks);

private:
    AxisDomain* domain_for(const Axis& options, const char* name, AxisDomain* shared);
    void read_marks(Stage stage, std::vector<FacetRows>& facets);
    void warn_of_clipping() const;
    void note_lack_of_rows();

    const ChartContext* context_;
    SharedScales scales_;
    std::deque<AxisDomain> domains_;
    std::deque<Panel> panels_;
    bool is_blank_ = false;
};

} // namespace legible
