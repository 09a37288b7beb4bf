#pragma once

#include "json/piece_parser.hpp"

#include <functional>
#include <limits>

namespace legible::json {

/// Parses runs: some neighbouring items of a list, or members of an object, without the brackets.
class RunParser {
public:
    /// The depth is that of a run in its brackets, and matters only to `count_kinds_if_plain`.
    explicit RunParser(std::size_t most_depth = any_depth) : pieces_(most_depth) {}

    /// Nothing for whatever a `PieceParser` refuses.
    std::optional<KindCounts> count_kinds_if_plain(Kind container, std::string_view run);
    /// Nothing when the run is malformed.
    std::optional<KindCounts> count_kinds(Kind container, std::string_view run);
    /// A well-formed run as a list or object of its own, which lasts until the next call.
    const Value& parse(Kind container, std::string_view run);

private:
    /// The depth of a run is checked when it is cut from its document.
    static constexpr std::size_t any_depth = std::numeric_limits<std::size_t>::max();

    void enclose(Kind container, std::string_view run);

    PieceParser pieces_;
    std::string text_;
    Value refused_piece_;
};

/// A run that is known to be well-formed, or one member that is too large for a run.
using Part = std::variant<std::string_view, Member>;

/// A long list that is kept as its text, and parsed a run at a time whenever it is read. As values
/// it would take many times the memory. It refers to the text, and is for one thread.
class PackedList {
public:
    PackedList(std::vector<Part> parts, const KindCounts& kinds, std::stop_token stop)
        : parts_(std::move(parts)), kinds_(kinds), stop_(std::move(stop)) {}

    const KindCounts& kinds() const { return kinds_; }
    bool all_of(const std::function<bool(const Value&)>& test) const;

    // These keep what they unpack.
    const Value& front() const;
    const Array& items() const;

private:
    std::vector<Part> parts_;
    KindCounts kinds_;
    std::stop_token stop_;
    mutable std::optional<Value> front_;
    mutable std::optional<Array> items_;
};

} // namespace legible::json
