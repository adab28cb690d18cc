"""The quantities that a review can recognise.

A term is the registry's quantity of that id. Only one that the registry lacks, or that relations take as a
mass, has its unit here. Then come its usual symbols, and the phrases that name it. A phrase is a set of the
concepts in `words`; after a semicolon come further concepts that its label may carry, and with a minus sign
those that it may not.
"""
# ruff: noqa: E501  (one quantity a line reads better than a wrapped table)

import importlib
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal, cast

from moorbook.functions import conventions
from moorbook.functions.quantity import Quantity, Table
from moorbook.functions.units import NUMBER, UNITS, Unit, units_spelt
from moorbook.text import Text

# A "load" that is too low flatters the design, as does a "resistance" that is too high.
# A "setting" is chosen by the designer, so it has no hidden digits.
Kind = Literal["load", "resistance", "setting", "other"]


@dataclass(frozen=True, eq=False)
class Term:
    """``unit`` is the one in which relations use it."""

    name: str
    quantity: Quantity | None
    topic: Text
    unit: Unit
    kind: Kind
    symbols: frozenset[str]
    phrases: tuple[frozenset[str], ...]
    concepts: frozenset[str]
    against: frozenset[str]

    @property
    def is_number(self) -> bool:
        return self.unit.dimension == NUMBER


_TABLE = """
# Wind
wind_speed         |       | load    | v vv vw vb u u10 v10 vref vd | speed wind, speed, speed gust, wind, gust ; base return period exposed
return_period      |       | setting | tr rp      | return period, return
direction          |       | other   | dir dd     | direction, direction wind
heading            |       | other   | β beta ψ | heading, direction boat, angle heading, direction heading, front ; angle direction
relative_angle     |       | other   | θ theta α  | angle relative, direction relative, direction effective, relative, angle wind, angle effective ; direction boat front heading
air_density        |       | other   | ρ ρa rho   | density air, weight density air ; volume
shape_factor       |       | setting | cd cf cp cx c | factor shape, factor force, factor pressure, factor resistance
exposure_factor    |       | other   | ce         | factor exposed
gust_factor        | -     | setting | g cg       | factor gust
base_pressure      |       | load    | qb qr q    | pressure base, pressure dynamic
pressure           |       | load    | p q pw pv | pressure, pressure wind, pressure dynamic ; effective kinetic
front_pressure     |       | load    | pt px pn   | pressure front, pressure along, pressure across, pressure normal
side_pressure      |       | load    | pl py      | pressure side, pressure along, pressure across, pressure tangential
front_area         |       | load    | et af at ax | area front, area across ; exposed -block -chain -fender -panel
side_area          |       | load    | el al ay as a | area side, area along, area exposed, area boat, area wind ; exposed -block -chain -fender -panel
front_force        |       | load    | pt fx ft   | force front, force along, force across, force front wind, force across wind, force along wind ; each
side_force         |       | load    | pl fy fl wt f | force side, force along, force across, force side wind, force across wind, force along wind ; each
boats              |       | setting | n n1 nb    | count boat, boat, count boat front, boat front ; side
boats_back         |       | setting | n2         | count boat back, boat back
normal_load        |       | load    | rn         | force normal, reaction normal, resultant normal
tangential_load    |       | load    | rt         | force tangential, reaction tangential, resultant tangential
# Boats
boat_length        |       | other   | loa lft l | length boat, length overall, length ; -block -chain -fender -panel
beam               |       | other   | b | width boat, width ; overall -block -chain -fender -panel
boat_height        |       | other   | h | height boat, height, height exposed, height exposed boat ; -block -chain -fender -panel
area_share         |       | setting | k          | ratio area, factor area, factor effective area, factor effective
effective_area     |       | load    | e ae       | area effective ; exposed
shielding          |       | setting | s          | factor shielding, shielding
direction_factor   |       | other   | d          | factor direction
boat_force         |       | load    | f fw fv    | force wind, force boat, force applied, force wind boat, force total ; resultant
boat_weight        |       | load    | w | weight boat ; -block -chain
current_force      |       | load    | fc         | force current ; across side
wave_force         | N     | load    |            | force wave ; across side
# Anchor points
normal_points      |       | setting | nn | count point normal, point normal, count point, count chain normal, point resistance ; direction
tangential_points  |       | setting | nt | count point tangential, point tangential, count point, count chain tangential, point resistance ; direction
normal_share       | N     | load    | rn'        | force normal point, reaction normal point, force normal each, reaction normal each, normal point
tangential_share   | N     | load    | rt'        | force tangential point, reaction tangential point, force tangential each, reaction tangential each, tangential point
point_load         |       | load    | r'         | force point, reaction point, force greatest point, force greatest
# Chains and ropes
depth              |       | other   | h d        | depth, depth water
rise               |       | other   | h          | height chain, rise, height, distance vertical, height point, depth, depth water ; vertical
run                |       | other   | l x        | length plan, length plan chain, distance horizontal, length horizontal, length horizontal chain, distance plan, span horizontal, span plan, distance
chain_length       |       | other   | l | length chain, length ; slope -boat -block -fender -panel
gradient           |       | other   | p i        | slope, slope chain ; ratio
slope_angle        |       | other   | α β alfa alpha beta θ | slope, angle slope, angle chain, angle vertical, angle plumb, slope plumb, angle horizontal, angle, slope chain ; tension
plan_angle         |       | other   | α alfa alpha | angle plan, angle horizontal, angle plan chain, angle ; tension
horizontal         |       | load    | no co fh th h nh fo ho | force horizontal, tension horizontal, horizontal, resultant horizontal, force each chain
vertical           |       | load    | nv cv fv tv v fz σv | force vertical, tension vertical, vertical, uplift, force uplift, total force vertical, total vertical, tension uplift
tension            |       | load    | c n t      | tension, force chain, tension chain, resultant, force resultant, force block, resultant chain, force each chain
required_break     |       | load    | cr         | break required, force break required, force break design, break design, resistance required, capacity required
break_load         |       | resistance | nr mbl cr | break, force break, chain chosen, capacity chain, resistance chain, resistance break, break chosen, force break chosen, break minimum, force break minimum, resistance break minimum ; rated
diameter           |       | other   | φ d ø | diameter, diameter chain ; link
chain_weight       |       | other   | w | weight chain, weight ; density length submerged -block
chain_factor       | -     | resistance | cr fs cs sf fos | factor safety, factor safety chain, factor safety break, safety ; effective -required -allowable
required_factor    |       | setting | ≥ > >= fs cs sf fos γ | factor safety, factor safety required, factor required, factor safety allowable, required, safety required, factor safety design ; sliding overturning break
utilisation        |       | load    | η uc       | utilisation, factor utilisation, ratio utilisation
working_load       |       | resistance | wll swl | force allowable, tension allowable, force working, capacity working, force allowable chain ; break
link_area          |       | other   | a          | area link, area chain
allowable_stress   |       | setting | σ σamm     | tension allowable, stress allowable, stress
# Ground chains
span               |       | other   | lcp        | span, length plan chain, spacing block, distance block, span chain, length plan
half_span          | m     | other   | l a        | half span, length applied force, half length, distance applied force, distance force, half distance
deflection_angle   |       | other   | α alfa alpha θ | angle deformed, angle deformed chain, angle sag, angle
leg_length         |       | other   | l          | length chain deformed, length deformed, length half chain
sag                |       | other   | h f | sag, sag chain, displacement chain ; side across half
cross_force        | N     | load    | f | resultant force applied, force applied, force across, force side, force total, resultant force, resultant, resultant chain
# Blocks
block_a            |       | other   | a l lx | length block, length, side, side block, length base, side base, length side, length plan, base ; -boat -chain -fender -panel
block_b            |       | other   | b ly w | width block, width, side, side block, width base, side base, width plan ; -boat -chain -fender -panel
block_height       |       | other   | h | height block, height, depth block, depth ; -water -boat -chain -fender -panel
base_area          | m²    | other   | a' ab | area base, area plan ; -boat -chain -fender -panel
volume             | m³    | resistance | v vol | volume ; -boat -chain -fender -panel
concrete_density   |       | other   | γ γc γcls ρc gamma | density concrete, density, weight density, weight density concrete, weight volume concrete, weight concrete, concrete, density block ; dry
water_density      |       | other   | γw γa ρw   | density water, weight density water, weight volume water, weight water, water
dry_weight         |       | resistance | p w | weight, weight block, weight dry, weight dry block ; -boat -chain -fender -panel
buoyancy           |       | load    | sw | buoyancy, force buoyancy ; water vertical uplift
wet_weight         |       | resistance | p' w' p* ws | weight submerged, weight water, weight submerged block, weight effective, weight net ; -boat -chain -fender -panel
wet_density        | kg/m³ | other   | γ' | density submerged, weight density submerged, density effective, weight volume submerged ; volume
required_weight    |       | load    | wreq pmin | weight required, weight required block, weight submerged required ; -boat -chain -fender -panel
passive            |       | resistance | sp      | force passive, resistance passive, passive
chains             |       | setting | k nc       | count chain, chain block ; resistance
drag_force         |       | load    |            | force shape ; wave current horizontal -wind -boat
inertia_force      |       | load    |            | force inertia, inertia ; wave horizontal
lift_force         |       | load    |            | force lift, lift ; wave current vertical
total_horizontal   | N     | load    | σf σh      | total force horizontal, total horizontal, total force sliding ; resultant
net_vertical       |       | resistance | σp σv | total force vertical, total vertical, force vertical net, vertical net, weight net, weight effective, force vertical effective, resultant vertical, force normal, force net, reaction vertical, reaction normal, weight stabilising ; -chain
friction_angle     |       | other   | φ phi δ    | angle friction
friction           |       | setting | μ δ mu f k | factor friction, friction, factor resistance
spacing            |       | other   | s i        | spacing, spacing block, spacing fender, spacing chosen
resistance         |       | resistance | q r     | reaction block, resistance, resistance sliding, force friction, force resistance, resistance friction, resistance block, capacity sliding, resistance horizontal, capacity resistance, capacity block, force resistance sliding, resistance force friction
sliding_factor     |       | resistance | μs cr cs fs sf fos | factor safety, factor safety sliding, factor sliding, safety sliding, sliding, safety ; effective ratio -required -allowable
stabilising_moment |       | resistance | ms      | moment stabilising
overturning_moment |       | load    | mr mo      | moment overturning
overturning_factor |       | resistance | μr fs cs sf fos | factor safety, factor safety overturning, factor overturning, safety overturning, overturning ; ratio -required -allowable
uplift_factor      |       | resistance | fs cs sf fos | factor safety, factor safety uplift, factor uplift, safety uplift, safety ; ratio -required -allowable
# Berthing
displacement       | kg    | load    | m md δ     | displacement, weight boat, weight displacement ; depth
loa                |       | other   | loa lft l  | length overall, length boat, overall, length overall boat
lbp                |       | other   | lbp lpp    | length perpendiculars, perpendiculars, length perpendiculars boat
draft              |       | other   | d t        | draft ; depth
keel_clearance     |       | other   | kc ukc     | clearance keel, clearance ; water
block_coefficient  |       | other   | cb         | factor block, factor fineness
contact            |       | other   | x          | point contact, distance contact, distance contact front, distance point contact, distance front ; front
gyration_radius    |       | other   | k          | radius gyration
contact_radius     |       | other   | r | radius contact, distance contact, distance point contact, distance contact centroid, distance centroid, distance point contact centroid ; weight
berthing_angle     |       | other   | α alfa alpha | angle berthing
velocity_angle     |       | other   | φ γ phi gamma | angle speed, angle vector speed, angle vector
added_mass         |       | load    | cm         | factor weight added, factor weight, weight added, factor added
eccentricity       |       | load    | ce         | factor eccentricity, eccentricity
configuration      |       | setting | cc         | factor configuration, factor quay, factor configuration quay, configuration ; water
softness           |       | setting | cs         | factor softness, softness
velocity           |       | load    | v vb       | speed berthing, speed boat, speed, speed contact ; normal
kinetic_energy     | J     | load    | ek         | energy kinetic
normal_energy      |       | load    | en ef e ec | energy normal, energy, energy berthing, energy normal berthing, energy absorbed, energy absorbed fender, energy each fender, energy kinetic, energy kinetic normal ; effective contact
abnormal_factor    |       | setting | fs cab η sf | factor safety, factor abnormal, factor safety abnormal, factor dynamic, safety, factor partial energy ; contact energy
abnormal_energy    |       | load    | ea ed      | energy abnormal, energy design, energy abnormal berthing, energy design berthing, energy factored ; contact
# Fenders
rated_energy       |       | resistance | ecv er erpd | energy rated, energy fender, energy capacity, energy rated fender, energy absorbed rated
rated_reaction     |       | load    | rcv rr rrpd r | reaction rated, reaction fender, reaction, reaction rated fender
tolerance          |       | setting | tol        | tolerance, factor tolerance
angle_factor       |       | other   | af         | factor angle ; energy reaction
temperature_factor |       | other   | tf         | factor temperature ; energy reaction required
cold_factor        |       | other   | tf         | factor temperature cold, factor cold ; reaction
velocity_factor    |       | other   | vf         | factor speed ; energy reaction
available_energy   |       | resistance | ef | energy available, energy available fender, energy capacity available, energy factored, energy capacity factored, energy available design, energy effective, energy capacity minimum, energy minimum ; required absorbed
required_energy    |       | load    | ereq       | energy required, energy required rated, energy required fender, energy capacity required
design_reaction    |       | load    | rd rf rmax | reaction design, reaction available, reaction factored, reaction greatest, reaction design fender, reaction greatest fender ; tolerance
panel_width        |       | other   | w b        | width panel
panel_height       |       | other   | h          | height panel
chamfer            |       | other   |            | chamfer ; height
panel_area         |       | resistance | a       | area panel, area contact ; net effective
hull_pressure      |       | load    | p hp | pressure boat, pressure contact, pressure panel ; -wind
pressure_limit     |       | resistance | pamm    | pressure allowable, pressure allowable boat ; contact
required_area      |       | load    | amin       | area required, area required panel, area required contact
bow_radius         |       | other   | rb         | radius front
projection         |       | other   | h          | distance fender, distance compressed, height compressed, distance compressed fender
hull_clearance     |       | other   | c          | clearance, clearance boat, clearance quay ; required safety
max_spacing        |       | resistance | p smax  | spacing greatest, spacing allowable, spacing greatest fender
# Bollards
exposed_height     |       | load    | h          | height exposed, height boat, height, height area ; wind
transverse_coefficient | -     | other   | kt         | factor across, factor force across
wind_eccentricity  |       | other   | ke         | factor eccentricity wind
bow_load           |       | load    | wtb wb | force front, ratio front ; across
stern_load         |       | load    | wts wth    | force back ; across
dynamic_factor     |       | setting | γ          | factor dynamic, factor safety, factor force design, factor force, factor partial, factor partial force, factor safety partial ; gust
end_load           | N     | load    | wd         | force design, force factored, force dynamic, force design front, force design back
bollards           |       | setting | n nb       | count bollard, bollard ; front back
bollard_load       |       | load    | t          | force bollard, force each bollard, tension bollard, tension each bollard
bollard_capacity   |       | resistance | swl | capacity bollard, bollard chosen, bollard, capacity, force rated bollard, force allowable bollard, tension rated bollard ; working
factor             | -     | other   |            |
"""


_TOPICS = {
    "Wind": Text("wind loads", "azioni del vento"),
    "Boats": Text("boat forces", "forze sulle imbarcazioni"),
    "Anchor points": Text("anchor points", "punti di ancoraggio"),
    "Chains and ropes": Text("chains and ropes", "catene e cime"),
    "Ground chains": Text("ground chains", "catene di fondo"),
    "Blocks": Text("blocks", "corpi morti"),
    "Berthing": Text("berthing energy", "energia di accosto"),
    "Fenders": Text("fenders", "parabordi"),
    "Bollards": Text("bollard pull", "tiro alle bitte"),
}


# The modules of the library that declare the terms. Loading the others too would slow every check.
_MODULES = (
    "berth_pulls berthing_coefficients berthing_energy block_factors block_loads block_stability boat_actions "
    "bollard_pull chords code_wind fender_curves fender_layout fender_selection line_sizes marina_terms "
    "mother_chains sector_loads ship_terms"
)
_SI_NAMES = ("", "m", "m²", "m/s", "years", "rad", "N", "N/m", "Pa", "kg/m³", "J")
_SI_UNITS = {UNITS[name].dimension: UNITS[name] for name in _SI_NAMES}


def _quantities() -> Iterator[Quantity]:
    library = (importlib.import_module(f"moorbook.functions.library.{name}") for name in _MODULES.split())
    for module in (conventions, *library):
        for declared in vars(module).values():
            if isinstance(declared, Table):
                yield from declared.columns.values()
            elif isinstance(declared, Quantity):
                yield declared


def _terms() -> Iterator[Term]:
    quantities = {quantity.id: quantity for quantity in _quantities()}
    for section in _TABLE.split("\n# ")[1:]:
        topic, *lines = section.splitlines()
        for line in lines:
            name, spelt, kind, symbols, wording = (part.strip() for part in line.split("|"))
            words = frozenset(wording.replace(",", " ").replace(";", " ").split())
            yield Term(
                name,
                quantities.get(name),
                _TOPICS[topic],
                units_spelt(spelt)[0] if spelt else _SI_UNITS[quantities[name].dimension],
                cast(Kind, kind),
                frozenset(symbols.split()),
                tuple(frozenset(phrase.split()) for phrase in wording.partition(";")[0].split(",")),
                frozenset(word for word in words if word[0] != "-"),
                frozenset(word[1:] for word in words if word[0] == "-"),
            )


TERMS = {term.name: term for term in _terms()}
