#include "spec/step_json.hpp"

#include "spec/encode.hpp"
#include "spec/read.hpp"
#include "spec/step_fields.hpp"

namespace legible::spec {

std::vector<Step> read_transform(const json::Node& owner, const DataScope& scope,
                                 const ParseOptions& options) {
    std::vector<Step> steps;
    if (!owner.has("transform")) {
        return steps;
    }
    json::for_each_item(owner["transform"], [&](const json::Node& node) {
        Step& step = steps.emplace_back();
        read(node, step, words("join", "read"));
        step.join = read_table_under("join", node, scope, options);
    });
    return steps;
}

void add_transform(json::Object& owner, const std::vector<Step>& steps, TableCollector& tables) {
    const auto encode_step = [&](const Step& step) {
        json::Object members;
        if (step.join) {
            tables.add_table(members, "join", *step.join);
        }
        add_fields(members, step);
        return json::Value{std::move(members)};
    };
    if (!steps.empty()) {
        json::Value list =
            encode_under("transform", [&] { return encode_list(steps, encode_step); });
        owner.push_back({"transform", std::move(list)});
    }
}

} // namespace legible::spec
