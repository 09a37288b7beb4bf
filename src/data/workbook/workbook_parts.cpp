#include "data/workbook/workbook_parts.hpp"

#include "data/workbook/cell_text.hpp"
#include "data/workbook/xml_part.hpp"

#include <filesystem>
#include <map>

namespace legible::data {
namespace {

/// Excel allows 65,490 styles. Any more take memory and serve no cell.
constexpr std::size_t most_cell_styles = 1'000'000;

/// The parts that one part refers to.
class Relationships : public XmlVisitor {
public:
    struct Target {
        /// The end of the type's address, such as "worksheet".
        std::string type;
        std::string part;
    };

    /// An empty `owner` is the archive itself.
    Relationships(ZipArchive& archive, const std::filesystem::path& owner)
        : folder_(owner.parent_path()) {
        const std::string part = folder_ / "_rels" / (owner.filename().native() + ".rels");
        if (archive.has(part)) {
            read_xml_part(archive, part, *this);
        }
    }

    void open(std::string_view name, const XmlAttributes& attributes) final {
        if (name == "Relationship") {
            const std::string_view type = attributes["Type"];
            const auto part = (folder_ / attributes["Target"]).lexically_normal().relative_path();
            targets_[std::string(attributes["Id"])] = {
                std::string(type.substr(type.rfind('/') + 1)), part};
        }
    }

    const Target* with_id(std::string_view id) const {
        const auto found = targets_.find(id);
        return found == targets_.end() ? nullptr : &found->second;
    }

    /// Empty when there is none.
    std::string part_of_type(std::string_view type) const {
        for (const auto& [id, target] : targets_) {
            if (target.type == type) {
                return target.part;
            }
        }
        return {};
    }

private:
    std::filesystem::path folder_;
    std::map<std::string, Target, std::less<>> targets_;
};

class SheetList : public XmlVisitor {
public:
    SheetList(Workbook& workbook, const Relationships& links)
        : workbook_(workbook), links_(links) {}

    void open(std::string_view name, const XmlAttributes& attributes) override {
        if (name == "workbookPr") {
            if (const auto flag = attributes["date1904"]; flag == "1" || flag == "true") {
                workbook_.epoch = Epoch::year_1904;
            }
        } else if (name == "sheet") {
            const Relationships::Target* target = links_.with_id(attributes["id"]);
            if (!target || target->type == "worksheet") {
                const std::string_view state = attributes["state"];
                workbook_.sheets.push_back({std::string(attributes["name"]),
                                            target ? target->part : std::string(attributes["id"]),
                                            !state.empty() && state != "visible"});
            }
        }
    }

private:
    Workbook& workbook_;
    const Relationships& links_;
};

class SharedStrings : public XmlVisitor {
public:
    explicit SharedStrings(Cells& strings) : strings_(strings) {}

    void open(std::string_view name, const XmlAttributes& /*attributes*/) override {
        text_.open(name);
    }

    void close(std::string_view name) override {
        text_.close(name);
        if (name == "si") {
            strings_.push_back(text_.finish());
            text_.clear();
        }
    }

    void text(std::string_view piece) override { text_.add(piece); }

private:
    Cells& strings_;
    CellText text_;
};

class CellStyles : public XmlVisitor {
public:
    explicit CellStyles(std::vector<CellFormat>& formats) : formats_(formats) {}

    void open(std::string_view name, const XmlAttributes& attributes) override {
        const std::size_t id = whole_number_in(attributes["numFmtId"]).value_or(0);
        if (name == "cellXfs") {
            in_cell_styles_ = true;
        } else if (name == "numFmt" && custom_.size() < most_cell_styles) {
            custom_.emplace(id, parse_cell_format(attributes["formatCode"]));
        } else if (name == "xf" && in_cell_styles_ && formats_.size() < most_cell_styles) {
            const auto custom = custom_.find(id);
            formats_.push_back(custom == custom_.end() ? built_in_cell_format(id) : custom->second);
        }
    }

    void close(std::string_view name) override {
        in_cell_styles_ = in_cell_styles_ && name != "cellXfs";
    }

private:
    std::vector<CellFormat>& formats_;
    std::map<std::size_t, CellFormat> custom_;
    bool in_cell_styles_ = false;
};

} // namespace

std::string workbook_part_of(ZipArchive& archive) {
    const std::string usual = "xl/workbook.xml";
    std::string named = Relationships(archive, {}).part_of_type("officeDocument");
    if (named.starts_with("xl/") && named.ends_with(".xml")) {
        return named;
    }
    return archive.has(usual) ? usual : "";
}

Workbook read_workbook_parts(ZipArchive& archive, const std::string& workbook_part) {
    Workbook workbook;
    const Relationships links(archive, workbook_part);
    SheetList sheets(workbook, links);
    read_xml_part(archive, workbook_part, sheets);

    const auto read_shared = [&](const std::string& type, XmlVisitor&& visitor) {
        const std::string linked = links.part_of_type(type);
        const std::string part = linked.empty() ? "xl/" + type + ".xml" : linked;
        if (archive.has(part)) {
            read_xml_part(archive, part, visitor);
        }
    };
    read_shared("sharedStrings", SharedStrings(workbook.strings));
    read_shared("styles", CellStyles(workbook.formats));
    return workbook;
}

} // namespace legible::data
