#pragma once

namespace legible {

/// The nearest of 1, 2 and 5 times a power of ten.
double round_step(double rough);

/// The `index`th multiple of a step, as near to its decimal value as a double can be.
double multiple_of(double step, double index);

} // namespace legible
