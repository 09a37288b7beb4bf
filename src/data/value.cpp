#include "data/calendar.hpp"

#include <legible/error.hpp>
#include <legible/value.hpp>

#include <fmt/core.h>

#include <cmath>

namespace legible {

Value::Value(std::chrono::year_month_day date) : Value(std::chrono::sys_days(date)) {
    if (!date.ok()) {
        throw Error(fmt::format("{}-{:02}-{:02} is not a date", static_cast<int>(date.year()),
                                static_cast<unsigned>(date.month()),
                                static_cast<unsigned>(date.day())));
    }
}

std::string Value::date_text(std::chrono::duration<double> since_1970) {
    return std::isfinite(since_1970.count()) ? data::iso_date(since_1970.count()) : std::string();
}

} // namespace legible
