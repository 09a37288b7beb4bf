"""Print the test cases that passed and failed in Meson's log, as 'N passed, N failed'."""

import json
import re
import sys


def counts(entry):
    output = entry.get("stdout", "") + entry.get("stderr", "")
    passed = failed = 0
    if found := re.search(r"test cases: *\d+ \| *(\d+) passed \| *(\d+) failed", output):
        passed, failed = map(int, found.groups())
    elif found := re.search(r"^Ran (\d+) tests? in .*\n\n(.*)", output, re.M):
        failed = sum(map(int, re.findall(r"(?:failures|errors)=(\d+)", found[2])))
        passed = max(0, int(found[1]) - failed)
    # A suite that crashed, leaked or ran nothing has failed, whatever it counted.
    if entry["result"] != "OK" or passed == 0:
        failed = max(failed, 1)
    return passed, failed


with open(sys.argv[1], encoding="utf-8") as log:
    suites = [counts(json.loads(line)) for line in log]
passed, failed = (sum(column) for column in zip(*suites, strict=True))
print(f"{passed} passed, {failed} failed")
sys.exit(failed > 0)
