#include "data/reading_notes.hpp"

#include "data/column.hpp"
#include "support/messages.hpp"

namespace legible::data {
namespace {

/// More would bury the error.
constexpr std::size_t most_reading_notes = 3;

std::vector<std::string> warnings_about(const std::string& cause, const Table& table) {
    std::vector<std::string> warnings;
    for (const auto& column : table.contents().columns) {
        if (!column->warnings().empty() &&
            cause.find(in_quotes(column->name())) != std::string::npos) {
            warnings.insert(warnings.end(), column->warnings().begin(), column->warnings().end());
        }
    }
    warnings.insert(warnings.end(), table.contents().warnings.begin(),
                    table.contents().warnings.end());
    return warnings;
}

} // namespace

Error with_reading_notes(const Error& error, std::span<const Table> tables) {
    if (error.kind() != ErrorKind::bad_input) {
        return error;
    }
    std::string message = error.cause();
    std::size_t notes = 0;
    for (const Table& table : tables) {
        for (const std::string& warning : warnings_about(error.cause(), table)) {
            if (notes < most_reading_notes && message.find(warning) == std::string::npos) {
                message.append(" (in reading the data: ").append(warning).append(")");
                ++notes;
            }
        }
    }
    return Error(message, error.place());
}

} // namespace legible::data
