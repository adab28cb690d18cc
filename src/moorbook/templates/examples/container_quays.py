"""Berthing at La Spezia and Augusta, as their reports give it. A note says where a value is not theirs."""

from moorbook.functions import sources
from moorbook.functions.library.bollard_pull import EAU_2004
from moorbook.functions.library.fender_selection import INDICATIVE, PUBLISHED
from moorbook.templates.book import Formula, Value
from moorbook.templates.examples.la_spezia_ships import FENDER_POSITIONS
from moorbook.templates.parts import Note
from moorbook.templates.template import Example
from moorbook.text import Text

_WORKED = Text("Worked example from: {source}.", "Esempio tratto da: {source}.")


def _scaled(row: int, grade: str, *heights_mm: int) -> list[tuple[Value, ...]]:
    """Ratings of one rubber grade, scaled from a row of the catalogue."""
    known = f"[{row}],catalogue_heights_mm[{row}],catalogue_heights_mm)"
    energy = Formula(f"MOOR_FENDER_SCALED_ENERGY(catalogue_energies_knm{known}")
    reaction = Formula(f"MOOR_FENDER_SCALED_REACTION(catalogue_reactions_kn{known}")
    return [(f"{mm} {grade}", mm, energy, reaction, INDICATIVE) for mm in heights_mm]


_ANGLE_FACTORS = (
    (0, 1, 1), (3, 1.039, 1), (5, 1.055, 1), (8, 1.029, 1), (10, 1, 1), (15, 0.856, 0.95), (20, 0.739, 0.8),
)  # fmt: skip
_BOTH = {
    **dict(ship_type="container", size_class="largest", draft_m=14, quay_structure="closed"),
    **dict(berthing_velocity_m_s=0.1, angle_to_deg=5, contact_from_ratio=0.25, offers_local_curves=True),
    **dict(quay_level_m=2.5, bollards_each_end=2, line_slope_deg=0, bollard_source=EAU_2004),
    "fender_catalogue": (
        ("SCN 950 E3.1", 950, 571, 1126, PUBLISHED),
        ("SCN 1600 F2.3", 1600, 2109, 2337, PUBLISHED),
        ("SCN 1600 F2.0", 1600, 2086.5, 2285, PUBLISHED),
        *_scaled(0, "E3.1", 400, 600, 800, 1100, 1200, 1400),
        *_scaled(1, "F2.3", 1000, 1200, 1400, 1800, 2000, 2500),
    ),
    "catalogue_source": Text(
        "Published ratings are second-hand, from the La Spezia and Augusta reports. Indicative ones are "
        "scaled from them, energy by the cube of the height and reaction by its square, and may not be "
        "sizes that anyone makes. Replace them with your supplier's.",
        "I dati pubblicati sono di fonte indiretta, dalle relazioni di La Spezia e Augusta. Quelli "
        "indicativi ne sono scalati, l'energia col cubo dell'altezza e la reazione col quadrato, e "
        "possono non corrispondere a taglie in commercio. Sostituirli con quelli del fornitore.",
    ),
    "angle_factors": _ANGLE_FACTORS,
    "angle_factor_source": Text(
        "The factors supplied are for cone fenders, from the La Spezia report (second-hand).",
        "I fattori forniti valgono per parabordi conici, dalla relazione di La Spezia (fonte indiretta).",
    ),
}
_LA_SPEZIA_CURVE = (
    (0, 0, 0), (5, 1, 19), (20, 15, 75), (25, 22, 89), (30, 31, 97), (35, 40, 100), (40, 50, 98),
    (55, 75, 77), (60, 82, 73), (65, 89, 77), (72, 100, 100),
)  # fmt: skip

LA_SPEZIA = Example(
    Text("La Spezia, Terminal Ravano (worked example)", "La Spezia, Terminal Ravano (esempio)"),
    _WORKED.format(source=sources.LA_SPEZIA.citation)
    + Text(
        " The report checks the ULCV at one point, and that check passes. The checks that fail here are "
        "ones that it does not make. The second ship is given the first one's berthing conditions.",
        " La relazione verifica la ULCV in un solo punto, e quella verifica è soddisfatta. Quelle che qui "
        "falliscono non vi sono svolte. La seconda nave ha le condizioni di accosto della prima.",
    ),
    {
        **_BOTH,
        **dict(ship_name=("ULCV", "New Panamax"), capacity_teu=(23782, 11660), deadweight_t=(224979, 138377)),
        **dict(displacement_t=(247700, 156226), loa_m=(399.7, 363.6), lbp_m=(383.1, 348), beam_m=(61, 45.6)),
        **dict(water_depth_m=15, under_keel_clearance_m=1, contact_from_bow_m=(105.35, 95.7)),
        **dict(berthing_angle_deg=2, compression_angle_override_deg=5, contact_to_ratio=0.3),
        **dict(configuration_override=1, velocity_curve="none"),
        **dict(moulded_depth_m=(33.2, 29.74), deck_cargo_m=(26.8, 18.4)),
        **dict(fender_name="SCN 1600 F2.3", hot_factor=0.945, cold_factor=1.054, velocity_factor=1.05),
        **dict(panel_width_m=3.5, panel_height_m=4.75, chamfer_m=0.25),
        **dict(wind_speed_m_s=18, water_level_m=0, bollard_rating_t=250),
        **dict(fender_positions=FENDER_POSITIONS, fender_curve=_LA_SPEZIA_CURVE),
        "curve_source": Text(
            "Source: the cone fender's curve in the La Spezia report (second-hand).",
            "Fonte: la curva del parabordo conico nella relazione di La Spezia (fonte indiretta).",
        ),
        "compression_angle_override_deg_note": Note(
            "The example reads the fender at 5°, where a cone gains 5.5%, but takes the ship's energy at 2°. "
            "Sound practice uses one angle for both, as the next two checks do.",
            "L'esempio legge il parabordo a 5°, dove un cono guadagna il 5,5%, ma calcola l'energia a 2°. "
            "È buona pratica usare lo stesso angolo per entrambi, come nelle due verifiche successive.",
            "compression_angle_override_deg[0]=5",
        ),
        "deck_cargo_m_note": Note(
            "The example's report does not use EAU 2004. These heights are its greatest side areas above "
            "deck, divided by the length overall.",
            "La relazione dell'esempio non usa EAU 2004. Queste altezze sono le sue massime aree laterali "
            "sopra coperta, divise per la lunghezza fuori tutto.",
            "deck_cargo_m[0]=26.8",
        ),
        "quay_note": Note(
            "The wind is the example's 35 knots.",
            "Il vento è quello dell'esempio, 35 nodi.",
            "wind_speed_m_s=18",
        ),
    },
)

AUGUSTA = Example(
    Text("Augusta, container quays (worked example)", "Augusta, banchine container (esempio)"),
    _WORKED.format(source=sources.AUGUSTA.citation)
    + Text(
        " The report's own checks pass. The checks that fail here are ones that it does not make.",
        " Le verifiche della relazione sono soddisfatte. Quelle che qui falliscono non vi sono svolte.",
    ),
    {
        **_BOTH,
        **dict(ship_name=["11000 TEU"], capacity_teu=11000, deadweight_t=120000),
        **dict(displacement_t=131830, loa_m=347, lbp_m=334.7, beam_m=45),
        **dict(
            under_keel_clearance_m=1.4, contact_from_bow_m=83.7, berthing_angle_deg=0, contact_to_ratio=0.25
        ),
        **dict(added_mass_formula="Vasco Costa", added_mass_override=1.62, eccentricity_override=0.43),
        **dict(velocity_curve="Augusta", moulded_depth_m=29.85, deck_cargo_m=23.4),
        **dict(fender_name="SCN 950 E3.1", tolerance_pct=0, hot_factor=1, cold_factor=1, velocity_factor=1),
        **dict(panel_width_m=2.4, panel_height_m=2.4, chamfer_m=0),
        **dict(rigid_depth_m=0.15, projection_override_m=0.6, hull_clearance_pct=0),
        **dict(wind_speed_m_s=25, water_level_m=-0.5, bollard_rating_t=200),
        "fender_positions": [(f"F{number + 1}", round(22.15 * number, 2)) for number in range(6)],
        "draft_m_note": Note(
            "The example's Lbp is inferred from its block coefficient, 0.61.",
            "La Lbp dell'esempio è ricavata dal suo coefficiente di blocco, 0,61.",
            "lbp_m[0]=334.7",
        ),
        "berthing_angle_deg_note": Note(
            "The example's clearance, contact point, angle and their ranges are assumed: its report gives "
            "none.",
            "Franco, punto di impatto, angolo e i loro intervalli sono ipotizzati: mancano nella relazione "
            "dell'esempio.",
            "contact_from_bow_m[0]=83.7",
        ),
        "chamfer_m_note": Note(
            "The example's panel is assumed: its report gives none.",
            "Il pannello è ipotizzato: manca nella relazione dell'esempio.",
            "panel_width_m=2.4",
        ),
        "quay_note": Note(
            "The example subtracts its 0.5 m tide. High water raises the ship: +0.5 m is the safe sign.",
            "L'esempio sottrae 0,5 m di marea. L'alta marea solleva la nave: il segno cautelativo è +0,5 m.",
            "water_level_m=-0.5",
        ),
    },
)
