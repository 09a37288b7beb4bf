#include "program/resources.hpp"

#include "program/setting.hpp"
#include "spec/output_fields.hpp"
#include "spec/read.hpp"

#include <malloc.h>

#include <thread>

namespace legible::program {

Limits limits_from(const std::vector<std::string>& pairs) {
    Limits limits;
    for (const std::string& pair : pairs) {
        const std::size_t equals = pair.find('=');
        const json::Value value = setting_value(pair.substr(equals + 1));
        const json::Value flag{
            json::Object{{"--limit", {json::Object{{pair.substr(0, equals), value}}}}}};
        const json::Node root(flag);
        spec::read(root["--limit"], limits);
    }
    return limits;
}

LayoutOptions layout_options(const ResourceFlags& flags) {
    LayoutOptions options{.limits = limits_from(flags.limits), .threads = flags.threads};
    if (!flags.font_files.empty() || flags.no_system_fonts) {
        options.fonts = Fonts({.files = {flags.font_files.begin(), flags.font_files.end()},
                               .system = !flags.no_system_fonts,
                               .limits = options.limits});
    }
    return options;
}

unsigned thread_count(const ResourceFlags& flags) {
    return std::max(1U, flags.threads > 0 ? flags.threads : std::thread::hardware_concurrency());
}

void reuse_freed_memory() {
#ifdef __GLIBC__
    // Enough for a 1200 × 800 picture at twice the size. Larger blocks go straight back.
    constexpr int kept_bytes = 16 << 20;
    mallopt(M_MMAP_THRESHOLD, kept_bytes); // NOLINT(concurrency-mt-unsafe): no threads yet
    mallopt(M_TRIM_THRESHOLD, kept_bytes); // NOLINT(concurrency-mt-unsafe): no threads yet
#endif
}

} // namespace legible::program
