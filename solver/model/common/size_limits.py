"""How large a run may be. A refusal comes before the memory is asked for."""

import contextlib
import os
from pathlib import Path

from .errors import InputError
from .language import tr

MOST_BLOCKS = 50_000_000
MOST_PERIODS = 500
_MOST_CELLS = 2_000_000_000  # in the box around the model, empty ones too
_MOST_CONE_CELLS = 500_000
_MOST_NODES = 2_000_000_000

_CONTAINER_LIMIT = Path("/sys/fs/cgroup/memory.max")


def machine_memory() -> float:
    """Bytes of memory that this machine, or the container in it, has; infinite where unknown."""
    memory = float("inf")
    try:
        memory = os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE")
    except (AttributeError, ValueError, OSError):  # Windows
        with contextlib.suppress(ImportError):
            import psutil  # type: ignore[import-untyped, unused-ignore]

            memory = psutil.virtual_memory().total
    with contextlib.suppress(OSError, ValueError):
        memory = min(memory, int(_CONTAINER_LIMIT.read_text()))
    return memory


def check_blocks(blocks: int) -> None:
    if blocks > MOST_BLOCKS:
        raise InputError(
            tr(
                "The model has {blocks:,} blocks, and the limit is {limit:,}. Merge cells with "
                "reblock = [2, 2, 1] under [blocks], or cut the model down to the area of the pit.",
                blocks=blocks,
                limit=MOST_BLOCKS,
            )
        )


def check_periods(periods: int) -> None:
    if periods > MOST_PERIODS:
        raise InputError(
            tr(
                "schedule.periods is {periods:,}, and the limit is {limit}. Use longer periods.",
                periods=periods,
                limit=MOST_PERIODS,
            )
        )


def check_box(shape: tuple[float, ...], bytes_a_cell: int = 4) -> None:
    """Refuse a box of cells, given along x, y and z, that is too large to hold as one array."""
    cells = float(shape[0]) * float(shape[1]) * float(shape[2])
    if cells > _MOST_CELLS or cells * bytes_a_cell > machine_memory():
        raise InputError(
            tr(
                "The blocks and their walls span {x:,.0f} × {y:,.0f} × {z:,.0f} cells, which is "
                "too many to hold. Check the block size and the coordinates, schedule distant "
                "deposits one at a time, or merge cells with reblock under [blocks].",
                x=shape[0],
                y=shape[1],
                z=shape[2],
            )
        )


def check_cone(cells: float) -> None:
    if cells > _MOST_CONE_CELLS:
        raise InputError(
            tr(
                "The slope's cone above one block holds about {cells:,.0f} cells, and the limit "
                "is {limit:,}. Check the angle, lower slope.benches, or merge cells with "
                "reblock = [2, 2, 1] under [blocks].",
                cells=cells,
                limit=_MOST_CONE_CELLS,
            )
        )


def check_arcs(arcs: float) -> None:
    needed, memory = arcs * 20, machine_memory()  # the graph, its reverse, and their copies
    if needed > memory:
        raise InputError(
            tr(
                "The slopes need about {needed:,.1f} GB of memory, and this machine has "
                "{memory:,.1f} GB. Lower slope.benches, or merge cells with reblock = [2, 2, 1] "
                "under [blocks].",
                needed=needed / 1e9,
                memory=memory / 1e9,
            )
        )


def check_nodes(blocks: int, periods: int) -> None:
    """Refuse a pit that is too large for the search, which numbers blocks × periods in 32 bits."""
    if blocks * (periods + 1) > _MOST_NODES:
        raise InputError(
            tr(
                "The pit's {blocks:,} blocks times {periods} periods is over the limit of "
                "{limit:,}. Merge cells with reblock = [2, 2, 1] under [blocks], or use fewer "
                "periods.",
                blocks=blocks,
                periods=periods,
                limit=_MOST_NODES,
            )
        )
    check_problem(blocks, periods, columns=0, bytes_a_period=100)


def check_problem(blocks: int, periods: int, columns: int, bytes_a_period: float = 16) -> None:
    """`columns` counts the numbers that are kept for each block, whatever the period.

    By default the need is a low guess for a whole model, of which the pit may be a small part.
    """
    needed, memory = blocks * (float(periods) * bytes_a_period + columns * 8), machine_memory()
    if needed > memory:
        raise InputError(
            tr(
                "{blocks:,} blocks over {periods} periods need at least {needed:,.1f} GB of "
                "memory, and this machine has {memory:,.1f} GB. Merge cells with "
                "reblock = [2, 2, 1] under [blocks], or use fewer periods.",
                blocks=blocks,
                periods=periods,
                needed=needed / 1e9,
                memory=memory / 1e9,
            )
        )
