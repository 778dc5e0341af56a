"""The marked parts of docs/benchmarks.md. The words around them are left alone."""

import os
import platform
import re
from dataclasses import dataclass
from pathlib import Path

import psutil

Row = dict[str, str]

NOTHING = "–"


@dataclass(frozen=True)
class Part:
    name: str
    title: str  # used only where the page does not have the part yet
    keys: tuple[str, ...]  # the columns that tell one row from another
    figures: tuple[str, ...]


def hardware() -> str:
    details = Path("/proc/cpuinfo").read_text() if Path("/proc/cpuinfo").exists() else ""
    named = re.search(r"model name\s*:\s*(.+)", details)
    memory = psutil.virtual_memory().total / 2**30
    return (
        f"{named[1] if named else platform.machine()}, {os.cpu_count()} cores, {memory:.0f} GiB, "
        f"{platform.system()}, Python {platform.python_version()}"
    )


def put_row(page: Path, part: Part, row: Row, machine: str) -> None:
    """Replace the row with the same keys, or add it. Rows from another machine are dropped."""
    text = page.read_text(encoding="utf-8") if page.exists() else "# Benchmarks\n"
    opening, closing = f"<!-- {part.name} -->", f"<!-- /{part.name} -->"
    if opening not in text:
        text += f"\n## {part.title}\n\n{opening}\n{closing}\n"
    before, rest = text.split(opening)
    inside, after = rest.split(closing)

    columns = part.keys + part.figures
    header = _line(columns)
    note = f"`scripts/run python -m benchmarks {part.name}` on {machine}."
    lines = [line for line in inside.splitlines() if line.startswith("|")]
    kept = lines[2:] if note in inside and lines[:1] == [header] else []
    cells = [row.get(column, NOTHING).replace("|", "/") for column in columns]
    rows = {tuple(line[2:].split(" | ")[: len(part.keys)]): line for line in [*kept, _line(cells)]}

    rule = _line(["---"] * len(part.keys) + ["---:"] * len(part.figures))
    table = "\n".join([header, rule, *rows.values()])
    page.write_text(f"{before}{opening}\n{table}\n\n{note}\n{closing}{after}", encoding="utf-8")


def _line(cells: list[str] | tuple[str, ...]) -> str:
    return "| " + " | ".join(cells) + " |"


def figure(value: float | None, decimals: int = 0, unit: str = "") -> str:
    return NOTHING if value is None else f"{value:z,.{decimals}f}{unit}"


def megabytes(peak: float) -> str:
    return figure(peak / 1e6)
