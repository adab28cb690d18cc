"""The checks of each ship: fender energy, hull pressure and bollard pull."""

from moorbook.functions.library import berthing_coefficients as hull
from moorbook.functions.library import berthing_energy as energy
from moorbook.functions.library import berthing_envelope as envelope
from moorbook.functions.library import bollard_pull, fender_curves, fender_layout, fender_selection
from moorbook.functions.quantity import words
from moorbook.templates.book import Rows, Sheet, quoted
from moorbook.templates.books.berthing import berthing_terms as terms
from moorbook.templates.books.berthing.berthing_terms import AFLOAT, RATING, overridable
from moorbook.templates.shared.conditions import is_in_range
from moorbook.text import Text


def add(sheet: Sheet, rows: Rows) -> None:
    _design_point(rows)
    _left_out(sheet, rows)
    _envelope(sheet, rows)
    _hull(sheet, rows)
    _bollards(rows)


def _design_point(rows: Rows) -> None:
    rows.section("Fender energy at the design point", "Energia del parabordo nel punto di progetto")
    angle = fender_curves.COMPRESSION_ANGLE
    typed = angle.called(
        "Compression angle (blank: berthing angle)", "Angolo di compressione (vuoto: di accosto)"
    )
    rows.input("compression_angle_override_deg", typed.or_blank())
    compression = "MOOR_BERTHING_ADOPTED(berthing_angle_deg,compression_angle_override_deg)"
    rows.result("compression_angle_deg", angle, compression)
    rows.call("angle_factor", "MOOR_FENDER_ANGLE_FACTOR(compression_angle_deg,angle_factors)")
    factors = "tolerance_pct,angle_factor,hot_factor,velocity_factor"
    rows.call("required_energy_knm", f"MOOR_FENDER_REQUIRED_ENERGY(abnormal_energy_knm,{factors})")
    rows.call("available_energy_knm", terms.available_energy("angle_factor"), key=True)
    label = Text("Fender energy", "Energia del parabordo")
    rows.check("energy", label, "abnormal_energy_knm", "available_energy_knm", when=AFLOAT)
    limit = "MOOR_BERTHING_LIMIT_VELOCITY(velocity_m_s,abnormal_energy_knm,available_energy_knm)"
    rows.call("limit_velocity_m_s", limit)


def _left_out(sheet: Sheet, rows: Rows) -> None:
    rows.section("What the design point may leave out", "Ciò che il punto di progetto può trascurare")
    sheet.note(
        "Each of these checks is made only where the design point is less severe than it.",
        "Ognuna di queste verifiche è svolta solo se il punto di progetto è meno severo.",
    )
    factor = fender_curves.ENERGY_FACTOR.called(
        "Angle factor at the berthing angle", "Fattore all'angolo di accosto"
    )
    rows.result("same_angle_factor", factor, "MOOR_FENDER_ANGLE_FACTOR(berthing_angle_deg,angle_factors)")
    available = energy.AVAILABLE_ENERGY.called(
        "Available energy at that angle", "Energia disponibile a quell'angolo"
    )
    rows.result("same_angle_available_energy_knm", available, terms.available_energy("same_angle_factor"))
    label = Text(
        "Fender energy, one angle for ship and fender", "Energia, stesso angolo per nave e parabordo"
    )
    when = f"AND({AFLOAT},same_angle_factor<angle_factor)"
    rows.check(
        "same_angle_energy", label, "abnormal_energy_knm", "same_angle_available_energy_knm", when=when
    )
    slower = "N(curve_velocity_m_s)>velocity_m_s"
    at_curve = energy.ABNORMAL_ENERGY.called(
        "Abnormal energy at the curve's velocity", "Energia anormale alla velocità della curva"
    )
    faster = terms.abnormal_energy(terms.normal_energy("", "curve_velocity_m_s"))
    rows.result("curve_abnormal_energy_knm", at_curve, f'IF({slower},{faster},"")')
    label = Text("Fender energy at the curve's velocity", "Energia del parabordo alla velocità della curva")
    when = f"AND({AFLOAT},{slower})"
    rows.check("curve_energy", label, "curve_abnormal_energy_knm", "available_energy_knm", when=when)
    available = energy.AVAILABLE_ENERGY.called(
        "Available energy with the usual tolerance", "Energia disponibile con la tolleranza usuale"
    )
    with_usual = terms.available_energy("angle_factor", "usual_tolerance_pct")
    rows.result("tolerance_available_energy_knm", available, with_usual)
    label = Text("Fender energy with the usual tolerance", "Energia del parabordo con la tolleranza usuale")
    when = f"AND({AFLOAT},tolerance_pct<usual_tolerance_pct)"
    rows.check("tolerance_energy", label, "abnormal_energy_knm", "tolerance_available_energy_knm", when=when)


def _envelope(sheet: Sheet, rows: Rows) -> None:
    rows.section("Envelope of angles and contact points", "Inviluppo di angoli e punti di impatto")
    rows.input("angle_from_deg", fender_curves.ANGLE_FROM, 0)
    rows.input("angle_to_deg", fender_curves.ANGLE_TO)
    rows.inputs({"contact_from_ratio": envelope.CONTACT_FROM, "contact_to_ratio": envelope.CONTACT_TO})
    share = envelope.CONTACT_FROM.called(
        "Design contact over length", "Punto di progetto sulla lunghezza", "ξ"
    )
    rows.result("contact_ratio", share, "contact_from_bow_m/lbp_m")
    sheet.caution(
        "SUMPRODUCT((berthing_angle_deg[]<angle_from_deg[])+(berthing_angle_deg[]>angle_to_deg[])"
        "+(contact_ratio[]<contact_from_ratio[]-0.005)+(contact_ratio[]>contact_to_ratio[]+0.005))>0",
        "A design point lies outside these ranges, so the envelope and its greatest velocity leave it out.",
        "Un punto di progetto è fuori da questi intervalli: l'inviluppo e la sua velocità massima lo "
        "escludono.",
    )
    rows.call("worst_contact_m", "MOOR_BERTHING_WORST_CONTACT(lbp_m,contact_from_ratio,contact_to_ratio)")
    rows.call("worst_contact_radius_m", terms.contact_radius("worst_contact_m"))
    rows.call(
        "worst_angle_deg",
        "MOOR_BERTHING_WORST_ANGLE(angle_from_deg,angle_to_deg,angle_factors,beam_m,gyration_radius_m,"
        "worst_contact_radius_m,quay_structure,draft_m,under_keel_clearance_m,eccentricity_override,"
        "configuration_override)",
    )
    rows.call("worst_velocity_angle_deg", terms.velocity_angle("worst_", "worst_angle_deg"))
    for name, quantity, formula in (
        ("eccentricity", hull.ECCENTRICITY, terms.eccentricity("worst_")),
        ("configuration", hull.CONFIGURATION, terms.configuration("worst_angle_deg")),
    ):
        rows.result(f"worst_{name}", quantity, f"MOOR_BERTHING_ADOPTED({formula},{name}_override)")
    rows.call("worst_normal_energy_knm", terms.normal_energy("worst_"))
    rows.call("worst_abnormal_energy_knm", terms.abnormal_energy("worst_normal_energy_knm"))
    rows.call("worst_angle_factor", "MOOR_FENDER_ANGLE_FACTOR(worst_angle_deg,angle_factors)")
    rows.call("worst_available_energy_knm", terms.available_energy("worst_angle_factor"))
    label = Text("Fender energy over the envelope", "Energia del parabordo sull'inviluppo")
    rows.check(
        "envelope_energy", label, "worst_abnormal_energy_knm", "worst_available_energy_knm", when=AFLOAT
    )
    limit = "MOOR_BERTHING_LIMIT_VELOCITY(velocity_m_s,worst_abnormal_energy_knm,worst_available_energy_knm)"
    rows.call("worst_limit_velocity_m_s", limit, key=True)
    worst = (
        "MAX(abnormal_energy_knm/MIN(angle_factor,same_angle_factor),"
        "worst_abnormal_energy_knm/worst_angle_factor)"
    )
    at_curve = "MAX(1,N(curve_abnormal_energy_knm)/abnormal_energy_knm)"
    overall = fender_selection.REQUIRED_ENERGY.called(
        "Rated energy required, all of these together", "Energia nominale richiesta, tutto considerato"
    )
    factors = "MAX(tolerance_pct,usual_tolerance_pct),1,hot_factor,velocity_factor"
    rows.result(
        "overall_required_energy_knm", overall, f"MOOR_FENDER_REQUIRED_ENERGY({worst}*{at_curve},{factors})"
    )
    sizes = words("Ship that sizes the fender", "Nave che dimensiona il parabordo")
    rows.result("governs_fender", sizes, _marked("overall_required_energy_knm"), key=True)


def _hull(sheet: Sheet, rows: Rows) -> None:
    rows.section("Reaction, hull pressure and spacing", "Reazione, pressione sullo scafo e interasse")
    design = "compression_angle_deg,berthing_angle_deg"
    angles = f"MIN(angle_from_deg,{design}),MAX(angle_to_deg,{design})"
    rows.call("reaction_factor", f"MOOR_FENDER_REACTION_FACTOR({angles},angle_factors)")
    reaction = (
        "MOOR_FENDER_DESIGN_REACTION(rated_reaction_kn,{},reaction_factor,cold_factor,velocity_factor,"
        "peak_ratio)"
    )
    rows.call("design_reaction_kn", reaction.format("tolerance_pct"), key=True)
    limit = "MOOR_FENDER_PRESSURE_LIMIT(ship_type,deadweight_t,capacity_teu)"
    overridable(rows, "pressure_limit", limit, "_kn_m2")
    sheet.caution(
        "SUMPRODUCT(--(pressure_limit_kn_m2[]>calculated_pressure_limit_kn_m2[]))>0",
        "An override allows more pressure than the table gives for that ship.",
        "Un valore imposto ammette una pressione maggiore di quella in tabella per la nave.",
    )
    area = "MOOR_FENDER_REQUIRED_AREA({},pressure_limit_kn_m2)"
    rows.call("required_area_m2", area.format("design_reaction_kn"))
    usual = fender_layout.REQUIRED_AREA.called("   with the usual tolerance", "   con la tolleranza usuale")
    with_usual = reaction.format("MAX(tolerance_pct,usual_tolerance_pct)")
    rows.result("tolerance_required_area_m2", usual, area.format(with_usual))
    rows.call("hull_pressure_kn_m2", "MOOR_FENDER_HULL_PRESSURE(design_reaction_kn,panel_area_m2)")
    label = Text("Hull pressure", "Pressione sullo scafo")
    rows.check("hull_pressure", label, "hull_pressure_kn_m2", "pressure_limit_kn_m2", when=AFLOAT)
    rows.call("bow_radius_m", "MOOR_FENDER_BOW_RADIUS(loa_m,beam_m,lbp_m)")
    spacing = "MOOR_FENDER_MAX_SPACING(bow_radius_m,{},hull_clearance_m)"
    free = fender_layout.MAX_SPACING.called(
        "Spacing with the fenders undeflected", "Interasse a parabordi indeformati", "P_0"
    )
    rows.result("undeflected_spacing_m", free, spacing.format("undeflected_projection_m"))
    rows.call("max_spacing_m", spacing.format("projection_m"), key=True)


def _bollards(rows: Rows) -> None:
    rows.section("Bollard pull (EAU 2004)", "Tiro alle bitte (EAU 2004)")
    rows.inputs({"moulded_depth_m": bollard_pull.MOULDED_DEPTH, "deck_cargo_m": bollard_pull.DECK_CARGO})
    rows.call("freeboard_m", "MOOR_EAU_FREEBOARD(moulded_depth_m,draft_m)")
    height = "MOOR_EAU_EXPOSED_HEIGHT(freeboard_m,deck_cargo_m,quay_level_m,water_level_m)"
    rows.call("exposed_height_m", height)
    rows.call("end_load_kn", "MOOR_EAU_END_LOAD(exposed_height_m,loa_m,wind_speed_m_s)")
    rows.call("bollard_pull_t", terms.BOLLARD_PULL.format("end_load_kn"), key=True)
    sound = f"AND({AFLOAT},{is_in_range('bollard_rating_t', RATING)})"
    rows.check("bollard", Text("Bollard", "Bitta"), "bollard_pull_t", "bollard_rating_t", when=sound)
    sizes = words("Ship that sizes the bollards", "Nave che dimensiona le bitte")
    rows.result("governs_bollards", sizes, _marked("bollard_pull_t"), key=True)


def _marked(greatest: str) -> Text:
    return f"IF({greatest}=MAX({greatest}[])," + quoted(Text("governs", "determinante")) + ',"")'
