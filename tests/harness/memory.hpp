#pragma once

#include <malloc.h>

#include <fstream>
#include <string>

namespace legible::testing {

/// A field of /proc/self/status, in bytes.
inline double resident_bytes(std::string_view field) {
    std::ifstream status("/proc/self/status");
    std::string word;
    while (status >> word && word != field) {
    }
    double kilobytes = 0;
    status >> kilobytes;
    return kilobytes * 1024;
}

/// Returns free memory and restarts the count of the peak, which it then gives.
inline double restart_peak() {
    malloc_trim(0);
    std::ofstream("/proc/self/clear_refs") << "5";
    return resident_bytes("VmRSS:");
}

} // namespace legible::testing
