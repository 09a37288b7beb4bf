#include "mark/encoding/color.hpp"
#include "mark/encoding/events.hpp"
#include "mark/labels/emphasis.hpp"
#include "mark/mark.hpp"

namespace legible {
namespace {

/// An event's dot, in the theme's dot radii, and the outline that parts dots that overlap.
constexpr double event_dot_scale = 1.15;
constexpr double event_outline = 1;
/// The gap between spans that meet, and the least length that shows.
constexpr double span_seam = 1.5;
constexpr double shortest_bar = 2;

class TimelineDrawing final : public Drawing {
public:
    TimelineDrawing(const TimelineOptions& options, const MarkContext& context)
        : options_(options), context_(context), events_(options, context),
          orientation_(events_.orientation()),
          colors_(options.color, {}, context, Coloring::by_value_or_group),
          labels_(options.label, context),
          radius_(event_dot_scale * context.chart.theme.dot_radius) {
        colors_.identify_by(colors_.field());
        colors_.identify_by(labels_.field());
        colors_.identify_by_text_of(context.table);
        std::vector<std::size_t> rows;
        for (const Event& event : events_.all()) {
            rows.push_back(event.row);
            colors_.use(colors_.key(event.row), options.to.empty() ? Swatch::dot : Swatch::square,
                        colors_.emphasis(event.row));
        }
        embolden_chosen(labels_, colors_);
        labels_.make(rows);
        events_.ask_for_room(radius_ + Timeline::margin, labels_.largest());
    }

    /// Unless another mark fills the panel.
    bool is_sized_by_labels() const override {
        return !orientation_.across(context_.x, context_.y).is_used();
    }

    LabelSets labels(const Viewport& view) const override {
        const Strategies own{StrategyKind::candidates, StrategyKind::scatter};
        LabelSet set = labels_.declare(view, own);
        for (LabelRequest& request : set.requests) {
            request.may_relax = false;
            request.ink = colors_.ink(colors_.key(request.row));
            emphasize(request, colors_);
            // A timeline's candidates come from the line labeler already.
            if (options_.label.method == LabelMethod::line) {
                request.strategies = own;
            }
        }
        Timeline timeline{orientation_, radius_};
        for (const Event& event : events_.all()) {
            timeline.events.push_back(
                {event.pixels(orientation_.along(view.x, view.y)), events_.shape_of(event)});
        }
        set.subject = std::move(timeline);
        return one_set(std::move(set));
    }

    void draw(const Canvas& canvas) const override {
        const auto& room = std::get<TimelineRoom>(canvas.room);
        if (room.spine) {
            const Extent along = orientation_.span_along(canvas.frame);
            canvas.add_rule(orientation_.point(*room.spine, along.low),
                            orientation_.point(*room.spine, along.high),
                            {context_.chart.theme.axis});
        }
        const PositionScale& scale = orientation_.along(canvas.x, canvas.y);
        scene::Dots dots{.dots = {}, .outline = {context_.chart.theme.halo(), event_outline}};
        std::vector<scene::Dot> on_top;
        for (std::size_t i = 0; i < events_.all().size(); ++i) {
            const Event& event = events_.all()[i];
            const Emphasis emphasis = colors_.emphasis(event.row);
            const Color color = colors_(colors_.key(event.row), emphasis);
            if (event.is_span) {
                draw_span(event.pixels(scale), room.bars[i], color, canvas);
            } else {
                const Point at = orientation_.point(*room.spine, scale(event.from));
                (emphasis == Emphasis::chosen ? on_top : dots.dots)
                    .push_back(scene::dot_at(at, radius_, color));
            }
        }
        if (room.spine) {
            dots.dots.insert(dots.dots.end(), on_top.begin(), on_top.end());
            canvas.add(std::move(dots));
        }
    }

private:
    void draw_span(Extent along, Extent across, Color color, const Canvas& canvas) const {
        const double trim = std::min(span_seam, along.span() - shortest_bar) / 2;
        const Box box = box_between(orientation_.point(across.low, along.low + trim),
                                    orientation_.point(across.high, along.high - trim));
        canvas.add(scene::Rectangle{box, color, 1});
        canvas.add_solid(box);
    }

    const TimelineOptions& options_;
    const MarkContext& context_;
    Events events_;
    ResolvedOrientation orientation_;
    ColorEncoding colors_;
    Labels labels_;
    double radius_;
};

} // namespace

Mark timeline(const Table& data, TimelineOptions options) {
    return make_mark<TimelineDrawing>({.type = "timeline", .clipped = false}, data,
                                      std::move(options));
}

} // namespace legible
