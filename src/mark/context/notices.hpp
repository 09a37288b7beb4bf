#pragma once

#include "scale/field.hpp"

#include <map>
#include <string>
#include <vector>

namespace legible {

/// Why a row cannot be drawn.
enum class Omission { missing, not_positive, negative, too_large, outside_domain, off_map };

/// Gathers a chart's warnings, each once, and counts the rows that its marks leave out.
class Notices {
public:
    void warn(std::string message);
    /// Warns in the end, unless the expectation was met in some call with the same message.
    void expect(bool met, std::string message);
    void omit(const Field& field, Omission reason);
    std::vector<std::string> warnings() const;

private:
    struct Tally {
        std::string place;
        std::string column;
        Omission reason;
        std::size_t rows = 0;
    };

    std::vector<std::string> messages_;
    std::map<std::string, bool> expectations_;
    std::vector<Tally> tallies_;
};

} // namespace legible
