#include "transform/sql/phrase.hpp"

#include "transform/sql/vocabulary.hpp"

namespace legible::sql {
namespace {

bool is_within(const Term& term, Reach reach) {
    if (term.kind == TermKind::keyword) {
        return keyword_kind(term.text) == KeywordKind::constant;
    }
    return term.kind != TermKind::symbol || term.is("||") ||
           (reach == Reach::sum && is_arithmetic(term));
}

std::vector<Phrase> chosen_arguments(Term& call) {
    const FunctionKind kind = function_kind(call.text);
    std::vector<Phrase> arguments = arguments_of(call);
    if (call.text == "iif") {
        arguments.erase(arguments.begin()); // The condition.
    } else if (arguments.size() > 1 &&
               (kind == FunctionKind::window_choice || call.text == "nullif")) {
        arguments.erase(arguments.begin() + 1); // Which row, or what to leave out.
    }
    const bool chooses = kind == FunctionKind::choice || kind == FunctionKind::extreme ||
                         kind == FunctionKind::window_choice;
    return chooses ? arguments : std::vector<Phrase>();
}

} // namespace

bool is_arithmetic(const Term& term) {
    return term.is_any({"+", "-", "*", "/", "%", "&", "|", "<<", ">>", "~"});
}

Phrase first_operand(Phrase terms, Reach reach) {
    std::size_t length = 0;
    while (length < terms.size() && is_within(terms[length], reach)) {
        ++length;
    }
    return terms.first(length);
}

Phrase last_operand(Phrase terms, Reach reach) {
    std::size_t start = terms.size();
    while (start > 0 && is_within(terms[start - 1], reach)) {
        --start;
    }
    return terms.subspan(start);
}

std::vector<Phrase> split_at(Phrase terms, std::initializer_list<std::string_view> words) {
    std::vector<Phrase> parts;
    std::size_t start = 0;
    for (std::size_t at = 0; at <= terms.size(); ++at) {
        if (at == terms.size() || terms[at].is_any(words)) {
            parts.push_back(terms.subspan(start, at - start));
            start = at + 1;
        }
    }
    return parts;
}

std::vector<Phrase> arguments_of(Term& term) {
    const Phrase inner = term.inner;
    return split_at(inner.subspan(!inner.empty() && inner.front().is("distinct") ? 1 : 0), {","});
}

std::vector<Phrase> case_parts(Term& cases, std::initializer_list<std::string_view> words) {
    std::vector<Phrase> parts;
    std::size_t start = 0;
    for (const Phrase part : split_at(cases.inner, {"when", "then", "else"})) {
        if (start > 0 && cases.inner[start - 1].is_any(words)) {
            parts.push_back(part);
        }
        start += part.size() + 1;
    }
    return parts;
}

std::vector<Phrase> alternatives_of(Term& term) {
    switch (term.kind) {
    case TermKind::brackets:
        return {term.inner};
    case TermKind::cases:
        return case_parts(term, {"then", "else"});
    case TermKind::call:
        return chosen_arguments(term);
    default:
        return {};
    }
}

} // namespace legible::sql
