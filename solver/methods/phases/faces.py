"""Simulated annealing of the faces: where each phase stands at the end of each period.

A move carries along whatever other faces the slopes and the panels' rules call for, so those always
hold. A period is worth the least of its Benders cuts, each of which is linear in the segments:

    min over j of  constant[t, j] + Σ (prefix[t, face[t], j] − prefix[t, face[t − 1], j])

less penalties for the limits that no destination relieves, and for too many active phases.
"""

from typing import NamedTuple

import numpy as np

from ..core import tuning
from ..core.compiled import hot, kernel, step

_NONE = np.zeros(0)
_SOFT_STAGES, _HARD_STAGES = 38, 12
_STEEPER = 1.4


class Rules(NamedTuple):
    first: np.ndarray  # (phases,) positions, as in Sequence
    last: np.ndarray
    needs: np.ndarray
    allows: np.ndarray
    max_active: int


class Values(NamedTuple):
    prefix: np.ndarray  # (periods, positions, cuts)
    constant: np.ndarray  # (periods, cuts)
    use: np.ndarray  # (positions, limits) summed up to each position
    since_start: np.ndarray  # (limits,) bool: the limit is on the whole life, not on the period
    lower: np.ndarray  # (periods, limits)
    upper: np.ndarray
    duals: np.ndarray  # (periods, limits)
    unit: np.ndarray  # (limits,) a typical block's use
    tonnes: np.ndarray  # (positions,) summed
    active_slope: np.ndarray  # (periods,) for a tonne of the phases that are too many
    active_charge: np.ndarray  # (periods,) for each phase worked, so that none is for a few blocks
    slope: np.ndarray = (
        _NONE  # (periods, limits) a load d beyond a limit costs slope · d · (d + linear)
    )
    linear: np.ndarray = _NONE  # (limits,) the annealing sets both


class _Work(NamedTuple):
    trial: np.ndarray  # as the faces
    stack: np.ndarray  # (2, faces)
    sums: np.ndarray  # (cuts + phases,)
    draws: np.ndarray  # (8,) each in 0..1
    now: np.ndarray  # (periods,) values, less their penalties
    then: np.ndarray  # likewise of the trial; NaN where it is the same
    seed: np.ndarray  # (1,) uint64
    origin: np.ndarray  # as the faces
    near: int


@step
def _set(faces: np.ndarray, stack: np.ndarray, count: int, period: int, phase: int, to: int) -> int:
    """Move a face and stack it, unless it is stacked. `stack[1]` flags those that are."""
    faces[period, phase], cell = to, period * faces.shape[1] + phase
    if not stack[1, cell]:
        stack[0, count], stack[1, cell] = cell, 1
        return count + 1
    return count


@step
def _carry(rules: Rules, faces: np.ndarray, stack: np.ndarray, count: int, forward: bool) -> bool:
    """Move on, or back, every face that the stacked ones call for. False if that cannot be done."""
    periods, phases, possible = len(faces) - 1, faces.shape[1], True
    while count:
        count -= 1
        period, phase = divmod(stack[0, count], phases)
        stack[1, stack[0, count]], at = 0, faces[period, phase]
        if forward and period < periods and faces[period + 1, phase] < at:
            count = _set(faces, stack, count, period + 1, phase, at)
        if not forward and period > 1 and faces[period - 1, phase] > at:
            count = _set(faces, stack, count, period - 1, phase, at)
        for lag in range(2):
            for other in range(phases):
                if forward and faces[period - lag, other] < rules.needs[lag, at, other]:
                    possible &= period > lag
                    if possible:
                        count = _set(
                            faces, stack, count, period - lag, other, rules.needs[lag, at, other]
                        )
                elif not forward and period + lag <= periods:
                    most = rules.allows[lag, at, other]
                    if faces[period + lag, other] > most:
                        count = _set(faces, stack, count, period + lag, other, most)
    return possible


@kernel
def hold_back_faces(rules: Rules, faces: np.ndarray) -> None:
    """Move faces back until every rule holds. Row 0 of `faces` is the start."""
    stack = np.ones((2, faces.size), np.int64)
    stack[0] = np.arange(faces.size)
    _carry(rules, faces, stack, faces.size, False)


@step
def _value(rules: Rules, of: Values, faces: np.ndarray, period: int, work: np.ndarray) -> float:
    """A period's value, less its penalties."""
    before = faces[period]
    after = faces[period + 1]
    cuts = of.constant.shape[1]
    phases = faces.shape[1]
    for cut in range(cuts):
        work[cut] = of.constant[period, cut]
    active, penalty = 0, 0.0
    for phase in range(phases):
        if after[phase] > before[phase]:
            active += 1
            ahead, behind = of.prefix[period, after[phase]], of.prefix[period, before[phase]]
            for cut in range(cuts):
                work[cut] += ahead[cut] - behind[cut]
    value = np.inf
    for cut in range(cuts):
        value = min(value, work[cut])
    for limit in range(len(of.since_start)):
        load = 0.0
        for phase in range(phases):
            since = rules.first[phase] if of.since_start[limit] else before[phase]
            load += of.use[after[phase], limit] - of.use[since, limit]
        beyond = max(load - of.upper[period, limit], of.lower[period, limit] - load, 0.0)
        penalty += of.slope[period, limit] * beyond * (beyond + of.linear[limit])
    if active > rules.max_active:
        for phase in range(phases):
            work[phase] = of.tonnes[after[phase]] - of.tonnes[before[phase]]
        for phase in range(phases):
            larger = 0
            for other in range(phases):
                larger += work[other] > work[phase] or (
                    work[other] == work[phase] and other < phase
                )
            penalty += of.active_slope[period] * work[phase] * (larger >= rules.max_active)
    return value - penalty - active * of.active_charge[period]


@step
def _shift(
    rules: Rules,
    faces: np.ndarray,
    work: _Work,
    phases: tuple[int, int],
    periods: tuple[int, int],
    by: float,
) -> bool:
    """Move the faces of one phase, or of all but one, in a range of periods.

    `phases` is (phase, −1) or (−1, the one left out). From 1 up, `by` counts segments. Below that
    it is a share of the way to the next period's face, or to the last one's.
    """
    count, way, trial = 0, 1 if by > 0 else -1, work.trial
    for phase in range(faces.shape[1]):
        if phase == phases[0] or (phases[0] < 0 and phase != phases[1]):
            for period in range(periods[0], periods[1] + 1):
                at = faces[period, phase]
                beside = (
                    faces[period + way, phase] if period + way < len(faces) else rules.last[phase]
                )
                to = at + (int(by) if abs(by) >= 1 else round(abs(by) * (beside - at)))
                to = min(max(to, rules.first[phase]), rules.last[phase])
                if (to - trial[period, phase]) * way > 0:
                    count = _set(trial, work.stack, count, period, phase, to)
    return _carry(rules, trial, work.stack, count, way > 0)


@step
def _propose(rules: Rules, faces: np.ndarray, work: _Work) -> bool:
    """Move a phase over some periods, and mostly make up for it with another phase or all."""
    periods, phases, draws = len(faces) - 1, faces.shape[1], work.draws
    phase, first = int(draws[0] * phases), 1 + int(draws[1] * periods)
    span = first, min(first + int(max(draws[2] - 0.4, 0) * 3 * periods), periods)
    way, size = 1 if draws[3] < 0.5 else -1, draws[3] * 2 % 1
    by = way * min(1.3 * 0.01**size, 0.9999)
    if draws[4] < 0.08:
        return _shift(rules, faces, work, (-1, -1), span, by)
    if draws[4] < 0.6:
        by = way * (2 + 2 * (rules.last[-1] + 1) / periods) ** size
    if not _shift(rules, faces, work, (phase, -1), span, by):
        return False
    moved = work.trial[first, phase] - faces[first, phase]
    if phases == 1 or draws[5] < 0.3 or not moved:
        return True
    back = -moved * (1.0 if draws[7] < 0.4 else 6 ** ((draws[7] - 0.7) / 0.3))
    if draws[5] < 0.7:
        other = (phase + 1 + int(draws[6] * (phases - 1))) % phases
        return _shift(
            rules, faces, work, (other, -1), span, back - way * 0.5 if abs(back) >= 1 else -way
        )
    pace = 1
    for other in range(phases):
        pace += abs(faces[min(first - way, periods), other] - faces[first, other]) * (
            other != phase
        )
    return _shift(rules, faces, work, (-1, phase), span, min(max(back / pace, -0.9999), 0.9999))


def anneal_faces(
    rules: Rules,
    of: Values,
    faces: np.ndarray,
    value: float,
    start: float,
    moves: int,
    near: int,
    rng: np.random.Generator,
) -> None:
    """Cool from `start`, a share of `value`, in so many moves, and keep each face so `near`.

    The limits are in an augmented Lagrangian, which stiffens as it cools. In the last stages an
    exact penalty takes over, which ends all but hard.
    """
    work = _Work(
        faces.copy(),
        np.zeros((2, faces.size), np.int64),
        np.empty(of.constant.shape[1] + faces.shape[1]),
        np.empty(8),
        np.empty(len(faces) - 1),
        np.empty(len(faces) - 1),
        rng.integers(1, 2**63, 1, np.uint64),
        faces.copy(),
        near,
    )
    hottest, _, coldest = tuning.FACE_TEMPERATURES
    by_segment, duals = np.abs(np.diff(of.use, axis=0)), of.duals
    a_period = np.maximum(by_segment.sum(axis=0), of.unit) / (len(faces) - 1)
    spread = np.maximum(tuning.FACE_LOAD_SPREAD * a_period, by_segment.max(axis=0, initial=0))
    softest, dearest = value * hottest / spread**2 + 0 * duals, 2 * value / (a_period * len(duals))
    warm = min(0.3 / len(of.tonnes), 10 * hottest)  # a part of one segment's value
    each = moves // (_SOFT_STAGES + _HARD_STAGES) + 20
    for share in np.geomspace(start, min(warm, start) / 3, _SOFT_STAGES):
        slope = softest * (hottest / share) ** 0.5
        shift = duals / (2 * slope)
        soft = of._replace(
            lower=of.lower - shift, upper=of.upper - shift, slope=slope, linear=0 * spread
        )
        _sweep(rules, soft, faces, work, value * share, each)
        since = np.where(of.since_start, of.use[rules.first], of.use[faces[:-1]])
        load = (of.use[faces[1:]] - since).sum(axis=1)
        wanted = 2 * slope * (load - load.clip(soft.lower, soft.upper))
        duals = (0.7 * duals + 0.3 * wanted).clip(-dearest, dearest)
        of.active_slope[(np.diff(faces, axis=0) > 0).sum(axis=1) > rules.max_active] *= _STEEPER
    steepness = np.geomspace(1, 100, _HARD_STAGES) * np.where(
        np.arange(_HARD_STAGES) < _HARD_STAGES - 1, 1, 100
    )
    for share, steep in zip(np.geomspace(warm, coldest, _HARD_STAGES), steepness, strict=True):
        slope = steep * (np.abs(duals) + 0.05 * dearest) / a_period
        hard = of._replace(slope=slope, linear=a_period, active_slope=of.active_slope * steep)
        _sweep(rules, hard, faces, work, value * share, each)


@step
def _draw(work: _Work) -> None:
    """Eight fractions of 16 bits, by Marsaglia's xorshift."""
    for half in range(2):
        bits = work.seed[0]
        bits ^= bits << np.uint64(13)
        bits ^= bits >> np.uint64(7)
        bits ^= bits << np.uint64(17)
        work.seed[0] = bits
        for at in range(4):
            work.draws[4 * half + at] = (bits >> np.uint64(16 * at) & np.uint64(65535)) / 65536


@hot
def _sweep(
    rules: Rules, of: Values, faces: np.ndarray, work: _Work, temperature: float, moves: int
) -> None:
    periods, phases, trial = len(faces) - 1, faces.shape[1], work.trial
    for period in range(periods):
        work.now[period] = _value(rules, of, faces, period, work.sums)
    for _ in range(moves):
        _draw(work)
        possible, gain, moved = _propose(rules, faces, work), 0.0, False
        for period in range(periods):
            moved_before, moved, work.then[period] = moved, False, np.nan
            for phase in range(phases):
                moved |= trial[period + 1, phase] != faces[period + 1, phase]
                possible &= (
                    abs(trial[period + 1, phase] - work.origin[period + 1, phase]) <= work.near
                )
            if moved or moved_before:
                work.then[period] = _value(rules, of, trial, period, work.sums) if possible else 0.0
                gain += work.then[period] - work.now[period]
        taken = possible and gain >= 0
        if possible and -10 * temperature < gain < 0:
            _draw(work)
            taken = work.draws[0] < np.exp(gain / temperature)
        for period in range(periods):
            if not np.isnan(work.then[period]):
                for phase in range(phases):
                    at = trial[period + 1, phase] if taken else faces[period + 1, phase]
                    faces[period + 1, phase] = trial[period + 1, phase] = at
                if taken:
                    work.now[period] = work.then[period]
