"""The sheet of extreme wind speeds by sector and return period, and Marsala's figures for it."""

from collections.abc import Mapping, Sequence

from moorbook.functions.conventions import DIRECTION, RETURN_PERIOD, WIND_SPEED
from moorbook.functions.library.sector_loads import GUST
from moorbook.functions.quantity import Quantity, words
from moorbook.templates.layout import Book, Formula
from moorbook.text import Text

SECTOR_ROWS = 36
SECTOR = Quantity("Sector", "Settore", digits=0)
# With 12 sectors the worst direction lies within 15° of one of them, which misses at most 3.4% of the load.
_FEW_SECTORS = 12

MARSALA_DIRECTIONS_DEG = tuple(7.5 + 15 * sector for sector in range(24))
# Table 1, Weibull, by return period in years. The load tables carried unrounded speeds, so the two columns
# that they use have the digits of the refitted law.
# fmt: off
MARSALA_SPEEDS_M_S = {
    10: (
        15.04, 14.72, 12.61, 11.75, 8.61, 7.82, 7.82, 12.78, 15.95, 19.68, 20.54, 19.10,
        18.42, 15.95, 14.85, 15.83, 17.89, 20.03, 21.62, 22.56, 21.08, 19.84, 19.84, 17.71,
    ),
    50: (
        19.47292, 18.99686, 16.37207, 15.41052, 11.39055, 10.32272, 10.27781, 16.99357,
        20.88670, 25.33524, 26.08260, 24.16712, 23.64162, 20.77713, 19.42927, 20.55054,
        23.08915, 25.45363, 27.18428, 28.32680, 26.52565, 25.14430, 25.30165, 22.88207,
    ),
    100: (
        21.48, 20.93, 18.08, 17.08, 12.66, 11.46, 11.40, 18.91, 23.13, 27.90, 28.59, 26.46,
        26.00, 22.97, 21.51, 22.69, 25.44, 27.91, 29.69, 30.92, 28.98, 27.54, 27.77, 25.23,
    ),
    200: (
        23.55, 22.92, 19.84, 18.79, 13.96, 12.64, 12.55, 20.88, 25.43, 30.53, 31.15, 28.80,
        28.43, 25.22, 23.65, 24.90, 27.86, 30.42, 32.26, 33.59, 31.50, 29.99, 30.30, 27.63,
    ),
    250: (
        24.22347, 23.57386, 20.41347, 19.35015, 14.39068, 13.02743, 12.92955, 21.53159,
        26.18372, 31.38614, 31.99295, 29.57117, 29.22013, 25.95767, 24.35090, 25.61929,
        28.65522, 31.24583, 33.10364, 34.45597, 32.32561, 30.79217, 31.12628, 28.42040,
    ),
}
# fmt: on
MARSALA_SOURCE = Text(
    "Marsala, Table 1: Weibull law fitted to 10 years of routine readings",
    "Marsala, Tabella 1: legge di Weibull adattata a 10 anni di osservazioni ordinarie",
)


def sector_speeds(return_period: str) -> str:
    """The call that fills a table of `SECTOR_ROWS` rows with directions and speeds."""
    table = "wind_return_periods_years[],wind_directions_deg[],wind_speeds_m_s"
    return f"MOOR_SECTOR_SPEEDS({return_period},{table},gust_factor,{SECTOR_ROWS})"


def wind_sheet(
    book: Book, directions_deg: Sequence[float], speeds_m_s: Mapping[int, Sequence[float]], source: Text
) -> None:
    """Names ``wind_return_periods_years``, ``wind_directions_deg`` and ``wind_speeds_m_s``."""
    sheet = book.sheet(
        "wind", Text("Wind", "Vento"), Text("Extreme wind by sector", "Vento estremo per settore")
    )
    sheet.section(Text("Basis", "Dati"))
    sheet.rows.input("gust_factor", GUST, 1.0)
    sheet.note(
        Text(
            "These speeds are used with no gust factor. Sound practice raises a mean speed to a gust.",
            "Le velocità sono usate senza fattore di raffica. La buona pratica porta la media a raffica.",
        ),
        warning=True,
        when="gust_factor=1",
    )
    origin = sheet.table(1)
    origin.input(
        "wind_source", words("Source of the wind", "Fonte dei dati di vento").or_blank(), [source], span=11
    )
    sheet.section(Text("Speeds by return period", "Velocità per tempo di ritorno"))
    sheet.hint(
        Text(
            "Directions are those from which the wind blows, clockwise from north. Type the return periods "
            "(years) above the speeds. Fill the rows from the top and leave the others empty.",
            "Le direzioni sono di provenienza, in senso orario da nord. Scrivere i tempi di ritorno (anni) "
            "sopra le velocità. Riempire le righe dall'alto e lasciare vuote le altre.",
        )
    )
    sheet.note(
        Text(
            "Only the directions listed are checked, and with so few the worst may lie between them. Repeat "
            "each speed at least every 30° across its sector.",
            "Si verificano solo le direzioni elencate: se sono così poche, la più gravosa può cadere tra "
            "due. Ripetere ogni velocità almeno ogni 30° entro il suo settore.",
        ),
        warning=True,
        when=f"COUNT(wind_directions_deg[])<{_FEW_SECTORS}",
    )
    table = sheet.table(SECTOR_ROWS)
    numbers = [Formula(f'IF(wind_directions_deg="","",{row + 1})') for row in range(SECTOR_ROWS)]
    table.fixed("_sector", SECTOR, numbers)
    table.input("wind_directions_deg", DIRECTION, directions_deg)
    columns = {f"_speed_{position}": float(years) for position, years in enumerate(speeds_m_s)}
    for name, speeds in zip(columns, speeds_m_s.values(), strict=True):
        table.input(name, WIND_SPEED.called("Speed at T years", "Velocità a T anni").or_blank(), speeds)
    table.head("wind_return_periods_years", RETURN_PERIOD, columns)
    sheet.name_block("wind_speeds_m_s", "_speed_0", f"_speed_{len(columns) - 1}")
