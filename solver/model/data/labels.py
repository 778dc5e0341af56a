"""A field that sorts blocks into kinds, such as rock types or resource classes."""

from collections.abc import Iterable
from dataclasses import dataclass
from unicodedata import normalize

import numpy as np


@dataclass(frozen=True)
class Labels:
    names: tuple[str, ...]  # as Table.texts gives them: "" is NULL
    codes: np.ndarray  # (blocks,) int32, places in `names`

    @classmethod
    def of(cls, texts: np.ndarray) -> "Labels":
        given = texts.tolist()
        names = sorted(set(given))
        code = {name: at for at, name in enumerate(names)}
        return cls(tuple(names), np.fromiter(map(code.__getitem__, given), np.int32, len(given)))

    def texts(self) -> np.ndarray:
        """(blocks,) str objects."""
        return np.array(self.names, dtype=object)[self.codes]

    def among(self, values: Iterable[str | float]) -> np.ndarray:
        """(blocks,) bool. A text matches letter for letter, and a number however it is written."""
        wanted = set(values)
        listed = [not wanted.isdisjoint(_readings(name)) for name in self.names]
        return np.array(listed, dtype=bool)[self.codes]


def _readings(text: str) -> tuple[str | float, ...]:
    try:
        return text, float(text.replace(",", "."))
    except ValueError:
        return (normalize("NFC", text),)
