#pragma once

#include <legible/legible.hpp>

/// Stands in for the gallery's function of this name, and checks the example's chart.
void publish(const legible::Chart& chart, const std::string& name);

/// Runs every C++ example of the gallery. The build writes this function.
void run_examples();
