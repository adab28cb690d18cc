"""The ship's geometry and the coefficients of its berthing energy."""

import math
from typing import Annotated

from moorbook.engineering.guards import NON_NEGATIVE, POSITIVE, Range
from moorbook.engineering.pianc_2002 import energy
from moorbook.errors import NoSolutionError
from moorbook.functions import Example, Quantity, Result, Source, words, worksheet_function
from moorbook.functions.conventions import WATER_DENSITY
from moorbook.functions.quantity import up_to
from moorbook.functions.sources import STATICS
from moorbook.text import Text

TOPIC = Text("Berthing energy", "Energia di accosto")

PIANC_2002 = Source(
    "PIANC 2002 (WG33), as quoted by the La Spezia and Augusta reports",
    "PIANC 2002 (WG33), come citato nelle relazioni di La Spezia e Augusta",
    second_hand=True,
)

DISPLACEMENT = Quantity("Displacement", "Dislocamento", "M", "t", up_to(1e6), 0)
LOA = Quantity("Length overall", "Lunghezza fuori tutto", "L_oa", "m", up_to(600), 1, id="loa")
LBP = LOA.called("Length between perpendiculars", "Lunghezza tra le perpendicolari", "L_bp", id="lbp")
BEAM = Quantity("Beam", "Larghezza", "B", "m", up_to(150), 1)
DRAFT = Quantity("Draft", "Pescaggio", "D", "m", up_to(50))
WATER_DEPTH = Quantity("Water depth at the berth", "Fondale in banchina", "h_w", "m", POSITIVE)
KEEL_CLEARANCE = Quantity(
    "Under-keel clearance (depth less draft)",
    "Franco sottochiglia (fondale meno pescaggio)",
    "K_c",
    "m",
    NON_NEGATIVE,
    id="keel_clearance",
)
CONTACT = Quantity("Contact point from the bow", "Punto di impatto dalla prua", "x", "m", id="contact")
ANGLE = Quantity("Berthing angle", "Angolo di accosto", "α", "°", Range(0, 90, high_open=True), 1)
GYRATION_RADIUS = Quantity(
    "Radius of gyration", "Raggio di girazione", "K", "m", POSITIVE, 1, id="gyration_radius"
)
CONTACT_RADIUS = Quantity("Contact radius", "Raggio di impatto", "R", "m", POSITIVE, 1)
VELOCITY_ANGLE = Quantity(
    "Velocity vector angle", "Angolo del vettore velocità", "φ", "°", Range(-90, 90), 1, id="velocity_angle"
)
DEFLECTION_M = Quantity("Rated deflection", "Deformazione nominale", "δ", "m", POSITIVE, 3)

BLOCK = Quantity("Block coefficient", "Coefficiente di blocco", "C_B", "", energy.REDUCTION, 3)
ADDED_MASS = Quantity(
    "Added mass coefficient", "Coefficiente di massa aggiunta", "C_M", "", Range(1), 3, id="added_mass"
)
ECCENTRICITY = BLOCK.called(
    "Eccentricity coefficient", "Coefficiente di eccentricità", "C_E", id="eccentricity"
)
CONFIGURATION = BLOCK.called(
    "Configuration coefficient", "Coefficiente di configurazione", "C_C", id="configuration"
).shown(2)
SOFTNESS = CONFIGURATION.called("Softness coefficient", "Coefficiente di flessibilità", "C_S", id="softness")

VASCO_COSTA = "Vasco Costa"
ADDED_MASS_METHOD = words("Added mass formula", "Formula della massa aggiunta", "PIANC", VASCO_COSTA, "Ueda")
OPEN, CLOSED = Text("open", "a giorno"), Text("closed", "a parete")
STRUCTURE = words("Quay structure", "Struttura della banchina", OPEN, CLOSED)


@worksheet_function(
    "Under-keel clearance [m]. A draft beyond the water depth is an error.",
    "Franco sottochiglia [m]. Un pescaggio oltre il fondale è un errore.",
    Result("under_keel_clearance_m", KEEL_CLEARANCE, "water_depth_m - draft_m"),
    source=STATICS,
    example=Example((15.0, 14.0), 1.0, 1e-9, "La Spezia, berthing energy"),
)
def berthing_keel_clearance(
    water_depth_m: Annotated[float, WATER_DEPTH], draft_m: Annotated[float, DRAFT]
) -> float:
    return energy.keel_clearance(water_depth_m, draft_m)


@worksheet_function(
    "Block coefficient: the share of the box round the hull that the ship fills. Above 1 is an error.",
    "Coefficiente di blocco: la quota del parallelepipedo occupata dalla carena. Oltre 1 è un errore.",
    Result("block", BLOCK, "displacement_t / (water_density_t_m3 * lbp_m * beam_m * draft_m)"),
    source=PIANC_2002,
    example=Example((247700.0, 383.1, 61.0, 14.0), 0.74, 0.005, "La Spezia, berthing energy"),
)
def berthing_block_coefficient(
    displacement_t: Annotated[float, DISPLACEMENT],
    lbp_m: Annotated[float, LBP],
    beam_m: Annotated[float, BEAM],
    draft_m: Annotated[float, DRAFT],
    water_density_t_m3: Annotated[float, WATER_DENSITY] = 1.025,
) -> float:
    return energy.block_coefficient(displacement_t * 1e3, lbp_m, beam_m, draft_m, water_density_t_m3 * 1e3)


@worksheet_function(
    "Added mass coefficient of a ship berthing side-on, by PIANC, Vasco Costa or Ueda.",
    "Coefficiente di massa aggiunta per accosto laterale, secondo PIANC, Vasco Costa o Ueda.",
    Result(
        "added_mass",
        ADDED_MASS,
        "min(1.8, max(1.5, 1.875 - 0.75 * under_keel_clearance_m / draft_m)) if formula == 'PIANC' "
        "else 1 + 2 * draft_m / beam_m if formula == 'Vasco Costa' "
        "else 1 + pi * draft_m / (2 * block * beam_m)",
    ),
    method=Text(
        "Vasco Costa's formula holds for a clearance of at least a tenth of the draft and a velocity of at "
        "least 0.08 m/s; MOOR_BERTHING_VALIDITY tests both.",
        "La formula di Vasco Costa vale per un franco di almeno un decimo del pescaggio e una velocità di "
        "almeno 0,08 m/s; MOOR_BERTHING_VALIDITY controlla entrambi.",
    ),
    source=PIANC_2002,
    example=Example((VASCO_COSTA, 14.0, 1.4, 45.0, 0.61), 1.62, 0.005, "Augusta, berthing energy"),
)
def berthing_added_mass(
    formula: Annotated[str, ADDED_MASS_METHOD],
    draft_m: Annotated[float, DRAFT],
    under_keel_clearance_m: Annotated[float, KEEL_CLEARANCE],
    beam_m: Annotated[float, BEAM],
    block: Annotated[float, BLOCK],
) -> float:
    if formula == "PIANC":
        return energy.added_mass_pianc(draft_m, under_keel_clearance_m)
    if formula == VASCO_COSTA:
        return energy.added_mass_vasco_costa(draft_m, beam_m)
    return energy.added_mass_ueda(draft_m, beam_m, block)


@worksheet_function(
    "Radius of gyration of a ship in yaw [m].",
    "Raggio di girazione della nave in imbardata [m].",
    Result("gyration_radius_m", GYRATION_RADIUS, "(0.19 * block + 0.11) * lbp_m"),
    source=PIANC_2002,
    example=Example((383.1, 0.7386), 95.9, 0.05, "La Spezia, berthing energy"),
)
def berthing_gyration_radius(lbp_m: Annotated[float, LBP], block: Annotated[float, BLOCK]) -> float:
    return energy.gyration_radius(lbp_m, block)


@worksheet_function(
    "Distance from the centre of mass to the contact point [m]. A point off the hull is an error.",
    "Distanza tra baricentro e punto di impatto [m]. Un punto fuori dallo scafo è un errore.",
    Result(
        "contact_radius_m", CONTACT_RADIUS, "sqrt((lbp_m / 2 - contact_from_bow_m) ** 2 + (beam_m / 2) ** 2)"
    ),
    method=Text("The centre of mass is taken at midship.", "Il baricentro è assunto a metà nave."),
    source=PIANC_2002,
    example=Example((383.1, 61.0, 105.4), 91.4, 0.05, "La Spezia, berthing energy"),
)
def berthing_contact_radius(
    lbp_m: Annotated[float, LBP],
    beam_m: Annotated[float, BEAM],
    contact_from_bow_m: Annotated[float, CONTACT],
) -> float:
    return energy.contact_radius(lbp_m, beam_m, contact_from_bow_m)


@worksheet_function(
    "Angle between the berthing velocity and the contact radius [°].",
    "Angolo tra la velocità di accosto e il raggio di impatto [°].",
    Result(
        "velocity_angle_deg", VELOCITY_ANGLE, "acos(beam_m / (2 * contact_radius_m)) - berthing_angle_deg"
    ),
    source=PIANC_2002,
    example=Example((61.0, 91.4, 2.0), 68.5, 0.05, "La Spezia, berthing energy"),
)
def berthing_velocity_angle(
    beam_m: Annotated[float, BEAM],
    contact_radius_m: Annotated[float, CONTACT_RADIUS],
    berthing_angle_deg: Annotated[float, ANGLE],
) -> float:
    return math.degrees(energy.velocity_angle(beam_m, contact_radius_m, math.radians(berthing_angle_deg)))


@worksheet_function(
    "Eccentricity coefficient: the share of the energy left when the ship turns about the fender.",
    "Coefficiente di eccentricità: la quota di energia che resta quando la nave ruota sul parabordo.",
    Result(
        "eccentricity",
        ECCENTRICITY,
        "1 if velocity_angle_deg < 10 else "
        "(gyration_radius_m ** 2 + (contact_radius_m * cos(velocity_angle_deg)) ** 2) "
        "/ (gyration_radius_m ** 2 + contact_radius_m ** 2)",
    ),
    source=PIANC_2002,
    example=Example((95.9, 91.4, 68.5), 0.59, 0.005, "La Spezia, berthing energy"),
)
def berthing_eccentricity(
    gyration_radius_m: Annotated[float, GYRATION_RADIUS],
    contact_radius_m: Annotated[float, CONTACT_RADIUS],
    velocity_angle_deg: Annotated[float, VELOCITY_ANGLE],
) -> float:
    return energy.eccentricity(gyration_radius_m, contact_radius_m, math.radians(velocity_angle_deg))


@worksheet_function(
    "Berth configuration coefficient: the cushion of water between the hull and a closed quay.",
    "Coefficiente di configurazione: il cuscino d'acqua tra lo scafo e una banchina a parete.",
    Result(
        "configuration",
        CONFIGURATION,
        "1 if structure == 'open' else 1 if berthing_angle_deg > 5 "
        "else 0.8 if under_keel_clearance_m / draft_m <= 0.5 else 0.9",
    ),
    method=Text(
        "The values for a closed quay are Augusta's. La Spezia allows 0.9 and adopts 1.",
        "I valori per la banchina a parete sono quelli di Augusta. La Spezia ammette 0,9 e adotta 1.",
    ),
    source=PIANC_2002,
    example=Example(("closed", 0.0, 14.0, 1.4), 0.8, 0, "Augusta, berthing energy"),
)
def berthing_configuration(
    structure: Annotated[str, STRUCTURE],
    berthing_angle_deg: Annotated[float, ANGLE],
    draft_m: Annotated[float, DRAFT],
    under_keel_clearance_m: Annotated[float, KEEL_CLEARANCE],
) -> float:
    angle_rad = math.radians(berthing_angle_deg)
    return energy.configuration(structure == CLOSED.en, angle_rad, draft_m, under_keel_clearance_m)


@worksheet_function(
    "Softness coefficient: the hull takes a tenth of the energy from a fender that deflects little.",
    "Coefficiente di flessibilità: con un parabordo poco deformabile lo scafo assorbe il 10%.",
    Result("softness", SOFTNESS, "0.9 if deflection_m <= 0.15 else 1"),
    source=PIANC_2002,
    example=Example((1.152,), 1.0, 0, "La Spezia, berthing energy"),
)
def berthing_softness(deflection_m: Annotated[float, DEFLECTION_M]) -> float:
    return energy.softness(deflection_m)


@worksheet_function(
    "The value adopted: the one typed in if there is one, otherwise the calculated one. "
    "An error in either is never hidden.",
    "Il valore adottato: quello imposto se c'è, altrimenti quello calcolato. "
    "Un errore in uno dei due non viene mai nascosto.",
    Result("adopted", Quantity("Adopted value", "Valore adottato", digits=3)),
    method=Text(
        "An override replaces the calculated value.", "Un valore imposto sostituisce quello calcolato."
    ),
    source=PIANC_2002,
    example=Example((0.47, 0.43), 0.43, 0, "Augusta, eccentricity coefficient"),
)
def berthing_adopted(
    calculated: Annotated[float | None, Quantity("Calculated", "Calcolato", digits=3).or_blank()],
    override: Annotated[float | None, Quantity("Override", "Imposto", "", "", NON_NEGATIVE, 3).or_blank()],
) -> float:
    adopted = calculated if override is None else override
    if adopted is None:
        refusal = Text(
            "no curve or table gives this value for this ship; type one in the cell above",
            "nessuna curva o tabella dà questo valore per la nave; digitarlo nella cella sopra",
        )
        raise NoSolutionError(refusal)
    return adopted
