"""Return speeds from annual maxima or storm peaks."""

from collections.abc import Sequence
from typing import Annotated

from moorbook.engineering import extremes
from moorbook.engineering.guards import POSITIVE, Range
from moorbook.errors import InputError
from moorbook.functions import (
    Example,
    Grid,
    Matrix,
    Quantity,
    Result,
    Series,
    Source,
    words,
    worksheet_function,
)
from moorbook.functions.conventions import RETURN_PERIOD, WIND_SPEED
from moorbook.functions.library.wind_frequency import RECORD_YEARS, RETURN_SPEED, VARIATE
from moorbook.functions.quantity import up_to
from moorbook.functions.sources import LA_SPEZIA
from moorbook.text import Text

TOPIC = Text("Extreme wind", "Vento estremo")

METHOD = words("Method", "Metodo", *extremes.METHODS)
SAMPLE = WIND_SPEED.called("Annual maxima or storm peaks", "Massimi annuali o picchi di tempesta").or_blank()
THRESHOLD = WIND_SPEED.called("Threshold of the peaks", "Soglia dei picchi", "u")
CONFIDENCE = Quantity("Confidence level", "Livello di confidenza", "p", "", Range(0.5, 0.99))
SAMPLE_SIZE = Quantity("Values in the sample", "Valori del campione", "n", "", Range(3, whole=True), 0)
LOCATION = Quantity("Location", "Posizione", "μ", "m/s")
SCALE = Quantity("Scale", "Scala", "σ", "m/s", POSITIVE)
SHAPE = Quantity("Shape", "Forma", "ξ", "", Range(-1, 1), 3)
PEAKS_PER_YEAR = Quantity(
    "Peaks a year (0 for annual maxima)", "Picchi per anno (0 per i massimi annuali)", "λ", "", Range(0, 365)
)
LOWER = Quantity("Lower bound", "Limite inferiore", "V_inf", "m/s")
UPPER = Quantity("Upper bound", "Limite superiore", "V_sup", "m/s")
MEAN = WIND_SPEED.called("Mean of the annual maxima", "Media dei massimi annuali", "m")
DEVIATION = Quantity("Standard deviation", "Deviazione standard", "s", "m/s", up_to(30))
STUDENT = Quantity("Student's two-sided value", "Valore bilaterale di Student", "t", "", Range(0, 15), 3)

_COLES = Source(
    "Extreme-value laws as in S. Coles, An Introduction to Statistical Modeling of Extreme Values (2001)",
    "Leggi dei valori estremi come in S. Coles, An Introduction to Statistical Modeling of Extreme "
    "Values (2001)",
    second_hand=True,
)
_LAWS = Text(
    "Annual maxima: V = μ + σ·(exp(ξ·y) − 1)/ξ with y = −ln(−ln(1 − 1/T)), which is μ + σ·y for Gumbel "
    "(ξ = 0). Storm peaks: the same with μ the threshold and y = ln(n·T/Y). All are fitted by maximum "
    "likelihood with ξ kept within ±0.5, except gumbel-moments. Bounds are two-sided: a closed form for "
    "gumbel-moments, otherwise a studentised parametric bootstrap of 1,000 samples with a fixed seed. "
    "The least sample is 3 for Gumbel, 10 for gev and pot-exponential, 20 for pot-gpd. Values must be "
    "independent and from one climate; return periods beyond four times the record are uncertain.",
    "Massimi annuali: V = μ + σ·(exp(ξ·y) − 1)/ξ con y = −ln(−ln(1 − 1/T)), cioè μ + σ·y per Gumbel "
    "(ξ = 0). Picchi di tempesta: la stessa, con μ la soglia e y = ln(n·T/Y). Stima di massima "
    "verosimiglianza con ξ entro ±0,5, tranne gumbel-moments. I limiti sono bilaterali: in forma chiusa per "
    "gumbel-moments, altrimenti con bootstrap parametrico studentizzato di 1.000 campioni a seme fisso. "
    "Il campione minimo è 3 per Gumbel, 10 per gev e pot-exponential, 20 per pot-gpd. I valori devono essere "
    "indipendenti e di uno stesso clima; tempi di ritorno oltre quattro volte la serie sono incerti.",
)
_ONE_COLUMN = Text(
    "speeds_m_s must be one row or one column; for one column a sector use MOOR_WIND_SECTOR_EXTREMES",
    "speeds_m_s deve essere una riga o una colonna; per più settori usare MOOR_WIND_SECTOR_EXTREMES",
)
_ONE_EACH = Text(
    "thresholds_m_s must hold one threshold for each of the {count} columns of speeds",
    "thresholds_m_s deve avere una soglia per ognuna delle {count} colonne di velocità",
)
_BOUNDS = (Result("lower_m_s", LOWER), Result("upper_m_s", UPPER))
_THREE_MAXIMA: Grid = [[18.0], [20.0], [22.0]]
_THREE_BASIS = "Closed form: m = 20, s = 2, K = 2.5923 at 50 years, t = 4.3027"


@worksheet_function(
    "Return speed with its lower and upper bound, one row a return period, from annual maxima or storm "
    "peaks. Blank cells are years with no value.",
    "Velocità di ritorno con limite inferiore e superiore, una riga per tempo di ritorno, da massimi "
    "annuali o picchi di tempesta. Le celle vuote sono anni senza valore.",
    Result("speed_m_s", RETURN_SPEED),
    *_BOUNDS,
    method=_LAWS,
    source=_COLES,
    example=Example((_THREE_MAXIMA, 50.0, "gumbel-moments"), [[25.185, 8.450, 41.920]], 0.005, _THREE_BASIS),
)
def wind_extremes(
    speeds_m_s: Annotated[Matrix, SAMPLE],
    return_periods_years: Annotated[Series, RETURN_PERIOD],
    method: Annotated[str, METHOD] = "gumbel-ml",
    confidence: Annotated[float, CONFIDENCE] = 0.95,
    threshold_m_s: Annotated[float | None, THRESHOLD] = None,
    record_years: Annotated[float | None, RECORD_YEARS] = None,
) -> Grid:
    if len(speeds_m_s) > 1 and len(speeds_m_s[0]) > 1:
        raise InputError(_ONE_COLUMN, "speeds_m_s")
    sample = _filled([speed for row in speeds_m_s for speed in row])
    fit = extremes.fit_extremes(sample, method, threshold_m_s, record_years)
    return [list(row) for row in zip(*fit.bounds(return_periods_years, confidence), strict=True)]


@worksheet_function(
    "Fit and return speed of each column of annual maxima or storm peaks, one row a column. One with "
    "too few values gives only their number.",
    "Stima e velocità di ritorno per ogni colonna di massimi annuali o picchi, una riga per colonna. Una "
    "colonna con troppo pochi valori dà solo il loro numero.",
    Result("count", SAMPLE_SIZE),
    Result("location_m_s", LOCATION),
    Result("scale_m_s", SCALE),
    Result("shape", SHAPE),
    Result("speed_m_s", RETURN_SPEED),
    *_BOUNDS,
    method=_LAWS,
    source=_COLES,
    example=Example(
        (_THREE_MAXIMA, 50.0, "gumbel-moments"),
        [[3.0, 19.100, 1.559, 0.0, 25.185, 8.450, 41.920]],
        0.005,
        _THREE_BASIS,
    ),
)
def wind_sector_extremes(
    speeds_m_s: Annotated[Matrix, SAMPLE],
    return_period_years: Annotated[float, RETURN_PERIOD],
    method: Annotated[str, METHOD] = "gumbel-ml",
    confidence: Annotated[float, CONFIDENCE] = 0.95,
    thresholds_m_s: Annotated[Series | None, THRESHOLD] = None,
    record_years: Annotated[float | None, RECORD_YEARS] = None,
) -> Grid:
    samples = [_filled(column) for column in zip(*speeds_m_s, strict=True)]
    if thresholds_m_s is not None and len(thresholds_m_s) != len(samples):
        raise InputError(_ONE_EACH.format(count=len(samples)), "thresholds_m_s")
    rows: Grid = []
    for sample, threshold in zip(samples, thresholds_m_s or [None] * len(samples), strict=True):
        try:
            fit = extremes.fit_extremes(sample, method, threshold, record_years)
            levels = [level[0] for level in fit.bounds([return_period_years], confidence)]
        except extremes.TooFewValuesError:
            if len(samples) == 1:
                raise
            rows.append([len(sample), *[""] * 6])
        else:
            rows.append([fit.count, fit.location, fit.scale, fit.shape, *levels])
    return rows


@worksheet_function(
    "Speed for a return period from a fitted law: of annual maxima or, with their rate, of storm peaks.",
    "Velocità per un tempo di ritorno da una legge stimata: dei massimi annuali o, con la loro "
    "frequenza, dei picchi di tempesta.",
    Result(
        "speed_m_s",
        RETURN_SPEED,
        "location_m_s + scale_m_s * variate if shape == 0 "
        "else location_m_s + scale_m_s * (exp(shape * variate) - 1) / shape",
    ),
    steps=(
        Result(
            "variate",
            VARIATE,
            "-ln(-ln(1 - 1 / return_period_years)) if peaks_per_year == 0 "
            "else ln(peaks_per_year * return_period_years)",
        ),
    ),
    source=_COLES,
    example=Example((3.87, 0.198, -0.05, 100.0), 4.69, 0.01, "Coles, the 100-year level at Port Pirie"),
)
def wind_return_speed(
    location_m_s: Annotated[float, LOCATION],
    scale_m_s: Annotated[float, SCALE],
    shape: Annotated[float, SHAPE],
    return_period_years: Annotated[float, RETURN_PERIOD],
    peaks_per_year: Annotated[float, PEAKS_PER_YEAR] = 0.0,
) -> float:
    periods = [return_period_years]
    return float(extremes.return_levels(location_m_s, scale_m_s, shape, periods, peaks_per_year or None)[0])


_SPREAD = "student_t * standard_error"


@worksheet_function(
    "Gumbel return speed with its lower and upper bound, from the mean and standard deviation of the "
    "annual maxima. For 95% bounds student_t is TINV(0.05, count − 1).",
    "Velocità di ritorno di Gumbel con limite inferiore e superiore, da media e deviazione standard dei "
    "massimi annuali. Per limiti al 95% student_t è INV.T(0,05; count − 1).",
    Result("speed_m_s", RETURN_SPEED, "mean_m_s + frequency_factor * deviation_m_s"),
    Result("lower_m_s", LOWER, f"speed_m_s - {_SPREAD}"),
    Result("upper_m_s", UPPER, f"speed_m_s + {_SPREAD}"),
    steps=(
        Result(
            "frequency_factor",
            Quantity("Frequency factor", "Fattore di frequenza", "K", digits=3),
            "-sqrt(6) / pi * (0.5772156649 + ln(-ln(1 - 1 / return_period_years)))",
        ),
        Result(
            "standard_error",
            Quantity("Standard error", "Errore standard", "s_T", "m/s"),
            "deviation_m_s * sqrt((1 + 1.1396 * frequency_factor + 1.1 * frequency_factor ** 2) / count)",
        ),
    ),
    method=Text(
        "Method of moments. For a one-year wind, take a return period of 1.01 years.",
        "Metodo dei momenti. Per il vento annuale si assume un tempo di ritorno di 1,01 anni.",
    ),
    source=LA_SPEZIA,
    example=Example(
        (13.39, 2.4, 14.0, 50.0, 2.16),
        [[19.6, 15.0, 24.2]],
        0.2,
        "La Spezia, all directions, 50 years; the lower bound by symmetry",
    ),
)
def wind_gumbel_moments(
    mean_m_s: Annotated[float, MEAN],
    deviation_m_s: Annotated[float, DEVIATION],
    count: Annotated[float, SAMPLE_SIZE],
    return_period_years: Annotated[float, RETURN_PERIOD],
    student_t: Annotated[float, STUDENT],
) -> tuple[float, float, float]:
    return extremes.gumbel_from_moments(mean_m_s, deviation_m_s, count, return_period_years, student_t)


def _filled(speeds: Sequence[float | None]) -> list[float]:
    return [speed for speed in speeds if speed is not None]
