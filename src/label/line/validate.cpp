#include "label/line/validate.hpp"

#include "label/cancel.hpp"
#include "label/checker.hpp"
#include "label/line/track.hpp"

#include <algorithm>

namespace legible::label::line {
namespace {

/// Beyond this, doubles no longer resolve a small part of a pixel.
constexpr double largest_length = 1e9;

/// An elastic label's area, divided by a smaller length, could overflow.
constexpr double smallest_length = 1e-9;

using Field = double LineSite::*;

void validate_coordinate(double value, std::string_view field, const Checker& check) {
    check.number(value, field);
    check.require(std::abs(value) <= largest_length, field, "must be at most 1,000,000,000");
}

void validate_size(double value, std::string_view field, const Checker& check) {
    validate_coordinate(value, field, check);
    check.require(value > 0, field, "must be a number above 0");
    check.require(value >= smallest_length, field, "must be at least 0.000000001");
}

void validate_site(const LineSite& site, const Checker& check) {
    validate_coordinate(site.x, "x", check);
    validate_coordinate(site.y, "y", check);
    validate_size(site.w, "w", check);
    validate_size(site.h, "h", check);
}

/// The sites whose field is not what most have.
std::vector<std::size_t> odd_ones(std::span<const LineSite> sites, Field field) {
    double usual = 0;
    std::size_t lead = 0; // Boyer and Moore's majority vote.
    for (const LineSite& site : sites) {
        usual = lead == 0 ? site.*field : usual;
        lead = std::abs(site.*field - usual) <= rounding_tolerance ? lead + 1 : lead - 1;
    }
    std::vector<std::size_t> odd;
    for (std::size_t i = 0; i < sites.size(); ++i) {
        if (std::abs(sites[i].*field - usual) > rounding_tolerance) {
            odd.push_back(i);
        }
    }
    return odd;
}

void validate_corners(std::span<const LineSite> sites) {
    const std::vector<std::size_t> heights = odd_ones(sites, &LineSite::h);
    if (heights.empty()) {
        return;
    }
    const std::vector<std::size_t> widths = odd_ones(sites, &LineSite::w);
    if (widths.empty()) {
        return;
    }
    const bool by_height = heights.size() <= widths.size();
    const Checker check{"sites", by_height ? heights.front() : widths.front()};
    check.refuse(
        by_height ? "h" : "w",
        "differs from the others: corner labels must all have one height, or all one width");
}

void validate_sliding(std::span<const LineSite> sites) {
    if (const auto odd = odd_ones(sites, &LineSite::y); !odd.empty()) {
        Checker{"sites", odd.front()}.refuse(
            "y", "differs from the others: sliding labels need a horizontal line");
    }
    if (const auto odd = odd_ones(sites, &LineSite::w); !odd.empty()) {
        Checker{"sites", odd.front()}.refuse(
            "w", "differs from the others: sliding labels must all have one width");
    }
}

void validate_least(const LineProblem& problem, const std::optional<double>& least,
                    std::string_view field) {
    if (least) {
        const Checker check;
        check.require(problem.model == LineModel::elastic, field,
                      "applies only to the elastic model");
        validate_size(*least, field, check);
    }
}

void validate_elastic(const LineProblem& problem) {
    for (std::size_t i = 0; i < problem.sites.size(); ++i) {
        const LineSite& site = problem.sites[i];
        const Checker check{"sites", i};
        check.require(site.w >= problem.min_width.value_or(0), "w", "is less than min_width");
        check.require(site.h >= problem.min_height.value_or(0), "h", "is less than min_height");
    }
}

} // namespace

void validate(const LineProblem& problem, const std::stop_token& stop) {
    validate_least(problem, problem.min_width, "min_width");
    validate_least(problem, problem.min_height, "min_height");
    if (problem.sites.empty()) {
        return;
    }
    for (std::size_t i = 0; i < problem.sites.size(); ++i) {
        throw_if_cancelled(stop);
        validate_site(problem.sites[i], {"sites", i});
    }
    switch (problem.model) {
    case LineModel::corners:
        validate_corners(problem.sites);
        break;
    case LineModel::elastic:
        validate_elastic(problem);
        break;
    case LineModel::sliding:
        validate_sliding(problem.sites);
        return;
    }
    if (const auto stray = find_stray(problem.sites)) {
        Checker{"sites", *stray}.refuse("", "is not on the straight line through the other sites");
    }
}

} // namespace legible::label::line
