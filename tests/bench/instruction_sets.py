"""The scatter labeler's portable code beside the same source compiled for AVX2, in one run."""

import json
import subprocess
import sys

ROWS = "^(clusters/(default|iterative_greedy)|relaxed_clusters/default|relaxed_cloud/100000/)"


def fastest_runs(program):
    flags = [f"--benchmark_filter={ROWS}", "--benchmark_format=json", "--benchmark_repetitions=3"]
    runs = json.loads(subprocess.check_output([program, *flags], stderr=subprocess.DEVNULL))["benchmarks"]
    slowest_first = sorted(runs, key=lambda run: -run["real_time"])
    return {run["name"]: run for run in slowest_first if run["run_type"] == "iteration"}


portable, wide = (fastest_runs(program) for program in sys.argv[1:])
for name, run in sorted(portable.items()):
    assert all(run[figure] == wide[name][figure] for figure in ("placed", "gap")), f"{name}: the answers differ"
    own, other = run["real_time"], wide[name]["real_time"]
    print(f"{name}: SSE2 {own:.0f} ms; AVX2 {other:.0f} ms; ratio {own / other:.2f}")
