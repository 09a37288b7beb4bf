#include "cli/read_flags.hpp"

#include "spec/read.hpp"
#include "spec/read_fields.hpp"

namespace legible::cli {

void write_read_flags(json::Writer& out, const ReadFlags& flags) {
    out.begin_object();
    out.string_unless_empty("format", flags.format);
    out.string_unless_empty("encoding", flags.encoding);
    out.string_unless_empty("delimiter", flags.delimiter);
    out.string_unless_empty("decimal", flags.decimal);
    out.string_unless_empty("date_order", flags.date_order);
    if (flags.header_line) {
        out.key("header_line").integer(*flags.header_line);
    }
    if (flags.data_line) {
        out.key("data_line").integer(*flags.data_line);
    }
    out.string_unless_empty("sheet", flags.sheet);
    out.string_unless_empty("json_path", flags.json_path);
    if (!flags.types.empty()) {
        out.key("types").begin_object();
        for (const std::string& pair : flags.types) {
            const std::size_t equals = pair.rfind('=');
            out.key(pair.substr(0, equals)).string(pair.substr(equals + 1));
        }
        out.end_object();
    }
    out.end_object();
}

ReadOptions read_options(const ReadFlags& flags) {
    json::Writer out;
    write_read_flags(out, flags);
    ReadOptions options;
    const json::Value written = json::parse(out.finish(), options.limits.json_depth);
    spec::read(json::Node(written), options);
    return options;
}

} // namespace legible::cli
