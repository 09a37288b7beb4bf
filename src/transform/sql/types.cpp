#include "transform/sql/types.hpp"

#include "data/calendar.hpp"
#include "data/number_cell.hpp"
#include "support/messages.hpp"
#include "transform/sql/dates.hpp"
#include "transform/sql/meaning.hpp"
#include "transform/sql/vocabulary.hpp"

#include <legible/error.hpp>

#include <fmt/core.h>

namespace legible::sql {
namespace {

bool is_ordering(const Term& term) {
    return term.is_any({"<", "<=", ">", ">=", "between"});
}

bool is_comparison(const Term& term) {
    return is_ordering(term) || term.is_any({"=", "==", "!=", "<>", "is", "in"});
}

/// Such as `column "name" holds text`.
std::string described(const Meaning& meaning) {
    const Term& origin = *meaning.origin;
    const char* what = meaning.type == ColumnType::date ? "dates" : "text";
    if (origin.column) {
        return fmt::format("column {} holds {}", in_quotes(origin.column->name()), what);
    }
    return fmt::format("{} {} {}", in_quotes(origin.text),
                       origin.kind == TermKind::text ? "in single quotes is" : "gives", what);
}

void require_settled(const Meaning& meaning) {
    if (meaning.origin && meaning.origin->column && !meaning.origin->column->ambiguity().empty()) {
        throw Error(meaning.origin->column->ambiguity());
    }
}

/// `advice` is for text.
void require_number(const Meaning& meaning, const std::string& user,
                    std::string_view advice = "cast(x as real) reads its leading digits") {
    if (meaning.type.value_or(ColumnType::number) == ColumnType::number) {
        return;
    }
    require_settled(meaning);
    throw Error(fmt::format(
        "{} needs numbers, but {}; {}", user, described(meaning),
        meaning.type == ColumnType::date ? "julianday() makes a date a number of days" : advice));
}

void respell_as_date(Term& literal) {
    const std::optional<double> date = data::parse_date(literal.text);
    if (!date) {
        throw Error(in_quotes(literal.text) +
                    " is compared with a date, but is not one such as '2025-03-04'");
    }
    literal.text = date_to_text(*date);
}

/// As a cell is read, so '30%' is 30; that is only what was meant beside other percentages.
void respell_as_number(Term& literal, const data::Unit& unit) {
    const data::NumberCell number = data::scan_number(data::trimmed(literal.text));
    if (!std::isfinite(number.with_point)) {
        throw Error(in_quotes(literal.text) +
                    R"( is compared with a number, but is not one; a missing value "is null")");
    }
    if (!number.unit.empty() && number.unit != unit.sign()) {
        throw Error(fmt::format("{} is compared with numbers that are not in {}; write it as a "
                                "plain number",
                                in_quotes(literal.text), number.unit));
    }
    literal = {TermKind::number, fmt::format("{}", number.with_point)};
}

/// One side of a comparison. Its meaning is worked out once, however long a list it is held
/// against.
struct Compared {
    explicit Compared(Phrase terms) : phrase(terms), meaning(meaning_of(terms)) {}

    Phrase phrase;
    Meaning meaning;
};

/// Makes a literal what it is compared with.
void respell(Compared& own, const Meaning& other) {
    Phrase bare = own.phrase;
    while (bare.size() == 1 && bare.front().kind == TermKind::brackets) {
        bare = bare.front().inner;
    }
    if (bare.size() != 1 || bare.front().kind != TermKind::text) {
        return;
    }
    if (other.type == ColumnType::date) {
        respell_as_date(bare.front());
    } else if (other.type == ColumnType::number) {
        respell_as_number(bare.front(), other.unit);
        own.meaning = {ColumnType::number};
    }
}

void require_comparable(const Meaning& own, const Meaning& other) {
    if (own.type == ColumnType::date && other.type == ColumnType::number) {
        throw Error("a date is compared with a number; write it in single quotes, as "
                    "'2025-03-04', or take the date's year()");
    }
    if (own.type != ColumnType::text) {
        return;
    }
    if (other.type == ColumnType::number) {
        require_number(own, "comparing with a number",
                       "put the number in single quotes, or use cast(x as real)");
    } else if (other.type == ColumnType::date && own.origin->column != nullptr) {
        require_settled(own);
        throw Error(fmt::format("comparing with a date needs dates, but {}", described(own)));
    }
}

void settle_against(Phrase subject, std::span<const Phrase> others) {
    Compared left(subject);
    for (const Phrase other : others) {
        Compared right(other);
        respell(left, right.meaning);
        respell(right, left.meaning);
        require_comparable(left.meaning, right.meaning);
        require_comparable(right.meaning, left.meaning);
    }
}

/// What the left side is compared with, among the terms after the comparison.
std::vector<Phrase> right_sides(const Term& comparison, Phrase after) {
    const Phrase first = first_operand(after, Reach::sum);
    if (comparison.is("in") && first.size() == 1 && first.front().kind == TermKind::brackets) {
        return arguments_of(first.front());
    }
    if (comparison.is("between") && first.size() < after.size() && after[first.size()].is("and")) {
        return {first, first_operand(after.subspan(first.size() + 1), Reach::sum)};
    }
    return {first};
}

void settle_comparison(Phrase before, const Term& comparison, Phrase after) {
    before = before.first(before.size() - (!before.empty() && before.back().is("not") ? 1 : 0));
    after = after.subspan(!after.empty() && after.front().is("not") ? 1 : 0);
    const Phrase left = last_operand(before, Reach::sum);
    if (left.size() < before.size() && is_comparison(before[before.size() - left.size() - 1])) {
        return; // What is compared is the result of the comparison before.
    }
    const std::vector<Phrase> right = right_sides(comparison, after);
    settle_against(left, right);
    if (is_ordering(comparison)) {
        require_settled(meaning_of(left));
        require_settled(meaning_of(right.front()));
    }
}

/// A frame such as `range 6 preceding` subtracts from what the window is ordered by.
void check_window(Phrase window) {
    const std::vector<Phrase> parts = split_at(window, {"range"});
    const auto is_bound = [](const Term& before, const Term& word) {
        return word.is_any({"preceding", "following"}) && !before.is("unbounded");
    };
    if (parts.size() == 2 && std::ranges::adjacent_find(parts[1], is_bound) != parts[1].end()) {
        const Phrase key = first_operand(split_at(parts[0], {"by"}).back(), Reach::sum);
        require_number(meaning_of(key), R"(the order of a window with "range")",
                       R"("rows" counts rows instead)");
    }
}

void settle_call(Term& call) {
    const FunctionKind kind = function_kind(call.text);
    const std::vector<Phrase> arguments = arguments_of(call);
    if (kind == FunctionKind::math || kind == FunctionKind::rounding || kind == FunctionKind::sum) {
        for (const Phrase argument : arguments) {
            require_number(meaning_of(argument), call.text + "()");
        }
    } else if (kind == FunctionKind::extreme || call.text == "nullif") {
        settle_against(arguments.front(), std::span(arguments).subspan(1));
    }
    for (Term& clause : call.clauses) {
        check_window(clause.inner);
    }
}

/// In `case x when 1 then …`, x is compared with each `when`.
void settle_cases(Term& cases) {
    settle_against(split_at(cases.inner, {"when"}).front(), case_parts(cases, {"when"}));
}

} // namespace

void settle_types(Terms& terms) {
    for (Term& term : terms) {
        settle_types(term.inner);
        settle_types(term.clauses);
        if (term.kind == TermKind::call) {
            settle_call(term);
        } else if (term.kind == TermKind::cases) {
            settle_cases(term);
        }
    }
    for (std::size_t at = 0; at < terms.size(); ++at) {
        const Phrase before = Phrase(terms).first(at);
        const Phrase after = Phrase(terms).subspan(at + 1);
        if (is_arithmetic(terms[at])) {
            const std::string user = in_quotes(terms[at].text);
            require_number(meaning_of(last_operand(before, Reach::factor)), user);
            require_number(meaning_of(first_operand(after, Reach::factor)), user);
        } else if (is_comparison(terms[at])) {
            settle_comparison(before, terms[at], after);
        }
    }
}

} // namespace legible::sql
