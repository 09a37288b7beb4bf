#include "harness/errors.hpp"
#include "harness/scratch.hpp"
#include "support/files.hpp"

namespace legible {
namespace {

using testing::error_of;
using testing::mentions;

TEST_CASE("a file is replaced only on commit, and leaves no temporary") {
    const testing::ScratchFolder folder;
    write_file(folder / "a.txt", "old");
    {
        const PendingFile abandoned(folder / "a.txt", "new");
    }
    CHECK(read_file(folder / "a.txt", 100) == "old");
    write_file(folder / "a.txt", "new");
    CHECK(read_file(folder / "a.txt", 100) == "new");
    CHECK(std::distance(std::filesystem::directory_iterator(folder.path()), {}) == 1);
}

TEST_CASE("writing through a link keeps the link and the file's permissions") {
    namespace fs = std::filesystem;
    const testing::ScratchFolder folder;
    write_file(folder / "real", "old");
    fs::permissions(folder / "real", fs::perms::owner_read | fs::perms::owner_write);
    fs::create_symlink(folder / "real", folder / "link");
    write_file(folder / "link", "new");
    CHECK(fs::is_symlink(folder / "link"));
    CHECK(read_file(folder / "real", 100) == "new");
    CHECK(fs::status(folder / "real").permissions() ==
          (fs::perms::owner_read | fs::perms::owner_write));
}

TEST_CASE("file errors name the file and the cause") {
    const testing::ScratchFolder folder;
    CHECK(error_of([&] { read_file(folder / "none.csv", 9); }) ==
          mentions("none.csv: cannot read it: No such file"));
    CHECK(error_of([&] { write_file(folder / "no/a.png", "x"); }) ==
          mentions("a.png: cannot write it"));
    write_file(folder / "big", "0123456789");
    CHECK(error_of([&] { read_file(folder / "big", 9); }) == mentions("\"file_bytes\" of 9"));
}

} // namespace
} // namespace legible
