"""A warm, whole-process recalc of each template, beside one LibreOffice conversion of the same file."""

import sys
import tempfile
from pathlib import Path

from moorbook.templates import all_templates, new_workbook
from tests.benchmarks.measure import MOORBOOK, libreoffice_command, show, side_by_side


def main(names):
    for name in names or all_templates():
        with tempfile.TemporaryDirectory() as scratch:
            path = Path(scratch, f"{name}.xlsx")
            path.write_bytes(new_workbook(name))
            recalc = [*MOORBOOK, "recalc", path, "-o", Path(scratch, "result.xlsx")]
            ours, theirs = side_by_side(recalc, libreoffice_command(path, scratch))
        label = f"{name}: {ours.seconds:.2f} s against LibreOffice's {theirs.seconds:.2f} s"
        show(label, ours.seconds / theirs.seconds, at_most=0.3 if name == "pontoon" else 1)
        show(f"{name}: memory", ours.megabytes, at_most=200, unit="MB")


if __name__ == "__main__":
    main(sys.argv[1:])
