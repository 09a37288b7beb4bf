#include "cli/commands.hpp"

#include <csignal>

int main(int count, char** words) {
    using namespace legible;
    // A full quota is then an error to report, not the end of the process.
    std::signal(SIGXFSZ, SIG_IGN);
    return program::run_guarded([&] {
        const cli::ParsedArguments parsed = cli::parse_arguments(count, words);
        return parsed.arguments ? cli::run(*parsed.arguments) : parsed.status;
    });
}
