#pragma once

#include <cstddef>
#include <vector>

namespace legible {

/// Rising round numbers that divide finite values into `classes` of about equal counts, where a
/// class holds its lower break. No class is empty, so with fewer distinct values there are fewer.
std::vector<double> quantile_breaks(std::vector<double> values, std::size_t classes);

} // namespace legible
