"""The pit in 3D: the data that templates/pit_model.js turns, and still pictures of the same.

The ground is a height for each column of blocks. Under it lie the column's *layers*: the runs of
blocks that go in one period and one phase. A view takes layers off from the top.
"""

import base64
import io
import math
from dataclasses import dataclass

import numpy as np
from matplotlib.colors import to_rgb
from matplotlib.image import imsave

from ...model.common.language import tr
from ...model.data.blocks import BlockModel
from ...model.data.schedule import NEVER
from ..plan import Plan
from .charts import Key
from .phase_charts import phase_keys
from .views import numbered_keys

# Beyond these, only every second, third… column is drawn, which keeps the data under 700 kB.
_MOST_COLUMNS, _MOST_LAYERS = 160 * 160, 60_000
_GROUND = "#d9d2c3"
_TILT = math.radians(52)  # of the first view, above the horizon
_BEARING = math.radians(20)  # that it looks along
# On floors, on the crests of walls that face away, on walls across the grid's x, and across its y.
_LIGHT = (1.0, 0.5, 0.82, 0.66)
_STILLS, _STILL_WIDTH = 6, 480


@dataclass(frozen=True)
class Terrain:
    """Heights are in benches above the base, and are zero where a column holds no rock."""

    cell: tuple[float, float, float]  # map units
    ground: np.ndarray  # (rows, columns) heights
    column: np.ndarray  # (layers,) places in the flattened ground, rising; then from the top down
    floor: np.ndarray  # (layers,) the column's height once the layer is gone
    period: np.ndarray  # (layers,) from 1
    phase: np.ndarray  # (layers,) its rank, from 1; 0 without phases
    every: int  # one in so many of the model's columns is kept, each way


@dataclass(frozen=True)
class PitModel:
    """As the page's `pit_model` macro takes it."""

    data: dict[str, object]  # for the script
    periods: list[Key]
    phases: list[Key]
    stills: list[tuple[str, str]]  # a caption and a data URI
    every: int


def pit_model(plan: Plan) -> PitModel:
    schedule, keys = plan.evaluation.schedule, phase_keys(plan)
    last = int(schedule.period.max()) + 1
    rank = np.zeros(len(plan.model), np.int64)
    if schedule.phase is not None:
        rank = np.searchsorted([*keys], schedule.phase, side="right")
    land = terrain(plan.model, schedule.period, rank)
    periods = numbered_keys(plan.evaluation.ledger.life)[:last]
    phases = [*keys.values()][: land.phase.max(initial=0)]
    rotation = math.radians(plan.model.grid.rotation)
    steps = {
        "period": [tr("End of period {period}", period=key.label) for key in periods],
        "phase": [tr("End of phase {phase}", phase=number) for number in keys][: len(phases)],
    }
    data = {
        "shape": land.ground.shape[::-1],
        "cell": land.cell,
        "ground": _packed(land.ground),
        "layers": _packed(np.bincount(land.column, minlength=land.ground.size)),
        **{name: _packed(getattr(land, name)) for name in ("floor", "period", "phase")},
        "colours": {"period": _palette(periods).tolist(), "phase": _palette(phases).tolist()},
        "steps": {name: [tr("Before mining"), *labels] for name, labels in steps.items()},
        "opens_at": (last + 1) // 2 if len(phases) > 1 else last,  # where several phases show
        "view": {"north": rotation, "turn": rotation + _BEARING, "tilt": _TILT, "light": _LIGHT},
    }
    colours = _palette(phases)[land.phase] if phases else _palette(periods)[land.period]
    shown = np.unique(np.ceil(np.arange(1, _STILLS + 1) * last / _STILLS)).astype(np.int64)
    stills = [
        (steps["period"][period - 1], _still(land, period, colours, rotation + _BEARING))
        for period in shown
    ]
    return PitModel(data, periods, phases, stills, land.every)


def terrain(model: BlockModel, period: np.ndarray, phase: np.ndarray) -> Terrain:
    """The ground in and around the pit. `period` is the schedule's, and something is mined."""
    rock = np.flatnonzero(model.tonnes > 0)
    pit = model.cells[period != NEVER]
    margin = np.maximum(np.ptp(pit, axis=0) // 10, 2)
    low = np.maximum(pit.min(axis=0) - margin, 0)
    high = np.minimum(pit.max(axis=0) + margin, model.cells.max(axis=0))
    cells = model.cells[rock].astype(np.int64) - low
    span = (high - low + 1)[:2].astype(np.int64)
    near = ((cells[:, :2] >= 0) & (cells[:, :2] < span)).all(axis=1)
    rock, cells = rock[near], cells[near]
    every = math.ceil(math.sqrt(span.prod() / _MOST_COLUMNS))
    while True:
        kept = np.flatnonzero((cells[:, :2] % every == 0).all(axis=1))
        across, rows = (-(-span // every)).tolist()
        column = cells[kept, 1] // every * across + cells[kept, 0] // every
        order = np.argsort(column, kind="stable")  # blocks come from the top down
        blocks, top = rock[kept[order]], np.maximum(cells[kept[order], 2] + 2, 1)
        ground, *layers = _layers(rows * across, column[order], top, period[blocks], phase[blocks])
        if len(layers[0]) <= _MOST_LAYERS and ground.size <= _MOST_COLUMNS:
            x, y, z = model.grid.size
            column, floor, when, rank = layers
            shaped = ground.reshape(rows, across)
            return Terrain((x * every, y * every, z), shaped, column, floor, when, rank, every)
        every += 1


def surface(land: Terrain, gone: np.ndarray) -> np.ndarray:
    """(rows, columns) the heights once the layers that are `gone`, from the top down, are."""
    heights = land.ground.ravel().copy()
    np.minimum.at(heights, land.column[gone], land.floor[gone])
    return heights.reshape(land.ground.shape)


def _layers(
    columns: int, column: np.ndarray, top: np.ndarray, period: np.ndarray, phase: np.ndarray
) -> tuple[np.ndarray, ...]:
    """The ground, then Terrain's arrays by layer, from blocks in the order of the layers."""
    first = np.diff(column, prepend=-1) > 0
    last = np.diff(column, append=columns) > 0
    ground = np.zeros(columns, np.int64)
    ground[column[first]] = top[first]
    floor = np.where(last, np.maximum(top - 1, 1), np.roll(top, -1))
    # Whatever is mined beneath rock that stays, across a gap in the model, cannot be seen.
    stays = period == NEVER
    staying = np.cumsum(stays)
    open_to_sky = staying == (staying - stays)[first][np.cumsum(first) - 1]
    changes = (period != np.roll(period, -1)) | (phase != np.roll(phase, -1))
    ends = open_to_sky & (last | changes)
    return ground, column[ends], floor[ends], period[ends] + 1, phase[ends]


def _packed(values: np.ndarray) -> tuple[int, str]:
    """The bytes that each number takes, and all of them in base64, the low byte first."""
    size = np.min_scalar_type(int(values.max(initial=0))).itemsize
    return size, base64.b64encode(values.astype(f"<u{size}").tobytes()).decode("ascii")


def _palette(keys: list[Key]) -> np.ndarray:
    """(1 + keys, 3) the untouched ground's colour, then each key's, from 0 to 255."""
    colours = [to_rgb(colour) for colour in (_GROUND, *(key.colour for key in keys))]
    return np.rint(np.array(colours) * 255).astype(np.int64)


def _still(land: Terrain, period: int, colours: np.ndarray, turn: float) -> str:
    """The pit at a period's end, drawn as the script draws it. `colours` are by layer.

    Each column of pixels follows a line over the ground, away from the eye. A pixel shows the first
    point of that line that rises to it.
    """
    gone = land.period <= period
    heights = np.append(surface(land, gone).ravel(), 0)  # the last is for whatever lies outside
    (rows, across), (dx, dy, dz) = land.ground.shape, land.cell
    cos, sin = math.cos(turn), math.sin(turn)
    width = abs(across * dx * cos) + abs(rows * dy * sin)
    depth = abs(across * dx * sin) + abs(rows * dy * cos)
    rise = dz * math.cos(_TILT)
    pixel = max(width, depth * math.sin(_TILT) + land.ground.max() * rise) / _STILL_WIDTH
    right = (np.arange(_STILL_WIDTH)[:, None] + 0.5 - _STILL_WIDTH / 2) * pixel
    away = np.arange(-depth / 2 - pixel, depth / 2 + pixel, pixel)
    i = np.floor((right * cos + away * sin) / dx + across / 2).astype(np.int64)
    j = np.floor((away * cos - right * sin) / dy + rows / 2).astype(np.int64)
    place = np.where((i >= 0) & (i < across) & (j >= 0) & (j < rows), j * across + i, -1)
    base = (away + depth / 2) * math.sin(_TILT)
    reach = np.where(heights[place] > 0, base + heights[place] * rise, -np.inf)
    reach = np.maximum.accumulate(reach, axis=1)
    up = np.arange(reach.max(initial=pixel), 0, -pixel)
    hit = np.array([np.searchsorted(line, up) for line in reach])
    line, step = np.arange(_STILL_WIDTH)[:, None], np.clip(hit, 1, len(away) - 1)
    here, before = place[line, step], place[line, step - 1]
    level = (up - base[step]) / rise
    wall = heights[here] > heights[before]

    # A floor takes the colour of the layer that lay on it, and a wall that of the one against it.
    tall = int(land.ground.max()) + 1
    layer_at = np.full((len(heights), tall), -1, np.int32)
    layer_at[land.column[gone], land.floor[gone]] = np.flatnonzero(gone)
    for bench in range(1, tall):
        within = (layer_at[:, bench] < 0) & (bench < np.append(land.ground.ravel(), 0))
        layer_at[within, bench] = layer_at[within, bench - 1]
    facing = np.clip(np.maximum(np.floor(level), heights[before]), 0, tall - 1).astype(np.int64)
    layer = np.where(wall, layer_at[before, facing], layer_at[here, heights[here]])
    crest = (np.diff(hit, axis=1, append=hit[:, -1:]) < -3) & (heights[here] > 0)
    light = np.take(_LIGHT, np.where(wall, 2 + (j[line, step] != j[line, step - 1]), crest))
    image = np.vstack([colours, _palette([])])[layer] * light[..., None]
    image[(hit == len(away)) | (level < 0)] = 255
    png = io.BytesIO()
    imsave(
        png, image.transpose(1, 0, 2).astype(np.uint8), format="png", metadata={"Software": None}
    )
    return "data:image/png;base64," + base64.b64encode(png.getvalue()).decode("ascii")
