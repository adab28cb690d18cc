"""Every spreadsheet rule. Where two find the same cell, the earlier gives the better explanation."""

from moorbook.audit.formulas.angles import degrees_as_radians
from moorbook.audit.formulas.bad_results import cycles, error_cells, stale_results
from moorbook.audit.formulas.copied_formulas import broken_patterns
from moorbook.audit.formulas.ranges import short_ranges
from moorbook.audit.formulas.repeated_tables import unlike_repeats
from moorbook.audit.formulas.text_numbers import numbers_as_text
from moorbook.audit.formulas.twin_sheets import unlike_twins
from moorbook.audit.formulas.unseen_inputs import empty_references, hidden_inputs, links

RULES = (
    links,
    degrees_as_radians,
    short_ranges,
    numbers_as_text,
    broken_patterns,
    unlike_twins,
    unlike_repeats,
    empty_references,
    cycles,
    stale_results,
    error_cells,
    hidden_inputs,
)
