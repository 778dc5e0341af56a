"""From a table and a scenario to the blocks that are scheduled."""

import math
from dataclasses import replace

import numpy as np

from ..common.errors import InputError, present
from ..common.feedback import Feedback, stop_if_cancelled
from ..common.language import tr
from ..common.size_limits import check_blocks, check_box, check_periods
from ..data.blocks import NO_BLOCK, BlockModel
from ..data.grid import Grid
from ..data.ground import Ground
from ..data.labels import Labels
from ..data.scenario import METRES, BlockSettings, Scenario
from ..data.table import Table
from ..detection.locating import Location, locate_rows
from ..detection.names import coordinate_names, says_feet
from ..detection.strays import size_text
from .fields import RowFields, named_fields, read_fields
from .filling import Hollows, earlier_fill, refuse_ore_as_fill, with_fill
from .keep_out import with_keep_out
from .merging import Members, merge_fields, refuse_overlaps
from .phasing import with_given_phases
from .topography import cut_by_topography
from .weights import warn_of_missing_rock


def build_blocks(
    table: Table, scenario: Scenario, feedback: Feedback, ground: Ground | None = None
) -> tuple[BlockModel, Scenario]:
    """The blocks, and the scenario as it is run: with all that was detected written into it."""
    ground = ground or Ground()
    check_periods(scenario.periods)
    for name in named_fields(scenario) if len(table) else ():
        if table.find(name) is None:
            table.numbers(name)  # the table's own error lists its fields
    location = locate_rows(table, scenario.blocks, feedback)
    _warn_of_unit(table, scenario.blocks, location, feedback)
    scenario = replace(scenario, blocks=_as_run(table, scenario.blocks, location))
    settings, row_grid = scenario.blocks, location.grid
    check_box(tuple(location.cells.max(axis=0) + 1.0))

    old_fill = earlier_fill(table, settings) & location.on_grid
    refuse_ore_as_fill(table, scenario, old_fill)
    used = location.on_grid & ~old_fill
    volume = np.ones(len(table))  # of each row, in cells of its own grid
    if location.sub_sizes is not None:
        volume = location.sub_sizes.prod(axis=1) / math.prod(row_grid.size)
    members = Members.group(np.flatnonzero(used), location.cells, location.points)
    refuse_overlaps(table, location, members, volume)
    fields = read_fields(table, scenario, used, feedback)
    warn_of_missing_rock(table, location.cells, fields.weight, fields.no_weight, feedback)

    filled = settings.fill_density is not None
    share, ground = cut_by_topography(table.source, location, used, ground, filled, feedback)
    tonnes = _row_tonnes(fields, settings, volume) * share
    grid, cells = _reblock(location, used, settings.reblock or (1, 1, 1))
    if settings.reblock or not share[used].all():
        members = Members.group(np.flatnonzero(share > 0), cells, location.points)
    check_blocks(len(members.first))
    stop_if_cancelled(feedback)

    row_block = np.full(len(table), NO_BLOCK, np.int32)
    row_block[members.rows] = members.block
    none = np.zeros(len(members.first), dtype=bool)
    model = BlockModel(
        grid=grid,
        cells=cells[members.rows[members.first]],
        tonnes=members.total(tonnes),
        fields=merge_fields(members, fields, tonnes, share),
        zones=None
        if fields.zones is None
        else members.labels(Labels.of(fields.zones), tonnes).texts(),
        kept_out=none,
        filled=none,
        row_grid=row_grid,
        row_block=row_block,
        row_points=location.points,
        row_tonnes=tonnes,
        labels={name: members.labels(labels, tonnes) for name, labels in fields.labels.items()},
    )
    _describe(table, model, location, feedback)
    if filled:
        volume = volume / math.prod(settings.reblock or (1,))
        hollows = Hollows(
            top=float(row_grid.toes(location.cells[fields.weight > 0, 2].max(initial=0) + 1)),
            covered=members.total(volume),
            rock=members.total(volume * share),
            old_rows=np.flatnonzero(old_fill),
            old_cells=cells[old_fill],
        )
        model = with_fill(model, scenario, fields, hollows, ground, feedback)
    model = with_keep_out(_from_zero(model), ground, feedback)
    if scenario.phases is not None and scenario.phases.field is not None:
        model = with_given_phases(table, model, scenario, scenario.phases.field, feedback)
    return model, scenario


def _warn_of_unit(
    table: Table, settings: BlockSettings, location: Location, feedback: Feedback
) -> None:
    """Feet that are taken for metres make 35 times the tonnes."""
    # An imported layer has the coordinates as its geometry, and still has their fields.
    sources = zip(location.coordinate_fields, coordinate_names(table.names), strict=True)
    names = [name for used, usual in sources for name in ([used] if used else usual)]
    in_feet = list(filter(says_feet, names))
    if in_feet and not (settings.length_unit or table.placement.length_unit):
        feedback.warn(
            tr(
                'Field "{field}" seems to be in feet, but the map unit is taken as metres. Set '
                'length_unit = "ft" or "m" under [blocks].',
                field=in_feet[0],
            )
        )


def _as_run(table: Table, settings: BlockSettings, location: Location) -> BlockSettings:
    by_volume = settings.tonnes is None or settings.fill_density is not None
    if location.guessed and by_volume:
        raise InputError(
            tr(
                "{source}: the model is one block thick along {axes}, so nothing tells the size "
                "that way, and tonnes from a density need it. Give size = [x, y, z] under "
                "[blocks].",
                source=table.source,
                axes=", ".join("xyz"[axis] for axis in location.guessed),
            )
        )
    return replace(
        settings,
        size=location.grid.size,
        rotation=location.grid.rotation,
        sub_size=location.sub_size_fields,
        length_unit=settings.length_unit or table.placement.length_unit or "m",
    )


def _row_tonnes(fields: RowFields, settings: BlockSettings, volume: np.ndarray) -> np.ndarray:
    if isinstance(settings.tonnes, str):
        return fields.weight
    if settings.tonnes is not None:  # one number is a whole block's
        return fields.weight * volume
    cubic_metres = math.prod(present(settings.size)) * METRES[settings.length_unit or "m"] ** 3
    return fields.weight * volume * cubic_metres


def _reblock(
    location: Location, used: np.ndarray, merge: tuple[int, int, int]
) -> tuple[Grid, np.ndarray]:
    """The blocks' grid and each row's cell in it, counted from the model's lowest corner."""
    grid, corner = location.grid, location.cells[used].min(axis=0)
    x, y, z = (side * count for side, count in zip(grid.size, merge, strict=True))
    east, north, up = grid.centres(corner[None] + (np.array(merge) - 1) / 2)[0].tolist()
    cells = (location.cells - corner) // np.array(merge)
    return Grid((east, north, up), (x, y, z), grid.rotation), cells.astype(np.int32)


def _from_zero(model: BlockModel) -> BlockModel:
    corner = model.cells.min(axis=0)
    east, north, up = model.grid.centres(corner[None])[0].round(6).tolist()
    grid = replace(model.grid, origin=(east, north, up))
    return replace(model, grid=grid, cells=model.cells - corner)


def _describe(table: Table, model: BlockModel, location: Location, feedback: Feedback) -> None:
    x, y, z = (f'"{name}"' if name else tr("the geometry") for name in location.coordinate_fields)
    feedback.info(tr("x is from {x}, y from {y} and z from {z}.", x=x, y=y, z=z))
    feedback.info(
        tr(
            "{rows:,} rows make {blocks:,} blocks of {size} at a rotation of {rotation:g}°, on "
            "{benches:,} benches, with {tonnes:,.0f} t of rock.",
            rows=len(table),
            blocks=len(model),
            size=size_text(model.grid),
            rotation=model.grid.rotation,
            benches=int((np.diff(model.cells[:, 2]) != 0).sum()) + 1,
            tonnes=model.tonnes.sum(),
        )
    )
