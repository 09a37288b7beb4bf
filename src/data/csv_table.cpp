#include "data/csv_table.hpp"

#include "data/plain_text/aligned_table.hpp"
#include "data/plain_text/markdown_table.hpp"
#include "data/record_table.hpp"

namespace legible::data {

RawTable split_csv(std::string_view text, const ReadOptions& options, const std::string& source) {
    if (std::optional<RawTable> table = split_markdown(text, options, source)) {
        return finished(std::move(*table));
    }
    const CsvLayout layout = detect_layout(text, options, source);
    if (std::optional<RawTable> table = split_aligned(text, layout, options, source)) {
        return finished(std::move(*table));
    }
    RecordReader reader(layout.table, layout.delimiter, options.limits.columns, layout.first_line);
    return finished(gather_records(reader, layout, options, source));
}

} // namespace legible::data
