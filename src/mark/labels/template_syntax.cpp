#include "mark/labels/template_syntax.hpp"

#include "support/messages.hpp"

#include <legible/error.hpp>

namespace legible {

std::vector<TemplatePiece> split_template(std::string_view source, const std::string& place) {
    std::vector<TemplatePiece> pieces(1);
    while (!source.empty()) {
        const bool doubled = source.starts_with("{{") || source.starts_with("}}");
        if (doubled || (source.front() != '{' && source.front() != '}')) {
            pieces.back().text += source.front();
            source.remove_prefix(doubled ? 2 : 1);
            continue;
        }
        const std::size_t end = source.find_first_of("{}", 1);
        if (source.front() == '}' || end == std::string_view::npos || source[end] == '{') {
            throw Error("the brace at " + in_quotes(source) +
                            " has no partner; to show a brace, write it twice",
                        place);
        }
        if (end == 1) {
            throw Error("braces need a column between them", place);
        }
        pieces.back().field = source.substr(1, end - 1);
        pieces.emplace_back();
        source.remove_prefix(end + 1);
    }
    return pieces;
}

} // namespace legible
