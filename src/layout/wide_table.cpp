#include "layout/wide_table.hpp"

#include "transform/steps/steps.hpp"

namespace legible {
namespace {

bool lists_columns(const PositionChannel* channel) {
    return channel != nullptr && !channel->columns().empty();
}

/// Gives the series the first channel that is free, unless the user has given them one.
void tell_series_apart(const WideChannels& channels, const PositionChannel* across,
                       const Facet& facet) {
    const auto shows_series = [](const Channel* channel) {
        return channel != nullptr && channel->text() == folded_names;
    };
    if (channels.name && !channels.name->empty()) {
        throw Error("each listed column is a series of its own name", "name");
    }
    if (channels.color->empty()) {
        *channels.color = folded_names;
    } else if (shows_series(channels.color) || shows_series(channels.detail) ||
               shows_series(across) || facet.by == folded_names) {
        return;
    } else if (channels.detail && channels.detail->empty()) {
        *channels.detail = folded_names;
    } else {
        throw Error(R"(the listed columns need the colour to tell them apart; leave it out, or )"
                    R"(facet by "series")",
                    "color");
    }
}

} // namespace

void fold_listed_columns(Mark::Definition& mark, const Facet& facet, Budget& budget) {
    const WideChannels channels = mark.wide_channels(mark.options);
    const bool along_x = lists_columns(channels.x);
    if (!along_x && !lists_columns(channels.y)) {
        return;
    }
    PositionChannel& listed = *(along_x ? channels.x : channels.y);
    PositionChannel* across = along_x ? channels.y : channels.x;
    if (lists_columns(across)) {
        throw Error(R"(only one of "x" and "y" can list columns)", "y");
    }
    if (!mark.table.contents().is_empty_list()) {
        mark.table = fold_series(mark.table, listed.columns(), along_x ? "x" : "y", budget);
    }
    mark.folded = along_x ? FoldedAxis::x : FoldedAxis::y;
    listed = folded_values;
    if (channels.orientation && *channels.orientation == Orientation::automatic) {
        *channels.orientation = along_x ? Orientation::horizontal : Orientation::vertical;
    }
    // Bars and boxes without categories get one for each column.
    if (channels.orientation && across && across->empty()) {
        *across = folded_names;
    }
    tell_series_apart(channels, across, facet);
}

} // namespace legible
