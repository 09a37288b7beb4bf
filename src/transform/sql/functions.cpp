#include "transform/sql/functions.hpp"

#include "data/calendar.hpp"
#include "data/characters.hpp"
#include "support/messages.hpp"
#include "transform/aggregate.hpp"
#include "transform/sql/virtual_table.hpp"

#include <legible/error.hpp>

#include <array>
#include <cmath>

namespace legible::sql {
namespace {

using Arguments = std::span<sqlite3_value* const>;
using Body = void (*)(sqlite3_context*, Arguments);

constexpr double julian_day_of_1970 = 2'440'587.5;
/// Far more years, months or days than any date has, and few enough for the calendar's integers.
constexpr double largest_date_part = 30'000;

Connection& connection_of(sqlite3_context* context) {
    return *static_cast<Connection*>(sqlite3_user_data(context));
}

/// As in SQL, a null argument gives null, and adds nothing to an aggregate.
template <Body body>
void unless_null(sqlite3_context* context, int count, sqlite3_value** values) {
    const Arguments arguments(values, static_cast<std::size_t>(count));
    for (sqlite3_value* argument : arguments) {
        if (sqlite3_value_type(argument) == SQLITE_NULL) {
            return;
        }
    }
    connection_of(context).guard(context, [&] { body(context, arguments); });
}

std::string_view text_of(sqlite3_value* value) {
    const auto* text = reinterpret_cast<const char*>(sqlite3_value_text(value));
    return text ? text : throw std::bad_alloc();
}

double number_of(sqlite3_value* value) {
    if (sqlite3_value_numeric_type(value) == SQLITE_TEXT) {
        throw Error("expected a number, but found " + in_quotes(text_of(value)));
    }
    return sqlite3_value_double(value);
}

double date_of(sqlite3_value* value) {
    const std::optional<double> date = data::parse_date(text_of(value));
    return date ? *date : throw Error("expected a date, but found " + in_quotes(text_of(value)));
}

double whole_days(double seconds) {
    return std::floor(seconds / data::seconds_per_day);
}

template <int data::CivilTime::* part>
void date_part(sqlite3_context* context, Arguments arguments) {
    give_number(context, data::civil_time(date_of(arguments[0])).*part);
}

void quarter_of_date(sqlite3_context* context, Arguments arguments) {
    give_number(context, std::ceil(data::civil_time(date_of(arguments[0])).month / 3.0));
}

/// Monday is 1, and 1970 began on a Thursday.
void weekday_of_date(sqlite3_context* context, Arguments arguments) {
    const double since_a_monday = whole_days(date_of(arguments[0])) + 3;
    give_number(context, since_a_monday - 7 * std::floor(since_a_monday / 7) + 1);
}

void julian_day(sqlite3_context* context, Arguments arguments) {
    give_number(context, date_of(arguments[0]) / data::seconds_per_day + julian_day_of_1970);
}

void day_of_date(sqlite3_context* context, Arguments arguments) {
    give_date(context, whole_days(date_of(arguments[0])) * data::seconds_per_day);
}

void date_from_parts(sqlite3_context* context, Arguments arguments) {
    const auto part = [&](std::size_t index) {
        const double number = number_of(arguments[index]);
        return std::abs(number) <= largest_date_part
                   ? static_cast<int>(number)
                   : throw Error("date() takes a year, a month and a day, not " +
                                 in_quotes(text_of(arguments[index])));
    };
    give_date(context, data::seconds_since_1970({part(0), part(1), part(2)}));
}

/// SQLite's own divide natural logarithms, so that -log10(0.001) falls just short of 3.
double logarithm(double base, double number) {
    if (base <= 0 || base == 1 || number <= 0) {
        return data::no_value;
    }
    const double exponent = std::log10(number) / std::log10(base);
    return std::pow(base, std::round(exponent)) == number ? std::round(exponent) : exponent;
}

template <int base>
void log_to_fixed_base(sqlite3_context* context, Arguments arguments) {
    give_number(context, logarithm(base, number_of(arguments[0])));
}

void log_to_given_base(sqlite3_context* context, Arguments arguments) {
    give_number(context, logarithm(number_of(arguments[0]), number_of(arguments[1])));
}

/// The state of an aggregate, which SQLite zeroes at first and frees at last.
template <class State>
State& state_of(sqlite3_context* context) {
    void* memory = sqlite3_aggregate_context(context, sizeof(State));
    return memory ? *static_cast<State*>(memory) : throw std::bad_alloc();
}

/// Keeps what rounding loses (Neumaier's method), so a value that leaves a window leaves no trace.
struct RunningSum {
    double sum;
    double lost;
    double count;
};

template <int sign>
void add_to_sum(sqlite3_context* context, Arguments arguments) {
    auto& state = state_of<RunningSum>(context);
    const double value = sign * number_of(arguments[0]);
    const double sum = state.sum + value;
    if (std::isfinite(sum)) {
        state.lost += std::abs(state.sum) >= std::abs(value) ? state.sum - sum + value
                                                             : value - sum + state.sum;
    }
    state.sum = sum;
    state.count += sign;
}

template <Aggregate how>
void give_sum(sqlite3_context* context) {
    const auto* state = static_cast<RunningSum*>(sqlite3_aggregate_context(context, 0));
    if (state && state->count > 0) {
        give_number(context,
                    (state->sum + state->lost) / (how == Aggregate::mean ? state->count : 1));
    }
}

struct GatheredValues {
    std::vector<double>* values;
};

void gather_value(sqlite3_context* context, Arguments arguments) {
    auto& state = state_of<GatheredValues>(context);
    if (!state.values) {
        state.values = new std::vector<double>();
    }
    state.values->push_back(number_of(arguments[0]));
}

/// SQLite calls this even for a query that fails, so the values are always freed.
void give_median(sqlite3_context* context) {
    const auto* state = static_cast<GatheredValues*>(sqlite3_aggregate_context(context, 0));
    const std::unique_ptr<std::vector<double>> values(state ? state->values : nullptr);
    if (values && !values->empty()) {
        connection_of(context).guard(
            context, [&] { give_number(context, aggregated(*values, Aggregate::median)); });
    }
}

void refuse_arguments(sqlite3_context* context, int /*count*/, sqlite3_value** /*values*/) {
    connection_of(context).guard(context, [] {
        throw Error("trim() and julianday() take one argument, and date() one or three");
    });
}

struct ScalarFunction {
    const char* name;
    /// -1 is any number that has no entry of its own.
    int arguments;
    void (*call)(sqlite3_context*, int, sqlite3_value**);
};

constexpr auto scalar_functions = std::to_array<ScalarFunction>({
    {"year", 1, unless_null<date_part<&data::CivilTime::year>>},
    {"quarter", 1, unless_null<quarter_of_date>},
    {"month", 1, unless_null<date_part<&data::CivilTime::month>>},
    {"day", 1, unless_null<date_part<&data::CivilTime::day>>},
    {"weekday", 1, unless_null<weekday_of_date>},
    {"hour", 1, unless_null<date_part<&data::CivilTime::hour>>},
    {"minute", 1, unless_null<date_part<&data::CivilTime::minute>>},
    {"julianday", 1, unless_null<julian_day>},
    {"date", 1, unless_null<day_of_date>},
    {"date", 3, unless_null<date_from_parts>},
    {"log", 1, unless_null<log_to_fixed_base<10>>},
    {"log", 2, unless_null<log_to_given_base>},
    {"log2", 1, unless_null<log_to_fixed_base<2>>},
    {"log10", 1, unless_null<log_to_fixed_base<10>>},
    // These would reach SQLite's own, which know the clock and the time zone.
    {"julianday", -1, refuse_arguments},
    {"date", -1, refuse_arguments},
    // It takes the product of its arguments' lengths, and cannot be interrupted.
    {"trim", 2, refuse_arguments},
});

constexpr int function_flags = SQLITE_UTF8 | SQLITE_DETERMINISTIC;

template <Aggregate how>
void add_sum_function(Connection& connection, const char* name) {
    connection.check(sqlite3_create_window_function(
        connection.handle(), name, 1, function_flags, &connection, unless_null<add_to_sum<1>>,
        give_sum<how>, give_sum<how>, unless_null<add_to_sum<-1>>, nullptr));
}

} // namespace

void add_functions(Connection& connection) {
    for (const ScalarFunction& function : scalar_functions) {
        connection.check(sqlite3_create_function(connection.handle(), function.name,
                                                 function.arguments, function_flags, &connection,
                                                 function.call, nullptr, nullptr));
    }
    add_sum_function<Aggregate::sum>(connection, "sum");
    add_sum_function<Aggregate::mean>(connection, "avg");
    connection.check(sqlite3_create_function(connection.handle(), "median", 1, function_flags,
                                             &connection, nullptr, unless_null<gather_value>,
                                             give_median));
}

} // namespace legible::sql
