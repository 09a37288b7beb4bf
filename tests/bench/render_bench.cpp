#include "render/render.hpp"
#include "render/scenes.hpp"

#include <benchmark/benchmark.h>

namespace legible::testing {
namespace {

constexpr Size usual{720, 450};
constexpr std::size_t million = 1'000'000;

using Encoder = std::string (*)(const scene::Scene&);

std::string png(const scene::Scene& scene) {
    return render::png(scene, {}, {});
}

std::string pdf(const scene::Scene& scene) {
    return render::pdf(std::array{&scene}, {});
}

std::string svg(const scene::Scene& scene) {
    return render::svg(scene, {});
}

void measure(benchmark::State& state, const auto& make_file) {
    std::size_t bytes = 0;
    for ([[maybe_unused]] const auto round : state) {
        bytes = make_file().size();
    }
    state.counters["bytes"] = static_cast<double>(bytes);
}

// These two include shaping the text.
void thirty_labels(benchmark::State& state, Encoder encode) {
    measure(state, [&] { return encode(labelled_dots(usual, 30)); });
}

void many_labels(benchmark::State& state, Encoder encode) {
    measure(state, [&] { return encode(labelled_dots({1200, 800}, 187)); });
}

void million_dots(benchmark::State& state, Encoder encode) {
    const scene::Scene scene = scene_of(usual, {cloud(million, usual, 3.5)});
    measure(state, [&] { return encode(scene); });
}

void million_point_line(benchmark::State& state, Encoder encode) {
    const scene::Scene scene = scene_of(usual, {noisy_line(million, usual, 25)});
    measure(state, [&] { return encode(scene); });
}

#define IN_EACH_FORMAT(work)                                                                       \
    BENCHMARK_CAPTURE(work, png, png)->Unit(benchmark::kMillisecond);                              \
    BENCHMARK_CAPTURE(work, pdf, pdf)->Unit(benchmark::kMillisecond);                              \
    BENCHMARK_CAPTURE(work, svg, svg)->Unit(benchmark::kMillisecond)

IN_EACH_FORMAT(thirty_labels);
IN_EACH_FORMAT(many_labels);
IN_EACH_FORMAT(million_dots);
IN_EACH_FORMAT(million_point_line);

} // namespace
} // namespace legible::testing

BENCHMARK_MAIN();
