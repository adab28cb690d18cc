"""The figures of a station's files that fill a wind workbook."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from moorbook.engineering.wind_climate import TableLaw
from moorbook.templates.shared.sector_wind import USUAL_PERIODS_YEARS
from moorbook.templates.template import Example
from moorbook.text import Text


class Sector(NamedTuple):
    """Clockwise from the first direction, included, to the second."""

    from_deg: float
    to_deg: float

    @property
    def width_deg(self) -> float:
        return (self.to_deg - self.from_deg) % 360 or 360.0

    @property
    def label(self) -> Text:
        ends = Text("{start}–{end}°", "{start}–{end}°")
        return ends.format(start=float(self.from_deg), end=float(self.to_deg))


def equal_sectors(count: int, first_centre_deg: float = 0.0) -> list[Sector]:
    edges = [round((first_centre_deg + (edge - 0.5) * 360 / count) % 360, 6) for edge in range(count)]
    return [Sector(start, end or 360.0) for start, end in zip(edges, [*edges[1:], edges[0]], strict=True)]


class Frequencies(NamedTuple):
    """``counts`` has a row for each sector; ``others`` counts the readings that are in none."""

    sectors: Sequence[Sector]
    classes_m_s: Sequence[float]
    counts: Sequence[Sequence[float]]
    others: Sequence[float] = ()

    def values(self) -> dict[str, Any]:
        values = {
            "frequency_from_deg": [sector.from_deg for sector in self.sectors],
            "class_speeds_m_s": self.classes_m_s,
            "other_counts": [self.others] if self.others else [],
        }
        by_sector = {
            "frequency_to_deg": [sector.to_deg for sector in self.sectors],
            "frequency_counts": self.counts,
        }
        return values | by_sector if self.sectors else values


class Regression(NamedTuple):
    """Gumbel and Weibull lines through the frequency table; ``law`` is the one for design."""

    law: TableLaw


class Samples(NamedTuple):
    """Annual maxima by year or, with thresholds, storm peaks. The first column is for all directions."""

    method: str
    sectors: Sequence[Sector]
    columns: Sequence[Sequence[float | None]]
    years: Sequence[int] = ()
    thresholds_m_s: Sequence[float] = ()


class YearRow(NamedTuple):
    year: int
    readings: int
    coverage_percent: float
    maximum_m_s: float | None
    maximum_at: str
    is_complete: bool


@dataclass(frozen=True, kw_only=True)
class Study:
    """``assumed`` names the fields whose value neither the user nor the files gave."""

    project: Text | str
    basis: Text
    frequencies: Frequencies
    fit: Regression | Samples
    record_years: float
    return_period_years: float
    return_periods_years: Sequence[float] = USUAL_PERIODS_YEARS
    confidence: float = 0.95
    height_m: float = 10.0
    measured_s: float = 600.0
    design_s: float = 30.0
    assumed: Collection[str] = ()
    ntc_zone: int | None = None
    altitude_m: float = 0.0
    years: Sequence[YearRow] = ()
    notes: Sequence[Text] = ()
    warnings: Sequence[Text] = ()

    def example(self) -> Example:
        same = ("return_period_years", "return_periods_years", "ntc_zone", "altitude_m", "assumed", "years")
        values = {
            name: getattr(self, name) for name in (*same, "notes", "warnings")
        } | self.frequencies.values()
        values["anemometer_height_m"] = self.height_m
        values |= {"measured_averaging_s": self.measured_s, "design_averaging_s": self.design_s}
        # Annual maxima are counted on the sheet.
        if isinstance(self.fit, Regression) or self.fit.thresholds_m_s:
            values["record_years"] = self.record_years
        if isinstance(self.fit, Regression):
            values["design_law"] = self.fit.law
        else:
            values |= {"samples": self.fit, "confidence": self.confidence}
        return Example(self.project, self.basis, values, is_worked=False)
