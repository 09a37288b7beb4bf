#include "harness/random.hpp"
#include "label/interior/nearby.hpp"

#include <doctest/doctest.h>

namespace legible::label {
namespace {

constexpr Box whole_map{0, 0, 300, 200};

void add_box(Land& land, Land::Region region, const Box& box) {
    const std::vector<Point> ring{
        {box.x0, box.y0}, {box.x1, box.y0}, {box.x1, box.y1}, {box.x0, box.y1}};
    land.add(region, {&ring, 1});
}

double for_nothing(const NearbyPlace& /*place*/) {
    return 0;
}

TEST_CASE("a mask tells of the boxes that touch its regions") {
    testing::Random random(5);
    const Box barred{40.5, 30.5, 120.5, 90.5};
    Land land(whole_map);
    add_box(land, 0, {150, 100, 250, 180});
    add_box(land, 1, barred);
    const LandMask mask(land, std::vector<std::uint8_t>{0, 1});
    for (int i = 0; i < 500; ++i) {
        const Box box = box_at({random.uniform(0, 260), random.uniform(0, 185)}, {40, 12});
        CHECK(mask.touches(box) == (land.shares_of(box, 1).own > 0));
        // Within a cell of the coast, either answer is right.
        if (overlap(box, grown(barred, -2)) || !overlap(box, grown(barred, 4))) {
            CHECK(mask.touches(box) == overlap(box, barred));
        }
    }
}

TEST_CASE("a name goes over the nearest coast, and only an island's has no leader") {
    const Box mainland{0, 0, 150, 200};
    Land land(whole_map);
    add_box(land, 0, mainland);
    add_box(land, 1, {125, 95, 135, 105});
    add_box(land, 2, {220, 20, 230, 30});
    const LandMask mask(land, std::vector<std::uint8_t>{1, 1, 1});
    const auto places_of = [&](Land::Region region, Point anchor, double reach) {
        const NearbySite site{region, anchor, {{40, 12}}, reach, 40, whole_map, {}, true};
        return places_near(site, land, mask, for_nothing);
    };
    const NearbyPlaces inland = places_of(1, {130, 100}, 60);
    for (const NearbyPlace& place : inland) {
        CHECK_FALSE(overlap(place.box, mainland));
        CHECK(distance(place.leader.value().to, place.box) <= 2.001);
    }
    CHECK(std::abs(inland.at(0).box.center().y - 100) < 7);
    CHECK(inland.at(0).box.x0 < 158);
    CHECK(places_of(1, {130, 100}, 15).empty());
    CHECK_FALSE(places_of(2, {225, 25}, 60).at(0).leader);
}

TEST_CASE("chosen places never conflict, and no site is left that has a free one") {
    testing::Random random(6);
    const Land land(whole_map);
    const LandMask mask(land, {});
    for (int round = 0; round < 10; ++round) {
        std::vector<NearbyPlaces> sites;
        for (Land::Region region = 0; region < 25; ++region) {
            const Point anchor{random.uniform(100, 200), random.uniform(70, 130)};
            sites.push_back(places_near({region, anchor, {{50, 12}}, 40, 40, whole_map}, land, mask,
                                        for_nothing));
        }
        const auto chosen = choose_nearby(sites, whole_map, [] {});
        CHECK(chosen.front());
        for (std::size_t site = 0; site < sites.size(); ++site) {
            const auto is_free = [&](const NearbyPlace& place) {
                bool meets = false;
                for (std::size_t other = 0; other < sites.size(); ++other) {
                    meets = meets || (other != site && chosen[other] &&
                                      conflict(place, sites[other][*chosen[other]]));
                }
                return !meets;
            };
            CHECK((chosen[site] ? is_free(sites[site][*chosen[site]])
                                : std::ranges::none_of(sites[site], is_free)));
        }
    }
}

TEST_CASE("a site with a choice makes way for one without") {
    const NearbyPlace contested{.box = {0, 0, 40, 12}};
    const NearbyPlace other{.box = {0, 50, 40, 62}, .cost = 30};
    const std::vector<NearbyPlaces> sites{{contested, other}, {contested}, {contested}};
    CHECK(choose_nearby(sites, whole_map, [] {}) ==
          std::vector<std::optional<std::size_t>>{1, 0, std::nullopt});
}

} // namespace
} // namespace legible::label
