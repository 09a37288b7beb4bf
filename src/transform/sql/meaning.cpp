#include "transform/sql/meaning.hpp"

#include "data/shared_unit.hpp"
#include "transform/sql/vocabulary.hpp"

namespace legible::sql {
namespace {

/// One text among numbers makes a column text, but a literal among dates stands for a date.
int dominance(std::optional<ColumnType> type) {
    if (type == ColumnType::date) {
        return 3;
    }
    return type == ColumnType::text ? 2 : static_cast<int>(type.has_value());
}

/// Of a value that may be any of these, or their sum.
Meaning common_meaning(const std::vector<Phrase>& phrases) {
    Meaning common;
    data::SharedUnit unit;
    for (const Phrase phrase : phrases) {
        const Meaning own = meaning_of(phrase);
        unit.include({.unit = own.unit}, data::PlainNumbers::conform);
        common = dominance(own.type) > dominance(common.type) ? own : common;
    }
    common.unit = unit.get();
    return common;
}

Meaning number_in_unit_of(Phrase phrase) {
    return {.type = ColumnType::number, .unit = meaning_of(phrase).unit};
}

Meaning meaning_of_call(Term& call) {
    if (const std::vector<Phrase> alternatives = alternatives_of(call); !alternatives.empty()) {
        return common_meaning(alternatives);
    }
    const FunctionKind kind = function_kind(call.text);
    if (kind == FunctionKind::rounding || kind == FunctionKind::sum) {
        return number_in_unit_of(arguments_of(call).front());
    }
    if (kind == FunctionKind::text || call.text == "group_concat") {
        return {ColumnType::text, &call};
    }
    return {call.text == "date" ? ColumnType::date : ColumnType::number, &call};
}

Meaning meaning_of_term(Term& term) {
    switch (term.kind) {
    case TermKind::column:
        return term.column->has_values() ? Meaning{term.column->type(), &term, term.column->unit()}
                                         : Meaning();
    case TermKind::text:
        return {ColumnType::text, &term};
    case TermKind::call:
        return meaning_of_call(term);
    case TermKind::cast:
        return !term.inner.empty() && term.inner.back().is("text")
                   ? Meaning{ColumnType::text, &term}
                   : number_in_unit_of(first_operand(term.inner, Reach::sum));
    case TermKind::brackets:
    case TermKind::cases:
        return common_meaning(alternatives_of(term));
    default:
        return term.kind == TermKind::number || term.is_any({"true", "false"})
                   ? Meaning{ColumnType::number}
                   : Meaning();
    }
}

bool is_call_of(const Term& term, std::string_view function) {
    return term.kind == TermKind::call && term.text == function;
}

bool are_alike(std::span<const Term> a, std::span<const Term> b) {
    return std::ranges::equal(a, b, [](const Term& one, const Term& other) {
        return one.kind == other.kind && one.text == other.text && one.column == other.column &&
               are_alike(one.inner, other.inner);
    });
}

/// What a quotient is the mean of: `v` in `sum(v) / count(*)` and in `sum(v * w) / sum(w)`, and
/// `v + w` in `(v + w) / 2`. Empty for any other phrase.
Phrase averaged_in(Phrase phrase) {
    if (phrase.size() != 3 || !phrase[1].is("/")) {
        return {};
    }
    Term& total = phrase.front();
    const Term& divisor = phrase.back();
    if (is_call_of(divisor, "count")) {
        return phrase.first(1);
    }
    if (total.kind == TermKind::brackets && divisor.kind == TermKind::number) {
        const std::size_t addends = split_at(total.inner, {"+"}).size();
        return divisor.text == std::to_string(addends) ? phrase.first(1) : Phrase();
    }
    const std::vector<Phrase> factors = split_at(total.inner, {"*"});
    if (!is_call_of(total, "sum") || !is_call_of(divisor, "sum") || factors.size() != 2) {
        return {};
    }
    if (are_alike(factors[1], divisor.inner)) {
        return factors[0];
    }
    return are_alike(factors[0], divisor.inner) ? factors[1] : Phrase();
}

} // namespace

Meaning meaning_of(Phrase phrase) {
    const auto has = [&](std::string_view word) {
        return std::ranges::any_of(phrase, [&](const Term& term) { return term.is(word); });
    };
    if (phrase.empty() || has(",") || has("collate")) {
        return {};
    }
    if (phrase.size() == 1) {
        return meaning_of_term(phrase.front());
    }
    if (first_operand(phrase, Reach::factor).size() == phrase.size()) {
        return has("||") ? Meaning{ColumnType::text, &phrase[1]} : Meaning();
    }
    if (const Phrase averaged = averaged_in(phrase); !averaged.empty()) {
        return number_in_unit_of(averaged);
    }
    const std::vector<Phrase> addends = split_at(phrase, {"+", "-"});
    const bool is_sum =
        addends.size() > 1 && first_operand(phrase, Reach::sum).size() == phrase.size();
    return {.type = ColumnType::number,
            .unit = is_sum ? common_meaning(addends).unit : data::Unit()};
}

} // namespace legible::sql
