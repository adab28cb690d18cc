"""What the commands print for other programs, and the words that a review uses, as they are today."""

import ast
import contextlib
import csv
import functools
import io
import json
import re
import tempfile
from pathlib import Path

import moorbook
from moorbook.audit.tables import notes
from moorbook.audit.tables.vocabulary import TERMS
from moorbook.cli import main
from tests.support.stations import hourly_wind, write_clean

CATENARY = Path(__file__).with_name("format-1") / "en" / "catenary.xlsx"
LEGACY = Path(__file__).parents[1] / "reference" / "legacy" / "marsala_formulas.xlsx"
# The keys inside these are the user's own names, or years.
_FREE = {"names", "annual_maxima_m_s", "return_speeds_m_s"}


def _printed(*arguments):
    with contextlib.redirect_stdout(io.StringIO()) as out, contextlib.redirect_stderr(io.StringIO()):
        main([*map(str, arguments), "--json"])
    return [json.loads(line) for line in out.getvalue().splitlines()]


def _paths(value, path=""):
    """Each key with those above it, such as ``checks.label``."""
    if isinstance(value, list):
        for item in value:
            yield from _paths(item, path)
    elif isinstance(value, dict):
        for key, item in value.items():
            yield path + key
            if key not in _FREE:
                yield from _paths(item, f"{path}{key}.")


@functools.cache
def json_keys():
    """From runs that fill every list: a sound scenario, and one with a bad input."""
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        scenarios = folder / "scenarios.csv"
        scenarios.write_text("scenario,depth_m\nsound,\nbad,deep\n", encoding="utf-8")
        recalc = _printed("recalc", CATENARY, "--scenarios", scenarios, "-o", folder)
        with (folder / "results.csv").open(encoding="utf-8-sig") as file:
            columns = [column for column in next(csv.reader(file)) if column not in recalc[0]["names"]]
        wind = _printed("wind", write_clean(folder / "station.csv", hourly_wind(years=12, hours=6)))
    printed = {"recalc": recalc, "wind": wind, "check": _printed("check", LEGACY)}
    return {**{name: sorted(set(_paths(each))) for name, each in printed.items()}, "--results": columns}


def rule_ids():
    """Every hyphenated word in the checker's source, so that renaming one in a single place shows too."""
    methods = set(notes._NOTES)
    words = {
        node.value
        for path in (Path(moorbook.__file__).parent / "audit").rglob("*.py")
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))
        if isinstance(node, ast.Constant) and isinstance(node.value, str)
    }
    rules = {word for word in words if re.fullmatch(r"cycle|(?!yyyy)[a-z]+(-[a-z]+)+", word)} - methods
    return sorted(rules | {"method-" + kind.replace("_", "-") for kind in methods})


def mapping_names():
    """Each name of ``--mapping``, with the unit in which it is calculated."""
    return sorted(f"{name}:{term.unit.name}" for name, term in TERMS.items())


def attributes():
    """The fields, properties and methods of what the Python interface returns."""
    result = moorbook.recalc(CATENARY, {"depth_m": "deep"}, save=False)
    review = moorbook.check(LEGACY)
    finding = review.findings[0]
    with tempfile.TemporaryDirectory() as scratch:
        report = moorbook.write_report(CATENARY, scratch)
    objects = {
        "Book": moorbook.open(CATENARY),
        "Result": result,
        "Result.checks": result.checks[0],
        "Result.errors": result.errors[0],
        "Review": review,
        "Review.findings": finding,
        "Review.findings.changed_results": finding.changed_results[0],
        "Review.findings.changed_verdicts": finding.changed_verdicts[0],
        "Report": report,
        "MoorbookError": moorbook.MoorbookError(""),
        "InputError": moorbook.InputError(""),
    }
    inherited = set(dir(Exception))
    return {
        name: sorted(each for each in set(dir(value)) - inherited if not each.startswith("_"))
        for name, value in objects.items()
    }
