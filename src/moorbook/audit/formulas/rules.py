"""Every spreadsheet rule. Where two find the same cell, the earlier gives the better explanation."""

from moorbook.audit.findings import Draft
from moorbook.audit.formulas import (
    angles,
    faults,
    patterns,
    ranges,
    repeats,
    text_numbers,
    twins,
    unseen_inputs,
)
from moorbook.audit.formulas.subject import Subject

_RULES = (
    unseen_inputs.links,
    angles.degrees_as_radians,
    ranges.short_ranges,
    text_numbers.numbers_as_text,
    patterns.broken_patterns,
    twins.unlike_twins,
    repeats.unlike_repeats,
    unseen_inputs.empty_references,
    faults.cycles,
    faults.stale_results,
    faults.error_cells,
    unseen_inputs.hidden_inputs,
)


def review_formulas(subject: Subject) -> list[Draft]:
    return [draft for rule in _RULES for draft in rule(subject)]
