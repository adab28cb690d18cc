"""The quay and the two ships of La Spezia's Terminal Ravano, as its OPTIMOOR runs had them."""

from string import ascii_lowercase, ascii_uppercase
from typing import Any

from moorbook.functions.library import ship_terms as terms
from moorbook.functions.quantity import Source
from moorbook.functions.sources import LA_SPEZIA
from moorbook.templates.parts import Note
from moorbook.templates.template import Example
from moorbook.text import Text

Record = tuple[Any, ...]

# Fitted, not measured: ``python -m tests.calibration.ship_mooring`` finds these two from four ULCV runs.
# Degrees from the bow, C_X, C_Y and C_N, for a wind that is uniform with height.
WIND_TABLE = (
    (0, -0.564, 0, 0),
    (30, -0.928, 0.723, 0.069),
    (60, -0.545, 1.142, 0.054),
    (90, -0.168, 1.226, -0.029),
    (120, 0.364, 1.1, -0.089),
    (150, 0.7, 0.608, -0.119),
    (180, 0.615, 0, 0),
)
# Per cent of the breaking load, and per cent strain.
TAIL_CURVE = ((5, 2), (10, 3.33), (20, 5.87), (40, 9.96), (60, 12.7), (80, 14.58), (100, 16.4))

BASIS = (Text("Example: ", "Esempio: ") + LA_SPEZIA.text) + Text(
    ". Its wind coefficients and tail curve are unpublished: those here are fitted to its four ULCV runs.",
    ". I suoi coefficienti del vento e la curva delle code non sono pubblicati: questi sono tarati sulle sue "
    "quattro simulazioni della ULCV.",
)

_BOLLARDS_X_M = (
    -230.4, -206, -181.6, -157.2, -132.8, -108.4, -84, -59.6, -35.2, -10.8, 10.8, 35.2, 59.6, 84, 108.4,
    132.8, 157.2, 181.6, 206, 230.4, 254.8, 267.8,
)  # fmt: skip
_FENDERS_X_M = (
    -157.1, -144.9, -132.7, -120.5, -108.3, -96.2, -84, -71.8, -59.6, -47.4, -35.2, -23, -10.8, 10.8, 23,
    35.2, 47.4, 59.6, 71.8, 84, 96.2, 108.4, 120.6, 132.8, 145, 157.2,
)  # fmt: skip
_CONE = Text("cone", "cono")
_HMPE, _NYLON, _TAIL = "HMPE", "nylon", Text("tail (fitted)", "coda (tarata)")

FENDER_POSITIONS = [(2 * name, x_m) for name, x_m in zip(ascii_lowercase, _FENDERS_X_M, strict=True)]
_COMPRESSIONS_M = (0.08, 0.32, 0.4, 0.48, 0.56, 0.64, 0.88, 0.96, 1.04, 1.15)
_REACTIONS_T = (44, 175, 207, 226, 233, 228, 179, 170, 179, 233)


def _rope(name: str, tensions_t: tuple[float, ...], strains_pct: tuple[float, ...]) -> list[Record]:
    points = zip(tensions_t, strains_pct, strict=True)
    return [(name, round(100 * tension_t / tensions_t[-1], 3), strain) for tension_t, strain in points]


ROPE_CURVES = [
    *_rope(
        _HMPE,
        (7.3, 14.6, 21.8, 36.4, 50.9, 65.5, 72.8, 87.3, 94.6, 101.9, 116.4, 131, 145),
        (0.1, 0.21, 0.31, 0.52, 0.73, 0.94, 1.05, 1.26, 1.36, 1.47, 1.68, 1.89, 2.1),
    ),
    *_rope(
        _NYLON,
        (0, 7, 14, 28, 42, 70, 84, 98, 112, 126, 140),
        (0, 2.5, 4.5, 7.11, 9, 12.13, 13.3, 14.27, 15.18, 16.08, 17),
    ),
    *((_TAIL, *point) for point in TAIL_CURVE),
]


_QUAY = {
    **dict(
        heading_deg=110, side_alongside=terms.PORT, quay_level_m=2.5, seabed_depth_m=15, fender_friction=0.4
    ),
    **dict(wind_coefficients=terms.OWN_TABLE, wind_table=WIND_TABLE, rope_curve_table=ROPE_CURVES),
    "bollard_table": [
        (name, x_m, 3.5, 0, 250) for name, x_m in zip(ascii_uppercase, _BOLLARDS_X_M, strict=False)
    ],
    "fender_table": [(*position, 1.2, 3.5, 4.5, _CONE) for position in FENDER_POSITIONS],
    "fender_curve_table": [(_CONE, *point) for point in zip(_COMPRESSIONS_M, _REACTIONS_T, strict=True)],
    # The cranes stop above 25 knots.
    **dict(wind_speed_knots=(35, 35, 25, 25), cargo_handling=("no", "no", "yes", "yes")),
    **dict(
        current_speed_knots=(1, 1, 0.4, 0.4),
        current_angle_deg=0,
        draft_m=14,
        water_level_m=0,
        pretension_t=10,
    ),
    **dict(hull_pressure_limit_t_m2=20, surge_limit_m=2, sway_limit_m=1.2, yaw_limit_deg=1.5),
    "yaw_limit_deg_note": Note(
        "The example's movements are PIANC's for container handling at 50% efficiency; others are listed "
        "below.",
        "Gli spostamenti dell'esempio sono quelli PIANC per contenitori con resa 50%; gli altri sono in "
        "fondo.",
        "AND(surge_limit_m[0]=2,sway_limit_m[0]=1.2,yaw_limit_deg[0]=1.5)",
    ),
    "criteria_source": Source(
        f"PIANC, as quoted in {LA_SPEZIA.en}", f"PIANC, come citato in {LA_SPEZIA.it}", second_hand=True
    ),
    "wind_table_note": Note(
        "The table supplied is FITTED to four OPTIMOOR runs of one container ship, with a wind uniform in "
        "height. It is not measured, says little within 50° of bow or stern, and does not suit other types "
        "of ship.",
        "La tabella fornita è TARATA su quattro simulazioni OPTIMOOR di una portacontainer, con vento "
        "uniforme in altezza. Non è misurata, è incerta entro 50° da prua e da poppa e non vale per altri "
        "tipi di nave.",
        "wind_c_y[3]=1.226",
    ),
    "rope_curve_source": Text(
        " The tail curve supplied is FITTED to four OPTIMOOR runs up to 40%, and follows a nylon rope "
        "beyond: replace it with the maker's.",
        " La curva della coda fornita è TARATA su quattro simulazioni OPTIMOOR fino al 40%, e oltre segue un "
        "cavo di nylon: sostituirla con quella del costruttore.",
    ),
}


def _flat_side(lbp_m: float, depth_m: float) -> dict[str, Any]:
    """The one contour that is printed, scaled to a ship. It picks the fenders that the runs list."""
    x_m = (-173.6, -101.6, -90.3, -67.6, -51, -33.6, 15.7, 32.7, 49.3, 112.9)
    depths_m = (3.6, 5.4, 7.6, 10.7, 15.6, 17.4, 19.2, 17.4, 15.6, 0)
    points = [
        (round(x * lbp_m / 348, 2), round(d * depth_m / 27.7, 2)) for x, d in zip(x_m, depths_m, strict=True)
    ]
    note = Note(
        "The example scales the one contour that its report prints to the ship's length and depth.",
        "L'esempio scala a lunghezza e altezza della nave l'unico profilo riportato nella sua relazione.",
        f"flat_side_x_m[0]={points[0][0]}",
    )
    return {"moulded_depth_m": depth_m, "flat_side_table": points, "flat_side_table_note": note}


def _runs(**tiers: int) -> list[Text]:
    title = Text("{run}, {tiers} tiers", "{run}, {tiers} tiri")
    return [title.format(run=run, tiers=count) for run, count in tiers.items()]


# Each line's name and bollard, its fairlead's x, y and height, and its length to the winch.
_ULCV_LINES = (
    ("1", "U", 198, 5, 0, 15), ("2", "U", 196, 11.5, 0, 15), ("3", "T", 190, 21, 0, 18),
    ("4", "T", 185, 25, 0, 18), ("5", "P", 175, 30, 0, 10), ("6", "P", 170, 30.5, 0, 36),
    ("7", "V", 198, -5, 0, 20), ("8", "V", 196, -11.5, 0, 23), ("9", None, 190, -21, 4.5, 15),
    ("10", None, 185, -25, 4.5, 15), ("11", None, 175, -30, 4.5, 15), ("12", None, 170, -30.5, 4.5, 15),
    ("20", "C", -199, 5, -10, 7), ("21", "C", -199, 11.5, -10, 7), ("22", None, -199, 21, -10, 7),
    ("23", None, -199, 25, -10, 7), ("24", "F", -185, 30, -10, 20), ("25", "F", -180, 29.9, -10, 20),
    ("26", "B", -199, -5, -10, 7), ("27", "B", -199, -11.5, -10, 7), ("28", "A", -199, -21, -10, 10),
    ("29", "A", -199, -25, -10, 10), ("30", None, -185, -30, -10, 20), ("31", None, -180, -30, -10, 20),
)  # fmt: skip
_NEW_PANAMAX_LINES = (
    ("1", "S", 181, -3, 1, 13), ("2", "S", 178, 9, 1, 15), ("3", "R", 176, 11.5, 1, 18),
    ("4", "R", 174, 13, 1, 18), ("5", "P", 166, 19, 1, 10), ("6", "P", 162, 20.5, 1, 36),
    ("20", "C", -180.8, 4, 1, 7), ("21", None, -180.8, 5.5, 1, 7), ("22", None, -180.8, 12, 1, 7),
    ("24", "F", -168.1, 22.4, 1, 20), ("25", "F", -163.5, 22.3, 1, 20), ("26", "C", -180.8, -4, 1, 7),
    ("27", "B", -180.8, -5.5, 1, 7), ("28", "A", -180.8, -12, 1, 10), ("30", None, -168.1, -22.4, 1, 20),
    ("31", None, -163.5, -22.4, 1, 20),
)  # fmt: skip

ULCV = Example(
    Text("La Spezia, Terminal Ravano: 24,000 TEU ship", "La Spezia, Terminal Ravano: nave da 24.000 TEU"),
    BASIS,
    {
        **(_QUAY | _flat_side(lbp_m=383.1, depth_m=33.2)),
        **dict(loa_m=399.7, beam_m=61, midship_x_m=23, current_ahead_t=9.6),
        "scenario_name": _runs(D4=12, D1=5, A4=12, A1=5),
        **dict(front_area_m2=(2878, 2070, 2878, 2070), side_area_m2=(18077, 13000, 18077, 13000)),
        "line_table": [(*line, 112, None, _HMPE, 145, _TAIL, 11, 184) for line in _ULCV_LINES],
        "line_table_note": Note(
            "The example has fairleads 1 to 8 at deck level and 15 m to winch 1, as the report's line "
            "lengths show its runs to have had. Its data table gives 4.5 m and 13 m, which is less "
            "favourable: about 5% more tension.",
            "L'esempio ha i passacavi da 1 a 8 a livello del ponte e 15 m al verricello 1, come risulta "
            "dalle lunghezze dei cavi della relazione. La sua tabella dei dati dà 4,5 m e 13 m, meno "
            "favorevoli: circa il 5% di tiro in più.",
        ),
    },
)
NEW_PANAMAX = Example(
    Text("La Spezia, Terminal Ravano: New Panamax ship", "La Spezia, Terminal Ravano: nave New Panamax"),
    BASIS,
    {
        **(_QUAY | _flat_side(lbp_m=348, depth_m=29.74)),
        **dict(loa_m=363.6, beam_m=45.6, midship_x_m=3.5, current_ahead_t=7),
        "scenario_name": _runs(D3=9, D1=5, A3=9, A1=5),
        **dict(front_area_m2=(1594, 1369, 1594, 1369), side_area_m2=(12161, 10448, 12161, 10448)),
        "line_table": [(*line, 112, None, _NYLON, 140, None, None, None) for line in _NEW_PANAMAX_LINES],
        "verdicts_note": Note(
            "In the example the greatest hull pressure comes from fender ii, which only just meets an "
            "inferred flat side. These verdicts are about this model, not about the built berth.",
            "Nell'esempio la pressione massima viene dal parabordo ii, che tocca appena una murata piana "
            "dedotta. Questi esiti riguardano questo modello, non l'accosto costruito.",
        ),
    },
)
