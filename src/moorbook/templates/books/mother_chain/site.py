"""The basis of design, the wind pressure and the agitation. The values are Monte di Procida's."""

from moorbook.engineering.constants import KNOT_M_S, STEEL_DENSITY_KG_M3
from moorbook.functions.conventions import KN_PER_T, RETURN_PERIOD, WATER_DENSITY, WIND_SPEED
from moorbook.functions.library import block_loads, block_stability, code_wind, mother_chains, wave_motion
from moorbook.functions.library import marina_terms as terms
from moorbook.functions.library.berth_pulls import CASE
from moorbook.functions.quantity import Quantity, words
from moorbook.functions.sources import NTC
from moorbook.templates.books import _marina as marina
from moorbook.templates.books._guards import example_note
from moorbook.templates.books._marina import caution, is_choice
from moorbook.templates.layout import Axis, Book, Chart, Formula, Series, Sheet
from moorbook.text import Text


def basis(book: Book) -> None:
    sheet = book.sheet("basis", marina.BASIS_TAB, marina.BASIS_TITLE)
    rows = sheet.rows
    sheet.section(marina.CONVENTIONS)
    rows.input("kn_per_t", KN_PER_T, 10.0, marina.TONNE)
    rows.input("concrete_density_t_m3", marina.CONCRETE, 2.45)
    rows.input("water_density_t_m3", WATER_DENSITY, 1.025)
    steel = block_loads.DENSITY.called("Density of the steel", "Peso specifico dell'acciaio", "γ_s")
    rows.input("steel_density_t_m3", steel, STEEL_DENSITY_KG_M3 / 1e3)
    stress = Text("1 daN/mm² is 10 MPa", "1 daN/mm² equivale a 10 MPa")
    rows.input("allowable_stress_dan_mm2", mother_chains.ALLOWABLE, 6.0, stress)
    rows.input("block_friction", terms.FRICTION.called(terms.FRICTION.en, terms.FRICTION.it, "K"), 1.5)
    caution(
        sheet,
        "block_friction>0.7",
        "Published friction is 0.35 to 0.60 on sand and 0.70 on rock. A higher value needs soil data: 1.5 "
        "means an angle of 56°.",
        "L'attrito pubblicato è 0,35–0,60 su sabbia e 0,70 su roccia. Un valore maggiore richiede dati sul "
        "terreno: 1,5 equivale a 56°.",
    )
    sheet.section(marina.FACTORS)
    rows.input("required_sliding_factor", block_stability.REQUIRED_SLIDING, 1.0)
    caution(
        sheet,
        "required_sliding_factor<1.3",
        "The customary minimum against sliding is 1.3.",
        "Il minimo usuale allo scorrimento è 1,3.",
    )
    rows.input("required_line_factor", marina.LINE_FACTOR, 3.0)
    sheet.section(Text("Methods", "Metodi"))
    chain_basis = block_loads.WEIGHT_BASIS.called(
        "The catalogue's weight of chain counts as", "Il peso della catena a catalogo si intende"
    )
    rows.input("chain_weight_basis", chain_basis, block_loads.IN_WATER)
    caution(
        sheet,
        is_choice("chain_weight_basis", block_loads.IN_WATER),
        'No buoyancy is deducted. Catalogues give the weight in air, 13% of which is lost: choose "in air".',
        'Non si detrae la spinta idrostatica. I cataloghi danno il peso in aria: scegliere "in aria" (−13%).',
    )
    rows.input(
        "line_slope_deg",
        terms.SLOPE_ANGLE.called("Slope of the boats' lines", "Inclinazione delle trappe"),
        0.0,
    )
    caution(
        sheet,
        "line_slope_deg=0",
        "At 0° the lines lift nothing. A sloping line lightens the block: give its slope at high water.",
        "A 0° le trappe non sollevano. Inclinate, alleggeriscono il corpo morto: indicare l'angolo in alta "
        "marea.",
    )
    rows.input("pull_action", mother_chains.PULL_ACTION, mother_chains.AXIAL)
    caution(
        sheet,
        is_choice("pull_action", mother_chains.AXIAL),
        "The boats pull across the mother chain, which at 15° nearly doubles its tension: choose "
        '"transverse".',
        "Le barche tirano di traverso alla catena, e a 15° lo sforzo quasi raddoppia: scegliere "
        '"trasversale".',
    )
    deflection = mother_chains.DEFLECTION.called(
        "Deflection under a transverse pull", "Deformazione sotto tiro trasversale"
    )
    rows.input("deflection_deg", deflection, 15.0)


def wind(book: Book) -> None:
    sheet = book.sheet("wind", Text("Wind", "Vento"), Text("Wind pressure", "Pressione del vento"))
    _ntc(sheet)
    rows = sheet.rows
    sheet.section("CNR-UNI 10012/67")
    rows.input("q20_dan_m2", code_wind.PRESSURE_AT_20, 100.0)
    rows.input(
        "cnr_height_factor", code_wind.HEIGHT_FACTOR, 0.75, Text("0.75 below 10 m", "0,75 sotto i 10 m")
    )
    rows.input(
        "cnr_shape_factor", terms.SHAPE_FACTOR.called(terms.SHAPE_FACTOR.en, terms.SHAPE_FACTOR.it, "c"), 1.0
    )
    rows.input("cnr_slenderness_factor", code_wind.SLENDERNESS, 1.0)
    rows.result(
        "cnr_pressure_dan_m2",
        terms.PRESSURE,
        "MOOR_CNR_UNI_PRESSURE(q20_dan_m2,cnr_height_factor,cnr_shape_factor,cnr_slenderness_factor)",
    )
    sheet.section("Tomasicchio")
    rows.result(
        "tomasicchio_pressure_dan_m2",
        terms.PRESSURE,
        "MOOR_TOMASICCHIO_PRESSURE(speed_m_s[0])",
        Text("At the NTC speed", "Alla velocità NTC"),
    )
    _adopted(sheet)


def _ntc(sheet: Sheet) -> None:
    rows = sheet.rows
    sheet.section("Norme Tecniche per le Costruzioni")
    sheet.note(NTC.text)
    rows.input("ntc_edition", code_wind.EDITION, "2008")
    rows.input("wind_zone", code_wind.ZONE, 3.0)
    rows.input("altitude_m", code_wind.ALTITUDE, 0.0)
    rows.input("return_period_years", RETURN_PERIOD, 50.0)
    rows.input(
        "measured_wind_m_s", WIND_SPEED.called("Greatest wind measured", "Massimo vento misurato"), 21.0
    )
    rows.input("exposure_category", code_wind.CATEGORY, "I")
    rows.array(
        "MOOR_NTC_CATEGORY(exposure_category)",
        {
            "terrain_factor": code_wind.TERRAIN,
            "roughness_m": code_wind.ROUGHNESS,
            "least_height_m": code_wind.LEAST_HEIGHT,
        },
    )
    rows.input("wind_height_m", code_wind.HEIGHT, 0.0)
    rows.input("topography_factor", code_wind.TOPOGRAPHY, 1.0)
    rows.result(
        "exposure_factor",
        code_wind.EXPOSURE,
        "MOOR_NTC_EXPOSURE(exposure_category,wind_height_m,topography_factor)",
    )
    rows.input("shape_factor", terms.SHAPE_FACTOR, 1.0)
    rows.input("dynamic_factor", code_wind.DYNAMIC, 1.0)
    titles = [Text("Code", "Di norma"), Text("Measured", "Misurato")]
    both = sheet.cases("wind_name", words("Wind", "Vento"), titles, ["ntc_", "measured_"])
    both.result(
        "speed_m_s",
        code_wind.REFERENCE_SPEED,
        ["MOOR_NTC_SPEED(ntc_edition,wind_zone,altitude_m,return_period_years)", "measured_wind_m_s"],
    )
    knots = Quantity(code_wind.REFERENCE_SPEED.en, code_wind.REFERENCE_SPEED.it, "v_r", "knots")
    both.result("speed_knots", knots, f"speed_m_s/{KNOT_M_S:.6f}")
    both.result(
        "kinetic_n_m2",
        code_wind.KINETIC,
        ["MOOR_NTC_KINETIC_PRESSURE(speed_m_s)", "MOOR_NTC_KINETIC_PRESSURE(measured_wind_m_s)"],
    )
    both.result(
        "pressure_n_m2",
        code_wind.NTC_PRESSURE,
        "MOOR_NTC_PRESSURE(kinetic_n_m2,exposure_factor,shape_factor,dynamic_factor)",
    )
    both.result("pressure_dan_m2", terms.PRESSURE, "pressure_n_m2/10")


def _adopted(sheet: Sheet) -> None:
    pressures = (
        "pressure_dan_m2[0]",
        "cnr_pressure_dan_m2",
        "tomasicchio_pressure_dan_m2",
        "pressure_dan_m2[1]",
    )
    sheet.section(Text("Design pressure", "Pressione di progetto"))
    sheet.rows.input("pressure_rule", code_wind.ADOPTED_RULE, "CNR-UNI")
    sheet.rows.result(
        "design_pressure_dan_m2",
        terms.PRESSURE,
        f"MOOR_ADOPTED_PRESSURE(pressure_rule,{','.join(pressures)})",
        key=True,
    )
    caution(
        sheet,
        "design_pressure_dan_m2<MAX(_compared[])",
        'Another rule gives more than the one adopted. For the most severe, choose "greatest".',
        "Un altro criterio dà una pressione maggiore di quella adottata. Per la più gravosa scegliere "
        '"massima".',
    )
    title = Text("Wind pressure by each rule", "Pressione del vento secondo ciascun criterio")
    sheet.charts(
        Chart(title, "column", (Series(title, "_rule[]", "_compared[]"),), y=Axis("daN/m²", 0)), rows=13
    )
    table = sheet.table(len(pressures), auxiliary=True)
    table.fixed("_rule", words("Rule", "Criterio"), code_wind.RULES, span=2)
    table.fixed("_compared", terms.PRESSURE, [Formula(each) for each in pressures])
    table.hide()


def agitation(book: Book) -> None:
    sheet = book.sheet(
        "agitation",
        Text("Agitation", "Agitazione"),
        Text("Waves at the berths", "Agitazione ondosa agli ormeggi"),
    )
    sheet.hint(marina.COPY_A_COLUMN)
    titles = [
        Text("5 years", "5 anni"),
        Text("50 years", "50 anni"),
        Text("50 years, head sea", "50 anni, di prua"),
    ]
    rows = sheet.cases(
        "wave_name", CASE, ["275°, " + title for title in titles], ["wave_", "wave2_", "wave3_"]
    )
    rows.input("return_period_years", RETURN_PERIOD, [5.0, 50.0, 50.0])
    rows.input("incident_height_m", wave_motion.INCIDENT, [3.69, 4.0, 4.0])
    rows.input("period_s", wave_motion.PERIOD, [9.81, 11.02, 11.02])
    rows.input("diffraction", wave_motion.DIFFRACTION, [0.07, 0.09, 0.09])
    rows.result(
        "inner_height_m", wave_motion.INNER, "MOOR_AGITATION_HEIGHT(incident_height_m,diffraction)", key=True
    )
    rows.input(
        "criterion", wave_motion.CRITERION, [wave_motion.PIANC, wave_motion.PIANC, wave_motion.HEAD_SEA]
    )
    rows.result("limit_m", wave_motion.LIMIT, "MOOR_AGITATION_LIMIT(criterion,return_period_years,period_s)")
    rows.check(
        "agitation",
        Text("Wave height at the berths", "Altezza d'onda agli ormeggi"),
        "inner_height_m",
        "limit_m",
    )
    sheet.note(
        Text(
            "The limits are second-hand, as the Monte di Procida report quotes them.",
            "I limiti sono di fonte indiretta, come citati nella relazione di Monte di Procida.",
        )
    )
    example_note(
        book,
        sheet,
        Text(
            "The example's 50-year wave would exceed the 0.25 m allowed in a beam sea. Its report gives no "
            "diffraction coefficient for the waves from 161°, so they are left out.",
            "L'onda a 50 anni dell'esempio supererebbe gli 0,25 m ammessi al traverso. Per le onde da 161° "
            "la sua relazione non dà il coefficiente di diffrazione: sono omesse.",
        ),
    )
