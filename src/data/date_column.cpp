#include "data/date_column.hpp"

#include "data/calendar.hpp"
#include "data/date_cell.hpp"
#include "data/number_cell.hpp"

#include <fmt/core.h>

namespace legible::data {
namespace {

constexpr std::string_view order_option =
    "set date_order (--date-order) to day-first or month-first";

/// A date that a program wrote as a count: a spreadsheet's days have five digits, and Unix time
/// has nine or ten in seconds, and three more in milliseconds.
double counted_date(std::string_view cell) {
    constexpr double spreadsheet_day_of_1970 = 25569;
    const NumberCell number = scan_number(cell);
    const double count = std::isnan(number.with_point) ? number.with_comma : number.with_point;
    switch (take_while(cell, is_digit).size()) {
    case 5:
        return std::round((count - spreadsheet_day_of_1970) * seconds_per_day);
    case 9:
    case 10:
        return count;
    case 12:
    case 13:
        return count / 1000;
    default:
        return no_value;
    }
}

DateCell scan_date_of(const Subject& subject, std::string_view cell) {
    if (!subject.forced) {
        return scan_date(cell);
    }
    const DateCell date = scan_date(cell, BareDigits::are_dates);
    return date.readable() ? date : in_any_order(counted_date(cell));
}

bool is_year_span(std::string_view cell) {
    return cell.size() == 7 && all_digits(cell.substr(0, 4)) && all_digits(cell.substr(5)) &&
           (value_of_digits(cell.substr(0, 4)) + 1) % 100 == value_of_digits(cell.substr(5));
}

/// Notes which orders a cell allows, and gives its value in the first of them.
double tally_orders(DateSurvey& survey, const DateCell& date, std::size_t row) {
    if (std::isnan(date.day_first) && std::isnan(date.month_first)) {
        survey.only_year_first.note(row);
        return date.year_first;
    }
    if (std::isnan(date.day_first)) {
        survey.only_month_first.note(row);
        return date.month_first;
    }
    if (std::isnan(date.month_first)) {
        survey.only_day_first.note(row);
    } else if (date.reads_two_ways()) {
        survey.either.note(row);
    }
    return date.day_first;
}

DateOrder pick_order(const DateSurvey& survey, const OrderHints& hints) {
    // Short years hide the order: 25/03/04 is a fine day-first date too.
    if (hints.chosen == DateOrder::year_first && survey.short_years.any()) {
        return DateOrder::year_first;
    }
    if (survey.evidence() != DateOrder::automatic) {
        return survey.evidence();
    }
    if (hints.chosen == DateOrder::day_first || hints.chosen == DateOrder::month_first) {
        return hints.chosen;
    }
    if (survey.only_day_first.any()) {
        return DateOrder::automatic;
    }
    return survey.either.any() ? hints.other_columns : DateOrder::day_first;
}

Reading read_in_order(const Subject& subject, DateOrder order) {
    return read_cells(subject, [&](std::string_view cell, std::size_t /*row*/) {
        const DateCell date = scan_date_of(subject, cell);
        if (order == DateOrder::year_first) {
            return date.year_first;
        }
        return order == DateOrder::day_first ? date.day_first : date.month_first;
    });
}

/// Says why there is no order, unless the dates have points, which nearly always mean day first.
void explain_doubt(const Subject& subject, const DateSurvey& survey, Reading& reading) {
    if (survey.only_day_first.any()) {
        reading.ambiguity =
            fmt::format("{} has the day first, but {} the month; correct them, or {}",
                        subject.about(survey.only_day_first),
                        subject.example(survey.only_month_first), order_option);
        return;
    }
    const std::string_view cell = subject.column.cells[survey.either.first_row];
    const DateCell date = scan_date(cell);
    if (cell.find('.') <= 2) {
        reading.warnings.push_back(fmt::format("{} was read as {}; to be sure, {}",
                                               subject.about(survey.either),
                                               iso_date(date.day_first), order_option));
    } else {
        reading.ambiguity =
            fmt::format("{} could be {} or {}; {}", subject.about(survey.either),
                        iso_date(date.day_first), iso_date(date.month_first), order_option);
    }
}

} // namespace

DateOrder DateSurvey::evidence() const {
    if (only_year_first.count * cells_per_stray > reading.read.count) {
        return DateOrder::year_first;
    }
    if (only_day_first.any() == only_month_first.any()) {
        return DateOrder::automatic;
    }
    return only_day_first.any() ? DateOrder::day_first : DateOrder::month_first;
}

DateSurvey survey_dates(const Subject& subject) {
    DateSurvey survey;
    survey.reading = read_cells(subject, [&](std::string_view cell, std::size_t row) {
        const DateCell date = scan_date_of(subject, cell);
        if (!date.readable()) {
            return no_value;
        }
        if (date.has_short_year) {
            survey.short_years.note(row);
        }
        if (is_year_span(cell)) {
            survey.year_spans.note(row);
        }
        return tally_orders(survey, date, row);
    });
    const std::size_t spans = survey.year_spans.count;
    const bool several_cells = spans > 1 || survey.reading.strays.any();
    if (!subject.forced && spans == survey.reading.read.count && several_cells) {
        return {};
    }
    return survey;
}

Reading settle_dates(const Subject& subject, DateSurvey survey, const OrderHints& hints) {
    const DateOrder order = pick_order(survey, hints);

    const DateOrder used = order == DateOrder::automatic ? DateOrder::day_first : order;
    const bool surveyed_otherwise = used != DateOrder::day_first || survey.only_month_first.any() ||
                                    survey.only_year_first.any();
    Reading reading = std::move(survey.reading);
    if (order == DateOrder::automatic) {
        explain_doubt(subject, survey, reading);
    }
    if (reading.ambiguity.empty() && surveyed_otherwise) {
        Reading ordered = read_in_order(subject, used);
        ordered.warnings = std::move(reading.warnings);
        reading = std::move(ordered);
    }
    const std::size_t row = survey.short_years.first_row;
    if (survey.short_years.any() && reading.read.any() && !std::isnan(reading.values[row])) {
        reading.warnings.push_back(fmt::format(
            "{} was read as {}, as two-digit years are taken to be {} to {}; if the year comes "
            "first, set date_order (--date-order) to year-first",
            subject.about(survey.short_years), iso_date(reading.values[row]), earliest_short_year,
            earliest_short_year + 99));
    }
    return reading;
}

} // namespace legible::data
