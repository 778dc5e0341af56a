"""Method 1 in phases: design them if they are not given, find a timetable, then whole blocks."""

from dataclasses import replace
from functools import partial
from typing import Any, NamedTuple

import numpy as np

from ...model.data.problem import Phases
from ..bound.found import Found
from ..bound.relaxation import relax
from ..core import tuning
from ..core.instance import Instance
from ..core.run import Run
from ..core.tuning import Budget
from ..exact.whole_model import solve_exactly
from ..life import Lives
from ..neighbourhoods.sub_mip import fits_whole
from ..routing.types import material_types
from ..stockpiles.search import finish, without_piles
from .design import design
from .finishing import whole_blocks
from .panels import Panels
from .sequence import Benches, Sequence
from .timetable import Timetable, Timetables


class Phased(NamedTuple):
    found: Found  # on the instance with the panels' nodes
    panels: Panels
    lives: Lives  # its bounds hold for these phases
    free: Lives | None  # where the phases were designed: bounds for any design


def in_phases(
    instance: Instance,
    rules: Phases,
    life_cost: np.ndarray | None,
    budget: Budget,
    seed: int,
    run: Run,
) -> Phased | Lives:
    """Only the free bounds, where they prove that no design has a schedule.

    Piles that add less than searches differ by could seem to cost something, so a plan without them
    is then searched for too, on the thread that the bounds leave idle.
    """
    benches, free = Benches(instance, rules), None
    timetables = Timetables(benches, life_cost, budget.share(instance.periods) ** 0.5)
    start: Timetable | None = None
    if rules.given is None:
        free = _bounds(instance, life_cost, budget, run.part(0, 0.15, 0.25), free=True)
        if free.impossible:
            return free
        start = design(
            timetables, free.relaxations[free.best], budget, seed, run.part(0.15, 0.7, 0.6)
        )
        phase, phases = start.sequence.panels.block_phase, start.sequence.panels.phases
    else:
        numbers = np.unique(rules.given[rules.given > 0])
        own, phases = rules.given[instance.source], max(len(numbers), 1)
        phase = np.where(own > 0, np.searchsorted(numbers, own), phases)
    sequence = Sequence(benches, phase, phases, tidy=True)
    whole, run = sequence.panels.with_nodes(instance), run.rest()

    def bounds_and_no_piles(part: Run) -> tuple[Lives, Phased | Lives | None]:
        lives = _bounds(whole, life_cost, budget, part)
        if instance.stock is None or part.must_end():
            return lives, None
        plain = without_piles(instance)
        same = plain if free else sequence.panels.with_nodes(plain)
        if not _piles_add_little(same, free or lives, part.aside(0.2)):
            return lives, None
        return lives, in_phases(plain, rules, life_cost, budget, seed, part.aside(0.7))

    done: list[Any] = run.together(
        [partial(_schedule, timetables, sequence, whole, start, budget, seed), bounds_and_no_piles]
    )
    found, (lives, other) = done
    life = min(lives.relaxations, key=lambda it: abs(it - found.instance.periods))
    relaxation = lives.relaxations[instance.periods if lives.impossible else life]
    if lives.impossible and free is not None:  # that proves nothing of other designs
        relaxation = free.relaxations[free.best]
    phased = Phased(found._replace(relaxation=relaxation), sequence.panels, lives, free)
    if isinstance(other, Phased):
        return _better(phased, other, instance, life_cost, budget, run.aside())
    return phased


def _piles_add_little(plain: Instance, with_piles: Lives, run: Run) -> bool:
    relaxed = with_piles.relaxations[plain.periods].objective
    bound = relax(plain, run, 4 * tuning.ROUGH_TOLERANCE).bound
    return bound >= relaxed - tuning.SMALL_PILE_GAIN * abs(relaxed)


def _better(
    phased: Phased,
    other: Phased,
    instance: Instance,
    life_cost: np.ndarray | None,
    budget: Budget,
    run: Run,
) -> Phased:
    """`other` was planned without piles. It is tried as it is, and routed anew with them."""
    whole, candidate = other.panels.with_nodes(instance), other.found.candidate
    own = whole.until(other.found.instance.periods)
    found = [Found.nothing(own)._replace(candidate=candidate)]
    found.append(finish(own, material_types(own), candidate.period, budget.nodes, run))
    best = max(phased.found, *found, key=lambda it: it.rank(life_cost))
    if best is phased.found:
        return phased
    lives = _bounds(whole, life_cost, budget, run) if phased.free else phased.lives
    return Phased(
        best._replace(relaxation=phased.found.relaxation), other.panels, lives, phased.free
    )


def _bounds(
    instance: Instance, life_cost: np.ndarray | None, budget: Budget, run: Run, free: bool = False
) -> Lives:
    """Only bounds are wanted, and the gaps are wider than without phases, so they are rougher."""
    tolerance = max(budget.tolerance, tuning.ROUGH_TOLERANCE / 2)
    rough = replace(budget, tolerance=tolerance, lives=0 if free else budget.lives)
    return Lives(instance, life_cost, rough, run, None, tuning.PHASE_BOUND_LEEWAYS[not free])


def _schedule(
    timetables: Timetables,
    sequence: Sequence,
    whole: Instance,
    start: Timetable | None,
    budget: Budget,
    seed: int,
    run: Run,
) -> Found:
    rng, planner = np.random.default_rng([seed, 1]), timetables.planner(sequence)
    origin = np.zeros(len(whole.lower)) if start is None else start
    life = whole.periods if start is None else len(start.faces)
    repeats = budget.annealings * (1 if timetables.linked else 2)
    best = planner.plan(life, origin, 3, 1, rng, run.aside(0.2))
    best = planner.best_life(best, rng, run.aside(0.3))
    for at in range(repeats):
        if not run.must_end():
            best = planner.plan(
                len(best.faces), best, 3, 2, rng, run.aside(0.15), reheat=at % 2 == 0
            )
            run.progress(0.7 * at / repeats)
    found = whole_blocks(best, whole, budget.nodes, run.aside(0.8))
    if not found.instance.feasible(found.candidate):
        found = max(
            found, whole_blocks(best, whole, budget.nodes, run.aside(0.5), 5), key=Found.rank
        )
    for _ in range(budget.lives):  # a tight minimum or blend may need other faces
        if found.instance.feasible(found.candidate) or run.must_end():
            break
        planner.penalty = 10 * planner.penalty
        best = planner.plan(len(best.faces), best.duals[-1], 6, 2, rng, run.aside(0.3))
        found = max(
            found, whole_blocks(best, whole, budget.nodes, run.aside(0.5), 2), key=Found.rank
        )
    rules, blocks = sequence.panels.rules, timetables.benches.instance
    if fits_whole(blocks) and rules.width == (1, 1) and blocks.stock is None:
        # Among so few blocks, and with no width asked for, one order of the panels costs too much.
        instance, active = whole.until(found.instance.periods), sequence.panels.active()
        most = 2 * budget.nodes**2
        found = Found(
            instance, solve_exactly(instance, found.candidate, run, active, mip_max_nodes=most)[0]
        )
    return max(found, Found.nothing(whole), key=lambda it: it.rank(timetables.life_cost))
