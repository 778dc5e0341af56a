"""Whole resource models: full boxes of blocks, most of them waste that no pit reaches."""

from pathlib import Path

import numpy as np
import pandas as pd
from scipy.ndimage import gaussian_filter

from .cases import Case, write

_BENCHES_ABOVE = 5
_MINIMUM_PERIODS = 6


def boxed(folder: Path, source: Case, shape: tuple[int, int, int], tonnes: float) -> Case:
    """A deposit centred in a box of waste, which ends five benches above its highest block."""
    document, deposit = source.document(), pd.read_csv(source.blocks)
    size, points = np.array(document["blocks"]["size"]), deposit[["x", "y", "z"]].to_numpy()
    cells = np.rint((points - points.min(axis=0)) / size).astype(int)
    spare = np.array(shape) - cells.max(axis=0) - 1
    shift = np.array([*spare[:2] // 2, spare[2] - _BENCHES_ABOVE])
    centres = points.min(axis=0) + (np.indices(shape).reshape(3, -1).T - shift) * size
    blocks = pd.DataFrame(centres, columns=["x", "y", "z"])
    rows = np.ravel_multi_index((cells + shift).T, shape)
    waste = {"tonnes": tonnes} | {metal["grade"]: 0.0 for metal in document["metals"].values()}
    for field, filling in waste.items():
        blocks[field] = filling
        blocks.loc[rows, field] = deposit[field].to_numpy()
    return write(folder, f"{source.name}_box", blocks, document)


def blended(folder: Path, source: Case, minimum: float, blend: dict[str, list[float]]) -> Case:
    """The mill has a blend, and a minimum for the first six periods."""
    document = source.document()
    document["plants"]["mill"] |= {"minimum": [minimum] * _MINIMUM_PERIODS + [0], "blend": blend}
    return write(folder, f"{source.name}_blend", source.blocks, document)


def porphyry(folder: Path, shape: tuple[int, int, int], periods: int, seed: int = 1) -> Case:
    """An upright copper body under flat ground, whose pit takes about a fifth of the box."""
    size = 10.0
    i, j, level = np.indices(shape)  # levels count down from the surface
    east, north, depth = (i + 0.5) / shape[0] - 0.5, (j + 0.5) / shape[1] - 0.5, level / shape[2]
    body = np.exp(-((east / 0.185) ** 2) - (north / 0.155) ** 2 - ((depth - 0.42) / 0.5) ** 4)
    noise = gaussian_filter(np.random.default_rng(seed).normal(size=shape), shape[2] / 25)
    grade = (1.1 * body * np.exp(0.3 * noise / noise.std())).round(3).ravel()
    blocks = pd.DataFrame(
        {
            "x": 400_000 + size * i.ravel(),
            "y": 7_000_000 + size * j.ravel(),
            "z": 3000 - size * level.ravel(),
            "tonnes": 2.6 * size**3,
            "cu": grade,
        }
    )
    feed = round(blocks["tonnes"][grade > 0.25].sum() / periods)
    copper = {"grade": "cu", "grade_unit": "%", "price": 7000, "price_per": "t"}
    document = {
        "format": 1,
        "schedule": {"periods": periods, "discount_rate": 8},
        "blocks": {"x": "x", "y": "y", "z": "z", "size": [size] * 3, "tonnes": "tonnes"},
        "slope": {"angle": 45, "benches": 8},
        "mining": {"cost": 2.2, "capacity": 4 * feed},
        "metals": {"cu": copper | {"refining_cost": 900}},
        "plants": {"mill": {"cost": 11.0, "capacity": feed, "recovery": {"cu": 87}}},
    }
    return write(folder, "porphyry", blocks, document)
