#include "json/value.hpp"
#include "support/messages.hpp"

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

/// Receives nlohmann-json's events, which come without recursion however deep the text nests.
class TreeBuilder {
public:
    TreeBuilder(std::size_t most_depth, std::string source)
        : most_depth_(most_depth), source_(std::move(source)) {}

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
        std::get<Object>(open_.back().content).push_back({name, {}});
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
    std::vector<Value> open_;
    Value root_;
    Failure failure_;
};

} // namespace

Value parse(std::string_view text, std::size_t most_depth, const std::string& source,
            std::size_t first_line) {
    TreeBuilder builder(most_depth, source);
    if (nlohmann::json::sax_parse(text.begin(), text.end(), &builder)) {
        return builder.take_root();
    }
    const std::size_t offset = std::max<std::size_t>(builder.failure().offset, 1) - 1;
    const std::string_view before = text.substr(0, offset);
    const auto line = first_line + static_cast<std::size_t>(std::ranges::count(before, '\n'));
    const std::size_t column = before.size() - (before.rfind('\n') + 1) + 1;
    throw Error(
        "malformed JSON: " + builder.failure().cause,
        fmt::format("{}{}line {}, column {}", source, source.empty() ? "" : ", ", line, column));
}

} // namespace legible::json
