"""Runs ../shared/audit.py, a separate program, on the scenarios that mines.py does not cover."""

import re
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path

import pandas as pd
import tomli_w

from .audit import agree
from .cases import SHARED, Document
from .measure import FailedError

_KEYS = {
    "phases", "stockpiles", "limits", "finance", "years", "ore_loss", "dilution",
    "accepts", "cutoff", "payable", "royalty", "density_unit",
}  # fmt: skip
_FIGURES = {
    "npv": r"^NPV (-?[\d,]+)$",
    "workable": r"^workable ([\d.]+)%",
    "wide": r"^wide ([\d.]+)%",
    "cuts": r"^([\d.]+) cuts a period",
    "in_large_cuts": r"([\d.]+)% in large",
}


@dataclass(frozen=True)
class Measures:
    """Of a plan with `min_width`. All but the cuts are per cent of the mined tonnes."""

    workable: float | None = None
    wide: float | None = None
    cuts: float | None = None  # in a period, on average
    in_large_cuts: float | None = None


def is_needed(scenario: Document) -> bool:
    plants = scenario["plants"].values()
    sections = [scenario[name] for name in ("schedule", "blocks", "mining")]
    keys = set(scenario).union(*sections, *plants, *scenario.get("metals", {}).values())
    recoveries = [each for plant in plants for each in plant.get("recovery", {}).values()]
    return bool(keys & _KEYS) or any(isinstance(each, list) for each in recoveries)


def confirm(
    scenario: Document,
    blocks: pd.DataFrame,
    periods: pd.DataFrame | None,
    claimed: float,
    bound: float | None,
) -> tuple[float, Measures]:
    """The NPV and the measures of a sound schedule. Only stockpiles need the period table."""
    if blocks["period"].isna().all():  # the measures would divide by the tonnes mined
        mining = {key: value for key, value in scenario["mining"].items() if key != "min_width"}
        scenario = scenario | {"mining": mining}
    with tempfile.TemporaryDirectory() as scratch:
        files = [_save(blocks, Path(scratch, "blocks.csv")), Path(scratch, "scenario.toml")]
        files[1].write_text(tomli_w.dumps(scenario), encoding="utf-8")
        if periods is not None:
            files.append(_save(periods, Path(scratch, "periods.csv")))
        command = [sys.executable, SHARED / "audit.py", *files]
        audit = subprocess.run(command, capture_output=True, text=True, check=False)
    found, faults = {}, []
    for line in audit.stdout.splitlines():
        matches = {name: m for name, pattern in _FIGURES.items() if (m := re.search(pattern, line))}
        found |= {name: float(match[1].replace(",", "")) for name, match in matches.items()}
        faults += [] if matches else [line]
    if audit.returncode or "npv" not in found:
        raise FailedError(f"audit: {'; '.join(faults[:3] or audit.stderr.splitlines()[-1:])}")
    value = found.pop("npv")
    agree(value, claimed, bound, error=0.51)  # it prints whole numbers
    return value, Measures(**found)


def _save(table: pd.DataFrame, path: Path) -> Path:
    whole = {name: "Int64" for name in ("period", "phase") if name in table}
    table.drop(columns="geom", errors="ignore").astype(whole).to_csv(path, index=False)
    return path
