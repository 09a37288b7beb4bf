#include "server/settings.hpp"

#include "program/flags.hpp"
#include "support/files.hpp"

#include <legible/error.hpp>

#include <cstdlib>

namespace legible::server {
namespace {

constexpr const char* token_variable = "LEGIBLE_TOKEN";
constexpr const char* empty_token = "the token is empty, which would let anyone in";

constexpr const char* usage_examples = R"(Routes:
  POST /render?format=png|pdf|svg|layout   the body is a chart as JSON, with its data inline
  GET  /health
  GET  /metrics

Example:
  legible-server --port 8080 &
  curl --data-binary @chart.json 'http://127.0.0.1:8080/render?format=png' -o chart.png)";

std::string token_in(const std::string& file) {
    constexpr std::size_t longest_token = 4096;
    std::string token = read_file(file, longest_token);
    token.erase(token.find_last_not_of(" \t\r\n") + 1);
    if (token.empty()) {
        throw Error(empty_token, file_name_for_message(file));
    }
    return token;
}

} // namespace

ParsedSettings parse_settings(int count, const char* const* words) {
    Settings settings;
    std::string token_file;
    CLI::App app("Renders legible charts over HTTP.", "legible-server");
    program::set_up(app);
    app.footer(usage_examples);
    const auto not_empty = [](const std::string& word) {
        return word.empty() ? "must not be empty" : "";
    };
    app.add_option("--host", settings.host, "The IPv4 or IPv6 address to listen on")
        ->capture_default_str();
    app.add_option("--port", settings.port, "0 takes any that is free")->capture_default_str();
    app.add_option("--token", settings.token, "Require this bearer token")
        ->envname(token_variable)
        ->check(not_empty);
    app.add_option("--token-file", token_file, "The same, from a file")
        ->type_name("FILE")
        ->check(not_empty);
    app.add_option("--queue", settings.queue, "Renders that may wait; past it, 503")
        ->capture_default_str();
    app.add_option("--deadline", settings.deadline, "Seconds for a render, waiting included")
        ->capture_default_str()
        ->check(CLI::Range(0.001, 86'400.0).description(""));
    app.add_option("--idle-timeout", settings.idle_timeout, "Seconds that a client may be silent")
        ->capture_default_str()
        ->check(CLI::Range(1U, 86'400U).description(""));
    app.add_option("--connections", settings.connections, "The most at once")
        ->capture_default_str()
        ->check(CLI::Range(1U, 1'000'000U).description(""));
    program::add_resource_flags(app, settings.resources);
    try {
        app.parse(count, words);
    } catch (const CLI::ParseError& error) {
        return {std::nullopt,
                app.exit(error) == 0 ? program::Status::done : program::Status::wrong_usage};
    }
    if (!token_file.empty()) {
        settings.token = token_in(token_file);
    }
    // CLI11 takes an empty variable for an unset one.
    // NOLINTNEXTLINE(concurrency-mt-unsafe): no other thread has started.
    if (settings.token.empty() && std::getenv(token_variable)) {
        throw Error(empty_token, token_variable);
    }
    return {settings};
}

} // namespace legible::server
