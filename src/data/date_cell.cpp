#include "data/date_cell.hpp"

#include "data/date_words.hpp"
#include "data/time_of_day.hpp"
#include "support/utf8.hpp"

#include <array>
#include <chrono>

namespace legible::data {
namespace {

/// More than "Wednesday, 24 September 2025 14:30:00 GMT+0200 (Central European Summer Time)".
constexpr std::size_t longest_date = 100;

/// A year, month or day.
struct DatePart {
    enum class Kind { number, month_name, quarter };

    int value = 0;
    std::size_t digits = 0;
    Kind kind = Kind::number;

    bool is_short() const { return digits == 1 || digits == 2; }
    bool is_year() const { return digits == 4; }
    bool is_named() const { return kind != Kind::number; }
};

/// A cell cut into the parts of a date, in the order typed.
class DateParts {
public:
    /// False when something in the text belongs to no date.
    bool split(std::string_view text) {
        while (!text.empty()) {
            if (is_separator(text.front())) {
                separator_ = count_ == 1 && separator_ == 0 ? text.front() : separator_;
                text.remove_prefix(1);
            } else if (!(is_digit(text.front()) ? take_digits(text) : take_word(text))) {
                return false;
            }
        }
        return true;
    }

    std::size_t count() const { return count_; }
    const DatePart& operator[](std::size_t index) const { return parts_[index]; }
    /// What follows the first part.
    char separator() const { return separator_; }
    const std::optional<double>& time() const { return time_; }

private:
    static bool is_separator(char letter) {
        return letter == '-' || letter == '/' || letter == '.' || letter == ' ' || letter == ',';
    }

    bool add(DatePart part) {
        if (count_ == parts_.size()) {
            return false;
        }
        parts_[count_++] = part;
        return true;
    }

    bool take_digits(std::string_view& text) {
        std::string_view rest = text;
        const std::string_view digits = take_while(rest, is_digit);
        if (!time_ && (rest.starts_with(':') || after_t_)) {
            time_ = take_time_of_day(text);
            return time_.has_value();
        }
        text = rest;
        return digits.size() <= most_int_digits && add({value_of_digits(digits), digits.size()});
    }

    bool take_word(std::string_view& text) {
        if (take_prefix(text, no_break_space) || take_prefix(text, narrow_no_break_space)) {
            return true;
        }
        const std::string word = ascii_lowercase(
            take_while(text, [](char byte) { return is_ascii_letter(byte) || !is_ascii(byte); }));
        after_t_ = word == "t";
        if (word == "q" || word == "m") {
            return take_period(text, word == "q");
        }
        if (is_filler_word(word)) {
            // The 年 of 2025年3月 joins the parts as a hyphen would.
            separator_ = count_ == 1 && !is_ascii(word.front()) ? '-' : separator_;
            return true;
        }
        const std::optional<int> month = month_of_word(word);
        return month && add({*month, 0, DatePart::Kind::month_name});
    }

    /// The number of "Q1", or of the "M03" that statistical offices write.
    bool take_period(std::string_view& text, bool is_quarter) {
        const std::string_view digits = take_while(text, is_digit);
        if (digits.size() != (is_quarter ? 1 : 2)) {
            return false;
        }
        const int number = value_of_digits(digits);
        return is_quarter ? add({3 * number - 2, 0, DatePart::Kind::quarter})
                          : count_ == 1 && add({number, 0, DatePart::Kind::month_name});
    }

    std::array<DatePart, 3> parts_{};
    std::size_t count_ = 0;
    char separator_ = 0;
    bool after_t_ = false;
    std::optional<double> time_;
};

double midnight(int year, int month, int day) {
    if (month < 1 || month > 12 || day > 31) {
        return no_value;
    }
    const std::chrono::year_month_day date = std::chrono::year(year) / month / day;
    const std::chrono::duration<double> since = std::chrono::sys_days(date).time_since_epoch();
    return date.ok() ? since.count() : no_value;
}

double midnight(const DatePart& year, const DatePart& month, const DatePart& day) {
    const bool fits = (year.is_year() || year.digits == 2) && day.is_short() &&
                      (month.is_short() || month.is_named());
    if (!fits) {
        return no_value;
    }
    const int from_earliest = (year.value + 100 - earliest_short_year % 100) % 100;
    const int full_year = year.is_year() ? year.value : earliest_short_year + from_earliest;
    return midnight(full_year, month.value, day.value);
}

DateCell read_bare_digits(const DatePart& part) {
    switch (part.digits) {
    case 4:
        return in_any_order(midnight(part.value, 1, 1));
    case 6:
        return in_any_order(midnight(part.value / 100, part.value % 100, 1));
    case 8:
        return in_any_order(midnight(part.value / 10000, part.value / 100 % 100, part.value % 100));
    default:
        return {};
    }
}

/// Tells 2025-03 from a part number such as 4711-03.
bool is_likely_year(const DatePart& part) {
    return part.is_year() && part.value >= 1500 && part.value < 2300;
}

DateCell read_month(const DateParts& parts) {
    const bool year_leads = parts[0].is_year();
    const DatePart& year = parts[year_leads ? 0 : 1];
    const DatePart& month = parts[year_leads ? 1 : 0];
    const bool joined = parts.separator() == '-' || parts.separator() == '/';
    // Spreadsheets write a month as "Mar-25"; "Mar 25" is a day of no year.
    const bool is_month =
        month.is_named() ? year.is_year() || joined : is_likely_year(year) && joined;
    if (!is_month || parts.time()) {
        return {};
    }
    return in_any_order(midnight(year, month, {1, 1}), !year.is_year());
}

DateCell read_day(const DateParts& parts) {
    const DatePart& first = parts[0];
    const DatePart& second = parts[1];
    const DatePart& third = parts[2];
    if (first.kind == DatePart::Kind::quarter || second.kind == DatePart::Kind::quarter) {
        return {};
    }
    const bool short_year = !first.is_year() && !third.is_year();
    if (first.is_named()) {
        return in_any_order(midnight(third, first, second), short_year);
    }
    if (!second.is_named() && (parts.separator() == ' ' || parts.separator() == ',')) {
        return {};
    }
    if (first.is_year()) {
        return in_any_order(midnight(first, second, third));
    }
    const double day_first = midnight(third, second, first);
    if (second.is_named()) {
        return {day_first, day_first, short_year ? midnight(first, second, third) : day_first,
                short_year};
    }
    const bool is_version = short_year && parts.separator() == '.' && second.digits == 1;
    if (is_version) {
        return {};
    }
    return {day_first, midnight(third, first, second), midnight(first, second, third), short_year};
}

} // namespace

DateCell scan_date(std::string_view cell, BareDigits bare_digits) {
    DateParts parts;
    if (cell.size() > longest_date || std::ranges::none_of(cell, is_digit) ||
        cell.starts_with('-') || !parts.split(cell)) {
        return {};
    }
    DateCell date;
    if (parts.count() == 3) {
        date = read_day(parts);
    } else if (parts.count() == 2) {
        date = read_month(parts);
    } else if (parts.time() ? parts[0].digits == 8 : bare_digits == BareDigits::are_dates) {
        date = read_bare_digits(parts[0]);
    }
    const double time = parts.time().value_or(0);
    return {date.day_first + time, date.month_first + time, date.year_first + time,
            date.has_short_year};
}

} // namespace legible::data
