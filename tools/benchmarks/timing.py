"""Timing side by side, and the rows of the report."""

import os
import subprocess
import sys
import tempfile
from pathlib import Path
from time import perf_counter

COMMAND = str(Path(sys.executable).with_name("thirdfriday"))


def best(works, rounds):
    """Each work's least time. They take turns, so that a slow spell of the machine hits them all."""
    times = [[] for _ in works]
    for _ in range(rounds):
        for work, taken in zip(works, times, strict=True):
            start = perf_counter()
            work()
            taken.append(perf_counter() - start)
    return [min(taken) for taken in times]


def run(*command, cache=None):
    settings = os.environ | ({"THIRDFRIDAY_CACHE": cache} if cache else {})
    return subprocess.run(list(map(str, command)), check=True, capture_output=True, text=True, env=settings).stdout


def peak_memory(*command):
    """In MiB. It is measured from a fresh parent, since a child starts at the size of the one that forks it."""
    script = (
        "import resource, subprocess, sys; subprocess.run(sys.argv[1:], check=True, capture_output=True);"
        "print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)"
    )
    return int(run(sys.executable, "-c", script, *command)) / (2**20 if sys.platform == "darwin" else 2**10)


def agree(ours, theirs, what):
    if ours != theirs:
        raise SystemExit(f"The answers differ: {what}")


def duration(seconds):
    unit, scale = ("s", 1) if seconds >= 1 else ("ms", 1e3) if seconds >= 1e-3 else ("µs", 1e6)
    return f"{seconds * scale:.3g} {unit}"


def row(work, ours, beside, theirs, most=None):
    goal = "" if most is None else f"at most {most}x: {'met' if ours / theirs <= most else '**missed**'}"
    return f"| {work} | {duration(ours)} | {beside} | {duration(theirs)} | {ours / theirs:.2f}x | {goal} |"


def without_tables(folder):
    """A cache that has the checked rulebook and no table of series."""
    cache = Path(tempfile.mkdtemp(dir=folder))
    for path in Path(os.environ["THIRDFRIDAY_CACHE"]).glob("*.json"):
        os.link(path, cache / path.name)
    return str(cache)
