#include "mark/encoding/color.hpp"

namespace legible {

ColorEncoding::ColorEncoding(const Channel& color, const std::string& name,
                             const MarkContext& context, Coloring coloring,
                             std::optional<Color> fallback)
    : context_(&context), domain_(&context.scales.color), theme_(&context.chart.theme),
      constant_(fallback.value_or(domain_->category_colors().first())),
      prefers_direct_labels_(context.chart.prefers_direct_labels()) {
    if (color.number()) {
        throw Error("expected a column or a CSS colour, but found a number",
                    context.place("color"));
    }
    const bool css =
        data::find_column(context.table, color.text()) == nullptr && parse_color(color.text());
    if (css) {
        accent_ = constant_ = require_color(color.text(), context.place("color"));
    } else {
        field_ = context.field(color, "color");
    }
    if (!field_.given() && !name.empty()) {
        field_ = Field(name, context.place("name"));
        coloring = Coloring::by_series;
    }
    // Rules, trends and the like keep their own ink in every panel.
    if (!fallback || field_.given()) {
        panel_ = emphasis_of_panel(context);
    }
    if (!field_.given()) {
        return;
    }
    domain_->adopt(field_, coloring);
    if (names_series()) {
        identify_by(field_);
    }
    if (css && !domain_->is_ramp()) {
        domain_->assign(key(0), constant_);
    }
}

void ColorEncoding::identify_by(const Field& field) {
    std::shared_ptr<const NamedRows> rows = domain_->highlight().search(field);
    if (rows && std::ranges::count(named_, rows) == 0) {
        named_.push_back(std::move(rows));
    }
}

void ColorEncoding::identify_series_by(const Field& field) {
    identify_by(field);
    if (!field_.given() && !accent_) {
        chosen_series_ = domain_->highlight().search(field);
    }
}

void ColorEncoding::identify_by_text_of(const Table& table) {
    for (const auto& column : table.contents().columns) {
        if (column->type() == ColumnType::text) {
            identify_by(Field(*column, "highlight", context_->chart.stop));
        }
    }
}

void ColorEncoding::map_by(const Field& field) {
    if (!field_.given() && !accent_) {
        mapped_ = domain_->category_colors().search_map(field);
    }
}

const NamedRows* ColorEncoding::naming(std::size_t row) const {
    const auto found = std::ranges::find_if(
        named_, [&](const auto& rows) { return rows->name_of(row).has_value(); });
    return found == named_.end() ? nullptr : found->get();
}

Emphasis ColorEncoding::emphasis(std::size_t row) const {
    if (!named_.empty() || panel_ != Emphasis::plain) {
        return panel_ == Emphasis::chosen || naming(row) ? Emphasis::chosen : Emphasis::muted;
    }
    return is_highlighted() ? domain_->emphasis(key(row)) : Emphasis::plain;
}

std::set<std::size_t> ColorEncoding::names_of_one_color() const {
    if (named_.empty() || !field_.is_column() || !names_series() || !prefers_direct_labels_) {
        return {};
    }
    return context_->scales.names_of_one_color.of(context_->index,
                                                  [&] { return find_names_of_one_color(); });
}

std::set<std::size_t> ColorEncoding::find_names_of_one_color() const {
    // NaN for a name whose rows differ.
    std::map<std::size_t, double> keys;
    field_.for_each_row([&](std::size_t row) {
        const NamedRows* rows = naming(row);
        if (rows && !rows->field().shares_column(field_)) {
            double& shared = keys.try_emplace(*rows->name_of(row), key(row)).first->second;
            shared = shared == key(row) ? shared : no_value;
        }
    });
    std::set<std::size_t> names;
    for (const auto& [name, shared] : keys) {
        if (!std::isnan(shared)) {
            names.insert(name);
        }
    }
    return names;
}

bool ColorEncoding::is_highlighted() const {
    return !named_.empty() || panel_ != Emphasis::plain ||
           (names_series() && domain_->has_chosen());
}

Emphasis ColorEncoding::settled(Emphasis emphasis, double key) const {
    if (emphasis != Emphasis::plain) {
        return emphasis;
    }
    const Emphasis own = field_.given() ? domain_->emphasis(key) : Emphasis::plain;
    return panel_ == Emphasis::plain || own == Emphasis::chosen ? own : panel_;
}

void ColorEncoding::use(double key, Swatch swatch, Emphasis emphasis) const {
    if (!field_.given()) {
        return;
    }
    domain_->count(key);
    if (settled(emphasis, key) == Emphasis::muted) {
        return;
    }
    if (swatch == Swatch::none) {
        domain_->set_named(key, true);
    } else {
        domain_->show(key, swatch);
    }
}

void ColorEncoding::use_row(std::size_t row, Swatch swatch,
                            const std::set<std::size_t>& said) const {
    const NamedRows* rows = said.empty() ? nullptr : naming(row);
    if (rows != nullptr && !rows->field().shares_column(field_) &&
        said.contains(*rows->name_of(row))) {
        domain_->show(key(row), Swatch::none);
    } else {
        use(key(row), swatch, emphasis(row));
    }
}

void ColorEncoding::restore(double key, Swatch swatch, Emphasis emphasis) const {
    if (field_.given() && swatch != Swatch::none && settled(emphasis, key) != Emphasis::muted) {
        domain_->set_named(key, false);
        domain_->show(key, swatch);
    }
}

void ColorEncoding::use_if_distinct(double key, Swatch swatch, Emphasis emphasis) const {
    // A highlight leaves few series in colour.
    if (is_highlighted() ||
        domain_->categories().size() <= domain_->category_colors().most_distinct()) {
        restore(key, swatch, emphasis);
    }
}

Color ColorEncoding::operator()(double key, Emphasis emphasis) const {
    if (settled(emphasis, key) == Emphasis::muted) {
        return theme_->muted();
    }
    if (field_.given()) {
        return domain_->unmuted(key);
    }
    if (mapped_ && !std::isnan(key)) {
        return domain_->category_colors().of_map(static_cast<std::size_t>(key));
    }
    if (mapped_ && emphasis != Emphasis::chosen) {
        return theme_->neutral;
    }
    const std::size_t rank = chosen_series_ ? static_cast<std::size_t>(key) : 0;
    return emphasis == Emphasis::chosen
               ? accent_.value_or(domain_->category_colors().of_palette(rank))
               : constant_;
}

Color ColorEncoding::ink(double key, Emphasis emphasis) const {
    if (settled(emphasis, key) == Emphasis::muted) {
        return theme_->secondary_ink;
    }
    const bool is_colored = names_series() || (emphasis == Emphasis::chosen && !field_.given());
    return is_colored ? readable((*this)(key, emphasis), theme_->paper) : theme_->ink;
}

std::vector<double> ColorEncoding::dash(double key, const std::vector<double>& own,
                                        Emphasis emphasis) const {
    if (!own.empty() || !theme_->greys_only || !names_series() || std::isnan(key) ||
        settled(emphasis, key) == Emphasis::muted) {
        return own;
    }
    const std::vector<std::vector<double>> dashes{{}, {7, 4}, {2, 3}, {9, 3, 2, 3}, {14, 4}};
    return dashes[domain_->rank(key) % dashes.size()];
}

void ColorEncoding::use_dash(double key, const std::vector<double>& own) const {
    if (names_series() && !std::isnan(key)) {
        domain_->assign_dash(key, dash(key, own, Emphasis::chosen));
    }
}

Emphasis emphasis_of_panel(const MarkContext& context) {
    const std::string& by = context.chart.chart.facet.by;
    const data::Column* column = by.empty() ? nullptr : data::find_column(context.table, by);
    const std::shared_ptr<const NamedRows> named =
        column ? context.scales.color.highlight().search(
                     Field(*column, "facet.by", context.chart.stop))
               : nullptr;
    if (!named) {
        return Emphasis::plain;
    }
    bool is_named = false;
    context.rows.for_each([&](std::size_t row) { is_named = is_named || named->name_of(row); });
    return is_named ? Emphasis::chosen : Emphasis::muted;
}

std::vector<double> checked_dash(const std::vector<double>& dash, const MarkContext& context) {
    constexpr Allowed lengths{0.5, 1000};
    constexpr std::size_t most_lengths = 16;
    if (dash.size() > most_lengths) {
        throw Error(fmt::format("has more than {} lengths", most_lengths), context.place("dash"));
    }
    for (const double length : dash) {
        lengths.check(length, context.place("dash"));
    }
    return dash;
}

} // namespace legible
