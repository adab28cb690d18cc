"""The sheet of results: one speed for each sector, at one return period."""

from functools import partial

from moorbook.engineering.extremes import FAR_BEYOND_RECORD
from moorbook.engineering.wind_climate import OPEN_SEA_EXPONENT
from moorbook.functions.conventions import DIRECTION, RETURN_PERIOD
from moorbook.functions.library import code_wind
from moorbook.functions.library import wind_frequency as terms
from moorbook.functions.quantity import Quantity, words
from moorbook.functions.sources import NTC
from moorbook.templates.book import Axis, Book, Chart, Series, Sheet, quoted
from moorbook.templates.books.wind.wind_terms import ALL_DIRECTIONS, BY_SECTOR, SPEED_AXIS, sector_end, width
from moorbook.text import Text

_FITTED = terms.RETURN_SPEED.called("Fitted speed, as measured", "Velocità stimata, come misurata")
_DESIGN = terms.RETURN_SPEED.called("Design speed", "Velocità di progetto", "V_d")
_FAR_BEYOND = Text(
    "The return period is more than {times} times the length of the record: the speed is a long "
    "extrapolation. Compare it with the NTC speed.",
    "Il tempo di ritorno supera di oltre {times} volte la durata della serie: la velocità è una lunga "
    "estrapolazione. Confrontarla con la velocità NTC.",
).format(times=FAR_BEYOND_RECORD)
_NOT_LISTED = Text(
    "The return period must be one of the five on the sheet Extremes, where they can be changed.",
    "Il tempo di ritorno deve essere uno dei cinque del foglio Estremi, dove si possono cambiare.",
)
_SEE_RECORD = Text(
    "Warnings when the record was imported: {count}. Read them on the sheet Record.",
    "Avvisi all'importazione della serie: {count}. Leggerli nel foglio Serie.",
)
_ASSUMED = Text("ASSUMED on import: check it", "IPOTIZZATO all'importazione: verificare")
_NO_GUST = Text(
    "The design speed is a mean over ten minutes or more. Moored craft respond to gusts of 30 to 60 s.",
    "La velocità di progetto è una media su dieci minuti o più. Le barche all'ormeggio rispondono a raffiche "
    "di 30–60 s.",
)
_GIVE_ZONE = Text(
    "Type the site's NTC zone, 1 to 9, to compare. Leave it blank outside Italy.",
    "Scrivere la zona NTC del sito, da 1 a 9, per il confronto. Fuori dall'Italia lasciarla vuota.",
)
_UNDER_NTC = Text(
    "The fitted speed is below the NTC speed. A sheltered station or sparse readings may be the cause.",
    "La velocità stimata è inferiore a quella NTC. Può dipendere da una stazione riparata o da misure rade.",
)
_ABOVE_ALL = Text(
    "A sector, fitted on its own, comes out above all directions together. Where one speed serves for every "
    "direction, take the highest.",
    "Un settore, stimato da solo, supera tutte le direzioni insieme. Dove una sola velocità vale per ogni "
    "direzione, prendere la più alta.",
)
_TRANSFER = Text(
    "To put these speeds into a pontoon workbook, press Import wind in it and choose this file.",
    "Per portare queste velocità in una cartella pontoon, premere lì Importa vento e scegliere questo file.",
)


def add_design(book: Book, sectors: int) -> None:
    sheet = book.sheet("design", Text("Design wind", "Vento di progetto"))
    rows = sheet.rows
    sheet.section("Return period", "Tempo di ritorno")
    rows.input("return_period_years", RETURN_PERIOD, 50, options="return_periods_years[]")
    sheet.caution("COUNTIF(return_periods_years[],return_period_years)=0", _NOT_LISTED)
    sheet.caution(
        f"AND(N(return_period_years)>{FAR_BEYOND_RECORD}*N(record_years),ISNUMBER(record_years))", _FAR_BEYOND
    )
    _mention_warnings(sheet)

    sheet.section("Height and gust", "Quota e raffica")
    remarks = dict.fromkeys(book.given("assumed", ()), _ASSUMED)
    rows.input("anemometer_height_m", terms.ANEMOMETER_HEIGHT, remark=remarks.get("height_m", ""))
    rows.input("design_height_m", terms.DESIGN_HEIGHT, 10.0)
    rows.input("profile_exponent", terms.EXPONENT, OPEN_SEA_EXPONENT, Text("1/7 over water", "1/7 sul mare"))
    height = "MOOR_WIND_HEIGHT_FACTOR(anemometer_height_m,{},profile_exponent)"
    rows.call("height_factor", height.format("design_height_m"))
    rows.input("measured_averaging_s", terms.MEASURED_AVERAGING, remark=remarks.get("measured_s", ""))
    rows.input("design_averaging_s", terms.DESIGN_AVERAGING, 30)
    gust = "MOOR_WIND_GUST_FACTOR(measured_averaging_s,{})"
    rows.call("gust_factor", gust.format("design_averaging_s"))
    sheet.caution("N(design_averaging_s)>=600", _NO_GUST)

    sheet.section(ALL_DIRECTIONS)
    column = "MATCH(return_period_years,return_periods_years[],0)"
    rows.result("return_speed_m_s", _FITTED, f"INDEX(all_speeds_m_s,1,{column})")
    rows.result("design_speed_m_s", _DESIGN, "return_speed_m_s*height_factor*gust_factor", key=True)

    sheet.section("Beside the NTC speed", "Confronto con le NTC")
    rows.input("ntc_edition", code_wind.EDITION.or_blank(), "2018")
    rows.input("ntc_zone", code_wind.ZONE.or_blank())
    rows.input("altitude_m", code_wind.ALTITUDE.or_blank(), 0)
    comparable = _FITTED.called(
        "Fitted speed, 10-minute mean at 10 m", "Velocità stimata, media su 10 minuti a 10 m"
    )
    rows.result("standard_speed_m_s", comparable, f"return_speed_m_s*{height.format(10)}*{gust.format(600)}")
    ntc = 'IF(ntc_zone="","",MOOR_NTC_SPEED(ntc_edition,ntc_zone,altitude_m,return_period_years))'
    rows.result(
        "ntc_speed_m_s", _FITTED.called("NTC reference speed", "Velocità di riferimento NTC", "v_r"), ntc
    )
    ratio = Quantity("Fitted over NTC", "Stimata su NTC")
    rows.result("ntc_ratio", ratio, 'IF(ntc_zone="","",standard_speed_m_s/ntc_speed_m_s)')
    sheet.caution("IF(ISNUMBER(ntc_ratio),ntc_ratio<1,FALSE)", _UNDER_NTC)
    sheet.note(NTC.text + ".")
    sheet.hint(_GIVE_ZONE)
    if sectors:
        _sectors(sheet, sectors, column)
    sheet.hint(_TRANSFER)
    book.on_summary(partial(_headline, sectors))


def _headline(sectors: int, summary: Sheet) -> None:
    summary.section("Result", "Risultato")
    rows = summary.rows
    rows.result("_shown_period", RETURN_PERIOD, "return_period_years")
    rows.result("_shown_averaging", terms.DESIGN_AVERAGING, "design_averaging_s")
    rows.result("_shown_height", terms.DESIGN_HEIGHT, "design_height_m")
    overall = _DESIGN.called("Design speed, all directions", "Velocità di progetto, tutte le direzioni")
    rows.result("_shown_speed", overall, "design_speed_m_s", key=True)
    if sectors:
        highest = _DESIGN.called("Design speed, highest sector", "Velocità di progetto, settore più alto")
        rows.result("_shown_sector", highest, "max_sector_speed_m_s", key=True)
    _mention_warnings(summary)


def _mention_warnings(sheet: Sheet) -> None:
    if warnings := sheet.book.given("warnings"):
        sheet.caution(None, _SEE_RECORD.format(count=len(warnings)))


def _sectors(sheet: Sheet, count: int, column: str) -> None:
    sheet.section(BY_SECTOR)
    table = sheet.table(count, when='fit_from_deg&fit_to_deg<>""')
    table.result("sector_from_deg", terms.SECTOR_FROM, sector_end("fit_from_deg"))
    table.result("sector_to_deg", terms.SECTOR_TO, sector_end("fit_to_deg"))
    centre = f"MOD(sector_from_deg+{width('sector_from_deg', 'sector_to_deg')}/2,360)"
    table.result("sector_centre_deg", DIRECTION.called("Centre", "Centro").shown(1), centre)
    table.result("_period", RETURN_PERIOD, "return_period_years")
    fitted = f"INDEX(_sector_0:_sector_4,1,{column})"
    table.result("sector_return_speeds_m_s", _FITTED, fitted, span=2)
    speed = (
        'IF(sector_return_speeds_m_s="",design_speed_m_s,sector_return_speeds_m_s*height_factor*gust_factor)'
    )
    table.result("sector_design_speeds_m_s", _DESIGN, speed, key=True)
    too_few = quoted(Text("Too few values: all directions", "Pochi valori: tutte le direzioni"))
    table.result(
        "_remark", words("Remark", "Nota"), 'IF(sector_return_speeds_m_s="",' + too_few + ',"")', span=4
    )
    highest = "IF(COUNTA(fit_from_deg[])=0,design_speed_m_s,MAX({}[]))"
    table.footer(
        Text("Highest sector", "Settore più alto"),
        {"sector_design_speeds_m_s": "max_sector_speed_m_s"},
        highest,
    )
    sheet.caution(
        "IF(ISNUMBER(max_sector_speed_m_s),max_sector_speed_m_s>design_speed_m_s,FALSE)", _ABOVE_ALL
    )
    if count < 3:
        return
    speeds = Series(_DESIGN.label, "sector_centre_deg[]", "sector_design_speeds_m_s[]")
    direction = Axis(Text("Sector's centre (° from north)", "Centro del settore (° da nord)"))
    sheet.charts(Chart(_DESIGN.label, "column", (speeds,), direction, SPEED_AXIS), rows=14)
