#include "label/line/validate.hpp"

#include "label/line/track.hpp"

#include <legible/error.hpp>

#include <algorithm>

namespace legible::label::line {
namespace {

/// Beyond this, doubles no longer resolve a small part of a pixel.
constexpr double largest_length = 1e9;

using Field = double LineSite::*;

[[noreturn]] void reject(std::size_t site, const std::string& field, const std::string& cause) {
    throw Error(cause, "sites[" + std::to_string(site) + "]" + (field.empty() ? "" : "." + field));
}

void validate_numbers(const LineSite& site, std::size_t index) {
    for (const auto& [name, value] : {std::pair{"x", site.x}, {"y", site.y}}) {
        if (!std::isfinite(value) || std::abs(value) > largest_length) {
            reject(index, name, "must be a number within 1,000,000,000 of zero");
        }
    }
    for (const auto& [name, value] : {std::pair{"w", site.w}, {"h", site.h}}) {
        if (!std::isfinite(value) || value <= 0 || value > largest_length) {
            reject(index, name, "must be a number above 0 and at most 1,000,000,000");
        }
    }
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
    reject(by_height ? heights.front() : widths.front(), by_height ? "h" : "w",
           "differs from the others: corner labels must all have one height, or all one width");
}

void validate_sliding(std::span<const LineSite> sites) {
    if (const auto odd = odd_ones(sites, &LineSite::y); !odd.empty()) {
        reject(odd.front(), "y", "differs from the others: sliding labels need a level line");
    }
    if (const auto odd = odd_ones(sites, &LineSite::w); !odd.empty()) {
        reject(odd.front(), "w", "differs from the others: sliding labels must all have one width");
    }
}

void validate_least(const LineProblem& problem, const std::optional<double>& least,
                    const std::string& name) {
    if (least && problem.model != LineModel::elastic) {
        throw Error("applies only to the elastic model", name);
    }
    if (least && (!std::isfinite(*least) || *least <= 0)) {
        throw Error("must be a number above 0", name);
    }
}

void validate_elastic(const LineProblem& problem) {
    for (std::size_t i = 0; i < problem.sites.size(); ++i) {
        if (problem.sites[i].w < problem.min_width.value_or(0)) {
            reject(i, "w", "is less than min_width");
        }
        if (problem.sites[i].h < problem.min_height.value_or(0)) {
            reject(i, "h", "is less than min_height");
        }
    }
}

} // namespace

void validate(const LineProblem& problem) {
    validate_least(problem, problem.min_width, "min_width");
    validate_least(problem, problem.min_height, "min_height");
    if (problem.sites.empty()) {
        return;
    }
    for (std::size_t i = 0; i < problem.sites.size(); ++i) {
        validate_numbers(problem.sites[i], i);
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
        reject(*stray, "", "is not on the straight line through the other sites");
    }
}

} // namespace legible::label::line
