"""A boat type's data, and the loads on the pontoon and the bow lines."""

from moorbook.functions.conventions import DIRECTION, RETURN_PERIOD, WIND_SPEED
from moorbook.functions.library import boat_actions, chords
from moorbook.functions.library import sector_loads as sector
from moorbook.functions.library.marina_terms import BOATS
from moorbook.functions.registry import all_functions
from moorbook.templates.books._marina import caution, caution_on_areas
from moorbook.templates.books._sector_wind import SECTOR, SECTOR_ROWS, sector_speeds
from moorbook.templates.books.pontoon.marsala import BoatType
from moorbook.templates.layout import Axis, Chart, Formula, Series, Sheet, Table
from moorbook.text import Text

_MAXIMA = Text("Greatest loads", "Valori massimi delle azioni")
_AIR = "shape_factor,air_density_kg_m3,kn_per_t"


def lay_out(sheet: Sheet, boats: BoatType) -> None:
    _data(sheet, boats)
    _other_actions(sheet, boats)
    _chart(sheet)
    _pontoon(sheet)
    _bow(sheet)


def _data(sheet: Sheet, boats: BoatType) -> None:
    rows = sheet.rows
    sheet.section(Text("Boats on one pontoon module", "Imbarcazioni su un modulo di pontile"))
    sheet.hint(
        Text(
            "For another boat type, copy this sheet and list the copy on the summary.",
            "Per un'altra tipologia, copiare questo foglio ed elencare la copia nel riepilogo.",
        )
    )
    rows.input("front_area_m2", sector.FRONT_AREA, boats.front_area_m2)
    rows.input("side_area_m2", sector.SIDE_AREA, boats.side_area_m2)
    rows.input(
        "heading_deg",
        sector.HEADING,
        boats.heading_deg,
        Text("From north, square to the pontoon", "Da nord, normale al pontile"),
    )
    rows.input("front_boats", sector.FRONT_BOATS, boats.boats_a_row)
    rows.input("rear_boats", sector.REAR_BOATS, boats.boats_a_row)
    rows.result(
        "bow_boats",
        BOATS.called("Boats in the longer row", "Barche della fila più lunga"),
        "MAX(front_boats,rear_boats)",
    )
    pontoon_years, bow_years = boats.return_periods_years
    rows.input(
        "return_period_years",
        RETURN_PERIOD.called("Return period of the wind", "Tempo di ritorno del vento"),
        pontoon_years,
        options="wind_return_periods_years[]",
    )
    rows.input(
        "bow_return_period_years",
        RETURN_PERIOD.called("The same for the bow lines", "Lo stesso per le trappe di prua").or_blank(),
        bow_years,
        Text("Blank: as for the pontoon", "Vuoto: come per il pontile"),
        options="wind_return_periods_years[]",
    )
    caution(
        sheet,
        'AND(bow_return_period_years<>"",bow_return_period_years<>return_period_years)',
        "The pontoon and its bow lines have different return periods. Check that it is meant.",
        "Pontile e trappe hanno tempi di ritorno diversi. Controllare che sia voluto.",
    )
    caution_on_areas(sheet)


def _other_actions(sheet: Sheet, boats: BoatType) -> None:
    rows, area = sheet.rows, boat_actions.SUBMERGED_AREA
    sheet.section(Text("Current", "Corrente"))
    rows.input(
        "submerged_side_area_m2",
        area.called("Submerged side area of a boat", "Area laterale immersa di una barca"),
        0.0,
    )
    rows.input(
        "submerged_front_area_m2",
        area.called("Submerged frontal area of a boat", "Area frontale immersa di una barca"),
        0.0,
    )
    front, rear = (
        f"MOOR_SHIELDED_BOATS({row}_boats,second_shielding,further_shielding)" for row in ("front", "rear")
    )
    rows.result("exposed_boats", boat_actions.EXPOSED_BOATS, f"{front}+IF(rear_boats=0,0,{rear})")
    force = (
        "MOOR_TONNES(MOOR_BOAT_CURRENT_FORCE(submerged_{0}_area_m2,current_speed_m_s,"
        "{0}_drag_coefficient,{1},water_density_t_m3),kn_per_t)"
    )
    rows.result("current_load_t", chords.CURRENT_LOAD, force.format("side", "exposed_boats"))
    rows.result(
        "bow_current_load_t",
        chords.CURRENT_LOAD.called("Current load on the bow lines", "Azione della corrente sulle trappe"),
        force.format("front", "bow_boats"),
    )
    sheet.section(
        Text("Berthing energy, for choosing fenders", "Energia di accosto, per la scelta dei parabordi")
    )
    rows.input("boat_length_m", boat_actions.BOAT_LENGTH, boats.length_m)
    rows.input("weight_coefficient_kn_m2", boat_actions.WEIGHT_COEFFICIENT, 0.6)
    rows.input("berthing_speed_m_s", boat_actions.APPROACH_SPEED, 0.4)
    rows.input("added_mass_factor", boat_actions.ADDED_MASS, 1.0)
    caution(
        sheet,
        "added_mass_factor=1",
        "A factor of 1 leaves out the water that moves with the hull.",
        "Un coefficiente pari a 1 trascura l'acqua trascinata dallo scafo.",
    )
    rows.result(
        "boat_weight_kn", boat_actions.BOAT_WEIGHT, "MOOR_BOAT_WEIGHT(boat_length_m,weight_coefficient_kn_m2)"
    )
    rows.result(
        "berthing_energy_knm",
        boat_actions.ENERGY,
        "MOOR_BOAT_BERTHING_ENERGY(boat_weight_kn,berthing_speed_m_s,added_mass_factor)",
    )


def _sector_table(sheet: Sheet, prefix: str, years: str, function: str, arguments: str) -> Table:
    """The wind of one return period, and beside it the columns that ``function`` returns."""
    table = sheet.table(SECTOR_ROWS)
    numbers = [Formula(f'IF({prefix}direction_deg="","",{row + 1})') for row in range(SECTOR_ROWS)]
    table.fixed(f"_{prefix}sector", SECTOR, numbers)
    table.array(
        sector_speeds(years),
        {f"{prefix}direction_deg": DIRECTION.shown(2), f"{prefix}speed_m_s": WIND_SPEED},
    )
    table.array(
        f"{function}({prefix}direction_deg[]:{prefix}speed_m_s[],heading_deg,front_area_m2,{arguments})",
        {prefix + result.name: result.quantity for result in all_functions()[function].results},
    )
    return table


def _pontoon(sheet: Sheet) -> None:
    sheet.section(Text("Wind loads on the pontoon", "Azioni del vento sul pontile"))
    arguments = f"side_area_m2,front_boats,rear_boats,{_AIR},second_shielding,further_shielding"
    table = _sector_table(sheet, "", "return_period_years", "MOOR_PONTOON_WIND", arguments)
    _maxima(table, "", ("normal", "tangential"))


def _bow(sheet: Sheet) -> None:
    sheet.section(Text("Wind loads on the bow lines", "Azioni del vento sulle trappe di prua"))
    years = 'IF(bow_return_period_years="",return_period_years,bow_return_period_years)'
    _maxima(_sector_table(sheet, "bow_", years, "MOOR_BOW_WIND", f"bow_boats,{_AIR}"), "bow_", ("normal",))


def _maxima(table: Table, prefix: str, kinds: tuple[str, ...]) -> None:
    columns = {f"{prefix}{kind}_load_t": kind for kind in kinds}
    table.footer(
        _MAXIMA,
        {column: (f"{prefix}max_{kind}_load_t", f"MAX({column}[])") for column, kind in columns.items()},
    )
    table.footer(
        Text("Governing direction (°)", "Direzione più gravosa (°)"),
        {
            column: (
                f"{prefix}governing_{kind}_deg",
                f"MOOR_GOVERNING_SECTOR({prefix}direction_deg[],{column}[])",
            )
            for column, kind in columns.items()
        },
    )


def _chart(sheet: Sheet) -> None:
    curves = {
        "tangential_load_t": Text("Rt, pontoon", "Rt, pontile"),
        "normal_load_t": Text("Rn, pontoon", "Rn, pontile"),
        "bow_normal_load_t": Text("Rn, bow lines", "Rn, trappe"),
    }
    sheet.charts(
        Chart(
            Text("Wind load by direction", "Azione del vento per direzione"),
            "scatter",
            tuple(
                Series(label, "_plotted_deg[]", f"_plotted_{column}[]", "both")
                for column, label in curves.items()
            ),
            Axis(Text("Wind from (°)", "Provenienza del vento (°)"), 0, 360, 45),
            Axis(Text("Load (t)", "Azione (t)"), 0),
        ),
        rows=22,
    )
    # In order of direction, with the last point repeated in the spare rows.
    table = sheet.table(SECTOR_ROWS, auxiliary=True)
    ranked = [f"SMALL(direction_deg[],MIN({row + 1},COUNT(direction_deg[])))" for row in range(SECTOR_ROWS)]
    table.fixed("_plotted_deg", DIRECTION, [Formula(each) for each in ranked])
    for column in curves:
        table.result(
            f"_plotted_{column}",
            chords.LOAD,
            f"INDEX({column}[],MATCH(_plotted_deg,direction_deg[],0))",
        )
    table.hide()
