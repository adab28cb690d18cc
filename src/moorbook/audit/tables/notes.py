"""Doubtful methods. The arithmetic may be right, so these are notes: one of each kind on a sheet."""

from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from moorbook.audit.findings import Draft, shown
from moorbook.audit.tables.checking import Ledger
from moorbook.audit.tables.columns import Source, stated_periods, wind_speeds
from moorbook.audit.tables.effects import Consequences
from moorbook.audit.tables.figures import Figure, Page
from moorbook.audit.tables.index import Index
from moorbook.audit.tables.labels import Match
from moorbook.audit.tables.layout import Series
from moorbook.audit.tables.readings import Reading
from moorbook.audit.tables.relations import GREATER_SHARE
from moorbook.audit.tables.verdicts import Check, Limit, printed
from moorbook.audit.tables.vocabulary import TERMS
from moorbook.engineering.blocks import submerged_weight
from moorbook.functions.units import KN_PER_T
from moorbook.text import BLANK, Text, joined

_CONCRETE_KG_M3 = 2400.0
_MOST_FRICTION = 0.7
_LEAST_YEARS = 50
# The lowest basic speed of the Italian code, which has a return period of 50 years.
_LEAST_WIND_M_S = 25.0
_CUSTOMARY = {"chain_factor": 3.0, "sliding_factor": 1.3, "overturning_factor": 1.5, "abnormal_factor": 1.25}

_NOTES = {
    "buoyancy": Text(
        "No buoyancy is deducted from the block's weight of {x}. If that is its weight in air, concrete "
        "of 2.4 t/m³ keeps only 57% of it in sea water.",
        "Dal peso del corpo morto, {x}, non è detratta la spinta di galleggiamento. Se è il peso in aria, "
        "in mare un calcestruzzo da 2,4 t/m³ ne conserva solo il 57%.",
    ),
    "one-leg": Text(
        "The ground chain's tension is F / sin α. Both legs carry the pull, so equilibrium gives half as "
        "much: F / (2 sin α).",
        "Il tiro nella catena di fondo è F / sen α. I due rami si dividono la forza, quindi l'equilibrio "
        "ne dà la metà: F / (2 sen α).",
    ),
    "sine": Text(
        "The height or offset is the length in plan times the sine of the angle. The geometry calls for "
        "the tangent.",
        "L'altezza o la freccia è la lunghezza in pianta per il seno dell'angolo. La geometria richiede "
        "la tangente.",
    ),
    "friction": Text(
        "A friction coefficient of {x} is more than seabeds give: tables for concrete give 0.7 on rock, "
        "0.35 to 0.6 on sand and about 0.3 on silt.",
        "Un coefficiente di attrito di {x} supera quello dei fondali: per il calcestruzzo le tabelle "
        "danno 0,7 su roccia, da 0,35 a 0,6 su sabbia e circa 0,3 su limo.",
    ),
    "sliding_factor": Text(
        "A factor of {x} against sliding is accepted. The customary least is 1.3.",
        "È accettato un coefficiente di {x} allo scorrimento. Il minimo usuale è 1,3.",
    ),
    "overturning_factor": Text(
        "A factor of {x} against overturning is accepted. The customary least is 1.5.",
        "È accettato un coefficiente di {x} al ribaltamento. Il minimo usuale è 1,5.",
    ),
    "chain_factor": Text(
        "A factor of {x} on the break load is accepted. UFC 4-159-03 asks for 3 on chains and ropes.",
        "È accettato un coefficiente di {x} sul carico di rottura. UFC 4-159-03 richiede 3 per catene e "
        "cime.",
    ),
    "abnormal_factor": Text(
        "The factor for abnormal berthing is {x}. Those of PIANC 2002 run from 1.25 to 2.",
        "Il coefficiente per l'accosto anormale è {x}. Quelli di PIANC 2002 vanno da 1,25 a 2.",
    ),
    "return-period": Text(
        "The wind has a return period of {x} years. Moorings are usually designed for 50 or more.",
        "Il vento ha un tempo di ritorno di {x} anni. Gli ormeggi si progettano di solito per almeno 50.",
    ),
    "low-wind": Text(
        "The highest wind is {x}, and no return period is stated. The 50-year speed of the Italian code "
        "is 25 m/s or more.",
        "Il vento massimo è {x}, e il tempo di ritorno non è indicato. La velocità a 50 anni della norma "
        "italiana è di almeno 25 m/s.",
    ),
    "tolerance": Text(
        "The fender's rated energy of {x} is used with no manufacturing tolerance. The usual allowance is "
        "10% less energy and 10% more reaction.",
        "L'energia nominale del parabordo, {x}, è usata senza tolleranza di fabbricazione. Di solito si "
        "toglie il 10% all'energia e lo si aggiunge alla reazione.",
    ),
    "fresh-water": Text(
        "The buoyancy is that of fresh water, {x}. Sea water is 2.5% heavier.",
        "La spinta di galleggiamento è quella dell'acqua dolce, {x}. L'acqua di mare pesa il 2,5% in più.",
    ),
    "combination": Text(
        "Only the greater of the two loads on an anchor point is taken. Wind from one sector gives both "
        "at once, and they add in the worst chain.",
        "È preso solo il maggiore dei due carichi sul punto di ancoraggio. Il vento di un settore li dà "
        "insieme, e nella catena più sollecitata si sommano.",
    ),
    "reduced-area": Text(
        "The wind acts on {x} of the boat's exposed area. Check it against the boat's true profile.",
        "Il vento agisce solo sul {x} dell'area esposta dell'imbarcazione. Confrontarla con il profilo "
        "reale.",
    ),
    "added-mass": Text(
        "The berthing energy leaves out the water that moves with the hull, which adds a half or more.",
        "L'energia di accosto trascura l'acqua che si muove con lo scafo, che aggiunge la metà o più.",
    ),
    "clearance": Text(
        "The fender spacing leaves no clearance between the hull and the quay. 5 to 15% of the fender's "
        "height is usual.",
        "L'interasse dei parabordi non lascia franco tra scafo e banchina. È usuale dal 5 al 15% "
        "dell'altezza del parabordo.",
    ),
}
_ELSEWHERE = Text(" Also at {cells}.", " Anche in {cells}.")
_THEN = Text(" Then: {verdicts}.", " In tal caso: {verdicts}.")
_SAFE = {"one-leg": False, "sine": None}


class Doubt(NamedTuple):
    """``sound`` is what sound practice would put in the cell, where that is known."""

    kind: str
    figure: Figure
    quoted: Text = BLANK
    sound: float | None = None


def method_notes(
    ledger: Ledger,
    index: Index,
    checks: list[Check],
    sources: dict[Series, Source],
    pages: list[Page],
    consequences: Consequences,
) -> Iterator[Draft]:
    doubts = [
        *(doubt for figure, reading in ledger.used.items() for doubt in _of_reading(figure, reading, ledger)),
        *_of_series(index),
        *_of_checks(checks, index),
        *_of_wind(index, sources, pages),
    ]
    groups: dict[tuple[str, str], dict[Figure, Doubt]] = defaultdict(dict)
    for doubt in doubts:
        groups[doubt.kind, doubt.figure.entry.sheet].setdefault(doubt.figure, doubt)
    for (kind, _), group in groups.items():
        first, *others = sorted(group.values(), key=lambda d: (d.figure.entry.row, d.figure.entry.column))
        message = _NOTES[kind].format(x=first.quoted)
        if others:
            message += _ELSEWHERE.format(cells=joined([doubt.figure.entry.a1 for doubt in others], most=8))
        sound = {doubt.figure.entry: doubt.sound for doubt in group.values() if doubt.sound is not None}
        if failing := [verdict.message for verdict in consequences.of(sound).verdicts if not verdict.passes]:
            message += _THEN.format(verdicts=joined(failing, "; ", most=3))
        rule = "method-" + kind.replace("_", "-")
        yield Draft(
            [first.figure.entry],
            rule,
            "note",
            message,
            first.figure.value,
            first.sound,
            unsafe=_SAFE.get(kind, True),
        )


def _quote(figure: Figure, series: Series) -> Text:
    return shown(figure.value, series.label.units[0].name if series.label.units else "")


def _of_reading(figure: Figure, reading: Reading, ledger: Ledger) -> Iterator[Doubt]:
    if figure.is_ours:
        return
    step, case = reading.step, figure.entry.column if reading.target.way == "row" else figure.entry.row
    terms = {leaf.term: leaf for leaf in step.leaves}
    for doubt in {relation.doubt for relation in step.relations}:
        if doubt == "buoyancy" and (leaf := terms.get("dry_weight")):
            weight = leaf.figures(case)[0]
            if not (made := ledger.used.get(weight)) or all(x.term != "water_density" for x in made.leaves):
                yield Doubt(
                    doubt,
                    weight,
                    _quote(weight, leaf.series),
                    weight.value * submerged_weight(1.0, _CONCRETE_KG_M3),
                )
        elif doubt == "one-leg":
            yield Doubt(doubt, figure, sound=figure.value / 2)
        elif doubt == "sine":
            yield Doubt(doubt, figure)
    if figure in ledger.slips:
        return
    if step.relation is GREATER_SHARE:
        yield Doubt("combination", figure)
    if reading.term == "effective_area" and step.constants and reading.scale.high < 0.6:
        yield Doubt("reduced-area", figure, shown(round(100 * reading.scale.middle, 0)) + "%")
    if reading.term == "normal_energy" and len(step.constants) == 2 and reading.scale.low == 1:
        yield Doubt("added-mass", figure)
    if reading.term == "max_spacing" and "hull_clearance" not in terms:
        yield Doubt("clearance", figure)


def _in_si(series: Series, term: str, figure: Figure) -> float:
    unit = TERMS[term].unit
    return figure.value * series.units_for(unit.dimension)[0].to(unit, KN_PER_T[0])


def _of_series(index: Index) -> Iterator[Doubt]:
    for series in index.in_book.get("friction", ()):
        if "friction" in index.roles.get(series, ()) or (series.label.named, series.label.strength) == (
            ("friction",),
            Match.WORDS,
        ):
            high = (f for f in series.figures.values() if 1.01 * _MOST_FRICTION < f.value < 5)
            yield from (Doubt("friction", figure, shown(figure.value), _MOST_FRICTION) for figure in high)
    factors = [("abnormal_factor", series) for series in index.confirmed("abnormal_factor")]
    for series in index.confirmed("required_factor"):
        if index.in_table.get((series.table, "required_break")) and not series.label.concepts & {
            "sliding",
            "overturning",
        }:
            factors.append(("chain_factor", series))
    for kind, series in factors:
        low = (figure for figure in series.figures.values() if figure.value < _CUSTOMARY[kind])
        yield from (Doubt(kind, figure, shown(figure.value), _CUSTOMARY[kind]) for figure in low)
    for series in index.confirmed("water_density"):
        if index.in_table.get((series.table, "volume")):
            fresh = (figure for figure in series.figures.values() if figure.value in (1, 1000, 9.81, 10))
            yield from (Doubt("fresh-water", figure, _quote(figure, series)) for figure in fresh)


def _of_checks(checks: list[Check], index: Index) -> Iterator[Doubt]:
    for check in checks:
        figure, limit = check.figure, check.limit
        is_low = check.bound(printed) <= figure.value < _CUSTOMARY.get(check.term, 0)
        if is_low and (index.roles.get(check.series) or len(check.series.label.named) == 1):
            yield Doubt(check.term, figure, shown(figure.value))
        is_rating = isinstance(limit, Limit) and index.is_named(limit.series, "rated_energy")
        if isinstance(limit, Limit) and is_rating and not index.in_book.get("tolerance"):
            # A rating needed that is above the berthing energy has some allowance in it.
            energies = (
                index.candidates(check.series, "abnormal_energy") if check.term == "required_energy" else []
            )
            if all(figure.value < 1.05 * max(map(printed, x.series.figures.values())) for x in energies[:1]):
                yield Doubt(
                    "tolerance", limit.figure, _quote(limit.figure, limit.series), 0.9 * limit.figure.value
                )


def _of_wind(index: Index, sources: dict[Series, Source], pages: list[Page]) -> Iterator[Doubt]:
    speeds = wind_speeds(index)
    if not speeds:
        return
    stated = {page.sheet.name: stated_periods(page, index) for page in pages}
    everywhere = {years for periods in stated.values() for years in periods}
    peaks = {series: max(series.figures.values(), key=printed) for series in speeds}
    for series, figure in peaks.items():
        periods = (
            {sources[series].years} if series in sources else set(stated[series.area.sheet]) or everywhere
        )
        if periods and max(periods) < _LEAST_YEARS:
            yield Doubt("return-period", figure, shown(float(max(periods))))
    top = max(speeds, key=lambda series: _in_si(series, "wind_speed", peaks[series]))
    if not everywhere and not sources and _in_si(top, "wind_speed", peaks[top]) < _LEAST_WIND_M_S:
        yield Doubt("low-wind", peaks[top], _quote(peaks[top], top))
