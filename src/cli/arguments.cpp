#include "cli/arguments.hpp"

#include <CLI/CLI.hpp>

namespace legible::cli {
namespace {

void add_read_flags(CLI::App& command, ReadFlags& flags) {
    command.add_option("--format", flags.format);
    command.add_option("--encoding", flags.encoding);
    command.add_option("--delimiter", flags.delimiter);
    command.add_option("--decimal", flags.decimal);
    command.add_option("--date-order", flags.date_order);
    command.add_option("--header-line", flags.header_line);
    command.add_option("--type", flags.types)->allow_extra_args(false);
}

} // namespace

ParsedArguments parse_arguments(int count, const char* const* words) {
    Arguments arguments;
    CLI::App app("Charts whose labels place themselves.", "legible");
    app.require_subcommand(1);
    CLI::App* table = app.add_subcommand("table", "Print how a data file is read");
    table->add_option("DATA", arguments.inputs)->required()->expected(1);
    add_read_flags(*table, arguments.read);
    CLI::App* place = app.add_subcommand("place", "Solve a placement problem");
    place->add_option("PROBLEM", arguments.inputs)->required()->expected(1);
    try {
        app.parse(count, words);
    } catch (const CLI::ParseError& error) {
        return {std::nullopt, app.exit(error) == 0 ? 0 : 2};
    }
    arguments.command = table->parsed() ? Command::table : Command::place;
    return {arguments, 0};
}

} // namespace legible::cli
