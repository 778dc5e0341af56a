"""A generated porphyry copper and gold deposit, to try the scheduler on."""

import math
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from ..common.errors import InputError
from ..common.language import tr
from ..common.size_limits import check_blocks
from ..data.grid import Grid
from ..data.scenario import BlockSettings, Metal, Mining, Plant, Scenario, Slope

_FEWEST_BLOCKS = 100

_CORNER = (500_000.0, 7_400_000.0, 2400.0)  # fits any southern UTM zone
_SPAN = np.array([840.0, 760.0, 300.0])  # metres, roughly, without the cover
_ROCK_SHARE = 0.85  # of the box: about this much lies under the hills
_SIDES = (60, 50, 40, 30, 25, 20, 15, 10, 5)  # metres
_DENSITY = {"gravel": 2.0, "leached": 2.35, "enriched": 2.5, "porphyry": 2.62, "andesite": 2.72}
_PERIODS = 10


@dataclass(frozen=True)
class Sample:
    grid: Grid
    columns: Mapping[str, np.ndarray]  # x, y, z, rock, density, tonnes, cu (%), au (g/t), cu_01…
    scenario: Scenario


def sample_deposit(blocks: int, seed: int, simulations: int = 0, cover: float = 30.0) -> Sample:
    """About `blocks` blocks, with ore under `cover` metres of barren ground on average.

    Small models have large blocks, so that all show much the same deposit. Each simulation is an
    equally likely copper grade around the estimate `cu`.
    """
    if blocks < _FEWEST_BLOCKS:
        raise InputError(tr("The sample needs at least {count} blocks.", count=_FEWEST_BLOCKS))
    check_blocks(blocks)
    rng = np.random.default_rng(seed % 2**64)
    grid, shape = _sample_grid(blocks, cover)
    k, j, i = (axis.ravel() for axis in np.indices(shape[::-1].tolist()))
    cells = np.column_stack([i, j, shape[2] - 1 - k])
    place = (cells + 0.5) / shape  # from 0 to 1 across the box
    height = shape[2] * grid.size[2]
    depth = (_hills(place[: shape[0] * shape[1]], rng)[j * shape[0] + i] - place[:, 2]) * height
    # The ground is raised or lowered to leave just the blocks that were asked for.
    rock = np.sort(np.argsort(-depth, kind="stable")[:blocks])
    cells, place, depth = cells[rock], place[rock], depth[rock] - depth[rock].min()

    below_cover = depth - cover * (1 + 0.25 * noise(place * (1, 1, 0), 0.2, rng))
    kind, copper, gold = _geology(place, below_cover / max(height - cover, 1.0), cover, rng)
    density = np.array(list(_DENSITY.values()))[kind] + 0.04 * copper
    density = np.round(density + 0.02 * noise(place, 0.05, rng), 2)
    x, y, z = grid.centres(cells).T
    columns = {
        "x": x,
        "y": y,
        "z": z,
        "rock": np.array(list(_DENSITY), dtype=object)[kind],
        "density": density,
        "tonnes": np.round(density * math.prod(grid.size), 1),
        "cu": np.round(copper, 3),
        "au": np.round(gold, 3),
    }
    for number in range(1, simulations + 1):
        error = 0.22 * noise(place, 0.05, rng) + 0.1 * noise(place, 0.3, rng)
        name = f"cu_{number:0{max(2, len(str(simulations)))}}"
        columns[name] = np.round(copper * np.exp(error - (0.22**2 + 0.1**2) / 2), 3)
    return Sample(grid, columns, _scenario(grid, columns))


def _sample_grid(blocks: int, cover: float) -> tuple[Grid, np.ndarray]:
    span = _SPAN + np.array([2, 2, 1]) * cover  # deeper ore needs room for its walls
    volume = span.prod() * _ROCK_SHARE / blocks
    side = float(min(_SIDES, key=lambda side: abs(math.log(side**3 / volume))))
    shape = np.rint(span / volume ** (1 / 3)).astype(np.int64)
    shape[1] = math.ceil(blocks / _ROCK_SHARE / (shape[0] * shape[2]))
    east, north, toe = (np.array(_CORNER) + side / 2).tolist()
    return Grid((east, north, toe), (side, side, side)), shape


def noise(place: np.ndarray, reach: float, rng: np.random.Generator) -> np.ndarray:
    """A smooth random field of about unit variance, alike over `reach` of the box's length."""
    waves = 24
    field = np.zeros(len(place))
    for _ in range(waves):
        direction = rng.normal(size=3) * (1, 1, 0.4) / reach
        field += np.cos((place @ direction + rng.uniform(0, 2 * math.pi)).astype(np.float32))
    return field * math.sqrt(2 / waves)


def _hills(place: np.ndarray, rng: np.random.Generator) -> np.ndarray:
    """The ground, as a share of the box's height: a hillside with a knoll and a stream."""
    east, north = place[:, 0], place[:, 1]
    knoll = np.exp(-((east - 0.62) ** 2 + (north - 0.66) ** 2) / 0.06)
    stream = np.exp(-(((north - 0.2 - 0.08 * np.sin(7 * east)) / 0.1) ** 2))
    rough = noise(place * (1, 1, 0), 0.1, rng)
    return 0.78 + 0.08 * east + 0.11 * knoll - 0.06 * stream + 0.012 * rough


def _geology(
    place: np.ndarray, depth: np.ndarray, cover: float, rng: np.random.Generator
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Rock types, copper and gold; `depth` is below the cover, as a share of the rock's height."""
    east, north, up = (place - (0.5, 0.5, 0.58)).T
    east, north = east + 0.12 * up, north - 0.05 * up  # the stock plunges
    along, across = 0.85 * east + 0.53 * north, 0.85 * north - 0.53 * east
    radius = np.sqrt((along / 0.26) ** 2 + (across / 0.19) ** 2 + (up / 0.36) ** 2)
    radius *= np.exp(0.12 * noise(place, 0.08, rng))
    satellite = np.exp(-(((place - (0.29, 0.69, 0.68)) / (0.07, 0.07, 0.13)) ** 2).sum(axis=1))
    shell = np.exp(-(((radius - 0.45) / 0.5) ** 2))  # copper rings the core, and gold fills it
    patches = noise(place, 0.03, rng)
    copper = (0.02 + 0.72 * shell + 0.7 * satellite) * np.exp(0.25 * patches)
    gold = 0.01 + 0.5 * np.exp(-((radius / 0.7) ** 2)) + 0.4 * satellite
    gold *= np.exp(0.2 * patches + 0.25 * noise(place, 0.04, rng))
    copper *= np.exp(rng.normal(0, 0.08, len(place)))

    weathered = radius < 1.5
    kind = np.select(
        [
            (depth < 0) & (cover > 0),
            weathered & (depth < 0.04),
            weathered & (depth < 0.14) & (copper > 0.2),
            (radius < 0.95) | (satellite > 0.35),
        ],
        range(4),
        default=4,
    )
    # Rain has washed copper out of the cap and down into the blanket below it.
    return kind, copper * np.array([0, 0.25, 1.6, 1, 1])[kind], gold * (kind > 0)


def rounded(amount: float) -> float:
    """To two digits, as a planner would write it."""
    return float(f"{amount:.2g}")


def _scenario(grid: Grid, columns: Mapping[str, np.ndarray]) -> Scenario:
    """A mill that can take all the ore within the periods, and a fleet that can feed it."""
    tonnes = columns["tonnes"]
    ore = tonnes[columns["cu"] + 0.55 * columns["au"] > 0.3].sum()
    feed = max(ore / (_PERIODS - 2), 2 * tonnes.max())

    return Scenario(
        periods=_PERIODS,
        discount_rate=10.0,
        blocks=BlockSettings(size=grid.size, tonnes="tonnes"),
        slope=Slope(angle=45.0, benches=9),
        mining=Mining(cost=2.5, capacity=(rounded(2.5 * feed),)),
        metals=(
            Metal("cu", "cu", "%", (8000.0,), "t", refining_cost=(1100.0,)),
            Metal("au", "au", "g/t", (1800.0,), "oz", refining_cost=(20.0,)),
        ),
        plants=(
            Plant(
                "mill",
                cost=14.0,
                capacity=(rounded(0.6 * feed), rounded(feed)),
                recovery={"cu": 88.0, "au": 65.0},
            ),
        ),
    )
