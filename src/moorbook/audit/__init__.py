"""Checking an old workbook: which cell is wrong, and does it matter?"""

from moorbook.audit.findings import Finding
from moorbook.audit.review import Review
from moorbook.audit.stages import check

__all__ = ["Finding", "Review", "check"]
