import json
import unittest
from pathlib import Path

from programs import ProgramTest

WORKBOOK = Path(__file__).resolve().parent / "charts/shops.xlsx"


class Reading(ProgramTest):
    def columns(self, *arguments):
        return json.loads(self.legible("table", *arguments).stdout)["columns"]

    def test_a_sheet_and_its_first_row(self):
        share = self.columns(WORKBOOK, "--sheet", "Shops", "--data-line", 6)[2]
        self.assertEqual(share, {"name": "North Share", "type": "number", "unit": {"percent": True}, "values": [7]})
        self.legible("plot", WORKBOOK, "--sheet", 2, "--mark", "bar", "-x", "Shop", "-y", "North Price", "-o", "out.svg")

    def test_a_part_of_json(self):
        file = self.write("a.json", {"a": {"x": [1, 2]}, "b": {"y": [3]}})
        self.assertEqual(self.columns(file, "--json-path", "b")[0]["values"], [3])


if __name__ == "__main__":
    unittest.main()
