"""Whether a workbook was written for Italian or for English regional settings.

Excel takes them from the computer, and the file does not say. But criteria and formats inside formulas are
stored as they were typed, and ``COUNTIF(A:A,">1,5")`` counts nothing under the wrong settings.
"""

import re

from moorbook.text import Language
from moorbook.workbook.contents import Workbook

# A whole text that is a criterion with decimals (">1,000" may be thousands), or a number or date format.
_ITALIAN = re.compile(r'"(?:[<>=]+-?(?:0,\d+|\d+,(?!\d{3}")\d+)|[#0.]*0,[0#]+%?|g+[-/ ]m+[-/ ]a+)"')
_ENGLISH = re.compile(r'"(?:[<>=]+-?(?:0\.\d+|\d+\.(?!\d{3}")\d+)|[#0,]*0\.[0#]+%?|[-/ dm]*y{2,4}[-/ dm]*)"')


def likely_locale(book: Workbook) -> Language:
    """Italian if more of the formulas' texts are spelled the Italian way than the English way."""
    texts = [formula.source for formula in book.formulas() if '"' in formula.source]
    italian, english = (sum(len(signs.findall(text)) for text in texts) for signs in (_ITALIAN, _ENGLISH))
    return "it" if italian > english else "en"
