"""The inputs of a ship's mooring: four columns of single values and seven tables."""

from moorbook.engineering.guards import NON_NEGATIVE, POSITIVE, Range
from moorbook.functions import Quantity, Source, Table, words
from moorbook.functions.conventions import AIR_DENSITY, DIRECTION, KN_PER_T
from moorbook.functions.quantity import up_to
from moorbook.text import Text

TOPIC = Text("Ship mooring", "Ormeggio di navi")
SOURCE = Source(
    "Statics of a rigid body. Published wind coefficients: Blendermann (1994), J. Wind Eng. Ind. "
    "Aerodyn. 51, 339–351, as tabulated by Fossen",
    "Statica del corpo rigido. Coefficienti del vento pubblicati: Blendermann (1994), J. Wind Eng. Ind. "
    "Aerodyn. 51, 339–351, nella tabella di Fossen",
    second_hand=True,
)

PORT, STARBOARD = Text("port", "sinistra"), Text("starboard", "dritta")
PUBLISHED, OWN_TABLE = Text("Blendermann", "Blendermann"), Text("table", "tabella")
UNIFORM, PROFILE = Text("uniform", "uniforme"), Text("1/7 profile", "profilo 1/7")

# The bounds lie beyond any ship or quay, and catch a value typed in millimetres or kilograms.
_ALONG, _LEVEL, _FORCE = Range(-5000, 5000), Range(-50, 50), up_to(5000)
_COEFFICIENT = up_to(3)

BEARING = DIRECTION.called("Wind from", "Vento da", "").shown(0)
LINE, BOLLARD, FENDER = words("Line", "Cavo"), words("Bollard", "Bitta"), words("Fender", "Parabordo")
CURVE = words("Curve", "Curva")
ALONG_QUAY = Quantity("Position along the quay", "Progressiva di banchina", "x", "m", _ALONG, 1)
FROM_MIDSHIP = ALONG_QUAY.called("Forward of midship", "A proravia di mezza nave")
WIND_KNOTS = Quantity("Wind speed at 10 m", "Velocità del vento a 10 m", "V", "knots", Range(0, 250), 1)
PRETENSION = Quantity("Pretension", "Pretensione", "T_0", "t", Range(0, 500), 1)
LINE_LIMIT = Quantity("Allowed tension", "Tiro ammesso", "", "% MBL", up_to(100), 0)
_CURRENT_FORCE = Quantity("", "", "", "t", Range(0, 5000), 1, id="current_force")

BERTH = Table(
    "Berth",
    "Accosto",
    {
        "heading_deg": DIRECTION.called("Heading of the bow", "Direzione della prua", "ψ").shown(0),
        "side_alongside": words("Side alongside", "Lato in banchina", PORT, STARBOARD),
        "midship_x_m": ALONG_QUAY.called("Midship along the quay", "Progressiva di mezza nave", "x_0"),
        "quay_level_m": Quantity("Quay level", "Quota della banchina", "z_q", "m", _LEVEL),
        "seabed_depth_m": Quantity("Seabed depth", "Profondità del fondale", "d", "m", up_to(500)),
        "fender_friction": Quantity(
            "Fender friction (hull pressure only)",
            "Attrito dei parabordi (solo pressione)",
            "μ",
            "",
            Range(0, 1),
        ),
    },
    down=True,
)
SHIP = Table(
    "Ship",
    "Nave",
    {
        "loa_m": Quantity("Length overall", "Lunghezza fuori tutto", "L_oa", "m", Range(5, 600), 1, id="loa"),
        "beam_m": Quantity("Beam", "Larghezza", "B", "m", Range(1, 150), 1),
        "moulded_depth_m": Quantity("Moulded depth", "Altezza di costruzione", "H", "m", Range(0.5, 60)),
        "current_ahead_t": _CURRENT_FORCE.called(
            "Force of a 1-knot current from ahead", "Forza di 1 nodo di corrente da prua", "X_c1"
        ),
        "current_abeam_t": _CURRENT_FORCE.called(
            "Force of a 1-knot current from abeam", "Forza di 1 nodo di corrente al traverso", "Y_c1"
        ).or_blank(),
    },
    down=True,
)
WIND_MODEL = Table(
    "Wind model",
    "Modello del vento",
    {
        "wind_coefficients": words("Wind coefficients", "Coefficienti del vento", PUBLISHED, OWN_TABLE),
        "table_profile": words("Table: wind with height", "Tabella: vento in altezza", UNIFORM, PROFILE),
        "drag_abeam": Quantity("Blendermann: abeam", "Blendermann: al traverso", "C_Dt", "", _COEFFICIENT),
        "drag_ahead": Quantity("Blendermann: ahead", "Blendermann: da prua", "C_Dl,0", "", _COEFFICIENT),
        "drag_astern": Quantity("Blendermann: astern", "Blendermann: da poppa", "C_Dl,π", "", _COEFFICIENT),
        "cross_force": Quantity(
            "Blendermann: cross-force parameter", "Blendermann: parametro trasversale", "δ", "", Range(0, 1)
        ),
        "centroid_ratio": Quantity(
            "Blendermann: side centroid forward of midship",
            "Blendermann: baricentro laterale a proravia",
            "s_L/L",
            "",
            Range(-0.5, 0.5),
        ),
        "air_density_kg_m3": AIR_DENSITY,
        "kn_per_t": KN_PER_T,
    },
    down=True,
)
SCENARIO = Table(
    "Scenario",
    "Scenario",
    {
        "wind_speed_knots": WIND_KNOTS,
        "wind_from_deg": BEARING.called("Wind sector, from", "Settore del vento, da"),
        "wind_to_deg": BEARING.called("Wind sector, clockwise to", "Settore del vento, in senso orario a"),
        "current_speed_knots": Quantity(
            "Current speed", "Velocità della corrente", "V_c", "knots", Range(0, 15), 1
        ),
        "current_angle_deg": Quantity(
            "Current from the bow (+ quay side)",
            "Corrente dalla prua (+ lato banchina)",
            "θ_c",
            "°",
            Range(-180, 180),
            0,
        ),
        "front_area_m2": Quantity("Front windage, total", "Area frontale totale", "A_F", "m²", POSITIVE, 0),
        "side_area_m2": Quantity("Side windage, total", "Area laterale totale", "A_L", "m²", POSITIVE, 0),
        "draft_m": Quantity("Draft", "Pescaggio", "D", "m", up_to(40)),
        "water_level_m": Quantity("Water level", "Livello del mare", "z_w", "m", _LEVEL),
        "rise_m": Quantity(
            "Rise since the lines were tended",
            "Sollevamento dall'ultima regolazione dei cavi",
            "Δz",
            "m",
            _LEVEL,
        ),
        "pretension_t": PRETENSION,
    },
    down=True,
)

BOLLARDS = Table(
    "Bollards",
    "Bitte",
    {
        "name": BOLLARD,
        "x_m": ALONG_QUAY,
        "setback_m": Quantity(
            "Behind the fender line", "Distanza dal filo parabordi", "y", "m", Range(0, 500), 1
        ),
        "height_m": Quantity("Height above the quay", "Altezza sulla banchina", "z", "m", _LEVEL, 1),
        "capacity_t": Quantity("Safe working load", "Portata", "SWL", "t", _FORCE, 0, id="bollard_capacity"),
    },
)
_PANEL = up_to(30)
FENDERS = Table(
    "Fenders",
    "Parabordi",
    {
        "name": FENDER,
        "x_m": ALONG_QUAY,
        "level_m": Quantity("Level of the panel's centre", "Quota del centro del pannello", "z", "m", _LEVEL),
        "width_m": Quantity("Panel width", "Larghezza del pannello", "b_p", "m", _PANEL),
        "height_m": Quantity("Panel height", "Altezza del pannello", "h_p", "m", _PANEL),
        "curve": CURVE,
    },
)
LINES = Table(
    "Lines",
    "Cavi",
    {
        "name": LINE,
        "bollard": BOLLARD.or_blank(),
        "x_m": FROM_MIDSHIP.called("Fairlead, forward of midship", "Passacavo, a proravia"),
        "y_m": Quantity(
            "Fairlead, towards the quay", "Passacavo, verso banchina", "y", "m", Range(-80, 80), 1
        ),
        "height_m": Quantity("Fairlead, above the deck", "Passacavo, sul ponte", "z", "m", _LEVEL, 1),
        "inboard_m": Quantity("Distance to the winch", "Distanza dal verricello", "", "m", Range(0, 200), 1),
        "brake_t": Quantity("Brake limit", "Tenuta del freno", "", "t", _FORCE, 0),
        "pretension_t": PRETENSION.called("Own pretension", "Pretensione propria").or_blank(),
        "rope": words("Rope curve", "Curva del cavo"),
        "mbl_t": Quantity("Breaking load", "Carico di rottura", "MBL", "t", _FORCE, 0),
        "tail": words("Tail curve", "Curva della coda").or_blank(),
        "tail_m": Quantity("Tail length", "Lunghezza della coda", "", "m", Range(0, 100), 1).or_blank(),
        "tail_mbl_t": Quantity("Tail breaking load", "Rottura della coda", "MBL", "t", _FORCE, 0).or_blank(),
    },
)
FLAT_SIDE = Table(
    "Lower edge of the flat side",
    "Bordo inferiore della murata piana",
    {
        "x_m": FROM_MIDSHIP,
        "depth_m": Quantity("Depth below the deck", "Profondità sotto il ponte", "", "m", NON_NEGATIVE),
    },
)
ROPE_CURVES = Table(
    "Rope and tail curves",
    "Curve di cavi e code",
    {
        "name": CURVE,
        "load_pct": Quantity("Tension", "Tiro", "", "% MBL", Range(0, 200), 1, id="share_of_breaking_load"),
        "strain_pct": Quantity("Strain", "Allungamento", "ε", "%", Range(0, 200)),
    },
)
FENDER_CURVES = Table(
    "Fender curves",
    "Curve dei parabordi",
    {
        "name": CURVE,
        "compression_m": Quantity("Compression", "Schiacciamento", "δ", "m", Range(0, 10)),
        "reaction_t": Quantity("Reaction", "Reazione", "R", "t", Range(0, 5000), 1),
    },
)
WIND_TABLE = Table(
    "Wind coefficient table",
    "Tabella dei coefficienti del vento",
    {
        "angle_deg": Quantity(
            "Wind angle from the bow", "Angolo del vento dalla prua", "γ", "°", Range(0, 180), 0
        ),
        "c_x": Quantity("Forward", "Verso prua", "C_X", "", Range(-3, 3), 3),
        "c_y": Quantity("To leeward", "Sottovento", "C_Y", "", Range(0, 3), 3),
        "c_n": Quantity("Bow to leeward", "Prua sottovento", "C_N", "", Range(-1, 1), 3),
    },
    may_be_empty=True,
)
