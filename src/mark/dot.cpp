#include "mark/encoding/color.hpp"
#include "mark/encoding/position.hpp"
#include "mark/encoding/symbols.hpp"
#include "mark/labels/chosen_names.hpp"
#include "mark/labels/emphasis.hpp"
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

struct DotStyle {
    /// Unless a column gives it.
    double radius = 0;
    double opacity = 1;
    bool is_outlined = true;
};

class DotDrawing final : public Drawing {
public:
    DotDrawing(const DotOptions& options, const MarkContext& context)
        : context_(context), x_(context.required_field(options.x, "x"), context.x, context),
          y_(context.required_field(options.y, "y"), context.y, context),
          colors_(options.color, options.name, context, Coloring::by_value_or_group),
          size_(context.field(options.size, "size")),
          symbols_(options.shape, colors_.field(), context), labels_(options.label, context) {
        if (size_.column()) {
            context.scales.size.adopt(size_);
        }
        identify_rows();
        drawn_.reserve(context.rows.size());
        context.rows.for_each([&](std::size_t row) { drawn_.push_back(admit(row) ? 1 : 0); });
        style_ = style_for(count_, options);
        chosen_style_ = style_for(chosen_count_, options);
        plain_fill_ = faded(colors_(no_value), style_.opacity);
        make_labels();
        use_colors();
        ask_for_room();
    }

    LabelSets labels(const Viewport& view) const override {
        LabelSets sets = one_set(labels_.declare(x_, y_, view));
        if (names_) {
            std::ranges::move(names_->declare(x_, y_, view), std::back_inserter(sets));
        }
        for (LabelSet& set : sets) {
            for (LabelRequest& request : set.requests) {
                anchor_at_dot(request, view);
            }
        }
        return sets;
    }

    void draw(const Canvas& canvas) const override {
        if (!colors_.is_highlighted()) {
            draw_dots(Emphasis::plain, canvas);
            return;
        }
        draw_dots(Emphasis::muted, canvas);
        draw_dots(Emphasis::plain, canvas);
        canvas.raise();
        draw_dots(Emphasis::chosen, canvas);
    }

    void restore_legend() const override {
        for_each_naming_its_color([&](std::size_t row) {
            colors_.restore(colors_.key(row), Swatch::dot, colors_.emphasis(row));
        });
    }

private:
    void identify_rows() {
        colors_.identify_by(colors_.field());
        colors_.identify_by(labels_.labels().field());
        for (const Position* position : {&x_, &y_}) {
            if (position->domain().type() == ScaleType::category) {
                colors_.identify_by(position->field());
            }
        }
        colors_.identify_by_text_of(context_.table);
    }

    void make_labels() {
        if (!labels_.labels().given() && chosen_count_ == 0) {
            return;
        }
        std::vector<std::size_t> rows;
        for_each_drawn([&](std::size_t row) { rows.push_back(row); });
        if (labels_.labels().given()) {
            embolden_chosen(labels_.labels(), colors_);
            labels_.make(rows);
        }
        if (chosen_count_ > 0) {
            names_.emplace(rows, labels_.labels(), colors_, context_);
        }
    }

    void use_colors() const {
        if (!colors_.field().given()) {
            return;
        }
        std::set<std::size_t> said = colors_.names_of_one_color();
        std::erase_if(said,
                      [&](std::size_t name) { return !names_ || !names_->said().contains(name); });
        for_each_drawn([&](std::size_t row) { colors_.use_row(row, Swatch::dot, said); });
        for_each_naming_its_color([&](std::size_t row) {
            colors_.use(colors_.key(row), Swatch::none, colors_.emphasis(row));
        });
    }

    /// Visits the rows whose colour a label explains, in place of the legend.
    template <class Visit>
    void for_each_naming_its_color(const Visit& visit) const {
        if (!context_.chart.prefers_direct_labels() || !colors_.names_series()) {
            return;
        }
        if (labels_.names_every_group_of(colors_.field()) ||
            (chosen_count_ > 0 && labels_.labels().mentions(colors_.field()))) {
            for (const LabelRequest& request : labels_.labels().made()) {
                visit(request.row);
            }
        }
        if (names_) {
            std::ranges::for_each(names_->named_colors(), visit);
        }
    }

    void anchor_at_dot(LabelRequest& request, const Viewport& view) const {
        const Emphasis emphasis = colors_.emphasis(request.row);
        const double key = colors_.key(request.row);
        const scene::Dot dot = dot_for(request.row, emphasis, view);
        const Symbol symbol = symbols_(request.row, emphasis);
        request.anchor = {dot.x, dot.y};
        request.radius = dot.radius * scene::symbol_reach(symbol);
        request.dot = {colors_(key, emphasis), symbol, size_.column() != nullptr};
        request.ink = colors_.ink(key);
        if (symbol == Symbol::circle) {
            request.ground = over(dot.fill, context_.chart.theme.paper);
        }
        emphasize(request, colors_);
    }

    bool admit(std::size_t row) {
        const double x = x_.counted_within_domain(row);
        const double y = std::isnan(x) ? no_value : y_.counted_within_domain(row);
        if (std::isnan(y) || (size_.column() && !admit_size(row)) ||
            !admit_place({x, y}, x_.field(), context_)) {
            return false;
        }
        context_.x.include(x);
        context_.y.include(y);
        ++count_;
        chosen_count_ += colors_.emphasis(row) == Emphasis::chosen ? 1U : 0U;
        return true;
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

    DotStyle style_for(std::size_t count, const DotOptions& options) const {
        // Ten times the dots get 0.7 times the radius and the opacity, down to what still shows.
        const double crowding =
            std::pow(std::min(1.0, few_dots / static_cast<double>(count + 1)), 0.155);
        return {context_.checked(options.size.number(),
                                 context_.chart.theme.dot_radius * std::max(crowding, 0.35),
                                 dot_radii, "size"),
                context_.checked(options.opacity,
                                 (size_.column() ? bubble_opacity : 1) * std::max(crowding, 0.3),
                                 shares, "opacity"),
                static_cast<double>(count) <= few_dots};
    }

    /// The chosen are no part of the crowd.
    const DotStyle& style_of(Emphasis emphasis) const {
        return emphasis == Emphasis::chosen ? chosen_style_ : style_;
    }

    void ask_for_room() const {
        const bool has_labels = labels_.labels().count() > 0 || (names_ && !names_->empty());
        const Size labelled = has_labels ? label_room : Size();
        for (const auto& [axis, extra] :
             {std::pair(&context_.x, labelled.width), std::pair(&context_.y, labelled.height)}) {
            const double room = style_.radius + clear_edge + extra;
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
        auto is_drawn = drawn_.begin();
        context_.rows.for_each([&](std::size_t row) {
            if (*is_drawn++ != 0) {
                visit(row);
            }
        });
    }

    scene::Dot dot_for(std::size_t row, Emphasis emphasis, const Viewport& view) const {
        const DotStyle& style = style_of(emphasis);
        const double radius =
            size_.column() ? context_.scales.size.radius(size_.number(row)) : style.radius;
        const Color fill = colors_.field().given() || emphasis != Emphasis::plain
                               ? faded(colors_(colors_.key(row), emphasis), style.opacity)
                               : plain_fill_;
        return scene::dot_at(view.point(x_(row), y_(row)), radius, fill);
    }

    void draw_dots(Emphasis emphasis, const Canvas& canvas) const {
        const bool takes_all = !colors_.is_highlighted();
        std::vector<scene::Dots> groups(symbol_count);
        groups[static_cast<std::size_t>(symbols_.constant())].dots.reserve(takes_all ? count_ : 0);
        for_each_drawn([&](std::size_t row) {
            if (takes_all || colors_.emphasis(row) == emphasis) {
                groups[static_cast<std::size_t>(symbols_(row, emphasis))].dots.push_back(
                    dot_for(row, emphasis, canvas));
            }
        });
        for (std::size_t symbol = 0; symbol < groups.size(); ++symbol) {
            add_group(std::move(groups[symbol]), static_cast<Symbol>(symbol), style_of(emphasis),
                      canvas);
        }
    }

    void add_group(scene::Dots group, Symbol symbol, const DotStyle& style,
                   const Canvas& canvas) const {
        if (group.dots.empty()) {
            return;
        }
        group.symbol = symbol;
        if (size_.column()) {
            std::ranges::stable_sort(group.dots, until_cancelled(canvas.stop, std::greater()),
                                     &scene::Dot::radius);
        }
        if (style.is_outlined) {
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
    std::optional<ChosenNames> names_;
    /// For each of the panel's rows, whether it gets a dot.
    std::vector<std::uint8_t> drawn_;
    std::size_t count_ = 0;
    std::size_t chosen_count_ = 0;
    DotStyle style_;
    DotStyle chosen_style_;
    Color plain_fill_;
};

} // namespace

Mark dot(const Table& data, DotOptions options) {
    return make_mark<DotDrawing>(
        {.type = "dot", .clipped = false, .names_groups = true, .follows_curved_maps = true}, data,
        std::move(options));
}

} // namespace legible
