#pragma once

#include <legible/output.hpp>

#include <optional>
#include <string>
#include <vector>

namespace legible::cli {

enum class Command { plot, render, table, place };

/// How to read a data file. Values are spelled as in a chart's "read" object.
struct ReadFlags {
    std::string format;
    std::string encoding;
    std::string delimiter;
    std::string decimal;
    std::string date_order;
    std::optional<std::size_t> header_line;
    /// Each is COLUMN=TYPE.
    std::vector<std::string> types;
};

struct Arguments {
    Command command = Command::plot;
    /// Data, charts or a problem; only `render` takes more than one.
    std::vector<std::string> inputs;
    ReadFlags read;
};

/// What the command line asks for, or the exit status when it was only for help or was wrong.
struct ParsedArguments {
    std::optional<Arguments> arguments;
    int status = 0;
};

ParsedArguments parse_arguments(int count, const char* const* words);

} // namespace legible::cli
