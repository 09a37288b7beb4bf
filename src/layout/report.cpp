#include "layout/report.hpp"

#include "mark/mark.hpp"
#include "support/cancel.hpp"
#include "support/listing.hpp"

#include <array>

namespace legible {
namespace {

struct Wording {
    TextRole role;
    std::string_view singular;
    std::string_view plural;
    std::string_view help;
};

/// Placement words the warning about labels, as it knows what would help them.
constexpr std::array<Wording, 2> wordings{{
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
            report.warnings.push_back(fmt::format(
                "{}; {}", left_out(texts, wording.singular, wording.plural), wording.help));
        }
    }
}

} // namespace

Report make_report(DisplayList& display, Size canvas, const std::stop_token& stop) {
    Report report{canvas.width,
                  canvas.height,
                  {},
                  std::move(display.labelings),
                  std::move(display.dropped),
                  std::move(display.warnings)};
    std::vector<std::string> shortened;
    for (const scene::Layer& layer : display.layers) {
        for (const scene::Item& item : layer.items) {
            check_not_cancelled(stop);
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
