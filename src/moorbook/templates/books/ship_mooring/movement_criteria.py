"""PIANC's limits on a moored ship's movements for safe cargo handling."""

from moorbook.text import Text

# Surge [m] peak to peak, sway [m] zero to peak, and yaw [°] peak to peak.
CRITERIA = (
    (Text("Fishing vessels: elevator crane", "Pescherecci: elevatore"), 0.15, 0.15, 3),
    (Text("Fishing vessels: lift-on lift-off", "Pescherecci: sollevamento con gru"), 1, 1, None),
    (Text("Fishing vessels: suction pump", "Pescherecci: pompa aspirante"), 2, 1, None),
    (Text("Freighters, coasters: ship's gear", "Navi da carico, cabotiere: mezzi di bordo"), 1, 1.2, 1),
    (Text("Freighters, coasters: quay cranes", "Navi da carico, cabotiere: gru di banchina"), 1, 1.2, 2),
    (Text("Ferries, ro-ro: side ramp", "Traghetti, ro-ro: rampa laterale"), 0.6, 0.6, 1),
    (Text("Ferries, ro-ro: bow or stern ramp", "Traghetti, ro-ro: rampa di prua o di poppa"), 0.8, 0.6, 1),
    (Text("Ferries, ro-ro: linkspan", "Traghetti, ro-ro: ponte mobile"), 0.4, 0.6, 3),
    (Text("Ferries, ro-ro: rail ramp", "Traghetti, ro-ro: rampa ferroviaria"), 0.1, 0.1, None),
    (Text("General cargo", "Merci varie"), 2, 1.5, 3),
    (Text("Container ships: 100% efficiency", "Portacontainer: resa 100%"), 1, 0.6, 1),
    (Text("Container ships: 50% efficiency", "Portacontainer: resa 50%"), 2, 1.2, 1.5),
    (Text("Bulk carriers: cranes", "Portarinfuse: gru"), 2, 1, 2),
    (Text("Bulk carriers: elevator, bucket wheel", "Portarinfuse: elevatore, ruota a tazze"), 1, 0.5, 2),
    (Text("Bulk carriers: conveyor belt", "Portarinfuse: nastro trasportatore"), 5, 2.5, 3),
    (Text("Oil tankers: loading arms", "Petroliere: bracci di carico"), 3, 3, None),
    (Text("Gas tankers: loading arms", "Gasiere: bracci di carico"), 2, 2, 2),
)
