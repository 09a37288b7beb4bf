#include "spec/placement_json.hpp"

#include "json/parse_packed.hpp"
#include "spec/problem_fields.hpp"
#include "spec/read.hpp"
#include "spec/write.hpp"
#include "support/messages.hpp"

#include <legible/json.hpp>

namespace legible {
namespace {

constexpr auto method_key = spec::words("method");

template <class Problem>
Problem read_problem(const json::Node& root) {
    Problem problem;
    spec::read(root, problem, method_key);
    return problem;
}

label::Placement solve(const json::Node& root, std::string_view method,
                       const std::stop_token& stop) {
    if (method == "scatter") {
        return label::place_scatter(read_problem<label::ScatterProblem>(root), stop);
    }
    if (method == "boundary") {
        return label::place_boundary(read_problem<label::BoundaryProblem>(root), stop);
    }
    return label::place_line(read_problem<label::LineProblem>(root), stop);
}

} // namespace

void spec::write_placement(json::Writer& out, const label::Placement& placement,
                           std::string_view method) {
    out.begin_object();
    if (method == "boundary" || method == "line") {
        write(out.key("feasible"), placement.feasible);
        write(out.key("optimal"), placement.optimal);
    }
    if (method == "line") {
        write(out.key("scale"), placement.scale);
    }
    if (!placement.reason.empty()) {
        write(out.key("reason"), placement.reason);
    }
    write(out.key("labels"), placement.labels);
    write(out.key("unplaced"), placement.unplaced);
    out.end_object();
}

std::string place_json(std::string_view problem, const Limits& limits) {
    return place_json(problem, limits, {});
}

std::string place_json(std::string_view problem, const Limits& limits,
                       const std::stop_token& stop) {
    check_limit(problem.size(), limits.file_bytes, "file_bytes");
    const json::Value document = json::parse_packed(problem, limits.json_depth, {}, 1, stop);
    const json::Node root(document);
    constexpr auto methods = spec::words("scatter", "boundary", "line");
    const std::string_view method = methods[spec::read_choice(root["method"], methods)];
    json::Writer out(2);
    spec::write_placement(out, solve(root, method, stop), method);
    return out.finish();
}

} // namespace legible
