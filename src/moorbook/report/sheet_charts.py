"""Reading a workbook's own charts, with the points that recalculation has stored in them."""

import math
from dataclasses import dataclass
from typing import Any

from moorbook.headless import Calculation
from moorbook.templates.chart_drawing import COLOURS, Axis
from moorbook.text import Language, Text
from moorbook.workbook.addresses import parse_area, unquote_sheet
from moorbook.workbook.package import Package, link_id

_KINDS = {"scatterChart": "scatter", "lineChart": "line", "barChart": "bar", "radarChart": "radar"}
_MOST_POINTS = 100_000


@dataclass(frozen=True)
class StoredSeries:
    """A point that is missing, or is not a number, is NaN. ``line`` is a matplotlib line style."""

    kind: str
    label: str
    categories: list[str]
    x: list[float]
    y: list[float]
    colour: str
    line: str
    has_markers: bool
    on_right: bool
    in_legend: bool


@dataclass(frozen=True)
class StoredChart:
    """``row`` and ``column`` are those of its top left corner. ``data_row`` is where its first series starts,
    if that is on the same sheet."""

    sheet: str
    row: int
    column: int
    data_row: int | None
    title: str
    series: list[StoredSeries]
    x: Axis
    y: Axis
    right: Axis
    can_be_drawn: bool


def read_charts(calculation: Calculation, language: Language) -> list[StoredChart]:
    """From the top of each sheet, and from the left."""
    package = Package(calculation.to_bytes())
    charts = []
    for sheet in calculation.book.sheets:
        for drawing in package.linked(sheet.part, "drawing") if sheet.part else ():
            parts = package.links(drawing)
            for anchor in package.tree(drawing):
                row, column = (int(anchor.findtext(f"{{*}}from/{{*}}{tag}", 0)) + 1 for tag in ("row", "col"))
                for frame in anchor.iter("{*}chart"):
                    space = package.tree(parts[link_id(frame)].target)
                    charts.append(_chart(sheet.name, row, column, space, language))
    return sorted(charts, key=lambda chart: (chart.row, chart.column))


def _chart(sheet: str, row: int, column: int, space: Any, language: Language) -> StoredChart:
    chart, area = _find(space, "chart"), _find(space, "chart/plotArea")
    plots = [child for child in area if _name(child).endswith("Chart")]
    axes = {_value(child, "axId"): child for child in area if _name(child).endswith("Ax")}
    legend = chart.iter("{*}legendEntry")
    unlisted = {_value(entry, "idx") for entry in legend if _value(entry, "delete") == "1"}
    can_be_drawn = all(map(_is_plain, plots))
    series: list[StoredSeries] = []
    x = y = right = None
    for plot in plots:
        across, right, *_ = [axes.get(each.get("val")) for each in plot.findall("{*}axId")] + [None, None]
        if plot is plots[0]:
            x, y = across, right
        for each in plot.findall("{*}ser") if can_be_drawn else ():
            in_legend = str(len(series)) not in unlisted
            series.append(_series(plot, each, right is not y, len(series), in_legend, language))
    drawn = [each for each in series if any(map(math.isfinite, each.y))]
    ranges = (area.findtext(f".//{{*}}{tag}//{{*}}f", "") for tag in ("yVal", "val"))
    owner, _, address = "".join(ranges).rpartition("!")
    data = parse_area(0, address) if unquote_sheet(owner) == sheet else None
    data_row = data.top if data else None
    scales = _axis(x), _axis(y), _axis(right)
    return StoredChart(sheet, row, column, data_row, _title(chart), drawn, *scales, can_be_drawn)


def _is_plain(plot: Any) -> bool:
    """Stacked or horizontal series, drawn as plain ones, would mislead."""
    is_stacked = "stacked" in (_value(plot, "grouping") or "").lower()
    return _name(plot) in _KINDS and not is_stacked and _value(plot, "barDir") != "bar"


def _series(
    plot: Any, series: Any, on_right: bool, index: int, in_legend: bool, language: Language
) -> StoredSeries:
    kind = _KINDS[_name(plot)]
    y = _points(series, "yVal") or _points(series, "val")
    x = _points(series, "xVal") or _points(series, "cat") or [str(n + 1) for n in range(len(y))]
    x = (x + [""] * len(y))[: len(y)]
    # A table's spare rows. On a radar every point counts towards the angles, with a label or without.
    while x and not x[-1].strip() and (kind != "radar" or math.isnan(_number(y[-1]))):
        x, y = x[:-1], y[:-1]
    own = series.find(".//{*}srgbClr")
    colour = COLOURS[index % len(COLOURS)] if own is None else f"#{own.get('val')}"
    line = "-" if _value(series, "spPr/ln/prstDash") in (None, "solid") else "--"
    return StoredSeries(
        kind,
        " ".join(text.text or "" for text in series.findall("{*}tx//{*}v")),
        [_category(text, language) for text in x],
        list(map(_number, x)),
        list(map(_number, y)),
        colour,
        line if _find(series, "spPr/ln/noFill") is None else "",
        _value(series, "marker/symbol") != "none",
        on_right,
        in_legend,
    )


def _category(text: str, language: Language) -> str:
    return text if math.isnan(_number(text)) else Text.of(_number(text))[language]


def _points(series: Any, tag: str) -> list[str]:
    stored = series.findall(f"{{*}}{tag}//{{*}}pt")
    points = {int(point.get("idx")): point.findtext("{*}v", "") for point in stored}
    return [points.get(index, "") for index in range(min(max(points, default=-1) + 1, _MOST_POINTS))]


def _axis(axis: Any) -> Axis:
    if axis is None:
        return Axis()
    texts = (_value(axis, path) for path in ("scaling/min", "scaling/max", "majorUnit"))
    low, high, step = (None if text is None else float(text) for text in texts)
    return Axis(_title(axis), low, high, step, _value(axis, "scaling/logBase") is not None)


def _title(owner: Any) -> str:
    title = _find(owner, "title")
    return "" if title is None else "".join(text.text or "" for text in title.iter("{*}t", "{*}v"))


def _number(text: str) -> float:
    try:
        return float(text)
    except ValueError:
        return math.nan


def _name(element: Any) -> str:
    return str(element.tag).rpartition("}")[2]


def _find(element: Any, path: str) -> Any:
    return element.find("/".join(f"{{*}}{step}" for step in path.split("/")))


def _value(element: Any, path: str) -> str | None:
    found = _find(element, path)
    return None if found is None else found.get("val")
