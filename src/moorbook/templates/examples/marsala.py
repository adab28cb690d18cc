"""Marina di Marsala: its pontoon as the report printed it, and one module of it on catenaries."""

from moorbook.functions.library import block_stability, chords
from moorbook.functions.sources import MARSALA
from moorbook.templates.parts import Note
from moorbook.templates.shared.chains_and_ropes import stud_link
from moorbook.templates.template import Example
from moorbook.text import Text

# Table 1, Weibull, by return period in years. The load tables carried unrounded speeds, so the two columns
# that they use have the digits of the refitted law.
# fmt: off
_SPEEDS_M_S = {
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
_SOURCE = Text(
    "Marsala, Table 1: Weibull law fitted to 10 years of routine readings",
    "Marsala, Tabella 1: legge di Weibull adattata a 10 anni di osservazioni ordinarie",
)
_TABLE = Text("Marsala, Table {number}", "Marsala, Tabella {number}")
CHAINS = (
    (8.5, 35, 1.54, _TABLE.format(number=13)),
    (10, 55, 2.1, _TABLE.format(number=12)),
    (16, 130, 5.7, _TABLE.format(number=11)),
    (22, 250, 10.4, _TABLE.format(number=10)),
    *stud_link(26, 30, 34, 38),
)
_POLYESTER = Text("Polyester; Marsala", "Poliestere; Marsala")
_SITE = {
    "kn_per_t": 10,
    "concrete_density_t_m3": 2.5,
    "water_density_t_m3": 1,
    "required_sliding_factor": 1.1,
    "gust_factor": 1,
    "wind_source": _SOURCE,
    "wind_return_periods_years": list(_SPEEDS_M_S),
    "wind_directions_deg": [7.5 + 15 * sector for sector in range(24)],
    "wind_speeds_m_s": list(zip(*_SPEEDS_M_S.values(), strict=True)),
    "chain_catalogue": CHAINS,
}
_LARGE_BOATS = dict(
    heading_deg=127.23,
    front_area_m2=17,
    side_area_m2=50,
    front_boats=3,
    rear_boats=3,
    return_period_years=250,
)
# A pair holds the pontoon's value, then the bow lines'.
_TYPE_1 = {
    **_LARGE_BOATS,
    **dict(submerged_side_area_m2=0, submerged_front_area_m2=0, normal_points=2, tangential_points=2),
    **dict(boat_length_m=18, berthing_speed_m_s=0.4, added_mass_factor=1),
    **dict(
        plan_angle_deg=(45, 0),
        chain_rise_m=4,
        chain_length_m=12,
        chain_diameter_mm=(22, 10),
        rope_diameter_mm=26,
    ),
    **dict(block_side_a_m=3, block_side_b_m=3, block_height_m=(1, 0.6), block_count=(4, 2)),
    "chain_length_m_note": Note(
        "The example's rise and length are placeholders: its report says only 2 to 3 times the depth.",
        "Dislivello e lunghezza dell'esempio sono segnaposto: la sua relazione indica solo 2–3 volte il "
        "fondale.",
        "AND(chain_rise_m[0]=4,chain_length_m[0]=12)",
    ),
    "block_count_note": Note(
        "These are the blocks of one module, with four crossed chains and two rows of boats.",
        "Sono i corpi morti di un solo modulo, con quattro catene incrociate e due file di barche.",
        "AND(block_count[0]=4,block_count[1]=2)",
    ),
}
_TYPE_2 = {
    **_TYPE_1,
    **dict(boat_length_m=13, front_area_m2=12, side_area_m2=36, front_boats=4, rear_boats=4),
    **dict(return_period_years=50, bow_return_period_years=250),
    **dict(chain_diameter_mm=(16, 8.5), rope_diameter_mm=22, block_height_m=0.6),
}
_BASIS = (
    Text("Example from: ", "Esempio tratto da: ")
    + MARSALA.citation
    + Text(
        ", Tables 2 to 17, as printed. Its Table 3 puts the type 2 pontoon under the 50-year wind, although "
        "its text and its other tables use 250 years. Notes in amber mark where its assumptions are less "
        "safe than sound practice. They concern the document, not the works as built.",
        ", Tabelle da 2 a 17, come stampate. La Tabella 3 applica al pontile della tipologia 2 il vento a "
        "50 anni, mentre il testo e le altre tabelle usano 250 anni. Le note in arancio segnalano le "
        "ipotesi meno cautelative della buona pratica; riguardano il documento, non le opere realizzate.",
    )
)
PONTOON = Example(
    Text("Marina di Marsala: worked example", "Marina di Marsala: esempio svolto"),
    _BASIS,
    {
        **_SITE,
        **dict(soil_density_t_m3=1.8, friction_angle_deg=35, current_speed_m_s=0),
        **dict(
            load_combination=chords.SEPARATE, slope_basis=chords.GIVEN, uplift_role=block_stability.LIGHTENS
        ),
        **dict(wave_height_m=0, wave_period_s=6, wave_depth_m=4),
        **dict(block_drag_coefficient=1.5, block_lift_coefficient=1, block_inertia_coefficient=2),
        "block_inertia_coefficient_note": Note(
            "The example's period, depth and coefficients are placeholders: its report gives none.",
            "Periodo, profondità e coefficienti dell'esempio sono segnaposto: mancano nella sua relazione.",
            "AND(wave_period_s=6,wave_depth_m=4)",
        ),
        "type1": _TYPE_1,
        "type2": _TYPE_2,
        "rope_catalogue": ((22, 34.5, None, _POLYESTER), (26, 50, None, _POLYESTER)),
    },
)

# Four chains at 45° from the corners. Each is three depths long, and so rises at about the report's 15°.
_CORNERS = {1: (1, 1), 2: (1, -1), 3: (-1, -1), 4: (-1, 1)}
MODULE = Example(
    Text("Marsala, one module of type 1 (worked example)", "Marsala, un modulo della tipologia 1 (esempio)"),
    Text(
        "Wind, boats, chains and blocks are from: {source}. The depth, the water levels, the pontoon's width "
        "and the positions are assumed, so the verdicts are about this example only.",
        "Vento, barche, catene e corpi morti sono tratti da: {source}. Fondale, livelli, larghezza del "
        "pontile e posizioni sono ipotizzati, quindi gli esiti riguardano solo questo esempio.",
    ).format(source=MARSALA.citation),
    {
        **(_SITE | _LARGE_BOATS),
        **dict(pontoon_length_m=12, pontoon_width_m=2.5, module_count=1, block_friction=0.7),
        **dict(low_water_m=-0.3, high_water_m=0.3, fairlead_height_m=0),
        "kn_per_t_note": Note(
            "The example's water levels and fairlead height are assumed: its report gives none.",
            "Livelli e quota dell'attacco dell'esempio sono ipotizzati: mancano nella sua relazione.",
            "AND(low_water_m=-0.3,high_water_m=0.3,fairlead_height_m=0)",
            is_warning=True,
        ),
        "blocks": [(f"B{n}", 13.9 * x, 9.15 * y, 4, 3, 3, 1) for n, (x, y) in _CORNERS.items()],
        "blocks_note": Note(
            "The example's depth of 4 m and its positions are assumed: its report gives none.",
            "Il fondale di 4 m e le posizioni dell'esempio sono ipotizzati: mancano nella sua relazione.",
            "AND(block_depth_m[0]=4,block_x_m[0]=13.9)",
            is_warning=True,
        ),
        "chains": [(f"C{n}", 22, 6 * x, 1.25 * y, f"B{n}", 12) for n, (x, y) in _CORNERS.items()],
    },
)
