#pragma once

#include "data/cell_kind.hpp"
#include "data/csv_records.hpp"

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace legible::data {

/// What a record looks like, for finding the delimiter and the header.
struct RecordShape {
    std::string_view onwards;
    std::size_t line = 0;
    std::size_t fields = 0;
    /// Fields up to the last that is not empty.
    std::size_t extent = 0;
    std::size_t filled = 0;
    /// Fields that hold a number or a date.
    std::size_t values = 0;
    /// Where its last date is.
    std::optional<std::size_t> last_date{};
    /// Where its numbers are.
    std::vector<std::size_t> number_fields{};
    /// Whether its values could be names, as the years in "country,2024,2025" are.
    bool values_are_names = false;
    /// Whether its first delimiter has a space after it, as a comma in a sentence has.
    bool is_spaced = false;
    /// Whether no field is a value or missing, but for an empty first one.
    bool is_all_words = true;
    /// Whether a field after the first is empty, and a later one is not.
    bool has_inner_gap = false;
    bool follows_gap = false;
    bool has_open_quote = false;
    /// The first field.
    std::string label{};
    /// Of each field up to the extent.
    std::vector<CellKind> kinds{};

    bool is_comment() const {
        return onwards.starts_with("# ") || onwards.starts_with("##") ||
               (label == "#" && fields == 1);
    }
    bool looks_like_data() const { return values > 0 && !values_are_names; }
};

using Sample = std::vector<RecordShape>;

/// Without its `kinds`.
RecordShape shape_of(const Record& record, char delimiter);

/// The first records that are not empty.
Sample sample_records(RecordSource& records, char delimiter, std::size_t first_line = 1);
/// The same without their `kinds`, which is quicker, and enough to judge a delimiter by.
Sample sample_shapes(RecordSource& records, char delimiter);

/// The commonest value of a field among the records that are not comments, the largest on a tie.
/// Records of one field count only when there are no others.
std::size_t commonest(const Sample& sample, std::size_t RecordShape::* field);

} // namespace legible::data
