#include "fuzz/targets.hpp"

#include "data/calendar.hpp"
#include "data/packed.hpp"
#include "style/color.hpp"

#include <legible/legible.hpp>

#include <map>
#include <sstream>

namespace legible::testing {
namespace {

// Small, so that the time goes into many inputs and not into large pictures.
const Limits small{.pixels = 1'500'000,
                   .rows = 5000,
                   .marks = 12,
                   .labels = 200,
                   .text_bytes = 300,
                   .categories = 100,
                   .facets = 12,
                   .bins = 300,
                   .image_pixels = 100'000,
                   .shape_points = 20'000};

void draw(const Chart& chart, std::size_t format) {
    static const Fonts bundled({.system = false});
    const Figure figure = layout(chart, {.fonts = bundled, .limits = small, .threads = 1});
    to_json(figure.report());
    if (format % 3 == 0) {
        figure.png({.scale = 0.5});
    } else if (format % 3 == 1) {
        figure.pdf();
    } else {
        figure.svg();
    }
}

/// Numbers and dates are read by the column, so each line of the input is a cell of one.
void read_column(std::string_view cells, ColumnType type) {
    const std::string file = "cell\n" + std::string(cells);
    to_json(parse_table(
        file,
        {.format = TableFormat::csv, .encoding = "utf-8", .delimiter = "tab", .header_line = 1}));
    to_json(parse_table(file, {.format = TableFormat::csv,
                               .encoding = "utf-8",
                               .delimiter = "tab",
                               .header_line = 1,
                               .types = {{"cell", type}}}));
}

/// As it is detected, and with the options that move the header and the rows.
void read_in_each_way(std::string_view bytes) {
    Limits limits = small;
    limits.file_bytes = 1'000'000;
    to_json(parse_table(bytes, {.limits = limits}));
    const std::size_t line = bytes.size() % 4;
    to_json(parse_table(bytes, {.header_line = line, .limits = limits}));
    to_json(parse_table(bytes, {.limits = limits, .data_line = line + 2}));
}

/// A checksum would stop nearly every changed archive before its XML is understood, so the input is
/// a workbook's contents: four format codes, the shared strings and the merged ranges, a line each,
/// and then the rows.
std::string workbook_from(std::string_view bytes) {
    std::istringstream input{std::string(bytes)};
    TestWorkbook workbook{.sheets = {{}}, .formats = std::vector<std::string>(4)};
    for (std::string& format : workbook.formats) {
        std::getline(input, format);
    }
    std::getline(input, workbook.strings);
    std::string line;
    std::getline(input, line);
    std::istringstream ranges(line);
    for (std::string range; ranges >> range;) {
        workbook.sheets[0].merged.push_back(range);
    }
    std::getline(input, workbook.sheets[0].rows, '\0');
    return xlsx(workbook);
}

void draw_labelled(Label label) {
    static const Table rows = parse_table("name,n,day\nAsh,1.5,2024-01-02\nElm,20,\n");
    draw({.marks = {bar(rows, {.x = "name", .y = "n", .label = std::move(label)})}}, 2);
}

/// The input's length picks the projection, so that shapes are cut and projected in every way.
void draw_shapes(std::string_view bytes) {
    constexpr std::size_t projections = 6;
    const Shapes shapes = parse_shapes(bytes, small);
    const std::vector<std::string>& objects = shapes.objects();
    const Chart chart{
        .width = 300,
        .projection = static_cast<Projection>(bytes.size() / 3 % projections),
        .marks = {shape(shapes, {.label = {"id"}, .object = objects.empty() ? "" : objects[0]})}};
    draw(chart, bytes.size());
    parse_chart(to_json(chart), {.limits = small});
}

using Target = void (*)(std::string_view);

const std::map<std::string_view, Target>& targets() {
    static const std::map<std::string_view, Target> all{
        {"table", [](std::string_view bytes) { to_json(parse_table(bytes)); }},
        {"layout", read_in_each_way},
        {"packed", read_in_each_way},
        {"sheet", [](std::string_view bytes) { read_in_each_way(workbook_from(bytes)); }},
        {"number", [](std::string_view bytes) { read_column(bytes, ColumnType::number); }},
        {"date",
         [](std::string_view bytes) {
             data::parse_date(bytes);
             read_column(bytes, ColumnType::date);
         }},
        {"color", [](std::string_view bytes) { hex_of(parse_color(bytes).value_or(transparent)); }},
        {"chart",
         [](std::string_view bytes) { draw(parse_chart(bytes, {.limits = small}), bytes.size()); }},
        {"problem", [](std::string_view bytes) { place_json(bytes, small); }},
        {"template",
         [](std::string_view bytes) { draw_labelled({.template_ = std::string(bytes)}); }},
        {"expression",
         [](std::string_view bytes) { draw_labelled({.text = "n", .where = std::string(bytes)}); }},
        {"topojson", draw_shapes},
        {"geojson",
         [](std::string_view bytes) {
             draw({.width = 300, .marks = {shape(parse_shapes(bytes, small), {.label = {"id"}})}},
                  bytes.size());
         }},
    };
    return all;
}

} // namespace

bool feed(std::string_view target, std::string_view bytes) {
    try {
        targets().at(target)(bytes);
        return true;
    } catch (const Error&) {
        return false;
    }
}

} // namespace legible::testing
