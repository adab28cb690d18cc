"""What each parameter of Excel's functions takes, outside an array formula.

``V`` takes one value: of a range, the cell in the formula's own row or column. ``R`` takes a range whole,
but arithmetic inside it still works on single values. ``A`` calculates its argument as an array. ``P`` hands
its argument on as the result. ``L`` asks only where a range lies, so it does not depend on the cells' values.
The last letter repeats, or the last two after a ``+``. A function that is not listed takes ``V`` throughout.
"""

_LISTED = {
    "R": """AND AVEDEV AVERAGE AVERAGEA CONCAT COUNT COUNTA COUNTBLANK DAVERAGE DCOUNT DCOUNTA DEVSQ DGET
        DMAX DMIN DPRODUCT DSTDEV DSTDEVP DSUM DVAR DVARP GCD GEOMEAN HARMEAN IMPRODUCT IMSUM KURT LCM MAX
        MAXA MEDIAN MIN MINA MULTINOMIAL N OR PERCENTOF PRODUCT SKEW SKEW.P STDEV STDEV.P STDEV.S STDEVA
        STDEVP STDEVPA SUM SUMSQ T TYPE VAR VAR.P VAR.S VARA VARP VARPA XOR""",
    "A": """ARRAYTOTEXT BYCOL BYROW CHISQ.TEST CHITEST CHOOSECOLS CHOOSEROWS CORREL COVAR COVARIANCE.P
        COVARIANCE.S DROP EXPAND F.TEST FILTER FORECAST.ETS.SEASONALITY FORECAST.ETS.STAT FREQUENCY FTEST
        GROUPBY GROWTH HSTACK INTERCEPT LAMBDA LET LINEST LOGEST MAKEARRAY MAP MDETERM MINVERSE MMULT MODE
        MODE.MULT MODE.SNGL PEARSON PIVOTBY REDUCE RSQ SCAN SLOPE SORT SORTBY STEYX SUMPRODUCT SUMX2MY2
        SUMX2PY2 SUMXMY2 TAKE TOCOL TOROW TREND TRIMRANGE UNIQUE VSTACK WRAPCOLS WRAPROWS
        _TRO_ALL _TRO_LEADING _TRO_TRAILING""",
    "L": "ANCHORARRAY AREAS COLUMN COLUMNS FORMULATEXT ISFORMULA ISREF ROW ROWS SHEET SHEETS",
    "RV": """COUNTIF LARGE PERCENTILE PERCENTILE.EXC PERCENTILE.INC PERCENTRANK PERCENTRANK.EXC
        PERCENTRANK.INC QUARTILE QUARTILE.EXC QUARTILE.INC SMALL TRIMMEAN Z.TEST ZTEST""",
    "AV": "INDEX IRR MIRR",
    "LV": "OFFSET",
    "VL": "CELL",
    "VR": "NPV SUBTOTAL",
    "VA": "FORECAST FORECAST.LINEAR FVSCHEDULE LOOKUP TEXTSPLIT XNPV",
    "VP": "CHOOSE IF",
    "VAV": "TEXTAFTER TEXTBEFORE XMATCH",
    "VRV": "HLOOKUP MATCH RANK RANK.AVG RANK.EQ VLOOKUP",
    "RVR": "AVERAGEIF SUMIF TEXTJOIN",
    "VVR": "NETWORKDAYS WORKDAY",
    "VVA": "AGGREGATE",
    "AAV": "PROB T.TEST TTEST XIRR",
    "VAAV": "FORECAST.ETS FORECAST.ETS.CONFINT XLOOKUP",
    "VVVR": "NETWORKDAYS.INTL SERIESSUM WORKDAY.INTL",
    "+RV": "COUNTIFS",
    "R+RV": "AVERAGEIFS MAXIFS MINIFS SUMIFS",
}
_KINDS = {name: kinds for kinds, names in _LISTED.items() for name in names.split()}

# The engine knows these names, but their values come from outside the cells.
OUTSIDE = frozenset(
    """COPILOT CUBEKPIMEMBER CUBEMEMBER CUBEMEMBERPROPERTY CUBERANKEDMEMBER CUBESET CUBESETCOUNT CUBEVALUE
    DETECTLANGUAGE GETPIVOTDATA IMAGE INFO PHONETIC PY RTD STOCKHISTORY TRANSLATE WEBSERVICE""".split()  # noqa: SIM905
)
BRANCHING = {"CHOOSE", "IF", "IFERROR", "IFNA", "IFS", "SWITCH"}
# The engine holds only values, so it cannot answer these.
NEED_THE_WORKBOOK = {
    "AGGREGATE",
    "ANCHORARRAY",
    "CELL",
    "FORMULATEXT",
    "INDIRECT",
    "ISFORMULA",
    "OFFSET",
    "SHEET",
    "SUBTOTAL",
}
# With so many arguments, these read fewer cells than they name, or other ones.
_READ_OTHER_CELLS = {
    "INDEX": (2, 3),
    "ISREF": (1,),
    "ROW": (0,),
    "COLUMN": (0,),
    "SUMIF": (3,),
    "AVERAGEIF": (3,),
}
GIVE_RANGES = {"ANCHORARRAY", "INDEX", "INDIRECT", "OFFSET", "XLOOKUP"}
# Given an array, the first two return a list of ranges, of which the others work on each.
GIVE_LISTS = {"INDIRECT", "OFFSET"}
TAKE_LISTS = {
    "AVERAGEIF",
    "AVERAGEIFS",
    "COUNTBLANK",
    "COUNTIF",
    "COUNTIFS",
    "N",
    "SUBTOTAL",
    "SUMIF",
    "SUMIFS",
    "T",
}
# At this position Excel takes a list of values and answers for each, but the engine takes only one.
NOT_MAPPED = {
    **dict.fromkeys(("LOOKUP", "NPV", "RANK", "RANK.AVG", "RANK.EQ", "SERIESSUM"), 0),
    **dict.fromkeys(("HLOOKUP", "VLOOKUP"), 2),
}


def is_special(function: str, arguments: int) -> bool:
    """Whether a call is made by `excel_functions` and not by the engine."""
    return function in NEED_THE_WORKBOOK or arguments in _READ_OTHER_CELLS.get(function, ())


def parameter_kind(function: str, position: int) -> str:
    first, _, pair = _KINDS.get(function, "V").partition("+")
    if pair and position >= len(first):
        return pair[(position - len(first)) % 2]
    return first[min(position, len(first) - 1)]
