"""What the user may decide about a study. Each field is a flag of ``moorbook wind``."""

from collections.abc import Sequence
from dataclasses import dataclass

from moorbook.errors import InputError
from moorbook.functions.units import UNITS
from moorbook.text import Text

_SPEED_UNITS = ("m/s", "km/h", "knots", "mph", "0.1m/s", "0.1knots", "cm/s")
SPEED_UNITS_M_S = {name: UNITS[name].size for name in _SPEED_UNITS}
DIRECTION_UNITS = {"degrees": UNITS["°"], "tens": UNITS["10°"], "radians": UNITS["rad"]}
DATE_ORDERS = ("dmy", "mdy", "ymd")
SERIES = ("mean", "gust")
# Spelled out, so that the command line starts without NumPy.
METHOD_NAMES = (
    "gumbel-ml",
    "gumbel-moments",
    "gev",
    "pot-exponential",
    "pot-gpd",
    "table-gumbel",
    "table-weibull",
)
NO_COLUMN = "none"
FILE_SUFFIXES = (".csv", ".txt", ".tsv", ".dat", ".xlsx", ".xls", ".ods")


@dataclass(frozen=True, kw_only=True)
class Options:
    """None leaves a choice to the files. A column is given by its heading, or by its number from 1."""

    speed_column: str | None = None
    direction_column: str | None = None
    time_columns: Sequence[str] = ()
    series: str | None = None
    station: str | None = None
    unit: str | None = None
    direction_unit: str | None = None
    date_order: str | None = None
    year: int | None = None
    missing: Sequence[str] = ()
    reject_flags: Sequence[str] = ()

    min_coverage_percent: float = 80.0
    drop_spikes: bool = False
    exclude_years: Sequence[int] = ()

    method: str | None = None
    sectors: str | None = None
    classes_m_s: Sequence[float] = ()
    threshold_m_s: float | None = None
    separation_hours: float = 48.0
    confidence: float = 0.95

    return_period_years: float = 50.0
    height_m: float | None = None
    averaging_s: float | None = None
    gust_s: float | None = None
    ntc_zone: int | None = None
    altitude_m: float = 0.0


class ChoiceNeededError(InputError):
    """The files leave something open. Give ``option``, a field of `Options`, one of ``answers``."""

    def __init__(self, question: Text, option: str, answers: Sequence[str] = ()) -> None:
        advice = Text(". Give --", ". Indicare --") + option.replace("_", "-")
        if answers:
            listed = (f'"{answer}"' if " " in answer else answer for answer in answers[:30])
            advice += Text(", one of: ", ", uno tra: ") + ", ".join(listed)
        super().__init__(question + advice, option)
        self.question = question
        self.option = option
        self.answers = tuple(answers)
