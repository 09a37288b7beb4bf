#include "mark/encoding/color.hpp"
#include "mark/encoding/position.hpp"
#include "mark/encoding/symbols.hpp"
#include "mark/labels/point_labels.hpp"
#include "mark/mark.hpp"

namespace legible {
namespace {

/// Pixels beyond the outermost dots: air, and where there are labels, room for a short one.
constexpr double clear_edge = 8;
constexpr Size label_room{26, 14};
/// Beyond this many, dots shrink and fade so that density shows, and lose their outline.
constexpr double few_dots = 600;
constexpr double bubble_opacity = 0.78;
constexpr double outline_width = 0.7;
/// The share of an axis that the largest radius is taken to span, at most.
constexpr double bubble_reach = 0.2;

class DotDrawing final : public Drawing {
public:
    DotDrawing(const DotOptions& options, const MarkContext& context)
        : context_(context), x_(context.required_field(options.x, "x"), context.x, context),
          y_(context.required_field(options.y, "y"), context.y, context),
          colors_(options.color, options.name, context, Coloring::by_value),
          size_(context.field(options.size, "size")),
          symbols_(options.shape, colors_.field(), context), labels_(options.label, context),
          drawn_(context.table.rows()) {
        if (size_.column()) {
            context.scales.size.adopt(size_);
        }
        context.rows.for_each([&](std::size_t row) { admit(row); });
        choose_style(options);
        if (labels_.labels().given()) {
            std::vector<std::size_t> rows;
            for_each_drawn([&](std::size_t row) { rows.push_back(row); });
            labels_.make(rows);
        }
        if (colors_.field().given()) {
            const bool named = labels_.names_every_group_of(colors_.field()) &&
                               context.chart.prefers_direct_labels();
            use_colors(named ? Swatch::none : Swatch::dot);
        }
        ask_for_room();
    }

    LabelSets labels(const Viewport& view) const override {
        LabelSet set = labels_.declare(x_, y_, view);
        for (LabelRequest& request : set.requests) {
            const scene::Dot dot = dot_for(request.row, view);
            const Symbol symbol = symbols_(request.row);
            request.anchor = {dot.x, dot.y};
            request.radius = dot.radius * scene::symbol_reach(symbol);
            request.dot = {colors_(colors_.key(request.row)), symbol, size_.column() != nullptr};
            request.ink = colors_.ink(colors_.key(request.row));
            if (symbol == Symbol::circle) {
                request.ground = over(dot.fill, context_.chart.theme.paper);
            }
        }
        return one_set(std::move(set));
    }

    void draw(const Canvas& canvas) const override {
        std::vector<scene::Dots> groups(symbol_count);
        groups[static_cast<std::size_t>(symbols_.constant())].dots.reserve(count_);
        for_each_drawn([&](std::size_t row) {
            groups[static_cast<std::size_t>(symbols_(row))].dots.push_back(dot_for(row, canvas));
        });
        for (std::size_t symbol = 0; symbol < groups.size(); ++symbol) {
            add_group(std::move(groups[symbol]), static_cast<Symbol>(symbol), canvas);
        }
    }

    void restore_legend() const override {
        if (labels_.names_every_group_of(colors_.field())) {
            use_colors(Swatch::dot);
        }
    }

private:
    void use_colors(Swatch swatch) const {
        for_each_drawn([&](std::size_t row) { colors_.use(colors_.key(row), swatch); });
    }

    void admit(std::size_t row) {
        const double x = x_.counted_within_domain(row);
        const double y = std::isnan(x) ? no_value : y_.counted_within_domain(row);
        if (std::isnan(y) || (size_.column() && !admit_size(row)) ||
            !admit_place({x, y}, x_.field(), context_)) {
            return;
        }
        context_.x.include(x);
        context_.y.include(y);
        drawn_[row] = 1;
        ++count_;
    }

    bool admit_size(std::size_t row) const {
        const double size = size_.number(row);
        if (size >= 0 && is_drawable(ScaleType::linear, size)) {
            context_.scales.size.include(size);
            return true;
        }
        const Omission unusable = size < 0 ? Omission::negative : Omission::too_large;
        context_.chart.notices.omit(size_, std::isnan(size) ? Omission::missing : unusable);
        return false;
    }

    void choose_style(const DotOptions& options) {
        // Ten times the dots get 0.7 times the radius and the opacity, down to what still shows.
        const double crowding =
            std::pow(std::min(1.0, few_dots / static_cast<double>(count_ + 1)), 0.155);
        radius_ = context_.checked(options.size.number(),
                                   context_.chart.theme.dot_radius * std::max(crowding, 0.35),
                                   dot_radii, "size");
        opacity_ = context_.checked(options.opacity,
                                    (size_.column() ? bubble_opacity : 1) * std::max(crowding, 0.3),
                                    shares, "opacity");
        plain_fill_ = faded(colors_(0), opacity_);
    }

    void ask_for_room() const {
        const Size labelled = labels_.labels().count() > 0 ? label_room : Size();
        for (const auto& [axis, extra] :
             {std::pair(&context_.x, labelled.width), std::pair(&context_.y, labelled.height)}) {
            const double room = radius_ + clear_edge + extra;
            axis->keep_room(room, room);
        }
        if (size_.column()) {
            ask_for_bubble_room(x_);
            ask_for_bubble_room(y_);
        }
        context_.y.hints().round_ends = true;
    }

    /// A bubble needs all of its radius at the very end of an axis, and none further in.
    void ask_for_bubble_room(const Position& position) const {
        AxisDomain& axis = position.domain();
        const double low = transformed(axis.type(), axis.extent().low);
        const double high = transformed(axis.type(), axis.extent().high);
        const auto jutting = [&](double from_end) {
            return high > low
                       ? std::pow(std::max(0.0, 1 - from_end / (high - low) / bubble_reach), 2)
                       : 1;
        };
        ScaleHints& hints = axis.hints();
        for_each_drawn([&](std::size_t row) {
            const double at = transformed(axis.type(), position(row));
            hints.bubble_below =
                std::max(hints.bubble_below, size_.number(row) * jutting(at - low));
            hints.bubble_above =
                std::max(hints.bubble_above, size_.number(row) * jutting(high - at));
        });
    }

    void for_each_drawn(const auto& visit) const {
        context_.rows.for_each([&](std::size_t row) {
            if (drawn_[row] != 0) {
                visit(row);
            }
        });
    }

    scene::Dot dot_for(std::size_t row, const Viewport& view) const {
        const Point center = view.point(x_(row), y_(row));
        const double radius =
            size_.column() ? context_.scales.size.radius(size_.number(row)) : radius_;
        const Color fill =
            colors_.field().given() ? faded(colors_(colors_.key(row)), opacity_) : plain_fill_;
        return scene::dot_at(center, radius, fill);
    }

    void add_group(scene::Dots group, Symbol symbol, const Canvas& canvas) const {
        if (group.dots.empty()) {
            return;
        }
        group.symbol = symbol;
        if (size_.column()) {
            std::ranges::stable_sort(group.dots, std::greater(), &scene::Dot::radius);
        }
        if (static_cast<double>(count_) <= few_dots) {
            group.outline = {context_.chart.theme.halo(), outline_width};
        }
        canvas.add(std::move(group));
    }

    const MarkContext& context_;
    Position x_;
    Position y_;
    ColorEncoding colors_;
    Field size_;
    Symbols symbols_;
    PointLabels labels_;
    /// For each row of the table, whether it gets a dot.
    std::vector<std::uint8_t> drawn_;
    std::size_t count_ = 0;
    double radius_ = 0;
    double opacity_ = 1;
    Color plain_fill_;
};

} // namespace

Mark dot(const Table& data, DotOptions options) {
    return make_mark<DotDrawing>(
        {.type = "dot", .clipped = false, .names_groups = true, .follows_curved_maps = true}, data,
        std::move(options));
}

} // namespace legible
