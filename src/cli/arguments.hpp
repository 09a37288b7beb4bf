#pragma once

#include "program/console.hpp"
#include "program/resources.hpp"

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

namespace legible::cli {

enum class Command { plot, render, batch, table, place, schema };

using program::Status;

/// How to read a data file. Here and below, values are spelled as in a chart's JSON.
struct ReadFlags {
    std::string format;
    std::string encoding;
    std::string delimiter;
    std::string decimal;
    std::string date_order;
    std::optional<std::size_t> header_line;
    std::optional<std::size_t> data_line;
    std::string sheet;
    std::string json_path;
    /// Each is COLUMN=TYPE.
    std::vector<std::string> types;

    friend bool operator==(const ReadFlags&, const ReadFlags&) = default;
};

/// One use of a flag that transforms the data.
struct StepFlag {
    enum class Kind { where, derive, fold, fold_except };
    Kind kind = Kind::where;
    std::string value;
};

/// The chart that `plot` makes.
struct PlotFlags {
    std::string mark = "dot";
    std::vector<std::string> x;
    std::vector<std::string> y;
    std::string to;
    std::string label;
    std::string label_template;
    std::string label_where;
    std::string color;
    std::string size;
    std::string shape;
    std::string facet;
    std::string stack;
    std::string sort;
    std::string aggregate;
    std::string method;
    std::string priority;
    std::optional<std::size_t> top;
    std::string overflow;
    std::string effort;
    std::string per;
    std::string at;
    std::optional<double> rotate;
    bool no_relax = false;
    std::vector<std::string> highlight;
    /// Each is NAME=COLOR.
    std::vector<std::string> color_map;
    std::vector<double> breaks;
    std::optional<std::size_t> quantiles;
    bool log_x = false;
    bool log_y = false;
    std::string title;
    std::string subtitle;
    std::string caption;
    std::optional<double> width;
    std::optional<double> height;
    std::string theme;
    std::string legend;
    bool print_spec = false;
};

/// What to write, and how.
struct OutputFlags {
    std::string file;
    /// "png", "pdf" or "svg", in place of the file's extension.
    std::string format;
    std::string layout;
    double scale = 1;
    std::string paper = "fit";
    bool landscape = false;
    std::string pdf_title;
    bool strict = false;
};

struct Arguments {
    Command command = Command::plot;
    /// Data, charts, jobs or a problem; only `render` takes more than one.
    std::vector<std::string> inputs;
    ReadFlags read;
    /// In the order given.
    std::vector<StepFlag> steps;
    PlotFlags plot;
    OutputFlags output;
    program::ResourceFlags resources;
};

/// What the command line asks for, or the exit status when it was only for help or was wrong.
struct ParsedArguments {
    std::optional<Arguments> arguments;
    Status status = Status::done;
};

ParsedArguments parse_arguments(int count, const char* const* words);

} // namespace legible::cli
