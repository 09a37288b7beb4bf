"""tests/compat/ keeps up with the API: nothing is added without being used there."""

import json
import re
import subprocess
import unittest

from programs import LEGIBLE, ROOT, SERVER


def text_of(pattern):
    return "".join(path.read_text() for path in ROOT.glob(pattern))


def keys_in(schema):
    if isinstance(schema, list):
        return set().union(*map(keys_in, schema))
    return set(schema.get("properties", ())) | keys_in(list(schema.values())) if isinstance(schema, dict) else set()


class Coverage(unittest.TestCase):
    def test_every_function_field_and_enumerator(self):
        headers = re.sub(r"//.*", "", text_of("include/legible/**/*.hpp"))
        names = set(re.findall(r"^LEGIBLE_API [\w:]+ (\w+)\(", headers, re.M))
        for body in re.findall(r"^struct \w+ \{(.*?)^\};", headers, re.S | re.M):
            names.update(re.findall(r"^    [\w:<>, ]+ (\w+)(?:\{\}| = .*);", body, re.M))
        names.update(re.findall(r"\w+", " ".join(re.findall(r"enum class \w+ \{(.*?)\}", headers, re.S))))
        self.assertGreater(len(names), 250)
        self.assertEqual(names - set(re.findall(r"\w+", text_of("tests/compat/*.cpp"))), {"by_name"})

    def test_every_key_and_mark(self):
        schema = json.loads(subprocess.check_output([LEGIBLE, "schema"]))
        marks = {mark["properties"]["type"]["const"] for mark in schema["$defs"]["mark"]["oneOf"]}
        self.assertEqual(
            (keys_in(schema) | marks) - set(re.findall(r'"([\w$-]+)"', text_of("tests/compat/charts/*.json"))), set()
        )

    def test_every_flag(self):
        commands = [[SERVER], *([LEGIBLE, name] for name in ("plot", "render", "batch", "table", "place"))]
        helps = "".join(subprocess.check_output([*command, "--help"], text=True) for command in commands)
        flags = set(re.findall(r"^  (?:-\w,)?(--[\w-]+)", helps, re.M)) - {"--help", "--version", "--port"}
        self.assertEqual(flags - set(re.findall(r"--[\w-]+", text_of("tests/compat/*.py"))), set())


if __name__ == "__main__":
    unittest.main()
