"""Drawing a workbook's chart for print."""

import io
import math
import re
import warnings
from typing import Any

from matplotlib.figure import Figure
from matplotlib.ticker import MultipleLocator, NullFormatter
from matplotlib.transforms import ScaledTranslation

from moorbook.report.reported_book import printed
from moorbook.report.sheet_charts import StoredChart, StoredSeries
from moorbook.templates.chart_drawing import Axis
from moorbook.text import Language, Text

_WIDTH_IN, _DPI, _FONT_PT = 6.6, 200, 8
_MOST_TICKS = 18
_IN_METRES = re.compile(r"[(\[]m[)\]]")
_GRID = {"color": "#E0E0E0", "linewidth": 0.5}


def draw(chart: StoredChart, language: Language) -> bytes:
    """A PNG file. The title is left to the caption."""
    is_radar = chart.series[0].kind == "radar"
    figure = Figure(figsize=(_WIDTH_IN, 3.4 if is_radar else 2.9))
    axes: Any = figure.add_subplot(polar=is_radar)
    right = axes.twinx() if not is_radar and any(series.on_right for series in chart.series) else axes
    bars = [series for series in chart.series if series.kind == "bar"]
    listed = []
    for series in chart.series:
        drawn = _plot(right if series.on_right else axes, series, bars)
        if series.in_legend:
            listed.append((drawn, _literal(series.label)))
    _scale(axes, "y", chart.y, language)
    if right is not axes:
        _scale(right, "y", chart.right, language)
    if chart.series[0].kind == "scatter":
        _scale(axes, "x", chart.x, language)
        if right is axes and all(_IN_METRES.search(str(axis.title)) for axis in (chart.x, chart.y)):
            axes.set_aspect("equal")  # A plan or a profile is drawn to scale.
    else:
        _categories(axes, chart, is_radar)
    axes.grid(axis="y" if bars else "both", **_GRID)
    axes.set_axisbelow(True)
    for each in (axes, right):
        each.tick_params(labelsize=_FONT_PT, color="#A6A6A6")
        each.spines[:].set_color("#A6A6A6")
    if len(chart.series) > 1 and listed:
        columns = max(1, min(len(listed), 90 // (max(len(label) for _, label in listed) + 8)))
        handles, labels = zip(*listed, strict=True)
        drop = axes.transAxes + ScaledTranslation(0, -0.3 if is_radar else -0.45, figure.dpi_scale_trans)
        place = {"loc": "upper center", "bbox_to_anchor": (0.5, 0), "bbox_transform": drop}
        axes.legend(handles, labels, ncols=columns, fontsize=_FONT_PT, frameon=False, **place)
    png = io.BytesIO()
    with warnings.catch_warnings():
        # A letter that the font lacks, or an axis with nothing on it, is no reason to trouble the user.
        warnings.simplefilter("ignore")
        figure.savefig(png, format="png", dpi=_DPI, bbox_inches="tight", metadata={"Software": None})
    return png.getvalue()


def _plot(axes: Any, series: StoredSeries, bars: list[StoredSeries]) -> Any:
    x: list[float] = list(range(len(series.y)))
    y = series.y
    if series.kind == "bar":
        width = 0.7 / len(bars)
        shift = (bars.index(series) - (len(bars) - 1) / 2) * width
        return axes.bar([each + shift for each in x], y, width, color=series.colour)
    if series.kind == "radar":
        x, y = [math.tau * each / len(y) for each in (*x, len(y))], [*y, y[0]]
    elif series.kind == "scatter":
        x = series.x
    marker = "o" if series.has_markers else ""
    pen = {"color": series.colour, "linestyle": series.line, "linewidth": 1.3}
    return axes.plot(x, y, marker=marker, markersize=3.5, **pen)[0]


def _scale(axes: Any, name: str, axis: Axis, language: Language) -> None:
    ruler = getattr(axes, f"{name}axis")
    if axis.log:
        getattr(axes, f"set_{name}scale")("log")
        ruler.set_minor_formatter(NullFormatter())
    low, high = getattr(axes, f"set_{name}lim")(axis.low, axis.high)
    if name == "y" and axis.low is not None and axis.high is None and not axis.log:
        axes.set_ylim(top=high + 0.04 * (high - low))  # The automatic margin knew nothing of the fixed end.
    if axis.step and not axis.log and (high - low) / axis.step < 50:
        ruler.set_major_locator(MultipleLocator(axis.step))
    ruler.set_major_formatter(lambda value, _: printed(f"{round(value, 9) + 0.0:.10g}", language))
    ruler.set_label_text(_literal(axis.title), fontsize=_FONT_PT)
    if axes.name == "polar":
        ruler.labelpad = 30


def _categories(axes: Any, chart: StoredChart, is_radar: bool) -> None:
    labels = chart.series[0].categories
    named = [place for place, label in enumerate(labels) if label.strip()] or [0]
    places = named[:: math.ceil(len(named) / _MOST_TICKS)]
    shown = [_literal(labels[place]) for place in places]
    if is_radar:
        axes.set_theta_zero_location("N")
        axes.set_theta_direction(-1)
        axes.set_xticks([math.tau * place / len(labels) for place in places], shown)
        return
    is_crowded = max(map(len, shown)) * len(shown) > 70
    axes.set_xticks(places, shown, **({"rotation": 35, "ha": "right"} if is_crowded else {}))
    axes.set_xlabel(_literal(chart.x.title), fontsize=_FONT_PT)


def _literal(text: Text | str) -> str:
    """matplotlib would read dollar signs as mathematics."""
    return str(text).replace("$", r"\$")
