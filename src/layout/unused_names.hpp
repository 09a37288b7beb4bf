#pragma once

#include "scale/name_list.hpp"

#include <legible/chart.hpp>

namespace legible {

/// What a chart, or all the charts of a page, made of the names in `highlight` and `color.map`.
struct NamesInUse {
    NameSearch highlight{};
    NameSearch color_map{};

    void merge(NamesInUse other);
};

/// A warning for each name that the chart or page itself gives, and that nothing goes by.
std::vector<std::string> unused_name_warnings(const Chart& chart, const NamesInUse& names);

} // namespace legible
