#include "json/packed_list.hpp"

#include "support/reading_stop.hpp"

#include <algorithm>

namespace legible::json {
namespace {

KindCounts kinds_in(const Value& container) {
    KindCounts counts;
    if (const Object* members = container.object()) {
        for (const Member& member : *members) {
            counts.note(member.value.kind());
        }
        return counts;
    }
    for (const Value& item : *container.array()) {
        counts.note(item.kind());
    }
    return counts;
}

} // namespace

void RunParser::enclose(Kind container, std::string_view run) {
    text_.assign(container == Kind::list ? "[" : "{");
    text_.append(run).append(container == Kind::list ? "]" : "}");
}

std::optional<KindCounts> RunParser::count_kinds_if_plain(Kind container, std::string_view run) {
    enclose(container, run);
    return pieces_.count_kinds(text_);
}

std::optional<KindCounts> RunParser::count_kinds(Kind container, std::string_view run) {
    if (const std::optional<KindCounts> counts = count_kinds_if_plain(container, run)) {
        return counts;
    }
    try {
        return kinds_in(json::parse(text_, any_depth));
    } catch (const Error&) {
        return std::nullopt;
    }
}

const Value& RunParser::parse(Kind container, std::string_view run) {
    enclose(container, run);
    if (const Value* value = pieces_.parse(text_)) {
        return *value;
    }
    refused_piece_ = json::parse(text_, any_depth);
    return refused_piece_;
}

bool PackedList::all_of(const std::function<bool(const Value&)>& test) const {
    RunParser runs;
    return std::ranges::all_of(parts_, [&](const Part& part) {
        check_reading_stop(stop_);
        if (const auto* run = std::get_if<std::string_view>(&part)) {
            return std::ranges::all_of(*runs.parse(Kind::list, *run).array(), std::cref(test));
        }
        return test(std::get<Member>(part).value);
    });
}

const Value& PackedList::front() const {
    if (const auto* large = std::get_if<Member>(&parts_.front())) {
        return large->value;
    }
    if (!front_) {
        RunParser runs;
        front_ =
            runs.parse(Kind::list, std::get<std::string_view>(parts_.front())).array()->front();
    }
    return *front_;
}

const Array& PackedList::items() const {
    if (!items_) {
        Array items;
        items.reserve(kinds_.total());
        all_of([&](const Value& item) {
            items.push_back(item);
            return true;
        });
        items_ = std::move(items);
    }
    return *items_;
}

} // namespace legible::json
