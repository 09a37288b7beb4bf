#include "scale/number_format.hpp"

#include "data/characters.hpp"
#include "scale/decimal.hpp"
#include "scale/precision.hpp"
#include "support/messages.hpp"

#include <legible/error.hpp>

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <limits>
#include <map>

namespace legible {
namespace {

constexpr double never = std::numeric_limits<double>::infinity();
// Outside these a number is more zeros than digits, and takes a power of ten.
constexpr double least_plain = 1e-4;
constexpr double largest_plain = 1e15;
/// Computed values are abbreviated from a million; among such, one on its own from ten thousand.
constexpr double least_abbreviated = 1e6;
constexpr double least_abbreviated_among = 1e4;
/// Amounts of money that have any fraction show this many decimals.
constexpr int money_decimals = 2;

/// Years are the one kind of four-digit number that takes no separator.
bool may_be_year(double number) {
    return number >= 1000 && number < 2500 && number == std::trunc(number);
}

std::string power_of_ten(int exponent) {
    constexpr std::array<std::string_view, 10> raised{"⁰", "¹", "²", "³", "⁴",
                                                      "⁵", "⁶", "⁷", "⁸", "⁹"};
    std::string text = exponent < 0 ? "×10⁻" : "×10";
    for (const char digit : std::to_string(std::abs(exponent))) {
        text += raised.at(static_cast<std::size_t>(digit - '0'));
    }
    return text;
}

} // namespace

NumberFormat::NumberFormat(std::string_view pattern, const Locale& locale, const std::string& place,
                           const data::Unit& typed)
    : decimal_mark_(locale.decimal),
      group_mark_(locale.group.value_or(locale.decimal == "," ? "." : ",")),
      percent_exponent_(typed.percent ? 0 : -2) {
    std::string_view body = pattern;
    const std::size_t open = pattern.find('{');
    const std::size_t close = pattern.find('}', open);
    if (close != std::string_view::npos) {
        prefix_ = pattern.substr(0, open);
        suffix_ = pattern.substr(close + 1);
        body = pattern.substr(open + 1, close - open - 1);
    }
    if (!parse(body)) {
        throw Error(in_quotes(pattern) + R"( is not a number pattern, such as ",.0f", ".1%", "s", )"
                                         R"("$,.2f", "abs" or "{.1f} kg")",
                    place);
    }
    is_plain_ = pattern.empty() || pattern == unsigned_pattern;
    if (is_plain_) {
        show(typed);
    }
}

void NumberFormat::show(const data::Unit& typed) {
    const std::string no_break_space = "\u00A0";
    is_money_ = !typed.currency.empty();
    if (typed.percent) {
        suffix_ = "%";
    } else if (typed.currency_after) {
        suffix_ = no_break_space + typed.currency;
    } else if (!typed.currency.empty()) {
        const bool is_code = typed.currency.back() >= 'A' && typed.currency.back() <= 'z';
        prefix_ = typed.currency + (is_code ? no_break_space : "");
    }
}

bool NumberFormat::parse(std::string_view body) {
    using data::take_prefix;
    unsigned_ = take_prefix(body, unsigned_pattern);
    if (unsigned_) {
        take_prefix(body, " ");
    }
    signed_ = take_prefix(body, "+");
    for (const std::string_view currency : {"$", "€", "£", "¥", "₹"}) {
        if (take_prefix(body, currency)) {
            prefix_ += currency;
            is_money_ = suffix_.empty(); // In "{$} billion", the fraction is not one of cents.
        }
    }
    signed_ = take_prefix(body, "+") || signed_;
    grouped_ = take_prefix(body, ",");
    if (take_prefix(body, ".")) {
        int digits = -1;
        body = {std::from_chars(body.begin(), body.end(), digits).ptr, body.end()};
        if (digits < 0 || digits > most_digits) {
            return false;
        }
        digits_ = digits;
    }
    if (take_prefix(body, "d")) {
        digits_ = 0;
    }
    if (take_prefix(body, "%")) {
        notation_ = Notation::percent;
    } else if (take_prefix(body, "s")) {
        notation_ = Notation::si;
    } else if (take_prefix(body, "e")) {
        notation_ = Notation::exponent;
    } else if (take_prefix(body, "f") || digits_ || grouped_) {
        notation_ = Notation::fixed;
    }
    return body.empty() && !(signed_ && unsigned_);
}

NumberFormat::Unit NumberFormat::unit_for(double largest, double abbreviate_from) const {
    if (notation_ == Notation::percent) {
        return {percent_exponent_, "%"};
    }
    const int order = order_of_magnitude(largest);
    const int thousands = order >= 0 ? order / 3 : (order - 2) / 3;
    if (notation_ == Notation::si && thousands >= -4 && thousands <= 6) {
        constexpr std::array prefixes{"p", "n", "µ", "m", "", "k", "M", "G", "T", "P", "E"};
        const int index = thousands + 4;
        return {3 * thousands, prefixes.at(static_cast<std::size_t>(index))};
    }
    const bool tiny = largest > 0 && largest < least_plain && !digits_;
    if (notation_ == Notation::exponent || tiny || largest >= largest_plain) {
        return {order, power_of_ten(order)};
    }
    if (notation_ == Notation::automatic && largest >= abbreviate_from) {
        constexpr std::array words{"", "k", "M", "B", "T", "Q"};
        return {3 * thousands, words.at(static_cast<std::size_t>(thousands))};
    }
    return {};
}

/// 999,999 is nearer to "1M" than to any number of "k".
NumberFormat::Unit NumberFormat::unit_once_rounded(double number) const {
    Unit unit = unit_for(std::abs(number), never);
    if (!std::isfinite(number) || (unit.exponent == 0 && notation_ != Notation::si)) {
        return unit;
    }
    const Decimal in_unit = Decimal(number).shifted(unit.exponent);
    const int digits = digits_.value_or(rounded_decimals(shifted(number, unit.exponent)));
    const int order = in_unit.rounded(digits).order();
    return order > in_unit.order() ? unit_for(shifted(1, -order - unit.exponent), never) : unit;
}

std::string NumberFormat::spell(double number, const Unit& unit, int digits, bool grouped) const {
    std::string text = std::isfinite(number)
                           ? Decimal(number).shifted(unit.exponent).rounded(digits).text(digits)
                           : fmt::format("{}", std::abs(number));
    const bool zero = text.find_first_not_of("0.") == std::string::npos;
    std::size_t whole = std::min(text.find('.'), text.size());
    if (whole < text.size()) {
        text.replace(whole, 1, decimal_mark_);
    }
    for (; (grouped_ || (grouped && notation_ != Notation::fixed)) && whole > 3; whole -= 3) {
        text.insert(whole - 3, group_mark_);
    }
    if (number == 0 && notation_ != Notation::percent && unit.exponent != 0) {
        text = "0";
    } else if (text == "1" && unit.symbol.starts_with("×")) {
        text = unit.symbol.substr(std::string_view("×").size());
    } else {
        text += unit.symbol;
    }
    const char* plus = signed_ ? "+" : "";
    const char* sign = number < 0 && !unsigned_ ? "−" : plus;
    return (zero ? "" : sign) + prefix_ + text + suffix_;
}

std::string NumberFormat::value(double number) const {
    return values({&number, 1}).front();
}

std::vector<std::string> NumberFormat::values(std::span<const double> numbers, Digits kept) const {
    if (notation_ == Notation::percent && kept == Digits::computed && !digits_) {
        return computed(numbers);
    }
    const bool shortened = notation_ == Notation::si || notation_ == Notation::exponent;
    const int most_shared = notation_ == Notation::percent ? 1 : everyday_decimals;
    int shared = 0;
    for (const double number : numbers) {
        shared = std::max(
            shared, exact_decimals(shifted(number, unit_for(std::abs(number), never).exponent)));
    }
    const bool grouped = !std::ranges::all_of(numbers, may_be_year);
    std::vector<std::string> texts;
    for (const double number : numbers) {
        const Unit plain = unit_for(std::abs(number), never);
        const Unit unit = kept == Digits::given && !digits_ ? plain : unit_once_rounded(number);
        int digits = shared;
        if (unit.exponent != plain.exponent) {
            digits = 0; // It was rounded up to one of the next unit.
        } else if (shortened || shared > most_shared) {
            digits = kept == Digits::given ? Decimal(number).shifted(unit.exponent).decimals()
                                           : rounded_decimals(shifted(number, unit.exponent));
        }
        texts.push_back(spell(number, unit, digits_.value_or(digits), grouped));
    }
    return texts;
}

std::vector<std::string> NumberFormat::computed(std::span<const double> numbers) const {
    if (digits_ || notation_ == Notation::si || notation_ == Notation::exponent) {
        return values(numbers);
    }
    const Magnitudes sizes(numbers);
    const Form shared = shared_form(numbers, sizes);
    const double last_digit = shifted(1, shared.digits - shared.unit.exponent);
    // Beside billions, a few thousand would read as nothing, and "0.00B" is no help.
    const bool far_apart = notation_ != Notation::percent && shared.unit.exponent != 0 &&
                           sizes.smallest < last_digit / 2;
    // The mean of some years is one too, but few sums lie only among them.
    const bool grouped = sizes.smallest < 1800 || sizes.largest > 2100;
    const std::vector<Form> own_forms =
        far_apart ? forms_by_unit(numbers, sizes) : std::vector<Form>();
    std::vector<std::string> texts;
    texts.reserve(numbers.size());
    for (std::size_t i = 0; i < numbers.size(); ++i) {
        const double number = numbers[i];
        if (sizes.is_noise(number)) {
            texts.push_back(spell(0, shared.unit, shared.digits, grouped));
            continue;
        }
        const auto& [unit, digits] = far_apart ? own_forms[i] : shared;
        // One that is there never reads as 0.
        const bool vanishes = std::abs(number) < shifted(1, digits - unit.exponent) / 2;
        const int first_digit = -order_of_magnitude(shifted(number, unit.exponent));
        texts.push_back(spell(number, unit, vanishes ? first_digit : digits, grouped));
    }
    return texts;
}

/// Each number in a unit of its own. Those that share one have the decimals of three significant
/// digits of any, as long as the largest gets no more than four.
std::vector<NumberFormat::Form> NumberFormat::forms_by_unit(std::span<const double> numbers,
                                                            const Magnitudes& sizes) const {
    struct Decimals {
        int wanted = 0;
        int most = most_digits;
    };
    std::map<int, Decimals> by_exponent;
    std::vector<Form> forms;
    forms.reserve(numbers.size());
    for (const double number : numbers) {
        const double size = sizes.is_noise(number) ? 0 : to_three_digits(number);
        const Form& form = forms.emplace_back(Form{unit_for(size, least_abbreviated_among)});
        if (size > 0 && std::isfinite(size)) {
            const double in_unit = shifted(size, form.unit.exponent);
            Decimals& decimals = by_exponent[form.unit.exponent];
            decimals.wanted = std::max(decimals.wanted, rounded_decimals(in_unit));
            decimals.most = std::min(decimals.most, std::max(0, 3 - order_of_magnitude(in_unit)));
        }
    }
    for (Form& form : forms) {
        const Decimals& decimals = by_exponent[form.unit.exponent];
        form.digits = std::min(decimals.wanted, decimals.most);
    }
    return forms;
}

NumberFormat::Form NumberFormat::shared_form(std::span<const double> numbers,
                                             const Magnitudes& sizes) const {
    constexpr int most_abbreviated_decimals = 3;
    Unit unit = unit_for(to_three_digits(sizes.largest), least_abbreviated);
    if (unit.exponent > 0 && sizes.largest < largest_plain) {
        const double one = shifted(1, -unit.exponent);
        if (sizes.decimals(unit.exponent) > most_abbreviated_decimals) {
            unit = {};
        } else if (one > least_abbreviated && sizes.largest < 10 * one &&
                   sizes.smallest < one / 10) {
            // "2,253M" and "14M" say more than "2.25B" and "0.01B".
            const Unit lower = unit_for(one / 1000, least_abbreviated);
            return {lower, 0};
        }
    }
    int exact = 0;
    for (const double number : numbers) {
        const bool counts = std::isfinite(number) && !sizes.is_noise(number);
        exact = std::max(exact, counts ? exact_decimals(shifted(number, unit.exponent)) : 0);
    }
    const bool is_everyday =
        unit.exponent == 0 && exact <= everyday_decimals && sizes.largest < 100;
    const int digits = is_everyday ? exact : std::min(exact, sizes.decimals(unit.exponent));
    return {unit, is_money_ && unit.exponent == 0 && digits == 1 ? money_decimals : digits};
}

std::vector<std::string> NumberFormat::ticks(std::span<const double> numbers) const {
    if (numbers.size() < 2) {
        return values(numbers);
    }
    const double largest = std::max(std::abs(numbers.front()), std::abs(numbers.back()));
    double step = never;
    for (std::size_t i = 1; i < numbers.size(); ++i) {
        step = std::min(step, numbers[i] - numbers[i - 1]);
    }
    // "1.2M" beats "1,200,000", but "1.20005M" does not beat "1,200,050".
    constexpr double abbreviate_from = 1e5;
    const Unit unit = unit_for(largest, step >= largest / 1000 ? abbreviate_from : never);
    const double tolerance = shifted(step, unit.exponent) * (digits_ ? 0.1 : 0.005);
    int digits = digits_.value_or(0);
    for (const double number : numbers) {
        digits = std::max(digits, decimals_within(shifted(number, unit.exponent), tolerance));
    }
    const bool grouped = !std::ranges::all_of(numbers, may_be_year);
    std::vector<std::string> texts;
    for (const double number : numbers) {
        texts.push_back(spell(number, unit, digits, grouped));
    }
    return texts;
}

std::string NumberFormat::magnitude(double number) const {
    const Unit unit = unit_for(std::abs(number), 1000);
    const int digits = exact_decimals(shifted(number, unit.exponent));
    return spell(number, unit, std::max(digits, digits_.value_or(0)), true);
}

double NumberFormat::resolution() const {
    if (!digits_ || (notation_ != Notation::fixed && notation_ != Notation::percent)) {
        return 0;
    }
    return shifted(1, *digits_ + (notation_ == Notation::percent ? -percent_exponent_ : 0));
}

} // namespace legible
