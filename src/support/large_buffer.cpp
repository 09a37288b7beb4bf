#include "support/large_buffer.hpp"

#include <sys/mman.h>

#include <memory>

namespace legible {

void reserve_large(std::string& text, std::size_t bytes) {
    constexpr std::size_t huge_page = 2U << 20U;
    // The last page may be nearly empty, which must not matter.
    constexpr std::size_t least_large = 16 * huge_page;
    text.reserve(bytes);
    void* start = text.data();
    if (bytes >= least_large && std::align(huge_page, huge_page, start, bytes)) {
        ::madvise(start, bytes - bytes % huge_page, MADV_HUGEPAGE);
    }
}

} // namespace legible
