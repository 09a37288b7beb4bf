#include "render/raster.hpp"

#include <sys/mman.h>

#include <cstring>
#include <memory>
#include <new>

namespace legible::render {
namespace {

constexpr std::size_t huge_page = std::size_t{2} << 20U;
constexpr std::uint32_t alternate_bytes = 0x00FF00FF;

std::uint32_t opaque_pixel(Color color) {
    return 0xFF000000U | std::uint32_t{color.red} << 16U | std::uint32_t{color.green} << 8U |
           color.blue;
}

/// Divides each half of a word by 255, rounding.
std::uint32_t halves_over_255(std::uint32_t halves) {
    halves += 0x00800080U;
    return (halves + (halves >> 8U & alternate_bytes)) >> 8U & alternate_bytes;
}

/// Painting a translucent colour is moving each channel towards the opaque one.
std::uint32_t towards(std::uint32_t pixel, std::uint32_t paint, std::uint32_t alpha) {
    const auto mix = [&](unsigned shift) {
        return halves_over_255((pixel >> shift & alternate_bytes) * (255 - alpha) +
                               (paint >> shift & alternate_bytes) * alpha);
    };
    return mix(0) | mix(8) << 8U;
}

/// `towards` for a whole mask, with the same rounding, `Halves` at a time.
template <class Halves>
[[gnu::always_inline]] inline void blend_rows(std::uint32_t* pixels, std::size_t stride,
                                              const Mask& mask, Color color) {
    constexpr std::size_t step = sizeof(Halves) / sizeof(std::uint32_t);
    using Words [[gnu::vector_size(sizeof(Halves))]] = std::uint32_t;
    const auto paint = reinterpret_cast<Halves>(Words{} + opaque_pixel(color));
    const Halves paint_low = paint & 0xFF;
    const Halves paint_high = paint >> 8;
    const std::uint16_t opacity = color.alpha;
    const std::size_t width = mask.stride();
    const std::uint32_t* cells = mask.cells();
    for (int rows = mask.box().height(); rows > 0; --rows, pixels += stride, cells += width) {
        for (std::size_t x = 0; x < width; x += step) {
            Halves alpha;
            Halves old;
            std::memcpy(&alpha, cells + x, sizeof alpha);
            std::memcpy(&old, pixels + x, sizeof old);
            alpha = alpha * opacity + 0x80;
            alpha = (alpha + (alpha >> 8)) >> 8;
            const Halves low = (old & 0xFF) * (255 - alpha) + paint_low * alpha + 0x80;
            const Halves high = (old >> 8) * (255 - alpha) + paint_high * alpha + 0x80;
            const Halves blended = (low + (low >> 8)) >> 8 | ((high + (high >> 8)) & 0xFF00);
            std::memcpy(pixels + x, &blended, sizeof blended);
        }
    }
}

using NarrowHalves [[gnu::vector_size(16)]] = std::uint16_t;

// Chosen by hand and not by target_clones, whose resolver runs before ThreadSanitizer is ready.
#ifdef __x86_64__
using WideHalves [[gnu::vector_size(32)]] = std::uint16_t;

[[gnu::target("avx2")]] void blend_wide_rows(std::uint32_t* pixels, std::size_t stride,
                                             const Mask& mask, Color color) {
    blend_rows<WideHalves>(pixels, stride, mask, color);
}
#endif

void blend_mask(std::uint32_t* pixels, std::size_t stride, const Mask& mask, Color color) {
#ifdef __x86_64__
    if (__builtin_cpu_supports("avx2")) {
        blend_wide_rows(pixels, stride, mask, color);
        return;
    }
#endif
    blend_rows<NarrowHalves>(pixels, stride, mask, color);
}

} // namespace

Mask Mask::trimmed() const {
    const PixelBox ink = inked_box(box_, [&](int x, int y) { return at(x, y) > 0; });
    if (ink.empty()) {
        return {};
    }
    Mask tight(ink);
    for (int y = ink.y0; y < ink.y1; ++y) {
        std::copy_n(&cells_[index(ink.x0, y)], ink.width(), &tight.cells_[tight.index(ink.x0, y)]);
    }
    return tight;
}

// Touching fresh memory a small page at a time costs more than painting a whole chart.
Raster::Raster(int width, int height)
    : width_(width), height_(height), stride_(static_cast<std::size_t>(width) + spare),
      clip_(whole()) {
    const std::size_t bytes =
        (spare + stride_ * static_cast<std::size_t>(height)) * sizeof(std::uint32_t);
    const bool large = bytes >= huge_page / 8;
    const std::size_t rounded = large ? (bytes + huge_page - 1) / huge_page * huge_page : bytes;
    mapped_bytes_ = rounded + huge_page;
    mapping_ =
        ::mmap(nullptr, mapped_bytes_, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (mapping_ == MAP_FAILED) {
        throw std::bad_alloc();
    }
    void* start = mapping_;
    std::size_t room = mapped_bytes_;
    memory_ = static_cast<std::uint32_t*>(std::align(huge_page, rounded, start, room));
#ifdef MADV_HUGEPAGE
    ::madvise(memory_, rounded, MADV_HUGEPAGE);
#endif
}

Raster::~Raster() {
    ::munmap(mapping_, mapped_bytes_);
}

void Raster::fill(const PixelBox& box, Color color) {
    const PixelBox area = common_part(box, clip_);
    if (area.empty()) {
        return;
    }
    const std::uint32_t paint = opaque_pixel(color);
    for (int y = area.y0; y < area.y1; ++y) {
        std::uint32_t* pixels = row(y) + area.x0;
        if (color.alpha < 255) {
            std::transform(pixels, pixels + area.width(), pixels,
                           [&](std::uint32_t pixel) { return towards(pixel, paint, color.alpha); });
        } else if (y == area.y0) {
            std::fill_n(pixels, area.width(), paint);
        } else {
            std::copy_n(row(area.y0) + area.x0, area.width(), pixels);
        }
    }
}

void Raster::stamp(const Mask& mask, int x, int y, Color color) {
    const PixelBox box{x + mask.box().x0, y + mask.box().y0, x + mask.box().x1, y + mask.box().y1};
    const PixelBox area = common_part(box, clip_);
    if (area.empty()) {
        return;
    }
    if (area == box) {
        blend_mask(row(box.y0) + box.x0, stride_, mask, color);
        return;
    }
    for (int line = area.y0; line < area.y1; ++line) {
        for (int column = area.x0; column < area.x1; ++column) {
            blend(column, line, mask.at(column - x, line - y), color);
        }
    }
}

void Raster::fill_ring(Point center, double inner, double outer, Color color) {
    const PixelBox area = common_part(pixels_around(grown(box_at(center, {}), outer)), clip_);
    for (int y = area.y0; y < area.y1; ++y) {
        for (int x = area.x0; x < area.x1; ++x) {
            const double edge = distance({x + 0.5, y + 0.5}, center) - 0.5;
            const double hole = inner > 0 ? std::clamp(inner - edge, 0.0, 1.0) : 0;
            const double covered = std::clamp(outer - edge, 0.0, 1.0) - hole;
            if (covered > 0) {
                blend(x, y, static_cast<unsigned>(covered * 255), color);
            }
        }
    }
}

void Raster::blend(int x, int y, unsigned coverage, Color color) {
    std::uint32_t& pixel = row(y)[x];
    pixel = towards(pixel, opaque_pixel(color), halves_over_255(coverage * color.alpha));
}

} // namespace legible::render
