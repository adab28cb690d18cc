"""What the wind sheets share."""

from collections.abc import Sequence

from moorbook.functions.conventions import RETURN_PERIOD
from moorbook.functions.library.wind_frequency import RETURN_SPEED
from moorbook.functions.quantity import Quantity, words
from moorbook.templates.book import Axis, Chart, Columns, Formula, Series, Sheet
from moorbook.templates.shared.sector_wind import USUAL_PERIODS_YEARS
from moorbook.text import Text

PERIODS = range(len(USUAL_PERIODS_YEARS))
ALL_DIRECTIONS = Text("All directions", "Tutte le direzioni")
BY_SECTOR = Text("By sector", "Per settore")
SECTOR = words("Sector", "Settore")
SPEED_AT = RETURN_SPEED.called("Speed at T (years)", "Velocità a T (anni)")
_PERIOD_AXIS = Axis(Text("Return period (years)", "Tempo di ritorno (anni)"), low=1, high=1000, log=True)
SPEED_AXIS = Axis(Text("Speed (m/s)", "Velocità (m/s)"), low=0, digits=0)


def even_widths(width_px: int) -> dict[int, int]:
    """For sheets that are one wide table of figures."""
    return dict.fromkeys(range(80), width_px)


def speed_columns(prefix: str) -> dict[str, Quantity]:
    """One column for each return period."""
    return {f"_{prefix}_{period}": SPEED_AT for period in PERIODS}


def finish_speeds(sheet: Sheet, table: Columns, prefix: str, typed: bool = False) -> None:
    """Head the speed columns with their periods, typed or linked, and name them ``PREFIX_speeds_m_s``."""
    columns, name = list(speed_columns(prefix)), "return_periods_years"
    periods = sheet.book.given(name, USUAL_PERIODS_YEARS)
    if not typed:
        name, periods = f"_{prefix}_periods", [Formula(f"{name}[{period}]") for period in PERIODS]
    table.head(name, RETURN_PERIOD, dict(zip(columns, periods, strict=True)), typed=typed)
    sheet.name_block(f"{prefix}_speeds_m_s", columns[0], columns[-1])


def levels_chart(series: Sequence[Series]) -> Chart:
    title = Text("Return speeds, all directions", "Velocità di ritorno, tutte le direzioni")
    return Chart(title, "scatter", series, _PERIOD_AXIS, SPEED_AXIS)


def sector_end(name: str) -> str:
    """A link to a direction that is an error, and not north, where the direction is blank."""
    return f"MOOR_IN_RANGE({name},0,360)"


def width(from_deg: str, to_deg: str) -> str:
    """A sector's width as a formula. Equal ends are the whole circle."""
    return f"(360-MOD({from_deg}-{to_deg},360))"
