import json
import re
import resource
import subprocess
import unittest

from programs import ROOT, ProgramTest, cap_memory, dots

COUNTRIES = ROOT / "gallery/data/gapminder-health-income.csv"
PLOT = ["plot", COUNTRIES, "-x", "income", "-y", "health", "--log-x", "--label", "country", "--effort", "fast"]


class Plot(ProgramTest):
    def test_each_format_is_the_same_on_every_run(self):
        for extension, start in (("png", b"\x89PNG"), ("pdf", b"%PDF"), ("svg", b"<")):
            self.legible(*PLOT, "-o", f"a.{extension}")
            self.legible(*PLOT, "--threads", 1, "-o", f"b.{extension}")
            self.assertTrue(self.read(f"a.{extension}").startswith(start))
            self.assertEqual(self.read(f"a.{extension}"), self.read(f"b.{extension}"))

    def test_the_printed_spec_renders_the_same_chart_from_anywhere(self):
        self.write("specs/chart.json", self.legible(*PLOT, "--title", '"<&>"', "--print-spec").stdout.decode())
        self.legible(*PLOT, "--title", '"<&>"', "-o", "plotted.png")
        self.legible("render", "specs/chart.json", "-o", "rendered.png")
        self.assertEqual(self.read("plotted.png"), self.read("rendered.png"))

    def test_strict_fails_on_a_dropped_label_and_still_draws(self):
        done = self.legible(*PLOT, "-o", "a.png", "--layout", "-", "--strict", status=3)
        report = json.loads(done.stdout)
        self.assertEqual(sum(text["role"] == "label" for text in report["texts"]) + len(report["dropped"]), 187)
        self.assertIn(b"warning: %d labels" % len(report["dropped"]), done.stderr)
        self.assertTrue(self.read("a.png"))

    def test_dashes_are_the_standard_streams(self):
        done = self.legible(
            "plot", "-", "--mark", "pie", "-x", "k", "-y", "n", "-o", "-", input=b"k;n\nTea;1,5\nJam;2\n"
        )
        self.assertTrue(done.stdout.startswith(b"\x89PNG"))


class Render(ProgramTest):
    def test_several_charts_make_a_page_each(self):
        charts = [self.write(f"{i}.json", dots(i, title=f"Month {i}")) for i in range(3)]
        self.legible(
            "render", *charts, "-o", "all.pdf", "--paper", "a4", "--pdf-title", "Report", "--layout", "all.json"
        )
        about = subprocess.check_output(["pdfinfo", self.folder / "all.pdf"], text=True)
        self.assertRegex(about, r"(?s)Title: +Report.*Pages: +3.*A4")
        self.assertEqual(len(json.loads(self.read("all.json"))), 3)
        self.assertIn(b"only a PDF", self.legible("render", *charts, "-o", "all.png", status=1).stderr)

    def test_a_report_holds_problems_that_place_solves_alike(self):
        self.legible("render", self.write("a.json", dots(count=40)), "-o", "a.svg", "--layout", "report.json")
        (labeling,) = json.loads(self.read("report.json"))["labelings"]
        again = self.legible("place", "-", input=json.dumps(labeling["problem"]).encode())
        self.assertEqual(json.loads(again.stdout), labeling["placement"])

    def test_table_shows_types_and_values(self):
        shown = json.loads(
            self.legible("table", self.write("a.csv", "day,n\n03/04/2025,\n"), "--date-order", "day-first").stdout
        )
        self.assertEqual(shown["columns"][0], {"name": "day", "type": "date", "values": ["2025-04-03"]})
        self.assertEqual(shown["columns"][1]["values"], [None])


class BadInput(ProgramTest):
    def refused(self, words, message, **options):
        self.write("out.png", "the old picture")
        done = self.legible(*words, "-o", "out.png", status=1, **options)
        self.assertEqual(done.stderr.count(b"\n"), 1, done.stderr)
        self.assertIn(message, done.stderr.decode())
        self.assertEqual(self.read("out.png"), b"the old picture")
        self.assertEqual(list(self.folder.glob(".*")), [])

    def test_one_message_names_the_cause_and_the_place(self):
        self.refused(["plot", "none.csv", "-x", "a", "-y", "b"], "none.csv: cannot read it")
        self.refused(["plot", COUNTRIES, "-x", "incom", "-y", "health"], 'did you mean "income"?')
        self.refused([*PLOT, "--width", "0"], "--width: must be from 1")
        self.refused([*PLOT, "--height", "nan"], "--height: must be from 1")
        self.refused([*PLOT, "--mark", "bar", "--size", "income"], "--size: does not apply to --mark bar, only to dot")
        self.refused([*PLOT, "--stack", "none"], "--stack: does not apply to --mark dot, only to area and bar")
        self.refused([*PLOT, "--mark", "trend"], "--label: does not apply to --mark trend")
        self.refused([*PLOT, "--mark", "pie"], "--label: -x already names a pie's slices")
        self.refused([*PLOT[:6], "--mark", "line", "--top", 3], '--top: needs a "priority" column')
        self.refused([*PLOT, "--limit", "row=3"], 'did you mean "rows"?')
        self.refused([*PLOT, "--layout", "none/report.json"], "none/report.json: cannot write it")
        self.refused(["render", self.write("a.json", '{"title": }')], "a.json, line 1, column 11: malformed JSON")
        self.refused(["render", self.write("a.json", {"x": {"typ": "log"}})], "a.json: x.typ: unknown key")

    def test_a_terminal_gets_no_control_characters(self):
        self.refused(["render", self.write("a.json", {"\x1b[2J": 1})], r"\u001b[2J")

    def test_a_full_disk_leaves_the_old_file(self):
        self.refused(
            PLOT, "out.png: cannot write it", preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (999, 999))
        )

    def test_limits_refuse_at_once_under_a_cap_on_memory_and_time(self):
        huge_label = dots()
        huge_label["data"][0]["name"] = "word " * 1_000_000
        for chart, limit in (
            (dots(width=30_000, height=30_000), "pixels"),
            (huge_label, "text_bytes"),
            ("[" * 200_000, "json_depth"),
        ):
            self.refused(["render", self.write("a.json", chart)], f'the limit "{limit}"', preexec_fn=cap_memory)
        self.refused(
            ["render", self.write("a.json", dots()), "--scale", 30], 'the limit "pixels"', preexec_fn=cap_memory
        )

    def test_wrong_usage_is_status_two(self):
        for words in (
            [],
            ["draw"],
            ["plot"],
            [*PLOT],
            [*PLOT, "-o", "a.png", "--effort", "most"],
            ["render", "a.json", "--wide"],
        ):
            self.assertIn(b"--help", self.legible(*words, status=2).stderr)

    def test_help_shows_examples(self):
        for command in ([], ["plot"], ["render"], ["batch"], ["table"], ["place"]):
            self.assertIn(b"Example", self.legible(*command, "--help").stdout)
        self.assertTrue(re.fullmatch(rb"legible \d+\.\d+\.\d+\n", self.legible("--version").stdout))


if __name__ == "__main__":
    unittest.main()
