#include "spec/chart_json.hpp"

#include "data/column.hpp"
#include "json/parse_packed.hpp"
#include "json/print.hpp"
#include "spec/chart_fields.hpp"
#include "spec/data_json.hpp"
#include "spec/encode.hpp"
#include "spec/mark_json.hpp"
#include "spec/read.hpp"
#include "spec/step_json.hpp"
#include "support/files.hpp"
#include "support/messages.hpp"
#include "support/reading_stop.hpp"

namespace legible {
namespace {

/// Calls `visit` with each item of the list under `key`, if there is one.
void for_each_under(const json::Node& owner, std::string_view key, const Limits& limits,
                    const auto& visit) {
    if (!owner.has(key)) {
        return;
    }
    const json::Node list = owner[key];
    check_limit(list.list().size(), limits.marks, "marks", list.path());
    json::for_each_item(list, visit);
}

Chart read_chart_within(const json::Node& node, const spec::DataScope& outer,
                        const ParseOptions& options) {
    check_reading_stop(options.stop);
    Chart chart;
    spec::read(node, chart,
               spec::words("$schema", "version", "tables", "data", "read", "transform", "marks",
                           "charts"));
    const spec::DataScope scope = spec::read_data_scope(node, outer, options);
    chart.transform = spec::read_transform(node, scope, options);
    if (!chart.transform.empty()) {
        chart.data = scope.inherited;
    }
    for_each_under(node, "marks", options.limits, [&](const json::Node& mark) {
        chart.marks.push_back(spec::read_mark(mark, scope, options));
    });
    for_each_under(node, "charts", options.limits, [&](const json::Node& part) {
        chart.charts.push_back(read_chart_within(part, scope, options));
    });
    return chart;
}

/// Each mark names its own table, unless a transform needs it to be the chart's.
json::Object chart_members(const Chart& chart, spec::WrittenScope scope) {
    json::Object members;
    spec::add_fields(members, chart);
    if (chart.data.contents().is_given()) {
        scope.data = chart.data;
    }
    if (!chart.transform.empty()) {
        scope.add_data(members, scope.data);
        scope.inherited = scope.data;
        spec::add_transform(members, chart.transform, *scope.tables);
    }
    const auto add_list = [&](const std::string& key, const auto& items, const auto& encode_item) {
        if (!items.empty()) {
            json::Value list =
                spec::encode_under(key, [&] { return spec::encode_list(items, encode_item); });
            members.push_back({key, std::move(list)});
        }
    };
    add_list("marks", chart.marks,
             [&](const Mark& mark) { return spec::encode_mark(mark, scope); });
    add_list("charts", chart.charts,
             [&](const Chart& part) { return json::Value{chart_members(part, scope)}; });
    return members;
}

} // namespace

Chart spec::read_chart(const json::Node& node, const ParseOptions& options) {
    if (node.has("version") && node["version"].count() != format_version) {
        node["version"].fail("this release reads version " + std::to_string(format_version) +
                             " only");
    }
    return read_chart_within(node, {}, options);
}

Chart parse_chart(std::string_view json, const ParseOptions& options) {
    check_limit(json.size(), options.limits.file_bytes, "file_bytes");
    const json::Value document =
        json::parse_packed(json, options.limits.json_depth, {}, 1, options.stop);
    return spec::read_chart(json::Node(document), options);
}

Chart read_chart(const std::filesystem::path& file, const Limits& limits) {
    return read_chart(file, limits, {});
}

Chart read_chart(const std::filesystem::path& file, const Limits& limits,
                 const std::stop_token& stop) {
    const std::string text = read_file(file, limits.file_bytes, stop);
    const json::Value document =
        json::parse_packed(text, limits.json_depth, file_name_for_message(file), 1, stop);
    return spec::read_chart(json::Node(document),
                            {.folder = file.parent_path(), .limits = limits, .stop = stop});
}

std::string to_json(const Chart& chart) {
    spec::TableCollector collector;
    json::Object members = chart_members(chart, {&collector});
    if (json::Object tables = collector.take_tables(); !tables.empty()) {
        members.push_back({"tables", {std::move(tables)}});
    }
    return json::print({std::move(members)});
}

} // namespace legible
