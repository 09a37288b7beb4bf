#include "cli/arguments.hpp"
#include "cli/read_flags.hpp"
#include "support/files.hpp"

#include <legible/error.hpp>
#include <legible/json.hpp>

#include <cstdio>

int main(int count, char** words) {
    using namespace legible;
    const cli::ParsedArguments parsed = cli::parse_arguments(count, words);
    if (!parsed.arguments) {
        return parsed.status;
    }
    try {
        const std::string& input = parsed.arguments->inputs.front();
        if (parsed.arguments->command == cli::Command::table) {
            write_file("-", to_json(read_table(input, cli::read_options(parsed.arguments->read))));
        } else {
            write_file("-", place_json(read_file(input, Limits().file_bytes)));
        }
    } catch (const Error& error) {
        std::fprintf(stderr, "legible: %s\n", error.what());
        return 1;
    }
}
