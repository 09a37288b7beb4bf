#include "cli/plot_spec.hpp"

#include "cli/read_flags.hpp"

namespace legible::cli {
namespace {

bool is_pie(const PlotFlags& flags) {
    return flags.mark == "pie";
}

void write_label(json::Writer& out, const PlotFlags& flags) {
    const std::string& text = is_pie(flags) && flags.label.empty() ? flags.x : flags.label;
    if (text.empty()) {
        return;
    }
    out.key("label").begin_object().key("text").string(text);
    out.string_unless_empty("method", flags.method).string_unless_empty("priority", flags.priority);
    if (flags.top) {
        out.key("top").integer(*flags.top);
    }
    out.string_unless_empty("overflow", flags.overflow).string_unless_empty("effort", flags.effort);
    out.end_object();
}

void write_mark(json::Writer& out, const PlotFlags& flags) {
    out.begin_object().key("type").string(flags.mark);
    if (is_pie(flags)) {
        out.string_unless_empty("value", flags.y);
    } else {
        out.string_unless_empty("x", flags.x).string_unless_empty("y", flags.y);
    }
    out.string_unless_empty("to", flags.to).string_unless_empty("color", flags.color);
    out.string_unless_empty("size", flags.size).string_unless_empty("shape", flags.shape);
    out.string_unless_empty("stack", flags.stack).string_unless_empty("sort", flags.sort);
    out.string_unless_empty("aggregate", flags.aggregate);
    write_label(out, flags);
    out.end_object();
}

} // namespace

std::string plot_spec(const Arguments& arguments, const std::string& data) {
    const PlotFlags& flags = arguments.plot;
    json::Writer out(3);
    out.begin_object().string_unless_empty("title", flags.title);
    out.string_unless_empty("subtitle", flags.subtitle)
        .string_unless_empty("caption", flags.caption);
    for (const auto& [key, length] :
         {std::pair("width", flags.width), std::pair("height", flags.height)}) {
        if (length) {
            out.key(key).number(*length);
        }
    }
    out.key("data").string(data);
    if (arguments.read != ReadFlags()) {
        write_read_flags(out.key("read"), arguments.read);
    }
    for (const auto& [key, is_log] : {std::pair("x", flags.log_x), std::pair("y", flags.log_y)}) {
        if (is_log) {
            out.key(key).begin_object().key("type").string("log").end_object();
        }
    }
    out.string_unless_empty("facet", flags.facet).string_unless_empty("theme", flags.theme);
    out.string_unless_empty("legend", flags.legend);
    write_mark(out.key("marks").begin_array(), flags);
    return out.end_array().end_object().finish();
}

std::string flag_for(const std::string& place, const PlotFlags& flags) {
    if (place == "marks[0].label.text") {
        return is_pie(flags) && flags.label.empty() ? "-x" : "--label";
    }
    if (place == "marks[0].value") {
        return "-y";
    }
    if (place == "marks[0]") {
        return "--mark " + flags.mark;
    }
    for (const std::string_view owner : {"marks[0].label.", "marks[0]."}) {
        if (place.starts_with(owner)) {
            const std::string key = place.substr(owner.size());
            return (key.size() == 1 ? "-" : "--") + key;
        }
    }
    if (place == "facet.by") {
        return "--facet";
    }
    return place == "width" || place == "height" ? "--" + place : place;
}

} // namespace legible::cli
