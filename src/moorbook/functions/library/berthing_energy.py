"""Berthing velocity and energy."""

from typing import Annotated

from moorbook.engineering.guards import NON_NEGATIVE, POSITIVE, Range
from moorbook.engineering.pianc_2002 import energy, ship_types, velocity
from moorbook.engineering.pianc_2002.ship_types import ShipType
from moorbook.errors import InputError
from moorbook.functions import Example, Quantity, Result, Source, words, worksheet_function
from moorbook.functions.conventions import LANGUAGE
from moorbook.functions.library import berthing_coefficients as terms
from moorbook.functions.library.berthing_coefficients import DISPLACEMENT, PIANC_2002
from moorbook.functions.quantity import up_to
from moorbook.text import Language, Text

TOPIC = terms.TOPIC

DEADWEIGHT = DISPLACEMENT.called("Deadweight", "Portata lorda", "DWT").or_blank()
VELOCITY = Quantity("Berthing velocity", "Velocità di accosto", "V", "m/s", up_to(3), 3, id="velocity")
LIMIT_VELOCITY = Quantity(
    "Greatest velocity the fender can take", "Velocità massima per il parabordo", "V_max", "m/s", POSITIVE, 3
)
NORMAL_ENERGY = Quantity("Normal energy", "Energia normale", "E_N", "kNm", NON_NEGATIVE, 1)
ABNORMAL_ENERGY = Quantity("Abnormal energy", "Energia anormale", "E_A", "kNm", POSITIVE, 1)
AVAILABLE_ENERGY = NORMAL_ENERGY.called("Available energy", "Energia disponibile", "E_F")
ABNORMAL_FACTOR = Quantity(
    "Abnormal impact factor", "Fattore di impatto anormale", "F_S", "", Range(1), id="abnormal_factor"
)

NO_CURVE = Text("none", "nessuna")
_BROLSMA = {f"Brolsma {curve}": curve for curve in velocity.BROLSMA_CURVES}
VELOCITY_CURVE = words("Velocity curve", "Curva di velocità", NO_CURVE, *_BROLSMA, "Augusta")
BY_DEADWEIGHT = Text("deadweight", "portata lorda")
SIZE_BASIS = words(
    "Brolsma's curves are read at",
    "Le curve di Brolsma si leggono con",
    BY_DEADWEIGHT,
    Text("displacement", "dislocamento"),
)
CONTAINER = Text(ShipType.CONTAINER.value, "portacontainer")
SHIP_TYPE = words(
    "Type of ship",
    "Tipo di nave",
    CONTAINER,
    Text(ShipType.TANKER.value, "petroliera"),
    Text(ShipType.BULK.value, "portarinfuse"),
    Text(ShipType.GAS.value, "gasiera"),
    Text(ShipType.GENERAL_CARGO.value, "merci varie"),
    Text(ShipType.FERRY.value, "ro-ro o traghetto"),
    Text(ShipType.CRUISE.value, "crociera"),
    Text(ShipType.TUG.value, "rimorchiatore"),
)
LARGEST = Text("largest", "maggiori")
SIZE_CLASS = words("Size within its type", "Taglia nel suo tipo", LARGEST, Text("smallest", "minori"))
VALIDITY = words("Range of validity", "Campo di validità")
WITHIN_RANGE = Text("within range", "rispettato")


@worksheet_function(
    "Berthing velocity with tugs [m/s], from one of Brolsma's curves or Augusta's formula. "
    "Empty for no curve.",
    "Velocità di accosto con rimorchiatori [m/s], da una curva di Brolsma o dalla formula di Augusta. "
    "Vuota senza curva.",
    Result("velocity_m_s", VELOCITY.called("Velocity from the curve", "Velocità dalla curva", "V_c")),
    method=Text(
        "Brolsma: a easy and sheltered, b difficult and sheltered, c easy and exposed, d good and exposed, "
        "e difficult and exposed; linear in the logarithm of size, from 1000 to 500000 t. The sources differ "
        "on the size: deadweight gives the higher velocity. "
        "Augusta: V = (902·31.8 − 0.9·M^0.458)/(31.8 + M^0.458) mm/s, with the displacement M in t.",
        "Brolsma: a facile e riparato, b difficile e riparato, c facile ed esposto, d buono ed esposto, "
        "e difficile ed esposto; lineare nel logaritmo della taglia, da 1000 a 500000 t. Le fonti "
        "discordano sulla taglia: la portata lorda dà la velocità maggiore. "
        "Augusta: V = (902·31,8 − 0,9·M^0,458)/(31,8 + M^0,458) mm/s, con il dislocamento M in t.",
    ),
    source=Source(
        "Brolsma's curves in PIANC 2002, from two public transcriptions; the Augusta report's formula",
        "Curve di Brolsma in PIANC 2002, da due trascrizioni pubbliche; formula di Augusta",
        second_hand=True,
    ),
    example=Example(("Augusta", 131830.0), 0.11254, 0.00002, "Augusta, berthing energy"),
)
def berthing_velocity(
    curve: Annotated[str, VELOCITY_CURVE],
    displacement_t: Annotated[float, DISPLACEMENT],
    deadweight_t: Annotated[float | None, DEADWEIGHT] = None,
    size_basis: Annotated[str, SIZE_BASIS] = BY_DEADWEIGHT.en,
) -> float | str:
    if curve == NO_CURVE.en:
        return ""
    if curve not in _BROLSMA:
        return velocity.velocity_augusta(displacement_t * 1e3)
    size_t = deadweight_t if size_basis == BY_DEADWEIGHT.en else displacement_t
    if size_t is None:
        refusal = Text(
            "the deadweight is blank; give it, or read Brolsma's curves at the displacement",
            "manca la portata lorda; indicarla, o leggere le curve di Brolsma con il dislocamento",
        )
        raise InputError(refusal, "deadweight_t")
    return velocity.velocity_brolsma(size_t * 1e3, _BROLSMA[curve])


@worksheet_function(
    "Abnormal impact factor for the largest or smallest ships of a type. Empty where the table has none.",
    "Fattore di impatto anormale per le navi maggiori o minori di un tipo. Vuoto se non è in tabella.",
    Result("abnormal_factor", ABNORMAL_FACTOR),
    method=Text(
        "Largest to smallest: tankers and bulk carriers 1.25 to 1.75; container ships 1.5 to 2; general "
        "cargo 1.75; ro-ro and ferries 2 or more; tugs and workboats 2. None for gas and cruise ships.",
        "Dalle maggiori alle minori: petroliere e portarinfuse da 1,25 a 1,75; portacontainer da 1,5 a 2; "
        "merci varie 1,75; ro-ro e traghetti 2 o più; rimorchiatori 2. Nessuno per gasiere e crociere.",
    ),
    source=PIANC_2002,
    example=Example(("container", "largest"), 1.5, 0, "La Spezia, abnormal impact factors"),
)
def berthing_abnormal_factor(
    ship_type: Annotated[str, SHIP_TYPE], size_class: Annotated[str, SIZE_CLASS]
) -> float | str:
    return ship_types.abnormal_factor(ShipType(ship_type), size_class == LARGEST.en) or ""


@worksheet_function(
    "Normal berthing energy by PIANC 2002 [kNm].",
    "Energia normale di accosto secondo PIANC 2002 [kNm].",
    Result(
        "normal_energy_knm",
        NORMAL_ENERGY,
        "0.5 * displacement_t * velocity_m_s ** 2 * added_mass * eccentricity * configuration * softness",
    ),
    method=Text(
        "Side berthing, with the velocity normal to the quay. One fender takes all the energy.",
        "Accosto laterale, con velocità normale alla banchina. Un solo parabordo assorbe tutta l'energia.",
    ),
    source=PIANC_2002,
    example=Example((131830.0, 0.1, 1.62, 0.43, 0.8, 1.0), 367.33, 0.005, "Augusta, berthing energy"),
)
def berthing_energy(
    displacement_t: Annotated[float, DISPLACEMENT],
    velocity_m_s: Annotated[float, VELOCITY],
    added_mass: Annotated[float, terms.ADDED_MASS],
    eccentricity: Annotated[float, terms.ECCENTRICITY],
    configuration: Annotated[float, terms.CONFIGURATION] = 1.0,
    softness: Annotated[float, terms.SOFTNESS] = 1.0,
) -> float:
    coefficients = (added_mass, eccentricity, configuration, softness)
    return energy.normal_energy(displacement_t * 1e3, velocity_m_s, *coefficients) / 1e3


@worksheet_function(
    "Abnormal berthing energy, which the fender must absorb [kNm].",
    "Energia anormale di accosto, che il parabordo deve assorbire [kNm].",
    Result("abnormal_energy_knm", ABNORMAL_ENERGY, "abnormal_factor * normal_energy_knm"),
    source=PIANC_2002,
    example=Example((1310.0, 1.5), 1965.0, 0.5, "La Spezia, berthing energy"),
)
def berthing_abnormal_energy(
    normal_energy_knm: Annotated[float, NORMAL_ENERGY], abnormal_factor: Annotated[float, ABNORMAL_FACTOR]
) -> float:
    return energy.abnormal_energy(normal_energy_knm * 1e3, abnormal_factor) / 1e3


@worksheet_function(
    "The berthing velocity at which the abnormal energy just equals the available energy [m/s].",
    "La velocità di accosto alla quale l'energia anormale uguaglia quella disponibile [m/s].",
    Result(
        "limit_velocity_m_s",
        LIMIT_VELOCITY,
        "velocity_m_s * sqrt(available_energy_knm / abnormal_energy_knm)",
    ),
    method=Text(
        "The abnormal impact factor is kept, and so is the fender's velocity factor.",
        "Restano invariati il fattore di impatto anormale e il fattore di velocità del parabordo.",
    ),
    source=PIANC_2002,
    example=Example((0.1, 400.0, 900.0), 0.15, 1e-9, "Closed form"),
)
def berthing_limit_velocity(
    velocity_m_s: Annotated[float, VELOCITY],
    abnormal_energy_knm: Annotated[float, ABNORMAL_ENERGY],
    available_energy_knm: Annotated[float, AVAILABLE_ENERGY],
) -> float:
    return energy.limit_velocity(velocity_m_s, abnormal_energy_knm * 1e3, available_energy_knm * 1e3)


@worksheet_function(
    'Says "within range", or which limit of the added mass formula or velocity curve is broken.',
    'Dice "rispettato", o quale limite della formula di massa aggiunta o della curva è violato.',
    Result("validity", VALIDITY),
    method=Text(
        "Vasco Costa needs K_c ≥ 0.1 D and V ≥ 0.08 m/s. Only one of the two sources gives Brolsma's "
        "curves below 0.08 m/s.",
        "Vasco Costa richiede K_c ≥ 0,1 D e V ≥ 0,08 m/s. Solo una delle due fonti dà le curve di Brolsma "
        "sotto 0,08 m/s.",
    ),
    source=PIANC_2002,
    example=Example(
        (terms.VASCO_COSTA, 14.0, 1.0, 0.1), "Outside Vasco Costa: Kc < 0.1 D", 0, "La Spezia's clearance"
    ),
)
def berthing_validity(
    formula: Annotated[str, terms.ADDED_MASS_METHOD],
    draft_m: Annotated[float, terms.DRAFT],
    under_keel_clearance_m: Annotated[float, terms.KEEL_CLEARANCE],
    velocity_m_s: Annotated[float, VELOCITY],
    curve: Annotated[str, VELOCITY_CURVE] = NO_CURVE.en,
    language: Annotated[Language, LANGUAGE] = "en",
) -> str:
    broken = []
    if formula == terms.VASCO_COSTA:
        least_ratio = energy.VASCO_COSTA_LEAST_CLEARANCE_RATIO
        # Rounded, so that a clearance typed as exactly a tenth of the draft is inside.
        if round(under_keel_clearance_m / draft_m, 9) < least_ratio:
            broken.append((formula, "Kc", least_ratio, "D"))
        if velocity_m_s < energy.VASCO_COSTA_LEAST_VELOCITY_M_S:
            broken.append((formula, "V", energy.VASCO_COSTA_LEAST_VELOCITY_M_S, "m/s"))
    if curve in _BROLSMA and velocity_m_s < velocity.BROLSMA_LEAST_VELOCITY_M_S:
        broken.append(("Brolsma", "V", velocity.BROLSMA_LEAST_VELOCITY_M_S, "m/s"))
    outside = Text("Outside {method}: {name} < {least} {unit}", "Fuori da {method}: {name} < {least} {unit}")
    phrases = [outside.format(method=m, name=n, least=least, unit=u) for m, n, least, u in broken]
    return "; ".join(phrase[language] for phrase in phrases or [WITHIN_RANGE])
