#include "cli/output.hpp"

#include "spec/output_fields.hpp"
#include "support/files.hpp"
#include "support/utf8.hpp"

#include <legible/error.hpp>
#include <legible/json.hpp>

#include <algorithm>

namespace legible::cli {
namespace {

std::string picture(const std::vector<Figure>& figures, const OutputFlags& flags) {
    const Format format = output_format(flags);
    if (format == Format::pdf) {
        const auto& papers = spec::names<Paper>;
        const auto paper =
            static_cast<Paper>(std::ranges::find(papers, flags.paper) - papers.begin());
        return pdf_pages(figures,
                         {.title = flags.pdf_title, .paper = paper, .landscape = flags.landscape});
    }
    if (figures.size() > 1) {
        throw Error("only a PDF holds several charts", file_name_for_message(flags.file));
    }
    return format == Format::svg ? figures.front().svg()
                                 : figures.front().png({.scale = flags.scale});
}

/// One report, or for several charts a list of them.
std::string reports(const std::vector<Figure>& figures) {
    std::string text;
    for (const Figure& figure : figures) {
        text += (text.empty() ? "" : ",") + to_json(figure.report());
    }
    return figures.size() == 1 ? text : "[" + text + "]\n";
}

} // namespace

Format output_format(const OutputFlags& flags) {
    const std::string extension =
        ascii_lowercase(std::filesystem::path(flags.file).extension().native());
    const std::string name = flags.format.empty() ? extension : "." + flags.format;
    if (name == ".png" || (name.empty() && flags.file == "-")) {
        return Format::png;
    }
    if (name != ".pdf" && name != ".svg") {
        throw Error("the name must end in .png, .pdf or .svg", file_name_for_message(flags.file));
    }
    return name == ".pdf" ? Format::pdf : Format::svg;
}

void write_outputs(const std::vector<Figure>& figures, const OutputFlags& flags) {
    PendingFile drawing(flags.file, picture(figures, flags));
    if (!flags.layout.empty()) {
        write_file(flags.layout, reports(figures));
    }
    drawing.commit();
}

} // namespace legible::cli
