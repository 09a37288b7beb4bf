#pragma once

#include <array>
#include <cstddef>
#include <deque>
#include <string>
#include <string_view>
#include <vector>

namespace legible::data {

/// Stands for the delimiter of a file with one column. No text holds it.
inline constexpr char no_delimiter = '\0';

/// One row of delimited text. Its views last until the reader moves on.
struct Record {
    /// Unquoted and trimmed.
    std::vector<std::string_view> fields;
    /// From the start of its first line to the end of the file; empty unless from delimited text.
    std::string_view onwards;
    std::size_t line = 0;
    /// Whether a quote was opened and never properly closed.
    bool has_open_quote = false;

    /// The number of fields up to the last that is not empty.
    std::size_t extent() const;
};

/// The rows of a table in any form, in order.
class RecordSource {
public:
    virtual ~RecordSource() = default;

    /// The next record, or null at the end.
    virtual const Record* next() = 0;
};

/// Splits text as RFC 4180 says, but takes any line ending, spaces round fields, and quotes that
/// are part of the text or escaped by a backslash.
class RecordReader final : public RecordSource {
public:
    /// Past `most_fields`, a record keeps one more field, and only if it is not empty.
    RecordReader(std::string_view text, char delimiter, std::size_t most_fields,
                 std::size_t first_line = 1);

    const Record* next() override;

private:
    std::string_view take_field();
    std::string_view take_plain();
    bool take_quoted(std::string_view& field, bool backslash_escapes);
    std::string_view unescaped(std::string_view field, bool backslash_escapes);
    const char* after_padding(const char* at) const;
    bool ends_field(const char* at) const;

    const char* at_;
    const char* end_;
    char delimiter_;
    std::size_t most_fields_;
    std::size_t line_;
    std::array<bool, 256> stops_{};
    Record record_;
    std::deque<std::string> unescaped_;
};

} // namespace legible::data
