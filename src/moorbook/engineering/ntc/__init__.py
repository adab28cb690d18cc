"""Wind action in the Italian building code, Norme Tecniche per le Costruzioni.

The editions differ in how the basic speed grows with altitude; `wind_action` holds what they share.
Every table is second-hand.
"""
