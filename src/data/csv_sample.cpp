#include "data/csv_sample.hpp"

#include "data/csv_records.hpp"
#include "data/date_cell.hpp"
#include "data/missing.hpp"
#include "data/number_cell.hpp"

#include <map>
#include <span>

namespace legible::data {
namespace {

/// Enough for the longest preambles, such as those of weather stations, and rows to outvote them.
constexpr std::size_t sampled_records = 200;
/// Comments are not counted among those, up to this many.
constexpr std::size_t most_sampled_comments = 5000;

/// Columns are named by years, or 0, 1, 2 as pandas does, or by dates in rising order.
bool could_be_names(const std::vector<double>& numbers, const std::vector<double>& dates) {
    const auto is_year = [](double value) {
        return value >= 1000 && value <= 2200 && value == std::floor(value);
    };
    if (!dates.empty()) {
        return numbers.empty() && dates.size() > 2;
    }
    double expected = 0;
    const auto counts_up = [&](double value) { return value == expected++; };
    return std::ranges::all_of(numbers, is_year) ||
           (numbers.size() > 1 && std::ranges::all_of(numbers, counts_up));
}

/// Even one or two dates are names when they stand over a column of numbers.
void note_dates_over_numbers(Sample& sample) {
    for (auto names = sample.begin(); names != sample.end(); ++names) {
        if (!names->last_date || !names->number_fields.empty() || names->values_are_names) {
            continue;
        }
        const std::size_t field = *names->last_date;
        const auto below = std::find_if(names + 1, sample.end(), [&](const RecordShape& row) {
            return field < row.extent && row.kinds[field] != CellKind::missing;
        });
        names->values_are_names = below != sample.end() && !is_metadata_key(names->label) &&
                                  std::ranges::binary_search(below->number_fields, field);
    }
}

Sample sample_with(RecordSource& records, std::size_t first_line, auto describe) {
    Sample sample;
    bool follows_gap = false;
    std::size_t comments = 0;
    while (sample.size() < sampled_records + std::min(comments, most_sampled_comments)) {
        const Record* record = records.next();
        if (!record) {
            break;
        }
        const bool empty = record->extent() == 0 || record->line < first_line;
        if (!empty) {
            sample.push_back(describe(*record));
            sample.back().follows_gap = follows_gap;
            comments += sample.back().is_comment() ? 1U : 0U;
        }
        follows_gap = empty;
    }
    return sample;
}

} // namespace

RecordShape shape_of(const Record& record, char delimiter) {
    RecordShape shape{record.onwards, record.line, record.fields.size(), record.extent()};
    std::vector<double> numbers;
    std::vector<double> dates;
    for (std::size_t index = 0; index < shape.extent; ++index) {
        const std::string_view field = record.fields[index];
        shape.filled += field.empty() ? 0U : 1U;
        shape.has_inner_gap = shape.has_inner_gap || (index > 0 && field.empty());
        if (const NumberCell number = scan_number(field); number.readable()) {
            numbers.push_back(number.with_point);
            shape.number_fields.push_back(index);
        } else if (const DateCell date = scan_date(field); date.readable()) {
            dates.push_back(date.day_first);
            shape.last_date = index;
        } else if (index > 0 && marks_missing_value(field)) {
            shape.is_all_words = false;
        }
    }
    shape.values = numbers.size() + dates.size();
    shape.is_all_words = shape.is_all_words && shape.values == 0;
    shape.values_are_names = shape.values > 0 && could_be_names(numbers, dates);
    shape.is_spaced = shape.fields > 1 &&
                      record.onwards.substr(record.onwards.find(delimiter) + 1).starts_with(' ');
    shape.has_open_quote = record.has_open_quote;
    shape.label = record.fields.front();
    return shape;
}

Sample sample_records(RecordSource& records, char delimiter, std::size_t first_line) {
    Sample sample = sample_with(records, first_line, [&](const Record& record) {
        RecordShape shape = shape_of(record, delimiter);
        shape.kinds.resize(shape.extent);
        std::ranges::transform(std::span(record.fields).first(shape.extent), shape.kinds.begin(),
                               kind_of_cell);
        return shape;
    });
    note_dates_over_numbers(sample);
    return sample;
}

Sample sample_shapes(RecordSource& records, char delimiter) {
    return sample_with(records, 1,
                       [&](const Record& record) { return shape_of(record, delimiter); });
}

std::size_t commonest(const Sample& sample, std::size_t RecordShape::* field) {
    std::map<std::size_t, std::size_t> counts;
    for (const RecordShape& shape : sample) {
        if (shape.*field > 1 && !shape.is_comment()) {
            ++counts[shape.*field];
        }
    }
    const auto is_rarer = [](const auto& a, const auto& b) { return a.second < b.second; };
    return counts.empty() ? 1 : std::max_element(counts.rbegin(), counts.rend(), is_rarer)->first;
}

} // namespace legible::data
