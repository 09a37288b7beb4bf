#include "transform/sql/terms.hpp"

#include "support/cancel.hpp"
#include "support/messages.hpp"
#include "support/utf8.hpp"
#include "transform/sql/vocabulary.hpp"

#include <legible/error.hpp>

#include <fmt/core.h>

namespace legible::sql {
namespace {

/// SQLite's own parser gives up not far beyond.
constexpr std::size_t most_nesting = 30;

/// What the next word can be. A column called "end" or "order" needs no quotes, since a word is a
/// column only where an operand is expected.
enum class Expecting { operand, keyword };

class TermReader {
public:
    TermReader(std::span<const Token> tokens, const Table& table, std::stop_token stop)
        : rest_(tokens), table_(&table), stop_(std::move(stop)) {}

    Terms whole() {
        Terms terms = sequence(Expecting::operand);
        if (!terms.empty() && terms.back().is("end")) {
            throw Error(R"(there is an "end" without a "case")");
        }
        if (!rest_.empty()) {
            throw Error("a bracket is closed that was never opened");
        }
        return terms;
    }

private:
    bool next_is(std::string_view text) const {
        return !rest_.empty() &&
               (rest_[0].kind == TokenKind::symbol || rest_[0].kind == TokenKind::word) &&
               ascii_lowercase(rest_[0].text) == text;
    }

    const Token& take() {
        const Token& token = rest_.front();
        rest_ = rest_.subspan(1);
        return token;
    }

    /// Up to a closing bracket, or up to and with an `end`.
    Terms sequence(Expecting expecting) {
        Terms terms;
        while (!rest_.empty() && !next_is(")") && (terms.empty() || !terms.back().is("end"))) {
            check_not_cancelled(stop_); // Finding a name in a wide table can be slow.
            terms.push_back(term(expecting));
            expecting = after(terms.back(), expecting);
        }
        return terms;
    }

    static Expecting after(const Term& term, Expecting before) {
        if (term.kind != TermKind::keyword) {
            return term.kind == TermKind::symbol ? Expecting::operand : Expecting::keyword;
        }
        const KeywordKind kind = keyword_kind(term.text);
        if (kind == KeywordKind::prefix) {
            return before;
        }
        return kind == KeywordKind::infix ? Expecting::operand : Expecting::keyword;
    }

    Terms bracketed(Expecting expecting) {
        if (!next_is("(")) {
            throw Error(R"("over" and "filter" need brackets, as in sum(x) over ())");
        }
        take();
        Terms terms = nested_sequence(expecting);
        if (!next_is(")")) {
            throw Error("a bracket is never closed");
        }
        take();
        return terms;
    }

    Terms nested_sequence(Expecting expecting) {
        if (++depth_ > most_nesting) {
            throw Error(
                fmt::format("brackets or cases are nested more than {} deep", most_nesting));
        }
        Terms terms = sequence(expecting);
        --depth_;
        return terms;
    }

    Term cases() {
        Terms inner = nested_sequence(Expecting::operand);
        if (inner.empty() || !inner.back().is("end")) {
            throw Error(R"(a "case" has no "end")");
        }
        inner.pop_back();
        return {.kind = TermKind::cases, .text = "case", .inner = std::move(inner)};
    }

    Term term(Expecting expecting) {
        if (next_is("(")) {
            return {.kind = TermKind::brackets, .inner = bracketed(Expecting::operand)};
        }
        const Token& token = take();
        switch (token.kind) {
        case TokenKind::word:
            return word(token.text, expecting);
        case TokenKind::quoted_name:
            return column(token.text, " (text goes in single quotes)");
        case TokenKind::number:
            return {TermKind::number, token.text};
        case TokenKind::text:
            return {TermKind::text, token.text};
        case TokenKind::symbol:
            break;
        }
        return {TermKind::symbol, token.text};
    }

    Term word(const std::string& typed, Expecting expecting) {
        const std::string lower = ascii_lowercase(typed);
        if (lower == "case") {
            return cases();
        }
        if (lower == "cast" && next_is("(")) {
            return {.kind = TermKind::cast, .text = lower, .inner = bracketed(Expecting::operand)};
        }
        const KeywordKind kind = keyword_kind(lower);
        if (kind != KeywordKind::unknown && !keyword_names_column(typed, kind, expecting)) {
            return {TermKind::keyword, lower};
        }
        if (lower == "select" && !data::find_column(*table_, typed)) {
            throw Error("an expression cannot hold a query; for a total, write sum(x) over ()");
        }
        if (expecting == Expecting::keyword) {
            throw Error("unexpected " + in_quotes(typed) +
                        "; a column's name that holds a space goes in double quotes");
        }
        return next_is("(") ? call(lower) : column(typed, "");
    }

    bool keyword_names_column(const std::string& typed, KeywordKind kind,
                              Expecting expecting) const {
        const bool may_be_operand = kind == KeywordKind::infix || kind == KeywordKind::suffix;
        return expecting == Expecting::operand && may_be_operand && !next_is("row") &&
               !next_is("(") && data::find_column(*table_, typed) != nullptr;
    }

    Term column(const std::string& name, std::string_view hint) const {
        try {
            return {.kind = TermKind::column, .column = &data::require_column(*table_, name, {})};
        } catch (const Error& error) {
            throw Error(error.cause().append(hint));
        }
    }

    Term call(const std::string& name) {
        if (function_kind(name) == FunctionKind::unknown) {
            throw Error("unknown function " + in_quotes(name) + function_hint(name));
        }
        Term term{.kind = TermKind::call, .text = name, .inner = bracketed(Expecting::operand)};
        for (const char* clause : {"filter", "over"}) {
            if (next_is(clause)) {
                take();
                term.clauses.push_back({TermKind::keyword, clause});
                term.clauses.push_back(
                    {.kind = TermKind::brackets, .inner = bracketed(Expecting::keyword)});
            }
        }
        return term;
    }

    std::span<const Token> rest_;
    const Table* table_;
    std::stop_token stop_;
    std::size_t depth_ = 0;
};

} // namespace

Terms read_terms(std::span<const Token> tokens, const Table& table, const std::stop_token& stop) {
    if (tokens.empty()) {
        throw Error("the expression is empty");
    }
    return TermReader(tokens, table, stop).whole();
}

} // namespace legible::sql
