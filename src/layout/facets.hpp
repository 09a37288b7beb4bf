#pragma once

#include "mark/context/context.hpp"

namespace legible {

struct FacetRows {
    std::string title;
    /// For each mark.
    std::vector<Rows> rows;
};

/// At least one facet. Without `facet.by` it has no title, and every row.
std::vector<FacetRows> split_into_facets(const ChartContext& context);

} // namespace legible
