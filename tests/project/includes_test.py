"""The folders of src/ include only what the table in docs/architecture.md allows."""

import re
import unittest

from programs import ROOT

# Each of these libraries has one folder that may use it.
OWNERS = {
    "cairo": {"render"},
    "nlohmann": {"json"},
    "microhttpd": {"server"},
    "sqlite3": {"transform"},
    "CLI/": {"program", "cli", "server"},
}


def allowed_by_folder():
    rows = re.findall(r"^\| `(\w+)` \|[^|]*\|([^|]*)\|$", (ROOT / "docs/architecture.md").read_text(), re.M)
    direct = {folder: set(re.findall(r"\w+", others)) for folder, others in rows}

    def closure(folder):
        return {folder}.union(*(closure(other) for other in direct[folder]))

    return {folder: closure(folder) for folder in direct}


def includes(pattern):
    for path in (ROOT / "src").rglob("*.[ch]pp"):
        for name in re.findall(pattern, path.read_text(), re.M):
            yield path.relative_to(ROOT / "src"), name


class Includes(unittest.TestCase):
    def test_the_table_lists_every_folder(self):
        self.assertEqual(set(allowed_by_folder()), {path.name for path in (ROOT / "src").iterdir() if path.is_dir()})

    def test_folders_keep_to_the_table(self):
        allowed = allowed_by_folder()
        self.assertEqual(
            [(path, other) for path, other in includes(r'^#include "(\w+)/') if other not in allowed[path.parts[0]]], []
        )

    def test_heavy_libraries_stay_in_their_folders(self):
        strays = [
            (path, name)
            for path, name in includes(r"^#include <(.*)>")
            for library, owners in OWNERS.items()
            if name.startswith(library) and path.parts[0] not in owners
        ]
        self.assertEqual(strays, [])

    def test_the_labelers_need_only_the_standard_library(self):
        own = r"legible/(label/.*|geometry|error|export|by_name)\.hpp"
        strays = [
            (path, name)
            for path, name in includes(r"^#include <(.*\..*)>")
            if path.parts[0] in ("label", "geometry") and not re.fullmatch(own, name)
        ]
        self.assertEqual(strays, [])


if __name__ == "__main__":
    unittest.main()
