#include "cli/plot_spec.hpp"

#include "cli/read_flags.hpp"
#include "cli/step_flags.hpp"
#include "spec/mark_json.hpp"
#include "spec/step_fields.hpp"
#include "spec/write.hpp"

#include <legible/error.hpp>

#include <algorithm>
#include <map>

namespace legible::cli {
namespace {

bool has_option(const PlotFlags& flags, std::string_view key) {
    return std::ranges::count(spec::table_marks(key), flags.mark) > 0;
}

/// Whether the mark has a "value" in place of a position, as a pie does. Then -y is that value,
/// and -x the label.
bool lacks_axes(const PlotFlags& flags) {
    return has_option(flags, "value") && !has_option(flags, "x");
}

/// "dot", or "line, area and bar".
std::string listed(const std::vector<std::string_view>& names) {
    std::string list;
    for (std::size_t i = 0; i < names.size(); ++i) {
        if (i > 0) {
            list += i + 1 < names.size() ? ", " : " and ";
        }
        list += names[i];
    }
    return list;
}

/// Writes the key of one of the mark's options, or throws when it has no such option.
json::Writer& option_key(json::Writer& out, const std::string& key, const PlotFlags& flags) {
    if (!has_option(flags, key)) {
        throw Error("does not apply to --mark " + flags.mark + ", only to " +
                        listed(spec::table_marks(key)),
                    "marks[0]." + key);
    }
    return out.key(key);
}

void write_label(json::Writer& out, const PlotFlags& flags) {
    const std::string& text =
        lacks_axes(flags) && flags.label.empty() && flags.label_template.empty() && !flags.x.empty()
            ? flags.x.front()
            : flags.label;
    // Lines and areas name their series unasked, so the other flags count without a text too.
    if (!flags.top && !flags.no_relax && !flags.rotate &&
        (text + flags.label_template + flags.label_where + flags.method + flags.priority +
         flags.overflow + flags.effort + flags.per + flags.at)
            .empty()) {
        return;
    }
    option_key(out, "label", flags).begin_object().string_unless_empty("text", text);
    out.string_unless_empty("template", flags.label_template)
        .string_unless_empty("where", flags.label_where);
    out.string_unless_empty("method", flags.method).string_unless_empty("priority", flags.priority);
    if (flags.top) {
        out.key("top").integer(*flags.top);
    }
    out.string_unless_empty("overflow", flags.overflow).string_unless_empty("effort", flags.effort);
    out.string_unless_empty("per", flags.per).string_unless_empty("at", flags.at);
    if (flags.rotate) {
        out.key("rotate").number(*flags.rotate);
    }
    if (flags.no_relax) {
        out.key("relax").boolean(false);
    }
    out.end_object();
}

void write_columns(json::Writer& out, const std::string& key,
                   const std::vector<std::string>& columns, const PlotFlags& flags) {
    if (columns.size() > 1) {
        spec::write(option_key(out, key, flags), columns);
    } else if (!columns.empty() && !columns.front().empty()) {
        option_key(out, key, flags).string(columns.front());
    }
}

void write_slices(json::Writer& out, const PlotFlags& flags) {
    if (flags.x.size() > 1 || flags.y.size() > 1) {
        throw Error("a " + flags.mark + " takes one column; --fold makes one of several",
                    flags.x.size() > 1 ? "-x" : "-y");
    }
    if (!flags.x.empty() && !flags.label.empty()) {
        throw Error("-x already names a " + flags.mark + "'s slices; give one of the two",
                    "--label");
    }
    write_columns(out, "value", flags.y, flags);
    if (!flags.label_template.empty()) {
        write_columns(out, "color", flags.x, flags);
    }
}

void write_step(json::Writer& out, const Step& step) {
    out.begin_object().string_unless_empty("where", step.where);
    for (const Formula& formula : step.derive) {
        out.key("derive").begin_object().key(formula.name).string(formula.expression).end_object();
    }
    if (!step.fold.columns.empty()) {
        spec::write(out.key("fold"), step.fold.columns);
    } else if (!step.fold.except.empty()) {
        spec::write(out.key("fold"), step.fold);
    }
    out.end_object();
}

/// The last colour that is given for a name counts.
void write_color_map(json::Writer& out, const std::vector<std::string>& pairs) {
    std::map<std::string, std::string> colors;
    for (const std::string& pair : pairs) {
        // A name may hold an equals sign, and a colour cannot.
        const std::size_t sign = pair.rfind('=');
        colors[pair.substr(0, sign)] = pair.substr(sign + 1);
    }
    out.begin_object();
    for (const auto& [name, color] : colors) {
        out.key(name).string(color);
    }
    out.end_object();
}

void write_colors(json::Writer& out, const PlotFlags& flags) {
    if (!flags.highlight.empty()) {
        spec::write(out.key("highlight"), flags.highlight);
    }
    if (flags.color_map.empty() && flags.breaks.empty() && !flags.quantiles) {
        return;
    }
    out.key("color").begin_object();
    if (!flags.color_map.empty()) {
        write_color_map(out.key("map"), flags.color_map);
    }
    if (!flags.breaks.empty()) {
        spec::write(out.key("breaks"), flags.breaks);
    }
    if (flags.quantiles) {
        out.key("quantiles").integer(*flags.quantiles);
    }
    out.end_object();
}

void write_mark(json::Writer& out, const PlotFlags& flags) {
    const auto write = [&](const std::string& key, const std::string& value) {
        if (!value.empty()) {
            option_key(out, key, flags).string(value);
        }
    };
    out.begin_object().key("type").string(flags.mark);
    if (lacks_axes(flags)) {
        write_slices(out, flags);
    } else {
        write_columns(out, "x", flags.x, flags);
        write_columns(out, "y", flags.y, flags);
    }
    write("to", flags.to);
    write("color", flags.color);
    write("size", flags.size);
    write("shape", flags.shape);
    write("stack", flags.stack);
    write("sort", flags.sort);
    write("aggregate", flags.aggregate);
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
    if (!arguments.steps.empty()) {
        out.key("transform").begin_array();
        for (const Step& step : steps_from(arguments.steps)) {
            write_step(out, step);
        }
        out.end_array();
    }
    for (const auto& [key, is_log] : {std::pair("x", flags.log_x), std::pair("y", flags.log_y)}) {
        if (is_log) {
            out.key(key).begin_object().key("type").string("log").end_object();
        }
    }
    out.string_unless_empty("facet", flags.facet).string_unless_empty("theme", flags.theme);
    out.string_unless_empty("legend", flags.legend);
    write_colors(out, flags);
    write_mark(out.key("marks").begin_array(), flags);
    return out.end_array().end_object().finish();
}

std::string flag_for(const std::string& place, const PlotFlags& flags) {
    if (place == "marks[0].label.text") {
        return lacks_axes(flags) && flags.label.empty() ? "-x" : "--label";
    }
    if (place == "marks[0].label.where") {
        return "--label-where";
    }
    if (place == "marks[0].value") {
        return "-y";
    }
    if (place == "marks[0]") {
        return "--mark " + flags.mark;
    }
    for (const std::string_view owner : {"marks[0].label.", "marks[0]."}) {
        if (place.starts_with(owner)) {
            const std::string key =
                place.substr(owner.size(), place.find('[', owner.size()) - owner.size());
            return (key.size() == 1 ? "-" : "--") + key;
        }
    }
    for (const auto& [key, flag] :
         {std::pair("highlight", "--highlight"), std::pair("color.map", "--color-map"),
          std::pair("color.breaks", "--breaks"), std::pair("color.quantiles", "--quantiles")}) {
        if (place.starts_with(key)) {
            return flag;
        }
    }
    if (place == "facet.by") {
        return "--facet";
    }
    return place == "width" || place == "height" ? "--" + place : step_flag_for(place);
}

} // namespace legible::cli
