"""Method 2: the conventional model, solved by HiGHS from a good schedule."""

import time

import numpy as np

from ...model.common.errors import InputError
from ...model.common.language import tr
from ..core.instance import Candidate, Instance
from ..core.run import Run

MOST_ROWS = 1_500_000
_BYTES_A_ROW = 2_500  # Pyomo's objects, and HiGHS's copies while it searches
_HANDOVER = 2  # times the writing: loading the model into HiGHS, which cannot be stopped


def refuse_if_too_large(instance: Instance) -> None:
    blocks, arcs = instance.blocks, len(instance.precedence.needs)
    rows = instance.periods * (arcs + blocks * (1 + instance.destinations))
    if rows > MOST_ROWS:
        raise InputError(
            tr(
                "The exact method is for small models. This one has {blocks:,} blocks to schedule "
                "over {periods} periods, which makes {rows:,} constraints and variables (the "
                "limit is {limit:,}) and needs about {gigabytes:,.0f} GB. Use the method for the "
                "best NPV, or merge blocks with `reblock`.",
                blocks=blocks,
                periods=instance.periods,
                rows=rows,
                limit=MOST_ROWS,
                gigabytes=rows * _BYTES_A_ROW / 1e9,
            )
        )


def solve_exactly(
    instance: Instance,
    start: Candidate,
    run: Run,
    active: tuple[np.ndarray, int] | None = None,
    **options: int,
) -> tuple[Candidate, float]:
    """The best candidate and the bound that HiGHS proved: -inf if no schedule is feasible."""
    from .pyomo_models import conventional_model, solve_model  # Pyomo is slow to import

    started = time.monotonic()
    model = None if run.must_end() else conventional_model(instance, run, active)
    if model is None or run.seconds_left() < _HANDOVER * (time.monotonic() - started):
        run.hurry()
        return start, float("inf")
    feasible = instance.feasible(start)
    found, answer = solve_model(
        model,
        instance,
        start if feasible else None,
        run,
        mip_rel_gap=1e-9,
        mip_feasibility_tolerance=1e-8,
        **options,
    )
    if found is None:
        return start, float("-inf" if answer.finished and not feasible else "inf")
    return max(start, found, key=instance.rank), answer.bound
