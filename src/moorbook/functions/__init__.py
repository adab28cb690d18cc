"""The ``MOOR_*`` worksheet functions: cells and office units on one side, `engineering` on the other.

These names are what a module of ``library`` declares its functions with.
"""

from moorbook.functions.arguments import Matrix, Rows, Series
from moorbook.functions.cells import Grid
from moorbook.functions.function import Example, Result
from moorbook.functions.quantity import Quantity, Source, Table, words
from moorbook.functions.registry import worksheet_function

__all__ = ["Example", "Grid", "Matrix", "Quantity", "Result", "Rows", "Series", "Source", "Table", "words"]
__all__ += ["worksheet_function"]
