// Each JSON file in charts/ and pictures/, and each example of the gallery, is held against the
// text of its scene. Those in pictures/ are held against a PNG too.
#include "harness/describe.hpp"
#include "harness/snapshot.hpp"
#include "layout/promise.hpp"
#include "snapshots/publish.hpp"
#include "spec/round_trip.hpp"

#include <set>

namespace fs = std::filesystem;

namespace legible::testing {
namespace {

fs::path in_project(const fs::path& path) {
    return LEGIBLE_SOURCE_DIR / path;
}

std::set<fs::path> files_in(const fs::path& folder, std::string_view extension) {
    std::set<fs::path> files;
    for (const fs::directory_entry& entry : fs::directory_iterator(in_project(folder))) {
        if (entry.path().extension() == extension) {
            files.insert(entry.path());
        }
    }
    REQUIRE_FALSE(files.empty());
    return files;
}

Figure check_scene(const Chart& chart, const std::string& name) {
    CAPTURE(name);
    Figure figure = layout(chart);
    std::string text = scene::describe(figure.contents().scene);
    for (const std::string& warning : figure.report().warnings) {
        text += "warning " + warning + "\n";
    }
    check_text_snapshot(name, text);
    CHECK(broken_promise(figure) == "");
    return figure;
}

} // namespace

TEST_CASE("small charts that each show one thing") {
    for (const fs::path& file : files_in("tests/snapshots/charts", ".json")) {
        check_scene(read_chart(file), "charts" / file.stem());
    }
}

TEST_CASE("small charts in which only a picture tells") {
    for (const fs::path& file : files_in("tests/snapshots/pictures", ".json")) {
        const std::string name = "pictures" / file.stem();
        check_picture_snapshot(name, check_scene(read_chart(file), name).png());
    }
}

TEST_CASE("the gallery") {
    for (const fs::path& file : files_in("gallery/examples", ".json")) {
        publish(read_chart(file), file.stem());
    }
    fs::current_path(in_project("gallery")); // The examples name their data from there.
    run_examples();
}

TEST_CASE("no snapshot outlives its chart") {
    const fs::path snapshots = "tests/snapshots";
    for (const char* folder : {"charts", "pictures"}) {
        CHECK(files_in(snapshots / folder, ".txt").size() ==
              files_in(snapshots / folder, ".json").size());
    }
    CHECK(files_in(snapshots / "gallery", ".txt").size() ==
          files_in("gallery/examples", ".json").size() +
              files_in("gallery/examples", ".cpp").size());
}

} // namespace legible::testing

void publish(const legible::Chart& chart, const std::string& name) {
    legible::testing::check_scene(chart, "gallery/" + name);
    legible::testing::check_round_trip(chart);
}
