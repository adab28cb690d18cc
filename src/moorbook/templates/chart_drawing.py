"""Native charts."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any, Literal

from moorbook.templates.grid import Formula, Words
from moorbook.text import Language, localise

COLOURS = ("#1F4E79", "#E07B00", "#2E8B57", "#B22222", "#7B5EA7", "#0097A7", "#8C6D31", "#7F7F7F")
_GRID = {"visible": True, "line": {"color": "#E3E3E3", "width": 0.5}}


@dataclass(frozen=True)
class Axis:
    title: Words = ""
    low: float | None = None
    high: float | None = None
    step: float | None = None
    log: bool = False
    digits: int | None = None


@dataclass(frozen=True)
class Series:
    """``x`` and ``y`` are ranges, such as ``speed_m_s[:]``. ``colour`` is a position in `COLOURS`."""

    label: Words | Formula
    x: str
    y: str
    draw: Literal["line", "dashes", "points", "both", "nothing"] = "line"
    colour: int | None = None
    on_right: bool = False
    in_legend: bool = True


@dataclass(frozen=True)
class Chart:
    title: Words
    kind: Literal["scatter", "line", "column", "radar"]
    series: Sequence[Series]
    x: Axis = Axis()
    y: Axis = Axis()
    right: Axis = Axis()


def draw(workbook: Any, chart: Chart, language: Language, locate: Callable[[Words], str]) -> Any:
    """The XlsxWriter chart. ``locate`` turns a name into a reference with its sheet."""
    drawn = workbook.add_chart({"type": chart.kind})
    for position, series in enumerate(chart.series):
        colour = COLOURS[(position if series.colour is None else series.colour) % len(COLOURS)]
        label = series.label
        name = locate(label.text) if isinstance(label, Formula) else localise(label, language)
        ranges = {"name": name, "categories": locate(series.x), "values": locate(series.y)}
        drawn.add_series(ranges | _pen(chart, series, colour) | {"y2_axis": series.on_right})
    drawn.set_title({"name": localise(chart.title, language), "name_font": {"size": 11, "color": COLOURS[0]}})
    drawn.set_x_axis(
        _axis(chart.x, language) | ({"major_gridlines": _GRID} if chart.kind == "scatter" else {})
    )
    drawn.set_y_axis(_axis(chart.y, language) | {"major_gridlines": _GRID})
    if any(series.on_right for series in chart.series):
        drawn.set_y2_axis(_axis(chart.right, language) | {"label_position": "next_to"})
    unlisted = [position for position, series in enumerate(chart.series) if not series.in_legend]
    legend = {"position": "bottom", "font": {"size": 9}, "delete_series": unlisted}
    drawn.set_legend(legend if len(chart.series) > 1 else {"none": True})
    drawn.show_hidden_data()
    drawn.set_chartarea({"border": {"color": "#BFBFBF"}})
    return drawn


def _pen(chart: Chart, series: Series, colour: str) -> dict[str, Any]:
    if chart.kind == "column":
        return {"fill": {"color": colour}, "gap": 60}
    line = {"color": colour, "width": 1.5, "dash_type": "dash" if series.draw == "dashes" else "solid"}
    marker = {"type": "circle", "size": 6, "fill": {"color": colour}, "border": {"color": colour}}
    return {
        "line": {"none": True} if series.draw in ("points", "nothing") else line,
        "marker": marker if series.draw in ("points", "both") else {"type": "none"},
    }


def _axis(axis: Axis, language: Language) -> dict[str, Any]:
    options = {
        "name": localise(axis.title, language) or None,
        "name_font": {"size": 9, "bold": False},
        "num_font": {"size": 9},
        "num_format": "General" if axis.digits is None else f"{0:.{axis.digits}f}",
        "line": {"color": "#A6A6A6"},
        "label_position": "low",
        "min": axis.low,
        "max": axis.high,
        "major_unit": axis.step,
        "log_base": 10 if axis.log else None,
    }
    return {key: value for key, value in options.items() if value is not None}
