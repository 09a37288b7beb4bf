#pragma once

#include "program/console.hpp"
#include "program/resources.hpp"

#include <CLI/CLI.hpp>

// The flags that both programs have. Include this sparingly: CLI11 is slow to compile.
namespace legible::program {

inline void add_pairs(CLI::App& command, const std::string& flag, std::vector<std::string>& pairs,
                      const std::string& form, const std::string& help) {
    const auto check = [form](const std::string& word) {
        return word.find('=') == std::string::npos ? "expected " + form : "";
    };
    command.add_option(flag, pairs, help)
        ->type_name(form)
        ->check(CLI::Validator(check, ""))
        ->allow_extra_args(false);
}

inline void add_limit_flag(CLI::App& command, ResourceFlags& flags) {
    command.option_defaults()->group("Resources");
    add_pairs(command, "--limit", flags.limits, "NAME=NUMBER",
              "Change a limit, such as pixels or rows");
}

inline void add_resource_flags(CLI::App& command, ResourceFlags& flags) {
    constexpr unsigned most_threads = 1024;
    add_limit_flag(command, flags);
    command
        .add_option("--font-file", flags.font_files,
                    "Load a font, for charts to ask for by its family name")
        ->type_name("FILE")
        ->allow_extra_args(false);
    command.add_flag("--no-system-fonts", flags.no_system_fonts,
                     "Give the same output on every machine");
    command
        .add_option("--threads", flags.threads,
                    "The most to draw with; one for each core by default")
        ->check(CLI::Range(0U, most_threads).description(""));
}

/// Gives the program --version, and usage errors of one line.
inline void set_up(CLI::App& app) {
    app.set_version_flag("--version", app.get_name() + " " LEGIBLE_VERSION);
    app.failure_message([name = app.get_name()](const CLI::App* /*app*/, const CLI::Error& error) {
        return message_line(std::string(error.what()) + "; see " + name + " --help");
    });
}

} // namespace legible::program
