#pragma once

#include "data/unit.hpp"

#include <optional>

namespace legible::data {

/// What numbers without a unit mean beside those with one.
enum class PlainNumbers {
    differ,  ///< They measure something else, as a count does beside a price.
    conform, ///< They are in the same unit, as a constant or a target is.
};

/// The unit of columns whose numbers are put together; none if they disagree.
class SharedUnit {
public:
    struct Source {
        std::string name{};
        Unit unit{};
    };

    void include(const Source& source, PlainNumbers plain);
    Unit get() const { return first_ && !odd_ ? first_->unit : Unit(); }
    /// If they disagree, a warning that starts with `where`, such as "on the y axis".
    std::optional<std::string> warning(std::string_view where) const;

private:
    std::optional<Source> first_;
    /// The first that disagrees with `first_`.
    std::optional<Source> odd_;
};

} // namespace legible::data
