"""The wind of two public design reports."""

from moorbook.functions import sources
from moorbook.templates.books.wind.study import Frequencies, equal_sectors
from moorbook.templates.template import Example
from moorbook.text import Text

_MARSALA_COUNTS = (
    (35, 66, 102, 95, 73, 44, 36, 22, 15, 8, 8, 0, 0),
    (43, 81, 118, 110, 74, 44, 37, 22, 15, 7, 7, 0, 0),
    (43, 73, 95, 74, 59, 29, 22, 22, 15, 0, 0, 0, 0),
    (43, 66, 74, 51, 44, 22, 15, 14, 7, 0, 0, 0, 0),
    (43, 51, 59, 37, 22, 15, 7, 0, 0, 0, 0, 0, 0),
    (43, 44, 59, 29, 22, 22, 0, 0, 0, 0, 0, 0, 0),
    (43, 44, 59, 36, 29, 22, 0, 0, 0, 0, 0, 0, 0),
    (43, 52, 59, 52, 29, 22, 15, 8, 0, 8, 0, 0, 0),
    (37, 59, 66, 59, 44, 36, 29, 22, 8, 22, 8, 0, 0),
    (36, 59, 73, 66, 73, 66, 58, 44, 37, 44, 29, 15, 0),
    (37, 51, 73, 88, 96, 103, 96, 73, 73, 81, 59, 22, 0),
    (29, 44, 80, 95, 95, 102, 95, 81, 74, 81, 66, 7, 0),
    (36, 44, 74, 74, 74, 74, 74, 51, 44, 44, 37, 0, 0),
    (37, 44, 59, 51, 51, 44, 44, 22, 22, 22, 7, 0, 0),
    (29, 44, 59, 52, 52, 44, 29, 22, 22, 15, 0, 0, 0),
    (36, 44, 59, 66, 59, 59, 29, 29, 29, 15, 8, 0, 0),
    (44, 44, 66, 73, 73, 73, 44, 36, 36, 29, 29, 0, 0),
    (44, 52, 80, 73, 96, 103, 73, 74, 66, 74, 59, 15, 0),
    (44, 59, 96, 95, 117, 132, 125, 110, 103, 125, 88, 36, 8),
    (37, 59, 103, 124, 140, 147, 146, 117, 110, 132, 95, 44, 15),
    (36, 73, 103, 125, 147, 139, 125, 110, 81, 88, 66, 30, 7),
    (44, 81, 110, 139, 139, 118, 95, 81, 44, 51, 44, 22, 0),
    (44, 80, 117, 154, 118, 95, 66, 44, 29, 44, 37, 22, 0),
    (37, 66, 95, 103, 81, 59, 44, 22, 22, 22, 14, 7, 0),
)
_LA_SPEZIA_COUNTS = (
    (9214, 6501, 4068, 428, 49, 11, 1, 0, 0, 0, 0, 0),
    (2964, 7685, 3171, 557, 141, 20, 4, 0, 0, 0, 0, 0),
    (3087, 5767, 2610, 1580, 664, 174, 43, 1, 0, 0, 0, 0),
    (689, 1095, 571, 349, 143, 33, 7, 0, 0, 0, 0, 0),
    (249, 397, 171, 52, 12, 3, 0, 0, 0, 0, 0, 0),
    (622, 1726, 2893, 3419, 928, 295, 127, 45, 17, 4, 0, 0),
    (580, 2374, 4791, 4565, 1442, 435, 193, 84, 54, 9, 6, 2),
    (316, 1265, 2271, 1786, 644, 253, 113, 45, 16, 9, 2, 0),
    (279, 1117, 2293, 2259, 1087, 371, 111, 27, 5, 0, 1, 0),
    (202, 563, 1144, 1050, 438, 139, 31, 1, 0, 0, 0, 0),
    (376, 1065, 601, 288, 73, 15, 3, 4, 0, 0, 0, 0),
    (1453, 6900, 5119, 569, 37, 2, 2, 0, 0, 0, 0, 0),
)
_FROM = Text("Worked example from ", "Esempio tratto da ")

MARSALA = Example(
    "Marina di Marsala",
    _FROM
    + sources.MARSALA.text
    + Text(
        ", Table 1. The report applies no correction for height or gust, which is less safe than designing "
        "for a 30 s gust. The height and the averaging time shown are assumed.",
        ", Tabella 1. La relazione non corregge per quota né per raffica, il che è meno sicuro che "
        "progettare per la raffica di 30 s. La quota e il tempo di media indicati sono ipotizzati.",
    ),
    {
        **Frequencies(equal_sectors(24, 7.5), (*range(1, 11), 12, 14, 16), _MARSALA_COUNTS).values(),
        **dict(design_law="weibull", record_years=10, return_period_years=250, ntc_zone=4),
        **dict(anemometer_height_m=10, measured_averaging_s=600, design_averaging_s=600),
    },
)

LA_SPEZIA = Example(
    "La Spezia, Terminal Ravano",
    _FROM
    + sources.LA_SPEZIA.text
    + Text(
        ". The annual maxima are not printed: the method, the means and the deviations are inferred from the "
        "report's tables. They are already reduced from 55 m to 10 m. The all-direction one-year row differs "
        "from the printed one, which does not follow from the others. The report's one-minute gusts are a "
        "few per cent above those of the gust factor.",
        ". I massimi annuali non sono stampati: metodo, medie e scarti sono ricavati dalle tabelle della "
        "relazione, e sono già ridotti da 55 m a 10 m. La riga a un anno per tutte le direzioni differisce "
        "da quella stampata, che non segue dalle altre. Le raffiche di un minuto della relazione superano di "
        "qualche punto percentuale quelle del fattore di raffica.",
    ),
    {
        **Frequencies(equal_sectors(12), (1, *range(2, 21, 2), 40), _LA_SPEZIA_COUNTS).values(),
        **dict(all_mean_m_s=13.39, all_deviation_m_s=2.4, all_gust_mean_m_s=18, all_gust_deviation_m_s=3.05),
        **dict(fit_from_deg=[310], fit_to_deg=[90], sector_mean_m_s=[8.57], sector_deviation_m_s=[1.67]),
        **dict(sector_gust_mean_m_s=[11.82], sector_gust_deviation_m_s=[2.12], record_years=14, ntc_zone=7),
        **dict(anemometer_height_m=10, measured_averaging_s=3600, design_averaging_s=60),
    },
)
