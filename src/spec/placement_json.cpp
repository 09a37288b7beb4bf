#include "spec/placement_json.hpp"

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

label::Placement solve(const json::Node& root, std::string_view method) {
    if (method == "scatter") {
        return label::place_scatter(read_problem<label::ScatterProblem>(root));
    }
    if (method == "boundary") {
        return label::place_boundary(read_problem<label::BoundaryProblem>(root));
    }
    return label::place_line(read_problem<label::LineProblem>(root));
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
    check_limit(problem.size(), limits.file_bytes, "file_bytes");
    const json::Value document = json::parse(problem, limits.json_depth);
    const json::Node root(document);
    constexpr auto methods = spec::words("scatter", "boundary", "line");
    const std::string_view method = methods[spec::read_choice(root["method"], methods)];
    json::Writer out(2);
    spec::write_placement(out, solve(root, method), method);
    return out.finish();
}

} // namespace legible
