import json
import os
import unittest
from pathlib import Path
from unittest import mock

from programs import ROOT, ProgramTest

HERE = Path(__file__).resolve().parent
FONT = ROOT / "fonts/Inter-Regular.otf"
READING = ["--data-format", "csv", "--encoding", "utf-8", "--delimiter", ";", "--decimal", ",", "--date-order", "day-first", "--header-line", 1, "--type", "n=number"]
RESOURCES = ["--limit", "rows=100", "--font-file", FONT, "--no-system-fonts", "--threads", 1]
OUTPUT = ["--output", "out", "--output-format", "pdf", "--layout", "out.json", "--scale", 2, "--paper", "a5", "--landscape", "--pdf-title", "T", "--strict"]
LIMITS = "pixels file_bytes body_bytes json_depth rows columns marks labels text_bytes categories facets ticks bins image_pixels".split()


class Command(ProgramTest):
    def setUp(self):
        super().setUp()
        self.write("a.csv", "day;n;m;name\n01/02/2025;1,5;3;One\n02/02/2025;2,5;4;Two\n")

    def test_plot(self):
        self.legible("plot", "a.csv", "--mark", "dot", "-x", "n", "-y", "m", "--color", "name", "--size", "n", "--shape", "name", "--facet", "name",
                     "--label", "name", "--method", "scatter", "--priority", "n", "--top", 2, "--overflow", "key", "--effort", "best", "--log-x", "--log-y",
                     "--title", "T", "--subtitle", "S", "--caption", "C", "--width", 800, "--height", 500, "--theme", "print", "--legend", "right",
                     *READING, *RESOURCES, *OUTPUT)
        self.assertTrue(self.read("out").startswith(b"%PDF"))
        self.assertLessEqual({"width", "height", "texts", "labelings", "dropped", "warnings"}, set(json.loads(self.read("out.json"))))
        spec = self.legible("plot", "a.csv", "--mark", "bar", "-x", "name", "-y", "n", "--to", "m", "--stack", "none", "--sort", "ascending",
                            "--aggregate", "auto", "--print-spec", "-o", "out.svg").stdout
        self.assertEqual(json.loads(spec)["marks"][0]["type"], "bar")

    def test_stored_charts(self):
        self.legible("render", *sorted(HERE.glob("charts/*.json")), *RESOURCES, *[word for word in OUTPUT if word != "--strict"])
        self.assertTrue(all(report["texts"] for report in json.loads(self.read("out.json"))))
        self.legible("render", HERE / "charts/page.json", "-o", "page.png", "--strict")

    def test_stored_problems(self):
        for path in HERE.glob("problems/*.json"):
            placement = json.loads(self.legible("place", path, "--limit", "json_depth=9").stdout)
            self.assertEqual((bool(placement["labels"]), placement["unplaced"]), (True, []), path)

    def test_batch_table_and_schema(self):
        job = {"chart": str(HERE / "charts/page.json"), "output": "job.png", "layout": "job.json", "scale": 1}
        self.legible("batch", self.write("jobs.jsonl", job), "--scale", 2, "--strict", *RESOURCES)
        self.assertTrue(self.read("job.png") and self.read("job.json"))
        limits = [word for name in LIMITS for word in ("--limit", f"{name}=1000")]
        self.assertEqual(json.loads(self.legible("table", "a.csv", *READING, *limits).stdout)["columns"][1], {"name": "n", "type": "number", "values": [1.5, 2.5]})
        self.assertIn("properties", json.loads(self.legible("schema").stdout))


class Routes(ProgramTest):
    def test_every_flag_and_route(self):
        server = self.start_server("--host", "127.0.0.1", "--token", "t", "--queue", 4, "--deadline", 60, "--idle-timeout", 30, "--connections", 10, *RESOURCES)
        token = {"Authorization": "Bearer t"}
        for query in ("format=png&scale=2", "format=pdf&paper=letter&landscape=true", "format=svg", "format=layout"):
            status, headers, _ = server.ask(f"/render?{query}", (HERE / "charts/page.json").read_bytes(), headers=token)
            self.assertEqual((status, headers["X-Legible-Dropped"], headers["X-Legible-Warnings"]), (200, "0", "0"))
        self.assertEqual(set(json.loads(server.ask("/render", "{", headers=token)[2])), {"error", "path"})
        self.assertEqual(server.ask("/health")[0], 200)
        metrics = server.ask("/metrics", headers=token)[2].decode()
        for name in ("requests_total", "render_seconds_bucket", "dropped_labels_total", "renders_running", "renders_waiting"):
            self.assertIn(f"\nlegible_{name}", metrics)

    def test_a_token_from_a_file_or_the_environment(self):
        self.assertEqual(self.start_server("--token-file", self.write("token", "t")).ask("/metrics")[0], 401)
        with mock.patch.dict(os.environ, LEGIBLE_TOKEN="t"):
            self.assertEqual(self.start_server().ask("/metrics")[0], 401)


if __name__ == "__main__":
    unittest.main()
