"""Choosing a fender: ratings, correction factors and the catalogue."""

from typing import Annotated

from moorbook.engineering import fenders
from moorbook.engineering.guards import POSITIVE, Range
from moorbook.functions import Example, Grid, Quantity, Result, Rows, Source, Table, words, worksheet_function
from moorbook.functions.conventions import LANGUAGE
from moorbook.functions.library import fender_curves
from moorbook.functions.library.berthing_coefficients import PIANC_2002
from moorbook.functions.library.berthing_energy import ABNORMAL_ENERGY, AVAILABLE_ENERGY
from moorbook.text import Language, Text

TOPIC = fender_curves.TOPIC

FENDER = words("Fender", "Parabordo")
HEIGHT = Quantity("Fender height", "Altezza del parabordo", "H", "mm", Range(20, 10000), 0)
RATED_HEIGHT = HEIGHT.called("Height of the rated fender", "Altezza del parabordo di riferimento", "H_0")
RATED_ENERGY = Quantity("Rated energy", "Energia nominale", "E_CV", "kNm", POSITIVE, 1)
RATED_REACTION = Quantity("Rated reaction", "Reazione nominale", "R_CV", "kN", POSITIVE, 0)
REQUIRED_ENERGY = RATED_ENERGY.called(
    "Rated energy required", "Energia nominale richiesta", "E_CV,min", id="required_energy"
)
TOLERANCE = Quantity(
    "Manufacturing tolerance", "Tolleranza di fabbricazione", "t", "%", Range(0, 50), 0, id="tolerance"
)
HOT_FACTOR = fender_curves.ENERGY_FACTOR.called(
    "Temperature factor, hot", "Fattore di temperatura, caldo", "TF_hot", id="temperature_factor"
)
COLD_FACTOR = fender_curves.ENERGY_FACTOR.called(
    "Temperature factor, cold", "Fattore di temperatura, freddo", "TF_cold", id="cold_factor"
)
VELOCITY_FACTOR = fender_curves.ENERGY_FACTOR.called("Velocity factor", "Fattore di velocità", "VF")
PUBLISHED, INDICATIVE = Text("published", "pubblicato"), Text("indicative", "indicativo")
BASIS = words("Rating", "Dato", PUBLISHED, INDICATIVE)
CATALOGUE = Table(
    "Fender catalogue",
    "Catalogo dei parabordi",
    {
        "name": FENDER,
        "height_mm": HEIGHT,
        "rated_energy_knm": RATED_ENERGY,
        "rated_reaction_kn": RATED_REACTION,
        "basis": BASIS,
    },
)
SMALLEST = words("Smallest fender that passes", "Minimo parabordo sufficiente")

_SIMILARITY = Source(
    "Geometric similarity within one shape and rubber grade",
    "Similitudine geometrica a parità di forma e di mescola",
)
_INDICATIVE_ONLY = Text(
    "The result is indicative: design with the supplier's rating.",
    "Il risultato è indicativo: progettare con i dati del fornitore.",
)
_CATALOGUE_EXAMPLE: Grid = [
    ["SCN 1600 F2.3", 1600.0, 2109.0, 2337.0, "published"],
    ["SCN 950 E3.1", 950.0, 571.0, 1126.0, "published"],
]


def _fenders(catalogue: Rows) -> list[fenders.Fender]:
    return [
        fenders.Fender(
            row["name"],
            row["height_mm"] / 1e3,
            row["rated_energy_knm"] * 1e3,
            row["rated_reaction_kn"] * 1e3,
            row["basis"] == INDICATIVE.en,
        )
        for row in catalogue
    ]


@worksheet_function(
    "Indicative rated energy of a fender, scaled from another size of the same rubber [kNm].",
    "Energia nominale indicativa di un parabordo, scalata da un'altra taglia della stessa mescola [kNm].",
    Result("scaled_energy_knm", RATED_ENERGY, "rated_energy_knm * (height_mm / rated_height_mm) ** 3"),
    method=_INDICATIVE_ONLY,
    source=_SIMILARITY,
    example=Example((2109.0, 1600.0, 800.0), 263.625, 1e-9, "Closed form"),
)
def fender_scaled_energy(
    rated_energy_knm: Annotated[float, RATED_ENERGY.called("Known rated energy", "Energia nota", "E_0")],
    rated_height_mm: Annotated[float, RATED_HEIGHT],
    height_mm: Annotated[float, HEIGHT],
) -> float:
    return fenders.scaled_energy(rated_energy_knm * 1e3, rated_height_mm / 1e3, height_mm / 1e3) / 1e3


@worksheet_function(
    "Indicative rated reaction of a fender, scaled from another size of the same rubber [kN].",
    "Reazione nominale indicativa di un parabordo, scalata da un'altra taglia della stessa mescola [kN].",
    Result("scaled_reaction_kn", RATED_REACTION, "rated_reaction_kn * (height_mm / rated_height_mm) ** 2"),
    method=_INDICATIVE_ONLY,
    source=_SIMILARITY,
    example=Example((2337.0, 1600.0, 800.0), 584.25, 1e-9, "Closed form"),
)
def fender_scaled_reaction(
    rated_reaction_kn: Annotated[
        float, RATED_REACTION.called("Known rated reaction", "Reazione nota", "R_0")
    ],
    rated_height_mm: Annotated[float, RATED_HEIGHT],
    height_mm: Annotated[float, HEIGHT],
) -> float:
    return fenders.scaled_reaction(rated_reaction_kn * 1e3, rated_height_mm / 1e3, height_mm / 1e3) / 1e3


@worksheet_function(
    "One fender's row of a catalogue: height [mm], rated energy [kNm], rated reaction [kN], and whether "
    "the rating is published or indicative.",
    "La riga di un parabordo nel catalogo: altezza [mm], energia nominale [kNm], reazione nominale [kN], "
    "e se il dato è pubblicato o indicativo.",
    Result("fender_height_mm", HEIGHT),
    Result("fender_energy_knm", RATED_ENERGY),
    Result("fender_reaction_kn", RATED_REACTION),
    Result("fender_basis", BASIS),
    method=Text(
        "Letter case and spaces are ignored. A name that is missing or listed twice is an error.",
        "Maiuscole e spazi sono ignorati. Un nome assente o ripetuto è un errore.",
    ),
    source=Source("The catalogue in the workbook", "Il catalogo della cartella di lavoro"),
    example=Example(
        ("SCN 950 E3.1", _CATALOGUE_EXAMPLE), [[950.0, 571.0, 1126.0, "published"]], 1e-9, "Augusta, fender"
    ),
)
def fender_rating(
    name: Annotated[str, FENDER],
    catalogue: Annotated[Rows, CATALOGUE],
    language: Annotated[Language, LANGUAGE] = "en",
) -> tuple[float, float, float, str]:
    # As MOOR_FENDER_SELECT writes it, so that its suggestion can be adopted.
    unmarked = name.removesuffix(f" ({INDICATIVE.en})").removesuffix(f" ({INDICATIVE.it})")
    listed = _fenders(catalogue)
    fender = fenders.find_fender(name if name in catalogue.column("name") else unmarked, listed)
    basis = INDICATIVE if fender.indicative else PUBLISHED
    return fender.height_m * 1e3, fender.rated_energy_j / 1e3, fender.rated_reaction_n / 1e3, basis[language]


@worksheet_function(
    "The smallest fender of a catalogue that has the required rated energy. An indicative one says so.",
    "Il più piccolo parabordo del catalogo con l'energia nominale richiesta. Se è indicativo lo segnala.",
    Result("smallest_fender", SMALLEST),
    method=Text(
        "The least height and then the least reaction, on energy alone: choose the fender to check its "
        "hull pressure and spacing. #N/A if none is large enough.",
        "L'altezza minore e poi la reazione minore, in base alla sola energia: scegliere il parabordo per "
        "verificarne pressione e interasse. #N/D se nessuno basta.",
    ),
    source=PIANC_2002,
    example=Example((551.0, _CATALOGUE_EXAMPLE), "SCN 950 E3.1", 0, "Augusta, fender"),
)
def fender_select(
    required_energy_knm: Annotated[float, REQUIRED_ENERGY],
    catalogue: Annotated[Rows, CATALOGUE],
    language: Annotated[Language, LANGUAGE] = "en",
) -> str:
    fender = fenders.smallest_fender(required_energy_knm * 1e3, _fenders(catalogue))
    return f"{fender.name} ({INDICATIVE[language]})" if fender.indicative else fender.name


@worksheet_function(
    "The least energy that a fender absorbs, with tolerance, angle, heat and velocity [kNm].",
    "L'energia minima assorbita da un parabordo, con tolleranza, angolo, caldo e velocità [kNm].",
    Result(
        "available_energy_knm",
        AVAILABLE_ENERGY,
        "(1 - tolerance_pct / 100) * angle_factor * hot_factor * velocity_factor * rated_energy_knm",
    ),
    source=PIANC_2002,
    example=Example((2109.0, 10.0, 1.055, 0.945, 1.05), 1987.0, 0.5, "La Spezia, fender selection"),
)
def fender_available_energy(
    rated_energy_knm: Annotated[float, RATED_ENERGY],
    tolerance_pct: Annotated[float, TOLERANCE] = 10.0,
    angle_factor: Annotated[float, fender_curves.ENERGY_FACTOR] = 1.0,
    hot_factor: Annotated[float, HOT_FACTOR] = 1.0,
    velocity_factor: Annotated[float, VELOCITY_FACTOR] = 1.0,
) -> float:
    factors = (tolerance_pct / 100, angle_factor, hot_factor, velocity_factor)
    return fenders.available_energy(rated_energy_knm * 1e3, *factors) / 1e3


@worksheet_function(
    "The rated energy that a fender needs, with tolerance, angle, heat and velocity [kNm].",
    "L'energia nominale necessaria al parabordo, con tolleranza, angolo, caldo e velocità [kNm].",
    Result(
        "required_energy_knm",
        REQUIRED_ENERGY,
        "abnormal_energy_knm / ((1 - tolerance_pct / 100) * angle_factor * hot_factor * velocity_factor)",
    ),
    source=PIANC_2002,
    example=Example((1971.0, 10.0, 1.055, 0.945, 1.05), 2092.0, 0.5, "La Spezia, fender selection"),
)
def fender_required_energy(
    abnormal_energy_knm: Annotated[float, ABNORMAL_ENERGY],
    tolerance_pct: Annotated[float, TOLERANCE] = 10.0,
    angle_factor: Annotated[float, fender_curves.ENERGY_FACTOR] = 1.0,
    hot_factor: Annotated[float, HOT_FACTOR] = 1.0,
    velocity_factor: Annotated[float, VELOCITY_FACTOR] = 1.0,
) -> float:
    factors = (tolerance_pct / 100, angle_factor, hot_factor, velocity_factor)
    return fenders.required_energy(abnormal_energy_knm * 1e3, *factors) / 1e3


@worksheet_function(
    "The greatest reaction of a fender along its curve, with tolerance, angle, cold and velocity [kN].",
    "La massima reazione di un parabordo lungo la curva, con tolleranza, angolo, freddo e velocità [kN].",
    Result(
        "design_reaction_kn",
        fender_curves.DESIGN_REACTION,
        "(1 + tolerance_pct / 100) * angle_factor * cold_factor * velocity_factor * peak_ratio "
        "* rated_reaction_kn",
    ),
    source=PIANC_2002,
    example=Example((2337.0, 10.0, 1.0, 1.054, 1.05), 2845.0, 0.5, "La Spezia, fender selection"),
)
def fender_design_reaction(
    rated_reaction_kn: Annotated[float, RATED_REACTION],
    tolerance_pct: Annotated[float, TOLERANCE] = 10.0,
    angle_factor: Annotated[float, fender_curves.REACTION_FACTOR] = 1.0,
    cold_factor: Annotated[float, COLD_FACTOR] = 1.0,
    velocity_factor: Annotated[float, VELOCITY_FACTOR] = 1.0,
    peak_ratio: Annotated[float, fender_curves.PEAK_RATIO] = 1.0,
) -> float:
    factors = (tolerance_pct / 100, angle_factor, cold_factor, velocity_factor, peak_ratio)
    return fenders.design_reaction(rated_reaction_kn * 1e3, *factors) / 1e3
