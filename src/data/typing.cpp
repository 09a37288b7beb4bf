#include "data/typing.hpp"

#include "data/annotation.hpp"
#include "data/cell_kind.hpp"
#include "data/column.hpp"
#include "data/date_column.hpp"
#include "data/number_column.hpp"
#include "data/packed_numbers.hpp"
#include "support/utf8.hpp"

#include <legible/error.hpp>

#include <fmt/core.h>

#include <set>

namespace legible::data {
namespace {

/// What a column seems to be, before the other columns have had their say.
struct Candidate {
    ColumnType type = ColumnType::text;
    NumberSurvey numbers{};
    DateSurvey dates{};
};

DecimalMark chosen_mark(const std::string& decimal) {
    if (decimal.empty()) {
        return DecimalMark::unknown;
    }
    if (decimal != "." && decimal != ",") {
        throw Error(R"(it must be "." or ",", not )" + in_quotes(decimal), "decimal (--decimal)");
    }
    return decimal == "." ? DecimalMark::point : DecimalMark::comma;
}

std::vector<std::optional<ColumnType>> chosen_types(const RawTable& raw, const ReadOptions& options,
                                                    const std::string& source) {
    std::vector<std::string> names;
    std::map<std::string_view, std::size_t> positions;
    for (const RawColumn& column : raw.columns) {
        positions.emplace(column.name, names.size());
        names.push_back(column.name);
    }
    std::vector<std::optional<ColumnType>> types(names.size());
    for (const auto& [name, type] : options.types) {
        const auto exact = positions.find(name);
        const auto position = exact == positions.end() ? match_name(name, names) : exact->second;
        if (!position) {
            throw Error("types (--type) names the unknown column " + in_quotes(name) +
                            suggestion(name, names),
                        source);
        }
        types[*position] = type;
    }
    return types;
}

Subject subject_of(const RawColumn& column, const RowLines& lines, std::optional<ColumnType> chosen,
                   const std::stop_token& stop) {
    // Finding a unit can take a pass over the cells, and only numbers have one.
    const bool may_be_numbers = !column.is_packed && (!chosen || chosen == ColumnType::number);
    return {column, lines, stop, chosen.has_value(),
            may_be_numbers ? shared_unit_word(column.cells, stop) : UnitWord()};
}

/// Nothing when the cells end in a word that may make them categories. Notes in the subject
/// whether they are annotated.
std::optional<NumberSurvey> survey_as_numbers(Subject& subject) {
    const UnitWord& unit = subject.unit;
    std::optional<NumberSurvey> survey;
    // "5 min" may as well be a category, unless the column's name shows it to be a measure.
    if (subject.forced || unit.word.empty() || unit.ends_name(subject.column.name)) {
        survey = survey_numbers(subject);
    }
    const bool may_be_annotated = survey ? survey->reading.strays.any() : !is_unit_name(unit.word);
    if (may_be_annotated &&
        (subject.forced ? unit.word.empty()
                        : holds_annotated_numbers(subject.column.cells, subject.stop))) {
        subject.unit = {};
        subject.is_annotated = true;
        survey = survey_numbers(subject);
    }
    return survey;
}

Candidate examine(Subject& subject, std::optional<ColumnType> chosen) {
    if (chosen == ColumnType::date) {
        return {ColumnType::date, {}, survey_dates(subject)};
    }
    if (chosen == ColumnType::text || subject.column.is_packed) {
        return {};
    }
    if (std::optional<NumberSurvey> numbers = survey_as_numbers(subject);
        numbers && (chosen || numbers->reading.mostly_read())) {
        return numbers->holds_codes() && !chosen
                   ? Candidate()
                   : Candidate{ColumnType::number, std::move(*numbers)};
    }
    if (DateSurvey dates = survey_dates(subject); dates.reading.mostly_read()) {
        return {ColumnType::date, {}, std::move(dates)};
    }
    return {};
}

/// What all the columns that give something away agree on; `none` when they differ.
template <class Evidence>
Evidence consensus(std::set<Evidence> found, Evidence none) {
    found.erase(none);
    return found.size() == 1 ? *found.begin() : none;
}

struct Hints {
    DecimalHints decimal;
    OrderHints order;
};

Hints gather_hints(const RawTable& raw, const std::vector<Candidate>& candidates,
                   const ReadOptions& options) {
    std::set<DecimalMark> marks;
    std::set<DateOrder> orders;
    for (std::size_t index = 0; index < candidates.size(); ++index) {
        const Origin origin = raw.columns[index].origin;
        if (origin == Origin::delimited_text || origin == Origin::stored_text) {
            marks.insert(candidates[index].numbers.evidence());
        }
        orders.insert(candidates[index].dates.evidence());
    }
    orders.erase(DateOrder::year_first);
    return {{chosen_mark(options.decimal), consensus(marks, DecimalMark::unknown), raw.delimiter},
            {options.date_order, consensus(orders, DateOrder::automatic)}};
}

bool tolerates_strays(const Subject& subject, const Reading& reading) {
    const std::size_t strays = reading.strays.count;
    // A cell of several lines is no slip of the hand.
    const bool one_slip =
        strays == 1 && count_line_breaks(subject.column.cells[reading.strays.first_row]) == 0;
    const bool few = one_slip || strays * cells_per_stray <= reading.read.count + strays;
    return few && reading.read.count > strays;
}

/// `column "x": "abc" (line 7) is not a number, nor are 2 more cells`
std::string about_strays(const Subject& subject, const Tally& strays, std::string_view kind) {
    std::string first = fmt::format("{} is not a {}", subject.about(strays), kind);
    if (strays.count == 1) {
        return first;
    }
    return fmt::format("{}, nor {} {}", first, strays.count == 2 ? "is" : "are",
                       counted(strays.count - 1, "more cell"));
}

/// A column's type, values and doubts, from its reading as `type`.
Column::Parts judge(const Subject& subject, ColumnType type, Reading reading,
                    const std::string& source) {
    const std::string_view kind = type == ColumnType::number ? "number" : "date";
    if (!reading.ambiguity.empty()) {
        if (subject.forced) {
            throw Error(reading.ambiguity, source);
        }
        return {.ambiguity = std::move(reading.ambiguity)};
    }
    if (reading.strays.any()) {
        const std::string strays = about_strays(subject, reading.strays, kind);
        if (subject.forced && !reading.read.any()) {
            throw Error(strays + ", though types (--type) says so", source);
        }
        if (!subject.forced && !tolerates_strays(subject, reading)) {
            reading.warnings.push_back(fmt::format(
                "{}, so the column was read as text; to skip such cells, set types (--type {}={})",
                strays, printable(subject.column.name), kind));
            return {.warnings = std::move(reading.warnings)};
        }
        reading.warnings.push_back(
            fmt::format("{}, and was read as missing; for categories, set types (--type {}=text)",
                        strays, printable(subject.column.name)));
    }
    reading.values.resize(subject.column.cells.size(), no_value);
    return {.type = type,
            .numbers = std::move(reading.values),
            .warnings = std::move(reading.warnings),
            .unit = std::move(reading.unit)};
}

bool is_called_a_date(const RawColumn& column) {
    const std::string name = ascii_lowercase(column.name);
    return name == "date" || name == "day" || name == "datum" || name == "timestamp" ||
           name.ends_with(" date") || name.ends_with("_date");
}

/// Whether a column called a date holds numbers too large for years, such as 45306 or 20240115.
bool seems_counted_dates(const Subject& subject, const Reading& reading) {
    return is_called_a_date(subject.column) && reading.read.any() &&
           reading.values[reading.read.first_row] >= 10000;
}

/// Whether packed numbers may become something else, or earn a warning.
bool needs_text(const RawColumn& column, std::optional<ColumnType> chosen) {
    return chosen ? chosen != ColumnType::number : is_called_a_date(column);
}

std::vector<std::string> warnings_about_text(const Subject& subject) {
    if (!subject.unit.stands_apart) {
        return {};
    }
    return {fmt::format(
        "{} was read as text; for numbers without their unit, set types (--type {}=number)",
        subject.about({.first_row = subject.unit.row}), printable(subject.column.name))};
}

Column::Parts settle(const Subject& subject, Candidate candidate, const Hints& hints,
                     const std::string& source) {
    if (subject.column.is_packed) {
        return {.type = ColumnType::number,
                .numbers = unpacked_numbers(subject.column.cells, subject.stop)};
    }
    if (candidate.type == ColumnType::text) {
        return {.warnings = warnings_about_text(subject)};
    }
    Reading reading = candidate.type == ColumnType::number
                          ? settle_numbers(subject, std::move(candidate.numbers), hints.decimal)
                          : settle_dates(subject, std::move(candidate.dates), hints.order);
    if (candidate.type == ColumnType::number && !subject.forced &&
        seems_counted_dates(subject, reading)) {
        reading.warnings.push_back(fmt::format(
            "{} was read as a number; if it stands for a date, set types (--type {}=date)",
            subject.about(reading.read), printable(subject.column.name)));
    }
    return judge(subject, candidate.type, std::move(reading), source);
}

Column with_cells(Column::Parts parts, RawColumn raw, bool forced, const std::stop_token& stop) {
    parts.name = std::move(raw.name);
    if (parts.type == ColumnType::text && !forced) {
        raw.cells = without_missing_marks(std::move(raw.cells), stop);
        // A column without a value can then go on any axis.
        if (raw.cells.all_empty()) {
            parts.type = ColumnType::number;
            parts.numbers.assign(raw.cells.size(), no_value);
        }
    }
    if (parts.type != ColumnType::number || raw.origin != Origin::stored_numbers) {
        parts.cells = std::move(raw.cells);
    }
    return Column(std::move(parts));
}

} // namespace

Table typed_table(RawTable raw, const ReadOptions& options, const std::string& source) {
    const std::vector<std::optional<ColumnType>> types = chosen_types(raw, options, source);
    std::vector<Subject> subjects;
    std::vector<Candidate> candidates;
    subjects.reserve(types.size());
    candidates.reserve(types.size());
    for (std::size_t index = 0; index < types.size(); ++index) {
        if (needs_text(raw.columns[index], types[index])) {
            raw.columns[index].spell_numbers(options.stop);
        }
        subjects.push_back(subject_of(raw.columns[index], raw.lines, types[index], options.stop));
        candidates.push_back(examine(subjects.back(), types[index]));
    }
    const Hints hints = gather_hints(raw, candidates, options);

    auto contents = std::make_shared<Table::Contents>();
    contents->was_read = true;
    contents->warnings = std::move(raw.warnings);
    for (std::size_t index = 0; index < types.size(); ++index) {
        Column::Parts parts = settle(subjects[index], std::move(candidates[index]), hints, source);
        contents->add(with_cells(std::move(parts), std::move(raw.columns[index]),
                                 types[index].has_value(), options.stop));
    }
    return Table(std::move(contents));
}

} // namespace legible::data
