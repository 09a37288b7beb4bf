import json
import unittest

from programs import ProgramTest


class Command(ProgramTest):
    def setUp(self):
        super().setUp()
        self.write("a.csv", "year,tea,coffee\n2023,1,4\n2024,2,5\n")

    def test_table(self):
        for fold in (["--fold", "tea,coffee"], ["--fold", "tea", "--fold", "coffee"], ["--fold-except", "year"]):
            done = self.legible("table", "a.csv", "--where", "year = 2024", *fold, "--derive", "half=value / 2", "--limit", "transform_bytes=100000")
            self.assertEqual(json.loads(done.stdout)["columns"][-1], {"name": "half", "type": "number", "values": [1, 2.5]})

    def test_plot(self):
        self.legible("plot", "a.csv", "--mark", "bar", "-x", "year", "-y", "tea", "-y", "coffee", "--where", "year = 2024", "--derive", "tea=tea + 1",
                     "--template", "{value} cups", "--label-where", "series = 'tea'", "-o", "out.png", "--layout", "out.json")
        self.assertEqual([text["text"] for text in json.loads(self.read("out.json"))["texts"] if text["role"] == "label"], ["3 cups"])


if __name__ == "__main__":
    unittest.main()
