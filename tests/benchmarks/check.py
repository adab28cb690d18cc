"""`moorbook check` beside one LibreOffice conversion of each sample, and how its time grows."""

import tempfile
from pathlib import Path

import openpyxl

from moorbook.audit import check
from moorbook.audit.file_formats import read_book
from tests.benchmarks.measure import MOORBOOK, best_seconds, libreoffice_command, show, side_by_side
from tests.support.old_workbooks import old_workbook
from tests.support.reference import REFERENCE

SEED = 5


def growth(label, small, large):
    """In one process, so that starting Python does not flatter the ratio. Scaled to ten times the cells."""
    cells = [sum(1 for _ in read_book(path).entries()) for path in (small, large)]
    seconds = [best_seconds(lambda path=path: check(path), repeats=3) for path in (small, large)]
    print(f"{label}: {cells[0]} cells in {seconds[0]:.2f} s, {cells[1]} in {seconds[1]:.2f} s")
    ratio = seconds[1] / seconds[0] * 10 * cells[0] / cells[1]
    show(f"Check, ten times the cells ({label}): times the time", ratio, at_most=12)


def repeated(sample, times, path):
    """A sample's sheets several times over."""
    book = openpyxl.load_workbook(sample)
    for sheet in list(book) * (times - 1):
        book.copy_worksheet(sheet).title = f"{len(book.worksheets)} {sheet.title}"[:31]
    book.save(path)
    return path


def main():
    with tempfile.TemporaryDirectory() as scratch:
        for sample in sorted((REFERENCE / "legacy").iterdir()):
            ours, theirs = side_by_side(
                [*MOORBOOK, "check", sample], libreoffice_command(sample, scratch), repeats=3
            )
            print(f"{sample.name}: {ours.seconds:.2f} s, LibreOffice {theirs.seconds:.2f} s")
            show(f"Check {sample.name}: times LibreOffice", ours.seconds / theirs.seconds, at_most=2)
        paths = [Path(scratch, name) for name in ("small.xlsx", "large.xlsx")]
        growth(
            "longer tables",
            *(old_workbook(SEED, rows).save(path) for rows, path in zip((72, 720), paths, strict=True)),
        )
        for name in ("marsala_formulas", "anzio_pasted"):
            sample = REFERENCE / "legacy" / f"{name}.xlsx"
            growth(
                f"{name}, more sheets",
                *(repeated(sample, n, path) for n, path in zip((1, 10), paths, strict=True)),
            )


if __name__ == "__main__":
    main()
