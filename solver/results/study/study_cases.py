"""What a study found, case by case, and what the cases say together."""

import warnings
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from ...model.data.schedule import Settings
from ..check.ledger import Ledger
from ..check.returns import Returns, returns
from ..common.columns import Columns, named, texts, whole_numbers
from ..plan import Recipe, Result
from ..tables.periods import feed_grades

PERCENTILES = (10, 50, 90)


@dataclass(frozen=True)
class Figures:
    """One plan under one case."""

    npv: float
    tonnes: float
    life: int
    ore: float  # tonnes, as they lay, sent to a plant or a stockpile
    cash: np.ndarray  # (periods,) undiscounted
    feed: np.ndarray  # (plants, periods) tonnes
    grade: np.ndarray  # (plants, metals, periods) head grades; NaN where nothing is fed
    returns: Returns | None = None  # with `[finance]`

    @classmethod
    def of(cls, ledger: Ledger) -> "Figures":
        scenario = ledger.scenario
        plants = [number for number, _ in scenario.numbered_plants]
        grades = [metal.grade for metal in scenario.metals]
        heads = [[feed_grades(ledger, plant, grade)[0] for grade in grades] for plant in plants]
        return cls(
            ledger.npv,
            float(ledger.tonnes.sum()),
            ledger.life,
            float((ledger.tonnes - ledger.sent_to(0)).sum()),
            ledger.cash_flow,
            np.array([ledger.by_period(ledger.delivered_to(plant)) for plant in plants]),
            np.reshape(heads, (len(plants), len(grades), scenario.periods)),
            returns(ledger) if scenario.finance else None,
        )


@dataclass(frozen=True)
class Case:
    plan: Figures | None = None  # None where the case failed
    error: str | None = None
    upper_bound: float | None = None
    bound_in_phases: float | None = None
    base_plan: Figures | None = None  # the base scenario's schedule, unchanged, under this case
    base_plan_violations: int = 0
    keeps_base_plan: bool = False  # it was valid and worth more, so it is also `plan`
    warnings: tuple[str, ...] = ()


@dataclass(frozen=True)
class Study(Result):
    """Its model and scenario are the base's."""

    recipe: Recipe
    settings: Settings
    base: Case
    varied: Mapping[str, Sequence[object]]  # by line of `[study]`, its value in each case
    cases: Sequence[Case]
    by_key: Mapping[str, Sequence[object]]  # the same, with the keys of one line apart


@dataclass(frozen=True)
class Swing:
    """How far one key moves the NPV: the means of the cases with its worst and its best value."""

    key: str
    low: float
    low_value: str
    high: float
    high_value: str


def case_table(study: Study) -> Columns:
    cases = study.cases
    plans, base_plans = [case.plan for case in cases], [case.base_plan for case in cases]
    lives = [plan.life if plan else 0 for plan in plans]
    failed, unvalued = np.isnan(npvs(plans)), np.isnan(npvs(base_plans))
    return named(
        [
            ("case", whole_numbers(np.arange(1, len(cases) + 1))),
            *((key, _varied_column(values)) for key, values in study.by_key.items()),
            ("npv", npvs(plans)),
            ("upper_bound", np.array([case.upper_bound for case in cases], dtype=float)),
            *_where_they_apply(cases),
            ("base_plan_npv", npvs(base_plans)),
            (
                "base_plan_violations",
                whole_numbers(np.array([case.base_plan_violations for case in cases]), unvalued),
            ),
            (
                "keeps_base_plan",
                whole_numbers(np.array([case.keeps_base_plan for case in cases]), failed),
            ),
            ("tonnes_mined", _each(plans, lambda plan: plan.tonnes)),
            ("tonnes_ore", _each(plans, lambda plan: plan.ore)),
            ("life", whole_numbers(np.array(lives), failed)),
            ("error", texts(case.error for case in cases)),
        ]
    )


def _where_they_apply(cases: Sequence[Case]) -> Iterator[tuple[str, np.ndarray]]:
    """The columns of `[phases]` and `[finance]`."""
    bounds = [case.bound_in_phases for case in cases]
    if any(bound is not None for bound in bounds):
        yield "bound_in_phases", np.array(bounds, dtype=float)
    earned = [case.plan.returns if case.plan else None for case in cases]
    for name in ("npv_after_tax", "irr", "payback") if any(earned) else ():
        yield name, np.array([getattr(each, name, None) for each in earned], dtype=float)


def npvs(plans: Iterable[Figures | None]) -> np.ndarray:
    """(cases,) NaN where there is no plan."""
    return _each(plans, lambda plan: plan.npv)


def value_text(value: object) -> str:
    """A varied value as the scenario file would hold it, but for a name's quotes."""
    if isinstance(value, list):
        return f"[{', '.join(map(value_text, value))}]"
    return f"{value:.15g}" if isinstance(value, float) else str(value)


def bands(series: Sequence[np.ndarray], periods: int, after: float) -> np.ndarray:
    """(3, periods) P10, P50 and P90 of series by period. A short one goes on as `after`."""
    table = np.full((len(series), periods), after)
    for row, values in zip(table, series, strict=True):
        row[: len(values)] = values[:periods]
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", "All-NaN")  # a period in which no case feeds the plant
        return np.nanpercentile(table, PERCENTILES, axis=0)


def swings(study: Study) -> list[Swing]:
    """The widest first.

    A key's values are compared only where the other keys are the same and every one of its values
    has a plan. Otherwise a failed case would pass for an effect of the key.
    """
    by_case = npvs(case.plan for case in study.cases)
    labels = {key: list(map(value_text, values)) for key, values in study.varied.items()}
    found = []
    for key, own in labels.items():
        others = zip(*(values for other, values in labels.items() if other != key), strict=True)
        settings: dict[tuple[str, ...], dict[str, float]] = {}
        for value, rest, npv in zip(own, [*others] or [()] * len(own), by_case, strict=True):
            if not np.isnan(npv):
                settings.setdefault(rest, {})[value] = npv
        values = list(dict.fromkeys(value for planned in settings.values() for value in planned))
        alike = [[row[v] for v in values] for row in settings.values() if len(row) == len(values)]
        if len(values) > 1 and alike:
            means = np.mean(alike, axis=0)
            low, high = means.argmin(), len(means) - 1 - means[::-1].argmax()
            found.append(Swing(key, means[low], values[low], means[high], values[high]))
    return sorted(found, key=lambda swing: swing.low - swing.high)


def _each(plans: Iterable[Figures | None], amount: Callable[[Figures], float]) -> np.ndarray:
    return np.array([amount(plan) if plan else np.nan for plan in plans], dtype=float)


def _varied_column(values: Sequence[object]) -> np.ndarray:
    if all(isinstance(value, int | float) for value in values):
        return np.array(values, dtype=float)
    return texts(map(value_text, values))
