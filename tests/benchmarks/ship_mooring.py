"""What a sweep of wind directions costs beside one, and the template's recalc beside LibreOffice."""

import statistics
import tempfile
from pathlib import Path

from moorbook.engineering.ship_mooring.coefficients import Blendermann
from moorbook.engineering.ship_mooring.ship_loads import ALL_BEARINGS_RAD
from moorbook.engineering.ship_mooring.sweep import MooredShip
from moorbook.templates import all_templates, new_workbook
from tests.benchmarks.measure import MOORBOOK, best_seconds, libreoffice_command, show, side_by_side
from tests.support import la_spezia


def sweep_over_one(name, run):
    """The solver alone: the cost of setting up the model, which both share, would flatter the ratio."""
    ship = MooredShip(la_spezia.mooring(name), la_spezia.conditions(name, run, Blendermann()))

    def seconds(bearings_rad):
        return best_seconds(lambda: ship.respond(bearings_rad, ship.conditions.wind_m_s).tensions_n)

    one, swept = statistics.mean(map(seconds, ALL_BEARINGS_RAD[:, None])), seconds(ALL_BEARINGS_RAD)
    print(f"One direction: {one * 1e3:.1f} ms; 36: {swept * 1e3:.1f} ms")
    show(f"Ship mooring, {name}: 36 directions over one", swept / one, at_most=5)


def recalc_over_libreoffice(example):
    with tempfile.TemporaryDirectory() as scratch:
        path = Path(scratch, "ship.xlsx")
        path.write_bytes(new_workbook("ship-mooring", example=example))
        recalc = [*MOORBOOK, "recalc", path, "-o", Path(scratch, "out.xlsx")]
        ours, theirs = side_by_side(recalc, libreoffice_command(path, scratch))
    for name, cost in (("recalc", ours), ("LibreOffice", theirs)):
        print(f"{name}: {cost.seconds:.2f} s, {cost.megabytes:.0f} MB")
    show(f"Ship mooring, {example}: recalc over LibreOffice", ours.seconds / theirs.seconds, at_most=2)


def main():
    sweep_over_one("ulcv", "D4")
    sweep_over_one("new_panamax", "D3")
    for example in all_templates()["ship-mooring"].examples:
        recalc_over_libreoffice(example)


if __name__ == "__main__":
    main()
