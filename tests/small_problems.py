"""Random problems small enough for an oracle, and the oracles: plain Python and SciPy."""

import itertools
from dataclasses import replace

import numpy as np
from scipy.optimize import Bounds, LinearConstraint, milp

from pit_scheduler.solver.methods.core.run import supervise
from pit_scheduler.solver.methods.reduction import instance_of
from pit_scheduler.solver.model.common.feedback import LogFeedback
from pit_scheduler.solver.model.data.problem import FORBIDDEN, Precedence, Problem, Resource, Stream
from pit_scheduler.solver.model.data.schedule import NEVER

RULES = ("capacities", "minimum", "blend", "sinking", "prices", "forbidden", "none")


class Listener(LogFeedback):
    def __init__(self, cancel_after=None):
        self.warnings, self.fractions, self._cancel_after = [], [], cancel_after

    def progress(self, fraction):
        self.fractions.append(fraction)

    def warn(self, message):
        self.warnings.append(message)

    def cancelled(self):
        return self._cancel_after is not None and self.fractions[-1] > self._cancel_after


def in_run(search):
    return supervise(search, LogFeedback())


def packed(problem):
    return in_run(lambda run: instance_of(problem, run))


def graph_of(arcs_by_block):
    """From a list, for each block, of (needed block, lag)."""
    flat = [arc for arcs in arcs_by_block for arc in arcs]
    return Precedence(
        np.cumsum([0, *map(len, arcs_by_block)]).astype(np.int64),
        np.array([needed for needed, _ in flat], np.int32),
        np.array([lag for _, lag in flat], np.uint8),
    )


def arcs_of(graph):
    return [
        (block, int(graph.needs[arc]), int(graph.lag[arc]))
        for block in range(len(graph.start) - 1)
        for arc in range(graph.start[block], graph.start[block + 1])
    ]


def keeps_slopes(instance, period):
    return all(
        period[block] >= min(period[needed] + lag, instance.periods)
        for block, needed, lag in arcs_of(instance.precedence)
    )


def random_problem(seed, shape=(4, 3, 3), periods=3, rule="capacities", cover=0):
    """A box of blocks under the 1:5 pattern, with a dump, two plants and one more rule."""
    rng = np.random.default_rng(seed)
    cells = [(i, j, k) for k in reversed(range(shape[2])) for j, i in np.ndindex(shape[1::-1])]
    number = {cell: at for at, cell in enumerate(cells)}
    steps = [(0, 0, 1, 0), (1, 0, 1, 0), (-1, 0, 1, 0), (0, 1, 1, 0), (0, -1, 1, 0)]
    steps += [(0, 0, 2, 1)] * (rule == "sinking")
    graph = graph_of(
        [
            [
                (number[above], lag)
                for east, north, up, lag in steps
                if (above := (i + east, j + north, k + up)) in number
            ]
            for i, j, k in cells
        ]
    )
    cells = np.array(cells, np.int32)
    tonnes = rng.integers(80, 121, len(cells)).astype(float)
    grade = rng.lognormal(-0.3, 0.9, len(cells)) * (cells[:, 2] < shape[2] - cover)
    mined = np.repeat(tonnes[:, None], 3, axis=1)
    mill, leach = mined * [0, 1, 0], mined * [0, 0, 1]
    metal = grade[:, None] * (0.9 * mill + 0.5 * leach)
    price = 10 + np.arange(periods) * (3.0 * (-1) ** seed if rule == "prices" else 0)
    streams = tuple(
        Stream(amount, amount.sum(axis=1) if amount is metal else tonnes, np.ones(periods) * rate)
        for amount, rate in ((mined, -2), (mill, -5), (leach, -2), (metal, price))
    )
    values = sum(stream.rate[:, None, None] * stream.amount for stream in streams)
    if rule == "forbidden":
        values[:, rng.random(values.shape[1:]) < 0.25], streams = FORBIDDEN, ()

    def resource(key, use, lower=-np.inf, upper=np.inf):
        limits = np.ones(periods) * lower, np.ones(periods) * upper
        return Resource(key, f"the {key}", "t", use, *limits, blend="blend" in key)

    share = tonnes.sum() / periods
    resources = [
        resource("mining capacity", mined, upper=share * rng.uniform(0.5, 1.1, periods)),
        resource("mill", mill, 0.1 * share if rule == "minimum" else -np.inf, 0.35 * share),
        resource("leach capacity", leach, upper=0.25 * share),
    ]
    if rule == "blend":
        resources.append(resource("blend's floor", mill * (grade[:, None] - 1.0), lower=0))
        resources.append(resource("blend's ceiling", mill * (grade[:, None] - 1.8), upper=0))
    return Problem(
        values,
        np.arange(periods),
        1.15 ** -np.arange(1.0, periods + 1),
        graph,
        () if rule == "none" else tuple(resources),
        cells=cells,
        streams=streams,
    )


def with_small_fleet(problem, share):
    fleet, *others = problem.resources
    fleet = replace(fleet, upper=np.full(problem.periods, share * fleet.use[:, 0].sum()))
    return replace(problem, resources=(fleet, *others))


def first_period(problem):
    return replace(
        problem,
        price_set=problem.price_set[:1],
        discount=problem.discount[:1],
        resources=tuple(
            replace(r, lower=r.lower[:1], upper=r.upper[:1]) for r in problem.resources
        ),
    )


def valued(problem, schedule):
    """The NPV, block by block, once every rule is seen to hold."""
    period, destination = schedule.period.tolist(), schedule.destination.tolist()
    mined = [block for block in range(problem.blocks) if period[block] != NEVER]
    for block, needed, lag in arcs_of(problem.precedence):
        assert period[block] == NEVER or NEVER != period[needed] <= period[block] - lag
    loads = np.zeros((len(problem.resources), problem.periods))
    for block, (at, resource) in itertools.product(mined, enumerate(problem.resources)):
        loads[at, period[block]] += resource.use[block, destination[block]]
    for load, resource in zip(loads, problem.resources, strict=True):
        assert (resource.lower - 1e-6 <= load).all() and (load <= resource.upper + 1e-6).all()
    for total in problem.totals:
        load = sum(loads[at, t] for t, at in enumerate(total.resources) if at >= 0)
        assert total.lower - 1e-6 <= load <= total.upper + 1e-6
    return sum(
        problem.discount[period[b]]
        * problem.values[problem.price_set[period[b]], b, destination[b]]
        for b in mined
    )


def optimum(problem, whole=True):
    """By SciPy, on all the blocks, in x[t, b, d] alone; None where no schedule is valid."""
    objective = problem.discount[:, None, None] * problem.values[problem.price_set]
    allowed, rows = np.isfinite(objective), []

    def row(lower, upper, *terms):
        entries = np.zeros(objective.shape)
        for where, amount in terms:
            entries[where] += amount
        rows.append((entries.ravel(), lower, upper))

    for block in range(problem.blocks):
        row(0, 1, (np.s_[:, block], 1))
    for t in range(problem.periods):
        for block, needed, lag in arcs_of(problem.precedence):
            row(-np.inf, 0, (np.s_[: t + 1, block], 1), (np.s_[: t + 1 - lag, needed], -1))
        for resource in problem.resources:
            row(resource.lower[t], resource.upper[t], (t, resource.use))
    for total in problem.totals:
        terms = [(t, problem.resources[at].use) for t, at in enumerate(total.resources) if at >= 0]
        row(total.lower, total.upper, *terms)
    found = milp(
        -np.where(allowed, objective, 0).ravel(),
        constraints=LinearConstraint(*map(np.array, zip(*rows, strict=True))),
        bounds=Bounds(0, allowed.ravel() * 1.0),
        integrality=np.full(objective.size, int(whole)),
        options={"mip_rel_gap": 0, "presolve": False},
    )
    return -found.fun if found.success else None
