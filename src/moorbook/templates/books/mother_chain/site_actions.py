"""The wind pressure by each rule, and the agitation at the berths."""

from dataclasses import replace

from moorbook.engineering.constants import KNOT_M_S
from moorbook.functions.conventions import RETURN_PERIOD, WIND_SPEED
from moorbook.functions.library import code_wind, wave_motion
from moorbook.functions.library import marina_terms as terms
from moorbook.functions.library.berth_pulls import CASE
from moorbook.functions.quantity import Quantity, words
from moorbook.functions.sources import NTC
from moorbook.templates.book import Axis, Book, Chart, Formula, Series, Sheet, part
from moorbook.templates.shared.marina import COPY_A_COLUMN
from moorbook.text import Text


@part(offers="design_pressure_dan_m2")
def wind_pressure(book: Book) -> None:
    sheet = book.sheet("wind", Text("Wind", "Vento"), Text("Wind pressure", "Pressione del vento"))
    _ntc(sheet)
    rows = sheet.rows
    sheet.section("CNR-UNI 10012/67")
    rows.input("q20_dan_m2", code_wind.PRESSURE_AT_20)
    rows.input(
        "cnr_height_factor", code_wind.HEIGHT_FACTOR, 0.75, Text("0.75 below 10 m", "0,75 sotto i 10 m")
    )
    rows.input("cnr_shape_factor", replace(terms.SHAPE_FACTOR, symbol="c"), 1.0)
    rows.input("cnr_slenderness_factor", code_wind.SLENDERNESS, 1.0)
    factors = "cnr_height_factor,cnr_shape_factor,cnr_slenderness_factor"
    rows.call("cnr_pressure_dan_m2", f"MOOR_CNR_UNI_PRESSURE(q20_dan_m2,{factors})")
    sheet.section("Tomasicchio")
    at_ntc = Text("At the NTC speed", "Alla velocità NTC")
    rows.call("tomasicchio_pressure_dan_m2", "MOOR_TOMASICCHIO_PRESSURE(speed_m_s[0])", at_ntc)
    _adopted(sheet)


def _ntc(sheet: Sheet) -> None:
    rows = sheet.rows
    sheet.section("Norme Tecniche per le Costruzioni")
    sheet.note(NTC.text)
    rows.input("ntc_edition", code_wind.EDITION, "2018")
    rows.input("wind_zone", code_wind.ZONE)
    rows.input("altitude_m", code_wind.ALTITUDE, 0.0)
    rows.input("return_period_years", RETURN_PERIOD, 50.0)
    rows.input("measured_wind_m_s", WIND_SPEED.called("Greatest wind measured", "Massimo vento misurato"))
    rows.input("exposure_category", code_wind.CATEGORY, "I")
    rows.array("MOOR_NTC_CATEGORY(exposure_category)")
    rows.input("wind_height_m", code_wind.HEIGHT)
    rows.input("topography_factor", code_wind.TOPOGRAPHY, 1.0)
    rows.call("exposure_factor", "MOOR_NTC_EXPOSURE(exposure_category,wind_height_m,topography_factor)")
    rows.input("shape_factor", terms.SHAPE_FACTOR, 1.0)
    rows.input("dynamic_factor", code_wind.DYNAMIC, 1.0)
    titles = [Text("Code", "Di norma"), Text("Measured", "Misurato")]
    both = sheet.cases("wind_name", words("Wind", "Vento"), titles, ["ntc_", "measured_"])
    by_code = "MOOR_NTC_SPEED(ntc_edition,wind_zone,altitude_m,return_period_years)"
    both.result("speed_m_s", code_wind.REFERENCE_SPEED, [by_code, "measured_wind_m_s"])
    knots = Quantity(code_wind.REFERENCE_SPEED.en, code_wind.REFERENCE_SPEED.it, "v_r", "knots")
    both.result("speed_knots", knots, f"speed_m_s/{KNOT_M_S:.6f}")
    kinetic = [f"MOOR_NTC_KINETIC_PRESSURE({speed})" for speed in ("speed_m_s", "measured_wind_m_s")]
    both.result("kinetic_n_m2", code_wind.KINETIC, kinetic)
    both.call("pressure_n_m2", "MOOR_NTC_PRESSURE(kinetic_n_m2,exposure_factor,shape_factor,dynamic_factor)")
    both.result("pressure_dan_m2", terms.PRESSURE, "pressure_n_m2/10")


def _adopted(sheet: Sheet) -> None:
    pressures = "pressure_dan_m2[0],cnr_pressure_dan_m2,tomasicchio_pressure_dan_m2,pressure_dan_m2[1]"
    sheet.section("Design pressure", "Pressione di progetto")
    sheet.rows.input("pressure_rule", code_wind.ADOPTED_RULE, code_wind.GREATEST)
    sheet.rows.call("design_pressure_dan_m2", f"MOOR_ADOPTED_PRESSURE(pressure_rule,{pressures})", key=True)
    sheet.caution(
        "design_pressure_dan_m2<MAX(_compared[])",
        'Another rule gives more than the one adopted. For the most severe, choose "greatest".',
        "Un altro criterio dà una pressione maggiore di quella adottata. Per la più gravosa scegliere "
        '"massima".',
    )
    title = Text("Wind pressure by each rule", "Pressione del vento secondo ciascun criterio")
    sheet.charts(
        Chart(title, "column", (Series(title, "_rule[]", "_compared[]"),), y=Axis("daN/m²", 0)), rows=13
    )
    table = sheet.table(len(code_wind.RULES), hidden=True)
    table.fixed("_rule", words("Rule", "Criterio"), code_wind.RULES, span=2)
    table.fixed("_compared", terms.PRESSURE, [Formula(each) for each in pressures.split(",")])


@part(offers="inner_height_m")
def agitation(book: Book) -> None:
    title = Text("Waves at the berths", "Agitazione ondosa agli ormeggi")
    sheet = book.sheet("agitation", Text("Agitation", "Agitazione"), title)
    sheet.hint(COPY_A_COLUMN)
    rows = sheet.cases("wave_name", CASE, prefixes=["wave_"], stem="wave")
    rows.input("return_period_years", RETURN_PERIOD, 50)
    rows.inputs({"incident_height_m": wave_motion.INCIDENT, "period_s": wave_motion.PERIOD})
    rows.input("diffraction", wave_motion.DIFFRACTION)
    rows.call("inner_height_m", "MOOR_AGITATION_HEIGHT(incident_height_m,diffraction)", key=True)
    rows.input("criterion", wave_motion.CRITERION, wave_motion.PIANC)
    rows.call("limit_m", "MOOR_AGITATION_LIMIT(criterion,return_period_years,period_s)")
    label = Text("Wave height at the berths", "Altezza d'onda agli ormeggi")
    rows.check("agitation", label, "inner_height_m", "limit_m")
    sheet.note(
        book.given("limit_source", Text("The limits are second-hand.", "I limiti sono di fonte indiretta."))
    )
    sheet.example_note("waves")
