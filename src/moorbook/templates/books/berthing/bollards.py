"""The sheet of the bollards, with the governing ship's pull at every wind angle."""

from moorbook.functions.library import bollard_pull as eau
from moorbook.functions.quantity import Source
from moorbook.templates.book import Axis, Book, Chart, Series, part
from moorbook.templates.books.berthing.berthing_terms import (
    BOLLARD_PULL,
    FLEET,
    QUAY,
    RATING,
    of_governing_ship,
)
from moorbook.text import Text

_ANGLES_DEG = range(0, 181, 10)
_ENDS = {"bow": Text("Bow bollard", "Bitta di prua"), "stern": Text("Stern bollard", "Bitta di poppa")}


@part(FLEET, QUAY)
def bollards(book: Book) -> None:
    title = Text("Bollard pull (EAU 2004)", "Tiro alle bitte (EAU 2004)")
    sheet = book.sheet("bollards", Text("Bollards", "Bitte"), title)
    sheet.section("Wind, quay and bollards", "Vento, banchina e bitte")
    sheet.rows.inputs(QUAY, dynamic_factor=1.25, kn_per_t=9.81)
    sheet.example_note("quay")
    sheet.section("Pull by wind angle", "Tiro al variare dell'angolo del vento")
    of_governing_ship(sheet.rows, "pull", "bollard_pull_t", "exposed_height_m", "loa_m")
    series = [Series(label, "wind_angles_deg[]", f"{end}_pulls_t[]") for end, label in _ENDS.items()]
    series.append(Series(RATING.label, "wind_angles_deg[]", "_rating[]", "dashes", 3))
    title = Text("Bollard pull by wind angle", "Tiro sulla bitta al variare dell'angolo del vento")
    x, y = Axis(eau.WIND_ANGLE.label + " (°)", 0, 180, 30), Axis(eau.PULL.label + " (t)", 0)
    sheet.charts(Chart(title, "scatter", series, x, y), rows=20)
    table = sheet.table(len(_ANGLES_DEG))
    table.fixed("wind_angles_deg", eau.WIND_ANGLE.called("Wind angle", "Angolo del vento"), _ANGLES_DEG)
    table.array(
        "MOOR_EAU_WIND_LOAD(wind_angles_deg[],pull_exposed_height_m,pull_loa_m,wind_speed_m_s)",
        {
            "transverse_coefficients": eau.K_T.called("Transv. coeff.", "Coeff. trasv."),
            "eccentricity_coefficients": eau.K_E.called("Eccentr. coeff.", "Coeff. eccentr."),
            "longitudinal_coefficients": eau.K_L.called("Longit. coeff.", "Coeff. longit."),
            "transverse_loads_kn": eau.TRANSVERSE.called("Transv. load", "Carico trasv."),
            "longitudinal_loads_kn": eau.LONGITUDINAL.called("Longit. load", "Carico longit."),
            "bow_loads_kn": eau.BOW_LOAD,
            "stern_loads_kn": eau.STERN_LOAD,
        },
    )
    for end, label in _ENDS.items():
        table.array(
            BOLLARD_PULL.format(f"{end}_loads_kn[]"), {f"{end}_pulls_t": eau.PULL.called(label.en, label.it)}
        )
    table.result("_rating", RATING, "bollard_rating_t")
    greatest = {f"{end}_pulls_t": f"max_{end}_pull_t" for end in _ENDS}
    greatest["transverse_loads_kn"] = "max_transverse_load_kn"
    table.footer(Text("Greatest", "Valori massimi"), greatest, "MAX({}[])")
    source = book.given("bollard_source", Source("EAU 2004", "EAU 2004", second_hand=True))
    sheet.note(Text("Source: ", "Fonte: ") + source.text + ".")
