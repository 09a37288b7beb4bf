#pragma once

#include "data/workbook/zip_archive.hpp"

#include <optional>

namespace legible::data {

/// An element's attributes, by their names without a namespace prefix.
class XmlAttributes {
public:
    explicit XmlAttributes(const char** pairs) : pairs_(pairs) {}

    /// Empty when it is absent.
    std::string_view operator[](std::string_view name) const;

private:
    const char** pairs_;
};

/// Is told of a part's XML as it streams by. Names come without their namespace prefix, as programs
/// differ in it and the strict and the transitional format in its meaning.
class XmlVisitor {
public:
    virtual ~XmlVisitor() = default;

    virtual void open(std::string_view name, const XmlAttributes& attributes) = 0;
    virtual void close(std::string_view /*name*/) {}
    /// Text may come in several pieces.
    virtual void text(std::string_view /*piece*/) {}
};

void read_xml_part(ZipArchive& archive, const std::string& part, XmlVisitor& visitor);

/// Digits as a number; nothing for anything else.
std::optional<std::size_t> whole_number_in(std::string_view digits);

} // namespace legible::data
