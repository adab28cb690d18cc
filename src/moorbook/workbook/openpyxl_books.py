"""To and from the openpyxl workbooks that users script with."""

import io
import warnings
from typing import Any

from moorbook.errors import InputError
from moorbook.text import Text

_NOT_A_WORKBOOK = Text(
    "give the path of a workbook or an openpyxl Workbook, not {kind}",
    "indicare il percorso di una cartella o un Workbook di openpyxl, non {kind}",
)
_NO_FORMULAS = Text(
    "this openpyxl workbook has no formulas to calculate: load it without data_only, read_only or write_only",
    "questo Workbook di openpyxl non ha formule: caricarlo senza data_only, read_only o write_only",
)


def content_of(workbook: Any) -> bytes:
    """The file that openpyxl would save. The workbook is left as it was."""
    import openpyxl

    if not isinstance(workbook, openpyxl.Workbook):
        raise InputError(_NOT_A_WORKBOOK.format(kind=type(workbook).__name__))
    if workbook.data_only or workbook.read_only or workbook.write_only:
        raise InputError(_NO_FORMULAS)
    # Saving closes each picture's stream, and the owner's own save would then fail.
    pictures = [picture for sheet in workbook.worksheets for picture in sheet._images]
    streams = {picture: picture.ref.getvalue() for picture in pictures if isinstance(picture.ref, io.BytesIO)}
    file = io.BytesIO()
    try:
        workbook.save(file)
    finally:
        for picture, content in streams.items():
            picture.ref = io.BytesIO(content)
    return file.getvalue()


def values_of(content: bytes) -> Any:
    import openpyxl

    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # About the parts that openpyxl does not read.
        return openpyxl.load_workbook(io.BytesIO(content), data_only=True)
