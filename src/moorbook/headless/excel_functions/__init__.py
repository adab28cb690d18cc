"""The operations that cannot be left to the engine, by the name that a `Special` step gives them."""

from moorbook.headless.excel_functions import branches, indirection, information

HANDLERS = branches.HANDLERS | information.HANDLERS | indirection.HANDLERS
