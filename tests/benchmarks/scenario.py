"""What one more scenario of the pontoon costs, a new heading, beside a full recalculation."""

import itertools
import tempfile
from pathlib import Path

import pandas as pd

import moorbook
from tests.benchmarks.measure import best_seconds, show

FEW, MANY = 20, 220


def main():
    with tempfile.TemporaryDirectory() as scratch:
        path = moorbook.new("pontoon", Path(scratch, "pontoon.xlsx"))
        headings = itertools.count(1.0)
        full_s = best_seconds(lambda: moorbook.recalc(path, {"Type 1!heading_deg": 45}, save=False))
        print(f"A full recalculation inside the process: {full_s * 1000:.0f} ms")
        book = moorbook.open(path)
        for name in ("Type 1!heading_deg", "*!heading_deg"):

            def change(name=name):
                book[name] = next(headings) * 37 % 360
                return book.verdict

            change_s = best_seconds(lambda change=change: [change() for _ in range(10)]) / 10
            show(f"open: {name} and the verdict, {change_s * 1000:.0f} ms", change_s / full_s, at_most=0.2)

            def run(count, name=name):
                cases = pd.DataFrame({name: [case * 37 % 360 for case in range(count)]})
                return best_seconds(lambda: moorbook.run_scenarios(path, cases, jobs=1), 3)

            row_s = (run(MANY) - run(FEW)) / (MANY - FEW)
            show(f"run_scenarios on one core: {name}, {row_s * 1000:.0f} ms", row_s / full_s, at_most=0.2)


if __name__ == "__main__":
    main()
