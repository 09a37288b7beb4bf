"""The manual's examples work, and its schema agrees with the parser."""

import json
import os
import re
import subprocess
import unittest
from pathlib import Path

import jsonschema
from manual import PAGES, examples
from programs import LEGIBLE, ROOT, ProgramTest

SCHEMA = json.loads((ROOT / "docs/chart.schema.json").read_text())
VALIDATOR = jsonschema.Draft202012Validator(SCHEMA)


class Examples(ProgramTest):
    def setUp(self):
        super().setUp()
        (self.folder / "gallery").symlink_to(ROOT / "gallery")

    def test_every_chart_and_problem_is_accepted(self):
        for page, code in examples("json"):
            with self.subTest(page=page, code=code[:100]):
                file = self.write("docs/example.json", code)
                if "type" in json.loads(code):  # A mark alone, without its data.
                    VALIDATOR.validate({"marks": [json.loads(code)]})
                elif "method" in json.loads(code):
                    self.legible("place", file)
                else:
                    VALIDATOR.validate(json.loads(code))
                    self.legible("render", file, "-o", "example.png", "--strict")

    def test_every_command_runs(self):
        (self.folder / "build").symlink_to(Path(LEGIBLE).parent)
        path = f"{Path(LEGIBLE).parent}:{os.environ['PATH']}"
        for page, code in examples("sh"):
            with self.subTest(page=page):
                commands = re.sub(r"^\./run .*", "", code, flags=re.M)
                done = subprocess.run(
                    ["sh", "-ec", commands], cwd=self.folder, env={**os.environ, "PATH": path}, capture_output=True
                )
                self.assertEqual(done.returncode, 0, done.stderr)

    def test_every_link_leads_somewhere(self):
        prose = {page: re.sub(r"```.*?```", "", page.read_text(), flags=re.S) for page in PAGES}
        links = [(page, target) for page in PAGES for target in re.findall(r"\]\((?!https?:)([^)#]+)", prose[page])]
        self.assertEqual([(page.name, target) for page, target in links if not (page.parent / target).exists()], [])


def spoiled(value):
    """The value with one fault each: an unknown key in an object, or a wrong type anywhere."""
    if isinstance(value, dict):
        yield {**value, "unknown_key": 1}
        for key in value.keys() - {"data", "source", "types", "$schema"}:
            yield from ({**value, key: wrong} for wrong in spoiled(value[key]))
    elif isinstance(value, list):
        yield 7
        for at, item in enumerate(value):
            yield from ([*value[:at], wrong, *value[at + 1 :]] for wrong in spoiled(item))
    else:
        yield [[]]


class Schema(ProgramTest):
    def test_the_file_is_what_the_command_prints(self):
        jsonschema.Draft202012Validator.check_schema(SCHEMA)
        self.assertEqual(json.loads(self.legible("schema").stdout), SCHEMA)

    def test_it_accepts_the_gallery(self):
        for path in ROOT.glob("gallery/examples/*.json"):
            VALIDATOR.validate(json.loads(path.read_text()))

    def test_it_and_the_parser_accept_every_key_and_refuse_the_same_faults(self):
        good = [json.loads(path.read_text()) for path in sorted(ROOT.glob("tests/compat/charts/*.json"))]
        bad = [wrong for chart in good for wrong in spoiled(chart)]
        self.assertGreater(len(bad), 300)
        self.assertEqual([chart for chart in good if not VALIDATOR.is_valid(chart)], [])
        self.assertEqual([chart for chart in bad if VALIDATOR.is_valid(chart)], [])
        jobs = "".join(json.dumps({"chart": chart, "output": f"{i}.svg"}) + "\n" for i, chart in enumerate(good + bad))
        for workbook in ROOT.glob("tests/compat/charts/*.xlsx"):
            (self.folder / workbook.name).symlink_to(workbook)
        self.legible("batch", self.write("jobs.jsonl", jobs), status=1)
        self.assertEqual({path.name for path in self.folder.glob("*.svg")}, {f"{i}.svg" for i in range(len(good))})


if __name__ == "__main__":
    unittest.main()
