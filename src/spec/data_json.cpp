#include "spec/data_json.hpp"

#include "data/json_table.hpp"
#include "spec/read.hpp"
#include "spec/read_fields.hpp"

namespace legible::spec {

Table read_data(const json::Node& owner, const Table& inherited, const ParseOptions& options) {
    if (!owner.has("data")) {
        if (owner.has("read")) {
            owner["read"].fail(R"(needs "data" beside it)");
        }
        return inherited;
    }
    ReadOptions how{.limits = options.limits};
    if (owner.has("read")) {
        read(owner["read"], how);
    }
    const json::Node data = owner["data"];
    if (!data.value().string()) {
        return data::table_from_json(data.value(), how, data.path());
    }
    return read_table(file_named(data, options), how);
}

std::filesystem::path file_named(const json::Node& node, const ParseOptions& options) {
    if (!options.folder) {
        node.fail("files cannot be read here; put the content in the chart itself");
    }
    if (node.string().empty() || node.string().find('\0') != std::string::npos) {
        node.fail_expecting("a file's name");
    }
    return node.string() == "-" ? "-" : *options.folder / node.string();
}

} // namespace legible::spec
