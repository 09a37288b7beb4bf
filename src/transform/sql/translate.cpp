#include "transform/sql/translate.hpp"

#include "support/messages.hpp"
#include "transform/sql/meaning.hpp"
#include "transform/sql/types.hpp"
#include "transform/sql/vocabulary.hpp"

#include <legible/error.hpp>

#include <fmt/core.h>

#include <algorithm>

namespace legible::sql {
namespace {

/// A window sorts the rows, buffers a partition, and for min or max keeps an index of its frame.
constexpr std::size_t stores_per_window = 3;

bool has_word(const Terms& terms, std::string_view word) {
    return std::ranges::any_of(terms, [&](const Term& term) { return term.is(word); });
}

bool is_aggregate(const Term& term) {
    if (term.kind != TermKind::call || has_word(term.clauses, "over")) {
        return false;
    }
    const FunctionKind kind = function_kind(term.text);
    return kind == FunctionKind::sum || kind == FunctionKind::tally ||
           (kind == FunctionKind::extreme && !has_word(term.inner, ","));
}

/// SQLite allows both slips, and answers from whichever row it has at hand.
void check_aggregates(const Terms& terms, const std::vector<const data::Column*>* keys) {
    for (const Term& term : terms) {
        if (is_aggregate(term)) {
            if (!keys) {
                throw Error(fmt::format(
                    R"({0}() combines rows: write {0}(…) over () for all of them, or use "group")",
                    term.text));
            }
            continue;
        }
        if (keys && term.column && std::ranges::count(*keys, term.column) == 0) {
            throw Error(fmt::format("a group has many values of {}: combine them, as sum() or "
                                    "max() does, or group by it too",
                                    in_quotes(term.column->name())));
        }
        check_aggregates(term.inner, keys);
        check_aggregates(term.clauses, keys);
    }
}

std::string text_literal(std::string_view text) {
    std::string literal = "'";
    for (const char letter : text) {
        literal.append(letter == '\'' ? 2 : 1, letter);
    }
    return literal + "'";
}

std::string column_alias(const data::Column* column, Translation& out) {
    const auto found = std::ranges::find(out.columns, column);
    std::string alias = fmt::format("c{}", found - out.columns.begin());
    if (found == out.columns.end()) {
        out.columns.push_back(column);
        out.has_dates = out.has_dates || column->type() == ColumnType::date;
    }
    return alias;
}

void write_terms(const Terms& terms, Translation& out) {
    for (const Term& term : terms) {
        out.sql += ' ';
        if (term.column) {
            out.sql += column_alias(term.column, out);
        } else if (term.kind == TermKind::text) {
            out.sql += text_literal(term.text);
        } else {
            // The product is never a whole number to SQLite, so that 1 / 2 is 0.5.
            out.sql += term.is("/") ? "* 1.0 /" : term.text;
        }
        if (term.kind == TermKind::cases) {
            write_terms(term.inner, out);
            out.sql += " end";
        } else if (term.kind == TermKind::call || term.kind == TermKind::brackets ||
                   term.kind == TermKind::cast) {
            out.sql += '(';
            write_terms(term.inner, out);
            out.sql += ')';
            write_terms(term.clauses, out);
        }
        const bool is_call = term.kind == TermKind::call;
        out.has_dates = out.has_dates || (is_call && term.text == "date");
        out.row_stores += term.is("over") ? stores_per_window : 0;
        out.row_stores += term.is("distinct") || (is_call && term.text == "median") ? 1U : 0U;
    }
}

} // namespace

Translation translate(std::string_view expression, const Table& table,
                      const std::vector<const data::Column*>* keys, const std::stop_token& stop) {
    const std::vector<Token> tokens = tokenize(expression);
    Terms terms = read_terms(tokens, table, stop);
    settle_types(terms);
    check_aggregates(terms, keys);
    Translation out{.size = tokens.size(), .unit = meaning_of(terms).unit};
    write_terms(terms, out);
    return out;
}

} // namespace legible::sql
