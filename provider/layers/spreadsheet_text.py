"""Keeps text from running as a formula when a CSV file is opened in a spreadsheet.

Such text is written after an apostrophe, which is taken off again when the file is read.
"""

import re

import numpy as np

from .layer_data import cells, objects

_FORMULA = re.compile(r"'*(?:[=@\t\r]|[-+](?![\d.,' ]*(?:[eEdD][-+]?\d+)?\s*$))")


def guarded(text: str) -> str:
    return "'" + text if _FORMULA.match(text) else text


def unguarded(text: str) -> str:
    return text[1:] if text.startswith("'") and _FORMULA.match(text) else text


def unguarded_column(column: np.ndarray) -> np.ndarray:
    kind = column.dtype.kind
    if kind not in "SO" or (kind == "S" and b"'" not in np.ma.getdata(column).tobytes()):
        return column
    return objects([unguarded(cell) if isinstance(cell, str) else cell for cell in cells(column)])
