#include "label/along/along.hpp"

#include "placement/strategy.hpp"
#include "support/cancel.hpp"

#include <map>

namespace legible::placement {
namespace {

/// The places further down a name's list are in crowds, where a leader is clearer.
constexpr std::size_t most_places_tried = 120;
/// Between two names that follow each other along close lines.
constexpr double between_names_along = 4;
/// Names with leaders keep their anchors this far apart, in their own widths and heights.
constexpr Size between_spots{0.7, 2};
/// For that, a name takes a spot that has this share of its line's best clearance, or of one at
/// which any line is plain to see.
constexpr double least_clearance_share = 0.7;
constexpr double ample_clearance = 8;
/// By which the radius of the dot at a spot passes the width of its line.
constexpr double spot_rim = 0.75;

struct NameAlong {
    PendingLabel* name;
    std::vector<label::PlaceAlong> places;
};

void prefer_side(std::vector<label::PlaceAlong>& places, label::Direction direction) {
    if (direction == label::Direction::top || direction == label::Direction::bottom) {
        std::ranges::stable_partition(places, [&](const label::PlaceAlong& place) {
            return place.is_below == (direction == label::Direction::bottom);
        });
    }
}

/// The most important first, and then those with the least choice.
std::vector<NameAlong> names_with_places(std::span<PendingLabel> names, const PanelSpace& space) {
    std::map<const Subject*, label::LinesToName> by_mark;
    std::vector<NameAlong> found;
    for (PendingLabel& name : names) {
        check_not_cancelled(space.context.stop);
        if (const auto* lines = std::get_if<Lines>(name.subject)) {
            const auto to_name = by_mark.try_emplace(name.subject, lines->runs, space.frame).first;
            found.push_back(
                {&name, to_name->second.places(name.item(), name.text.unturned_size())});
            prefer_side(found.back().places, name.options().direction);
        }
    }
    std::ranges::stable_sort(found, {}, [](const NameAlong& one) {
        return std::pair(-one.name->priority(), one.places.size());
    });
    return found;
}

std::optional<Candidate> first_clear(const NameAlong& along, Placer& placer) {
    const PendingLabel& name = *along.name;
    const std::optional<Box>& within = name.request->within;
    std::size_t tried = 0;
    for (const label::PlaceAlong& place : along.places) {
        const TurnedBox shape{place.center, name.text.unturned_size(), Turn(place.angle)};
        if (within && !contains(*within, bounds(shape))) {
            continue;
        }
        if (!placer.obstacles().blocks_label(grown(shape, between_names_along, 0))) {
            return Candidate{.box = bounds(shape), .rotate = place.angle};
        }
        if (++tried == most_places_tried) {
            break;
        }
    }
    return std::nullopt;
}

/// A leader into a crowd of line ends could mean any of them, so the names that are left point to
/// where their lines run most apart from the others.
void point_to_spots(std::span<PendingLabel> names, const Placer& placer) {
    Obstacles taken(placer.space().frame);
    for (std::size_t i = 0; i < names.size(); ++i) {
        PendingLabel& name = names[i];
        if (placer.is_placed(name) || name.spots.empty()) {
            continue;
        }
        const double enough =
            least_clearance_share * std::min(name.spots.front().clearance, ample_clearance);
        const std::span clear(name.spots.begin(),
                              std::ranges::partition_point(name.spots, [&](const LineSpot& spot) {
                                  return spot.clearance >= enough;
                              }));
        const auto apart = std::ranges::find_if(
            clear, [&](const LineSpot& spot) { return !taken.text_at(spot.at); });
        name.spot = apart == clear.end() ? clear[i % clear.size()] : *apart;
        name.anchor = name.spot->at;
        name.radius += spot_rim;
        if (apart != clear.end()) {
            taken.add_text(grown(box_between(name.anchor, name.anchor),
                                 between_spots.width * name.size().width,
                                 between_spots.height * name.size().height));
        }
    }
}

} // namespace

void place_along_lines(std::span<PendingLabel> labels, Placer& placer) {
    Labeling labeling = empty_labeling("along", placer.space().frame);
    for (const NameAlong& along : names_with_places(labels, placer.space())) {
        if (const std::optional<Candidate> place = first_clear(along, placer)) {
            along.name->anchor = place->box.center();
            placer.accept(*along.name, *place);
            record(labeling, *along.name, &*place);
        }
    }
    placer.report(std::move(labeling));
    point_to_spots(labels, placer);
}

} // namespace legible::placement
