"""The sheet with one column a ship: the ship and its berthing energy."""

from dataclasses import replace

from moorbook.functions.conventions import WATER_DENSITY
from moorbook.functions.library import berthing_coefficients as hull
from moorbook.functions.library import berthing_energy as energy
from moorbook.functions.library import fender_layout
from moorbook.functions.library.fender_curves import ANGLE_FACTORS
from moorbook.functions.quantity import Quantity, words
from moorbook.templates.book import Book, Rows, Sheet, part, quoted
from moorbook.templates.books.berthing import berthing_terms as terms
from moorbook.templates.books.berthing import fleet_checks
from moorbook.templates.books.berthing.berthing_terms import overridable
from moorbook.text import Text

_OUTSIDE = Text(
    "A method is used outside its range of validity: see that row above.",
    "Un metodo è usato fuori dal suo campo di validità: si veda quella riga.",
)
_LOWERED = Text(
    "An override is below its calculated value, and lowers the energy. It does not follow the ship's data.",
    "Un valore imposto è minore del calcolato e riduce l'energia. Non segue i dati della nave.",
)
_LENGTH_RATIO = Quantity("Length overall over Lbp", "Lunghezza fuori tutto su Lbp")


@part({**terms.FENDER, **terms.PROJECTIONS, **terms.QUAY, "angle_factors": ANGLE_FACTORS}, terms.FLEET)
def fleet(book: Book) -> None:
    sheet = book.sheet(
        "fleet", Text("Ships", "Navi"), Text("Ships and their berthing", "Navi e loro accosto")
    )
    sheet.section("Ship", "Nave")
    sheet.hint(
        "For another ship, copy a whole column and paste it into the next free one. Leave an override "
        "blank to use the calculated value.",
        "Per un'altra nave, copiare un'intera colonna e incollarla nella prima libera. Lasciare vuoto un "
        "valore imposto per usare quello calcolato.",
    )
    rows = sheet.cases("ship_name", words("Ship", "Nave"), stem="ship")
    _ship(sheet, rows)
    _coefficients(rows)
    _energy(sheet, rows)
    fleet_checks.add(sheet, rows)


def _ship(sheet: Sheet, rows: Rows) -> None:
    rows.inputs({"ship_type": energy.SHIP_TYPE, "size_class": energy.SIZE_CLASS})
    rows.inputs({"capacity_teu": fender_layout.CAPACITY_TEU, "deadweight_t": energy.DEADWEIGHT})
    rows.input("displacement_t", hull.DISPLACEMENT)
    rows.inputs({"loa_m": hull.LOA, "lbp_m": hull.LBP, "beam_m": hull.BEAM, "draft_m": hull.DRAFT})
    rows.result("length_ratio", _LENGTH_RATIO, "loa_m/lbp_m")
    sheet.caution(
        "MAX(length_ratio[])>1.2",
        "A length overall is far above its Lbp. Is it another ship's? It sets the fender spacing and the "
        "wind load.",
        "Una lunghezza fuori tutto supera di molto la Lbp. È di un'altra nave? Ne dipendono interasse e "
        "tiro alle bitte.",
    )
    sheet.caution(
        "SUMPRODUCT(--(deadweight_t[]>displacement_t[]))>0",
        "A deadweight exceeds its displacement. Unless that ship is in ballast, check both.",
        "Una portata lorda supera il dislocamento. Se la nave non è in zavorra, controllare entrambi.",
    )
    rows.section("Berthing conditions", "Condizioni di accosto")
    rows.input("water_density_t_m3", WATER_DENSITY, 1.025)
    rows.input("quay_structure", hull.STRUCTURE)
    rows.input(
        "water_depth_m", hull.WATER_DEPTH.called("Water depth, if known", "Fondale, se noto").or_blank()
    )
    from_depth = hull.KEEL_CLEARANCE.called("Depth less draft", "Fondale meno pescaggio", "")
    clearance = "ROUND(MOOR_BERTHING_KEEL_CLEARANCE(water_depth_m,draft_m),6)"
    rows.result("depth_clearance_m", from_depth, f'IF(water_depth_m="","",{clearance})')
    rows.input(
        "under_keel_clearance_m", hull.KEEL_CLEARANCE.called("Under-keel clearance", "Franco sottochiglia")
    )
    rows.inputs({"contact_from_bow_m": hull.CONTACT, "berthing_angle_deg": hull.ANGLE})
    sheet.caution(
        "SUMPRODUCT(ISNUMBER(depth_clearance_m[])*(depth_clearance_m[]<>under_keel_clearance_m[]))>0",
        "An under-keel clearance differs from the depth less the draft. The energy uses the typed one.",
        "Un franco sottochiglia differisce dal fondale meno il pescaggio. L'energia usa quello digitato.",
    )


def _coefficients(rows: Rows) -> None:
    rows.section("Coefficients (PIANC 2002)", "Coefficienti (PIANC 2002)")
    block = "MOOR_BERTHING_BLOCK_COEFFICIENT(displacement_t,lbp_m,beam_m,draft_m,water_density_t_m3)"
    overridable(rows, "block_coefficient", block)
    rows.input("added_mass_formula", hull.ADDED_MASS_METHOD, "PIANC")
    added = (
        "MOOR_BERTHING_ADDED_MASS(added_mass_formula,draft_m,under_keel_clearance_m,beam_m,block_coefficient)"
    )
    overridable(rows, "added_mass", added)
    rows.call("gyration_radius_m", "MOOR_BERTHING_GYRATION_RADIUS(lbp_m,block_coefficient)")
    rows.call("contact_radius_m", terms.contact_radius("contact_from_bow_m"))
    rows.call("velocity_angle_deg", terms.velocity_angle("", "berthing_angle_deg"))
    overridable(rows, "eccentricity", terms.eccentricity(""))
    overridable(rows, "configuration", terms.configuration("berthing_angle_deg"))
    # The higher value until a fender is adopted, so that one can be suggested.
    overridable(rows, "softness", "IF(ISBLANK(fender_name),1,MOOR_BERTHING_SOFTNESS(rated_deflection_m))")


def _energy(sheet: Sheet, rows: Rows) -> None:
    rows.section("Velocity and energy", "Velocità ed energia")
    none, *curves = energy.VELOCITY_CURVE.choices
    general = [curve for curve in curves if curve.en.startswith("Brolsma")]
    offered = curves if rows.book.given("offers_local_curves") else general
    rows.input("velocity_curve", replace(energy.VELOCITY_CURVE, choices=(none, *offered)))
    rows.input("size_basis", energy.SIZE_BASIS, "deadweight")
    by_curve = energy.VELOCITY.called("Velocity from the curve", "Velocità dalla curva", "V_c").shown(4)
    velocity = "MOOR_BERTHING_VELOCITY(velocity_curve,displacement_t,deadweight_t,size_basis)"
    rows.result("curve_velocity_m_s", by_curve, velocity)
    typed = energy.VELOCITY.called(
        "Velocity typed in (blank: the curve's)", "Velocità imposta (vuota: dalla curva)"
    )
    rows.input("berthing_velocity_m_s", typed.or_blank())
    rows.result(
        "velocity_m_s", energy.VELOCITY, "MOOR_BERTHING_ADOPTED(curve_velocity_m_s,berthing_velocity_m_s)"
    )
    validity = "added_mass_formula,draft_m,under_keel_clearance_m,velocity_m_s,velocity_curve,language"
    rows.call("validity", f"MOOR_BERTHING_VALIDITY({validity})", lines=3)
    rows.call("normal_energy_knm", terms.normal_energy(""), key=True)
    factor = "MOOR_BERTHING_ABNORMAL_FACTOR(ship_type,size_class)"
    overridable(rows, "abnormal_factor", factor)
    rows.call("abnormal_energy_knm", terms.abnormal_energy("normal_energy_knm"), key=True)
    lowered = "+".join(
        f"ISNUMBER(calculated_{name}[])*({name}[]<calculated_{name}[])"
        for name in ("added_mass", "eccentricity", "configuration", "softness", "abnormal_factor")
    )
    sheet.message("override_warning", f"SUMPRODUCT({lowered})>0", _LOWERED)
    is_outside = "COUNTIF(validity[]," + quoted(energy.WITHIN_RANGE) + ")<COUNT(velocity_m_s[])"
    sheet.message("validity_warning", is_outside, _OUTSIDE)
