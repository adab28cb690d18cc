"""A boat type's data, and the loads on the pontoon and the bow lines."""

from moorbook.functions.conventions import DIRECTION, RETURN_PERIOD, WIND_SPEED
from moorbook.functions.library import boat_actions, chords
from moorbook.functions.library import sector_loads as sector
from moorbook.functions.library.marina_terms import BOATS
from moorbook.templates.book import Axis, Chart, Formula, Series, Sheet
from moorbook.templates.shared.conditions import position
from moorbook.templates.shared.marina import EXCHANGED_AREAS
from moorbook.templates.shared.sector_wind import SECTOR_ROWS, sector_speeds, sector_table
from moorbook.text import Text

_AIR = "shape_factor,air_density_kg_m3,kn_per_t"


def lay_out(sheet: Sheet) -> None:
    _data(sheet)
    _other_actions(sheet)
    _chart(sheet)
    sheet.section("Wind loads on the pontoon", "Azioni del vento sul pontile")
    boats = f"side_area_m2,front_boats,rear_boats,{_AIR},second_shielding,further_shielding"
    _wind_loads(sheet, "", "return_period_years", "MOOR_PONTOON_WIND", boats, "normal", "tangential")
    sheet.section("Wind loads on the bow lines", "Azioni del vento sulle trappe di prua")
    years = 'IF(bow_return_period_years="",return_period_years,bow_return_period_years)'
    _wind_loads(sheet, "bow_", years, "MOOR_BOW_WIND", f"bow_boats,{_AIR}", "normal")


def _data(sheet: Sheet) -> None:
    rows = sheet.rows
    sheet.section("Boats on one pontoon module", "Imbarcazioni su un modulo di pontile")
    sheet.hint(
        "For another boat type, copy this sheet and list the copy on the summary.",
        "Per un'altra tipologia, copiare questo foglio ed elencare la copia nel riepilogo.",
    )
    rows.inputs({"front_area_m2": sector.FRONT_AREA, "side_area_m2": sector.SIDE_AREA})
    from_north = Text("From north, square to the pontoon", "Da nord, normale al pontile")
    rows.input("heading_deg", sector.HEADING, remark=from_north)
    rows.inputs({"front_boats": sector.FRONT_BOATS, "rear_boats": sector.REAR_BOATS})
    longer = BOATS.called("Boats in the longer row", "Barche della fila più lunga")
    rows.result("bow_boats", longer, "MAX(front_boats,rear_boats)")
    period = RETURN_PERIOD.called("Return period of the wind", "Tempo di ritorno del vento")
    rows.input("return_period_years", period, 50, options="wind_return_periods_years[]")
    period = RETURN_PERIOD.called("The same for the bow lines", "Lo stesso per le trappe di prua").or_blank()
    if_blank = Text("Blank: as for the pontoon", "Vuoto: come per il pontile")
    rows.input("bow_return_period_years", period, remark=if_blank, options="wind_return_periods_years[]")
    sheet.caution(
        'AND(bow_return_period_years<>"",bow_return_period_years<>return_period_years)',
        "The pontoon and its bow lines have different return periods. Check that it is meant.",
        "Pontile e trappe hanno tempi di ritorno diversi. Controllare che sia voluto.",
    )
    sheet.caution(*EXCHANGED_AREAS)


def _other_actions(sheet: Sheet) -> None:
    rows, area = sheet.rows, boat_actions.SUBMERGED_AREA
    sheet.section("Current", "Corrente")
    side = area.called("Submerged side area of a boat", "Area laterale immersa di una barca")
    frontal = area.called("Submerged frontal area of a boat", "Area frontale immersa di una barca")
    rows.inputs({"submerged_side_area_m2": side, "submerged_front_area_m2": frontal})
    shielded = "MOOR_SHIELDED_BOATS({}_boats,second_shielding,further_shielding)"
    rows.call("exposed_boats", f"{shielded.format('front')}+IF(rear_boats=0,0,{shielded.format('rear')})")
    force = (
        "MOOR_TONNES(MOOR_BOAT_CURRENT_FORCE(submerged_{0}_area_m2,current_speed_m_s,"
        "{0}_drag_coefficient,{1},water_density_t_m3),kn_per_t)"
    )
    rows.result("current_load_t", chords.CURRENT_LOAD, force.format("side", "exposed_boats"))
    on_bow = chords.CURRENT_LOAD.called("Current load on the bow lines", "Azione della corrente sulle trappe")
    rows.result("bow_current_load_t", on_bow, force.format("front", "bow_boats"))
    sheet.section("Berthing energy, for choosing fenders", "Energia di accosto, per la scelta dei parabordi")
    rows.input("boat_length_m", boat_actions.BOAT_LENGTH)
    rows.input("weight_coefficient_kn_m2", boat_actions.WEIGHT_COEFFICIENT, 0.6)
    rows.input("berthing_speed_m_s", boat_actions.APPROACH_SPEED, 0.6)
    rows.input("added_mass_factor", boat_actions.ADDED_MASS, 1.8)
    sheet.caution(
        "added_mass_factor=1",
        "A factor of 1 leaves out the water that moves with the hull.",
        "Un coefficiente pari a 1 trascura l'acqua trascinata dallo scafo.",
    )
    rows.call("boat_weight_kn", "MOOR_BOAT_WEIGHT(boat_length_m,weight_coefficient_kn_m2)")
    energy = "MOOR_BOAT_BERTHING_ENERGY(boat_weight_kn,berthing_speed_m_s,added_mass_factor)"
    rows.call("berthing_energy_knm", energy)


def _wind_loads(sheet: Sheet, prefix: str, years: str, function: str, arguments: str, *kinds: str) -> None:
    """The wind of one return period, what ``function`` makes of it, and the greatest of each kind of load."""
    directions, speeds = f"{prefix}direction_deg", f"{prefix}speed_m_s"
    table = sector_table(sheet, f"_{prefix}sector", directions)
    table.array(sector_speeds(years), {directions: DIRECTION.shown(2), speeds: WIND_SPEED})
    table.array(f"{function}({directions}[]:{speeds}[],heading_deg,front_area_m2,{arguments})", prefix=prefix)
    greatest = {f"{prefix}{kind}_load_t": f"{prefix}max_{kind}_load_t" for kind in kinds}
    table.footer(Text("Greatest loads", "Valori massimi delle azioni"), greatest, "MAX({}[])")
    governing = {f"{prefix}{kind}_load_t": f"{prefix}governing_{kind}_deg" for kind in kinds}
    label = Text("Governing direction (°)", "Direzione più gravosa (°)")
    table.footer(label, governing, f"MOOR_GOVERNING_SECTOR({directions}[],{{}}[])", DIRECTION.shown(2))


def _chart(sheet: Sheet) -> None:
    curves = {
        "tangential_load_t": Text("Rt, pontoon", "Rt, pontile"),
        "normal_load_t": Text("Rn, pontoon", "Rn, pontile"),
        "bow_normal_load_t": Text("Rn, bow lines", "Rn, trappe"),
    }
    series = [Series(label, "_plotted_deg[]", f"_plotted_{name}[]", "both") for name, label in curves.items()]
    x = Axis(Text("Wind from (°)", "Provenienza del vento (°)"), 0, 360, 45)
    title = Text("Wind load by direction", "Azione del vento per direzione")
    sheet.charts(Chart(title, "scatter", series, x, Axis(Text("Load (t)", "Azione (t)"), 0)), rows=22)
    # In order of direction, with the last point repeated in the spare rows.
    table = sheet.table(SECTOR_ROWS, hidden=True)
    rank = f"MIN({position('direction_deg')},COUNT(direction_deg[]))"
    table.fixed("_plotted_deg", DIRECTION, Formula(f"SMALL(direction_deg[],{rank})"))
    for name in curves:
        table.result(
            f"_plotted_{name}", chords.LOAD, f"INDEX({name}[],MATCH(_plotted_deg,direction_deg[],0))"
        )
