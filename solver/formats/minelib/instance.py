"""A .upit, .cpit or .pcpsp file as it is written, in the file's own numbering."""

import itertools
import math
import re
from dataclasses import dataclass
from difflib import get_close_matches
from pathlib import Path

import numpy as np

from ...model.common.errors import InputError
from ...model.common.feedback import Feedback
from ...model.common.language import tr
from ...model.common.size_limits import MOST_BLOCKS, MOST_PERIODS
from .lines import Lines, line_error, not_a_number, out_of_range, read_lines, real, uncommented

_KINDS = ("UPIT", "CPIT", "PCPSP")
FORBIDDEN_BELOW = -1e15  # MineLib bars a destination with a cost of 1e16 a tonne

_HEADING = re.compile(rb"\n[ \t]*([A-Za-z][A-Za-z_ \t]*)(:|(?=\n))")
_RESOURCES, _GENERALS = "NRESOURCE_SIDE_CONSTRAINTS", "NGENERAL_SIDE_CONSTRAINTS"
_UPIT = ("NAME", "TYPE", "NBLOCKS", "OBJECTIVE_FUNCTION", "EOF")
_CPIT = (
    *_UPIT,
    "NPERIODS",
    "DISCOUNT_RATE",
    _RESOURCES,
    "RESOURCE_CONSTRAINT_LIMITS",
    "RESOURCE_CONSTRAINT_COEFFICIENTS",
)
_PCPSP = (
    *_CPIT,
    "NDESTINATIONS",
    _GENERALS,
    "GENERAL_CONSTRAINT_LIMITS",
    "GENERAL_CONSTRAINT_COEFFICIENTS",
)
_SECTIONS = {"UPIT": _UPIT, "CPIT": _CPIT, "PCPSP": _PCPSP}


@dataclass(frozen=True)
class Constraints:
    """Side constraints: the terms of their sums, and their limits."""

    block: np.ndarray  # (terms,)
    destination: np.ndarray  # (terms,)
    period: np.ndarray  # (terms,) general constraints only; a resource's terms hold in every period
    row: np.ndarray  # (terms,) the constraint's number
    amount: np.ndarray  # (terms,)
    limits: np.ndarray  # lower and upper: (resources, periods, 2), or (general constraints, 2)


@dataclass(frozen=True)
class Instance:
    source: str
    kind: str  # one of _KINDS
    values: np.ndarray  # (blocks, destinations) as written
    periods: int  # 1 for UPIT
    discount_rate: float  # a fraction; period 0 is not discounted
    resources: Constraints
    generals: Constraints


def read_instance(path: Path, feedback: Feedback) -> Instance:
    sections = _Sections(uncommented(path), path.name, feedback)
    kind = sections.kind()
    timed, routed = kind != "UPIT", kind == "PCPSP"
    blocks = sections.count("NBLOCKS", 1, MOST_BLOCKS)
    periods = sections.count("NPERIODS", 1, MOST_PERIODS) if timed else 1
    destinations = sections.count("NDESTINATIONS", 1, 1000) if routed else 1
    rate = sections.rate() if timed else 0.0
    lines = sections.lines("OBJECTIVE_FUNCTION", needed=True)
    objective = lines.table(1 + destinations)
    values = objective[lines.each_block(objective[:, 0], blocks), 1:].astype(np.float64)

    resources = sections.count(_RESOURCES, 0, 10_000, default=0)
    generals = sections.count(_GENERALS, 0, 1_000_000, default=0)
    ids = {"block": blocks} | ({"destination": destinations} if routed else {})
    instance = Instance(
        path.name,
        kind,
        values,
        periods,
        rate,
        _constraints(
            sections,
            "RESOURCE",
            ids | {"constraint": resources},
            {"constraint": resources, "period": periods},
        ),
        _constraints(
            sections,
            "GENERAL",
            ids | {"period": periods, "constraint": generals},
            {"constraint": generals},
        ),
    )
    if timed and "EOF" not in sections.found:
        feedback.warn(
            tr("{source} does not end with EOF. Check that it was not cut short.", source=path.name)
        )
    return instance


class _Sections:
    def __init__(self, text: bytes, source: str, feedback: Feedback) -> None:
        self.source, self._feedback = source, feedback
        self.found: dict[str, tuple[int, bytes]] = {}  # the heading's line, and what follows it
        text = b"\n" + text + b"\n"
        self._last_line = max(text.rstrip().count(b"\n"), 1)
        headings = list(_HEADING.finditer(text))
        self._refuse_stray(text[: headings[0].start()] if headings else text, 0)
        line = at = 0
        for heading, following in itertools.zip_longest(headings, headings[1:]):
            line, at = line + text.count(b"\n", at, heading.start() + 1), heading.start() + 1
            name = "_".join(heading[1].decode().upper().replace("_", " ").split())
            name = name.replace("_SIDE_CONSTRAINT_", "_CONSTRAINT_")
            if name not in _PCPSP:
                nearest = get_close_matches(name[:100], _PCPSP, n=1, cutoff=0)[0]
                raise self.error(
                    line,
                    tr(
                        '"{name}" is not a MineLib section. The nearest is {nearest}.',
                        name=name[:60],
                        nearest=nearest,
                    ),
                )
            if name in self.found:
                raise self.error(
                    line,
                    tr(
                        "This entry was given before, on line {line}. Remove one.",
                        line=self.found[name][0],
                    ),
                )
            self.found[name] = line, text[heading.end() : following.start() if following else None]
        if "EOF" in self.found:
            self._refuse_stray(self.found["EOF"][1], self.found["EOF"][0])

    def error(self, line: int, problem: str) -> InputError:
        return line_error(self.source, line, problem)

    def _refuse_stray(self, text: bytes, line: int) -> None:
        if text.strip():
            line += text[: len(text) - len(text.lstrip())].count(b"\n")
            raise self.error(line, tr("This line is in no section. A comment must start with %."))

    def get(self, name: str, needed: bool = True) -> tuple[int, bytes]:
        if needed and name not in self.found:
            raise self.error(self._last_line, tr("The file ends without {section}.", section=name))
        return self.found.get(name, (self._last_line, b""))

    def kind(self) -> str:
        line, text = self.get("TYPE")
        kind = text.decode().strip().upper()
        if kind not in _KINDS:
            raise self.error(line, tr("TYPE must be UPIT, CPIT or PCPSP."))
        for name, (line, _) in self.found.items():
            # A count that this type has no use for changes nothing; a list would be ignored.
            if name not in _SECTIONS[kind] and "_CONSTRAINT_" in name:
                raise self.error(
                    line, tr("A {kind} file cannot have {section}.", kind=kind, section=name)
                )
        return kind

    def count(self, name: str, low: int, high: int, default: int | None = None) -> int:
        if default is not None and name not in self.found:
            return default
        line, text = self.get(name)
        count = real(text)
        if not (low <= count <= high and count.is_integer()):
            raise self.error(
                line,
                tr(
                    "{section} must be one whole number from {low} to {high}.",
                    section=name,
                    low=low,
                    high=high,
                ),
            )
        return int(count)

    def rate(self) -> float:
        line, text = self.get("DISCOUNT_RATE")
        if not 0 <= real(text) <= 1:
            raise self.error(
                line, tr("DISCOUNT_RATE must be one fraction from 0 to 1, such as 0.15.")
            )
        return real(text)

    def lines(self, name: str, needed: bool) -> Lines:
        line, text = self.get(name, needed)
        return read_lines(text, self.source, self._feedback, line)


def _constraints(
    sections: _Sections, family: str, term_ids: dict[str, int], limit_ids: dict[str, int]
) -> Constraints:
    """The two dictionaries give each line's leading numbers, and how many of each there are."""
    needed = term_ids["constraint"] > 0
    lines = sections.lines(f"{family}_CONSTRAINT_COEFFICIENTS", needed)
    terms = lines.table(len(term_ids) + 1)
    ids = {
        kind: lines.ids(terms[:, at], kind, count)
        for at, (kind, count) in enumerate(term_ids.items())
    }
    lines.refuse_repeats(*ids.values())
    zeros = np.zeros(len(terms), np.int32)
    return Constraints(
        ids["block"],
        ids.get("destination", zeros),
        ids.get("period", zeros),
        ids["constraint"],
        terms[:, -1].astype(np.float64),
        _limits(sections, f"{family}_CONSTRAINT_LIMITS", limit_ids),
    )


def _limits(sections: _Sections, name: str, ids: dict[str, int]) -> np.ndarray:
    heading, text = sections.get(name, ids["constraint"] > 0)
    limits = np.full((*ids.values(), 2), np.nan)
    given: dict[tuple[int, ...], int] = {}
    for line, words in enumerate(map(bytes.split, text.split(b"\n")), start=heading):
        if not words:
            continue
        try:
            place, bounds = _limit(words, ids)
        except InputError as error:
            raise sections.error(line, str(error)) from None
        if given.setdefault(place, line) != line:
            raise sections.error(
                line,
                tr("This entry was given before, on line {line}. Remove one.", line=given[place]),
            )
        limits[place] = bounds
    for absent in np.argwhere(np.isnan(limits[..., 0]))[:1]:
        raise sections.error(
            heading,
            tr(
                "{section} has {count} lines where the header calls for {needed}. No line starts "
                'with "{start}".',
                section=name,
                count=len(given),
                needed=limits.size // 2,
                start=" ".join(map(str, absent)),
            ),
        )
    return limits


def _limit(words: list[bytes], ids: dict[str, int]) -> tuple[tuple[int, ...], tuple[float, float]]:
    leading, sense, bounds = (
        words[: len(ids)],
        b"".join(words[len(ids) :][:1]).upper(),
        words[len(ids) + 1 :],
    )
    if len(bounds) != {b"L": 1, b"G": 1, b"I": 2}.get(sense):
        raise InputError(
            tr("A limit must end with L and one number, G and one number, or I and two.")
        )
    for word in (*leading, *bounds):
        if math.isnan(real(word)):
            raise InputError(not_a_number(word))
    for value, (kind, count) in zip(map(real, leading), ids.items(), strict=True):
        if not (0 <= value < count and value.is_integer()):
            raise InputError(out_of_range(kind, value, count))
    lower = -math.inf if sense == b"L" else real(bounds[0])
    upper = math.inf if sense == b"G" else real(bounds[-1])
    if lower > upper or lower == math.inf or upper == -math.inf:
        raise InputError(tr("The lower limit is above the upper one."))
    return tuple(int(real(word)) for word in leading), (lower, upper)
