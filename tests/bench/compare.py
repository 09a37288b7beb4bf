"""legible beside gnuplot and matplotlib, and its server beside its library, all in one run.

All load goes to a server that this script starts on loopback, and is bounded in count and time.
"""

import http.client
import io
import json
import os
import re
import subprocess
import sys
import tempfile
import timeit
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from pathlib import Path

import numpy
from matplotlib.figure import Figure
from programs import LEGIBLE, ROOT, Server, dots

CHART_BENCH = sys.argv[1]
COUNTRIES = ROOT / "gallery/data/gapminder-health-income.csv"
THIRTY_DOTS = ROOT / "tests/bench/thirty-dots.json"


def fastest_ms(work, runs):
    return 1000 * min(timeit.repeat(work, number=1, repeat=runs))


def library(name):
    """The best of five results of one of chart_bench.cpp's benchmarks."""
    flags = [
        f"--benchmark_filter=^{name}(/|$)",
        "--benchmark_format=json",
        "--benchmark_repetitions=5",
        "--benchmark_min_time=0.25",
    ]
    runs = json.loads(subprocess.check_output([CHART_BENCH, *flags], stderr=subprocess.DEVNULL))["benchmarks"]
    return min((run for run in runs if run["run_type"] == "iteration"), key=lambda run: run["real_time"])


def whole_process(folder):
    script = (
        f"set term pngcairo size 1200,800; set output '{folder}/gnuplot.png';"
        "set datafile separator ','; set logscale x; set key off;"
        f"plot '{COUNTRIES}' skip 1 using 2:3 with points pt 7,"
        "'' skip 1 using 2:3:1 with labels left noenhanced font ',8'"
    )
    peer = fastest_ms(lambda: subprocess.run(["gnuplot", "-e", script], check=True), 15)
    for effort in ("fast", "default"):
        command = [LEGIBLE, "plot", COUNTRIES, "-x", "income", "-y", "health", "--log-x", "--label", "country"]
        command += ["--color", "region", "--width", "1200", "--height", "800"]
        command += ["--effort", effort, "-o", f"{folder}/legible.png"]
        own = fastest_ms(partial(subprocess.run, command, check=True, stderr=subprocess.DEVNULL), 15)
        peak = int(subprocess.run(["time", "-f", "%M", *command], capture_output=True).stderr.split()[-1]) / 1024
        print(
            f"187 countries, whole process, {effort}: {own:.1f} ms and {peak:.0f} MiB; "
            f"gnuplot {peer:.1f} ms; ratio {own / peer:.2f}"
        )


def warm_process():
    across, up = numpy.random.default_rng(0).standard_normal((2, 10**6))

    def named_dots(plot):
        plot.plot(across[:30], up[:30], "o")
        for number, position in enumerate(zip(across[:30], up[:30], strict=True)):
            plot.text(*position, f"Point {number}")

    def png(fill):
        page = Figure((7.2, 4.5), 100)
        fill(page.add_subplot())
        page.savefig(io.BytesIO())

    for name, fill in (
        ("labelled_dots/30", named_dots),
        ("many_dots/1000000", lambda plot: plot.plot(across, up, "o", ms=3, mew=0, alpha=0.3)),
        ("long_line/1000000", lambda plot: plot.plot(numpy.cumsum(up))),
    ):
        own, peer = library(name)["real_time"], fastest_ms(partial(png, fill), 5)
        print(f"{name}: {own:.1f} ms; matplotlib {peer:.0f} ms; {peer / own:.1f} times as fast")


def throughput(folder):
    script = Path(folder, "post.lua")
    script.write_text(f'wrk.method = "POST"\nwrk.body = io.open("{THIRTY_DOTS}"):read("*a")\n')
    server = Server(folder, [])
    report = subprocess.check_output(
        ["wrk", "-t1", f"-c{4 * os.cpu_count()}", "-d5s", "-s", script, f"{server.url}/render"], text=True
    )
    server.stop()
    assert "Non-2xx" not in report, report
    served, own = float(re.search(r"Requests/sec: *([\d.]+)", report)[1]), library("all_cores")["items_per_second"]
    print(f"30 labelled dots: the server {served:.0f} a second; the library {own:.0f}; {served / own:.0%}")


def soak(folder, requests=50_000, clients=5):
    server = Server(folder, [])
    bad = [
        "{",
        json.dumps({"titel": 1}),
        json.dumps(dots(width=30000, height=30000)),
        json.dumps({**dots(), "data": "a.csv"}),
    ]
    kinds = [
        (f"/render?format={form}", json.dumps(dots(seed, 4 + seed, width=360, height=240)))
        for seed, form in enumerate(["png", "svg", "pdf", "layout"] * 4)
    ] + [("/render", body) for body in bad]
    answers = [server.ask(*kind)[::2] for kind in kinds]
    assert [status == 200 for status, _ in answers] == [True] * 16 + [False] * 4

    def wrong_answers(first):
        connection = http.client.HTTPConnection("127.0.0.1", server.port, timeout=30)
        wrong = 0
        for number in range(first, first + requests // 5 // clients):
            connection.request("POST", *kinds[number % len(kinds)])
            reply = connection.getresponse()
            wrong += (reply.status, reply.read()) != answers[number % len(kinds)]
        connection.close()
        return wrong

    wrong, resident = 0, []
    with ThreadPoolExecutor(clients) as pool:
        for _ in range(5):
            wrong += sum(pool.map(wrong_answers, range(clients)))
            resident.append(
                round(
                    int(re.search(r"VmRSS:\s*(\d+)", Path(f"/proc/{server.process.pid}/status").read_text())[1]) / 1024,
                    1,
                )
            )
    server.stop()
    print(f"{requests} mixed requests, a fifth bad: {wrong} wrong answers; MiB after each fifth: {resident}")
    assert wrong == 0


with tempfile.TemporaryDirectory() as scratch:
    parts = {
        "process": lambda: whole_process(scratch),
        "warm": warm_process,
        "throughput": lambda: throughput(scratch),
        "soak": lambda: soak(scratch),
    }
    for part in sys.argv[2:] or parts:
        parts[part]()
