// Some things show only once marks are drawn and labels placed. This is the one place that lays the
// body out again for them, each reason with a function of its own and a bound on its passes:
//
//     no corner is empty for the legend        `pass_with_legend`, one more
//     the key needs room beside the panels     `with_key_beside`, `most_key_passes`
//     the key's numbers need taller panels     `with_taller_panels`, `most_taller_passes` and one
//     a name that replaced the legend is lost  `with_legend_restored`, all of those for each
//                                              of `restored_legends`
#include "layout/body.hpp"

#include "layout/key_width.hpp"
#include "layout/pass.hpp"

#include <set>

namespace legible {
namespace {

/// The first key is made for a guess at its entries, and the second for those that the first had.
constexpr int most_key_passes = 2;
/// A key of nearly the same width would do no better.
constexpr double least_key_change = 20;
/// A wider key narrows the panels, so it pays only if this share of what is missing waits for it.
constexpr double least_waiting_for_wider = 0.75;
/// Panels that lose a share of their width lose about this much of that share of their labels.
constexpr double labels_lost_with_width = 0.5;
/// When not even the numbers have room, panels that may grow do so: by the first share, and by the
/// second times the share that were lost, until they are the third times as tall as wide.
constexpr double least_growth = 0.25;
constexpr double growth_for_lost = 3;
constexpr double tallest_for_numbers = 1.5;
constexpr int most_taller_passes = 3;
/// A low canvas may hold a legend only at its side.
constexpr std::array restored_legends{LegendPosition::top, LegendPosition::right};

Pass pass_with_legend(const Plot& plot, Arrangement arrangement) {
    std::optional<Pass> pass = lay_out_pass(plot, arrangement);
    if (!pass) {
        arrangement.legend = LegendPosition::top;
        pass = lay_out_pass(plot, arrangement);
    }
    return std::move(pass).value();
}

/// For a pass that leaves the panels less room: nothing, if that is too little.
std::optional<Pass> unless_too_small(const auto& lay_out) {
    try {
        return lay_out();
    } catch (const Error& error) {
        if (!is_too_small(error)) {
            throw;
        }
        return std::nullopt;
    }
}

/// The width of a key that could do better than that of the pass, or 0.
double better_key_width(const Pass& pass, const ChartContext& context) {
    const placement::KeyShortfall& shortfall = pass.shortfall;
    const double width = shortfall.missing > 0 ? wanted_key_width(pass, context) : 0;
    const double change = width - pass.arrangement.key_width;
    const bool key_is_short = static_cast<double>(shortfall.waiting.size()) >=
                              least_waiting_for_wider * static_cast<double>(shortfall.missing);
    return change <= -least_key_change || (change >= least_key_change && key_is_short) ? width : 0;
}

/// A key takes its room from the panels, so it is kept only if it leaves fewer labels out.
Pass with_key_beside(Pass best, const Plot& plot) {
    Arrangement next = best.arrangement;
    double width = wanted_key_width(best, plot.context());
    next.is_retry = best.shortfall.share + labels_lost_with_width * width / next.room.box.width() >
                    placement::most_missing_among_names;
    for (int i = 0; i < most_key_passes && width > 0; ++i) {
        next.key_width = width;
        std::optional<Pass> pass = unless_too_small([&] { return pass_with_legend(plot, next); });
        if (!pass) {
            break;
        }
        next.is_retry = true;
        width = better_key_width(*pass, plot.context());
        if (pass->dropped_labels() < best.dropped_labels()) {
            best = std::move(*pass);
        }
    }
    return best;
}

/// Height is worth it if it saves most of a crowd. Labels that their options hold back are not
/// short of room as such, so for them it must save all.
bool is_worth_height(const placement::KeyShortfall& before, const placement::KeyShortfall& after) {
    return after.missing <= (before.is_crowded ? before.missing / 2 : 0);
}

Pass with_taller_panels(Pass best, const Plot& plot) {
    const placement::KeyShortfall first = best.shortfall;
    if (!best.may_grow || first.share > placement::hopeless_share) {
        return best;
    }
    Arrangement next = best.arrangement;
    next.is_retry = true;
    Box& box = next.room.box;
    double lost = first.share;
    const int passes = first.is_crowded ? most_taller_passes : 1;
    for (int i = 1; i <= passes && lost > 0; ++i) {
        const double wanted = std::ceil((1 + least_growth + growth_for_lost * lost) * box.height());
        box.y1 = box.y0 + (i == most_taller_passes ? next.tallest : std::min(wanted, next.tallest));
        Pass pass = pass_with_legend(plot, next);
        lost = pass.may_grow ? pass.shortfall.share : 0;
        if (is_worth_height(first, pass.shortfall) &&
            pass.dropped_labels() < best.dropped_labels()) {
            best = std::move(pass);
        }
    }
    return best;
}

/// A pass that counted on taller panels, and is not to have them, is made again in full.
Pass finished(Pass pass, const Plot& plot) {
    if (!pass.shortfall.is_unfinished) {
        return pass;
    }
    pass.arrangement.tallest = pass.arrangement.room.box.height();
    return pass_with_legend(plot, pass.arrangement);
}

Pass pass_with_key(const Plot& plot, const Arrangement& arrangement) {
    Pass first = pass_with_legend(plot, arrangement);
    return arrangement.room.may_grow ? finished(with_taller_panels(std::move(first), plot), plot)
                                     : with_key_beside(std::move(first), plot);
}

/// The names that are neither on the plot nor in the legend.
std::size_t unexplained_in(const Pass& pass) {
    std::set<std::string_view> not_in_legend;
    for (const DroppedText& text : pass.body.display.dropped) {
        if (text.role == TextRole::legend) {
            not_in_legend.insert(text.text);
        }
    }
    return static_cast<std::size_t>(
        std::ranges::count_if(pass.body.display.dropped, [&](const DroppedText& text) {
            return text.role == TextRole::label && not_in_legend.contains(text.text);
        }));
}

/// A legend takes its room from the names, so it is kept only if it leaves at most half as many
/// unexplained.
Pass with_legend_restored(Pass best, Plot& plot, Arrangement arrangement) {
    if (!plot.restore_legend_for(best.crowded_marks)) {
        return best;
    }
    std::size_t to_beat = best.dropped_labels() / 2 + 1;
    for (const LegendPosition position : restored_legends) {
        arrangement.legend = position;
        std::optional<Pass> pass =
            unless_too_small([&] { return pass_with_key(plot, arrangement); });
        if (const std::size_t left = pass ? unexplained_in(*pass) : to_beat; left < to_beat) {
            to_beat = left;
            best = std::move(*pass);
        }
        if (to_beat == 0) {
            break;
        }
    }
    return best;
}

} // namespace

Section lay_out_body(const ChartContext& context, const Room& room) {
    Plot plot(context);
    plot.settle_sizes(size_of(room.box));
    const LegendPosition asked = context.chart.legend.position;
    const Arrangement first{.room = room,
                            .legend =
                                asked == LegendPosition::automatic ? LegendPosition::top : asked,
                            .tallest = std::floor(tallest_for_numbers * room.box.width())};
    Pass pass = with_legend_restored(pass_with_key(plot, first), plot, first);
    if (asked == LegendPosition::inside && pass.arrangement.legend != asked) {
        context.notices.warn("no corner of the panel is empty, so the legend is above it");
    }
    const ColorDomain& colors = plot.scales().color;
    pass.body.names = {colors.highlight().outcome(), colors.category_colors().map_outcome()};
    return std::move(pass.body);
}

} // namespace legible
