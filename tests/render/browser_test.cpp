#include "render/viewers.hpp"

#include <unistd.h>

namespace legible::testing {
namespace {

/// A page at twice its size in Chromium, which is shown one font that has only symbols.
Picture in_browser(const std::string& html) {
    const std::string hide_fonts =
        "mkdir fonts && cp /usr/share/fonts/truetype/noto/NotoSansSymbols-Regular.ttf fonts && "
        "echo \"<fontconfig><dir>$PWD/fonts</dir><cachedir>$PWD/cache</cachedir></fontconfig>\" "
        ">fonts.conf && export FONTCONFIG_FILE=$PWD/fonts.conf && ";
    const std::string chromium =
        "chromium --headless --disable-gpu --disable-quic --no-first-run --disable-sync "
        "--disable-background-networking --disable-component-update --user-data-dir=profile "
        "--host-resolver-rules='MAP * ~NOTFOUND' --hide-scrollbars --disable-lcd-text "
        "--force-device-scale-factor=2 --window-size=640,1200 --screenshot=shot.png ";
    const std::string sandbox = ::geteuid() == 0 ? "--no-sandbox " : "";
    return read_png(output_of(hide_fonts + chromium + sandbox + "in.html >log 2>&1 && cat shot.png",
                              "in.html", html));
}

Picture below(Picture picture, int rows) {
    picture.pixels.erase(picture.pixels.begin(),
                         picture.pixels.begin() + std::ptrdiff_t{rows} * picture.width);
    picture.height -= rows;
    return picture;
}

} // namespace

TEST_CASE("two SVGs on one page look like their PNGs in a browser that lacks the fonts") {
    std::vector<std::string> texts(many_scripts.begin(), many_scripts.end());
    texts.insert(texts.end(), {"in שלום (12%) عالم end", "e\u0301\u0323 a\u00A0b\u2011c 1\u20442",
                               "two  spaces \U0010FFFD box"});
    const scene::Scene first = sampler();
    scene::Scene second = list_of(texts);
    second.background = palette[1];
    for (scene::Item& item : second.layers[0].items) {
        std::get<scene::Text>(item).halo = white;
    }
    const Picture page =
        in_browser("<!doctype html><meta charset=utf-8><style>svg{display:block}</style>"
                   "<body style='margin:0;font:italic bold 30px "
                   "serif;letter-spacing:3px;text-transform:uppercase'>" +
                   render::svg(first, {}) + render::svg(second, {}));
    CHECK(blurred_difference(picture_of(first, 2), page) <= 80);
    CHECK(blurred_difference(picture_of(second, 2), below(page, 440)) <= 60);
}

} // namespace legible::testing
