// A large list or object is cut at its commas into runs of about one piece, which are checked one
// by one. An item that is too large for a run is cut up in the same way. So the time between two
// looks at the stop token, and the parser's memory, do not grow with the text. Only brackets,
// commas and quotes are looked at here: every other byte but white space goes to a real parser.
#include "json/parse_packed.hpp"

#include "json/packed_list.hpp"
#include "json/punctuation.hpp"
#include "support/reading_stop.hpp"

namespace legible::json {
namespace {

/// Cutting recurses, so a text that nests deeper is left to `parse`, whatever the limit allows.
constexpr std::size_t deepest_cut = 128;

class Cutter {
public:
    Cutter(std::string_view text, std::size_t piece_bytes, const std::stop_token& stop)
        : rest_(text), piece_bytes_(piece_bytes), stop_(stop) {}

    std::optional<Value> take_document(std::size_t most_depth) {
        constexpr std::string_view byte_order_mark = "\uFEFF";
        rest_.remove_prefix(rest_.starts_with(byte_order_mark) ? byte_order_mark.size() : 0);
        skip_space();
        std::optional<Value> root = take_container(std::min(most_depth, deepest_cut));
        skip_space();
        return rest_.empty() ? std::move(root) : std::nullopt;
    }

private:
    struct Container {
        Kind kind = Kind::list;
        std::vector<Part> parts{};
        KindCounts kinds{};

        void add(std::string_view run, const KindCounts& its_kinds) {
            parts.emplace_back(run);
            kinds.add(its_kinds);
        }
    };

    void skip_space() {
        rest_.remove_prefix(std::min(rest_.find_first_not_of(" \t\r\n"), rest_.size()));
    }

    bool take(char letter) {
        const bool found = rest_.starts_with(letter);
        rest_.remove_prefix(found ? 1 : 0);
        return found;
    }

    /// The container's closing bracket if that is within a piece, else its last comma that is,
    /// else the opening bracket of its next item. Nothing if that is more than `levels` deep.
    std::optional<std::size_t> find_cut(std::size_t levels) const {
        std::optional<std::size_t> comma;
        std::optional<std::size_t> opener;
        std::size_t depth = 0;
        for (std::size_t at = 0; (at = next_punctuation(rest_, at)) < rest_.size(); ++at) {
            if (is_opener(rest_[at])) {
                opener = opener.value_or(at);
                if (++depth > levels) {
                    return std::nullopt;
                }
            } else if (rest_[at] == ',') {
                comma = depth == 0 ? at : comma;
            } else if (depth-- == 0) {
                return at;
            }
            if (at >= piece_bytes_) {
                return comma ? comma : opener;
            }
        }
        return std::nullopt;
    }

    /// Takes the runs, with their commas, that can be found without `find_cut`. In a list of plain
    /// rows or cells, the last comma of a piece that follows the end of an item is likely to be the
    /// list's own. It is, if the run before it is well-formed.
    void take_guessed_runs(Container& list, std::size_t levels) {
        skip_space();
        const std::size_t form = std::string_view("{[\"").find(rest_.substr(0, 1));
        constexpr std::array<std::string_view, 4> endings{"},", "],", "\",", ","};
        const std::string_view ending = endings[std::min(form, endings.size() - 1)];
        RunParser runs(levels);
        for (;;) {
            check_reading_stop(stop_);
            const std::size_t found = rest_.substr(0, piece_bytes_).rfind(ending);
            if (found == std::string_view::npos) {
                return;
            }
            const std::string_view run = rest_.substr(0, found + ending.size() - 1);
            const std::optional<KindCounts> kinds = runs.count_kinds_if_plain(Kind::list, run);
            if (!kinds || kinds->total() == 0) {
                return;
            }
            list.add(run, *kinds);
            rest_.remove_prefix(run.size() + 1);
        }
    }

    bool take_run(Container& container, std::string_view run) {
        const std::optional<KindCounts> kinds = runs_.count_kinds(container.kind, run);
        if (!kinds || kinds->total() == 0) {
            return kinds && container.parts.empty() && !rest_.starts_with(',');
        }
        container.add(run, *kinds);
        return true;
    }

    /// `head` comes before the item's bracket: its key and colon, or in a list only white space.
    bool take_large_item(Container& container, std::string_view head, std::size_t levels) {
        const std::string stand_in = std::string(head) + " 0";
        if (!runs_.count_kinds(container.kind, stand_in)) {
            return false;
        }
        const Object* keyed = runs_.parse(container.kind, stand_in).object();
        std::string key = keyed ? keyed->front().key : "";
        std::optional<Value> item = take_container(levels);
        if (!item) {
            return false;
        }
        container.kinds.note(item->kind());
        container.parts.emplace_back(Member{std::move(key), std::move(*item)});
        skip_space();
        return true;
    }

    std::optional<Value> take_container(std::size_t levels) {
        if (levels == 0 || rest_.empty() || !is_opener(rest_.front())) {
            return std::nullopt;
        }
        Container container{rest_.front() == '[' ? Kind::list : Kind::object};
        rest_.remove_prefix(1);
        if (container.kind == Kind::list) {
            take_guessed_runs(container, levels);
        }
        do {
            check_reading_stop(stop_);
            const std::optional<std::size_t> cut = find_cut(levels - 1);
            if (!cut) {
                return std::nullopt;
            }
            const std::string_view head = rest_.substr(0, *cut);
            rest_.remove_prefix(*cut);
            if (!(is_opener(rest_.front()) ? take_large_item(container, head, levels - 1)
                                           : take_run(container, head))) {
                return std::nullopt;
            }
        } while (take(','));
        if (!take(container.kind == Kind::list ? ']' : '}')) {
            return std::nullopt;
        }
        return container.kind == Kind::list ? as_list(std::move(container))
                                            : as_object(std::move(container));
    }

    Value as_list(Container list) const {
        return {std::make_shared<const PackedList>(std::move(list.parts), list.kinds, stop_)};
    }

    Value as_object(Container object) {
        Object members;
        members.reserve(object.kinds.total());
        for (Part& part : object.parts) {
            check_reading_stop(stop_);
            if (const auto* run = std::get_if<std::string_view>(&part)) {
                const Object& some = *runs_.parse(Kind::object, *run).object();
                members.insert(members.end(), some.begin(), some.end());
            } else {
                members.push_back(std::move(std::get<Member>(part)));
            }
        }
        return {std::move(members)};
    }

    std::string_view rest_;
    std::size_t piece_bytes_;
    const std::stop_token& stop_;
    RunParser runs_;
};

} // namespace

std::optional<Value> try_parse_packed(std::string_view text, std::size_t most_depth,
                                      const std::stop_token& stop, std::size_t piece_bytes) {
    if (text.size() <= piece_bytes) {
        return std::nullopt;
    }
    return Cutter(text, piece_bytes, stop).take_document(most_depth);
}

Value parse_packed(std::string_view text, std::size_t most_depth, const std::string& source,
                   std::size_t first_line, const std::stop_token& stop) {
    if (std::optional<Value> value = try_parse_packed(text, most_depth, stop)) {
        return std::move(*value);
    }
    if (text.size() > usual_piece_bytes) {
        check_syntax(text, most_depth, source, first_line, stop);
    }
    return parse(text, most_depth, source, first_line, stop);
}

} // namespace legible::json
