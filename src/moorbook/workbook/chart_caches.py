"""The copies of their data that charts store, which viewers that do not calculate draw."""

import re
from collections.abc import Callable

from lxml import etree

from moorbook.functions.cells import Cell, CellError, Grid
from moorbook.workbook.package import Element, Package, namespace
from moorbook.workbook.patching import escape, same_value
from moorbook.workbook.tokens import number_text

_CHART = re.compile(r"(?:^|/)charts/chart[^/]*\.xml$", re.IGNORECASE)
_REFERENCES = ("{*}numRef", "{*}strRef", "{*}multiLvlStrRef")
# These may be numbers or words. A series' values are always numbers.
_EITHER_KIND = ("cat", "xVal")

# The points of each level of a cache, by index.
_Levels = list[dict[int, str]]


def read_charts(package: Package) -> dict[str, Element]:
    return {part: package.tree(part) for part in package if _CHART.search(part)}


def chart_sources(chart: Element) -> list[str]:
    """The formulas from which a chart takes its points."""
    return [reference.findtext("{*}f") or "" for reference in chart.iter(*_REFERENCES)]


def refresh_chart(chart: Element, source: Callable[[str], Grid | None]) -> bool:
    """Bring the stored points up to date, and say whether any changed."""
    changed = False
    for reference in list(chart.iter(*_REFERENCES)):
        if grid := source(reference.findtext("{*}f") or ""):
            changed |= _refresh(reference, grid)
    return changed


def _refresh(reference: Element, grid: Grid) -> bool:
    space = namespace(reference)
    kind = reference.tag.removeprefix(space).removesuffix("Ref")
    role = etree.QName(reference.getparent()).localname
    series = [[value for row in grid for value in row]]
    if kind == "multiLvlStr":
        # The innermost level comes first. The old count tells whether levels run down or across.
        count = reference.find("{*}multiLvlStrCache/{*}ptCount")
        across = len(grid) < len(grid[0]) if count is None else count.get("val") != str(len(grid))
        series = (grid if across else [list(column) for column in zip(*grid, strict=True)])[::-1]
    elif role == "tx" and len(series[0]) > 1:
        series = [[" ".join(_point(value, "str") for value in series[0] if value is not None)]]
    elif kind == "num" and role in _EITHER_KIND and any(isinstance(v, str) and v for v in series[0]):
        kind = "str"
    levels = [
        {i: _point(v, kind) for i, v in enumerate(level) if _is_point(v, kind, role)} for level in series
    ]
    old = next((child for child in reference if child.tag.endswith("Cache")), None)
    if old is not None and old.tag == f"{space}{kind}Cache" and _holds(old, levels, len(series[0])):
        return False
    cache = etree.Element(f"{space}{kind}Cache")
    if kind == "num":
        code = "General" if old is None else old.findtext("{*}formatCode") or "General"
        etree.SubElement(cache, f"{space}formatCode").text = code
    etree.SubElement(cache, f"{space}ptCount", val=str(len(series[0])))
    for level in levels:
        holder = etree.SubElement(cache, f"{space}lvl") if kind == "multiLvlStr" else cache
        for index, text in level.items():
            etree.SubElement(etree.SubElement(holder, f"{space}pt", idx=str(index)), f"{space}v").text = text
    if old is not None:
        reference.remove(old)
    reference.tag = f"{space}{kind}Ref"
    reference.find("{*}f").addnext(cache)
    return True


def _is_point(value: Cell, kind: str, role: str) -> bool:
    return value is not None and not (value == "" and kind == "num" and role in _EITHER_KIND)


def _point(value: Cell, kind: str) -> str:
    """Excel plots #N/A as a gap, and anything else that is no number as zero."""
    if isinstance(value, float):
        return number_text(value)
    if kind == "num":
        return str(value) if value is CellError.NA else "0"
    return escape(value) if isinstance(value, str) else str(value).upper()


def _holds(cache: Element, levels: _Levels, count: int) -> bool:
    stored = [
        {int(point.get("idx", 0)): point.findtext("{*}v") or "" for point in level.iterfind("{*}pt")}
        for level in cache.findall("{*}lvl") or [cache]
    ]
    counts = [element.get("val") for element in cache.iterfind("{*}ptCount")]
    if counts != [str(count)] or [level.keys() for level in stored] != [level.keys() for level in levels]:
        return False
    return all(_same(old[i], new[i]) for old, new in zip(stored, levels, strict=True) for i in new)


def _same(first: str, second: str) -> bool:
    try:
        return first == second or same_value(float(first), float(second))
    except ValueError:
        return False
