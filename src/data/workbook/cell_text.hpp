#pragma once

#include <string>
#include <string_view>

namespace legible::data {

/// Gathers a string of a workbook from its runs, without the phonetic guides of Japanese.
class CellText {
public:
    void open(std::string_view element);
    void close(std::string_view element);
    void add(std::string_view piece);

    /// The string so far, unescaped and trimmed. It lasts until the next call.
    std::string_view finish();
    void clear() { text_.clear(); }

private:
    std::string text_;
    bool in_text_ = false;
    bool in_guide_ = false;
};

} // namespace legible::data
