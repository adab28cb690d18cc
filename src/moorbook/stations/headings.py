"""What a column's heading says, in any of the languages known or in a network's code."""

import functools
import re
from dataclasses import dataclass
from typing import Literal

from moorbook.functions.units import UNITS
from moorbook.stations.east_asian import in_english
from moorbook.text import plain

# "max" is a maximum that does not say of what; "highest mean" is the strongest sustained wind of a day.
Kind = Literal["mean", "highest mean", "max", "gust", "direction"]

_END = r"(?![a-z])"
_UNITS = {
    name: re.compile(rf"(?<![a-z])(?:{UNITS[name].pattern(loose=True)}){_END}")
    for name in ("km/h", "cm/s", "0.1m/s", "mph", "m/s", "knots")
}
_TENTHS = re.compile(
    r"(?<![\d.,])0[.,]1 ?(?=[a-z])|tenths|decim[ia]s?\b|dixiemes|zehntel|1/10(?!\d)|(?<![a-z])[x*] ?10(?!\d)"
)
_TENS = re.compile(UNITS["10°"].pattern(loose=True))
# An averaging time, which must not be read as "minimum", "minute" or "hour".
_DURATION = re.compile(
    r"(?<![a-z])(?:(?P<minutes>\d+)[ -]?(?:mi?n(?:ut[eio][sn]?)?|')|(?:\d+ ?|ultima |all.|na |la |the |last )"
    r"(?:hours?|h?or[ae]s?))" + _END
)
_SENSOR = re.compile(r"anemom|sensor|\bpalo\b|\bmast\b")
_TALL = re.compile(r"height|altezza|quota|altura|hauteur|hohe")
_HEIGHT = re.compile(r"(?<![\d.,/])(\d{1,3}(?:[.,]\d)?) ?m(?:etri|et[er]{2}s?)?(?![a-z/])(?! s\.? ?l)")


def _words(pattern: str) -> re.Pattern[str]:
    return re.compile(rf"\b(?:{pattern})\b")


_WIND = _words(r"(?!event)\w*vi?ento\w*|vent|venti|wind(?!ow)\w*|anemo\w*")
_SPEED = _words(
    r"vel\w*|\w*speed\w*|spd|intensi[td]\w*|modulo|vitesse|force|\w*geschw\w*|\w*snelheid|vv|vvm\w+|vev|vmed|vmax|ws|wspd?|wdsp"
    r"|ff|fh|fm|sknt|sped|awnd|mxspd|wsf|fxy"
)
_GUST = _words(
    r"raff?|raff\w*|rafa[lg]\w*|rachas?|raj|rajadas?|\w*(?<!au)gust\w*|\w*boen?|\w*boee\w*|\w*spitze|gst|wpgt|peak"
    r"|picco|punta|vraf\w*|windstoot|fx|fxx|fxi|mxgt|maxgt|wsfg|wg|dxi"
)
_MAX = _words(r"\w*max|max\w*|massim[ao]|highest|high|hi|hoogste|mx|fastest|mxspd|wsf|fxy|dxy")
_MIN = _words(r"\w?min|minim\w*")
_MEAN = _words(
    r"\w*media|med|medio|mean|avg|ave|average|sustained|moy\w*|mittl\w*|\w*mittel\w*|\w*gemiddeld\w*|fxy|dxy"
)
_DIRECTION = _words(
    r"dir|dire(?:ction|zion|ccion|cao)\w*|dire[zc]|dirv\w*|\w*wind(?:dir|direction|bearing)|provenienza"
    r"|settore|bearing|\w*richt[ui]ng|rumbo|rumo|dv|dvm\w+|div|dd|ddd|wd|wdir|wddir|drct|wdf|dxy|dxi"
)
_DEGREES = re.compile(rf"°(?! ?[cf]\b)|\b(?:{UNITS['°'].pattern(loose=True)})\b")
_RADIANS = _words(UNITS["rad"].pattern(loose=True))
_SECOND_CHOICE = _words(r"vector\w*|vec|vett\w*|risultante|resultant|in?stant\w*|ist|inst")
_FLAG = _words(
    r"flags?|qc|qf|qn|q|qual|quality|qualit\w+|qualidade|calidad|stat[ou]s?|statut|estado|valid[oa]?|validit\w+"
    r"|validazione|validat\w+|attributes"
)
_SOMETHING_ELSE = _words(
    r"temp|temperatur\w*|\w*chill|ind|indicator|id|code|codice|type|tipo|dev\w*|desv\w*|std\w*|stdev|sd|sigma"
    r"|run|percors\w*|recorrido|filato|samp|tx|count|current|corrente|corriente|courant|onda|onde|ondoso"
    r"|waves?|swell|pioggia|rain|precip\w*|sound|suono|ship|beaufort|bft|min|vmin|minim\w*|lowest|u(?! 10)"
    r"|laagste|component\w*|zonal\w*|meridi\w*|eastward|northward|vertical\w*|to direction|towards?"
    r"|calm[ae]?s?|press\w*|visib\w*"
)
# "Time of the gust" is no speed, but "Speed in the hour (m/s)" is.
_ELSE_WITHOUT_UNIT = _words(
    r"h?ora|orario(?= (?:della|del|di|raff|max))|horaracha|heure|c?time|hour|data|date|height|altezza"
)
# The German weather service.
_LETTERS: dict[str, Kind] = {"F": "mean", "D": "direction"}
_VALUE = re.compile(r"(?:valor[ei]?|valeur|value|val|\w*wert|misura|dato)(?: (?:medio|misurato|numerico))?")
_TIME_PARTS = {
    "day of year": _words(r"doy|day of (?:the )?year|julian\w*|giuliano|jday|giorno dell anno"),
    "year": _words(r"ann?o|year|yyyy|yy|yr|aaaa|aa|annee|an|jahr"),
    "month": _words(r"mese?|month|mon?|mm|mois|monat"),
    "day": _words(r"giorno|day|dy|gg|dd|dia|jour|tag"),
    "hour": _words(r"h?ora|ore|orario|hours?|hh|hr|hrmn|hhmm|time|heure|stunde|uhrzeit|zeit"),
    "minute": _words(r"minut[eio]s?|min|mi|mn"),
}
_TIME_FILLER = _words(
    r"utc|gmt|cet|lst|mez|tu|locale?|solare|legale|standard|di|del|della|of|the|rilevazione|rilevamento|misura"
    r"|osservazione|obs?|observation|medicao|inizio|fine|start|end|h|n|z|\d+"
)
_STAMP = _words(
    r"dat[ae]\w*|\w*time\w*|giorno|day|valid|istante|tempo|epoch|unix|dt|ts|yyyymm\w*|aaaamm\w*|yearmoda"
    r"|\w*datum|fecha\w*|\w*zeit\w*|inizio|fine|periodo?"
)
_STATION = re.compile(
    r"(?:(?:nome|codice|cod|id|nombre) )?(?:della )?"
    r"(?:stazione|stations?|stn|estacion|estacao|localita|indicativo|num poste|id ?sensore)"
    r"(?: (?:name|id|code))?"
)
_PARAMETER = re.compile(r"(?:nome )?(?:parametr[oe]|parameter|variab(?:i?le|el)|grandezza|sensore?|element)")
_UNIT = re.compile(r"(?:wind |speed )*(?:unita(?: (?:di )?misura)?|units?|unidade?|unite|einheit|u ?m|udm)")
_PARAMETER_LINE = re.compile(rf"\W*{_PARAMETER.pattern}\W")
_ABOUT_UNITS = _words(r"unit\w*|unidad\w*|einheit|valor\w*|values?|dat[ia]|misur\w*")


def fold(text: str) -> str:
    """`plain`, with single spaces for underscores and white space."""
    if not text.isascii():
        text = plain(in_english(text)).replace("−", "-")
    return " ".join(text.replace("_", " ").casefold().split())


def units_in(text: str) -> set[str]:
    """The speed units that a text names, as keys of `SPEED_UNITS_M_S`."""
    folded = fold(_spaced(text))
    tenths = _TENTHS.search(folded)
    found = set()
    for unit, pattern in _UNITS.items():
        folded, count = pattern.subn(" ", folded)
        if count:
            found.add(f"0.1{unit}" if tenths and not unit.startswith("0.1") else unit)
    return found


def units_in_remark(line: str) -> set[str]:
    """As `units_in`, for a title or a note, where "MS" may be a province and "nos" a pronoun."""
    folded = fold(line)
    about_wind = any(pattern.search(folded) for pattern in (_WIND, _SPEED, _GUST, _ABOUT_UNITS))
    about_another = _SOMETHING_ELSE.search(folded) and _SPEED.search(folded) and not _WIND.search(folded)
    if about_another or not (about_wind or "/" in line):
        return set()
    # "Calm below 0.5 m/s" and "resolution 0.1 m/s" say nothing of the column's unit.
    return units_in(re.sub(r"\d *[^\W\d]+(?:/\w+)?|\b(?:MS|KN)\b|(?<!em )\bnos\b", " ", line))


def names_the_parameter(line: str) -> bool:
    return bool(_PARAMETER_LINE.match(fold(line)))


def gives_a_height(title: str) -> bool:
    """Whether a title gives the anemometer's height, rather than the station's altitude."""
    folded = fold(title)
    return bool(_SENSOR.search(folded) and _TALL.search(folded) and re.search(r"\d", folded))


@dataclass(frozen=True)
class Column:
    """One heading. ``legend`` is what a line above the table says of it, as in "wdsp: mean speed (knot)"."""

    index: int
    name: str
    legend: str = ""

    @property
    def text(self) -> str:
        return f"{self.name} {self.legend}"

    @property
    def label(self) -> str:
        """For a message: the heading, or else the column's number."""
        return self.name or str(self.index + 1)

    @functools.cached_property
    def words(self) -> str:
        """The heading's words, less its unit and averaging time. A legend may run on: its start is enough."""
        brief = re.split(r"[(;]| (?:during|in the|for the) ", self.legend)[0]
        folded = _DURATION.sub(" ", fold(_spaced(f"{self.name} {brief}")))
        for pattern in _UNITS.values():
            folded = pattern.sub(" ", folded)
        return " ".join(re.findall(r"[a-z]+|\d+", folded))

    @functools.cached_property
    def kind(self) -> Kind | None:
        """Which wind quantity the heading names, if any."""
        words, has_unit = self.words, bool(units_in(self.text))
        if _SOMETHING_ELSE.search(words) or self.is_flag or self.names_the_unit or self.names_the_station:
            return None
        if not has_unit and _ELSE_WITHOUT_UNIT.search(words):
            return None
        if self.name in _LETTERS:
            return _LETTERS[self.name]
        in_degrees = self.names_wind and _DEGREES.search(fold(self.text)) and not _SPEED.search(words)
        # One network heads its directions "Dir. Vento (m/s)".
        if (_DIRECTION.search(words) or in_degrees) and not (has_unit and _SPEED.search(words)):
            return "direction"
        return self.speed_kind if self.names_wind or has_unit or _SPEED.search(words) else None

    @property
    def speed_kind(self) -> Kind:
        """The kind of speed that the column holds or, for a direction, goes with."""
        if _GUST.search(self.words):
            return "gust"
        if not _MAX.search(self.words):
            return "mean"
        return "highest mean" if _MEAN.search(self.words) else "max"

    @property
    def names_wind(self) -> bool:
        return bool(_WIND.search(self.words) or _GUST.search(self.words))

    @property
    def is_second_choice(self) -> bool:
        """A vector mean or a spot reading, which gives way to a plain mean beside it."""
        return bool(_SECOND_CHOICE.search(self.words))

    @property
    def is_extreme(self) -> bool:
        return self.speed_kind != "mean" or bool(_MIN.search(self.words))

    @property
    def is_flag(self) -> bool:
        """A flag has no unit, unless it stands under its quantity's heading."""
        after_unit = re.search(r"\).* (?:quality|flag|qc)$", fold(self.name))
        return bool(after_unit or (_FLAG.search(self.words) and not units_in(self.text)))

    @property
    def is_qualifier(self) -> bool:
        """Whether it says only "mean", "max", "speed" or the like, and so needs a heading above."""
        rest = self.words
        for pattern in (_MEAN, _MAX, _MIN, _GUST, _SPEED, _DIRECTION):
            rest = pattern.sub("", rest)
        return bool(self.words) and not rest.strip()

    @property
    def subject(self) -> set[str]:
        """The words that say what is measured or, in a flag's heading, what is flagged."""
        return set(re.findall(r"[a-z]+", _FLAG.sub(" ", self.words))) - {"dato", "data", "del", "di", "code"}

    @property
    def is_value(self) -> bool:
        return bool(_VALUE.fullmatch(self.words))

    @property
    def may_hold_wind(self) -> bool:
        return bool(self.kind) or self.is_value

    @property
    def direction_unit(self) -> str | None:
        folded = fold(self.text)
        if _TENS.search(folded):
            return "tens"
        return "radians" if _RADIANS.search(folded) else None

    @property
    def height_m(self) -> float | None:
        found = _HEIGHT.search(fold(_spaced(self.text)))
        return float(found[1].replace(",", ".")) if found else None

    @property
    def averaging_s(self) -> float | None:
        found = _DURATION.search(fold(self.text))
        return 60.0 * int(found["minutes"]) if found and found["minutes"] else None

    @functools.cached_property
    def time_part(self) -> str | None:
        """Which part of a date or time the heading names, if it names that and nothing else."""
        bare = re.sub(r"\(.*?\)|\[.*?\]", " ", fold(_spaced(self.name)))
        words = " ".join(re.findall(r"[a-z]+|\d+", bare))
        for part, pattern in _TIME_PARTS.items():
            rest, count = pattern.subn(" ", words)
            # A second row of headings may hold a format, such as "hh:mm".
            if part in ("hour", "minute"):
                rest = re.sub(r"\b(?:mm|ss)\b", " ", rest)
            if count and not _TIME_FILLER.sub(" ", rest).strip():
                return part
        return None

    @property
    def names_a_stamp(self) -> bool:
        return bool(_STAMP.search(self.words)) and not self.names_wind and not _MAX.search(self.words)

    @property
    def names_time(self) -> bool:
        return self.names_a_stamp or bool(self.time_part)

    @property
    def names_the_station(self) -> bool:
        return bool(_STATION.fullmatch(fold(self.name).strip("#:. ")))

    @property
    def names_the_parameter(self) -> bool:
        return bool(_PARAMETER.fullmatch(self.words))

    @property
    def names_the_unit(self) -> bool:
        return bool(_UNIT.fullmatch(self.words))


def _spaced(text: str) -> str:
    """The words of a heading such as "WindSpeedKmh"."""
    return re.sub(r"(?<=[a-z]{2})(?=[A-Z])", " ", text)
