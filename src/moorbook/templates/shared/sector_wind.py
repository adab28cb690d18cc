"""The sheet of extreme wind speeds by sector and return period."""

from moorbook.functions.conventions import DIRECTION, RETURN_PERIOD, WIND_SPEED
from moorbook.functions.library.sector_loads import GUST
from moorbook.functions.quantity import Quantity, words
from moorbook.templates.book import Book, Columns, Formula, Sheet, part
from moorbook.templates.shared.conditions import position
from moorbook.text import Text

SECTOR_ROWS = 36
USUAL_PERIODS_YEARS = (10.0, 50.0, 100.0, 200.0, 250.0)
WIND = {
    "gust_factor": GUST,
    "wind_return_periods_years[]": RETURN_PERIOD,
    "wind_directions_deg[]": DIRECTION,
    "wind_speeds_m_s": WIND_SPEED,
}
_GUST = Text("1.26 makes a 10-minute mean a 30 s gust", "1,26 porta la media su 10 minuti a 30 s")
# With 12 sectors the worst direction lies within 15° of one of them, which misses at most 3.4% of the load.
_FEW_SECTORS = 12


def sector_speeds(return_period: str) -> str:
    """The call that fills a table of `SECTOR_ROWS` rows with directions and speeds."""
    table = "wind_return_periods_years[],wind_directions_deg[],wind_speeds_m_s"
    return f"MOOR_SECTOR_SPEEDS({return_period},{table},gust_factor,{SECTOR_ROWS})"


def sector_table(sheet: Sheet, name: str, directions: str) -> Columns:
    """A table that starts with the number of each sector that has a direction."""
    table = sheet.table(SECTOR_ROWS)
    table.fixed(
        name,
        Quantity("Sector", "Settore", digits=0),
        Formula(f'IF({directions}="","",{position(directions)})'),
    )
    return table


@part(offers=WIND)
def sector_wind(book: Book) -> None:
    sheet = book.sheet(
        "wind", Text("Wind", "Vento"), Text("Extreme wind by sector", "Vento estremo per settore")
    )
    sheet.section("Basis", "Dati")
    sheet.rows.input("gust_factor", GUST, 1.26, _GUST)
    sheet.caution(
        "gust_factor=1",
        "These speeds are used with no gust factor. Sound practice raises a mean speed to a gust.",
        "Le velocità sono usate senza fattore di raffica. La buona pratica porta la media a raffica.",
    )
    sheet.table(1).input(
        "wind_source", words("Source of the wind", "Fonte dei dati di vento").or_blank(), span=11
    )
    sheet.section("Speeds by return period", "Velocità per tempo di ritorno")
    sheet.hint(
        "Directions are those from which the wind blows, clockwise from north. Type the return periods "
        "(years) above the speeds. Fill the rows from the top and leave the others empty.",
        "Le direzioni sono di provenienza, in senso orario da nord. Scrivere i tempi di ritorno (anni) "
        "sopra le velocità. Riempire le righe dall'alto e lasciare vuote le altre.",
    )
    sheet.caution(
        f"AND(COUNT(wind_directions_deg[])>0,COUNT(wind_directions_deg[])<{_FEW_SECTORS})",
        "Only the directions listed are checked, and with so few the worst may lie between them. Repeat "
        "each speed at least every 30° across its sector.",
        "Si verificano solo le direzioni elencate: se sono così poche, la più gravosa può cadere tra "
        "due. Ripetere ogni velocità almeno ogni 30° entro il suo settore.",
    )
    table = sector_table(sheet, "_sector", "wind_directions_deg")
    table.input("wind_directions_deg", DIRECTION)
    # Only the column of the period that is chosen must be filled.
    speed = WIND_SPEED.called("Speed at T years", "Velocità a T anni").or_blank()
    periods_years = book.given("wind_return_periods_years", USUAL_PERIODS_YEARS)
    columns = {f"_speed_{number}": years for number, years in enumerate(periods_years)}
    table.records("wind_speeds_m_s", dict.fromkeys(columns, speed))
    table.head("wind_return_periods_years", RETURN_PERIOD, columns)
