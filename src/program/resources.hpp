#pragma once

#include <legible/figure.hpp>

namespace legible::program {

/// What a layout may use, as the command line gives it.
struct ResourceFlags {
    std::vector<std::string> font_files;
    bool no_system_fonts = false;
    /// Each is NAME=NUMBER.
    std::vector<std::string> limits;
    /// 0 is one for each core.
    unsigned threads = 0;
};

/// The default limits, changed by each NAME=NUMBER.
Limits limits_from(const std::vector<std::string>& pairs);

LayoutOptions layout_options(const ResourceFlags& flags);

/// At least 1.
unsigned thread_count(const ResourceFlags& flags);

/// Has the allocator keep freed pixel buffers for the next chart. Fresh pages cost more to touch
/// than a chart costs to draw. Call it before any thread starts.
void reuse_freed_memory();

} // namespace legible::program
