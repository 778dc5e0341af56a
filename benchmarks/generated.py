"""Seeded deposits and scenarios."""

from collections.abc import Collection
from pathlib import Path

import numpy as np
import pandas as pd
from scipy.ndimage import gaussian_filter

from .cases import Case, Document, write

RULES = (
    "leach", "refinery", "minimum", "blend", "sinking", "width", "prices", "cover",
    "ore", "limit", "finance", "stockpile", "phases",
)  # fmt: skip
_SIZE = np.array([20.0, 20.0, 15.0])


def generated(
    folder: Path, name: str, seed: int, blocks: int, periods: int, rules: Collection[str]
) -> Case:
    """One to three copper bodies under rolling ground. `rules` are of RULES, or "fleet only"."""
    rng = np.random.default_rng(seed)
    table = _deposit(rng, blocks, "cover" in rules)
    return write(folder, name, table, _scenario(rng, table, periods, rules))


def _deposit(rng: np.random.Generator, blocks: int, covered: bool) -> pd.DataFrame:
    benches = max(4, round((blocks / 4) ** (1 / 3)))
    side = round((blocks / benches / 0.55) ** 0.5)
    i, j, level = np.indices((side, side, benches))  # levels count down from the top

    def noise(reach: float) -> np.ndarray:
        smooth = gaussian_filter(rng.normal(size=i.shape), reach)
        return smooth / smooth.std()

    grade = np.zeros(i.shape)
    for _ in range(rng.integers(1, 4)):
        centre = rng.uniform([0.35, 0.35, 0.3], [0.65, 0.65, 0.8]) * i.shape
        radius = rng.uniform([0.1, 0.1, 0.25], [0.25, 0.25, 0.6]) * i.shape
        distance = (((np.stack([i, j, level], axis=-1) - centre) / radius) ** 2).sum(axis=-1)
        grade = np.maximum(grade, rng.uniform(0.8, 1.6) * np.exp(-distance))
    grade *= np.exp(0.35 * noise(1.2)) * (level >= (0.4 * benches if covered else 0))
    ground = (1 + noise(side / 5)[..., :1]).clip(0, 2) * benches / 12
    edge = np.minimum(np.minimum(i, j), side - 1 - np.maximum(i, j))
    inside = (level >= ground - 0.5) & (edge * _SIZE[0] >= level * _SIZE[2] - _SIZE[0])
    fields = {
        "x": 400_000 + i * _SIZE[0],
        "y": 7_000_000 + j * _SIZE[1],
        "z": 2000 - level * _SIZE[2],
        "tonnes": ((2.6 + 0.08 * noise(2)) * _SIZE.prod()).round(),
        "cu": grade.round(3),
        "arsenic": (100 * np.exp(0.5 * noise(2))).round(),
        "hardness": np.exp(0.15 * noise(2)).round(2),
    }
    return pd.DataFrame({field: values[inside] for field, values in fields.items()})


def _scenario(
    rng: np.random.Generator, table: pd.DataFrame, periods: int, rules: Collection[str]
) -> Document:
    """Capacities are set so that the ore lasts for most of the periods."""
    ore = table[table["cu"] > 0.25]
    life = max(1.0, rng.uniform(0.7, 1.0) * periods)
    feed, years = round(ore["tonnes"].sum() / life), min(1.0, 12 / periods)
    head = float(ore["cu"].mean())
    mining: Document = {"cost": 2.2, "capacity": round(feed * rng.uniform(1.8, 3.2))}
    mill: Document = {"cost": 11.0, "capacity": feed, "recovery": {"cu": 87}}
    copper: Document = {"grade": "cu", "grade_unit": "%", "price": 7000, "price_per": "t"}
    document: Document = {
        "format": 1,
        "schedule": {"periods": periods, "discount_rate": round(100 * (1.1**years - 1), 3)},
        "blocks": {"x": "x", "y": "y", "z": "z", "size": _SIZE.tolist(), "tonnes": "tonnes"},
        "slope": {"angle": int(rng.integers(40, 53)), "benches": 8},
        "mining": mining,
        "metals": {"cu": copper | {"refining_cost": 900}},
        "plants": {"mill": mill},
    }
    copper = document["metals"]["cu"]
    if "fleet only" in rules:
        del mill["capacity"]
    if "leach" in rules:
        document["plants"]["leach"] = {"cost": 4.0, "capacity": feed // 2, "recovery": {"cu": 50}}
    if "refinery" in rules:
        copper["capacity"] = round(feed * head / 100)
    if "minimum" in rules and periods >= 5:
        mill["minimum"] = [0] * (periods // 3) + [feed // 3] * (periods // 5) + [0]
    if "blend" in rules:
        mill["blend"] = {"arsenic": [0, round(float(ore["arsenic"].mean()) * 1.05)]}
    if "sinking" in rules:
        mining["max_sinking"] = int(rng.integers(2, 5))
    if "width" in rules:
        mining["min_width"] = 60
    if "prices" in rules:
        copper["price"] = rng.integers(6000, 8500, min(periods, 4)).tolist()
    if "ore" in rules:
        mining |= {"ore_loss": 3, "dilution": 6}
        mill |= {"cutoff": {"cu": 0.2}, "recovery": {"cu": [[0.2, 78], [1.0, 90]]}}
        copper |= {"payable": 96, "royalty": 2}
    if "limit" in rules:
        document["limits"] = {
            "grinding": {"amount": "hardness", "to": ["mill"], "capacity": round(0.97 * feed)},
            "dump": {"to": ["waste"], "total": round(1.2 * feed * life)},
        }
    if "finance" in rules:
        cash = round(feed * head * 30)
        document["finance"] = {
            "initial_capital": round(cash * life / 4),
            "fixed_cost": cash // 5,
            "closure_cost": cash // 3,
        }
    if "stockpile" in rules:
        piles = ["low", "high"][: rng.integers(1, 3)]
        pile = {"plant": "mill", "cost": 0.7, "capacity": round(feed * life / 3)}
        document["stockpiles"] = dict.fromkeys(piles, pile)
    if "phases" in rules:
        document["phases"] = {"count": int(rng.integers(2, 5)), "max_benches": 6}
    return document
