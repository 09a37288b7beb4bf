import json
import unittest

from programs import ProgramTest


class Lines(ProgramTest):
    def test_place_and_angle(self):
        data = self.write("a.json", {"x": [1, 2], "kind": ["Tea", "Tea"]})
        flags = ["--mark", "line", "-x", "x", "-y", "x", "--label", "kind", "--at", "both", "--rotate", "-30"]
        chart = json.loads(self.legible("plot", data, *flags, "--print-spec").stdout)
        self.assertEqual(chart["marks"][0]["label"], {"text": "kind", "at": "both", "rotate": -30})


if __name__ == "__main__":
    unittest.main()
