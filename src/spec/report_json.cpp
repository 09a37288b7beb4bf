#include "spec/placement_json.hpp"
#include "spec/problem_fields.hpp"
#include "spec/write.hpp"

#include <legible/json.hpp>

namespace legible {
namespace spec {

template <>
inline constexpr auto names<TextRole> = words("title", "subtitle", "caption", "axis", "tick",
                                              "legend", "facet", "label", "key", "note");

template <>
inline constexpr auto fields<DrawnText> = std::tuple{
    field("text", &DrawnText::text, Presence::shown),
    field("role", &DrawnText::role, Presence::shown),
    field("box", &DrawnText::box, Presence::shown),
    field("rotate", &DrawnText::rotate),
};

template <>
inline constexpr auto fields<DroppedText> = std::tuple{
    field("text", &DroppedText::text, Presence::shown),
    field("role", &DroppedText::role, Presence::shown),
    field("chart", &DroppedText::chart),
    field("mark", &DroppedText::mark),
    field("row", &DroppedText::row),
};

} // namespace spec

namespace {

void write_labeling(json::Writer& out, const Labeling& labeling) {
    out.begin_object().key("problem").begin_object().key("method").string(labeling.method);
    if (labeling.scatter) {
        spec::write_fields(out, *labeling.scatter);
    } else if (labeling.boundary) {
        spec::write_fields(out, *labeling.boundary);
    } else if (labeling.line) {
        spec::write_fields(out, *labeling.line);
    }
    out.end_object();
    spec::write_placement(out.key("placement"), labeling.placement, labeling.method);
    out.end_object();
}

} // namespace

std::string to_json(const Report& report) {
    json::Writer out(2);
    out.begin_object().key("width").number(report.width).key("height").number(report.height);
    spec::write(out.key("texts"), report.texts);
    out.key("labelings").begin_array();
    for (const Labeling& labeling : report.labelings) {
        write_labeling(out, labeling);
    }
    out.end_array();
    spec::write(out.key("dropped"), report.dropped);
    spec::write(out.key("warnings"), report.warnings);
    return out.end_object().finish();
}

} // namespace legible
