"""The calculations. SI units in and out (m, kg, s, N, Pa, rad), with no notion of a cell.

Each names its source in short; `moorbook.functions` has the full citations. Marsala, Procida, Anzio,
La Spezia and Augusta are port design reports. Jonkman (2007) is the catenary as MoorPy 1.3.0 has it, and
Coles (2001) the extreme-value laws. Second-hand means that the original was not read.
"""
