#include "json/punctuation.hpp"
#include "json/value.hpp"
#include "support/messages.hpp"
#include "support/reading_stop.hpp"

#include <legible/error.hpp>

#include <fmt/core.h>
#include <nlohmann/json.hpp>

#include <algorithm>

namespace legible::json {
namespace {

struct Failure {
    std::size_t offset = 0;
    std::string cause;
};

/// The library's account of an error, less its code, position and echo of the input.
std::string plain_cause(std::string_view what) {
    const std::size_t dash = what.find(" - ");
    what.remove_prefix(dash == std::string_view::npos ? what.find("] ") + 2 : dash + 3);
    constexpr std::size_t longest = 120;
    return printable(what.substr(0, std::min(what.find("; last read"), longest)));
}

/// Names the usual slips of those who are used to JavaScript or Python.
std::string_view hint_at(std::string_view before, std::string_view rest) {
    const std::size_t last = before.find_last_not_of(" \t\r\n");
    if (rest.empty()) {
        return last == std::string_view::npos ? "; the text is empty" : "";
    }
    if (last != std::string_view::npos && before[last] == ',' && is_closer(rest.front())) {
        return "; JSON has no comma after the last item";
    }
    if (rest.starts_with("//") || rest.starts_with("/*") || rest.starts_with('#')) {
        return "; JSON has no comments";
    }
    return rest.starts_with('\'') ? "; JSON has only double quotes" : "";
}

enum class Keep { values, nothing };

/// Receives nlohmann-json's events, which come without recursion however deep the text nests.
class TreeBuilder {
public:
    TreeBuilder(std::size_t most_depth, std::string source, std::stop_token stop, Keep keep)
        : most_depth_(most_depth), source_(std::move(source)), stop_(std::move(stop)), keep_(keep) {
    }

    bool null() { return add({nullptr}); }
    bool boolean(bool value) { return add({value}); }
    bool number_integer(std::int64_t value) { return add({static_cast<double>(value)}); }
    bool number_unsigned(std::uint64_t value) { return add({static_cast<double>(value)}); }
    bool number_float(double value, const std::string& /*typed*/) { return add({value}); }
    bool string(std::string& value) { return add({value}); }
    static bool binary(nlohmann::json::binary_t& /*never_in_text*/) { return false; }
    bool start_object(std::size_t /*size*/) { return open({Object()}); }
    bool start_array(std::size_t /*size*/) { return open({Array()}); }
    bool end_object() { return close(); }
    bool end_array() { return close(); }

    bool key(std::string& name) {
        if (keep_ == Keep::values) {
            std::get<Object>(open_.back().content).push_back({name, {}});
        }
        return true;
    }

    bool parse_error(std::size_t offset, const std::string& /*token*/,
                     const std::exception& error) {
        failure_ = {offset, plain_cause(error.what())};
        return false;
    }

    Value take_root() { return std::move(root_); }
    const Failure& failure() const { return failure_; }

private:
    bool add(Value value) {
        check_reading_stop(stop_);
        if (keep_ == Keep::nothing) {
            return true;
        }
        if (open_.empty()) {
            root_ = std::move(value);
        } else if (auto* items = std::get_if<Array>(&open_.back().content)) {
            items->push_back(std::move(value));
        } else {
            std::get<Object>(open_.back().content).back().value = std::move(value);
        }
        return true;
    }

    bool open(Value container) {
        check_limit(open_.size() + 1, most_depth_, "json_depth", source_);
        open_.push_back(std::move(container));
        return true;
    }

    bool close() {
        Value finished = std::move(open_.back());
        open_.pop_back();
        return add(std::move(finished));
    }

    std::size_t most_depth_;
    std::string source_;
    std::stop_token stop_;
    Keep keep_;
    std::vector<Value> open_;
    Value root_;
    Failure failure_;
};

Value build(TreeBuilder builder, std::string_view text, const std::string& source,
            std::size_t first_line) {
    if (nlohmann::json::sax_parse(text.begin(), text.end(), &builder)) {
        return builder.take_root();
    }
    const std::size_t offset = std::max<std::size_t>(builder.failure().offset, 1) - 1;
    const std::string_view before = text.substr(0, offset);
    const auto line = first_line + static_cast<std::size_t>(std::ranges::count(before, '\n'));
    const std::size_t column = before.size() - (before.rfind('\n') + 1) + 1;
    throw Error(
        fmt::format("malformed JSON: {}{}", builder.failure().cause,
                    hint_at(before, text.substr(before.size()))),
        fmt::format("{}{}line {}, column {}", source, source.empty() ? "" : ", ", line, column));
}

} // namespace

Value parse(std::string_view text, std::size_t most_depth, const std::string& source,
            std::size_t first_line, const std::stop_token& stop) {
    return build({most_depth, source, stop, Keep::values}, text, source, first_line);
}

void check_syntax(std::string_view text, std::size_t most_depth, const std::string& source,
                  std::size_t first_line, const std::stop_token& stop) {
    build({most_depth, source, stop, Keep::nothing}, text, source, first_line);
}

} // namespace legible::json
