#include "data/number_column.hpp"

#include "data/annotation.hpp"
#include "data/number_cell.hpp"

#include <fmt/core.h>

namespace legible::data {
namespace {

constexpr std::string_view decimal_option = R"(set decimal (--decimal) to "." or ",")";

std::string_view bare_number(const Subject& subject, std::string_view cell) {
    return subject.is_annotated ? split_annotation(cell).number : subject.unit.removed_from(cell);
}

NumberCell number_in(const Subject& subject, std::string_view cell) {
    return scan_number(bare_number(subject, cell));
}

void tally_marks(NumberSurvey& survey, const NumberCell& number, std::size_t row) {
    if (std::isnan(number.with_comma)) {
        survey.only_point.note(row);
    } else if (std::isnan(number.with_point)) {
        survey.only_comma.note(row);
    } else if (number.with_point != number.with_comma) {
        survey.either.note(row);
    } else {
        (std::abs(number.with_point) < 1000 ? survey.small_whole : survey.large_whole).note(row);
    }
}

void tally_unit(NumberSurvey& survey, std::string_view unit, std::size_t row) {
    if (unit.empty()) {
        survey.no_unit.note(row);
        return;
    }
    survey.unit = survey.unit.empty() ? unit : survey.unit;
    (unit == survey.unit ? survey.same_unit : survey.other_unit).note(row);
}

void warn_of_mixed_units(const Subject& subject, const NumberSurvey& survey, Reading& reading) {
    // Spreadsheets often give only the first amount its currency, but 5% is not 5.
    const Tally& odd =
        survey.unit == "%" && survey.no_unit.any() ? survey.no_unit : survey.other_unit;
    if (odd.any()) {
        reading.warnings.push_back(fmt::format("{} and {} differ in unit, and were not converted",
                                               subject.about(survey.same_unit),
                                               subject.example(odd)));
    }
}

void warn_of_annotations(const Subject& subject, const Tally& annotated, Reading& reading) {
    if (!annotated.any() || !reading.read.any()) {
        return;
    }
    const std::string others =
        annotated.count == 1
            ? ""
            : fmt::format(", and {} likewise", counted(annotated.count - 1, "more cell"));
    reading.warnings.push_back(fmt::format(
        "{} was read as {}{}; for categories, set types (--type {}=text)", subject.about(annotated),
        reading.values[annotated.first_row], others, printable(subject.column.name)));
}

Unit shared_unit(const Subject& subject, const NumberSurvey& survey) {
    if (survey.unit.empty() || survey.unit == "‰" || survey.other_unit.any()) {
        return {};
    }
    if (survey.unit == "%") {
        return {.percent = survey.same_unit.count > survey.no_unit.count};
    }
    const std::string_view cell = subject.column.cells[survey.same_unit.first_row];
    return {.currency = std::string(survey.unit),
            .currency_after = cell.find(survey.unit) > cell.find_first_of("0123456789")};
}

/// The mark of a column whose only marks are in cells such as "1.234" or "1,234".
DecimalMark infer_mark(std::string_view example, const DecimalHints& hints) {
    if (hints.other_columns != DecimalMark::unknown) {
        return hints.other_columns;
    }
    const std::string_view unit = scan_number(example).unit;
    const bool is_english_money = (unit == "$" || unit == "£") && !example.ends_with(unit);
    // Programs write "1.234" for a fraction, unless they use semicolons to leave the comma free.
    const bool is_usual_fraction =
        example.find('.') != std::string_view::npos && hints.delimiter != ';';
    return is_english_money || is_usual_fraction ? DecimalMark::point : DecimalMark::unknown;
}

DecimalMark pick_mark(const Subject& subject, const NumberSurvey& survey,
                      const DecimalHints& hints) {
    const Origin origin = subject.column.origin;
    if (origin == Origin::stored_numbers || origin == Origin::stored_mixed) {
        return DecimalMark::point;
    }
    if (hints.chosen != DecimalMark::unknown) {
        return hints.chosen;
    }
    if (survey.evidence() != DecimalMark::unknown) {
        return survey.evidence();
    }
    if (!survey.either.any()) {
        return DecimalMark::point;
    }
    const std::string_view example = subject.column.cells[survey.either.first_row];
    return infer_mark(bare_number(subject, example), hints);
}

Reading read_with_mark(const Subject& subject, DecimalMark mark) {
    return read_cells(subject, [&](std::string_view cell, std::size_t /*row*/) {
        const NumberCell number = number_in(subject, cell);
        return mark == DecimalMark::point ? number.with_point : number.with_comma;
    });
}

/// Among cells such as "850", a fraction would hardly have three digits each time, so "1,234" is
/// taken as thousands, with a warning. With nothing beside it, it stays in doubt.
Reading read_in_doubt(const Subject& subject, const NumberSurvey& survey) {
    const NumberCell number = number_in(subject, subject.column.cells[survey.either.first_row]);
    const bool comma_groups = std::abs(number.with_point) > std::abs(number.with_comma);
    Reading reading =
        read_with_mark(subject, comma_groups ? DecimalMark::point : DecimalMark::comma);
    if (survey.small_whole.any() && !survey.large_whole.any()) {
        reading.warnings.push_back(
            fmt::format("{} was read as {}; if it is a fraction, {}", subject.about(survey.either),
                        comma_groups ? number.with_point : number.with_comma, decimal_option));
    } else {
        reading.ambiguity = fmt::format("{} could be {} or {}; {}", subject.about(survey.either),
                                        number.with_point, number.with_comma, decimal_option);
    }
    return reading;
}

} // namespace

DecimalMark NumberSurvey::evidence() const {
    if (!only_point.any() && !only_comma.any()) {
        return DecimalMark::unknown;
    }
    return only_point.count >= only_comma.count ? DecimalMark::point : DecimalMark::comma;
}

NumberSurvey survey_numbers(const Subject& subject) {
    NumberSurvey survey;
    survey.reading = read_cells(subject, [&](std::string_view cell, std::size_t row) {
        const NumberCell number = number_in(subject, cell);
        if (!number.readable()) {
            return no_value;
        }
        tally_marks(survey, number, row);
        if (cell.size() > 1 && cell.front() == '0' && all_digits(cell)) {
            survey.zero_padded.note(row);
        }
        if (subject.is_annotated && bare_number(subject, cell).size() < cell.size()) {
            survey.annotated.note(row);
        }
        tally_unit(survey, number.unit, row);
        return std::isnan(number.with_point) ? number.with_comma : number.with_point;
    });
    return survey;
}

Reading settle_numbers(const Subject& subject, NumberSurvey survey, const DecimalHints& hints) {
    const DecimalMark mark = pick_mark(subject, survey, hints);
    const Tally& against = mark == DecimalMark::point ? survey.only_comma : survey.only_point;
    Reading reading = std::move(survey.reading);
    if (mark == DecimalMark::unknown) {
        reading = read_in_doubt(subject, survey);
    } else if (against.any() || (mark == DecimalMark::comma && survey.either.any())) {
        reading = read_with_mark(subject, mark);
    }
    // Spreadsheets of every country save with tabs, so these say nothing of the mark.
    const bool assumed = survey.either.any() && survey.evidence() == DecimalMark::unknown &&
                         hints.chosen == DecimalMark::unknown &&
                         hints.other_columns == DecimalMark::unknown;
    if (assumed && mark == DecimalMark::point && hints.delimiter == '\t') {
        reading.warnings.push_back(
            fmt::format("{} was read as {}; if that is wrong, {}", subject.about(survey.either),
                        reading.values[survey.either.first_row], decimal_option));
    }
    if (against.any()) {
        reading.warnings.push_back(
            fmt::format("{} does not fit the decimal {} that the column was read with; {}",
                        subject.about(against), mark == DecimalMark::point ? "point" : "comma",
                        decimal_option));
    }
    warn_of_mixed_units(subject, survey, reading);
    warn_of_annotations(subject, survey.annotated, reading);
    reading.unit = shared_unit(subject, survey);
    return reading;
}

} // namespace legible::data
