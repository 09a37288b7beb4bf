import json
import os
import pty
import subprocess
import time
import unittest

from programs import LEGIBLE, ProgramTest, dots

PNG_END = b"IEND\xaeB`\x82"


def jobs(count):
    return "".join(json.dumps({"chart": dots(i), "output": f"{i}.png"}) + "\n" for i in range(count))


class Batch(ProgramTest):
    def test_bad_jobs_are_reported_by_line_and_the_rest_go_on(self):
        self.write("jobs/chart.json", dots(7))
        lines = [
            '{"chart": "chart.json", "output": "a.png", "layout": "a.json"}',
            "",
            "{oops",
            '{"chart": {"titel": 1}, "output": "b.png"}',
            '{"chart": "chart.json", "output": "./a.png"}',
            json.dumps({"chart": dots(), "output": "c.svg"}),
        ]
        messages = self.legible("batch", self.write("jobs/all.jsonl", "\r\n".join(lines)), status=1).stderr.decode()
        for expected in (
            "line 3: malformed JSON",
            "line 4: chart.titel: unknown key",
            "line 5: output: line 1 writes this file too",
            "3 of 5 jobs failed",
        ):
            self.assertIn(expected, messages)
        self.legible("render", "jobs/chart.json", "-o", "alone.png")
        self.assertEqual(self.read("jobs/a.png"), self.read("alone.png"))
        self.assertEqual(sorted(path.name for path in (self.folder / "jobs").glob("?.*")), ["a.json", "a.png", "c.svg"])

    def test_a_kill_leaves_only_whole_pictures(self):
        with subprocess.Popen([LEGIBLE, "batch", self.write("jobs.jsonl", jobs(5000))]) as batch:
            while not (self.folder / "20.png").exists() and batch.poll() is None:
                time.sleep(0.001)
            batch.kill()
        left = [path for path in self.folder.iterdir() if path.name != "jobs.jsonl"]
        self.assertTrue(0 < len(left) < 5000)
        self.assertEqual([path for path in left if not path.read_bytes().endswith(PNG_END)], [])

    def test_the_progress_bar_is_only_for_a_terminal(self):
        self.assertEqual(self.legible("batch", self.write("jobs.jsonl", jobs(3))).stderr, b"")
        screen, terminal = pty.openpty()
        self.addCleanup(os.close, screen)
        self.addCleanup(os.close, terminal)
        subprocess.run([LEGIBLE, "batch", self.folder / "jobs.jsonl"], stderr=terminal, check=True)
        # A terminal hands over its text in pieces, so read up to a mark of our own.
        os.write(terminal, b"END")
        shown = b""
        while not shown.endswith(b"END"):
            shown += os.read(screen, 4096)
        self.assertIn(b"] 3 of 3", shown)

    def test_gnu_parallel_splits_a_batch(self):
        self.legible("batch", self.write("whole/jobs.jsonl", jobs(12)))
        subprocess.run(
            ["parallel", "--pipe", "-N5", LEGIBLE, "batch", "-"],
            input=jobs(12),
            text=True,
            cwd=self.folder,
            env={**os.environ, "HOME": str(self.folder)},
            check=True,
        )
        for i in range(12):
            self.assertEqual(self.read(f"{i}.png"), self.read(f"whole/{i}.png"))


if __name__ == "__main__":
    unittest.main()
