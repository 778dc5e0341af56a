"""Things that are allowed, but that make a plan look better or worse than the mine would be."""

import numpy as np

from ..common.language import tr
from ..data.blocks import BlockModel
from ..data.scenario import ByPeriod, Scenario, each_period
from ..rules.economics import block_values, feed_tonnes, recovered_metal


def model_warnings(model: BlockModel, scenario: Scenario) -> list[str]:
    values = block_values(model, scenario)
    ore = values[:, 1:].max(axis=1) > values[:, 0]
    warnings = _too_heavy(model, scenario, values)
    for destination, name in enumerate(scenario.destinations):
        if not np.isfinite(values[:, destination]).any():
            warnings.append(
                tr("{name} would take no block of the model. Check accepts and cutoff.", name=name)
            )
    if scenario.blocks.fill_density is None and _only_ore(model, ore):
        warnings.append(
            tr(
                "The model seems to hold only the ore body: {ore:.0%} of its tonnes are ore, and "
                "it fills {filled:.0%} of the box around it. Waste that is not in the model is not "
                "paid for, so the pit may look too good. Set fill_density under [blocks], and give "
                "a TOPOGRAPHY.",
                ore=model.tonnes[ore].sum() / model.tonnes.sum(),
                filled=len(model) / np.prod(model.cells.max(axis=0) + 1.0),
            )
        )
    return warnings


def pit_warnings(model: BlockModel, scenario: Scenario, mined: np.ndarray) -> list[str]:
    """Where the pit, (blocks,) bool, runs out of the model."""
    warnings = []
    if scenario.blocks.fill_density is None and (count := int((mined & _at_side(model)).sum())):
        warnings.append(
            tr(
                "The pit reaches the side of the model at {count:,} blocks. Its walls would go on "
                "outside, and waste that is not in the model is not paid for. Extend the model, or "
                "set fill_density under [blocks].",
                count=count,
            )
        )
    floor = model.cells[:, 2] == 0
    if (mined & floor).any() and not floor.all():
        warnings.append(
            tr(
                "The pit reaches the floor of the model, at elevation {toe:g}. It might go deeper "
                "in a deeper model.",
                toe=float(model.grid.toes(np.array(0))),
            )
        )
    return warnings


def _rim(model: BlockModel) -> tuple[np.ndarray, np.ndarray]:
    """(blocks,) bool, twice: beside a column with no blocks, and at the top of its own column.

    Blocks of air do not count, and the two faces of a single section are not its rim.
    """
    tops = np.full(model.cells[:, :2].max(axis=0) + 3, -1, np.int32)
    i, j, k = model.cells[:, 0] + 1, model.cells[:, 1] + 1, model.cells[:, 2]
    rock = model.cells[model.tonnes > 0]
    for bench in reversed(np.split(rock, np.flatnonzero(np.diff(rock[:, 2])) + 1)):
        tops[bench[:, 0] + 1, bench[:, 1] + 1] = bench[:, 2]
    rim = np.zeros(len(model), dtype=bool)
    if tops.shape[0] > 3:
        rim |= (tops[i - 1, j] < 0) | (tops[i + 1, j] < 0)
    if tops.shape[1] > 3:
        rim |= (tops[i, j - 1] < 0) | (tops[i, j + 1] < 0)
    return rim & (model.tonnes > 0), k == tops[i, j]


def _at_side(model: BlockModel) -> np.ndarray:
    """(blocks,) bool: in the model's side and under other blocks, so that a wall is missing."""
    rim, top = _rim(model)
    return rim & ~top


def _only_ore(model: BlockModel, ore: np.ndarray) -> bool:
    """Nearly all is ore; or much is, in a body that is neither a box nor the shape of a pit."""
    share = model.tonnes[ore].sum() / (model.tonnes.sum() or 1.0)
    if share > 0.9:
        return True
    if share < 0.3 or len(model) > 0.6 * np.prod(model.cells.max(axis=0) + 1.0):
        return False
    rim, top = _rim(model)
    return bool((rim & ~top).sum() > (rim & top).sum())  # a pit thins out to one block at its rim


def _too_heavy(model: BlockModel, scenario: Scenario, values: np.ndarray) -> list[str]:
    """Blocks go whole, so one that is larger than a capacity never fits into it."""
    limits: list[tuple[str, ByPeriod | None, np.ndarray, str]] = [
        ("mining.capacity", scenario.mining.capacity, model.tonnes, "t")
    ]
    pays = values > values[:, :1]
    for destination, plant in scenario.numbered_plants:
        feed = feed_tonnes(model, scenario)[pays[:, destination]]
        limits.append((f"plants.{plant.name}.capacity", plant.capacity, feed, "t"))
    for metal in scenario.metals:
        if metal.capacity:
            least = np.where(pays, recovered_metal(model, scenario, metal), np.inf).min(axis=1)
            key = f"metals.{metal.name}.capacity"
            limits.append((key, metal.capacity, least[np.isfinite(least)], metal.price_per))
    warnings = []
    for key, capacity, amounts, unit in limits:
        most = max(each_period(capacity, scenario.periods)) if capacity else np.inf
        if (over := amounts > most).any():
            warnings.append(
                tr(
                    "A block of {heaviest:,.0f} {unit} is heavier than {key}, which is at most "
                    "{most:,.0f} {unit} a period (blocks that exceed it: {count:,}). Blocks are "
                    "scheduled whole, so such a block never fits. Check the capacity's unit, or "
                    "use smaller blocks.",
                    count=int(over.sum()),
                    key=key,
                    most=most,
                    heaviest=amounts.max(),
                    unit=unit,
                )
            )
    return warnings
