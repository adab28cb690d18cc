"""The wind's frequency table, the regression on it, and the corrections for height and gust."""

import math
from typing import Annotated

import numpy as np

from moorbook.engineering import wind_climate as climate
from moorbook.engineering.extremes import TooFewValuesError
from moorbook.engineering.guards import NON_NEGATIVE, POSITIVE, Range
from moorbook.functions import (
    Example,
    Grid,
    Matrix,
    Quantity,
    Result,
    Rows,
    Series,
    Source,
    Table,
    words,
    worksheet_function,
)
from moorbook.functions.conventions import DIRECTION, RETURN_PERIOD, WIND_SPEED
from moorbook.functions.sources import LA_SPEZIA, MARSALA, STATICS
from moorbook.text import Text

TOPIC = Text("Wind climate", "Clima del vento")

ANEMOMETER_HEIGHT = Quantity("Anemometer height", "Altezza dell'anemometro", "z", "m", Range(1, 200), 1)
DESIGN_HEIGHT = ANEMOMETER_HEIGHT.called("Height of the design wind", "Quota del vento di progetto", "z_d")
EXPONENT = Quantity("Exponent of the profile", "Esponente del profilo", "α", "", Range(0, 0.5), 3)
HEIGHT_FACTOR = Quantity("Height factor", "Fattore di quota", "k_z", "", POSITIVE, 3)
MEASURED_AVERAGING = Quantity(
    "Averaging time of the record", "Tempo di media delle misure", "t_m", "s", climate.AVERAGING_S, 0
)
DESIGN_AVERAGING = MEASURED_AVERAGING.called(
    "Averaging time of the design wind", "Tempo di media del vento di progetto", "t_d"
)
GUST_FACTOR = Quantity("Gust factor", "Fattore di raffica", "k_t", "", POSITIVE, 3, id="averaging_factor")
SECTOR_FROM = DIRECTION.called("From", "Da", "θ_1").shown(2)
SECTOR_TO = DIRECTION.called("To", "A", "θ_2").shown(2)
CLASS_SPEED = Quantity(
    "Upper limit of each speed class", "Limite superiore delle classi di velocità", "v", "m/s", POSITIVE, 1
)
OCCURRENCES = Quantity("Observations by class", "Osservazioni per classe", "n_i", "", NON_NEGATIVE, 0)
OBSERVATIONS = Quantity("Observations", "Osservazioni", "n", "", POSITIVE, 0)
RECORD_YEARS = Quantity("Length of the record", "Durata della serie", "Y", "years", POSITIVE, 1)
LAW = words("Law", "Legge", "gumbel", "weibull")
WEIBULL_SHAPE = Quantity("Weibull shape", "Parametro di forma di Weibull", "k", "", Range(0.5, 4))
SLOPE = Quantity("Slope", "Pendenza", "a", "s/m", POSITIVE, 4, id="regression_slope")
INTERCEPT = Quantity("Intercept", "Intercetta", "b", "", digits=4)
VARIATE = Quantity("Reduced variate", "Variabile ridotta", "y", digits=3)
RETURN_SPEED = WIND_SPEED.called("Return speed", "Velocità di ritorno", "V_T")

_SHORE_PROTECTION = Source(
    "US Army Corps of Engineers, Shore Protection Manual (1984), duration of wind, from public "
    "transcriptions",
    "US Army Corps of Engineers, Shore Protection Manual (1984), durata del vento, da trascrizioni pubbliche",
    second_hand=True,
)
_OVER_HOURLY = "1.277 + 0.296 * tanh(0.9 * ln(45 / {}) / ln(10))"
_OVER_HOURLY_MEAN = Quantity("Ratio to the hourly mean", "Rapporto con la media oraria", digits=3)


@worksheet_function(
    "Factor that takes a mean wind speed from the anemometer's height to another, by the power law.",
    "Fattore che riporta la velocità media dalla quota dell'anemometro a un'altra, con legge di potenza.",
    Result("factor", HEIGHT_FACTOR, "(design_height_m / anemometer_height_m) ** exponent"),
    method=Text(
        "The exponent 1/7 suits mean speeds over open water or flat coast. Gusts change less with height.",
        "L'esponente 1/7 vale per velocità medie su mare o costa piana. Le raffiche variano meno.",
    ),
    source=LA_SPEZIA,
    example=Example((55.0,), 0.78, 0.005, "La Spezia, from 55 m to 10 m"),
)
def wind_height_factor(
    anemometer_height_m: Annotated[float, ANEMOMETER_HEIGHT],
    design_height_m: Annotated[float, DESIGN_HEIGHT] = 10.0,
    exponent: Annotated[float, EXPONENT] = climate.OPEN_SEA_EXPONENT,
) -> float:
    return climate.height_factor(anemometer_height_m, design_height_m, exponent)


@worksheet_function(
    "Factor from one averaging time to another, such as from the hourly mean (3600 s) to a 30 s gust.",
    "Fattore tra due tempi di media, ad esempio dalla media oraria (3600 s) alla raffica di 30 s.",
    Result("factor", GUST_FACTOR, "design_ratio / measured_ratio"),
    steps=(
        Result(
            "measured_ratio",
            _OVER_HOURLY_MEAN.called("Record over hourly mean", "Misura su media oraria", "G_m"),
            _OVER_HOURLY.format("measured_s"),
        ),
        Result(
            "design_ratio",
            _OVER_HOURLY_MEAN.called(
                "Design wind over hourly mean", "Vento di progetto su media oraria", "G_d"
            ),
            _OVER_HOURLY.format("design_s"),
        ),
    ),
    method=Text(
        "Valid from 1 s to one hour, at about 10 m over open ground or water. Not for thunderstorm gusts.",
        "Valido da 1 s a un'ora, a circa 10 m su terreno aperto o mare. Non vale per raffiche temporalesche.",
    ),
    source=_SHORE_PROTECTION,
    example=Example((3600.0, 3.0), 1.5, 0.05, "La Spezia: the 3 s gust is 1.5 times the hourly mean"),
)
def wind_gust_factor(
    measured_s: Annotated[float, MEASURED_AVERAGING], design_s: Annotated[float, DESIGN_AVERAGING]
) -> float:
    return climate.gust_factor(measured_s, design_s)


@worksheet_function(
    "Frequency table: counts of readings, one row a sector and one column a speed class.",
    "Tabella di frequenza: conteggi delle misure, una riga per settore e una colonna per classe.",
    Result("counts", OCCURRENCES),
    method=Text(
        "A sector runs clockwise from its first direction, included, to its second, and may cross north; "
        "equal ends mean all directions. A class holds its lower limit and not its upper one.",
        "Un settore va in senso orario dalla prima direzione, inclusa, alla seconda, anche attraverso il "
        "nord; estremi uguali indicano tutte le direzioni. Una classe include il solo limite inferiore.",
    ),
    source=STATICS,
    example=Example(
        (
            [[350.0, 3.0], [20.0, 7.0], [90.0, 4.0], [310.0, 5.0]],
            [[310.0, 90.0], [90.0, 310.0]],
            [[5.0, 10.0]],
        ),
        [[1.0, 2.0], [1.0, 0.0]],
        0,
        "Four readings, counted by eye",
    ),
)
def wind_frequency(
    readings: Annotated[
        Rows, Table("Readings", "Misure", {"direction_deg": DIRECTION, "speed_m_s": WIND_SPEED})
    ],
    sectors: Annotated[Rows, Table("Sectors", "Settori", {"from_deg": SECTOR_FROM, "to_deg": SECTOR_TO})],
    class_speeds_m_s: Annotated[Series, CLASS_SPEED],
) -> Grid:
    directions, speeds = np.radians(readings.column("direction_deg")), np.array(readings.column("speed_m_s"))
    rows = []
    for sector in sectors:
        inside = climate.in_sector(
            directions, math.radians(sector["from_deg"]), math.radians(sector["to_deg"])
        )
        rows.append(climate.class_counts(speeds[inside], class_speeds_m_s))
    return sectors.beside(rows)


@worksheet_function(
    "Total of a frequency table. Unlike SUM, it refuses a count that is text or negative.",
    "Totale di una tabella di frequenza. A differenza di SOMMA, rifiuta testi e conteggi negativi.",
    Result("total_count", OCCURRENCES.called("Observations", "Osservazioni", "n")),
    method=Text("A blank is an empty class.", "Una cella vuota è una classe senza misure."),
    source=STATICS,
    example=Example(([[1.0, 2.0], [3.0, 0.0]],), 6.0, 0, "By inspection"),
)
def wind_table_total(counts: Annotated[Matrix, OCCURRENCES.or_blank()]) -> float:
    return math.fsum(count or 0.0 for row in counts for count in row)


@worksheet_function(
    "Gumbel or Weibull line through each row of a frequency table: observations, slope and intercept. "
    "A row with fewer than two occupied classes gives empty text.",
    "Retta di Gumbel o di Weibull per ogni riga di una tabella di frequenza: osservazioni, pendenza e "
    "intercetta. Una riga con meno di due classi occupate dà testo vuoto.",
    Result("observations", OBSERVATIONS),
    Result("slope_s_m", SLOPE),
    Result("intercept", INTERCEPT),
    method=Text(
        "With F = cumulative count/(n + 1), the variate is y = −ln(−ln F) for Gumbel and "
        "y = [−ln(1 − F)]^(1/k) for Weibull. The line y = a·v + b is fitted by least squares, y on v, from "
        "the first occupied class to the last. Routine readings are not independent, so there are no "
        "confidence bounds; annual maxima or storm peaks are sounder.",
        "Con F = conteggio cumulato/(n + 1), la variabile ridotta è y = −ln(−ln F) per Gumbel e "
        "y = [−ln(1 − F)]^(1/k) per Weibull. La retta y = a·v + b è ai minimi quadrati, y su v, dalla prima "
        "all'ultima classe occupata. Le misure ordinarie non sono indipendenti, quindi non ci sono limiti di "
        "confidenza; massimi annuali o picchi di tempesta sono più affidabili.",
    ),
    source=MARSALA,
    example=Example(
        ([[1.0, 2.0]], [[2.0, 1.0]], "weibull", 1.0),
        [[3.0, 0.693147, 0.0]],
        1e-6,
        "Closed form: F = 1/2 and 3/4 give y = ln 2 and 2 ln 2",
    ),
)
def wind_table_fit(
    class_speeds_m_s: Annotated[Series, CLASS_SPEED],
    counts: Annotated[Matrix, OCCURRENCES.or_blank()],
    law: Annotated[climate.TableLaw, LAW],
    weibull_shape: Annotated[float, WEIBULL_SHAPE] = climate.WEIBULL_SHAPE,
) -> Grid:
    def line(row: list[float | None]) -> list[float] | list[str]:
        # Printed tables leave an empty class blank. Spare columns have no class and no count.
        filled = [count or 0.0 for count in row]
        while len(filled) > len(class_speeds_m_s) and not filled[-1]:
            filled.pop()
        try:
            return list(climate.fit_table(class_speeds_m_s, filled, law, weibull_shape))
        except TooFewValuesError:
            if len(counts) == 1:
                raise
            return ["", "", ""]

    return [list(line(row)) for row in counts]


@worksheet_function(
    "Speed for a return period from the line of MOOR_WIND_TABLE_FIT.",
    "Velocità per un tempo di ritorno dalla retta di MOOR_WIND_TABLE_FIT.",
    Result("speed_m_s", RETURN_SPEED, "(variate - intercept) / slope_s_m"),
    steps=(
        Result(
            "exceedance",
            Quantity("Probability of exceedance", "Probabilità di superamento", "P", digits=6),
            "record_years / (observations * return_period_years)",
        ),
        Result(
            "variate",
            VARIATE,
            "-ln(-ln(1 - exceedance)) if law == 'gumbel' else (-ln(exceedance)) ** (1 / weibull_shape)",
        ),
    ),
    source=MARSALA,
    example=Example(
        (1269.0, 0.742881, -2.997883, 10.0, 250.0, "weibull"), 34.46, 0.005, "Marsala, Table 1, sector 20"
    ),
)
def wind_table_speed(
    observations: Annotated[float, OBSERVATIONS],
    slope_s_m: Annotated[float, SLOPE],
    intercept: Annotated[float, INTERCEPT],
    record_years: Annotated[float, RECORD_YEARS],
    return_period_years: Annotated[float, RETURN_PERIOD],
    law: Annotated[climate.TableLaw, LAW],
    weibull_shape: Annotated[float, WEIBULL_SHAPE] = climate.WEIBULL_SHAPE,
) -> float:
    return climate.table_speed(
        observations, slope_s_m, intercept, record_years, return_period_years, law, weibull_shape
    )
