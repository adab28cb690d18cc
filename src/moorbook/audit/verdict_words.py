"""The words with which offices say that a check passes or fails, in Italian and English."""

import re

from moorbook.text import plain

ANSWERS = {"si": True, "yes": True, "true": True, "vero": True, "no": False, "false": False, "falso": False}
_GOOD = r"o ?k|verificat[oaie]|soddisfatt[oaie]|idone[oa]|conforme|adeguat[oa]|superat[oa]|accettabile"
_GOOD += r"|verified|satisfied|satisfactory|adequate|acceptable|compliant|complies|safe|pass(?:ed|es)?"
_PASS = rf"{_GOOD}|positiv[oa]|[✓✔]"
_FAIL = (
    rf"(?:non|not|no) (?:e )?(?:{_GOOD})|fail(?:ed|s)?|negativ[oa]|ko|nok|ng|no good|unsafe"
    r"|inadequate|inadeguat[oa]|unacceptable|insufficiente?|[✗✘]"
)
_LEAD = r"(?:(?:verifica|check|esito|ok) )?"
_WHOLE = {False: re.compile(rf"{_LEAD}(?:{_FAIL})"), True: re.compile(rf"{_LEAD}(?:{_PASS})")}
_INSIDE = {False: re.compile(rf"\b(?:{_FAIL}|no[nt]?)\b"), True: re.compile(rf"\b(?:{_PASS}|si|yes)\b")}


def is_pass(text: str, *, in_a_phrase: bool = False) -> bool | None:
    """None where the text is no verdict. ``in_a_phrase`` allows other words, as in "sliding not met"."""
    words = " ".join(re.findall(r"[^\W_]+|\?", plain(text))) or text
    for outcome in (False, True):
        if _WHOLE[outcome].fullmatch(words) or (in_a_phrase and _INSIDE[outcome].search(words)):
            return outcome
    return None
