#pragma once

#include "mark/labels/labels.hpp"

#include <deque>

namespace legible {

/// A label's template, tied to a mark's data. A column in braces reads just as it would as a
/// label's `text`, since a `Labels` of its own spells it.
class LabelTemplate {
public:
    /// `items` are those of a mark that combines rows, and null for any other.
    LabelTemplate(const Label& options, const MarkContext& context, const CombinedItems* items);

    /// Empty when every column in it is missing. `item` counts only where rows were combined.
    std::string text(std::size_t row, std::size_t item) const;
    bool mentions(const Field& field) const;
    bool gives_format_to_share() const { return gives_format_to_share_; }

private:
    struct Slot {
        std::string before{};
        /// The column and its format.
        Label options{};
        std::optional<Labels> cells{};
        /// In place of the cells, a text for each item.
        std::vector<std::string> of_items{};
    };

    void hand_down_format(const std::string& format, const CombinedItems* items);
    void fill(Slot& slot, const CombinedItems* items) const;

    const MarkContext* context_;
    /// Each `Labels` refers to its options, which a deque never moves.
    std::deque<Slot> slots_;
    std::string after_;
    bool gives_format_to_share_ = false;
    /// The item that stands for several, and what it is called.
    std::optional<std::size_t> merged_item_;
    std::string merged_name_;
};

/// The first column in a label's template other than `value`; empty when there is none.
std::string naming_column(const Label& options, const Field& value, const MarkContext& context);

} // namespace legible
