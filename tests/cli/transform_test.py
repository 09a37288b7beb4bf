import json
import unittest

from programs import ProgramTest, cap_memory


class Transforms(ProgramTest):
    def setUp(self):
        super().setUp()
        self.write("a.csv", "name,a,b\nAsh,1,4\nElm,2,5\n")

    def test_errors_name_the_flag(self):
        for flags, start in (
            (["--where", "c"], "--where: "),
            (["--derive", "z=c"], "--derive z: "),
            (["--fold", "c"], "--fold: "),
            (["--fold-except", "c"], "--fold-except: "),
            (["-y", "c"], "-y: "),
            (["--template", "{c}"], "--template: "),
            (["--label", "name", "--label-where", "c"], "--label-where: "),
        ):
            done = self.legible("plot", "a.csv", "-x", "a", "-y", "b", *flags, "-o", "out.svg", status=1, text=True)
            self.assertIn(f'{start}unknown column "c"', done.stderr)
        self.assertIn("--where: ", self.legible("table", "a.csv", "--where", "c", status=1, text=True).stderr)
        self.legible("table", "a.csv", "--derive", "z", status=2)

    def test_a_malformed_flag_is_wrong_usage(self):
        for flag, value in (
            ("--derive", "a>=1"),
            ("--derive", "a == 1"),
            ("--derive", "iif(a=1, 2, 3)"),
            ("--derive", "=1"),
            ("--where", ""),
            ("--fold", "a,,b"),
        ):
            self.assertIn(f"{flag}: expected", self.legible("table", "a.csv", flag, value, status=2, text=True).stderr)

    def test_names_to_fold_may_hold_commas_and_spaces(self):
        self.write("b.csv", 'year,"Korea, South",New Zealand\n2024,1,2\n')
        table = json.loads(self.legible("table", "b.csv", "--fold", '"Korea, South", New Zealand').stdout)
        self.assertEqual(table["columns"][1]["values"], ["Korea, South", "New Zealand"])
        self.assertIn(
            "double quotes", self.legible("table", "b.csv", "--fold", "Korea, South", status=1, text=True).stderr
        )

    def test_the_printed_chart_has_the_steps_in_order(self):
        spec = self.legible(
            "plot",
            "a.csv",
            "--derive",
            "c = a = 1",
            "--fold",
            "a,b",
            "--where",
            "c",
            "--derive",
            "d=1",
            "-x",
            "name",
            "-y",
            "value",
            "--print-spec",
        ).stdout
        self.assertEqual(
            json.loads(spec)["transform"],
            [{"derive": {"c": " a = 1"}}, {"fold": ["a", "b"]}, {"where": "c"}, {"derive": {"d": "1"}}],
        )

    def test_a_pie_takes_a_template(self):
        self.legible(
            "plot", "a.csv", "--mark", "pie", "-x", "name", "-y", "a", "--template", "{a} of {name}", "-o", "out.svg"
        )
        self.assertIn(b"2 of Elm", self.read("out.svg"))
        self.legible("plot", "a.csv", "--mark", "pie", "-x", "name", "-y", "a", "-y", "b", "-o", "out.svg", status=1)

    def test_a_greedy_expression_is_refused_within_little_memory(self):
        self.write("long.csv", "n\n" + "".join(f"{n}\n" for n in range(200_000)))
        wide = f"n || '{'x' * 9000}'"
        for expression in (
            wide,
            f"rank() over (order by {wide})",
            f"max({wide}) over (rows 150000 preceding)",
            " + ".join(f"sum(n) over (order by n % {i})" for i in range(2, 200)),
        ):
            done = self.legible(
                "table",
                "long.csv",
                "--derive",
                f"z={expression}",
                "--limit",
                "transform_bytes=100000000",
                status=1,
                text=True,
                preexec_fn=cap_memory,
            )
            self.assertIn("transform_bytes", done.stderr)


if __name__ == "__main__":
    unittest.main()
