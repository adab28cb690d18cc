"""Chains and ropes from a catalogue that the user keeps on a sheet."""

from typing import Annotated

from moorbook.engineering import line_catalogue as sizes
from moorbook.engineering.guards import NON_NEGATIVE, POSITIVE
from moorbook.errors import InputError
from moorbook.functions import Example, Grid, Quantity, Result, Rows, Source, Table, worksheet_function
from moorbook.functions.arguments import Problem, RefusedError
from moorbook.functions.cells import CellError
from moorbook.functions.library import chords
from moorbook.functions.library.marina_terms import DIAMETER
from moorbook.text import Text

TOPIC = chords.TOPIC

BREAK_LOAD = Quantity("Break load", "Carico di rottura", "N_r", "kN", POSITIVE, 1)
MASS = Quantity("Mass per metre", "Massa al metro", "m", "kg/m", POSITIVE)
CATALOGUE = Table(
    "Catalogue of chains or ropes",
    "Catalogo di catene o cime",
    {"diameter_mm": DIAMETER, "break_load_kn": BREAK_LOAD, "mass_kg_m": MASS.or_blank()},
)
SUGGESTED = DIAMETER.called("Lightest size that passes", "Minimo diametro sufficiente", "d_min")
LEAST_DIAMETER = Quantity("Least diameter", "Diametro minimo", "d_σ", "mm", NON_NEGATIVE, 1)

_SOURCE = Source("The catalogue in the workbook", "Il catalogo nella cartella di lavoro")
_READ = Text(
    "Read from the catalogue's row for this diameter. Nothing is interpolated.",
    "Letto dalla riga del catalogo con questo diametro. Non si interpola.",
)
_MARSALA: Grid = [[10.0, 55.0, 2.1], [16.0, 130.0, 5.7], [22.0, 250.0, 10.4]]
_BASIS = "Marsala, Table 11"

# Over the diameter squared, in mm. Both are well above any chain or rope, and catch kg or daN typed for kN
# and grams for kilograms.
_MOST_PER_MM2 = {"break_load_kn": 3.0, "mass_kg_m": 0.1}
_WRONG_UNIT = Text(
    "catalogue.{name} is {value}; for {diameter} mm it must be a number ≤ {most:.4g} ({unit}): check the "
    "unit",
    "catalogue.{name} vale {value}; per {diameter} mm deve essere un numero ≤ {most:.4g} ({unit}): "
    "controllare l'unità",
)


def _sizes(catalogue: Rows) -> list[sizes.Size]:
    for position, row in zip(catalogue.positions, catalogue, strict=True):
        for name, per_mm2 in _MOST_PER_MM2.items():
            value, diameter = row[name] or 0, row["diameter_mm"]
            if value > (most := per_mm2 * diameter**2):
                unit, where = CATALOGUE.columns[name].unit, (position, list(CATALOGUE.columns).index(name))
                refusal = _WRONG_UNIT.format(name=name, value=value, diameter=diameter, most=most, unit=unit)
                raise RefusedError(Problem(CellError.NUM, refusal, 1, where))
    return [
        sizes.Size(row["diameter_mm"] / 1e3, row["break_load_kn"] * 1e3, row["mass_kg_m"])
        for row in catalogue
    ]


@worksheet_function(
    "Diameter of the lightest chain or rope that is strong enough (mm), or #N/A if none is.",
    "Diametro della catena o cima più leggera tra quelle sufficienti (mm), o #N/D se nessuna lo è.",
    Result("suggested_mm", SUGGESTED),
    method=Text(
        "Of the sizes whose break load is at least the required one, that of least mass; the thinnest, where "
        "one of them has no mass.",
        "Tra le misure con carico di rottura almeno pari a quello richiesto, quella di massa minore; la più "
        "sottile, se per qualcuna manca la massa.",
    ),
    source=_SOURCE,
    example=Example((120.87, _MARSALA), 16.0, 0, _BASIS),
)
def line_select(
    required_break_kn: Annotated[float, chords.REQUIRED_BREAK],
    catalogue: Annotated[Rows, CATALOGUE],
    least_diameter_mm: Annotated[float, LEAST_DIAMETER] = 0.0,
) -> float:
    size = sizes.lightest(1e3 * required_break_kn, _sizes(catalogue), least_diameter_mm / 1e3)
    return round(1e3 * size.diameter_m, 9)


@worksheet_function(
    "Break load of a chain or rope in the catalogue (kN).",
    "Carico di rottura da catalogo (kN).",
    Result("break_kn", BREAK_LOAD),
    method=_READ,
    source=_SOURCE,
    example=Example((16.0, _MARSALA), 130.0, 0, _BASIS),
)
def line_break_load(diameter_mm: Annotated[float, DIAMETER], catalogue: Annotated[Rows, CATALOGUE]) -> float:
    return sizes.find(diameter_mm / 1e3, _sizes(catalogue)).break_load_n / 1e3


@worksheet_function(
    "Mass per metre of a chain or rope in the catalogue, in air (kg/m).",
    "Massa al metro da catalogo, in aria (kg/m).",
    Result("mass_per_metre_kg_m", MASS),
    method=_READ,
    source=_SOURCE,
    example=Example((16.0, _MARSALA), 5.7, 0, _BASIS),
)
def line_mass(diameter_mm: Annotated[float, DIAMETER], catalogue: Annotated[Rows, CATALOGUE]) -> float:
    mass_kg_m = sizes.find(diameter_mm / 1e3, _sizes(catalogue)).mass_kg_m
    if mass_kg_m is None:
        refusal = Text(
            "the catalogue's mass_kg_m is blank for {diameter} mm; it must be a number > 0 (kg/m)",
            "nel catalogo mass_kg_m è vuoto per {diameter} mm; deve essere un numero > 0 (kg/m)",
        )
        raise InputError(refusal.format(diameter=diameter_mm), "catalogue")
    return mass_kg_m
