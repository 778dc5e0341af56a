"""What a layer says is dug where and when: the source of maps, surfaces and outlines."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ...model.build.building import build_blocks
from ...model.build.phasing import read_phases
from ...model.common.errors import InputError, present
from ...model.common.feedback import Feedback, Stage
from ...model.common.language import tr
from ...model.common.size_limits import MOST_PERIODS
from ...model.data.blocks import NO_BLOCK, BlockModel
from ...model.data.grid import Grid
from ...model.data.ground import Ground
from ...model.data.scenario import WASTE, Scenario
from ...model.data.table import Table
from ...model.detection.coordinates import first_fault
from ..common.rows import row_shares
from .weighing import Weighing, phase_field, weighing

_SHAPEFILE_LETTERS = 10


@dataclass(frozen=True)
class Grade:
    label: str  # with its unit, where that is known
    values: np.ndarray  # (rows,) the grade of each row's block


@dataclass(frozen=True)
class Workings:
    """The layer's rows that are in a block. Sub-blocks share their parent's cell."""

    grid: Grid  # of the rows: before any `reblock`
    cells: np.ndarray  # (rows, 3)
    toes: np.ndarray  # (rows,) of each row's bench, which `reblock` can make several cells high
    tops: np.ndarray  # (rows,) of each row's own rock
    period: np.ndarray  # (rows,) from 1; 0 for never
    weights: np.ndarray  # (rows,) tonnes; or parts of a block, where tonnes are unknown
    in_tonnes: bool
    bench_height: float
    length_unit: str
    destination: np.ndarray | None = None  # (rows,) in `destinations`; 0 for waste and unmined
    destinations: tuple[str, ...] = ()
    stockpiles: tuple[str, ...] = ()  # those of `destinations`; the others after waste are plants
    phase: np.ndarray | None = None  # (rows,) from 1; 0 for none
    by_phase: bool = False  # the phases' design is shown, whether or not it is ever mined
    grades: tuple[Grade, ...] = ()
    share: np.ndarray | None = None  # (rows,) of a study's cases that mine the row
    fill_top: float | None = None  # with `fill_density`: up to here, empty cells are rock

    @property
    def life(self) -> int:
        return int(self.period.max())

    @property
    def stage(self) -> np.ndarray:
        """(rows,) the period, or with `by_phase` the phase, that takes each row; 0 for none."""
        return present(self.phase) if self.by_phase else self.period

    @cached_property
    def mined(self) -> np.ndarray:
        return self.stage > 0

    @cached_property
    def in_pit(self) -> np.ndarray:
        """(rows,) bool: mined, or in a phase that is left unfinished."""
        return self.mined if self.phase is None else self.mined | (self.phase > 0)

    @cached_property
    def ore(self) -> np.ndarray | None:
        """(rows,) bool: sent to a plant or a stockpile. None without destinations."""
        return None if self.destination is None else self.destination > 0

    @cached_property
    def phases(self) -> list[int]:
        """The planner's numbers, in rising order."""
        return [] if self.phase is None else np.unique(self.phase[self.phase > 0]).tolist()

    @cached_property
    def rock(self) -> np.ndarray:
        """(rows,) bool: not air."""
        return self.weights > 0

    def benches(self) -> list[tuple[float, np.ndarray]]:
        """The toe and the rows of each bench on which something is mined, from the top down."""
        order = np.argsort(-self.toes, kind="stable")
        benches = np.split(order, np.flatnonzero(np.diff(self.toes[order])) + 1)
        return [(float(self.toes[rows[0]]), rows) for rows in benches if self.mined[rows].any()]


def read_workings(
    table: Table,
    scenario: Scenario | None,
    feedback: Feedback,
    ground: Ground | None = None,
    *,
    study_period: str = "period_middle",
    tonnes_field: str | None = None,
    grade_field: str | None = None,
    needs_phases: bool = False,
) -> Workings:
    """A schedule's layer; a study's, with the periods of `study_period`; or one of phases alone."""
    is_study = _field(table, "mined_share") is not None and _field(table, study_period) is not None
    phases = _field(table, phase_field(scenario))
    if needs_phases and phases is None:
        raise InputError(
            tr(
                "{source} has no field {field}, so it has no phases. Make them with Design phases "
                "or Phases from surfaces, or schedule with count under [phases].",
                source=table.source,
                field=phase_field(scenario),
            )
        )
    unscheduled = phases is not None and not is_study and _field(table, "period") is None
    period = np.zeros(len(table), np.int64)
    if not unscheduled:
        period = _periods(table, study_period if is_study else "period")
    scales = weighing(table, scenario, feedback, tonnes_field, grade_field)
    model, as_run = build_blocks(table, scales.scenario, Stage(feedback, 0, 0), ground)
    toes, rows = _benches(table, model, period, feedback)
    workings = _placed(table, model, as_run, scales, rows, toes[rows], period[rows])
    if phases is not None:
        meant = (
            needs_phases or unscheduled or (scenario is not None and scenario.phases is not None)
        )
        workings = replace(workings, phase=_phases(table, model, phases, rows, meant, feedback))
    if not workings.phases and (needs_phases or unscheduled):
        raise InputError(
            tr(
                'No block of {source} has a phase in field "{field}", so there is no pit to draw.',
                source=table.source,
                field=phases,
            )
        )
    if not workings.life and workings.phases:
        feedback.info(tr("{source} has no periods, so its phases are shown.", source=table.source))
        return replace(workings, by_phase=True)
    if not workings.life:
        raise InputError(
            tr(
                "No block of {source} has a period, so there is no pit to draw. The schedule's "
                "log says why nothing was mined.",
                source=table.source,
            )
        )
    if is_study:
        return replace(workings, share=table.numbers("mined_share")[rows])
    if table.find("destination") is not None:
        destination, names = _destinations(table, period > 0, scenario, feedback)
        piles = tuple(pile.name for pile in scenario.stockpiles) if scenario else ()
        workings = replace(
            workings, destination=destination[rows], destinations=names, stockpiles=piles
        )
    _warn_of_split_blocks(workings, model.row_block[rows], feedback)
    return workings


def _phases(
    table: Table, model: BlockModel, field: str, rows: np.ndarray, meant: bool, feedback: Feedback
) -> np.ndarray | None:
    """The rows' phases as the scheduler reads them. Unless `meant`, the field may be geology."""
    try:
        _, by_block = read_phases(table, model, field)
    except InputError:
        if meant:
            raise
        feedback.info(tr('Field "{field}" does not hold phases, so none are shown.', field=field))
        return None
    phase = by_block[model.row_block[rows]]
    return phase if phase.any() else None


def _field(table: Table, name: str) -> str | None:
    return table.find(name) or table.find(name[:_SHAPEFILE_LETTERS])


def _periods(table: Table, name: str) -> np.ndarray:
    field = _field(table, name)
    if field is None:
        raise InputError(
            tr(
                "{source} has no field {field}, so it holds no schedule. Choose the output of "
                "Schedule or of Study, or a layer with phases. Its fields are: {fields}.",
                source=table.source,
                field=name,
                fields=", ".join(table.names),
            )
        )
    period = table.numbers(field)
    never = np.isnan(period)
    if (wrong := ~never & ~np.isin(period, np.arange(1, MOST_PERIODS + 1))).any():
        raise InputError(
            tr(
                '{source}, {where}: field "{field}" holds {value}, but a period is a whole number '
                "from 1 to {last}. Leave it empty for a block that is never mined.",
                last=MOST_PERIODS,
                **first_fault(table, field, wrong),
            )
        )
    return np.where(never, 0, period).astype(np.int64)


def _benches(
    table: Table, model: BlockModel, period: np.ndarray, feedback: Feedback
) -> tuple[np.ndarray, np.ndarray]:
    """Each row's toe, and the rows that are in a block."""
    inside = model.row_block != NO_BLOCK
    if stray := int((~inside & (period > 0)).sum()):
        feedback.warn(
            tr(
                "{count:,} rows have a period but lie off the grid or above the ground. They are "
                "left out.",
                count=stray,
            )
        )
    toes = model.grid.toes(model.cells[model.row_block, 2])
    if table.find("bench_toe") is not None:
        # The layer remembers a reblocking or a topography that it comes without.
        written = table.numbers("bench_toe")
        known = ~np.isnan(written)
        floors = model.row_grid.toes(np.rint(model.row_grid.cells_at(model.row_points)[:, 2]))
        levels = (floors - written)[inside & known] / model.row_grid.size[2]
        on_levels = (np.abs(levels - np.rint(levels)) < 0.01).all() and (levels > -0.5).all()
        if len(levels) and on_levels and known[inside & (period > 0)].all():
            toes, inside = written, inside & known
    return toes.round(4), np.flatnonzero(inside)


def _placed(
    table: Table,
    model: BlockModel,
    scenario: Scenario,
    scales: Weighing,
    rows: np.ndarray,
    toes: np.ndarray,
    period: np.ndarray,
) -> Workings:
    grid, settings, points = model.row_grid, scenario.blocks, model.row_points[rows]
    cells = np.rint(grid.cells_at(points)).astype(np.int32)
    tops = crests = grid.toes(cells[:, 2] + 1)
    if settings.sub_size is not None:
        tops = np.fmin(crests, points[:, 2] + table.numbers(settings.sub_size[2])[rows] / 2)
    block = model.row_block[rows]
    return Workings(
        grid=grid,
        cells=cells,
        toes=toes,
        tops=tops,
        period=period,
        # A block can outweigh its rows, where `fill_density` filled the space between them.
        weights=model.tonnes[block] * row_shares(model)[rows],
        in_tonnes=scales.in_tonnes,
        bench_height=max(model.grid.size[2], float((crests - toes).max())),
        length_unit=settings.length_unit or "m",
        grades=tuple(Grade(label, model.fields[name][block]) for label, name in scales.grades),
        fill_top=None if settings.fill_density is None else float(crests.max()),
    )


def _destinations(
    table: Table, mined: np.ndarray, scenario: Scenario | None, feedback: Feedback
) -> tuple[np.ndarray, tuple[str, ...]]:
    texts = np.where(mined, table.texts("destination"), WASTE)
    if (wrong := texts == "").any():
        raise InputError(
            tr(
                "{source}, {where}: the block has a period but no destination. Give it the name "
                "of a plant or a stockpile, or waste.",
                source=table.source,
                where=table.where(int(wrong.argmax())),
            )
        )
    names = list(scenario.destinations if scenario else (WASTE,))
    numbers = {}
    for text in sorted(set(texts)):
        alike = [name for name in names if name.strip().casefold() == text.casefold()]
        if not alike:
            names.append(text)
            if scenario is not None:
                feedback.warn(
                    tr(
                        "The destination {name} is not in the scenario. Its blocks count as ore.",
                        name=text,
                    )
                )
        numbers[text] = names.index(text if text in names else alike[0])
    return np.fromiter(map(numbers.__getitem__, texts), np.int32, len(texts)), tuple(names)


def _warn_of_split_blocks(workings: Workings, block: np.ndarray, feedback: Feedback) -> None:
    fate = workings.period * (len(workings.destinations) + 1)
    if workings.destination is not None:
        fate = fate + workings.destination
    one_row = np.zeros(block.max() + 1, np.int64)
    one_row[block] = fate
    if len(split := np.unique(block[one_row[block] != fate])):
        feedback.warn(
            tr(
                "In {count:,} blocks the rows differ in period or destination, though a block is "
                "mined whole. Each row's tonnes count as entered, at its block's grade. Check "
                "schedule names the rows.",
                count=len(split),
            )
        )
