"""A study in words, for the terminal and for the ribbon's message."""

from moorbook.headless import Calculation
from moorbook.stations.analysis import Analysis
from moorbook.text import Text, joined

_WARNING = Text("Warning: ", "Avviso: ")
_MAXIMA = Text("Annual maxima of the complete years, m/s:", "Massimi annuali degli anni completi, m/s:")
_SPEEDS = Text(
    "Return speeds by {method}, all directions, as measured:",
    "Velocità di ritorno con {method}, tutte le direzioni, come misurate:",
)
_SPEED = Text("{period:>5} years {speed:6.1f} m/s", "{period:>5} anni {speed:6.1f} m/s")
_BOUNDS = Text(
    "   ({percent:g}%: {lower:.1f} to {upper:.1f})", "   ({percent:g}%: da {lower:.1f} a {upper:.1f})"
)
_MAXIMUM = Text.of("  {year} {speed:5.1f}")
_DESIGN = Text(
    "Design speed, all directions: {design_speed_m_s:.1f} m/s ({return_period_years:g} years, "
    "{design_averaging_s:g} s, at {design_height_m:g} m).",
    "Velocità di progetto, tutte le direzioni: {design_speed_m_s:.1f} m/s ({return_period_years:g} anni, "
    "{design_averaging_s:g} s, a {design_height_m:g} m).",
)
_SECTOR = Text(
    "In the highest sector: {max_sector_speed_m_s:.1f} m/s.",
    "Nel settore più alto: {max_sector_speed_m_s:.1f} m/s.",
)
_NTC = Text(
    "All directions as a 10-minute mean at 10 m: {standard_speed_m_s:.1f} m/s; NTC {ntc_speed_m_s:.1f} m/s.",
    "Tutte le direzioni, media su 10 minuti a 10 m: {standard_speed_m_s:.1f} m/s; "
    "NTC {ntc_speed_m_s:.1f} m/s.",
)
_IN_A_LINE = 6


def what_was_read(analysis: Analysis) -> list[Text]:
    return [*analysis.study.notes, *(_WARNING + warning for warning in analysis.study.warnings)]


def annual_maxima(analysis: Analysis) -> list[Text]:
    cells = [_MAXIMUM.format(year=year, speed=speed) for year, speed in analysis.annual_maxima_m_s.items()]
    starts = range(0, len(cells), _IN_A_LINE)
    lines = [joined(cells[start : start + _IN_A_LINE], "") for start in starts]
    return [_MAXIMA, *lines] if lines else []


def return_speeds(analysis: Analysis) -> list[Text]:
    lines = [_SPEEDS.format(method=analysis.method)]
    for period, speed in analysis.return_speeds_m_s.items():
        lines.append(_SPEED.format(period=period, speed=speed))
        if period in analysis.bounds_m_s:
            lower, upper = analysis.bounds_m_s[period]
            lines[-1] += _BOUNDS.format(percent=100 * analysis.study.confidence, lower=lower, upper=upper)
    return lines


def design_speed(wind: Calculation) -> list[Text]:
    if wind.errors:
        return [fault.text for fault in wind.errors if fault.root]
    names = wind.names
    parts = {"design_speed_m_s": _DESIGN, "max_sector_speed_m_s": _SECTOR, "ntc_speed_m_s": _NTC}
    return [text.format(**names) for name, text in parts.items() if names.get(name)]
