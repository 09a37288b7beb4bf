#include "cli/arguments.hpp"

#include "cli/step_flags.hpp"
#include "program/flags.hpp"
#include "spec/chart_fields.hpp"
#include "spec/mark_fields.hpp"
#include "spec/mark_json.hpp"
#include "spec/output_fields.hpp"
#include "spec/read_fields.hpp"

#include <span>

namespace legible::cli {
namespace {

constexpr const char* examples = R"(Examples:
  legible plot countries.csv -x income -y health --log-x --label country -o health.png
  legible plot sales.csv --mark bar -x month -y revenue --color region -o sales.pdf
  legible render january.json february.json -o report.pdf --paper a4
  legible batch jobs.jsonl
  legible table sales.csv

"-" is standard input or output. Exit status: 0 done; 1 bad input or failure; 2 wrong usage;
3 with --strict, a label was dropped.)";

constexpr const char* plot_examples = R"(Examples:
  legible plot cities.csv -x area -y rent --label city --priority people --top 20 -o rent.png
  legible plot prices.csv --mark line -x date -y price --color product -o prices.svg
  legible plot wide.csv --mark line -x year -y tea -y coffee --where "year >= 2000" -o cups.png
  legible plot budget.csv --mark pie -x department -y amount -o budget.pdf
  legible plot cities.csv -x area -y rent --print-spec > chart.json)";

constexpr const char* batch_examples =
    R"(A line is {"chart": path or chart, "output": path}, and may add "layout" and "scale".
Paths are relative to the file of jobs.

Example:
  legible batch jobs.jsonl)";

CLI::IsMember one_of(std::span<const std::string_view> choices) {
    return CLI::IsMember(std::vector<std::string>(choices.begin(), choices.end()));
}

void add_read_flags(CLI::App& command, ReadFlags& flags) {
    command.option_defaults()->group("Reading the data (each is detected unless given)");
    command.add_option("--data-format", flags.format, "The kind of file")
        ->check(one_of(spec::names<TableFormat>));
    command.add_option("--encoding", flags.encoding, "Such as windows-1252");
    command.add_option("--delimiter", flags.delimiter, "One character, or tab");
    command.add_option("--decimal", flags.decimal, "The decimal mark: . or ,");
    command.add_option("--date-order", flags.date_order, "How to read 03/04/2025")
        ->check(one_of(spec::names<DateOrder>));
    command.add_option("--header-line", flags.header_line,
                       "The line of the column names; 0 for none");
    command.add_option("--data-line", flags.data_line, "The line of the first row");
    command.add_option("--sheet", flags.sheet, "A workbook's sheet, by name or position");
    command.add_option("--json-path", flags.json_path, "Where the rows are, such as data.items");
    program::add_pairs(command, "--type", flags.types, "COLUMN=TYPE",
                       "Read a column as number, date or text");
}

void add_step_flags(CLI::App& command, std::vector<StepFlag>& steps) {
    command.option_defaults()->group("Transforming the data (in the order given)");
    const auto add = [&](const char* flag, StepFlag::Kind kind, const char* form,
                         const char* help) {
        const auto take = [&steps, kind](const std::vector<std::string>& values) {
            for (const std::string& value : values) {
                steps.push_back({kind, value});
            }
        };
        const auto fault = [kind](const std::string& value) {
            return fault_in_form({kind, value});
        };
        command.add_option_function<std::vector<std::string>>(flag, take, help)
            ->type_name(form)
            ->check(CLI::Validator(fault, ""))
            ->allow_extra_args(false)
            ->trigger_on_parse();
    };
    add("--where", StepFlag::Kind::where, "EXPR", "Keep the rows for which this SQL holds");
    add("--derive", StepFlag::Kind::derive, "NAME=EXPR", "Add a column");
    add("--fold", StepFlag::Kind::fold, "COLUMN,...",
        "Make these columns rows of series and value");
    add("--fold-except", StepFlag::Kind::fold_except, "COLUMN,...", "Fold all the other columns");
}

void add_mark_flags(CLI::App& command, PlotFlags& flags) {
    const auto add_column = [&](const char* flag, std::string& column, const char* help) {
        command.add_option(flag, column, help)->type_name("COLUMN");
    };
    const auto add_columns = [&](const char* flag, std::vector<std::string>& columns,
                                 const char* help) {
        command.add_option(flag, columns, help)->type_name("COLUMN")->allow_extra_args(false);
    };
    command.option_defaults()->group("The mark");
    command.add_option("--mark", flags.mark, "What to draw; dot by default")
        ->check(one_of(spec::table_marks()));
    add_columns("-x", flags.x, "Along the horizontal axis; for a pie, the slices' names");
    add_columns("-y", flags.y,
                "Along the vertical axis, repeated for a series each; for a pie, their sizes");
    add_column("--to", flags.to, "The other end of a bar, area or span");
    add_column("--color", flags.color, "Colour by this column, or in this CSS colour");
    add_column("--size", flags.size, "The area of dots");
    add_column("--shape", flags.shape, "The shape of dots");
    add_column("--facet", flags.facet, "A panel for each value");
    command.add_option("--stack", flags.stack, "How series share a position")
        ->check(one_of(spec::names<Stack>));
    command.add_option("--sort", flags.sort, "Order categories by value")
        ->check(one_of(spec::names<Sort>));
    command.add_option("--aggregate", flags.aggregate, "Combine rows that share a position")
        ->check(one_of(spec::names<Aggregate>));

    command.option_defaults()->group("Labels");
    add_column("--label", flags.label, "The labels' text");
    command.add_option("--template", flags.label_template,
                       "In its place, such as \"{name}: {sales:,d}\"");
    command
        .add_option("--label-where", flags.label_where, "Label only the rows for which this holds")
        ->type_name("EXPR");
    command.add_option("--method", flags.method, "The labeler")
        ->check(one_of(spec::names<LabelMethod>));
    add_column("--priority", flags.priority, "When room runs out, the lowest go first");
    command.add_option("--top", flags.top, "Label only this many, of the highest priority");
    command.add_option("--per", flags.per, "A label for each row, or for each distinct text")
        ->check(one_of(spec::names<LabelPer>));
    command.add_option("--at", flags.at, "Where the labels of a line stand")
        ->check(one_of(spec::names<LabelAt>));
    command.add_option("--rotate", flags.rotate, "Turn labels by this many degrees clockwise");
    command.add_flag("--no-relax", flags.no_relax, "Drop a label rather than lead it over dots");
    command.add_option("--overflow", flags.overflow, "What becomes of labels without room")
        ->check(one_of(spec::names<Overflow>));
    command.add_option("--effort", flags.effort, "How hard to try")
        ->check(one_of(spec::names<label::Effort>));
}

void add_color_flags(CLI::App& command, PlotFlags& flags) {
    const auto check_pair = [](const std::string& pair) {
        const std::size_t sign = pair.rfind('=');
        return sign == 0 || sign == std::string::npos ? "needs NAME=COLOR, such as Tea=teal" : "";
    };
    command.option_defaults()->group("Colour");
    command
        .add_option("--highlight", flags.highlight, "Stands out, and the rest are grey; repeatable")
        ->type_name("NAME")
        ->allow_extra_args(false);
    command.add_option("--color-map", flags.color_map, "The colour of a category; repeatable")
        ->type_name("NAME=COLOR")
        ->allow_extra_args(false)
        ->check(check_pair);
    command.add_option("--breaks", flags.breaks, "Divide the numbers of --color into classes here")
        ->type_name("N,...")
        ->delimiter(',')
        ->allow_extra_args(false);
    command.add_option("--quantiles", flags.quantiles, "Or into this many, of equal counts");
}

void add_chart_flags(CLI::App& command, PlotFlags& flags) {
    command.option_defaults()->group("The chart");
    command.add_flag("--log-x", flags.log_x, "A logarithmic x axis");
    command.add_flag("--log-y", flags.log_y, "A logarithmic y axis");
    command.add_option("--title", flags.title, "Above the chart");
    command.add_option("--subtitle", flags.subtitle, "Under the title");
    command.add_option("--caption", flags.caption, "At the foot");
    command.add_option("--width", flags.width, "Pixels; 720 by default");
    command.add_option("--height", flags.height, "Pixels; 450 by default, or what the chart needs");
    command.add_option("--theme", flags.theme, "The look")->check(one_of(spec::names<ThemeBase>));
    command.add_option("--legend", flags.legend, "Where legends go")
        ->check(one_of(spec::names<LegendPosition>));
    command.add_flag("--print-spec", flags.print_spec,
                     "Print the chart as JSON, to edit and give to render");
}

void add_output_flags(CLI::App& command, OutputFlags& flags) {
    command.option_defaults()->group("Output");
    command.add_option("-o,--output", flags.file, "A .png, .pdf or .svg file")->type_name("FILE");
    command.add_option("--output-format", flags.format, "In place of the extension; png for -")
        ->check(CLI::IsMember({"png", "pdf", "svg"}));
    command.add_option("--layout", flags.layout, "Write the layout report here")->type_name("FILE");
    command.add_option("--scale", flags.scale, "Multiplies the pixels of a PNG");
    command.add_option("--paper", flags.paper, "The size of a PDF's pages")
        ->check(one_of(spec::names<Paper>));
    command.add_flag("--landscape", flags.landscape, "Turn the paper on its side");
    command.add_option("--pdf-title", flags.pdf_title,
                       "A PDF's title; the first chart's by default");
    command.add_flag("--strict", flags.strict, "Exit with status 3 if a label was dropped");
}

CLI::App& add_command(CLI::App& app, Command command, const char* name, const char* help,
                      Arguments& arguments) {
    return *app.add_subcommand(name, help)->callback([&arguments, command] {
        arguments.command = command;
    });
}

/// Takes one word only, so that the value of a mistyped flag is not blamed on the input.
void add_input(CLI::App& command, const char* name, const char* help, Arguments& arguments) {
    const auto take = [&arguments](const std::string& file) { arguments.inputs = {file}; };
    command.add_option_function<std::string>(name, take, help)->required();
}

void add_commands(CLI::App& app, Arguments& arguments) {
    CLI::App& plot =
        add_command(app, Command::plot, "plot", "Draw a chart of a data file", arguments);
    plot.footer(plot_examples);
    add_input(plot, "DATA", "A CSV, JSON or .xlsx file", arguments);
    add_mark_flags(plot, arguments.plot);
    add_step_flags(plot, arguments.steps);
    add_color_flags(plot, arguments.plot);
    add_chart_flags(plot, arguments.plot);
    add_output_flags(plot, arguments.output);
    add_read_flags(plot, arguments.read);
    program::add_resource_flags(plot, arguments.resources);

    CLI::App& render =
        add_command(app, Command::render, "render", "Draw charts given as JSON", arguments);
    render.footer(
        "Example:\n  legible render chart.json -o chart.png --scale 2 --layout report.json");
    render.add_option("CHART", arguments.inputs, "Several make a many-page PDF")->required();
    add_output_flags(render, arguments.output);
    program::add_resource_flags(render, arguments.resources);

    CLI::App& batch =
        add_command(app, Command::batch, "batch", "Draw many charts, on every core", arguments);
    batch.footer(batch_examples);
    add_input(batch, "JOBS", "A JSON Lines file", arguments);
    batch.add_option("--scale", arguments.output.scale, "Multiplies the pixels of each PNG");
    batch.add_flag("--strict", arguments.output.strict,
                   "Exit with status 3 if a label was dropped");
    program::add_resource_flags(batch, arguments.resources);

    CLI::App& table =
        add_command(app, Command::table, "table", "Print how a data file is read", arguments);
    table.footer("Example:\n  legible table sales.csv --date-order day-first");
    add_input(table, "DATA", "A CSV, JSON or .xlsx file", arguments);
    add_step_flags(table, arguments.steps);
    add_read_flags(table, arguments.read);
    program::add_limit_flag(table, arguments.resources);

    CLI::App& place = add_command(app, Command::place, "place",
                                  "Solve a placement problem, and draw nothing", arguments);
    place.footer("Example:\n  legible place problem.json > placement.json");
    add_input(place, "PROBLEM", "A scatter, boundary or line problem", arguments);
    program::add_limit_flag(place, arguments.resources);

    add_command(app, Command::schema, "schema", "Print the JSON Schema of a chart", arguments);
}

/// The rules that involve more than one flag.
void check_usage(const Arguments& arguments) {
    const bool draws = arguments.command == Command::render ||
                       (arguments.command == Command::plot && !arguments.plot.print_spec);
    const OutputFlags& output = arguments.output;
    if (draws && output.file.empty()) {
        throw CLI::RequiredError("-o");
    }
    if (arguments.command == Command::plot && arguments.plot.x.empty() &&
        arguments.plot.y.empty()) {
        throw CLI::RequiredError("-x or -y");
    }
    if ((output.file == "-" && output.layout == "-") ||
        (arguments.plot.print_spec && (output.file == "-" || output.layout == "-"))) {
        throw CLI::ValidationError("only one thing can go to standard output");
    }
    if (!output.layout.empty() && output.layout == output.file) {
        throw CLI::ValidationError("-o and --layout name the same file");
    }
}

} // namespace

ParsedArguments parse_arguments(int count, const char* const* words) {
    Arguments arguments;
    CLI::App app("Charts whose labels place themselves.", "legible");
    app.footer(examples);
    program::set_up(app);
    app.require_subcommand(1);
    add_commands(app, arguments);
    try {
        app.parse(count, words);
        check_usage(arguments);
    } catch (const CLI::ParseError& error) {
        return {std::nullopt, app.exit(error) == 0 ? Status::done : Status::wrong_usage};
    }
    return {arguments};
}

} // namespace legible::cli
