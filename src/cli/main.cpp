#include "cli/commands.hpp"
#include "cli/output.hpp"

#include <csignal>
#include <exception>
#include <new>

int main(int count, char** words) {
    using namespace legible::cli;
    // A full quota is then an error to report, and no temporary file is left behind.
    std::signal(SIGXFSZ, SIG_IGN);
    try {
        const ParsedArguments parsed = parse_arguments(count, words);
        return static_cast<int>(parsed.arguments ? run(*parsed.arguments) : parsed.status);
    } catch (const std::bad_alloc&) {
        complain("out of memory");
    } catch (const std::exception& error) {
        complain(error.what());
    }
    return static_cast<int>(Status::failed);
}
