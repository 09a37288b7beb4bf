#include "data/workbook/xml_part.hpp"

#include "data/characters.hpp"
#include "support/handle.hpp"

#include <expat.h>
#include <fmt/core.h>

#include <exception>
#include <new>

namespace legible::data {
namespace {

/// Workbooks nest about ten deep, and Expat takes memory for each level.
constexpr std::size_t deepest_xml = 100;
/// Expat scans an unfinished tag again for each piece, so a huge one would take quadratic time.
constexpr XML_Index longest_xml_tag = 4'000'000;

std::string_view local_name(const char* name) {
    const char* start = name;
    for (; *name != '\0'; ++name) {
        start = *name == ':' ? name + 1 : start;
    }
    return {start, name};
}

class XmlStream {
public:
    XmlStream(const ZipArchive& archive, const std::string& part, XmlVisitor& visitor)
        : parser_(XML_ParserCreate(nullptr)), archive_(archive), part_(part), visitor_(visitor) {
        if (!parser_) {
            throw std::bad_alloc();
        }
        XML_SetUserData(parser_.get(), this);
        XML_SetElementHandler(parser_.get(), on_open, on_close);
        XML_SetCharacterDataHandler(parser_.get(), on_text);
        XML_SetStartDoctypeDeclHandler(parser_.get(), on_doctype);
    }

    /// An empty piece is the end.
    void feed(std::string_view piece) {
        const XML_Status status = XML_Parse(parser_.get(), piece.data(),
                                            static_cast<int>(piece.size()), piece.empty() ? 1 : 0);
        if (failure_) {
            std::rethrow_exception(failure_);
        }
        if (status != XML_STATUS_OK) {
            refuse(XML_ErrorString(XML_GetErrorCode(parser_.get())));
        }
        const XML_Index parsed = XML_GetCurrentByteIndex(parser_.get());
        parsed_ = std::max(parsed_, parsed);
        fed_ += std::ssize(piece);
        if (fed_ - parsed_ > longest_xml_tag) {
            refuse("a tag has no end");
        }
    }

private:
    [[noreturn]] void refuse(std::string_view fault) const {
        archive_.refuse(fmt::format("its part {} is malformed ({})", in_quotes(part_), fault));
    }

    /// An exception must not pass through Expat, which is C.
    static void guarded(void* data, auto work) {
        XmlStream& self = *static_cast<XmlStream*>(data);
        try {
            if (!self.failure_) {
                work(self);
            }
        } catch (...) {
            self.failure_ = std::current_exception();
            XML_StopParser(self.parser_.get(), XML_FALSE);
        }
    }

    static void on_open(void* data, const char* name, const char** attributes) {
        guarded(data, [&](XmlStream& self) {
            if (++self.depth_ > deepest_xml) {
                self.refuse("it nests too deep");
            }
            self.visitor_.open(local_name(name), XmlAttributes(attributes));
        });
    }

    static void on_close(void* data, const char* name) {
        guarded(data, [&](XmlStream& self) {
            --self.depth_;
            self.visitor_.close(local_name(name));
        });
    }

    static void on_text(void* data, const char* text, int length) {
        guarded(data, [&](XmlStream& self) {
            self.visitor_.text({text, static_cast<std::size_t>(length)});
        });
    }

    /// The format forbids one, and without it there are no entities to expand.
    static void on_doctype(void* data, const char* /*name*/, const char* /*system*/,
                           const char* /*public_id*/, int /*has_subset*/) {
        guarded(data, [](XmlStream& self) { self.refuse("it declares a document type"); });
    }

    Handle<XML_ParserStruct, XML_ParserFree> parser_;
    const ZipArchive& archive_;
    const std::string& part_;
    XmlVisitor& visitor_;
    std::exception_ptr failure_;
    std::size_t depth_ = 0;
    XML_Index fed_ = 0;
    XML_Index parsed_ = 0;
};

} // namespace

std::string_view XmlAttributes::operator[](std::string_view name) const {
    for (const char** pair = pairs_; *pair != nullptr; pair += 2) {
        if (local_name(pair[0]) == name && !std::string_view(pair[0]).starts_with("xmlns")) {
            return pair[1];
        }
    }
    return {};
}

void read_xml_part(ZipArchive& archive, const std::string& part, XmlVisitor& visitor) {
    XmlStream stream(archive, part, visitor);
    archive.read(part, [&](std::string_view piece) { stream.feed(piece); });
    stream.feed({});
}

std::optional<std::size_t> whole_number_in(std::string_view digits) {
    if (!all_digits(digits) || digits.size() > most_int_digits) {
        return std::nullopt;
    }
    return static_cast<std::size_t>(value_of_digits(digits));
}

} // namespace legible::data
