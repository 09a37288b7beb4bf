#include "harness/errors.hpp"
#include "render/render.hpp"
#include "render/scenes.hpp"

#include <future>
#include <latch>
#include <thread>

namespace legible::testing {
namespace {

std::string in_all_formats(const scene::Scene& scene) {
    return render::png(scene, {}, {}) + render::pdf(std::array{&scene}, {}) +
           render::svg(scene, {});
}

/// Starts the work on several threads at once, and then alone, and wants the same bytes from all.
void check_same_on_threads(const auto& work) {
    constexpr int threads = 6;
    std::latch start(threads);
    std::vector<std::future<std::string>> results(threads);
    for (std::future<std::string>& result : results) {
        result = std::async(std::launch::async, [&] {
            start.arrive_and_wait();
            return work();
        });
    }
    for (const std::future<std::string>& result : results) {
        result.wait();
    }
    const std::string alone = work();
    for (std::future<std::string>& result : results) {
        CHECK((result.get() == alone));
    }
}

} // namespace

TEST_CASE("threads that shape and paint from cold caches get the same bytes") {
    check_same_on_threads([] { return in_all_formats(list_of(many_scripts)); });
}

TEST_CASE("threads can paint one scene") {
    scene::Scene scene = sampler();
    scene.layers.push_back({{cloud(600, scene.size, 2), noisy_line(2000, scene.size, 3)}});
    check_same_on_threads([&] { return in_all_formats(scene); });
}

TEST_CASE("a scene outlives its fonts, and a later font never draws an earlier one's glyphs") {
    const auto written_in = [](const std::string& family, const std::string& file) {
        const Fonts fonts({.files = {"/usr/share/fonts/truetype/noto/" + file}, .system = false});
        return scene_of(
            {99, 30},
            {scene::Text{typeset::Shaper(fonts, {}).shape("Glyphs", {family}), {}, black}});
    };
    check_same_on_threads([&] {
        return in_all_formats(written_in("Noto Serif", "NotoSerif-Regular.ttf")) +
               in_all_formats(written_in("Noto Sans", "NotoSans-Regular.ttf"));
    });
}

TEST_CASE("another thread can cancel a long drawing") {
    scene::Dots discs;
    discs.dots.assign(1'000'000, {300, 300, 290, faded(black, 0.1)});
    const scene::Scene scene = scene_of({600, 600}, {discs});
    std::stop_source source;
    const std::jthread canceller([&] {
        std::this_thread::sleep_for(std::chrono::milliseconds(20));
        source.request_stop();
    });
    CHECK(error_of([&] { render::png(scene, {.stop = source.get_token()}, {}); }) ==
          mentions("cancelled"));
}

} // namespace legible::testing
