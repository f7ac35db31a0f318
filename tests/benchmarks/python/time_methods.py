"""Times the Python methods on the cases of python_rows.cpp, and prints nanoseconds by row.

usage: time_methods.py SITE_FOLDER CASES_FILE REPETITIONS
"""

import json
import sys
import time
import timeit
from pathlib import Path

sys.path.insert(0, sys.argv[1])

import bezkit  # noqa: E402
import numpy  # noqa: E402

CALLS = {
    "point": "own(t)",
    "derivative": "own.derivative(t, order=2)",
    "length": "own.length()",
    "bounds": "own.bounds()",
    "nearest": "own.nearest(target)",
    "split": "own.split(t)",
    "trim": "own.trim(t / 2, t)",
    "reverse": "own.reverse()",
    "elevate": "own.elevate(by=1)",
    "hodograph": "own.hodograph()",
    "intersect": "own.intersect(other)",
}


def timer(call, cases):
    """The loop, and the release of each result, count as Python's time."""
    return timeit.Timer(f"for own, other, t, target in cases: {call}", timer=time.thread_time,
                        globals={"cases": cases})


def main():
    given = json.loads(Path(sys.argv[2]).read_text())
    curves = [bezkit.Curve(case["points"]) for case in given]
    paths = [bezkit.Path([curve], "bracket/edge 1234") for curve in curves]
    targets = numpy.array([case["target"] for case in given])
    timers = {}
    for kind, shapes in ("curve", curves), ("path", paths):
        cases = [(shapes[i], shapes[i ^ 1], case["t"], targets[i]) for i, case in enumerate(given)]
        timers |= {f"{name}/{kind}": timer(call, cases) for name, call in CALLS.items()}
    for kind, own in ("curve", curves[0]), ("document", bezkit.Document(paths[:32])):
        timers[f"nearest-array/{kind}"] = timer(CALLS["nearest"], [(own, None, None, targets)])
    runs = [{row: own.timeit(2) / 2 for row, own in timers.items()}
            for _ in range(int(sys.argv[3]))]
    print(json.dumps({row: min(run[row] for run in runs) / len(given) * 1e9 for row in timers}))


main()
