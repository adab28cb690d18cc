"""Marina di Capo d'Anzio: the inputs that reproduce its report, and one of its bow chains as a catenary."""

from typing import Any

from moorbook.functions.library.block_loads import IN_WATER
from moorbook.functions.sources import ANZIO
from moorbook.templates.examples import marsala
from moorbook.templates.parts import Note
from moorbook.templates.template import Example
from moorbook.text import Text


def by_name(names: str, *records: tuple[Any, ...]) -> dict[str, Any]:
    """Records as one sequence for each input. A case's ``key`` goes into its defined names."""
    return dict(zip(names.split(), zip(*records, strict=True), strict=True))


PROJECT = Text("Marina di Capo d'Anzio: worked example", "Marina di Capo d'Anzio: esempio svolto")
BASIS = (
    Text("Example from: ", "Esempio tratto da: ")
    + ANZIO.citation
    + Text(
        ". Its inputs are kept and its slips of arithmetic are corrected. Notes in amber mark where its "
        "assumptions are less safe than sound practice. They concern the document, not the works as built.",
        ". I dati sono quelli della relazione; gli errori di calcolo sono corretti. Le note in arancio "
        "segnalano le ipotesi meno cautelative della buona pratica; riguardano il documento, non le opere "
        "realizzate.",
    )
)
EAST_QUAY, BREAKWATER = Text("East quay", "Banchina est"), Text("Breakwater", "Diga")

FORCES = by_name(
    "key name beam_m height_m speed_m_s shielding",
    ("ab_1", "A-B 1", 6.25, 3.0, 20.0, 1.0),
    ("ab_2", "A-B 2", 6.25, 3.0, 11.0, 0.5),
    ("cd_1", "C-D 1", 6.25, 3.0, 20.0, 1.0),
    ("cd_2", "C-D 2", 5.5, 2.5, 11.0, 0.3),
    ("ef_1", "E-F 1", 5.5, 2.5, 20.0, 0.3),
    ("ef_2", "E-F 2", 4.75, 2.0, 11.0, 0.3),
    ("gh_1", "G-H 1", 4.8, 2.0, 20.0, 0.3),
    ("gh_2", "G-H 2", 4.25, 2.0, 11.0, 0.3),
    ("east_quay", EAST_QUAY, 3.4, 2.0, 20.0, 0.3),
    ("pamphili_1", "Pamphili 1", 3.3, 2.0, 14.0, 1.0),
    ("pamphili_2", "Pamphili 2", 3.3, 2.0, 14.0, 0.5),
    ("breakwater_10m", BREAKWATER + " 10 m", 3.35, 2.0, 14.0, 0.3),
    ("breakwater_7m", BREAKWATER + " 7 m", 2.7, 2.0, 14.0, 0.3),
)
PONTOON_BLOCKS = by_name(
    "key name force_case boats share given_horizontal_t rise_m plan_length_m weight_t",
    ("ab", "A-B", "A-B 1", 3.0, 0.5, None, 5.0, 10.0, 5.0),
    ("cd_1", "C-D 1", "C-D 1", 3.0, 0.5, 0.1, 7.0, 5.0, 3.0),
    ("cd_2", "C-D 2", "C-D 2", 2.0, 0.5, 0.2, 5.5, 5.0, 3.0),
    ("ef_1", "E-F 1", "E-F 2", 3.0, 0.5, None, 4.0, 5.0, 3.0),
    ("ef_2", "E-F 2", "E-F 1", 2.0, 0.5, None, 3.5, 5.0, 3.0),
    ("gh_1", "G-H 1", "G-H 2", 3.0, 0.5, None, 3.0, 5.0, 3.0),
    ("gh_2", "G-H 2", "G-H 1", 2.5, 0.5, None, 3.0, 5.0, 3.0),
    ("pamphili_1", "Pamphili 1", "Pamphili 1", 4.0, 1.0, None, 4.0, 5.0, 3.0),
    ("pamphili_2", "Pamphili 2", "Pamphili 2", 4.0, 1.0, None, 4.0, 5.0, 3.0),
)
BOAT_BLOCKS = by_name(
    "key name force_case boats share given_horizontal_t rise_m plan_length_m weight_t",
    ("c_d", "C (D)", "C-D 1", 1.2, 1.0, None, 7.0, 8.0, 5.0),
    ("bd_ac", "B-D (A-C)", "A-B 1", 3.0, 0.5, 0.9, 4.5, 20.0, 5.0),
    ("df_ce", "D-F (C-E)", "E-F 1", 4.0, 1.0, None, 4.5, 22.0, 5.0),
    ("fh_eg", "F-H (E-G)", "G-H 1", 5.0, 1.0, None, 3.0, 22.0, 3.0),
    ("east_quay_h_g", EAST_QUAY + " H (G)", "G-H 1", 5.0, 1.0, None, 3.0, 15.0, 3.0),
    ("pamphili", "Pamphili", "Pamphili 1", 4.0, 1.0, None, 4.0, 15.0, 3.0),
    ("breakwater_7m", BREAKWATER + " 7 m", BREAKWATER + " 7 m", 9.0, 1.0, None, 3.5, 22.0, 3.0),
    ("breakwater_10m", BREAKWATER + " 10 m", BREAKWATER + " 10 m", 7.0, 1.0, None, 3.0, 22.0, 3.0),
)
PONTOON_CHAINS = by_name(
    "key name force_case boats share given_horizontal_t rise_m plan_length_m diameter_mm",
    ("ab", "A-B", "A-B 1", 3.0, 1.0, None, 5.0, 10.0, 20.0),
    ("cd_1", "C-D 1", "C-D 1", 3.0, 1.0, 0.2, 7.0, 5.0, 20.0),
    ("cd_2", "C-D 2", "C-D 2", 2.0, 1.0, 0.4, 5.5, 5.0, 20.0),
    ("ef_1", "E-F 1", "E-F 2", 3.0, 1.0, None, 4.0, 5.0, 20.0),
    ("ef_2", "E-F 2", "E-F 1", 2.0, 1.0, None, 3.5, 5.0, 20.0),
    ("gh_1", "G-H 1", "G-H 2", 3.0, 1.0, None, 3.0, 5.0, 20.0),
    ("gh_2", "G-H 2", "G-H 1", 2.5, 1.0, None, 3.0, 5.0, 20.0),
    ("pamphili_1", "Pamphili 1", "Pamphili 1", 4.0, 1.0, None, 4.0, 5.0, 20.0),
    ("pamphili_2", "Pamphili 2", "Pamphili 2", 4.0, 1.0, None, 4.0, 5.0, 20.0),
)
BOAT_CHAINS = by_name(
    "key name force_case depth_m run_m plan_length_m diameter_mm",
    ("ab", "A-B", "A-B 2", 4.5, 13.0, 4.3, 16.0),
    ("cd_1", "C-D 1", "C-D 1", 6.5, 13.0, 4.3, 16.0),
    ("cd_2", "C-D 2", "C-D 2", 5.0, 12.0, 4.0, 16.0),
    ("ef_1", "E-F 1", "E-F 1", 5.0, 12.0, 4.0, 16.0),
    ("ef_2", "E-F 2", "E-F 2", 3.5, 11.0, 3.7, 14.0),
    ("gh_1", "G-H 1", "G-H 1", 3.5, 11.0, 3.7, 14.0),
    ("gh_2", "G-H 2", "G-H 2", 3.0, 8.0, 2.7, 14.0),
    ("east_quay", EAST_QUAY, EAST_QUAY, 3.0, 8.5, 2.8, 10.0),
    ("pamphili_1", "Pamphili 1", "Pamphili 1", 4.0, 7.5, 2.5, 10.0),
    ("pamphili_2", "Pamphili 2", "Pamphili 2", 3.0, 6.0, 1.0, 10.0),
    ("breakwater_10m", BREAKWATER + " 10 m", BREAKWATER + " 10 m", 3.0, 3.0, 1.0, 10.0),
    ("breakwater_7m", BREAKWATER + " 7 m", BREAKWATER + " 7 m", 3.5, 3.0, 1.0, 10.0),
)
GROUND_CHAINS = by_name(
    "key name force_case boats span_m diameter_mm",
    ("ac_bd", "A-C (B-D)", "A-B 1", 3.0, 20.0, 30.0),
    ("ce_df", "C-E (D-F)", "E-F 1", 4.0, 22.0, 26.0),
    ("eg_fh", "E-G (F-H)", "G-H 1", 5.0, 22.0, 26.0),
    ("pamphili", "Pamphili", "Pamphili 1", 4.0, 15.0, 26.0),
    ("breakwater", BREAKWATER, BREAKWATER + " 10 m", 9.0, 22.0, 26.0),
)
# The report prints no load: each is its break load over its safety factor.
BOAT_ROPES = by_name(
    "key name chain_case least_tension_t diameter_mm",
    ("18m", "18 m", "C-D 1", 1.111, 22.0),
    ("16m", "16 m", "E-F 1", 0.984, 22.0),
    ("14m", "14 m", "G-H 1", 0.714, 20.0),
    ("12m", "12 m", "G-H 2", 0.685, 20.0),
    ("10m", "10 m", "Pamphili 1", 0.467, 18.0),
    ("8m", "8 m", "Pamphili 2", 0.337, 16.0),
    ("7m", "7 m", BREAKWATER + " 7 m", 0.273, 16.0),
)

_PONTOON = Text("Pontoon ", "Pontile ")
_BOATS = Text("Boats of {length} m", "Barche da {length} m")
# Where, the case that checks it, the weight of each block (t), and how many. The report does not say which
# case that is: it is inferred from the boats' places.
BLOCK_SCHEDULE = by_name(
    "bill_places bill_cases bill_block_weights_t bill_block_counts",
    (_PONTOON + "A", "A-B", 5.0, 10),
    (_PONTOON + "B", "A-B", 3.0, 8),
    (_PONTOON + "C", "C-D 1", 3.0, 24),
    (_PONTOON + "D", "C-D 1", 3.0, 20),
    (_PONTOON + "E", "E-F 2", 3.0, 26),
    (_PONTOON + "F", "E-F 2", 3.0, 20),
    (_PONTOON + "G", "G-H 2", 3.0, 26),
    (_PONTOON + "H", "G-H 2", 3.0, 20),
    (_PONTOON + "Pamphili", "Pamphili 1", 3.0, 36),
    (_BOATS.format(length=18), "B-D (A-C)", 5.0, 22),
    (_BOATS.format(length=16), "D-F (C-E)", 5.0, 14),
    (_BOATS.format(length=14), "F-H (E-G)", 3.0, 13),
    (_BOATS.format(length=12), EAST_QUAY + " H (G)", 3.0, 20),
    (_BOATS.format(length=10), BREAKWATER + " 10 m", 3.0, 16),
    (_BOATS.format(length=8), "Pamphili", 3.0, 12),
    (_BOATS.format(length=7), BREAKWATER + " 7 m", 3.0, 6),
)

_REPORT = Text("Anzio, calculation sheets", "Anzio, schede di calcolo")
_ODD = Text(
    "Anzio; out of line with the other sizes, which suggest about 60 kN",
    "Anzio; fuori serie rispetto alle altre misure, che indicano circa 60 kN",
)
_CHAINS_KN = {10: 94, 14: 118, 16: 153, 20: 249, 26: 397, 30: 524}
_ROPES = (
    (6, 5, 0.026), (8, 9, 0.045), (10, 14, 0.075), (12, 20, 0.11), (14, 28, 0.14), (16, 33, 0.17),
    (18, 42, 0.22), (20, 50, 0.28), (22, 60, 0.33), (24, 68, 0.38), (26, 82, 0.48), (28, 96, 0.56),
    (30, 116, 0.68), (32, 136, 0.8), (34, 142, 0.83), (36, 149, 0.93), (38, 160, 1.1), (40, 200, 1.25),
)  # fmt: skip
_OPPOSITE = Note(
    "In the example, as in the report, each row of E-F and G-H takes the force of the opposite row, "
    "here and on its block.",
    "Nell'esempio, come in relazione, ogni fila di E-F e G-H riceve la forza della fila opposta, "
    "qui e sul corpo morto.",
    'AND(name[3]="E-F 1",force_case[3]="E-F 2")',
)
_SHELTERED = Note(
    "In the example, as in the report, A-B takes the force of its sheltered row 2. Row 1 is the exposed one.",
    "Nell'esempio, come in relazione, A-B riceve la forza della fila 2, riparata. La fila esposta è la 1.",
    'AND(name[0]="A-B",force_case[0]="A-B 2")',
)
_WORKED_BACK = Note(
    "The example's report prints no load on its ropes. These least tensions are worked back from its "
    "safety factors.",
    "La relazione dell'esempio non riporta il tiro delle trappe. Questi minimi sono ricavati dai "
    "suoi coefficienti di sicurezza.",
    "least_tension_t[0]=1.111",
)

BERTHS = Example(
    PROJECT,
    BASIS,
    {
        **dict(kn_per_t=10, weight_basis=IN_WATER, required_sliding_factor=3, required_line_factor=4),
        **dict(water_level_m=0, current_speed_m_s=0, ground_chain_legs=1),
        "force": FORCES | {"area_ratio": 0.33, "submerged_area_m2": 0},
        "pontoon_block": PONTOON_BLOCKS | {"friction": 0.6},
        "boat_block": BOAT_BLOCKS | {"friction": 0.6},
        "pontoon_chain": PONTOON_CHAINS | {"count": 1, "cases_note": _OPPOSITE},
        "boat_chain": BOAT_CHAINS | {"count": 1, "total_length_m_note": _SHELTERED},
        "ground_chain": GROUND_CHAINS | {"count": 1},
        "boat_rope": BOAT_ROPES | {"strength_verdict_note": _WORKED_BACK},
        **BLOCK_SCHEDULE,
        "chain_catalogue": [(mm, kn, None, _ODD if mm == 10 else _REPORT) for mm, kn in _CHAINS_KN.items()],
        "rope_catalogue": [(*size, _REPORT) for size in _ROPES],
    },
)
BOW_CHAIN = Example(
    Text("A bow chain (worked example)", "Una catena di prua (esempio)"),
    Text(
        "The load, depth and water levels are those of an 18 m boat in the Marina di Capo d'Anzio report. "
        "The chain and the block are assumed: that report takes its chains as straight.",
        "Azione, fondale e livelli sono quelli di una barca di 18 m nella relazione del Marina di Capo "
        "d'Anzio. Catena e corpo morto sono ipotizzati: quella relazione considera le catene rettilinee.",
    ),
    {
        **dict(horizontal_load_kn=5.9, depth_m=4.5, fairlead_height_m=0, water_level_m=(-0.4, 0, 0.6)),
        **dict(span_at_rest_m=25, chain_length_m=26, chain_diameter_mm=22, chain_catalogue=marsala.CHAINS),
        **dict(block_side_a_m=1.5, block_side_b_m=1.5, block_height_m=0.6, block_friction=0.5),
    },
)
