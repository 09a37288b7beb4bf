#include "layout/tick_labels.hpp"

#include "layout/chosen_ticks.hpp"

namespace legible {
namespace {

/// For the round values or the categories of an axis, of which fewer may do.
class TickLabeler {
public:
    explicit TickLabeler(const TickSetter& setter)
        : setter_(setter), scale_(setter.scale()),
          each_counts_(!scale_.domain().is_even_sequence()) {}

    TickLabels run() const {
        if (scale_.domain().type() == ScaleType::category) {
            const std::vector<Tick> ticks = scale_.ticks();
            std::optional<TickLabels> brief = try_brief_dates(ticks);
            return brief ? std::move(*brief) : label_categories(ticks);
        }
        TickLabels labels;
        for (const double sparseness : {1.0, 1.4, 2.0, 2.8, 4.0}) {
            labels = without_overlaps(scale_.ticks(sparseness));
            if (labels.dropped.empty()) {
                break;
            }
        }
        // Nobody asked for a round value that is left out.
        labels.dropped.clear();
        return labels;
    }

private:
    TickLabels without_overlaps(std::vector<Tick> ticks) const {
        TickLabels labels;
        for (Tick& tick : ticks) {
            if (!setter_.is_horizontal()) {
                std::ranges::replace(tick.text, '\n', ' ');
            }
            scene::Text text = setter_.positioned(
                setter_.shape(tick.text, {.align = typeset::Align::center}), scale_(tick.value), 0);
            const Box needed = grown(scene::bounds(text), between_ticks, 1);
            if (!labels.texts.empty() && overlap(needed, scene::bounds(labels.texts.back()))) {
                labels.dropped.push_back(tick.text);
                continue;
            }
            labels.positions.push_back(scale_(tick.value));
            labels.texts.push_back(std::move(text));
        }
        return labels;
    }

    std::optional<TickLabels> try_pitch(std::span<const Tick> ticks, double pitch) const {
        if (!setter_.is_horizontal()) {
            return setter_.try_setting(ticks, pitch,
                                       {setter_.wrapping_in(setter_.edge().depth, pitch - 2)});
        }
        if (auto flat = setter_.try_flat(ticks, pitch)) {
            return flat;
        }
        // Years and the like are thinned rather than turned.
        return each_counts_ || ticks.size() <= 1 ? setter_.try_turning(ticks, pitch) : std::nullopt;
    }

    /// Dates that do not all fit in full may do so when they share their year.
    std::optional<TickLabels> try_brief_dates(const std::vector<Tick>& full) const {
        std::vector<Tick> brief =
            setter_.is_horizontal() ? scale_.brief_date_ticks() : std::vector<Tick>();
        if (brief.empty() ||
            setter_.try_setting(full, scale_.step(), {{scale_.step() - between_ticks, 1}})) {
            return std::nullopt;
        }
        TickLabels labels = without_overlaps(std::move(brief));
        return labels.dropped.empty() ? std::optional(std::move(labels)) : std::nullopt;
    }

    TickLabels label_categories(const std::vector<Tick>& ticks) const {
        const auto least_stride = static_cast<std::size_t>(
            std::min(setter_.line_height() / scale_.step(), static_cast<double>(ticks.size())));
        for (std::size_t stride = std::max<std::size_t>(least_stride, 1);;
             stride += 1 + stride / 8) {
            std::vector<Tick> kept;
            std::vector<std::string> dropped;
            for (std::size_t i = 0; i < ticks.size(); ++i) {
                if (i % stride == 0) {
                    kept.push_back(ticks[i]);
                } else if (each_counts_) {
                    dropped.push_back(ticks[i].text);
                }
            }
            if (auto labels = try_pitch(kept, scale_.step() * static_cast<double>(stride))) {
                labels->dropped = std::move(dropped);
                return std::move(*labels);
            }
        }
    }

    const TickSetter& setter_;
    const PositionScale& scale_;
    /// Categories that do not imply each other, so that each must be shown.
    bool each_counts_;
};

} // namespace

TickLabels label_ticks(const PositionScale& scale, const TickEdge& edge,
                       const ChartContext& context) {
    const TickSetter setter(scale, edge, context);
    return scale.domain().options().ticks.empty() ? TickLabeler(setter).run()
                                                  : label_chosen_ticks(setter);
}

} // namespace legible
