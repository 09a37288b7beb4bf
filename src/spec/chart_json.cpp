#include "spec/chart_json.hpp"

#include "spec/chart_fields.hpp"
#include "spec/data_json.hpp"
#include "spec/mark_json.hpp"
#include "spec/read.hpp"
#include "support/files.hpp"
#include "support/messages.hpp"

namespace legible {
namespace {

/// Calls `visit` with each item of the list under `key`, if there is one.
void for_each_under(const json::Node& owner, std::string_view key, const Limits& limits,
                    const auto& visit) {
    if (!owner.has(key)) {
        return;
    }
    const json::Node list = owner[key];
    check_limit(list.array().size(), limits.marks, "marks", list.path());
    json::for_each_item(list, visit);
}

Chart read_chart_within(const json::Node& node, const Table& inherited,
                        const ParseOptions& options) {
    Chart chart;
    spec::read(node, chart, spec::words("$schema", "version", "data", "read", "marks", "charts"));
    const Table table = spec::read_data(node, inherited, options);
    for_each_under(node, "marks", options.limits, [&](const json::Node& mark) {
        chart.marks.push_back(spec::read_mark(mark, table, options));
    });
    for_each_under(node, "charts", options.limits, [&](const json::Node& part) {
        chart.charts.push_back(read_chart_within(part, table, options));
    });
    return chart;
}

} // namespace

Chart spec::read_chart(const json::Node& node, const ParseOptions& options) {
    if (node.has("version") && node["version"].count() != format_version) {
        node["version"].fail("this release reads version " + std::to_string(format_version) +
                             " only");
    }
    return read_chart_within(node, Table(), options);
}

Chart parse_chart(std::string_view json, const ParseOptions& options) {
    check_limit(json.size(), options.limits.file_bytes, "file_bytes");
    const json::Value document = json::parse(json, options.limits.json_depth);
    return spec::read_chart(json::Node(document), options);
}

Chart read_chart(const std::filesystem::path& file, const Limits& limits) {
    const json::Value document = json::parse(read_file(file, limits.file_bytes), limits.json_depth,
                                             file_name_for_message(file));
    return spec::read_chart(json::Node(document), {.folder = file.parent_path(), .limits = limits});
}

} // namespace legible
