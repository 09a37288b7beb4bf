#pragma once

#include "cli/arguments.hpp"

#include <legible/figure.hpp>

namespace legible::cli {

enum class Format { png, pdf, svg };

/// The format that the flags ask for. Throws when the file's name does not tell.
Format output_format(const OutputFlags& flags);

/// Writes the picture and the layout report, or on any failure neither.
void write_outputs(const std::vector<Figure>& figures, const OutputFlags& flags);

} // namespace legible::cli
