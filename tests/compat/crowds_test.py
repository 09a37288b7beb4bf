import json
import unittest

from programs import ProgramTest


class Crowds(ProgramTest):
    def test_groups_and_relaxing(self):
        data = self.write("a.json", {"x": [1, 2], "kind": ["Tea", "Tea"]})
        flags = ["-x", "x", "-y", "x", "--label", "kind", "--per", "group", "--no-relax", "--print-spec"]
        chart = json.loads(self.legible("plot", data, *flags).stdout)
        self.assertEqual(chart["marks"][0]["label"], {"text": "kind", "per": "group", "relax": False})


if __name__ == "__main__":
    unittest.main()
