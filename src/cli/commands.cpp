#include "cli/commands.hpp"

#include "cli/batch.hpp"
#include "cli/output.hpp"
#include "cli/plot_spec.hpp"
#include "cli/read_flags.hpp"
#include "cli/step_flags.hpp"
#include "support/files.hpp"

#include <legible/legible.hpp>

namespace legible::cli {
namespace {

Status deliver(const std::vector<Figure>& figures, const Arguments& arguments) {
    write_outputs(figures, arguments.output);
    bool dropped = false;
    for (std::size_t i = 0; i < figures.size(); ++i) {
        const std::string source = figures.size() > 1 ? arguments.inputs[i] + ": " : "";
        for (const std::string& warning : figures[i].report().warnings) {
            program::complain(std::string("warning: ").append(source).append(warning));
        }
        dropped = dropped || !figures[i].report().dropped.empty();
    }
    return dropped && arguments.output.strict ? Status::label_dropped : Status::done;
}

Figure lay_out_plot(const Arguments& arguments) {
    const LayoutOptions options = program::layout_options(arguments.resources);
    try {
        Chart chart = parse_chart(plot_spec(arguments, arguments.inputs.front()),
                                  {.folder = "", .limits = options.limits});
        // JSON has no NaN, and would pass it off as no size at all.
        chart.width = arguments.plot.width;
        chart.height = arguments.plot.height;
        return layout(chart, options);
    } catch (const Error& error) {
        throw Error(cause_for_flags(error, arguments.steps),
                    flag_for(error.place(), arguments.plot), error.kind());
    }
}

Status plot(const Arguments& arguments) {
    const bool draws = !arguments.output.file.empty();
    if (draws) {
        output_format(arguments.output);
    }
    const std::vector<Figure> figures{lay_out_plot(arguments)};
    const Status status = draws ? deliver(figures, arguments) : Status::done;
    if (arguments.plot.print_spec) {
        // A chart's paths are relative to its own file, which may be saved anywhere.
        const std::string& data = arguments.inputs.front();
        write_file("-", plot_spec(arguments,
                                  data == "-" ? data : std::filesystem::absolute(data).native()));
    }
    return status;
}

Status render(const Arguments& arguments) {
    output_format(arguments.output);
    const LayoutOptions options = program::layout_options(arguments.resources);
    std::vector<Figure> figures;
    for (const std::string& file : arguments.inputs) {
        try {
            figures.push_back(layout(read_chart(file, options.limits), options));
        } catch (const Error& error) {
            const std::string name = file_name_for_message(file);
            throw error.place().starts_with(name) ? error : Error(error.what(), name, error.kind());
        }
    }
    return deliver(figures, arguments);
}

Table transformed_table(const Table& table, const Arguments& arguments, const Limits& limits) {
    try {
        return transform(table, steps_from(arguments.steps), {.limits = limits});
    } catch (const Error& error) {
        throw Error(cause_for_flags(error, arguments.steps), step_flag_for(error.place()),
                    error.kind());
    }
}

Status show_table(const Arguments& arguments) {
    ReadOptions options = read_options(arguments.read);
    options.limits = program::limits_from(arguments.resources.limits);
    const Table table =
        transformed_table(read_table(arguments.inputs.front(), options), arguments, options.limits);
    write_file("-", to_json(table));
    for (const std::string& warning : table.warnings()) {
        program::complain("warning: " + warning);
    }
    return Status::done;
}

Status place(const Arguments& arguments) {
    const Limits limits = program::limits_from(arguments.resources.limits);
    const std::string& file = arguments.inputs.front();
    const std::string problem = read_file(file, limits.file_bytes);
    std::string placement;
    try {
        placement = place_json(problem, limits);
    } catch (const Error& error) {
        throw Error(error.what(), file_name_for_message(file), error.kind());
    }
    write_file("-", std::move(placement));
    return Status::done;
}

} // namespace

Status run(const Arguments& arguments) {
    switch (arguments.command) {
    case Command::plot:
        return plot(arguments);
    case Command::render:
        return render(arguments);
    case Command::batch:
        return run_batch(arguments);
    case Command::table:
        return show_table(arguments);
    case Command::place:
        return place(arguments);
    case Command::schema:
        write_file("-", chart_schema());
        break;
    }
    return Status::done;
}

} // namespace legible::cli
