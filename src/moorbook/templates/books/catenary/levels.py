"""The sheet with one column a water level."""

from moorbook.functions.library import catenary_terms as terms
from moorbook.functions.library import chain_setting, chords, parabolas
from moorbook.functions.quantity import Quantity, words
from moorbook.templates.books import _marina
from moorbook.templates.books._chain_blocks import BLOCK_CHECKS
from moorbook.templates.layout import Book, Rows, Sheet
from moorbook.text import Text

LEVELS = {
    "low_": Text("Low water", "Livello minimo"),
    "mean_": Text("Mean water", "Livello medio"),
    "high_": Text("High water", "Livello massimo"),
}
LINE = "chain_length_m,chain_weight_kn_m,chain_stiffness_kn,seabed_friction"
_FORCES = {
    "horizontal_kn": terms.HORIZONTAL,
    "vertical_kn": terms.VERTICAL,
    "anchor_horizontal_kn": terms.ANCHOR_HORIZONTAL,
    "anchor_vertical_kn": terms.ANCHOR_VERTICAL,
    "grounded_m": terms.GROUNDED,
}
_EXCURSION = Quantity("Excursion from rest", "Escursione dalla posizione di riposo", "e", "m")


def lay_out(book: Book) -> None:
    title = Text("The catenary at each water level", "La catenaria a ogni livello dell'acqua")
    sheet = book.sheet("levels", Text("Catenary", "Catenaria"), title)
    sheet.section(Text("Water levels", "Livelli dell'acqua"))
    sheet.hint(_marina.COPY_A_COLUMN)
    rows = sheet.cases("level_name", words("Level", "Livello"), list(LEVELS.values()), list(LEVELS))
    rows.input("water_level_m", chain_setting.LEVEL, [-0.4, 0.0, 0.6])
    rows.result(
        "height_m",
        terms.HEIGHT,
        "MOOR_CATENARY_HEIGHT(depth_m,water_level_m,fairlead_height_m,block_height_m)",
    )
    sheet.note(
        Text(
            "The chain starts at the top of the block, may rest at that level, and has its submerged weight "
            "throughout.",
            "La catena parte dalla sommità del corpo morto, può adagiarsi a quella quota e ha ovunque il "
            "peso immerso.",
        )
    )
    rows.section(Text("At rest", "A riposo"))
    rows.array(
        f"MOOR_CATENARY(span_at_rest_m,height_m,{LINE})",
        {f"rest_{name}": each for name, each in _FORCES.items()},
    )
    _loaded(sheet, rows)
    _checks(rows)
    _simpler(sheet, rows)


def _loaded(sheet: Sheet, rows: Rows) -> None:
    rows.section(Text("Under the design load", "Sotto l'azione di progetto"))
    span = f"MOOR_CATENARY_SPAN(horizontal_load_kn,height_m,{LINE})"
    rows.result("span_m", terms.SPAN, f"MAX({span},IF(rest_horizontal_kn>0,span_at_rest_m,0))")
    rows.result("excursion_m", _EXCURSION, "span_m-span_at_rest_m")
    rows.array(f"MOOR_CATENARY(span_m,height_m,{LINE})", _FORCES)
    rows.result("tension_kn", terms.TENSION, "MOOR_CATENARY_TENSION(horizontal_kn,vertical_kn)", key=True)
    rows.result("top_angle_deg", terms.ANGLE, "MOOR_CATENARY_ANGLE(horizontal_kn,vertical_kn)")
    free = "MOOR_CATENARY_NO_UPLIFT_LENGTH(horizontal_kn,height_m,chain_weight_kn_m,chain_stiffness_kn)"
    rows.result("level_uplift_free_length_m", terms.UPLIFT_FREE, free)
    _marina.caution(
        sheet,
        "MAX(rest_horizontal_kn[])>horizontal_load_kn",
        "At some level the chain at rest pulls harder than the design load. That pull is checked instead.",
        "A qualche livello la catena a riposo tira più dell'azione di progetto. Si verifica quel tiro.",
    )
    _marina.caution(
        sheet,
        "MAX(anchor_vertical_kn[])>0",
        "At some level the chain lifts clear and pulls the block upwards. The checks below count that.",
        "A qualche livello la catena si stacca dal fondo e tira il corpo morto verso l'alto. Le verifiche ne "
        "tengono conto.",
    )


def _checks(rows: Rows) -> None:
    rows.section(Text("Checks", "Verifiche"))
    required = "MOOR_REQUIRED_BREAK_LOAD(tension_kn/kn_per_t,required_line_factor,kn_per_t)"
    rows.result("level_required_break_load_kn", chords.REQUIRED_BREAK, required)
    rows.check("chain", _marina.CHAIN_BREAK, "level_required_break_load_kn", "chain_break_load_kn")
    rows.array(
        "MOOR_BLOCK_FACTORS(anchor_horizontal_kn,anchor_vertical_kn,block_side_a_m,block_side_b_m,"
        "block_height_m,block_friction,concrete_density_t_m3,water_density_t_m3,kn_per_t)",
        {f"{name}_factor": factor for name, _, factor in BLOCK_CHECKS},
    )
    for name, label, _ in BLOCK_CHECKS:
        rows.check(name, label, f"required_{name}_factor", f"{name}_factor")


def _simpler(sheet: Sheet, rows: Rows) -> None:
    rows.section(Text("For comparison: straight chord", "Per confronto: corda rettilinea"))
    rows.result("chord_length_m", chords.LENGTH, "MOOR_CHORD_LENGTH(height_m,span_m)")
    rows.result("chord_angle_deg", terms.ANGLE, "MOOR_CHORD_ANGLE(height_m,span_m)")
    uplift = "MOOR_CHORD_VERTICAL(horizontal_kn/kn_per_t,chord_angle_deg)*kn_per_t"
    rows.result("chord_anchor_vertical_kn", terms.ANCHOR_VERTICAL, uplift)
    rows.section(Text("For comparison: parabola", "Per confronto: parabola"))
    rows.array(
        "MOOR_PARABOLA(span_m,height_m,horizontal_kn,chain_weight_kn_m)",
        {
            "parabola_length_m": chords.LENGTH,
            "parabola_vertical_kn": terms.VERTICAL,
            "parabola_anchor_vertical_kn": terms.ANCHOR_VERTICAL,
            "parabola_grounded_m": terms.GROUNDED,
            "parabola_sag_m": parabolas.SAG,
        },
    )
    sheet.note(
        Text(
            "Both take the span and the horizontal force of the exact catenary. No check uses them.",
            "Entrambe usano distanza e forza orizzontale della catenaria esatta. Nessuna verifica le "
            "impiega.",
        )
    )
