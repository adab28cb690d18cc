"""The sheets of the chain's forces and shape at each water level."""

from moorbook.functions.library import catenary_terms as terms
from moorbook.functions.library import chain_setting
from moorbook.functions.quantity import Quantity, words
from moorbook.templates.book import Axis, Book, Chart, Formula, Rows, Series, Sheet, returned
from moorbook.templates.shared import marina
from moorbook.templates.shared.block_checks import FOUND, block_checks
from moorbook.text import Text

LEVELS = {
    "low_": Text("Low water", "Livello minimo"),
    "mean_": Text("Mean water", "Livello medio"),
    "high_": Text("High water", "Livello massimo"),
}
LINE = "chain_length_m,chain_weight_kn_m,chain_stiffness_kn,seabed_friction"
_POINTS = 15
_EXCURSION = Quantity("Excursion from rest", "Escursione dalla posizione di riposo", "e", "m")


def lay_out(book: Book) -> None:
    title = Text("The catenary at each water level", "La catenaria a ogni livello dell'acqua")
    sheet = book.sheet("levels", Text("Catenary", "Catenaria"), title)
    sheet.section("Water levels", "Livelli dell'acqua")
    sheet.hint(marina.COPY_A_COLUMN)
    rows = sheet.cases("level_name", words("Level", "Livello"), list(LEVELS.values()), list(LEVELS))
    rows.input("water_level_m", chain_setting.LEVEL)
    # Until the block has a height the chain starts at the seabed, so that a height can be suggested.
    anchor = "IF(ISBLANK(block_height_m),0,block_height_m)"
    rows.call("height_m", f"MOOR_CATENARY_HEIGHT(depth_m,water_level_m,fairlead_height_m,{anchor})")
    sheet.note(
        "The chain starts at the top of the block, may rest at that level, and has its submerged weight "
        "throughout.",
        "La catena parte dalla sommità del corpo morto, può adagiarsi a quella quota e ha ovunque il "
        "peso immerso.",
    )
    rows.section("At rest", "A riposo")
    rows.array(f"MOOR_CATENARY(span_at_rest_m,height_m,{LINE})", prefix="rest_")
    _loaded(sheet, rows)
    _checks(rows)
    _simpler(sheet, rows)
    _profile(book)


def _loaded(sheet: Sheet, rows: Rows) -> None:
    rows.section("Under the design load", "Sotto l'azione di progetto")
    span = f"MOOR_CATENARY_SPAN(horizontal_load_kn,height_m,{LINE})"
    rows.result("span_m", terms.SPAN, f"MAX({span},IF(rest_horizontal_kn>0,span_at_rest_m,0))")
    rows.result("excursion_m", _EXCURSION, "span_m-span_at_rest_m")
    rows.array(f"MOOR_CATENARY(span_m,height_m,{LINE})")
    rows.call("tension_kn", "MOOR_CATENARY_TENSION(horizontal_kn,vertical_kn)", key=True)
    rows.call("top_angle_deg", "MOOR_CATENARY_ANGLE(horizontal_kn,vertical_kn)")
    free = "MOOR_CATENARY_NO_UPLIFT_LENGTH(horizontal_kn,height_m,chain_weight_kn_m,chain_stiffness_kn)"
    rows.call("level_uplift_free_length_m", free)
    sheet.caution(
        "MAX(rest_horizontal_kn[])>horizontal_load_kn",
        "At some level the chain at rest pulls harder than the design load. That pull is checked instead.",
        "A qualche livello la catena a riposo tira più dell'azione di progetto. Si verifica quel tiro.",
    )
    sheet.caution(
        "MAX(anchor_vertical_kn[])>0",
        "At some level the chain lifts clear and pulls the block upwards. The checks below count that.",
        "A qualche livello la catena si stacca dal fondo e tira il corpo morto verso l'alto. Le verifiche ne "
        "tengono conto.",
    )


def _checks(rows: Rows) -> None:
    rows.section("Checks", "Verifiche")
    required = "MOOR_REQUIRED_BREAK_LOAD(tension_kn/kn_per_t,required_line_factor,kn_per_t)"
    rows.call("level_required_break_load_kn", required)
    rows.check("chain", marina.CHAIN_BREAK, "level_required_break_load_kn", "chain_break_load_kn")
    rows.array(
        "MOOR_BLOCK_FACTORS(anchor_horizontal_kn,anchor_vertical_kn,block_side_a_m,block_side_b_m,"
        "block_height_m,block_friction,concrete_density_t_m3,water_density_t_m3,kn_per_t)",
        " ".join(FOUND),
    )
    block_checks(rows)


def _simpler(sheet: Sheet, rows: Rows) -> None:
    rows.section("For comparison: straight chord", "Per confronto: corda rettilinea")
    rows.call("chord_length_m", "MOOR_CHORD_LENGTH(height_m,span_m)")
    rows.result("chord_angle_deg", terms.ANGLE, "MOOR_CHORD_ANGLE(height_m,span_m)")
    uplift = "MOOR_CHORD_VERTICAL(horizontal_kn/kn_per_t,chord_angle_deg)*kn_per_t"
    rows.result("chord_anchor_vertical_kn", terms.ANCHOR_VERTICAL, uplift)
    rows.section("For comparison: parabola", "Per confronto: parabola")
    rows.array("MOOR_PARABOLA(span_m,height_m,horizontal_kn,chain_weight_kn_m)", prefix="parabola_")
    sheet.note(
        "Both take the span and the horizontal force of the exact catenary. No check uses them.",
        "Entrambe usano distanza e forza orizzontale della catenaria esatta. Nessuna verifica le impiega.",
    )


def _profile(book: Book) -> None:
    title = Text("Shape and tension under the design load", "Forma e tiro sotto l'azione di progetto")
    widths = dict.fromkeys(range(5), 160)
    sheet = book.sheet("profile", Text("Profile", "Profilo"), title, columns=5, widths=widths)
    call = f"MOOR_CATENARY_PROFILE({_POINTS},span_m[{{0}}],height_m[{{0}}],{LINE})"
    columns = returned(call) | {
        "z_m": terms.ELEVATION.called("Height above the anchor", "Quota sull'ancoraggio")
    }
    sheet.section("Charts", "Grafici")
    for heading, x, y in (
        (Text("Profile of the chain", "Profilo della catena"), "x_m", "z_m"),
        (Text("Tension along the chain", "Tiro lungo la catena"), "along_m", "tension_kn"),
    ):
        series = [
            Series(Formula(f"level_name[{index}]"), f"{level}profile_{x}[]", f"{level}profile_{y}[]")
            for index, level in enumerate(LEVELS)
        ]
        axes = (Axis(columns[name].label + f" ({columns[name].unit})", low=0) for name in (x, y))
        sheet.charts(Chart(heading, "scatter", series, *axes), rows=15)
    for index, (level, label) in enumerate(LEVELS.items()):
        sheet.section(label)
        named = {f"{level}profile_{name}": quantity for name, quantity in columns.items()}
        sheet.table(_POINTS).array(call.format(index), named)
