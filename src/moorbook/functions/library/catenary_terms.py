"""The quantities and the source that the catenary, the parabola and the pontoon system share."""

from moorbook.engineering.guards import NON_NEGATIVE, POSITIVE, Range
from moorbook.functions import Quantity, Source, words
from moorbook.functions.quantity import up_to
from moorbook.text import Text

SPAN = Quantity("Span in plan", "Distanza in pianta", "l", "m", NON_NEGATIVE)
OPEN_SPAN = SPAN.within(POSITIVE)
HEIGHT = Quantity("Height of the top above the anchor", "Dislivello tra gli estremi", "h", "m", NON_NEGATIVE)
LENGTH = Quantity("Unstretched length", "Lunghezza indeformata", "L", "m", POSITIVE)
WEIGHT = Quantity("Submerged weight per metre", "Peso immerso al metro", "w", "kN/m", POSITIVE, 4)
STIFFNESS = Quantity("Axial stiffness", "Rigidezza assiale", "EA", "kN", POSITIVE, 0)
FRICTION = Quantity("Friction of the chain on the seabed", "Attrito catena-fondale", "μ_c", "", Range(0, 5))
HORIZONTAL = Quantity("Horizontal force at the top", "Forza orizzontale in testa", "H", "kN", NON_NEGATIVE)
VERTICAL = Quantity("Vertical force at the top", "Forza verticale in testa", "V", "kN", NON_NEGATIVE)
ANCHOR_HORIZONTAL = HORIZONTAL.called(
    "Horizontal force at the anchor", "Forza orizzontale all'ancoraggio", "H_a"
)
ANCHOR_VERTICAL = VERTICAL.called("Uplift at the anchor", "Forza verticale all'ancoraggio", "V_a")
GROUNDED = Quantity("Length on the seabed", "Lunghezza adagiata sul fondo", "L_b", "m", NON_NEGATIVE)
TENSION = Quantity("Tension", "Tiro", "T", "kN", NON_NEGATIVE)
ANGLE = Quantity("Angle above the horizontal", "Inclinazione sull'orizzontale", "α", "°", Range(0, 90), 1)
ALONG = Quantity("Length from the anchor", "Ascissa curvilinea", "s", "m", NON_NEGATIVE)
PLAN_DISTANCE = Quantity("Distance from the anchor", "Distanza dall'ancoraggio", "x", "m", NON_NEGATIVE)
ELEVATION = Quantity("Height above the seabed", "Quota sul fondale", "z", "m", NON_NEGATIVE)
POINTS = Quantity("Number of points", "Numero di punti", "n", "", Range(3, 1000, whole=True), 0)
UPLIFT_FREE = LENGTH.called("Shortest length with no uplift", "Lunghezza minima senza sollevamento", "L_0")
BAR_DIAMETER = Quantity("Bar diameter", "Calibro", "d", "mm", up_to(250), 1)
STUDLESS, STUD_LINK = Text("studless", "senza traversino"), Text("stud link", "con traversino")
LINK = words("Kind of link", "Tipo di maglia", STUDLESS, STUD_LINK)

JONKMAN = Source(
    "J. Jonkman (2007), Dynamics Modeling and Loads Analysis of an Offshore Floating Wind Turbine, "
    "NREL/TP-500-41958, in the form used by MoorPy 1.3.0",
    "J. Jonkman (2007), Dynamics Modeling and Loads Analysis of an Offshore Floating Wind Turbine, "
    "NREL/TP-500-41958, nella forma usata da MoorPy 1.3.0",
    second_hand=True,
)
