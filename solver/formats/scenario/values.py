"""The kinds of value that a scenario's keys take.

A kind is data that a form can be built from, and calling it checks a value.
"""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from difflib import get_close_matches
from numbers import Real
from typing import Any, Protocol
from unicodedata import normalize

from ...model.common.errors import InputError
from ...model.common.language import tr
from ...model.data.scenario import ByAzimuth, ByBlock, ByPeriod, Curve

_LARGEST = 1e18  # far above any mine's figures, and far below where sums of them overflow


class ScenarioError(InputError):
    """A fault of one key, which the plain form traces back to its parameter."""

    def __init__(self, message: str, key: str = "") -> None:
        super().__init__(message)
        self.key = key


@dataclass(frozen=True)
class Key:
    """A place in a scenario, such as plants.mill.cost."""

    source: str
    path: str = ""

    def __truediv__(self, name: str) -> "Key":
        return Key(self.source, f"{self.path}.{name}" if self.path else name)

    def error(self, problem: str) -> ScenarioError:
        return ScenarioError(f"{self.source}, {self.path}: {problem}".lstrip(", "), self.path)


class Kind(Protocol):
    def __call__(self, value: Any, key: Key) -> Any:
        """The value as a Scenario holds it. A wrong one raises `key.error`."""


def shown(value: object) -> str:
    """A value as it stands in the file, cut short."""
    if isinstance(value, bool):
        return str(value).lower()
    text = f'"{value}"' if isinstance(value, str) else str(value)
    return text if len(text) <= 60 else text[:60] + "…"


def nearest(name: str, known: Iterable[str]) -> str:
    spellings = {own.casefold(): own for own in known}
    return spellings[get_close_matches(name.casefold()[:100], spellings, n=1, cutoff=0)[0]]


def _is_number(value: object) -> bool:
    return isinstance(value, Real) and not isinstance(value, bool) and value == value  # not NaN


def table(value: object, key: Key) -> Mapping[str, object]:
    if not isinstance(value, Mapping) or not all(isinstance(name, str) for name in value):
        raise key.error(
            tr(
                "{value} must be a table: a [section], or {{ name = value }}.",
                value=shown(value),
            )
        )
    return value


def _entries(value: object, key: Key) -> list[Any]:
    """A list that is not empty; one value alone is a list of one."""
    entries = list(value) if isinstance(value, list | tuple) else [value]
    if not entries:
        raise key.error(tr("The list is empty. Give at least one entry."))
    return entries


@dataclass(frozen=True)
class Number:
    low: float = -_LARGEST
    high: float = _LARGEST
    above: bool = False  # `low` itself is left out

    def __call__(self, value: Any, key: Key) -> float:
        low, high = self.low, self.high
        if not _is_number(value):
            raise key.error(
                tr(
                    "{value} is not a number. Write one without quotes or units.",
                    value=shown(value),
                )
            )
        if self.above and value <= low:
            raise key.error(
                tr("{value} is too low. It must be above {low:g}.", value=shown(value), low=low)
            )
        if value < low:
            raise key.error(
                tr("{value} is too low. It must be at least {low:g}.", value=shown(value), low=low)
            )
        if value > high:
            raise key.error(
                tr(
                    "{value} is too high. It must be at most {high:g}.",
                    value=shown(value),
                    high=high,
                )
            )
        return float(value)


@dataclass(frozen=True)
class Whole:
    low: int
    high: int

    def __call__(self, value: object, key: Key) -> int:
        count = Number(self.low, self.high)(value, key)
        if not count.is_integer():
            raise key.error(tr("{value} is not a whole number.", value=shown(value)))
        return int(count)


@dataclass(frozen=True)
class Flag:
    def __call__(self, value: object, key: Key) -> bool:
        if not isinstance(value, bool):
            raise key.error(
                tr("{value} must be true or false, without quotes.", value=shown(value))
            )
        return value


@dataclass(frozen=True)
class FieldName:
    def __call__(self, value: object, key: Key) -> str:
        if not isinstance(value, str) or not value.strip():
            raise key.error(
                tr(
                    "{value} is not the name of a field. Write the name in quotes.",
                    value=shown(value),
                )
            )
        return value.strip()


@dataclass(frozen=True)
class PlantName:
    or_waste: bool = False

    def __call__(self, value: object, key: Key) -> str:
        if not isinstance(value, str) or not value.strip():
            raise key.error(
                tr(
                    "{value} is not the name of a plant. Write the name in quotes.",
                    value=shown(value),
                )
            )
        return normalize("NFC", value.strip())


@dataclass(frozen=True)
class Choice:
    """One of a few lower-case words, written in any letter case. m³ and m^3 are m3."""

    options: tuple[str, ...]

    def __call__(self, value: object, key: Key) -> str:
        word = "".join(value.split()).lower() if isinstance(value, str) else ""
        word = word.replace("³", "3").replace("^", "")
        if word not in self.options:
            raise key.error(
                tr(
                    "{value} is not known. Use one of: {options}.",
                    value=shown(value),
                    options=", ".join(map(shown, self.options)),
                )
            )
        return word


@dataclass(frozen=True)
class PerBlock:
    """A number, or the name of a field."""

    kind: Number

    def __call__(self, value: object, key: Key) -> ByBlock:
        if isinstance(value, list | tuple):
            raise key.error(
                tr("This key cannot vary by period. Give one number, or the name of a field.")
            )
        return FieldName()(value, key) if isinstance(value, str) else self.kind(value, key)


@dataclass(frozen=True)
class PerPeriod:
    """A number, or a list whose last entry repeats."""

    kind: Number

    def __call__(self, value: object, key: Key) -> ByPeriod:
        return tuple(self.kind(entry, key) for entry in _entries(value, key))


@dataclass(frozen=True)
class OneOrMore:
    kind: Kind

    def __call__(self, value: object, key: Key) -> tuple[Any, ...]:
        return tuple(dict.fromkeys(self.kind(entry, key) for entry in _entries(value, key)))


@dataclass(frozen=True)
class FixedList:
    kind: Kind
    count: int
    example: str

    def __call__(self, value: object, key: Key) -> tuple[Any, ...]:
        if not isinstance(value, list | tuple) or len(value) != self.count:
            raise key.error(
                tr(
                    "{value} must be a list of {count} entries, such as {example}.",
                    value=shown(value),
                    count=self.count,
                    example=self.example,
                )
            )
        return tuple(self.kind(entry, key) for entry in value)


@dataclass(frozen=True)
class Named:
    """A table whose keys are the user's own names."""

    kind: Kind
    names: str = ""  # what they name: "field", "metal" or "zone"; otherwise something new

    def __call__(self, value: object, key: Key) -> dict[str, Any]:
        entries: dict[str, Any] = {}
        seen = set()
        for written, entry in table(value, key).items():
            name = normalize("NFC", written.strip())
            if not name or any(letter < " " for letter in name):
                raise key.error(
                    tr("{value} cannot be a name. Use letters or digits.", value=repr(written))
                )
            if (same := name if self.names == "zone" else name.casefold()) in seen:
                raise (key / name).error(tr("This name is used twice. Rename or remove one."))
            seen.add(same)
            entries[name] = self.kind(entry, key / name)
        return entries


@dataclass(frozen=True)
class FieldValue:
    """What a block may hold in a field: a text or a number."""

    def __call__(self, value: object, key: Key) -> str | float:
        if isinstance(value, str):
            return normalize("NFC", value.strip())
        if not _is_number(value):
            raise key.error(
                tr("{value} must be a number, or a text in quotes.", value=shown(value))
            )
        return Number()(value, key)


WALL_ANGLE = Number(0, 90, above=True)
PER_CENT = Number(0, 100)
FILTER = Named(OneOrMore(FieldValue()), "field")


@dataclass(frozen=True)
class AnglesByBearing:
    def __call__(self, value: object, key: Key) -> ByAzimuth:
        if not isinstance(value, list | tuple) or not value:
            raise key.error(tr("Give a list of bearings and angles, such as [[0, 45], [120, 38]]."))
        angles: dict[float, float] = {}
        for entry in value:
            bearing, angle = FixedList(Number(0, 360), 2, "[120, 38]")(entry, key)
            if angles.setdefault(bearing % 360, WALL_ANGLE(angle, key)) != angle:
                raise key.error(
                    tr(
                        "Bearing {bearing:g} has two angles. Keep one; 360 is the same as 0.",
                        bearing=bearing,
                    )
                )
        return tuple(sorted(angles.items()))


@dataclass(frozen=True)
class Recovery:
    """Per cent: a number, the name of a field, or a curve by grade."""

    def __call__(self, value: object, key: Key) -> ByBlock | Curve:
        if not isinstance(value, list | tuple):
            return PerBlock(PER_CENT)(value, key)
        if not all(isinstance(point, list | tuple) for point in _entries(value, key)):
            raise key.error(
                tr(
                    "A recovery cannot vary by period. Give one number, the name of a field, or "
                    "a curve of grades and per cents, such as [[0.2, 70], [0.8, 90]]."
                )
            )
        curve: list[tuple[float, float]] = []
        for point in value:
            grade, share = FixedList(Number(0), 2, "[0.2, 70]")(point, key)
            if curve and grade <= curve[-1][0]:
                raise key.error(
                    tr(
                        "The curve's grades must rise, but {grade:g} follows {before:g}. Write "
                        "each point as [grade, per cent], from the lowest grade up.",
                        grade=grade,
                        before=curve[-1][0],
                    )
                )
            curve.append((grade, PER_CENT(share, key)))
        return tuple(curve)


@dataclass(frozen=True)
class Range:
    def __call__(self, value: object, key: Key) -> tuple[float, float]:
        low, high = FixedList(Number(), 2, "[0.7, 0.9]")(value, key)
        if low > high:
            raise key.error(tr("{value} must have the lower limit first.", value=shown(value)))
        return low, high


@dataclass(frozen=True)
class MissingCodes:
    def __call__(self, value: object, key: Key) -> tuple[float, ...] | str:
        if isinstance(value, str):
            if value.strip().lower() != "negative":
                raise key.error(tr('Give a list of codes, such as [-99], or the word "negative".'))
            return "negative"
        codes = value if isinstance(value, list | tuple) else [value]
        return tuple(Number(-1e308, 1e308)(code, key) for code in codes)  # Datamine's is -1e30
