#pragma once

/// Marks a declaration that the shared libraries export. Everything else is hidden.
#define LEGIBLE_API __attribute__((visibility("default")))
