#include "data/csv_records.hpp"

#include "data/characters.hpp"

namespace legible::data {

std::size_t Record::extent() const {
    std::size_t count = fields.size();
    while (count > 0 && fields[count - 1].empty()) {
        --count;
    }
    return count;
}

RecordReader::RecordReader(std::string_view text, char delimiter, std::size_t most_fields,
                           std::size_t first_line)
    : at_(text.data()), end_(text.data() + text.size()), delimiter_(delimiter),
      most_fields_(most_fields), line_(first_line) {
    for (const char stop : {delimiter, '\n', '\r'}) {
        stops_[static_cast<unsigned char>(stop)] = true;
    }
}

const Record* RecordReader::next() {
    if (at_ == end_) {
        return nullptr;
    }
    record_.fields.clear();
    record_.onwards = {at_, end_};
    record_.line = line_++;
    record_.has_open_quote = false;
    if (!unescaped_.empty()) {
        unescaped_.clear();
    }
    for (;; ++at_) {
        const std::string_view field = trimmed(take_field());
        const std::size_t count = record_.fields.size();
        if (count < most_fields_ || (count == most_fields_ && !field.empty())) {
            record_.fields.push_back(field);
        }
        if (at_ == end_ || *at_ != delimiter_) {
            break;
        }
    }
    std::string_view rest(at_, end_);
    take_prefix(rest, "\r");
    take_prefix(rest, "\n");
    at_ = rest.data();
    return &record_;
}

std::string_view RecordReader::take_field() {
    at_ = after_padding(at_);
    // ="08123" is how an export stops a spreadsheet from dropping the zero.
    const bool is_formula = std::string_view(at_, end_).starts_with("=\"");
    if (at_ == end_ || (*at_ != '"' && !is_formula)) {
        return take_plain();
    }
    const char* start = at_;
    at_ += is_formula ? 1 : 0;
    std::string_view field;
    if (!record_.has_open_quote && (take_quoted(field, false) || take_quoted(field, true))) {
        return field;
    }
    at_ = start;
    field = take_plain();
    // Quotes that pair up are part of the text, as in `"Big" Joe`.
    record_.has_open_quote = record_.has_open_quote || std::ranges::count(field, '"') % 2 != 0;
    return field;
}

std::string_view RecordReader::take_plain() {
    const char* start = at_;
    at_ = std::find_if(at_, end_,
                       [&](char byte) { return stops_[static_cast<unsigned char>(byte)]; });
    return {start, at_};
}

bool RecordReader::take_quoted(std::string_view& field, bool backslash_escapes) {
    const bool in_comment = record_.onwards.starts_with("# ");
    const char escape = backslash_escapes ? '\\' : '"';
    bool has_escapes = false;
    bool has_breaks = false;
    const char* close = at_ + 1;
    for (; close != end_; ++close) {
        if (*close == escape && close + 1 != end_ && close[1] == '"') {
            has_escapes = true;
            ++close;
        } else if (*close == '"' || (in_comment && is_line_break(*close))) {
            break;
        } else {
            has_breaks = has_breaks || is_line_break(*close);
        }
    }
    if (close == end_ || *close != '"') {
        return false;
    }
    const char* after = delimiter_ == ' ' ? close + 1 : after_padding(close + 1);
    if (!ends_field(after)) {
        return false;
    }
    field = {at_ + 1, close};
    line_ += has_breaks ? count_line_breaks(field) : 0;
    field = has_escapes ? unescaped(field, backslash_escapes) : field;
    at_ = after;
    return true;
}

std::string_view RecordReader::unescaped(std::string_view field, bool backslash_escapes) {
    const std::string_view escaped_quote = backslash_escapes ? "\\\"" : "\"\"";
    std::string& plain = unescaped_.emplace_back();
    while (!field.empty()) {
        field.remove_prefix(field.starts_with(escaped_quote) ? 1 : 0);
        plain += field.front();
        field.remove_prefix(1);
    }
    return plain;
}

const char* RecordReader::after_padding(const char* at) const {
    while (at != end_ && (*at == ' ' || (*at == '\t' && delimiter_ != '\t'))) {
        ++at;
    }
    return at;
}

bool RecordReader::ends_field(const char* at) const {
    return at == end_ || stops_[static_cast<unsigned char>(*at)];
}

} // namespace legible::data
