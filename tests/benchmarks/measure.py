"""What every benchmark shares. Run one with: python -m tests.benchmarks.NAME"""

import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import NamedTuple

import psutil

from moorbook.libreoffice import find_libreoffice

MOORBOOK = [sys.executable, "-m", "moorbook"]
# A warm run finds its bytecode, as it does after pip has installed the package.
_WARM = {name: value for name, value in os.environ.items() if name != "PYTHONDONTWRITEBYTECODE"}


class Cost(NamedTuple):
    seconds: float
    megabytes: float


def run_once(command, statuses=(0, 1)):
    """Wall time of a command, and the peak resident memory of its whole process tree."""
    start = time.perf_counter()
    process = psutil.Popen([str(part) for part in command], stdout=subprocess.DEVNULL, env=_WARM)
    peak = 0
    while process.poll() is None:
        try:
            peak = max(peak, sum(p.memory_info().rss for p in [process, *process.children(recursive=True)]))
            process.wait(0.02)
        except psutil.Error:
            continue
    if process.returncode not in statuses:
        raise RuntimeError(f"{command} exited with {process.returncode}")
    return Cost(time.perf_counter() - start, peak / 1e6)


def side_by_side(*commands, repeats=5):
    """Median cost of each command. They take turns, after one run each to warm the caches."""
    rounds = [[run_once(command) for command in commands] for _ in range(repeats + 1)][1:]
    return [
        Cost(statistics.median(cost.seconds for cost in costs), max(cost.megabytes for cost in costs))
        for costs in zip(*rounds, strict=True)
    ]


def libreoffice_command(path, scratch):
    """The peer: one conversion to xlsx, with a profile that stays warm between runs."""
    profile = f"-env:UserInstallation={(Path(scratch) / 'profile').as_uri()}"
    folder = tempfile.mkdtemp(dir=scratch)
    return [find_libreoffice(), profile, "--headless", "--convert-to", "xlsx", "--outdir", folder, path]


def best_seconds(action, repeats=5):
    """The least time that a call takes in this process."""
    times = []
    for _ in range(repeats):
        start = time.perf_counter()
        action()
        times.append(time.perf_counter() - start)
    return min(times)


def show(label, value, *, at_most=None, at_least=None, unit="x"):
    """Print one figure beside its target."""
    met = (at_most is None or value <= at_most) and (at_least is None or value >= at_least)
    target = f"at most {at_most}" if at_most is not None else f"at least {at_least}"
    print(f"{label:<64}{value:>9.2f} {unit:<3} {target:<14} {'met' if met else 'MISSED'}", flush=True)
