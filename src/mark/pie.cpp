#include "mark/encoding/color.hpp"
#include "mark/labels/emphasis.hpp"
#include "mark/labels/label_template.hpp"
#include "mark/mark.hpp"
#include "support/messages.hpp"

#include <map>
#include <numbers>

namespace legible {
namespace {

constexpr Allowed holes{0, 0.9};
constexpr Allowed start_angles{-360, 360};
constexpr double seam_width = 1;
/// A slice thinner than this at the rim would vanish under its seams.
constexpr double least_arc_with_seam = 3;

struct PieSlice {
    double amount = 0;
    double key = 0;
    std::size_t row = 0;
    bool merged = false;
    RowTally tally{};
};

/// What tells slices apart.
Channel slice_channel(const PieOptions& options, const MarkContext& context) {
    if (!options.color.empty()) {
        return options.color;
    }
    return options.label.template_.empty()
               ? options.label.text
               : naming_column(options.label, context.field(options.value, "value"), context);
}

class PieDrawing final : public Drawing {
public:
    PieDrawing(const PieOptions& options, const MarkContext& context)
        : options_(options), context_(context),
          labels_(options.label, context, TextSource::column_of_slices),
          colors_(slice_channel(options, context), {}, context, Coloring::by_series) {
        holes.check(options.hole, context.place("hole"));
        shares.check(options.other_below, context.place("other_below"));
        context.checked(options.start_angle, 0, start_angles, "start_angle");
        if (labels_.is_templated() && options.amount == PieAmount::value) {
            throw Error("a template is the whole label; put the value's column in it",
                        context.place("amount"));
        }
        if (slice_channel(options, context).empty() &&
            (!labels_.given() || context.table.rows() > 0)) {
            throw Error(R"(this mark needs "label" or "color", to tell its slices apart)",
                        context.place(""));
        }
        if (options.label.method != LabelMethod::automatic) {
            throw Error(R"(a pie places its own labels; "inside": false makes them all callouts)",
                        context.place("label.method"));
        }
        colors_.identify_by(labels_.field());
        gather(context.field(options.value, "value"));
        if (options.sort != Sort::none) {
            const double sign = options.sort == Sort::ascending ? 1 : -1;
            std::ranges::stable_sort(slices_, {},
                                     [&](const PieSlice& slice) { return sign * slice.amount; });
        }
        merge_small_slices();
        make_labels();
    }

    LabelSets labels(const Viewport& view) const override {
        LabelSet set = labels_.declare(view, {StrategyKind::candidates});
        for (LabelRequest& request : set.requests) {
            request.ground = over(color_of(slices_[request.item]), context_.chart.theme.paper);
            if (!amounts_.empty()) {
                request.text.detail =
                    request.text.shape(amounts_[request.item], context_.chart.shaper);
            }
            emphasize(request, colors_);
        }
        Pie pie{angles(), options_.hole};
        if (options_.start_angle) {
            pie.start = (*options_.start_angle - 90) * std::numbers::pi / 180;
        }
        set.subject = std::move(pie);
        return one_set(std::move(set));
    }

    void draw(const Canvas& canvas) const override {
        const std::vector<Extent> all = angles();
        for (std::size_t i = 0; i < slices_.size(); ++i) {
            canvas.add(slice_shape(std::get<PieRoom>(canvas.room), all[i], color_of(slices_[i])));
        }
    }

    void restore_legend() const override {
        for (const PieSlice& slice : slices_) {
            colors_.use_if_distinct(slice.key, slice.merged ? Swatch::none : Swatch::square,
                                    colors_.emphasis(slice.row));
        }
    }

private:
    void gather(const Field& value) {
        value.require_numbers("a pie needs numbers");
        std::map<std::pair<std::string, std::string>, std::size_t> known;
        context_.rows.for_each([&](std::size_t row) {
            const double amount = value.given() ? value.number(row) : 1;
            if (amount < 0) {
                throw Error(fmt::format("{} is negative ({}), and so is no slice of a whole; a "
                                        "bar mark can show it",
                                        row_name(row), amount),
                            value.place());
            }
            if (!is_drawable(ScaleType::linear, amount)) {
                context_.chart.notices.omit(value, std::isnan(amount) ? Omission::missing
                                                                      : Omission::too_large);
                return;
            }
            const auto [entry, is_new] = known.try_emplace(
                {colors_.field().text(row), labels_.field().text(row)}, slices_.size());
            if (is_new) {
                slices_.push_back({0, colors_.key(row), row});
                check_limit(slices_.size(), context_.chart.limits.categories, "categories",
                            context_.place("label"));
            }
            slices_[entry->second].amount += amount;
            slices_[entry->second].tally.add(labels_.priority_field().number(row));
            total_ += amount;
        });
        if (total_ == 0 && !slices_.empty()) {
            throw Error("the values add up to zero, so there are no shares to show",
                        context_.place("value"));
        }
    }

    void merge_small_slices() {
        const auto is_small = [&](const PieSlice& slice) {
            return slice.amount < options_.other_below * total_ && !colors_.naming(slice.row);
        };
        if (std::ranges::count_if(slices_, is_small) < 2) {
            return;
        }
        PieSlice other{0, no_value, std::ranges::find_if(slices_, is_small)->row, true};
        for (const PieSlice& slice : slices_) {
            if (is_small(slice)) {
                other.amount += slice.amount;
                other.tally = {other.tally.count + slice.tally.count,
                               std::fmax(other.tally.priority, slice.tally.priority)};
            }
        }
        std::erase_if(slices_, is_small);
        slices_.push_back(other);
    }

    void make_labels() {
        if (labels_.reads_items()) {
            labels_.combine(combined_slices());
        }
        const bool direct = context_.chart.prefers_direct_labels();
        const bool named = labels_.given() || direct;
        const bool colors_named =
            direct && (!labels_.given() || labels_.mentions(colors_.field()) ||
                       labels_.field().column() == colors_.field().column());
        std::vector<std::size_t> rows;
        std::vector<double> amounts;
        for (const PieSlice& slice : slices_) {
            rows.push_back(slice.row);
            amounts.push_back(slice.amount);
            const bool needs_no_legend = slice.merged || (colors_named && labels_.wants(slice.row));
            colors_.use(slice.key, needs_no_legend ? Swatch::none : Swatch::square,
                        colors_.emphasis(slice.row));
        }
        embolden_chosen(labels_, colors_);
        amounts_ = amount_texts(rows, amounts);
        labels_.make(rows, [&](std::size_t item) {
            if (slices_[item].merged) {
                return options_.other_name;
            }
            if (!named) {
                return amounts_.empty() ? std::string() : amounts_[item];
            }
            return labels_.given() ? labels_.text(rows[item]) : colors_.field().text(rows[item]);
        });
        if (!named || labels_.is_templated()) {
            amounts_.clear();
        }
    }

    CombinedItems combined_slices() const {
        CombinedItems items{.value = context_.field(options_.value, "value")};
        items.shares.emplace();
        for (const PieSlice& slice : slices_) {
            items.rows.push_back(slice.row);
            items.values.push_back(slice.amount);
            items.tallies.push_back(slice.tally);
            items.shares->push_back(slice.amount / total_);
            if (slice.merged) {
                items.last_name = options_.other_name;
            }
        }
        return items;
    }

    std::vector<std::string> amount_texts(std::span<const std::size_t> rows,
                                          std::vector<double> amounts) const {
        if (options_.amount == PieAmount::none) {
            return {};
        }
        if (options_.amount == PieAmount::value || !labels_.formats_shares()) {
            return labels_.number_texts(rows, amounts, context_.field(options_.value, "value"), {});
        }
        std::ranges::transform(amounts, amounts.begin(),
                               [&](double amount) { return amount / total_; });
        if (!options_.label.format.empty()) {
            return format_values(amounts, ColumnType::number, labels_.pattern());
        }
        const bool slivers =
            std::ranges::any_of(amounts, [](double share) { return share > 0 && share < 0.01; });
        return format_shares(amounts, slivers ? 1 : 0, context_.chart.locale);
    }

    Color color_of(const PieSlice& slice) const {
        const Emphasis emphasis = colors_.emphasis(slice.row);
        return slice.merged && emphasis == Emphasis::plain ? context_.chart.theme.neutral
                                                           : colors_(slice.key, emphasis);
    }

    std::vector<Extent> angles() const {
        std::vector<Extent> all;
        double from = 0;
        for (const PieSlice& slice : slices_) {
            all.push_back({from, from + 2 * std::numbers::pi * (slice.amount / total_)});
            from = all.back().high;
        }
        return all;
    }

    scene::Shape slice_shape(const PieRoom& pie, const Extent& angles, Color color) const {
        scene::Shape shape{{}, color};
        shape.path.arc(pie.center, pie.radius, pie.start + angles.low, pie.start + angles.high);
        shape.path.arc(pie.center, pie.radius * options_.hole, pie.start + angles.high,
                       pie.start + angles.low);
        shape.path.close();
        if (slices_.size() > 1 && angles.span() * pie.radius >= least_arc_with_seam) {
            shape.stroke = {context_.chart.theme.halo(), seam_width};
        }
        return shape;
    }

    const PieOptions& options_;
    const MarkContext& context_;
    Labels labels_;
    ColorEncoding colors_;
    std::vector<PieSlice> slices_;
    double total_ = 0;
    /// The text of each slice's amount; empty when labels show none.
    std::vector<std::string> amounts_;
};

} // namespace

Mark pie(const Table& data, PieOptions options) {
    return make_mark<PieDrawing>({.type = "pie", .alone = true, .labels_unasked = true}, data,
                                 std::move(options));
}

} // namespace legible
