#include "layout/report.hpp"

#include "mark/mark.hpp"
#include "support/messages.hpp"

#include <array>

namespace legible {
namespace {

/// `"Belize", "Chad", "Fiji" and 9 more`.
std::string some_of(const std::vector<std::string>& texts) {
    constexpr std::size_t most_named = 3;
    std::string list;
    for (std::size_t i = 0; i < std::min(texts.size(), most_named); ++i) {
        list += (i == 0 ? "" : ", ") + in_quotes(texts[i]);
    }
    return texts.size() > most_named
               ? fmt::format("{} and {} more", list, texts.size() - most_named)
               : list;
}

struct Wording {
    TextRole role;
    std::string_view singular;
    std::string_view plural;
    std::string_view help;
};

constexpr std::array<Wording, 3> wordings{{
    {TextRole::label, "label", "labels",
     R"(a larger canvas, a smaller label "size", a "top" or "overflow": "key" would help)"},
    {TextRole::tick, "axis label", "axis labels",
     "a larger canvas, or horizontal bars, would help"},
    {TextRole::legend, "legend entry", "legend entries",
     "a larger canvas, or fewer series, would help"},
}};

void warn_of_dropped(Report& report) {
    for (const Wording& wording : wordings) {
        std::vector<std::string> texts;
        for (const DroppedText& dropped : report.dropped) {
            if (dropped.role == wording.role) {
                texts.push_back(dropped.text);
            }
        }
        if (!texts.empty()) {
            report.warnings.push_back(
                fmt::format("{} had no room and {} left out ({}); {}",
                            counted(texts.size(), wording.singular, wording.plural),
                            texts.size() == 1 ? "was" : "were", some_of(texts), wording.help));
        }
    }
}

} // namespace

Report make_report(DisplayList& display, Size canvas) {
    Report report{canvas.width,
                  canvas.height,
                  {},
                  std::move(display.labelings),
                  std::move(display.dropped),
                  std::move(display.warnings)};
    std::vector<std::string> shortened;
    for (const scene::Layer& layer : display.layers) {
        for (const scene::Item& item : layer.items) {
            if (const auto* text = std::get_if<scene::Text>(&item)) {
                report.texts.push_back(
                    {text->shaped.text, text->role, scene::bounds(*text), text->angle});
                if (text->shaped.shortened) {
                    shortened.push_back(text->shaped.text);
                }
            }
        }
    }
    if (!shortened.empty()) {
        report.warnings.push_back(
            fmt::format("{} shortened to fit ({}); a larger canvas would help",
                        counted(shortened.size(), "text was", "texts were"), some_of(shortened)));
    }
    warn_of_dropped(report);
    return report;
}

std::string describe_chart(const Chart& chart) {
    if (!chart.description.empty()) {
        return chart.description;
    }
    std::string kinds;
    for (const Mark& mark : chart.marks) {
        const std::string_view type = mark.definition().traits.type;
        if (kinds.find(type) == std::string::npos) {
            kinds += fmt::format("{}{}", kinds.empty() ? "" : ", ", type);
        }
    }
    const std::string what = chart.marks.empty()
                                 ? "A page of " + counted(chart.charts.size(), "chart")
                                 : "A chart of " + kinds + " marks";
    return what + (chart.subtitle.empty() ? "." : ": " + chart.subtitle);
}

} // namespace legible
