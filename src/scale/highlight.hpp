#pragma once

#include "scale/name_list.hpp"

#include <legible/limits.hpp>

#include <memory>

namespace legible {

/// What a chart's `highlight` makes of a row or a series.
enum class Emphasis {
    muted,  ///< Grey, underneath and out of the legend, since something else is chosen.
    plain,  ///< As without a highlight, which does not bear on its mark.
    chosen, ///< In colour, named and on top.
};

/// The rows of one field that a highlight names.
class NamedRows {
public:
    NamedRows(const NameList& names, const Field& field);

    const Field& field() const { return field_; }
    bool empty() const { return found_.empty(); }
    /// The index of the row's name in the highlight.
    std::optional<std::size_t> name_of(std::size_t row) const {
        const std::size_t name = names_[field_.is_column() ? row : 0];
        return name == unnamed ? std::nullopt : std::optional(name);
    }
    const std::set<std::size_t>& found() const { return found_; }

private:
    static constexpr std::size_t unnamed = SIZE_MAX;

    Field field_;
    std::vector<std::size_t> names_;
    std::set<std::size_t> found_;
};

/// A chart's `highlight`, and where its names have been looked for.
class Highlight {
public:
    Highlight(std::span<const Value> names, const Limits& limits);

    bool empty() const { return names_.empty(); }
    const NameList& names() const { return names_; }

    /// Null if no row is named. The whole column counts, whichever facet asks.
    std::shared_ptr<const NamedRows> rows_in(const Field& field);
    /// As `rows_in`, for a field by which a mark does pick out rows: its names count as found.
    std::shared_ptr<const NamedRows> search(const Field& field);

    bool was_found(std::size_t name) const { return found_.contains(name); }
    NameSearch outcome() const;

private:
    NameList names_;
    std::map<const data::Column*, std::shared_ptr<const NamedRows>> columns_;
    std::vector<Field> searched_;
    std::set<std::size_t> found_;
};

} // namespace legible
