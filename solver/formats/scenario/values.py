"""The kinds of value that a scenario's keys take, each checked where it is read."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from difflib import get_close_matches
from numbers import Real
from typing import Any
from unicodedata import normalize

from ...model.common.errors import InputError
from ...model.common.language import tr
from ...model.data.scenario import ByAzimuth, ByBlock, ByPeriod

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


Kind = Callable[[object, Key], Any]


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


def number(low: float = -_LARGEST, high: float = _LARGEST, *, above: bool = False) -> Kind:
    """From `low` to `high`; `above` leaves out `low` itself."""

    def read(value: Any, key: Key) -> float:
        if not _is_number(value):
            raise key.error(
                tr(
                    "{value} is not a number. Write one without quotes or units.",
                    value=shown(value),
                )
            )
        if above and value <= low:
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

    return read


def whole(low: int, high: int) -> Kind:
    def read(value: object, key: Key) -> int:
        count: float = number(low, high)(value, key)
        if not count.is_integer():
            raise key.error(tr("{value} is not a whole number.", value=shown(value)))
        return int(count)

    return read


def flag(value: object, key: Key) -> bool:
    if not isinstance(value, bool):
        raise key.error(tr("{value} must be true or false, without quotes.", value=shown(value)))
    return value


def field_name(value: object, key: Key) -> str:
    if not isinstance(value, str) or not value.strip():
        raise key.error(
            tr("{value} is not the name of a field. Write the name in quotes.", value=shown(value))
        )
    return value.strip()


def choice(options: Iterable[str]) -> Kind:
    """One of a few lower-case words, written in any letter case."""

    def read(value: object, key: Key) -> str:
        word = "".join(value.split()).lower() if isinstance(value, str) else None
        if word is None or word not in options:
            raise key.error(
                tr(
                    "{value} is not known. Use one of: {options}.",
                    value=shown(value),
                    options=", ".join(map(shown, options)),
                )
            )
        return word

    return read


def by_block(kind: Kind) -> Kind:
    def read(value: object, key: Key) -> ByBlock:
        if isinstance(value, list | tuple):
            raise key.error(
                tr("This key cannot vary by period. Give one number, or the name of a field.")
            )
        return field_name(value, key) if isinstance(value, str) else kind(value, key)

    return read


def by_period(kind: Kind) -> Kind:
    def read(value: object, key: Key) -> ByPeriod:
        entries = value if isinstance(value, list | tuple) else [value]
        if not entries:
            raise key.error(tr("The list is empty. Give at least one entry."))
        return tuple(kind(entry, key) for entry in entries)

    return read


def fixed_list(kind: Kind, count: int, example: str) -> Kind:
    def read(value: object, key: Key) -> tuple[Any, ...]:
        if not isinstance(value, list | tuple) or len(value) != count:
            raise key.error(
                tr(
                    "{value} must be a list of {count} entries, such as {example}.",
                    value=shown(value),
                    count=count,
                    example=example,
                )
            )
        return tuple(kind(entry, key) for entry in value)

    return read


def table(value: object, key: Key) -> Mapping[str, object]:
    if not isinstance(value, Mapping) or not all(isinstance(name, str) for name in value):
        raise key.error(
            tr(
                "{value} must be a table: a [section], or {{ name = value }}.",
                value=shown(value),
            )
        )
    return value


def named(kind: Kind, *, any_case: bool = True) -> Kind:
    """A table whose keys are the user's own names."""

    def read(value: object, key: Key) -> dict[str, Any]:
        entries: dict[str, Any] = {}
        seen = set()
        for written, entry in table(value, key).items():
            name = normalize("NFC", written.strip())
            if not name or any(letter < " " for letter in name):
                raise key.error(
                    tr("{value} cannot be a name. Use letters or digits.", value=repr(written))
                )
            if (same := name.casefold() if any_case else name) in seen:
                raise (key / name).error(tr("This name is used twice. Rename or remove one."))
            seen.add(same)
            entries[name] = kind(entry, key / name)
        return entries

    return read


wall_angle = number(0, 90, above=True)


def by_azimuth(value: object, key: Key) -> ByAzimuth:
    if not isinstance(value, list | tuple) or not value:
        raise key.error(tr("Give a list of bearings and angles, such as [[0, 45], [120, 38]]."))
    angles: dict[float, float] = {}
    for entry in value:
        bearing, angle = fixed_list(number(0, 360), 2, "[120, 38]")(entry, key)
        if angles.setdefault(bearing % 360, wall_angle(angle, key)) != angle:
            raise key.error(
                tr(
                    "Bearing {bearing:g} has two angles. Keep one; 360 is the same as 0.",
                    bearing=bearing,
                )
            )
    return tuple(sorted(angles.items()))


def blend_range(value: object, key: Key) -> tuple[float, float]:
    low, high = fixed_list(number(), 2, "[0.7, 0.9]")(value, key)
    if low > high:
        raise key.error(tr("{value} must have the lower limit first.", value=shown(value)))
    return low, high


def missing_codes(value: object, key: Key) -> tuple[float, ...] | str:
    if isinstance(value, str):
        if value.strip().lower() != "negative":
            raise key.error(tr('Give a list of codes, such as [-99], or the word "negative".'))
        return "negative"
    codes = value if isinstance(value, list | tuple) else [value]
    return tuple(number(-1e308, 1e308)(code, key) for code in codes)  # Datamine's is -1e30
