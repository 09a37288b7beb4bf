#include "transform/sql/types.hpp"

#include "data/calendar.hpp"
#include "support/messages.hpp"
#include "transform/sql/dates.hpp"
#include "transform/sql/vocabulary.hpp"

#include <legible/error.hpp>

#include <algorithm>

namespace legible::sql {
namespace {

bool is_any(const Term& term, std::initializer_list<std::string_view> words) {
    return std::ranges::any_of(words, [&](std::string_view word) { return term.is(word); });
}

bool is_arithmetic(const Term& term) {
    return is_any(term, {"+", "-", "*", "/", "%"});
}

bool is_ordering(const Term& term) {
    return is_any(term, {"<", "<=", ">", ">=", "between"});
}

bool is_comparison(const Term& term) {
    return is_ordering(term) || is_any(term, {"=", "==", "!=", "<>", "is", "in"});
}

/// The term that gives this one its type: for `max(day)`, the column.
const Term& origin_of(const Term& term) {
    const FunctionKind kind =
        term.kind == TermKind::call ? function_kind(term.text) : FunctionKind::unknown;
    const bool passes_on = term.kind == TermKind::brackets || kind == FunctionKind::choice ||
                           kind == FunctionKind::extreme || kind == FunctionKind::window_choice;
    const bool first_stands_alone =
        term.inner.size() == 1 || (term.inner.size() > 1 && term.inner[1].is(","));
    return passes_on && first_stands_alone ? origin_of(term.inner.front()) : term;
}

/// A number, unless it is known to be something else. A column of gaps fits any use.
ColumnType type_of(const Term& term) {
    const Term& origin = origin_of(term);
    if (!origin.column) {
        return origin.kind == TermKind::call && origin.text == "date" ? ColumnType::date
                                                                      : ColumnType::number;
    }
    const ColumnType type = origin.column->type();
    return type == ColumnType::text && origin.column->parts().cells.all_empty() ? ColumnType::number
                                                                                : type;
}

void require_number(const Term& term, const std::string& user) {
    const ColumnType type = type_of(term);
    if (type == ColumnType::number) {
        return;
    }
    const data::Column* column = origin_of(term).column;
    if (column && !column->ambiguity().empty()) {
        throw Error(column->ambiguity());
    }
    throw Error(user + " needs numbers, but " +
                (column ? "column " + in_quotes(column->name()) + " holds " : "date() gives ") +
                (type == ColumnType::date ? "dates; julianday() makes a date a number of days"
                                          : "text; cast(x as real) reads its leading digits"));
}

void respell_as_date(Term& term) {
    if (term.kind == TermKind::brackets && term.inner.size() % 2 == 1 &&
        (term.inner.size() == 1 || term.inner[1].is(","))) {
        std::ranges::for_each(term.inner, respell_as_date);
    } else if (term.kind == TermKind::text) {
        const std::optional<double> date = data::parse_date(term.text);
        if (!date) {
            throw Error(in_quotes(term.text) +
                        " is compared with a date, but is not one such as '2025-03-04'");
        }
        term.text = date_to_text(*date);
    } else if (term.kind == TermKind::number ||
               (term.column && term.column->type() == ColumnType::number)) {
        throw Error("a date is compared with a number; write it in single quotes, as "
                    "'2025-03-04', or take the date's year()");
    }
}

void settle_comparison(Term& own, const Term& comparison, Term& other) {
    if (type_of(own) == ColumnType::date) {
        respell_as_date(other);
    } else if (is_ordering(comparison) && other.kind == TermKind::number) {
        require_number(own, "comparing with a number");
    }
}

/// Looks at both sides of the operator at `at`.
void settle_operator(Terms& terms, std::size_t at) {
    const Term& symbol = terms[at];
    const std::size_t left = at - (at > 1 && terms[at - 1].is("not") ? 2 : 1);
    const std::size_t right = at + (at + 2 < terms.size() && terms[at + 1].is("not") ? 2 : 1);
    if (is_arithmetic(symbol)) {
        require_number(terms[right], in_quotes(symbol.text));
    }
    if (at == 0) {
        return;
    }
    if (is_arithmetic(symbol)) {
        require_number(terms[left], in_quotes(symbol.text));
    }
    const bool joins_texts = (left > 0 && terms[left - 1].is("||")) ||
                             (right + 1 < terms.size() && terms[right + 1].is("||"));
    if (is_comparison(symbol) && !joins_texts) {
        settle_comparison(terms[left], symbol, terms[right]);
        settle_comparison(terms[right], symbol, terms[left]);
        if (symbol.is("between") && right + 2 < terms.size() && terms[right + 1].is("and")) {
            settle_comparison(terms[left], symbol, terms[right + 2]);
        }
    }
}

} // namespace

void settle_types(Terms& terms) {
    for (std::size_t at = 0; at < terms.size(); ++at) {
        Term& term = terms[at];
        settle_types(term.inner);
        settle_types(term.clauses);
        if (term.kind == TermKind::call && term.inner.size() == 1) {
            const FunctionKind kind = function_kind(term.text);
            if (kind == FunctionKind::math || kind == FunctionKind::sum) {
                require_number(term.inner.front(), term.text + "()");
            }
        }
        if (at + 1 < terms.size()) {
            settle_operator(terms, at);
        }
    }
}

} // namespace legible::sql
