import json
import unittest

from programs import ProgramTest


class Color(ProgramTest):
    def chart(self, *flags):
        data = self.write("a.json", {"x": [1, 2], "kind": ["Tea", "a=b, c"]})
        return json.loads(self.legible("plot", data, "-x", "x", "-y", "x", *flags, "--print-spec").stdout)

    def test_names(self):
        names = ["--highlight", "Tea", "--highlight", "a=b, c", "--color-map", "a=b, c=rgb(0, 9, 9)"]
        chart = self.chart("--color", "kind", *names)
        self.assertEqual(chart["highlight"], ["Tea", "a=b, c"])
        self.assertEqual(chart["color"], {"map": {"a=b, c": "rgb(0, 9, 9)"}})

    def test_classes(self):
        self.assertEqual(self.chart("--color", "x", "--breaks", "-1,1.5")["color"], {"breaks": [-1, 1.5]})
        self.assertEqual(self.chart("--color", "x", "--quantiles", "2")["color"], {"quantiles": 2})


if __name__ == "__main__":
    unittest.main()
