#pragma once

#include "mark/context/canvas.hpp"
#include "mark/context/context.hpp"
#include "mark/labels/combined.hpp"
#include "mark/labels/request.hpp"

#include <functional>

namespace legible {

class LabelTemplate;

/// What a label's `text` may be, besides a column.
enum class TextSource {
    column,
    column_or_count,   ///< "count" stands for a number that the mark works out.
    column_of_slices,  ///< A column; as with counts, the mark combines rows.
    column_of_series,  ///< A column; the mark combines the rows at the end of each series.
    column_or_literal, ///< Anything but a column's exact name is the text itself.
    literal,
};

/// A mark at constant positions has no rows, so its label names no column.
inline TextSource annotation_text(const Field& first, const Field& second) {
    return first.is_column() || second.is_column() ? TextSource::column_or_literal
                                                   : TextSource::literal;
}

/// A mark's labels: which there are, what they say and how they look. Not where they go.
class Labels {
public:
    using TextOfItem = std::function<std::string(std::size_t item)>;

    Labels(const Label& options, const MarkContext& context, TextSource kind = TextSource::column);

    bool given() const { return !options_->text.empty() || is_templated(); }
    bool is_templated() const { return !options_->template_.empty(); }
    const Label& options() const { return *options_; }
    const Field& field() const { return text_; }
    const Field& priority_field() const { return priority_; }
    /// Whether the labels are to show what the mark makes of `value`: its sums, or counts.
    bool shows(const Field& value) const;
    /// Whether the labels give the cells of that column, alone or in their template.
    bool mentions(const Field& column) const;
    /// Whether the row passes the label's `where`.
    bool wants(std::size_t row) const {
        return !wanted_ || (row < wanted_->size() && (*wanted_)[row]);
    }
    /// A cell of the text's column, as typed or through the label's format; or the row's template.
    std::string text(std::size_t row) const;
    Pattern pattern() const;
    /// Whether the format suits a share of a whole, and not the amount that it is made from.
    bool formats_shares() const;
    /// Whether the template, once combined, gives the format to its {share}.
    bool has_formatted_share() const;

    /// What a mark made of the rows of `source`, formatted as a set; empty for NaN.
    std::vector<std::string> number_texts(std::span<const std::size_t> rows,
                                          std::span<const double> numbers, const Field& source,
                                          std::string_view default_pattern) const;

    /// Whether a mark that combines rows must call `combine` before `make`.
    bool reads_items() const {
        return is_templated() || !options_->where.empty() || priority_.given();
    }
    /// Whether the labels are of items at all, and not of single rows.
    bool awaits_items() const { return awaits_items_; }
    /// Lets `where`, `priority` and the template see what the mark made of its rows.
    void combine(const CombinedItems& items);

    /// Shapes a label for each item, whose row is given, but for those without text, not wanted, or
    /// not among the `top`. The text is the template's, or else `text_of`'s, or else the row's.
    void make(std::span<const std::size_t> rows, const TextOfItem& text_of = {});
    /// The same, for numbers that are formatted as a set. NaN gets no label.
    void make_numbers(std::span<const std::size_t> rows, std::span<const double> numbers,
                      const Field& source = {}, std::string_view default_pattern = {});

    std::size_t count() const { return made_.size(); }
    std::span<const LabelRequest> made() const { return made_; }
    /// The widest width and the tallest height.
    Size largest() const;
    /// Wraps the labels still to be made at that many font sizes, unless the user chose a width.
    void wrap_at(double ems) { wrap_ems_ = ems; }
    /// Makes them bold for those rows, unless the user chose a weight.
    void embolden(std::function<bool(std::size_t row)> is_bold) { is_bold_ = std::move(is_bold); }
    /// The labels, for the mark to anchor. `automatic` are their strategies unless the user chose
    /// a method.
    LabelSet declare(const Viewport& view,
                     const Strategies& automatic = {StrategyKind::scatter}) const;

private:
    std::vector<std::size_t> chosen_items(std::span<const std::size_t> rows,
                                          const TextOfItem& text_of) const;
    double priority(std::size_t row, std::size_t item) const;
    typeset::TextStyle style(std::size_t row) const;
    LabelRequest request(std::size_t row, const std::string& text) const;
    std::optional<Color> color(std::size_t row) const;

    const Label* options_;
    const MarkContext* context_;
    Field text_;
    Digits digits_;
    Field priority_;
    /// In place of the cells, where rows were combined.
    std::vector<double> item_priorities_;
    Field font_;
    Field size_;
    Field weight_;
    std::function<bool(std::size_t row)> is_bold_;
    Field color_;
    std::shared_ptr<const LabelTemplate> template_;
    RowMask wanted_;
    bool awaits_items_ = false;
    bool color_is_scaled_ = false;
    Color fill_ = transparent;
    double wrap_ems_ = HUGE_VAL;
    std::vector<LabelRequest> made_;
};

} // namespace legible
