"""The inputs of the benchmarks. Each maker writes a CSV and a TOML into a folder."""

import itertools
import tomllib
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
import tomli_w
from scipy.ndimage import gaussian_filter

SHARED = Path(__file__).resolve().parents[2] / "shared"
COVER = 100.0  # metres of barren rock over the buried deposits

Document = dict[str, Any]


@dataclass(frozen=True)
class Case:
    name: str
    blocks: Path
    scenario: Path
    keep_out: Path | None = None  # GeoJSON, whose CRS the blocks have too
    time_limit: float | None = None

    def document(self) -> Document:
        return tomllib.loads(self.scenario.read_text(encoding="utf-8"))


def published() -> dict[str, Case]:
    """The scenarios that lie beside their deposits in ../shared. Every release can run them."""
    return _scenarios("deposits", "deposits") | _scenarios("exports", "exports")


def projects() -> dict[str, Case]:
    """Those with phases, stockpiles or finance."""
    return _scenarios("scenarios", "deposits")


def corners() -> dict[str, Case]:
    """Small inputs that are hard for their size."""

    def corner(name: str, keep_out: str = "", time_limit: float | None = None) -> Case:
        home = SHARED / "faults" / name
        area = home / keep_out if keep_out else None
        return Case(name, home / "blocks.csv", home / "mine.toml", area, time_limit)

    found = (
        corner("slow_small", keep_out="keep.geojson"),
        corner("slow_many_periods"),
        corner("poor_quick"),
        corner("time_limit", time_limit=3),
    )
    return {case.name: case for case in found}


def _scenarios(folder: str, of_blocks: str) -> dict[str, Case]:
    """Each with the blocks whose name its own begins with."""
    found = {}
    for scenario in sorted(SHARED.glob(f"{folder}/*.toml")):
        tables = [
            csv for csv in SHARED.glob(f"{of_blocks}/*.csv") if scenario.stem.startswith(csv.stem)
        ]
        found[scenario.stem] = Case(scenario.stem, max(tables), scenario)
    return found


def minelib() -> dict[str, Path]:
    """Every scheduling instance in ../shared, the smallest first."""
    files = [*SHARED.glob("minelib/*.cpit"), *SHARED.glob("minelib/*.pcpsp")]
    files.sort(key=lambda path: (path.with_suffix(".blocks").stat().st_size, path.name))
    return {path.name: path for path in files}


def write(folder: Path, name: str, blocks: pd.DataFrame | Path, document: Document) -> Case:
    case = Case(name, folder / f"{name}.csv", folder / f"{name}.toml")
    folder.mkdir(parents=True, exist_ok=True)
    if isinstance(blocks, Path):
        case.blocks.write_bytes(blocks.read_bytes())
    else:
        blocks.to_csv(case.blocks, index=False)
    case.scenario.write_text(tomli_w.dumps(document), encoding="utf-8")
    return case


def mineable(folder: Path, source: Case, width: int = 3) -> Case:
    """A scenario with a working width of so many blocks, and nothing else changed."""
    document = source.document()
    document["mining"]["min_width"] = width * min(document["blocks"]["size"][:2])
    return write(folder, f"{source.name}_wide", source.blocks, document)


def in_phases(folder: Path, source: Case, count: int, max_benches: int) -> Case:
    """In designed phases that are four blocks wide."""
    document = source.document() | {"phases": {"count": count, "max_benches": max_benches}}
    document["mining"]["min_width"] = 4 * min(document["blocks"]["size"][:2])
    return write(folder, f"{source.name}_phases", source.blocks, document)


def without_width(folder: Path, source: Case) -> Case:
    document = source.document()
    del document["mining"]["min_width"]
    return write(folder, f"{source.name}_no_width", source.blocks, document)


def idle_rules(folder: Path, source: Case) -> Case:
    """The keys of mineable plans, at values that rule nothing out: the price of having them."""
    document = source.document()
    document["mining"] |= {"haul_cost": 0, "haul_level": 0, "max_sinking": 1000}
    for plant in document["plants"].values():
        plant["minimum"] = 0
        plant["blend"] = {metal["grade"]: [0, 100] for metal in document["metals"].values()}
    return write(folder, f"{source.name}_idle_rules", source.blocks, document)


def cut(folder: Path, source: Case, parts: tuple[int, int, int] = (2, 2, 2)) -> Case:
    """Each block cut into so many parts along x, y and z, which share its tonnes and grades."""
    document, whole = source.document(), pd.read_csv(source.blocks)
    size = np.array(document["blocks"]["size"]) / parts
    shifts = (np.array([*itertools.product(*map(range, parts))]) - (np.array(parts) - 1) / 2) * size
    blocks = whole.loc[whole.index.repeat(len(shifts))].reset_index(drop=True)
    blocks[["x", "y", "z"]] += np.tile(shifts, (len(whole), 1))
    blocks["tonnes"] /= len(shifts)
    blocks["id"] = blocks.index
    document["blocks"]["size"] = size.tolist()
    return write(folder, f"{source.name}_in_{len(shifts)}", blocks, document)


def merged(folder: Path, source: Case, cells: tuple[int, int, int]) -> Case:
    """So many cells along x, y and z made one block: tonnes summed, grades weighted by them."""
    document, whole = source.document(), pd.read_csv(source.blocks)
    size = np.array(document["blocks"]["size"], dtype=float)
    points = whole[["x", "y", "z"]].to_numpy()
    corner = points.min(axis=0) - size / 2
    size *= cells
    grades = [metal["grade"] for metal in document["metals"].values()]
    whole[["x", "y", "z"]] = corner + ((points - corner) // size + 0.5) * size
    whole[grades] = whole[grades].mul(whole["tonnes"], axis=0)
    blocks = whole.groupby(["x", "y", "z"], as_index=False)[["tonnes", *grades]].sum()
    blocks[grades] = blocks[grades].div(blocks["tonnes"], axis=0).fillna(0).round(6)
    document["blocks"]["size"] = size.tolist()
    return write(folder, f"{source.name}_by_{np.prod(cells)}", blocks, document)


def with_periods(folder: Path, source: Case, periods: int) -> Case:
    """The same life, in more or fewer periods."""
    document = source.document()
    schedule = document["schedule"]
    length = schedule["periods"] / periods
    schedule["periods"] = periods
    schedule["discount_rate"] = 100 * ((1 + schedule["discount_rate"] / 100) ** length - 1)
    _scale_capacities(document, length)
    return write(folder, f"{source.name}_{periods}_periods", source.blocks, document)


def cut_out(folder: Path, source: Case, count: int) -> Case:
    """The first so many blocks of a pit that widens about the shallow ore.

    The life shrinks with the pit's depth, and the capacities so that they bind as on the whole.
    """
    document, whole = source.document(), pd.read_csv(source.blocks)
    cells = np.rint(
        (whole[["x", "y", "z"]] - whole[["x", "y", "z"]].min()) / document["blocks"]["size"]
    )
    grade = whole[next(iter(document["metals"].values()))["grade"]]
    east, north, _ = cells.loc[cells["z"][grade > grade[grade > 0].median()].idxmax()]
    reach = (cells["x"] - east).abs() + (cells["y"] - north).abs() - cells["z"]
    order = np.lexsort([-cells["z"], reach])
    blocks = whole.iloc[np.sort(order[:count])]
    share = blocks["tonnes"].sum() / whole["tonnes"].sum()
    life = document["schedule"]["periods"]
    document["schedule"]["periods"] = max(3, round(life * share ** (1 / 3)))
    _scale_capacities(document, share * life / document["schedule"]["periods"])
    return write(folder, f"{source.name}_{len(blocks)}", blocks, document)


def _scale_capacities(document: Document, factor: float) -> None:
    for section in [document["mining"], *document["plants"].values(), *document["metals"].values()]:
        if "capacity" in section:
            section["capacity"] = np.round(np.multiply(section["capacity"], factor)).tolist()


def _stock(east: np.ndarray, north: np.ndarray, depth: np.ndarray) -> np.ndarray:
    return np.exp(-((east / 190) ** 2 + (north / 150) ** 2 + ((depth - 50) / 70) ** 2))


def _lens(east: np.ndarray, north: np.ndarray, depth: np.ndarray) -> np.ndarray:
    return np.exp(-(((depth - 45 - 0.3 * east) / 35) ** 2) - (north / 190) ** 4 - (east / 240) ** 4)


def _pods(east: np.ndarray, north: np.ndarray, depth: np.ndarray) -> np.ndarray:
    shallow = np.exp(-(((east + 150) / 110) ** 2 + (north / 120) ** 2 + ((depth - 25) / 45) ** 2))
    deep = np.exp(-(((east - 120) / 110) ** 2 + (north / 120) ** 2 + ((depth - 75) / 45) ** 2))
    return 0.9 * shallow + 1.4 * deep


ORE_BODIES = {"stock": _stock, "lens": _lens, "pods": _pods}


def buried(folder: Path, body: str, seed: int = 1) -> Case:
    """Copper under barren cover. The fleet starts too small to reach ore in the first period."""
    size, shape = np.array([20.0, 20.0, 10.0]), (40, 34, 22)
    i, j, level = np.indices(shape)  # levels count down from the surface
    east, north = (i - (shape[0] - 1) / 2) * size[0], (j - (shape[1] - 1) / 2) * size[1]
    depth = (level + 0.5) * size[2]
    noise = gaussian_filter(np.random.default_rng(seed).normal(size=shape), (1.5, 1.5, 2))
    grade = 1.5 * ORE_BODIES[body](east, north, depth - COVER) * np.exp(0.35 * noise / noise.std())
    grade[(depth < COVER) | (grade < 0.02)] = 0
    # Only blocks whose walls at 45° come out inside the model.
    inside = (np.abs(east) + depth <= east.max() + size[0]) & (
        np.abs(north) + depth <= north.max() + size[1]
    )
    blocks = pd.DataFrame(
        {
            "x": 400_000 + east[inside],
            "y": 7_000_000 + north[inside],
            "z": 1000 - depth[inside],
            "tonnes": np.where(depth < COVER, 2.3, 2.7)[inside] * size.prod(),
            "cu": grade[inside].round(3),
        }
    )
    document = {
        "format": 1,
        "schedule": {"periods": 14, "discount_rate": 10},
        "blocks": {"x": "x", "y": "y", "z": "z", "size": size.tolist(), "tonnes": "tonnes"},
        "slope": {"angle": 45, "benches": 8},
        "mining": {"cost": 2.0, "capacity": [2e6, 3e6, 6e6, 12e6]},
        "metals": {
            "cu": {
                "grade": "cu",
                "grade_unit": "%",
                "price": 7000,
                "price_per": "t",
                "refining_cost": 800,
            }
        },
        "plants": {"mill": {"cost": 9.0, "capacity": 2.5e6, "recovery": {"cu": 88}}},
    }
    return write(folder, f"buried_{body}", blocks, document)


def covered(folder: Path, source: Case) -> Case:
    """A published deposit with barren cover heaped on every column, and a fleet that ramps up."""
    document, blocks = source.document(), pd.read_csv(source.blocks)
    height = document["blocks"]["size"][2]
    top = blocks.loc[blocks.groupby(["x", "y"])["z"].idxmax()].assign(
        tonnes=blocks["tonnes"].median(),
        **{metal["grade"]: 0.0 for metal in document["metals"].values()},
    )
    benches = range(1, int(np.ceil(COVER / height)) + 1)
    blocks = pd.concat([blocks, *(top.assign(z=top["z"] + up * height) for up in benches)])
    fleet = document["mining"]["capacity"]
    document["mining"]["capacity"] = [0.4 * fleet, 0.6 * fleet, fleet]
    document["schedule"]["periods"] += 4
    return write(folder, f"{source.name}_covered", blocks.drop(columns="id"), document)
