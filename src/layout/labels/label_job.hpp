#pragma once

#include "layout/axes.hpp"
#include "layout/labels/clutter.hpp"

namespace legible {

using LabelRequests = std::vector<LabelRequest>;

/// A label that was replaced by a number.
struct KeyEntry {
    std::string number;
    DroppedText label;
};

/// What each labeler in a panel works with, and adds to.
struct LabelJob {
    const ChartContext& context;
    const PanelPlace& place;
    Clutter& clutter;
    Sheet& sheet;
    std::vector<KeyEntry>& key;

    /// Draws a label at its seat, and makes it and its leader obstacles to the labels to come.
    void draw(const LabelRequest& request, const Seat& seat) const;
    /// Draws it only.
    void paint(const LabelRequest& request, const Seat& seat) const;
    void drop(const LabelRequest& request) const;
};

DroppedText dropped_label(const LabelRequest& request);

/// The request as a site, for the labeler or for the report.
label::ScatterSite scatter_site(const LabelRequest& request);

/// Removes and returns the requests that take a route.
LabelRequests take_route(LabelRequests& requests, Route route);

} // namespace legible
